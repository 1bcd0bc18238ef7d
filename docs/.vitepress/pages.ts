// Which Markdown files of the repository are pages of the site, and where. Paths are from the repository's root.
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import type { DefaultTheme } from "vitepress";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const INDEX = "docs/README.md";
const RENAMED: Record<string, string> = {
  [INDEX]: "index.md",
  "README.md": "introduction.md",
  "specifications/README.md": "specifications.md",
};

/** A file's place in the site, if it is a page. */
export function pageOf(path: string): string | undefined {
  return RENAMED[path] ?? /^docs\/(.+\.md)$/.exec(path)?.[1];
}

/** The sidebar is the index page's own tables, so a page is listed in one place. */
export function sidebar(): DefaultTheme.SidebarItem[] {
  const [, ...sections] = readFileSync(join(ROOT, INDEX), "utf8").split(/^## /m);
  const groups = sections.map((section) => ({
    text: section.slice(0, section.indexOf("\n")),
    items: [...section.matchAll(/^\| \[(.+?)\]\((.+?)\)/gm)].map(([, text = "", href = ""]) => ({
      text: text.replaceAll("`", ""),
      link: `/${pageOf(posix.join("docs", href))}`,
    })),
  }));
  const start = [
    { text: "Contents", link: "/" },
    { text: "Introduction", link: "/introduction" },
  ];
  return [{ items: start }, ...groups];
}
