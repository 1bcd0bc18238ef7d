// Installs the package as a user would, outside the checkout. These tests need the npm registry, and a few minutes.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { buildSync } from "esbuild";
import { SCRIPTS } from "../../scripts/bundles.js";
import { findBrowser } from "../../scripts/find-browser.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "formloom-"));
after(() => rmSync(scratch, { recursive: true }));

const run = (cwd, command, ...words) => execFileSync(command, words, { cwd, encoding: "utf8", stdio: "pipe" });
const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const entries = Object.keys(exports)
  .filter((path) => exports[path].import)
  .map((path) => `formloom${path.slice(1)}`);

run(root, "npm", "pack", "--pack-destination", scratch);
const tarball = join(scratch, `formloom-${run(root, "npm", "pkg", "get", "version").match(/[\d.]+/)}.tgz`);

function install(name, ...sources) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...sources);
  return folder;
}

const bundle = (folder, contents) =>
  buildSync({ stdin: { contents, resolveDir: folder }, bundle: true, minify: true, write: false }).outputFiles[0].text;

const JOB = `
  const form = create({ properties: { seats: { type: "integer" } } });
  form.setData({ seats: 2.5 });
  console.log(form.getErrors()[0].message);`;

for (const [name, source] of [
  ["tarball", tarball],
  ["git", `git+${pathToFileURL(root)}`],
])
  test(`installed from a ${name} address, it works on a server and on a page`, async (context) => {
    const folder = install(name, source, "react", "react-dom", "vue", "yaml");
    for (const { file } of SCRIPTS) assert.ok(existsSync(join(folder, "node_modules/formloom", file)), file);
    const imports = `${entries.map((entry) => `import "${entry}";`).join("")} import { create } from "formloom";`;
    const requires = `${entries.map((entry) => `require("${entry}");`).join("")} const { create } = require("formloom");`;
    for (const [type, start] of [
      ["module", imports],
      ["commonjs", requires],
    ])
      assert.equal(
        run(folder, process.execPath, `--input-type=${type}`, "--eval", start + JOB),
        "Seats must be a whole number\n",
      );

    const browser = await chromium.launch({ executablePath: findBrowser() });
    context.after(() => browser.close());
    const page = await browser.newPage();
    await page.setContent('<div id="form"></div>');
    const main = `import { create } from "formloom";
      (globalThis.booking = create({ properties: { seats: { type: "integer" } } })).render("#form", { seats: 1 });`;
    await page.addScriptTag({ content: bundle(folder, main) });
    await page.getByLabel("Seats").fill("3");
    assert.deepEqual(await page.evaluate("booking.getData()"), { seats: 3 });
  });

test("only formloom/files needs the yaml package", () => {
  const folder = install("optional", tarball);
  const node = (code) => run(folder, process.execPath, "--eval", code);
  assert.equal(node(`const { create } = require("formloom/all");${JOB}`), "Seats must be a whole number\n");
  assert.throws(() => node('require("formloom/files")'), /Cannot find module 'yaml'/);
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", "yaml");
  const edit = 'console.log(require("formloom/files").openFile("seats: 1 # each").write({ seats: 2 }))';
  assert.equal(node(edit), "seats: 2 # each\n");
});

const TYPED = `import { create } from "formloom/all";
  export const name: string | undefined = create<{ name: string }>({}).getValue("/name");`;
const TAG = `export const tag = <formloom-form id="a" schema={{}} onformloom-change={(event) => event.detail.path} />;`;
const REACT = `import { Form } from "formloom/react";
  export const form = <Form schema={{}} components={{ input: ({ inputProps }) => <input {...inputProps} /> }} />;`;
const withoutFrameworks = entries.filter((entry) => !/react|vue/.test(entry)).map((entry) => `import "${entry}";`);

for (const [name, packages, code] of [
  ["no framework", [], withoutFrameworks.join("") + TYPED],
  ["React 18", ["@types/react@18"], TYPED + TAG + REACT],
  ["React 19", ["@types/react@19"], TYPED + TAG + REACT],
])
  test(`the declarations compile in an app with ${name}`, () => {
    const folder = install(name, tarball, ...packages);
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    writeFileSync(join(folder, "app.tsx"), code);
    const tsc = [
      join(root, "node_modules/typescript/bin/tsc"),
      "app.tsx",
      "--noEmit",
      "--strict",
      "--skipLibCheck",
      "false",
    ];
    if (packages.length) tsc.push("--jsx", "react-jsx");
    for (const [module, resolution] of [
      ["esnext", "bundler"],
      ["nodenext", "nodenext"],
    ])
      assert.equal(run(folder, process.execPath, ...tsc, "--module", module, "--moduleResolution", resolution), "");
  });

test("a bundler drops what is not used", () => {
  const using = (name, entry) => bundle(root, `import { ${name} } from "${entry}"; console.log(${name});`);
  assert.doesNotMatch(using("validate", "formloom/all"), /createElement/);
  assert.doesNotMatch(using("create", "formloom"), /Step \{number\}/);
  assert.match(using("create", "formloom/all"), /Step \{number\}/);
});

test("publint and Are the Types Wrong find nothing", () => {
  assert.match(run(root, "npx", "publint", "--strict", tarball), /All good/);
  const files = Object.keys(exports).filter((path) => !exports[path].import);
  assert.match(run(root, "npx", "attw", tarball, "--exclude-entrypoints", ...files), /No problems found/);
});
