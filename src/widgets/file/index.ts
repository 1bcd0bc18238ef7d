import type { Widget } from "../../dom/widget.js";
import { filePicker } from "../shared/file-picker.js";
import { readFile } from "../shared/read-file.js";
import { fileTexts } from "../shared/texts.js";

/** The name goes between the media type and ";base64". Text in another encoding has no such place. */
const withName = (text: string, name: string) =>
  text.replace(/^data:[^;,]*(?=;base64,)/, (type) => `${type};name=${encodeURIComponent(name)}`);

/** A file that is kept in the data, as a data URL unless the schema asks for another encoding. */
export const file: Widget = filePicker(async (chosen, { onProgress, signal }, field) => {
  const reader = new FileReader();
  reader.onprogress = ({ loaded, total }) => onProgress(loaded / total);
  signal.addEventListener("abort", () => reader.abort());
  const text = await readFile(chosen, field, reader);
  return field.settings.props?.keepName ? withName(text, chosen.name) : text;
});

file.texts = fileTexts;
file.showsItemErrors = true;
file.needsAnswer = true;
