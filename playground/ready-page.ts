// One HTML file that holds a form and all that it needs.
import type { Json } from "formloom";
import { element } from "./dom.js";
import { argumentsOf, FORMATS, type Source, toSchema } from "./formats.js";
import { getOwn, pretty } from "./json.js";
import { type Look, optionsFor, THEMES } from "./themes.js";

async function fetchText(file: string) {
  const reply = await fetch(file);
  if (!reply.ok) throw new Error(`${file} could not be loaded (${reply.status})`);
  return reply.text();
}

// Inside a script, "</script" would end it and "<!--" would change how its end is found.
const inScript = (code: string) => code.replace(/<(?=\/script|!--)/gi, "\\x3C");

// Parsed from text, because an object literal would lose a key named __proto__.
const literal = (value: unknown) =>
  value === undefined ? "undefined" : `JSON.parse(\`${pretty(value).replace(/[\\`]|\$(?=\{)/g, "\\$&")}\`)`;

/** The page's HTML. An importer runs in the page, since what it returns holds functions. */
export async function readyPage(source: Source, data: Json | undefined, look: Look): Promise<string> {
  const [library = "", ...styles] = await Promise.all(
    ["formloom.all.min.js", ...THEMES[look.theme].styles].map(fetchText),
  );
  const { importer } = FORMATS[source.format];
  const { schema } = toSchema(Formloom, source);
  const title = getOwn(schema, "title");
  const start = importer
    ? `const { schema, options } = Formloom.${importer}(${argumentsOf(source).map(literal).join(", ")});`
    : `const schema = ${literal(schema)};\nconst options = {};`;
  const theme = look.theme === "default" ? "" : `, theme: Formloom.themes.${look.theme}`;
  const script = `${start}
const data = ${literal(data)};
const form = Formloom.create(schema, { ...options, ...${JSON.stringify(optionsFor(look))}${theme} });
form.render("#form", data);

// This saves the answers as a file. Send them to your server instead.
form.on("submit", (answers) => {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([JSON.stringify(answers, null, 2)], { type: "application/json" }));
  link.download = "data.json";
  link.click();
});`;

  return `<!doctype html>
<html lang="${look.language}" data-theme="${look.theme}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${element("title", {}, typeof title === "string" ? title : "Form").outerHTML}
${styles.map((style) => `<style>${style}</style>`).join("\n")}
<script>${inScript(library)}</script>
<main id="form"></main>
<script>
${inScript(script)}
</script>
</html>
`;
}
