import { create, load, type Json } from "formloom";
import { openFile, readSchema, type OpenedFile } from "formloom/files";

const file: OpenedFile = openFile(new Uint8Array(), { name: "values.yaml", document: 1, limits: { depth: 10 } });
export const format: "json" | "yaml" = file.format;
export const documents: readonly Json[] = file.documents;

const form = create<{ replicas: number }>(await load("values.schema.yaml", { read: readSchema }));
export const saved = new Blob([file.encode(file.write(form.getData()))]);

// @ts-expect-error A file's content is text or bytes.
openFile({ replicas: 1 });
// @ts-expect-error `encode` takes the text that `write` gives, not data.
file.encode(file.data);
