// A file that is being edited. Its text is the only copy of the edits.
import type { Json } from "formloom";
import { type OpenedFile, openFile } from "formloom/files";
import type { DiskFile } from "./disk.js";
import { isEqual } from "./json.js";
import { withEndsOf } from "./line-ends.js";
import { encodeLike, textOf } from "./reading.js";

export interface FileState {
  origin: DiskFile;
  /** The text as it is now. By default, that of the origin. */
  text?: string;
  /** Which of its documents the form shows, from 0. By default, the first that is not empty. */
  document?: number;
}

export class OpenFile {
  origin: DiskFile;
  /** The text as it was opened, or last saved. */
  savedText: string;
  /** With the file's own line ends. */
  text: string;
  document: number | undefined;
  /** The data of the last text that had no mistake, with the form's changes. An empty document has none. */
  data: Json | undefined;
  /** The same document's data in `savedText`, unless it cannot be read there. */
  savedData: Json | undefined;
  /** The syntax error that the text has. */
  mistake: unknown;
  /** Why the form's last change is not in the text. */
  refusal: unknown;

  /**
   * The text as it was last typed. The form's data is always written into this, and not into the result of the write
   * before, so that a change that is taken back restores the very bytes, comments included.
   */
  #base: OpenedFile | undefined;

  constructor({ origin, text, document }: FileState) {
    this.origin = origin;
    this.savedText = textOf(origin);
    this.text = text ?? this.savedText;
    this.showDocument(document);
  }

  get name(): string {
    return this.origin.name;
  }

  get state(): FileState {
    return { origin: this.origin, text: this.text, document: this.document };
  }

  get isUnsaved(): boolean {
    return this.text !== this.savedText || !!this.refusal;
  }

  get documents(): readonly Json[] {
    return this.#base?.documents ?? [];
  }

  /** The text in the file's own encoding. */
  get bytes(): Uint8Array {
    return encodeLike(this.origin, this.text);
  }

  /** Takes the text of an editor. It means nothing for the data until `read`. */
  type(text: string): void {
    this.text = withEndsOf(this.savedText, text);
  }

  read(): void {
    this.mistake = this.refusal = undefined;
    try {
      const { text, name, document } = this;
      const first = openFile(text, { name });
      // The chosen document may have been deleted from the text.
      const isOther = document !== undefined && document !== first.document && document in first.documents;
      this.#base = isOther ? openFile(text, { name, document }) : first;
      this.document = this.#base.document;
      this.data = this.#base.data ?? undefined;
    } catch (error) {
      this.mistake = error;
    }
  }

  /** Takes the form's data. */
  write(data: Json | undefined): void {
    if (this.mistake) return;
    this.refusal = undefined;
    try {
      this.data = data;
      // An empty document is shown as an empty group, and stays empty until something is put in it.
      const isStillEmpty = this.#base!.data === null && isEqual(data, {});
      this.text = this.#base!.write(isStillEmpty ? null : (data ?? null));
    } catch (error) {
      this.refusal = error;
    }
  }

  showDocument(index: number | undefined): void {
    this.document = index;
    this.read();
    if (this.text === this.savedText) this.savedData = this.data;
    else this.#readSaved();
  }

  markSaved(bytes: Uint8Array): void {
    this.origin = { ...this.origin, bytes };
    this.savedText = textOf(this.origin);
    this.#readSaved();
  }

  #readSaved() {
    try {
      this.savedData = openFile(this.savedText, { name: this.name, document: this.document }).data ?? {};
    } catch {
      this.savedData = undefined;
    }
  }
}
