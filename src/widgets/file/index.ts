import type { Widget } from "../../dom/widget.js";
import { filePicker } from "../shared/file-picker.js";
import { readFile } from "../shared/read-file.js";
import { fileTexts } from "../shared/texts.js";

/** A file that is kept in the data, as a data URL unless the schema asks for another encoding. */
export const file: Widget = filePicker((chosen, { onProgress, signal }, field) => {
  const reader = new FileReader();
  reader.onprogress = ({ loaded, total }) => onProgress(loaded / total);
  signal.addEventListener("abort", () => reader.abort());
  return readFile(chosen, field, reader);
});

file.texts = fileTexts;
file.showsItemErrors = true;
file.needsAnswer = true;
