// Files in and out.
import { decode } from "../src/json/decode.js";
import { element } from "./dom.js";
import { pretty } from "./json.js";

/** A file's text. A mistake in its JSON is left for the editor to point at, but an unknown encoding throws. */
const textOf = async (file: File) => decode(new Uint8Array(await file.arrayBuffer()), file.name);

/** The text to edit for some files. Several become an object by name, as a Form Builder service is given. */
export async function readFiles(files: File[]): Promise<string> {
  if (files.length === 1) return textOf(files[0]!);
  const read = async (file: File) => [file.name, Formloom.parseJson(await textOf(file), file.name)];
  return pretty(Object.fromEntries(await Promise.all(files.map(read))));
}

/** Calls `onDrop(files, target)` for files dropped on `page`, but not on a form's own file control. */
export function acceptDrops(page: Document, onDrop: (files: File[], target: Element) => void): void {
  const isOurs = ({ dataTransfer, target }: DragEvent) =>
    dataTransfer?.types.includes("Files") &&
    !(target as Element).closest("[data-path]:not(:has([data-path])):has([type=file])");
  const listen = (type: "dragover" | "dragleave" | "drop", then?: (event: DragEvent) => void) => {
    const listener = (event: DragEvent) => {
      if (!isOurs(event)) return;
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle("dropping", type === "dragover");
      then?.(event);
    };
    // Captured, or the editor would insert the file at the pointer.
    page.addEventListener(type, listener, { capture: true });
  };
  listen("dragover");
  listen("dragleave");
  listen("drop", ({ dataTransfer, target }) => onDrop([...dataTransfer!.files], target as Element));
}

/** Saves a text as a file. */
export function download(name: string, type: string, text: BlobPart): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  element("a", { href, download: name }).click();
  // Safari reads the address after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
