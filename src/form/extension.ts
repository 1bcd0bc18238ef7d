// How optional parts join the headless form: tables that merge by name, and the hooks of a feature.
import type { Json, JsonObject } from "../json/value.js";
import type { Stoppable } from "../reactive/signals.js";
import type { Fault } from "../schema/schema.js";
import type { Messages } from "../text/wording.js";
import type { Checker } from "./conditions/checker.js";
import type { Context } from "./conditions/paths.js";
import type { Layout, LayoutPart } from "./layout-api.js";
import type { Model } from "./model.js";
import type { ValueNode } from "./state/node.js";
import type { XForm } from "./x-form.js";

/** What the form needs to know of a widget, whoever draws it. */
export interface WidgetTraits {
  /** The English texts that it passes to `say`, by key. A locale or `options.messages` can replace each. */
  texts?: Messages;
  /** It draws its children, each in a frame of its own, and its label is the legend above them. */
  isGroup?: boolean;
  /** The field keeps its value, and nothing of it is shown. */
  isHidden?: boolean;
  /** Its items have no frames of their own, so their errors are shown as the field's. */
  showsItemErrors?: boolean;
  /**
   * It draws its children, among them the rows that `minItems` still asks for, which are not in the data until they
   * are filled.
   */
  showsMissingRows?: boolean;
  /** It draws its rows in a read-only form too, where a plain list would otherwise stand in. */
  drawsReadOnly?: boolean;
  /** A blank such as `false`, `[]` or `{}` would be no answer, so none is filled in for a required field. */
  needsAnswer?: boolean;
  /** Its control cannot be emptied, so the frame offers Clear. */
  hasNoEmptyState?: boolean;
  /** What is typed into it is a number, whatever type a `transform` then stores. */
  readsNumbers?: boolean;
  /** Spaces around what is typed into it are no part of the value, whatever the format. */
  trimsText?: boolean;
  /** Its value is never written out, as in a summary or a read-only form. */
  isSecret?: boolean;
}

/** What the form needs to know of a type of layout node, whoever draws it. */
export interface LayoutNodeTraits {
  /**
   * What it takes besides `type`, `show` and `class`. Names that built-in nodes use mean the same here: `items` are
   * nodes, `title` is a text, and `disabled` is a condition, which any type that has `items` takes.
   */
  settings?: readonly string[];
  /** Throws if the node is wrong in some further way. `place` says where it was written. */
  check?(node: JsonObject, place: string): void;
  /** The English texts that it passes to `say`, by key. */
  texts?: Messages;
  /** It is something to read or to press, so its step is not passed over for having no question left. */
  isContent?: boolean;
}

/** Turns a stored value into the one that its widget shows, and back. */
export interface Converter {
  toShown(stored: Json): unknown;
  toStored(shown: Json): unknown;
}

/** A keyword of `x-form`. Each function but `check` is called only for a node that has the setting. */
export interface Setting {
  /** Throws if the value is wrong. */
  check?(value: Json, place: string, checker: Checker): void;
  /** Nothing has to watch the data for it, so nodes that have it can share their settings. */
  isFixed?: boolean;
  /** A field that has it may have to wait for the host. */
  mayWait?: boolean;
  /** The widget for a field that names none. */
  widget?: string;
  /** Further settings, to lay over those so far. */
  adjust?(node: ValueNode, settings: XForm): XForm | undefined;
  /** Starts work that goes on for as long as the setting has this value. */
  run?(node: ValueNode, value: unknown): Stoppable | undefined;
  /** The value for a new node, in place of its `default`. */
  startValue?(node: ValueNode): Json | undefined;
  converter?(node: ValueNode): Converter;
}

/** An object's layout, for the model and for a renderer. */
export interface Arrangement extends Layout {
  /** The nodes below the object, in the order that they are shown. */
  readonly nodes: readonly ValueNode[];
}

/** An optional part that has state, which it keeps in this object. Each model makes its own. */
export interface Feature {
  /** Called for each new node. */
  adopt?(node: ValueNode): void;
  /** Whether `settingsFor` may have something for a node. One feature's yes is enough. */
  reaches?(node: ValueNode): boolean;
  /** Settings to lay over those so far. Each feature's go over those of the one before. */
  settingsFor?(node: ValueNode, settings: XForm): XForm | undefined;
  /** The layout of an object. The first answer counts. */
  arrange?(node: ValueNode): Arrangement | undefined;
  /** The part of a layout that puts a node on the page. The first answer counts. */
  placementOf?(node: ValueNode): LayoutPart | undefined;
  /** The text for a placeholder that is more than a path. The first answer counts. */
  placeholder?(inner: string, context: Context): string | undefined;
  /** Whether there is nothing to ask at a node. One feature's yes is enough. */
  isPrefilled?(node: ValueNode): boolean;
  /** Whether a blank must not stand in for an answer. One feature's yes is enough. */
  needsAnswer?(node: ValueNode): boolean;
  /** Whether a value would be valid at a node, if it can tell. The first answer counts, and overrules the schema. */
  accepts?(node: ValueNode, value: Json): boolean | undefined;
  /** A node's faults, from those so far. Each feature gets those of the one before. */
  judge?(node: ValueNode, faults: Fault[]): Fault[];
  /** Called whenever the data rules have nothing left to do. True if it has done something that they should see. */
  catchUp?(): boolean;
  /** Called before errors are reported, so that it can drop an answer that may be out of date. */
  willValidate?(): void;
  /** Called each time that whatever shows the form has been brought up to date. */
  didUpdate?(): void;
}

export type StartFeature = (model: Model) => Feature;

/** The tables of the headless form. A later extension's entry replaces an earlier one's of the same name. */
export interface Tables {
  widgets?: Record<string, WidgetTraits>;
  layoutNodes?: Record<string, LayoutNodeTraits>;
  /** Tests for the keyword `format`. */
  formats?: Record<string, (text: string) => boolean>;
  /** Texts, by language and then by key. */
  messages?: Record<string, Messages>;
  settings?: Record<string, Setting>;
  features?: Record<string, StartFeature>;
}
