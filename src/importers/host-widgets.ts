// A host's own widgets, by the names that its definitions use.
import { FormloomError } from "../json/error.js";
import { getOwn, isObject, isString } from "../json/value.js";
import type { FormOptions } from "../library/types.js";
import type { Output } from "./output.js";

export interface WidgetHost {
  /**
   * Formloom widgets, by the name that the definition uses for each. A list of names is for controls that reach the form
   * another way, such as React `components`.
   */
  widgets?: FormOptions["widgets"] | readonly string[];
}

type Widgets = NonNullable<FormOptions["widgets"]>;

export class HostWidgets {
  readonly #given: Widgets;
  readonly #named: readonly unknown[];
  readonly #used = new Map<string, Widgets[string]>();

  constructor(
    host: WidgetHost | null | undefined,
    private readonly output: Output,
  ) {
    if (!isObject(host ?? {})) throw new FormloomError("must be an object", "host");
    const widgets = host?.widgets ?? {};
    const isList = Array.isArray(widgets) && widgets.every(isString);
    this.#named = isList ? widgets : [];
    this.#given = isList ? {} : (widgets as Widgets);
    if (!isObject(this.#given as unknown))
      throw new FormloomError("must be an object of widgets by name, or a list of names", "host.widgets");
    for (const [name, widget] of Object.entries(this.#given))
      if (typeof widget !== "function")
        throw new FormloomError("must be a widget, which is a function", `host.widgets.${name}`);
  }

  /** What `x-form.widget` calls the host's widget of this name, if it has one. Ask before looking among the built-ins. */
  find(name: string): string | undefined {
    if (this.#named.includes(name)) return name;
    const widget = getOwn<Widgets[string]>(this.#given, name);
    if (!widget) return;
    this.#used.set(name, widget);
    return name;
  }

  /** The same for a name that no built-in answers to, with a warning if the host has none either. */
  choose(name: string, place: string): string | undefined {
    const found = this.find(name);
    if (!found)
      this.output.warn(place, `The widget "${name}" is not in host.widgets, so a built-in one takes its place.`);
    return found;
  }

  /** The form's options for the widgets that were found. */
  get options(): Pick<FormOptions, "widgets"> {
    return this.#used.size ? { widgets: Object.fromEntries(this.#used) } : {};
  }
}
