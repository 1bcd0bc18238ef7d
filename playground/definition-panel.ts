// The definition: its text, how that is read, and which of its forms is meant.
import type { Json } from "formloom";
import { createDesigner } from "./design/designer.js";
import type { DiskFile } from "./disk.js";
import { $, choose, connectTabs, optionsOf, say } from "./dom.js";
import { Editor } from "./editor.js";
import { type FormatKey, FORMATS, recognise, type Source } from "./formats.js";
import { bestOffer, offersIn } from "./offers.js";
import { readDocuments, syntaxOf } from "./reading.js";

export interface DefinitionState {
  text: string;
  /** The file that it came from. */
  origin?: DiskFile;
  /** A key of FORMATS, if a person has overridden the guess. */
  format?: string;
  /** The label of the offer that a person has picked. */
  pick?: string;
  /** Whether a person has typed in it, or in the data to load. */
  isEdited?: boolean;
}

interface Listeners {
  /** After each change to the text, which says whether nothing is left of the text before. */
  onEdit(isReplaced: boolean): void;
  onChoice(): void;
}

export class DefinitionPanel {
  readonly editor: Editor;
  isEdited = false;
  /** How the text is read now. Undefined while it has a mistake. */
  format: FormatKey | undefined;

  readonly #designer: ReturnType<typeof createDesigner>;
  readonly #formats = $<HTMLSelectElement>("format");
  readonly #offers = $<HTMLSelectElement>("pick");
  #origin: DiskFile | undefined;
  #pick: string | undefined;
  /** Kept because every edit to an open file's text asks for the source again. */
  #parsed: { text: string; documents: Json[] } | undefined;

  constructor({ onEdit, onChoice }: Listeners) {
    const edited = (isReplaced = false) => {
      if (isReplaced) this.#describe({});
      this.isEdited = true;
      onEdit(isReplaced);
    };
    this.editor = new Editor("definition", {
      label: "Definition",
      hint: "Paste or drop a JSON Schema, an OpenAPI document, a CRD, a JSON document or another library's form",
      onEdit: edited,
    });
    this.#designer = createDesigner(this.editor, edited);
    connectTabs([$("code-tab"), $("design-tab")], () => this.showDesigner());
    this.#formats.append(new Option("Detect", ""), ...optionsOf(FORMATS));
    this.#formats.onchange = onChoice;
    this.#offers.onchange = () => {
      this.#pick = this.#offers.value;
      onChoice();
    };
  }

  get state(): DefinitionState {
    const { editor, isEdited } = this;
    return { text: editor.text, origin: this.#origin, format: this.#formats.value, pick: this.#pick, isEdited };
  }

  set state(state: DefinitionState) {
    this.editor.text = state.text;
    this.#describe(state);
  }

  get isEmpty(): boolean {
    return !this.editor.text.trim();
  }

  /** What to make the form for `data` from, or undefined if there is no text. Throws if the text has a mistake. */
  read(data: Json | undefined): Source | undefined {
    const { text } = this.editor;
    const name = this.#origin?.name;
    this.format = undefined;
    this.editor.highlightAs(syntaxOf(text, name));

    const offers = offersIn(this.#documents(), (this.#formats.value as FormatKey | "") || undefined);
    const offer = offers.find(({ label }) => label === this.#pick) ?? bestOffer(offers, data);
    const labels = offers.flatMap(({ label }) => label ?? []);
    this.#offers.replaceChildren(...labels.map((label) => new Option(label, label, false, label === offer.label)));
    $("pick-setting").hidden = labels.length === 0;
    this.#formats.options[0]!.text = `${FORMATS[recognise(offer.source.definition)].name} (detected)`;
    this.format = offer.source.format;
    return this.isEmpty ? undefined : offer.source;
  }

  /** Whether some data names one of the offers as its schema. */
  hasOfferFor(data: Json | undefined): boolean {
    try {
      return offersIn(this.#documents()).some((offer) => offer.isFor?.(data));
    } catch {
      // `read` reports it.
      return false;
    }
  }

  /** Leaves the choice of an offer to the data again. */
  forgetPick(): void {
    this.#pick = undefined;
  }

  showDesigner(): void {
    this.#designer.show(this.format, syntaxOf(this.editor.text, this.#origin?.name) === "yaml");
  }

  #documents() {
    const { text } = this.editor;
    if (this.#parsed?.text !== text)
      this.#parsed = { text, documents: this.isEmpty ? [{}] : readDocuments(text, this.#origin?.name) };
    return this.#parsed.documents;
  }

  #describe({ origin, format, pick, isEdited = false }: Omit<DefinitionState, "text">) {
    this.#origin = origin;
    this.#pick = pick;
    this.#parsed = undefined;
    this.isEdited = isEdited;
    this.#formats.value = "";
    choose(this.#formats, format);
    say($("definition-name"), origin?.name ?? "");
    $("definition-to-file").hidden = !origin;
  }
}
