// A text box with a list of options under it, as in the ARIA combobox pattern. Focus never leaves the text box.
import { setAttributes } from "../../dom/attributes.js";
import type { Option, WidgetField } from "../../dom/widget.js";
import { Floating } from "./floating.js";
import { Listbox } from "./listbox.js";
import { asNumber, prop } from "./props.js";
import { trackCatalogue, type Catalogue } from "./search.js";
import { showText } from "./show-text.js";

/** Counts are announced once typing pauses, or they would talk over each letter. */
const PAUSE_MS = 400;
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };
/** The keys that move the caret, and so lead back from the list to the text. */
const CARET_KEYS = new Set(["ArrowLeft", "ArrowRight", "Home", "End"]);

/** What the widget around a search box decides. */
interface Searcher {
  parts: string;
  /** Whether several options can be chosen. */
  isMany?: boolean;
  /** Whether the options are only offers, so that finding none is no news. */
  isFree(): boolean;
  isChosen(option: Option): boolean;
  choose(option: Option): void;
}

export class SearchBox {
  readonly input: HTMLInputElement;
  readonly popup: HTMLElement;
  readonly catalogue: () => Catalogue;
  readonly #list: Listbox;
  readonly #floating: Floating;
  readonly #note: HTMLElement;
  /** What the open list was searched for. Undefined while it is closed. */
  #query?: string;
  #searched?: Catalogue;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly field: WidgetField,
    private readonly searcher: Searcher,
  ) {
    const { element } = field;
    const input = element("input", searcher.parts, { type: "text", spellcheck: "false" });
    this.input = input;
    this.catalogue = trackCatalogue(field);
    this.#list = new Listbox(field, searcher.isChosen, (option) => this.#pick(option));
    this.#note = element("p", "popup-note");
    this.popup = element("div", "popup", { hidden: true }, this.#list.element, this.#note);
    this.#floating = new Floating(this.popup);
    setAttributes(this.#list.element, { "aria-multiselectable": searcher.isMany && "true" });
    this.popup.onmousedown = (event) => event.preventDefault();
    input.addEventListener("click", () => (this.#query === undefined ? this.#browse() : this.close()));
    input.addEventListener("blur", () => this.close());
    input.addEventListener("keydown", (event) => {
      if (!event.isComposing && this.#press(event)) event.preventDefault();
    });
  }

  /** Lists the options that match, with the keyboard on `active` if it is among them. */
  open(query: string, active?: Option): void {
    const { field } = this;
    if (field.readOnly) return;
    const needed = asNumber(prop(field, "minLength")) ?? 0;
    const isShort = [...query.trim()].length < needed;
    const limit = asNumber(prop(field, "maxResults"));
    this.#query = query;
    this.#searched = this.catalogue();
    const found = isShort ? [] : this.#searched.search(query).slice(0, limit);
    const excuse = field.say(isShort ? "typeToSearch" : "noOptionsFound", { count: needed });
    const hasFound = found.length > 0;
    const note = hasFound || this.searcher.isFree() ? "" : excuse;
    showText(this.#note, note);
    this.#note.hidden = !note;
    this.#list.element.hidden = !hasFound;
    this.#floating.toggle(hasFound || !!note);
    this.#list.show(found, active ? found.indexOf(active) : -1);
    this.#describe();
    clearTimeout(this.#timer);
    const news = hasFound ? field.say("optionsFound", { count: found.length }) : note;
    if (news) this.#timer = setTimeout(() => field.announce(news), PAUSE_MS);
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#query = undefined;
    this.#floating.toggle(false);
    this.#list.show([], -1);
    this.#describe();
  }

  update(): void {
    const { placeholder, readOnly, disabled, settings } = this.field;
    const autocomplete = settings.autocomplete ?? "off";
    setAttributes(this.input, { placeholder, readonly: readOnly, disabled, autocomplete });
    const catalogue = this.catalogue();
    if (readOnly) this.close();
    // Options may arrive while the list is open.
    else if (this.#query !== undefined && catalogue !== this.#searched)
      this.open(this.#query, catalogue.holding(this.#activeOption?.value));
    else this.#describe();
  }

  get #activeOption(): Option | undefined {
    return this.#list.options[this.#list.active];
  }

  /** The only option that was found, or else the one that the text names in full. */
  get #impliedOption(): Option | undefined {
    const { options } = this.#list;
    return options.length === 1 ? options[0] : this.catalogue().named(this.#query!);
  }

  #describe(): void {
    // With nothing ever to offer, it is a plain text box.
    const hasList = !this.searcher.isFree() || this.catalogue().options.length > 0;
    setAttributes(this.input, {
      role: hasList && "combobox",
      "aria-autocomplete": hasList && "list",
      "aria-controls": hasList && this.#list.element.id,
      "aria-expanded": hasList && `${this.#list.options.length > 0}`,
      "aria-activedescendant": this.#list.activeId,
    });
  }

  /** Opens the list without typing. The label of the current choice is no search, so the others are listed too. */
  #browse(): void {
    const { field, input } = this;
    const chosen = this.searcher.isMany ? undefined : this.catalogue().holding(field.value);
    this.open(chosen && !prop(field, "minLength") ? "" : input.value, chosen);
  }

  #pick(option: Option): void {
    if (option.disabled) return;
    this.close();
    this.searcher.choose(option);
  }

  /** Acts on a key, and says whether that used it up. */
  #press(event: KeyboardEvent): boolean {
    const { key, altKey } = event;
    const { options } = this.#list;
    const active = this.#activeOption;
    if (key === "ArrowUp" || key === "ArrowDown" || (key in STEPS && options.length > 0)) {
      if (altKey && key === "ArrowUp") this.close();
      else this.#move(altKey ? 0 : STEPS[key]!);
      return true;
    }
    if (key === "Escape" && !this.popup.hidden) {
      // A dialog around the form must not close with the list.
      event.stopPropagation();
      this.close();
      return true;
    }
    if (key === "Enter" && options.length > 0) {
      const isFree = this.searcher.isFree();
      const meant = active ?? (isFree ? undefined : this.#impliedOption);
      if (meant) this.#pick(meant);
      else if (isFree) this.close();
      return !!meant || !isFree;
    }
    if (key === "Tab" && active && !this.searcher.isMany) this.#pick(active);
    else if (CARET_KEYS.has(key)) {
      this.#list.moveTo(-1);
      this.#describe();
    }
    return false;
  }

  #move(step: number): void {
    const list = this.#list;
    if (list.options.length === 0) {
      this.#browse();
      if (list.active >= 0) return;
    }
    const count = list.options.length;
    if (count === 0 || step === 0) return;
    const target = (list.active < 0 && step < 0 ? count : list.active) + step;
    // Arrows go round, which is the short way to the end of a long list. Page keys stop there.
    list.moveTo(Math.abs(step) === 1 ? (target + count) % count : Math.max(0, Math.min(target, count - 1)));
    this.#describe();
  }
}
