// What the site adds to plain Markdown, and what it must not read into it.
import { basename } from "node:path";
import type { MarkdownEnv, MarkdownRenderer } from "vitepress";

/** Runs a guide's `html live` block above its code. scripts/live-examples.js makes the page that is run. */
export function liveExamples(markdown: MarkdownRenderer): void {
  const fence = markdown.renderer.rules.fence!;
  markdown.renderer.rules.fence = (tokens, index, options, env: MarkdownEnv, renderer) => {
    const isLive = tokens[index]?.info === "html live";
    const example = isLive ? `<LiveExample name="${basename(env.path, ".md")}" />` : "";
    return example + fence(tokens, index, options, env, renderer);
  };
}

/** A page becomes a Vue template, which would evaluate a placeholder such as `{{name}}`. */
export function literalBraces(markdown: MarkdownRenderer): void {
  for (const name of ["text", "code_inline"]) {
    const rule = markdown.renderer.rules[name]!;
    markdown.renderer.rules[name] = (...parameters) => rule(...parameters).replaceAll("{", "&#123;");
  }
}
