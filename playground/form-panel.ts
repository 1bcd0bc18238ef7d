// Draws the form from the other panels: from the definition, and from the open file or else the data to load.
import type { Form, FormState, Json } from "formloom";
import type { DefinitionPanel } from "./definition-panel.js";
import { $, choose, optionsOf } from "./dom.js";
import type { Editor } from "./editor.js";
import type { FilePanel } from "./file-panel.js";
import { bundledData, inferredSource, isSameSource, type Source } from "./formats.js";
import { notify } from "./notice.js";
import type { OpenFile } from "./open-file.js";
import { showOutputs, showWarnings } from "./outputs.js";
import { AfterPause } from "./pause.js";
import { createPreview } from "./preview.js";
import { readDocuments, syntaxOf } from "./reading.js";
import { longIntegerWarnings, roundingWarnings } from "./rounding.js";
import { type Look, THEMES } from "./themes.js";

const EMPTY_FORM: Source = { format: "schema", definition: { type: "object" } };

const select = (id: string) => $<HTMLSelectElement>(id);

interface Panels {
  definition: DefinitionPanel;
  data: Editor;
  files: FilePanel;
}

interface Listeners {
  /** After the form is drawn or edited. */
  onChange(): void;
  /** After a person picks a theme or a language. */
  onLook(): void;
}

export class FormPanel {
  readonly preview = createPreview($("preview"), (form) => this.#watch(form));
  /** What the form on show was made from. */
  drawn: { source: Source; data: Json | undefined } | undefined;

  readonly #refreshing = new AfterPause(() => this.refresh());

  constructor(
    private readonly panels: Panels,
    private readonly listeners: Listeners,
  ) {
    $("theme").append(...optionsOf(THEMES));
    $("theme").onchange = $("language").onchange = () => {
      this.panels.files.settle();
      const { file } = this.panels.files;
      if (this.drawn) this.preview.draw(this.drawn.source, this.preview.form?.getData(), this.look, !!file);
      this.markChanges();
      listeners.onLook();
    };
  }

  get look(): Look {
    return { theme: select("theme").value as Look["theme"], language: select("language").value };
  }

  chooseLook(look: Partial<Record<keyof Look, string>> = {}): void {
    for (const id of ["theme", "language"] as const) choose(select(id), look[id]);
  }

  refreshSoon(): void {
    this.#refreshing.request();
  }

  /** Tells the form what the file held when it was opened or saved, which its marks of change start from. */
  markChanges(): void {
    const saved = this.panels.files.file?.savedData;
    if (saved !== undefined) this.preview.markClean(saved);
  }

  resume(answers: FormState): void {
    this.preview.resume(answers);
    if (this.preview.form) showOutputs(this.preview.form);
  }

  /** Draws the form again. `isNewData` says that the form on show is for something that has gone. */
  refresh({ isNewData = false } = {}): void {
    this.#refreshing.cancel();
    this.panels.files.settle();
    const { file } = this.panels.files;
    if (file) this.#drawFile(file, isNewData);
    else this.#drawForm(isNewData);
    document.body.classList.toggle("inferred", this.panels.definition.isEmpty);
    this.preview.pause(!!file?.mistake);
    this.panels.definition.showDesigner();
    this.listeners.onChange();
  }

  #draw(source: Source, data: Json | undefined) {
    const warnings = this.preview.draw(source, data, this.look, !!this.panels.files.file);
    this.drawn = { source, data };
    return warnings;
  }

  #drawForm(isNewData: boolean) {
    const { data, definition } = this.panels;
    data.highlightAs(syntaxOf(data.text));
    const given = data.attempt(() =>
      data.text.trim() ? readDocuments(data.text, undefined, "The data")[0] : undefined,
    );
    const isDrawn = definition.editor.attempt(() => {
      const source = definition.read(given?.value) ?? EMPTY_FORM;
      const isDocument = source.format === "document";
      $("data-note").hidden = !isDocument;
      if (!given && !isNewData && !isDocument) return;
      const own = isDocument ? source.definition : given?.value === undefined ? bundledData(source) : undefined;
      const rounded = roundingWarnings(own !== undefined ? definition.editor.text : given ? data.text : "");
      showWarnings([...this.#draw(source, own !== undefined ? own : given?.value), ...rounded]);
    });
    // The last good form stays, unless it belongs to something that has gone, such as a closed file.
    if (!isDrawn && isNewData) showWarnings(this.#draw(EMPTY_FORM, undefined));
  }

  #drawFile(file: OpenFile, isNewData: boolean) {
    const { definition } = this.panels;
    const draw = (source: Source) =>
      showWarnings([...this.#draw(source, file.data), ...longIntegerWarnings(file.data)], { isOpen: false });
    const isDrawn = definition.editor.attempt(() => draw(definition.read(file.data) ?? inferredSource(file.data)));
    // A broken schema must not keep the file from being edited, nor leave another file's form on show.
    if (!isDrawn && isNewData) this.panels.files.attempt(() => draw(inferredSource(file.data)));
    this.markChanges();
  }

  /** Brings the form up to the file's text without drawing it again, so that its folds and scroll position stay. */
  followText(): void {
    const { definition, files } = this.panels;
    const file = files.file!;
    if (!file.mistake) {
      definition.editor.attempt(() =>
        this.#setSource(definition.read(file.data) ?? inferredSource(file.data), file.data),
      );
      files.attempt(() => this.preview.setData(file.data));
      this.markChanges();
      showOutputs(this.preview.form!);
    }
    this.preview.pause(!!file.mistake);
  }

  #setSource(source: Source, data: Json | undefined) {
    if (isSameSource(source, this.drawn?.source)) return;
    this.preview.setSource(source, this.look);
    this.drawn = { source, data };
  }

  #watch(form: Form) {
    const update = async () => {
      showOutputs(form);
      await form.settled();
      if (form === this.preview.form) showOutputs(form);
    };
    form.on("edit", () => {
      this.panels.files.follow(form);
      this.listeners.onChange();
      void update();
    });
    form.on("submit", () => (this.panels.files.file ? $("save").click() : notify("Submitted: the data is valid.")));
    form.on("action", (name) => notify(`The form fired the action "${name}".`));
    void update();
  }
}
