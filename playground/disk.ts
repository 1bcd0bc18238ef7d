// Files in and out, with the File System Access API where the browser has it.
import { element } from "./dom.js";

/** A file as it was opened, or last saved. */
export interface DiskFile {
  name: string;
  bytes: Uint8Array;
  /** Lets it be saved in place. */
  handle?: FileSystemFileHandle;
}

/** Reading starts at once, and fails later if it does. */
export type OnFiles = (files: Promise<DiskFile[]>, target?: Element) => void;

async function read(file: File, handle?: FileSystemFileHandle): Promise<DiskFile> {
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()), handle };
}

/** Makes a button open files: with the picker that gives handles, or else through `input`. */
export function connectPicker(button: HTMLElement, input: HTMLInputElement, onFiles: OnFiles): void {
  input.onchange = () =>
    onFiles(Promise.all([...input.files!].map((file) => read(file))).finally(() => (input.value = "")));
  button.onclick = async () => {
    if (!window.showOpenFilePicker) return input.click();
    try {
      const handles = await showOpenFilePicker({ multiple: true });
      onFiles(Promise.all(handles.map(async (handle) => read(await handle.getFile(), handle))));
    } catch (error) {
      // The picker is refused in a frame from another site, and by some policies.
      if ((error as DOMException).name !== "AbortError") input.click();
    }
  };
}

async function readDropped(item: DataTransferItem): Promise<DiskFile> {
  // An item is emptied when its event ends, so both are asked for before any wait.
  const [file, asked] = [item.getAsFile()!, item.getAsFileSystemHandle?.()];
  const handle = await asked?.catch(() => undefined);
  if (handle?.kind === "directory") throw new Error(`${file.name} is a folder: drop the files in it`);
  return read(file, (handle ?? undefined) as FileSystemFileHandle | undefined);
}

/** Takes the files that are dropped on `page`, but not those on a form's own file control. */
export function acceptDrops(page: Document, onFiles: OnFiles): void {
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
  listen("drop", ({ dataTransfer, target }) => {
    const items = [...dataTransfer!.items].filter(({ kind }) => kind === "file");
    onFiles(Promise.all(items.map(readDropped)), target as Element);
  });
}

/** Whether the file behind a handle no longer holds these bytes. It may ask for leave to write, which a reload ends. */
export async function hasChanged(handle: FileSystemFileHandle, bytes: Uint8Array): Promise<boolean> {
  const leave = await handle.requestPermission?.({ mode: "readwrite" });
  if (leave === "denied") throw new Error("The browser was not allowed to write to it.");
  const now = (await read(await handle.getFile())).bytes;
  return now.length !== bytes.length || now.some((byte, index) => byte !== bytes[index]);
}

/** The file changes only once all of it has been written. */
export async function overwrite(handle: FileSystemFileHandle, bytes: Uint8Array): Promise<void> {
  const stream = await handle.createWritable();
  await stream.write(bytes.slice());
  await stream.close();
}

/** Saves a text, or bytes, as a download. */
export function download(name: string, type: string, content: string | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([content.slice()], { type }));
  element("a", { href, download: name }).click();
  // Safari reads the address after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
