// Guesses whether a file is a definition, or a file to edit.
import type { DiskFile } from "./disk.js";
import { recognise } from "./formats.js";
import { isEqual, pretty } from "./json.js";
import { messageOf } from "./notice.js";
import { fileOfText, readDocuments, textOf } from "./reading.js";

export interface Roles {
  definition?: DiskFile;
  file?: DiskFile;
}

const SCHEMA_NAME = /(^|[._-])(schema|openapi|swagger|crd)\.\w+$/i;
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
    throw new Error(`Open one schema and one config, or the files of a Form Builder service. ${messageOf(error)}`, {
      cause: error,
    });
  }
}

/** Throws if a file is not text. */
export function rolesOf(files: DiskFile[]): Roles {
  const [first, second] = files;
  if (!first) return {};
  if (!second) return scoreOf(first) > 0 ? { definition: first } : { file: first };
  const service = asService(files);
  if (service) return { definition: service };
  return scoreOf(first) >= scoreOf(second) ? { definition: first, file: second } : { definition: second, file: first };
}
