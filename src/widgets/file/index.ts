import type { Widget } from "../../dom/widget.js";
import { filePicker } from "../shared/file-picker.js";
import { fileTexts } from "../shared/texts.js";

/** A file that is kept in the data, as a data URL. */
export const file: Widget = filePicker(
  (chosen, { onProgress, signal }) =>
    new Promise((resolve, reject) => {
      const reader = new FileReader();
      reader.onprogress = ({ loaded, total }) => onProgress(loaded / total);
      reader.onload = () => resolve(reader.result as string);
      reader.onerror = () => reject(reader.error);
      signal.addEventListener("abort", () => reader.abort());
      reader.readAsDataURL(chosen);
    }),
);

file.texts = fileTexts;
file.showsItemErrors = true;
file.needsAnswer = true;
