// Saving the open file: in place if it has a handle, and otherwise as a download.
import { download, hasChanged, overwrite } from "./disk.js";
import { $ } from "./dom.js";
import { counted, messageOf, notify } from "./notice.js";
import type { OpenFile } from "./open-file.js";
import { confirmed } from "./question.js";
import type { Workbench } from "./workbench.js";

/** Puts the bytes on the disk and says how, unless the person thinks better of it. */
async function store({ name, origin }: OpenFile, bytes: Uint8Array): Promise<"Saved" | "Downloaded" | undefined> {
  if (origin.handle) {
    try {
      const question = `${name} has been changed by something else since it was opened. Saving replaces those changes.`;
      if ((await hasChanged(origin.handle, origin.bytes)) && !(await confirmed(question, "Save anyway"))) return;
      await overwrite(origin.handle, bytes);
      return "Saved";
    } catch (error) {
      if (!(await confirmed(`${name} could not be saved in place. ${messageOf(error)}`, "Download it"))) return;
    }
  }
  // With a more telling type, a browser may add its own ending to the name.
  download(name, "application/octet-stream", bytes);
  return "Downloaded";
}

async function save(bench: Workbench) {
  bench.files.settle();
  const { file } = bench.files;
  if (!file) return;
  const question = `The last change in the form could not be written into ${file.name}.`;
  if (file.refusal && !(await confirmed(question, "Save without it"))) return;
  const { bytes } = file;
  const outcome = await store(file, bytes);
  if (!outcome) return;
  bench.files.markSaved(file, bytes);
  bench.form.markChanges();
  const errors = bench.form.preview.form?.getErrors().length;
  const caveat = file.mistake ? ", with a mistake in its text" : errors ? `, with ${counted(errors, "error")}` : "";
  notify(`${outcome} ${file.name}${caveat}.`);
}

export function connectSaving(bench: Workbench): void {
  let isSaving = false;
  async function saveOnce() {
    if (isSaving) return;
    isSaving = true;
    try {
      await save(bench);
    } catch (error) {
      notify(`The file was not saved: ${messageOf(error)}`);
    } finally {
      isSaving = false;
    }
  }

  function onKey(event: KeyboardEvent) {
    const isSave =
      (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey && event.key.toLowerCase() === "s";
    if (!isSave || !bench.files.file) return;
    event.preventDefault();
    // Some controls, such as the editor's JSON box, hand over what was typed only when they are left.
    const typedIn = bench.form.preview.page === event.currentTarget ? (event.target as HTMLElement) : undefined;
    typedIn?.blur();
    typedIn?.focus({ preventScroll: true });
    void saveOnce();
  }

  $("save").onclick = saveOnce;
  for (const page of [document, bench.form.preview.page]) page.addEventListener("keydown", onKey);
}
