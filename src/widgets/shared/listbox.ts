import { setAttribute } from "../../dom/attributes.js";
import type { Option, WidgetField } from "../../dom/widget.js";
import { toText } from "../../json/value.js";

/** How many options are on the page at once. */
const WINDOW = 60;

/** A list of any length that draws only the options near the one in view. */
export class Listbox {
  readonly element: HTMLElement;
  #options: readonly Option[] = [];
  #start = 0;
  #active = -1;

  constructor(
    private readonly field: WidgetField,
    private readonly isChosen: (option: Option) => boolean,
    private readonly onPick: (option: Option) => void,
  ) {
    const attributes = { id: `${field.id}-list`, role: "listbox", "aria-labelledby": `${field.id}-label` };
    // Browsers would make a list that scrolls a tab stop.
    this.element = field.element("div", "listbox", { ...attributes, tabindex: -1 });
    this.element.onscroll = () => this.#followScroll();
  }

  get options(): readonly Option[] {
    return this.#options;
  }

  /** The index of the option that the keyboard is on, or -1. */
  get active(): number {
    return this.#active;
  }

  get activeId(): string | undefined {
    return this.#nodeAt(this.#active)?.id;
  }

  show(options: readonly Option[], active: number): void {
    this.#options = options;
    this.#active = -1;
    this.#drawAround(active);
    this.element.scrollTop = 0;
    this.moveTo(active);
  }

  moveTo(index: number): void {
    this.#nodeAt(this.#active)?.removeAttribute("data-active");
    this.#active = index;
    if (index < 0) return;
    if (!this.#nodeAt(index)) this.#drawAround(index);
    const node = this.#nodeAt(index)!;
    setAttribute(node, "data-active", true);
    node.scrollIntoView({ block: "nearest" });
  }

  #nodeAt(index: number): HTMLElement | undefined {
    return this.element.children[index - this.#start] as HTMLElement | undefined;
  }

  #startAround(index: number): number {
    return Math.max(0, Math.min(index - WINDOW / 2, this.#options.length - WINDOW));
  }

  #drawAround(index: number): void {
    const start = this.#startAround(index);
    this.#start = start;
    const drawn = this.#options.slice(start, start + WINDOW).map((option, at) => this.#draw(option, start + at));
    this.element.replaceChildren(...drawn);
  }

  #draw(option: Option, index: number): HTMLElement {
    const { element, id, say } = this.field;
    const node = element(
      "div",
      "listbox-option",
      {
        id: `${id}-option-${index}`,
        role: "option",
        "data-value": toText(option.value),
        "data-active": index === this.#active,
        "aria-selected": `${this.isChosen(option)}`,
        "aria-disabled": option.disabled && "true",
        // A screen reader would otherwise count only the options that are drawn.
        "aria-posinset": index + 1,
        "aria-setsize": this.#options.length,
      },
      option.label || say("empty"),
      option.hint && element("div", "hint", {}, option.hint),
    );
    node.onclick = () => this.onPick(option);
    return node;
  }

  /** Slides the window when scrolling nears either end of it, without moving what is in view. */
  #followScroll(): void {
    const { element } = this;
    const { scrollTop, scrollHeight, clientHeight } = element;
    if (scrollTop > clientHeight && scrollHeight - scrollTop > 2 * clientHeight) return;
    const top = [...element.children].findIndex((node) => (node as HTMLElement).offsetTop >= scrollTop);
    const anchor = this.#start + top;
    if (top < 0 || this.#startAround(anchor) === this.#start) return;
    const gap = this.#nodeAt(anchor)!.offsetTop - scrollTop;
    this.#drawAround(anchor);
    element.scrollTop = this.#nodeAt(anchor)!.offsetTop - gap;
  }
}
