import { splitPointer } from "../../json/pointer.js";
import { ensure, getOwn } from "../../json/value.js";
import { Computed, effect, STRUCTURE, untracked, type Stoppable } from "../../reactive/signals.js";
import { holds } from "../conditions/evaluate.js";
import { refineOptions } from "../conditions/options.js";
import { beside } from "../conditions/paths.js";
import type { ValueNode } from "../state/node.js";
import { makingOptions } from "../texts/quoting.js";
import type { Condition, XForm } from "../x-form.js";

/** Whether the keys of a `ui` pointer lead from the root to a node. `fits` judges a key that is not `*`. */
function leadsTo(keys: string[], node: ValueNode, fits: (key: string, node: ValueNode) => boolean): boolean {
  let step = node;
  for (let index = keys.length - 1; index >= 0; index--) {
    if (!step.parent || (keys[index] !== "*" && !fits(keys[index]!, step))) return false;
    step = step.parent;
  }
  return !step.parent;
}

const isKeyOf = (key: string, node: ValueNode) => key === `${node.key}`;

/** A row can be moved, and an entry renamed. */
const couldBeKeyOf = (key: string, node: ValueNode) => isKeyOf(key, node) || !node.schemas.binding.mentions.length;

/** Whether a node's settings can be other than those of its description. Most nodes' cannot. */
export function mayVary(node: ValueNode): boolean {
  const { model, parent, isRow, schemas } = node;
  const { settings, ui } = model.definition;
  for (const name in schemas.rules.description.settings) if (!settings[name]?.isFixed) return true;
  // The options of a list are for its items.
  if (isRow && parent!.schemas.varying) return true;
  for (const { keys } of ui) if (leadsTo(keys, node, couldBeKeyOf)) return true;
  return model.hasPrefill || model.features.some((feature) => feature.reaches?.(node));
}

export const parseUi = (ui: Record<string, XForm> = {}) =>
  Object.entries(ui).map(([pointer, settings]) => ({ pointer, keys: splitPointer(pointer), settings }));

/** The settings and options of a node that has conditions or functions, or is placed by a layout or by `ui`. */
export class VaryingSettings {
  /** The `x-form` of its subschemas and of the `ui` option. */
  readonly written = new Computed(() => this.#findWritten());
  /** The same, with what features and other settings lay over it. */
  readonly settings = new Computed(() => this.#findSettings());
  readonly options = new Computed(() => makingOptions(this.node, () => refineOptions(this.node)));
  readonly #verdicts = new WeakMap<object, Computed<boolean>>();
  /** The work of each setting that has some, and the value that it was started for. */
  #running: Map<string, { value: unknown; work: Stoppable | undefined }> | undefined;

  constructor(private readonly node: ValueNode) {}

  start(): void {
    const { node } = this;
    effect(STRUCTURE, () => {
      void this.written.value;
      // A layout that comes with new settings reaches members at any depth.
      untracked(() => node.forEach((below) => below !== node && below.schemas.recheck()));
      node.existingItems?.existingSample?.schemas.recheck();
    });
    effect(STRUCTURE, () => {
      const settings = this.settings.value;
      node.model.dataRules.watch(node);
      untracked(() => this.#keepRunning(settings));
    });
  }

  /** Each of its own conditions is worked out once, and again only when what it read changes. */
  holds(condition: Condition & object): boolean {
    return ensure(this.#verdicts, condition, () => new Computed(() => holds(condition, beside(this.node)))).value;
  }

  #findWritten(): XForm {
    const { node } = this;
    let { settings } = node.schemas.rules.description;
    for (const entry of node.model.definition.ui)
      if (leadsTo(entry.keys, node, isKeyOf)) settings = { ...settings, ...entry.settings };
    return settings;
  }

  #findSettings(): XForm {
    const { node } = this;
    const { features, definition } = node.model;
    let settings = this.written.value;
    const layOver = (more: XForm | undefined) => {
      if (more) settings = { ...settings, ...more };
    };
    for (const feature of features) layOver(feature.settingsFor?.(node, settings));
    for (const [name, { adjust }] of definition.settingsWith("adjust"))
      if (getOwn(settings, name)) layOver(adjust(node, settings));
    for (const [name, { widget }] of definition.settingsWith("widget"))
      if (getOwn(settings, name) && !settings.widget) layOver({ widget });
    if (node.model.isPrefilled(node)) layOver({ widget: "hidden" });
    return settings;
  }

  #keepRunning(settings: XForm): void {
    for (const [name, { run }] of this.node.model.definition.settingsWith("run")) {
      const value = getOwn<unknown>(settings, name);
      const running = this.#running?.get(name);
      if (value === running?.value) continue;
      running?.work?.stop();
      (this.#running ??= new Map()).set(name, { value, work: value ? run(this.node, value) : undefined });
    }
  }
}
