// The places in Formloom's page where the app's own components go. A framework fills each through a portal.
import type { BuiltInExtension } from "../../dom/extension.js";
import type { Page } from "../../dom/page.js";
import { widgets as standardWidgets } from "../../entries/index.js";
import type { Field, FormOptions, WidgetView } from "../../library/types.js";
import { focusedElement } from "./correct.js";
import { isCheckbox, TEXT_LIKE } from "./input.js";

/** A framework's components by pointer, by widget name, or under "input" for every one-line box. */
export type ComponentTable = Record<string, object | undefined>;

export interface Slot {
  /** Outlasts a new schema, and so does the component. */
  readonly key: number;
  readonly element: HTMLElement;
  /** Its component's key in the table. */
  readonly name: string;
  readonly field: Field;
  readonly id: string;
  readonly isFramed: boolean;
  /** Holds the control's place, and takes focus for it, until the framework has drawn it. */
  readonly standIn: HTMLElement;
}

const drawsCaption = (component: object | undefined): boolean =>
  !!(component as { drawsCaption?: boolean } | undefined)?.drawsCaption;

function matches(pattern: string, path: string): boolean {
  const [wanted, keys] = [pattern.split("/"), path.split("/")];
  return wanted.length === keys.length && wanted.every((key, index) => key === "*" || key === keys[index]);
}

/** Call it once the component is in the slot. */
export function handOver({ element, standIn, id }: Slot): void {
  if (!standIn.parentNode) return;
  const others = (selector: string) =>
    [...element.querySelectorAll<HTMLElement>(selector)].filter((one) => one !== standIn);
  for (const control of [...others(`[id="${id}"]`), ...others("input, select, textarea, button, [tabindex]")])
    if (focusedElement() === standIn) control.focus();
  standIn.remove();
}

export class Slots {
  /** Counts the changes to `all`. */
  version = 0;
  readonly all = new Map<number, Slot>();
  /** The page that was drawn last. */
  page: Page | undefined;
  #components: ComponentTable = {};
  #shape = "[]";
  #lastKey = 0;
  /** While the form is drawn anew, the slots of the page before, by path. */
  #inherited = new Map<string, Slot>();
  readonly #listeners = new Set<() => void>();

  readonly #extension: BuiltInExtension = {
    page: (page) => {
      this.page = page;
      return { widgetFor: (field) => this.#widgetFor(field, page) };
    },
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  /** Returns whether the page has to be drawn again, which another component in the same place does not need. */
  assign(components: ComponentTable = {}): boolean {
    const entries = Object.entries(components).filter(([, component]) => component);
    const before = this.#shape;
    this.#components = Object.fromEntries(entries);
    this.#shape = JSON.stringify(entries.map(([name, component]) => [name, drawsCaption(component)]));
    return this.#shape !== before;
  }

  readonly addOptions = (options: FormOptions): FormOptions => {
    // A schema may name a widget that only a component stands for.
    const names = Object.keys(this.#components).filter((name) => !name.startsWith("/") && !(name in standardWidgets));
    const widgets = Object.fromEntries(names.map((name) => [name, standardWidgets.text!.bind(undefined)]));
    return { ...options, extensions: [{ widgets }, ...(options.extensions ?? []), this.#extension] };
  };

  /** Moves the components, with their state and focus, to the page that `work` draws. */
  across(work: () => void): void {
    const focused = focusedElement();
    const slots = [...this.all.values()];
    const hadFocus = slots.some(({ element }) => element.contains(focused ?? null));
    this.#inherited = new Map(slots.map((slot) => [slot.field.path, slot]));
    try {
      work();
    } finally {
      this.#inherited.clear();
    }
    if (hadFocus && focused!.isConnected) focused!.focus({ preventScroll: true });
  }

  #nameFor({ path, widget }: Field): string | undefined {
    const components = this.#components;
    const pattern = Object.keys(components).find((name) => name.includes("*") && matches(name, path));
    return [path, pattern, widget, TEXT_LIKE.includes(widget) ? "input" : undefined].find(
      (name) => name && Object.hasOwn(components, name),
    );
  }

  #widgetFor(field: Field, page: Page): (() => WidgetView) | undefined {
    const name = this.#nameFor(field);
    return name === undefined ? undefined : () => this.#draw(field, page, name);
  }

  #draw(field: Field, page: Page, name: string): WidgetView {
    const old = this.#inherited.get(field.path);
    const kept = old?.name === name && !old.standIn.parentNode ? old : undefined;
    this.#inherited.delete(field.path);
    const standIn = page.element("input", "unseen");
    const element = kept?.element ?? page.element("div", "", {}, standIn);
    const isFramed = !drawsCaption(this.#components[name]);
    const key = kept?.key ?? ++this.#lastKey;
    const slot = { key, element, name, field, id: page.handle(field).id, isFramed, standIn };
    this.all.set(key, slot);
    this.#announce();
    const offPage = () => page.element("div");
    return {
      element,
      control: standIn,
      isLabelAfter: isCheckbox(field),
      places: isFramed ? undefined : { label: offPage(), hint: offPage(), error: offPage() },
      destroy: () => {
        if (this.all.get(key) === slot && this.all.delete(key)) this.#announce();
      },
    };
  }

  #announce(): void {
    this.version++;
    for (const listener of this.#listeners) listener();
  }
}
