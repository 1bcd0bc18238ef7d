// The pages link to files as they lie in the repository, so that they work on a git host. This points them into the site.
import { cpSync, existsSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type { MarkdownEnv, MarkdownRenderer } from "vitepress";
import { pageOf, ROOT } from "./pages.js";

const linkedSources = new Set<string>();

/** As text, so that a browser shows the file, and neither runs nor downloads it. */
const copyOf = (path: string) => `source/${path}.txt`;

/** A link's address in the site. A folder has none. */
function addressOf(href: string, from: string): string | undefined {
  if (/^([a-z]+:|#)/.test(href)) return href;
  const [target = "", fragment] = href.split("#");
  const file = join(dirname(from), target);
  if (!existsSync(file)) throw new Error(`${from} links to ${href}, which does not exist`);

  const path = relative(ROOT, file).replaceAll(sep, "/");
  const isFolder = statSync(file).isDirectory();
  const readme = `${path}/README.md`;
  const page = pageOf(isFolder && existsSync(join(ROOT, readme)) ? readme : path);
  if (page) return fragment ? `/${page}#${fragment}` : `/${page}`;
  if (isFolder) return undefined;
  linkedSources.add(path);
  return `/${copyOf(path)}`;
}

export function repositoryLinks(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("repository-links", ({ tokens, env }) => {
    const { realPath, path } = env as MarkdownEnv;
    const inline = tokens.flatMap((token) => token.children ?? []);
    for (const [index, link] of inline.entries()) {
      if (link.type !== "link_open") continue;
      const address = addressOf(link.attrGet("href") ?? "", realPath ?? path);
      if (address) {
        link.attrSet("href", address);
      } else {
        const close = inline.slice(index).find(({ type }) => type === "link_close");
        for (const token of [link, close!]) Object.assign(token, { type: "text", content: "" });
      }
    }
  });
}

/** Call it once every page is rendered. */
export function copyLinkedSources(outDir: string): void {
  for (const path of linkedSources) cpSync(join(ROOT, path), join(outDir, copyOf(path)));
}

/** The anchor that git hosts give a heading. */
export function slugify(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}
