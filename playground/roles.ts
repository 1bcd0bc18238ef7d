// Guesses whether a file is a definition, or a file to edit.
import type { Json } from "formloom";
import { bundleOf, isSchema, isUiSchema } from "./bundles.js";
import type { DiskFile } from "./disk.js";
import { recognise } from "./formats.js";
import { isEqual, pretty } from "./json.js";
import { messageOf } from "./notice.js";
import { fileOfText, readDocuments, textOf } from "./reading.js";

export interface Roles {
  definition?: DiskFile;
  file?: DiskFile;
  /** What to load into the form, which is not edited as a file. */
  data?: DiskFile;
}

const SCHEMA_NAME = /(^|[._-])(schema|openapi|swagger|crd)\.\w+$/i;
const UI_NAME = /(^|[._-])ui([._-]?schema)?\.\w+$/i;
const SCHEMA_SIGN = /json-schema\.org|CustomResourceDefinition|^\W*(openapi|swagger|properties)"?:/m;

/** Above zero for a definition. The higher, the surer. */
function scoreOf(file: DiskFile): number {
  const text = textOf(file);
  const forName = SCHEMA_NAME.test(file.name) ? 2 : 0;
  try {
    // As a schema `{}` would say nothing, so it is more likely a config that has just been started.
    const documents = readDocuments(text, file.name).filter((value) => !isEqual(value, {}));
    return forName + Number(documents.some((value) => recognise(value) !== "document"));
  } catch {
    return forName + Number(SCHEMA_SIGN.test(text));
  }
}

/** Several files as one object by name, as a Form Builder service is given. Undefined for a schema and a config. */
function asService(files: DiskFile[]): DiskFile | undefined {
  try {
    const service = Object.fromEntries(files.map(({ name, bytes }) => [name, Formloom.parseJson(bytes, name)]));
    return recognise(service) === "formBuilder" || files.length > 2
      ? fileOfText(`${files.length} files`, pretty(service))
      : undefined;
  } catch (error) {
    if (files.length <= 2) return undefined;
    throw new Error(
      `Open one schema and one config, a schema with its UI schema and data, or the files of a Form Builder service. ${messageOf(error)}`,
      {
        cause: error,
      },
    );
  }
}

/** A schema, its UI schema and perhaps data, as rjsf and JSON Forms keep them. Undefined for any other files. */
function asBundle(files: DiskFile[]): Roles | undefined {
  if (files.length > 3) return;
  const read = files.map((file) => ({ file, value: valueIn(file) }));
  const hasSchema = ({ value }: (typeof read)[number]) => value !== undefined && !isEqual(value, {}) && isSchema(value);
  const others = read.filter((one) => !hasSchema(one));
  // Beside a schema alone, a file such as ui.yaml that says nothing of a form is a config to edit.
  const isNamedUi = ({ name }: DiskFile) => UI_NAME.test(name) && (files.length > 2 || /schema/i.test(name));
  const ui = others.find(({ value }) => isUiSchema(value)) ?? read.find(({ file }) => isNamedUi(file));
  if (ui?.value === undefined) return;
  const [schema, data] = read.filter((one) => one !== ui).sort((a, b) => scoreOf(b.file) - scoreOf(a.file));
  if (!hasSchema(schema!)) return;
  // The text is JSON whatever the files were, so the name must not end in ".yaml".
  const name = `${schema!.file.name} (with ${ui.file.name})`;
  return { definition: fileOfText(name, pretty(bundleOf(schema!.value!, ui.value))), data: data?.file };
}

/** Undefined for a file with a mistake, which the editor that gets it then shows. */
function valueIn(file: DiskFile): Json | undefined {
  const text = textOf(file);
  try {
    return readDocuments(text, file.name)[0];
  } catch {
    return undefined;
  }
}

/** Throws if a file is not text. */
export function rolesOf(files: DiskFile[]): Roles {
  const [first, second] = files;
  if (!first) return {};
  if (!second) return scoreOf(first) > 0 ? { definition: first } : { file: first };
  const bundle = asBundle(files);
  if (bundle) return bundle;
  const service = asService(files);
  if (service) return { definition: service };
  return scoreOf(first) >= scoreOf(second) ? { definition: first, file: second } : { definition: second, file: first };
}
