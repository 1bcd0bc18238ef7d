import type { WidgetField } from "../../dom/widget.js";
import { encode, encodingOf } from "../../text/encodings.js";

/** A file as the text that the schema asks for, by default a data URL. Aborting `reader` rejects it with null. */
export const readFile = (file: File, field: WidgetField, reader = new FileReader()): Promise<string> =>
  new Promise((resolve, reject) => {
    reader.onload = () => resolve(encode(reader.result as string, encodingOf(field)));
    reader.onerror = () => reject(reader.error);
    reader.onabort = () => reject(null);
    reader.readAsDataURL(file);
  });
