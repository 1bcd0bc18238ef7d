import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { create as createCore } from "formloom";
import { create } from "formloom/all";
import { german } from "formloom/locales";

const SOURCE = fileURLToPath(new URL("../../src", import.meta.url));
const ENGLISH_FILE = /^(text\/english[^/]*|features\/(.+\/)?texts)\.ts$/;

/** All that these files export. The tables of texts are not public, so they are read from their source. */
async function readExports(files) {
  const { outputFiles } = await build({
    stdin: {
      contents: files.map((file, index) => `export * as file${index} from "./${file}";`).join("\n"),
      resolveDir: SOURCE,
    },
    bundle: true,
    format: "esm",
    write: false,
  });
  const modules = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return Object.values(modules).flatMap((module) => Object.values(module));
}

const merge = (tables) => Object.assign({}, ...tables);
const sourceFiles = readdirSync(SOURCE, { recursive: true }).map((path) => path.replaceAll("\\", "/"));
const tables = await readExports(sourceFiles.filter((path) => ENGLISH_FILE.test(path)));
const widgets = await readExports(["widgets/standard.ts", "widgets/rich.ts"]);
const english = merge([...tables, ...widgets.map((widget) => widget.texts)]);
const placeholders = (text) => new Set(text.match(/\{\w+\}/g));
const formsOf = (message) => (typeof message === "string" ? { other: message } : message);

for (const language of ["de", "fr", "es", "cy"])
  test(`every text in ${language} has the English placeholders, and only plural forms of that language`, async () => {
    const texts = merge(await readExports([`locales/${language}.ts`]));
    const { pluralCategories } = new Intl.PluralRules(language).resolvedOptions();
    assert.deepEqual(Object.keys(texts).sort(), Object.keys(english).sort());
    for (const [key, message] of Object.entries(texts))
      for (const [category, text] of Object.entries(formsOf(message))) {
        assert.ok(pluralCategories.includes(category), `${key} ${category}`);
        const [found, expected] = [text, formsOf(english[key]).other].map(placeholders);
        // A singular may put its number into words.
        if (category === "one")
          for (const names of [found, expected]) for (const name of ["{limit}", "{count}"]) names.delete(name);
        assert.deepEqual(found, expected, `${key} ${category}`);
      }
  });

function messageFor(field, value, options, make = create) {
  const form = make({ type: "object", properties: { a: { title: "A", ...field } } }, options);
  form.setData({ a: value });
  return form.getErrors()[0].message;
}

const tooSmall = (options, make) => messageFor({ type: "number", minimum: 5 }, 1, options, make);

test("errors come in the chosen language, whatever its region", () => {
  assert.equal(tooSmall({ locale: "de" }), "A muss mindestens 5 sein");
  assert.equal(tooSmall({ locale: "de-AT" }), "A muss mindestens 5 sein");
  assert.equal(tooSmall({ locale: "fr" }), "Le champ A doit être supérieur ou égal à 5");
  assert.equal(tooSmall({ locale: "es" }), "El campo A debe ser 5 o más");
  assert.equal(tooSmall({ locale: "cy" }), "Rhaid i A fod yn 5 neu fwy");
});

test("plural forms follow the rules of the language", () => {
  const tooFew = (minItems) => messageFor({ type: "array", minItems }, [], { locale: "de" });
  assert.equal(tooFew(1), "A muss mindestens 1 Eintrag haben");
  assert.equal(tooFew(2), "A muss mindestens 2 Einträge haben");
  assert.match(messageFor({ type: "array", maxItems: 0 }, [1], { locale: "fr" }), /au plus 0 élément$/);
  const tooEmpty = (minProperties) => messageFor({ type: "object", minProperties }, {}, { locale: "cy" });
  assert.equal(tooEmpty(2), "Llenwch o leiaf 2 faes yn A");
  assert.equal(tooEmpty(3), "Llenwch o leiaf 3 maes yn A");
});

test("a language that is not supplied falls back to English", () => {
  assert.equal(tooSmall({ locale: "it" }), "A must be 5 or more");
  assert.equal(tooSmall({ locale: "fr", extensions: [german] }, createCore), "A must be 5 or more");
});

test("one language can be added to the core", () => {
  assert.equal(tooSmall({ locale: "de", extensions: [german] }, createCore), "A muss mindestens 5 sein");
});

test("messages come before a translation", () => {
  assert.equal(tooSmall({ locale: "de", messages: { minimum: "{label}: ab {limit}" } }), "A: ab 5");
});
