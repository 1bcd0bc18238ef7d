// The manual as a site. scripts/manual.js builds it, and gives it its base and its folder.
import { defineConfig } from "vitepress";
import { copyLinkedSources, repositoryLinks, slugify } from "./links.js";
import { literalBraces, liveExamples } from "./markdown.js";
import { pageOf, ROOT, sidebar } from "./pages.js";

export default defineConfig({
  title: "Formloom",
  description: "Turns a JSON Schema into an accessible web form, and the form back into JSON.",
  lang: "en-GB",
  head: [["link", { rel: "icon", href: "data:," }]],
  srcDir: ROOT,
  srcExclude: ["!(docs|specifications)/**/*.md"],
  rewrites: (path) => pageOf(path) ?? path,
  // Keeps the site's data, and so its base, out of inline scripts, where scripts/relocate.js does not look for it.
  metaChunk: true,
  markdown: {
    anchor: { slugify },
    attrs: { disable: true },
    theme: { light: "github-light-high-contrast", dark: "github-dark-default" },
    config: (markdown) => void markdown.use(repositoryLinks).use(liveExamples).use(literalBraces),
  },
  themeConfig: {
    // With a target, the router leaves the link to the browser.
    nav: [{ text: "Playground", link: "/../", target: "_self" }],
    sidebar: sidebar(),
    outline: [2, 3],
    search: { provider: "local" },
  },
  transformPageData({ relativePath, frontmatter }) {
    // A guide is short, and its code needs the room more than an outline does.
    if (relativePath.startsWith("guides/")) frontmatter.aside = false;
  },
  buildEnd: ({ outDir }) => copyLinkedSources(outDir),
});
