// Compiles this folder and every sample in the README and the manual, under `strict`, as one program.
//
// Each js, jsx, ts or tsx block, and each script of an html or vue block, is a module of its own, even if marked `skip`.
// It gets its free names, those that it neither declares nor imports, from the browser and from app.d.ts, which also
// declares the app's files that a sample may import, such as any `*.schema.json`. Prefer a `declare const` in the
// sample to a new global there, which would hide a missing import on every page.
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { blocks } from "../samples.js";

const folder = fileURLToPath(new URL(".", import.meta.url)).replaceAll("\\", "/");

/** The scripts of a block, each below as many empty lines as put it on its line of the page. */
function scriptsOf({ language, code, line }) {
  const at = (index) => "\n".repeat(line + code.slice(0, index).split("\n").length - 1);
  if (language !== "html" && language !== "vue") return [{ language, text: at(0) + code }];
  return [...code.matchAll(/<script([^>]*)>(.*?)<\/script>/gs)]
    .filter(({ 1: attributes, 2: text }) => text.trim() && !/json|importmap/.test(attributes))
    .map(({ 1: attributes, 2: text, index }) => ({
      language: attributes.includes('lang="ts"') ? "ts" : "js",
      text: at(index) + text,
    }));
}

const samples = new Map(
  blocks
    .flatMap((block) => scriptsOf(block).map((script) => ({ ...script, page: block.page })))
    .map((sample, index) => [`${folder}sample-${index}.${sample.language}`, sample]),
);

const { config } = ts.readConfigFile(`${folder}tsconfig.json`, ts.sys.readFile);
const { options, fileNames, errors } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
// As in an app that has a bundler.
Object.assign(options, {
  allowJs: true,
  checkJs: true,
  noUncheckedIndexedAccess: false,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
});
const host = ts.createCompilerHost(options);
host.readFile = (name) => samples.get(name)?.text ?? ts.sys.readFile(name);
const program = ts.createProgram([...fileNames, ...samples.keys()], options, host);

// `npm run typecheck` checks the source.
const files = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(folder));
const faults = [
  ...errors,
  ...program.getOptionsDiagnostics(),
  ...files.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
];
for (const { file, start, messageText } of faults) {
  const name = samples.get(file?.fileName)?.page ?? file?.fileName;
  const place = file ? `${name}:${file.getLineAndCharacterOfPosition(start).line + 1}: ` : "";
  console.error(place + ts.flattenDiagnosticMessageText(messageText, "\n"));
}
console.log(`${samples.size} samples and ${fileNames.length} files compiled, with ${faults.length} errors`);
process.exitCode = faults.length || !samples.size ? 1 : 0;
