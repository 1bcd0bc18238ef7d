// The open file's text, kept in step with the form in both directions.
import type { Form } from "formloom";
import { $, say } from "./dom.js";
import { Editor } from "./editor.js";
import { counted, messageOf } from "./notice.js";
import { type FileState, OpenFile } from "./open-file.js";
import { AfterPause } from "./pause.js";
import { documentLabel, syntaxOf } from "./reading.js";

const TITLE = document.title;

interface Listeners {
  /** After any change to the file. */
  onChange(): void;
  /** After typed text has been read. */
  onRead(): void;
  onDocument(): void;
}

export class FilePanel {
  file: OpenFile | undefined;

  readonly #editor: Editor;
  readonly #documents = $<HTMLSelectElement>("document");
  readonly #reading: AfterPause;
  readonly #writing: AfterPause;
  /** The form that was last edited. */
  #form: Form | undefined;

  constructor(private readonly listeners: Listeners) {
    this.#reading = new AfterPause(() => {
      this.file!.read();
      this.#listDocuments();
      this.show();
      listeners.onRead();
    });
    this.#writing = new AfterPause(() => {
      this.file!.write(this.#form!.getData());
      this.#editor.patch(this.file!.text);
      this.show();
    });
    this.#editor = new Editor("file", {
      label: "Text of the file",
      hint: "The file is empty",
      onEdit: () => {
        this.file!.type(this.#editor.text);
        this.#reading.request();
        listeners.onChange();
      },
    });
    // So that neither side is edited while it lacks the other's last change.
    for (const type of ["focusin", "focusout"])
      $("file").addEventListener(type, () => queueMicrotask(() => this.settle()));
    $("next-change").onclick = () => this.#editor.goToNextChange();
    this.#documents.onchange = () => {
      this.showDocument(this.#documents.selectedIndex);
      listeners.onDocument();
    };
  }

  /** Shows a file, or none. */
  open(state: FileState | undefined): void {
    const file = state && new OpenFile(state);
    this.#reading.cancel();
    this.#writing.cancel();
    this.file = file;
    document.body.classList.toggle("editing", !!file);
    this.#editor.restart(file?.text ?? "");
    if (file) this.#editor.compareWith(file.savedText);
    this.#listDocuments();
    this.show();
  }

  showDocument(index: number): void {
    this.settle();
    this.file!.showDocument(index);
    this.#listDocuments();
    this.show();
  }

  /** Has the form's data written into the text, after a pause. */
  follow(form: Form): void {
    this.#form = form;
    if (this.file) this.#writing.request();
  }

  /** Passes on at once any edit that is waiting for a pause. */
  settle(): void {
    this.#reading.flush();
    this.#writing.flush();
  }

  /** Gives the file's data to the form. What the form cannot take counts as a mistake in the text. */
  attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.file!.mistake = error;
      this.show();
    }
  }

  markSaved(file: OpenFile, bytes: Uint8Array): void {
    file.markSaved(bytes);
    if (file === this.file) this.#editor.compareWith(file.savedText);
    this.show();
  }

  show(): void {
    const { file } = this;
    document.title = file ? `${file.isUnsaved ? "• " : ""}${file.name} – ${TITLE}` : TITLE;
    say($("file-name"), file?.name ?? "");
    say($("file-status"), file?.isUnsaved ? "Unsaved changes" : "No changes");
    $("file-status").classList.toggle("warm", !!file?.isUnsaved);
    $("next-change").hidden = this.#editor.changeCount === 0;
    say($("next-change"), `Show ${counted(this.#editor.changeCount, "change")}`);
    if (file) this.#editor.highlightAs(syntaxOf(file.text, file.name));
    this.#editor.showProblem(file?.mistake);
    say($("form-problem"), file ? troubleOf(file) : "");
    this.listeners.onChange();
  }

  #listDocuments() {
    const { file } = this;
    const labels = file?.documents.map(documentLabel) ?? [];
    $("document-setting").hidden = labels.length < 2;
    this.#documents.replaceChildren(
      ...labels.map((label, index) => new Option(label, label, false, index === file?.document)),
    );
  }
}

/** Why the form and the text do not agree, if they do not. */
function troubleOf({ name, mistake, refusal }: OpenFile): string {
  if (mistake) return "The form is paused until the mistake in the text is mended.";
  if (!refusal) return "";
  return `This change is not in ${name}. Undo it in the form, or make it in the text. ${messageOf(refusal)}`;
}
