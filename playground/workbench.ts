// Holds the panels, which are the state, and replaces what is in them.
import type { FormState } from "formloom";
import { DefinitionPanel, type DefinitionState } from "./definition-panel.js";
import { $, say } from "./dom.js";
import { Editor } from "./editor.js";
import { FilePanel } from "./file-panel.js";
import { FormPanel } from "./form-panel.js";
import type { FileState, OpenFile } from "./open-file.js";

/** All that is on the page. Browsers have these stored, so members are only ever added. */
export interface Session {
  definition: DefinitionState;
  /** The text of "Data to load". */
  data?: string;
  file?: FileState;
  /** A setting that is missing, or is not on offer, stays as it is. */
  look?: { theme?: string; language?: string };
  /** What a person has entered in a form that edits no file. */
  answers?: FormState;
  /** The name of the example that the definition is, unchanged. */
  example?: string;
  /** What came with an example, and goes when a person brings their own. */
  samples?: { data?: string; file?: string };
  /** The fragment of the share link that leads to this. */
  link?: string;
}

export class Workbench {
  readonly definition: DefinitionPanel = new DefinitionPanel({
    onEdit: (isReplaced) => {
      if (isReplaced) this.#dropSampleData();
      this.#edited();
    },
    onChoice: () => {
      this.#changed();
      this.form.refresh();
    },
  });
  readonly data: Editor = new Editor("data", {
    label: "Data to load",
    hint: "Leave empty for a new form",
    onEdit: () => this.#edited(),
  });
  readonly files: FilePanel = new FilePanel({
    onChange: () => this.#changed(),
    onRead: () => this.form.followText(),
    onDocument: () => this.form.refresh({ isNewData: true }),
  });
  readonly form: FormPanel = new FormPanel(this, { onChange: () => this.onChange(), onLook: () => this.#changed() });

  /** The fragment of the share link that leads to what is on the page. */
  link: string | undefined;
  /** Called after any change to `session`. */
  onChange: () => void = () => {};

  #example: string | undefined;
  #samples: Session["samples"];

  get session(): Session {
    const { link } = this;
    const { look } = this.form;
    const file = this.files.file?.state;
    const answers = this.#hasAnswers ? this.form.preview.form?.getState() : undefined;
    return {
      definition: this.definition.state,
      data: this.data.text,
      file,
      look,
      answers,
      example: this.#example,
      samples: this.#samples,
      link,
    };
  }

  /** In words, what exists nowhere but on this page, if anything does. */
  get unsavedWork(): string | undefined {
    const { file } = this.files;
    if (file?.isUnsaved) return `your unsaved changes to ${file.name}`;
    if (this.definition.isEdited) return "the definition that you were working on";
    return this.#hasAnswers ? "your answers in the form" : undefined;
  }

  get #hasAnswers() {
    return !this.files.file && !!this.form.preview.form?.isDirty();
  }

  /** The definition and the file, but not those that only came with an example. */
  ownWork(): { definition?: DefinitionState; file?: FileState } {
    this.files.settle();
    const { file } = this.files;
    const isSample = file?.text === this.#samples?.file;
    return {
      definition: this.#example || this.definition.isEmpty ? undefined : this.definition.state,
      file: isSample ? undefined : file?.state,
    };
  }

  /** Replaces everything. */
  restore(session: Session): void {
    this.definition.state = session.definition;
    this.data.text = session.data ?? "";
    this.files.open(session.file);
    this.form.chooseLook(session.look);
    this.#example = session.example;
    this.#samples = session.samples;
    this.form.refresh({ isNewData: true });
    if (session.answers) this.form.resume(session.answers);
    this.#changed();
    if (session.link) this.setLink(session.link);
  }

  /** Replaces the definition, the file or both. A file of null is closed. */
  place({ definition, file, data }: { definition?: DefinitionState; file?: FileState | null; data?: string }): void {
    if (file !== undefined) this.files.open(file ?? undefined);
    if (definition) {
      this.definition.state = definition;
      this.#example = undefined;
      this.#dropSampleData();
    }
    const opened = this.files.file;
    const shown = opened?.data;
    if (opened && (definition || file)) this.#matchUp(opened);
    if (data !== undefined) this.data.text = data;
    this.#changed();
    this.form.refresh({ isNewData: file !== undefined || opened?.data !== shown });
  }

  /** Puts a share link in the address, where it stays until something changes. */
  setLink(link: string): void {
    history.replaceState(null, "", link);
    this.link = link;
    this.onChange();
  }

  showExample(): void {
    $<HTMLSelectElement>("example").value = this.#example ?? "";
  }

  /** Where the file has a document that names one of the definition's offers, turns to both. */
  #matchUp({ data, documents }: OpenFile) {
    const { definition, files } = this;
    const index = definition.hasOfferFor(data) ? undefined : documents.findIndex((one) => definition.hasOfferFor(one));
    if (index === -1) return;
    if (index !== undefined) files.showDocument(index);
    definition.forgetPick();
  }

  #dropSampleData() {
    if (this.data.text === this.#samples?.data) this.data.text = "";
  }

  #edited() {
    this.definition.isEdited = true;
    this.#example = undefined;
    this.#changed();
    this.form.refreshSoon();
  }

  #changed() {
    // The address no longer leads to what is on the page.
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
    this.link = undefined;
    this.showExample();
    say($("open-problem"), "");
    this.onChange();
  }
}
