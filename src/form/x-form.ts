// The `x-form` keyword. `specifications/` says the same in JSON Schema.
import type { DateUnit } from "../json/today.js";
import type { Json } from "../json/value.js";

/**
 * A place in the data. "/a/b" starts at the root, "b" beside the field, "../b" one level further up, and "./b" inside
 * the field. `*` stands for every item or member.
 */
export type Path = string;

/** A literal, the value at another path, or the ISO date that is so many units after today. Default unit: days. */
export type Operand = null | boolean | number | string | Json[] | { path: Path } | { today: number; unit?: DateUnit };

/** Tests the value at `path`, or the field's own. Every operator given must hold. A missing value fails all but `present`. */
export interface Comparison {
  path?: Path;
  equals?: Operand;
  /** Is one of a list. */
  in?: Operand;
  /** Is a list with this item, or text with this part. */
  contains?: Operand;
  startsWith?: Operand;
  endsWith?: Operand;
  /** A regular expression. */
  matches?: string;
  /** Order compares two numbers or two strings, and so also two ISO dates. */
  greaterThan?: Operand;
  lessThan?: Operand;
  atLeast?: Operand;
  atMost?: Operand;
  present?: boolean;
  /** Reads text such as "3.50" as a number, in the value and in the operands. */
  numeric?: boolean;
  /** Is valid against this JSON Schema. */
  schema?: boolean | object;
}

export type Condition =
  | boolean
  | Comparison
  | { all: readonly Condition[] }
  /** At least `count` hold. Default: 1. */
  | { any: readonly Condition[]; count?: number }
  | { exactly: readonly Condition[]; count?: number }
  | { not: Condition };

/** Words with `{{path}}` placeholders: one string, one per language tag, or parts that are joined. */
export type Text = string | { readonly [language: string]: Text } | readonly (Text | ConditionalText)[];

export interface ConditionalText {
  when: Condition;
  text: Text;
}

/** One value that a person can choose, as a schema gives it. */
export interface OptionSetting {
  value: Json;
  label?: Text;
  hint?: Text;
  show?: Condition;
  disabled?: Condition;
}

/** The same, as a widget gets it. */
export interface Option {
  value: Json;
  label: string;
  hint?: string;
  disabled?: boolean;
}

/** An error that the field has whenever the condition holds. */
export interface Rule {
  when: Condition;
  message: Text;
}

/** Options that come from elsewhere in the data. */
export interface DataOptions {
  /** The list to take them from, or with `*` its items. */
  path: Path;
  /** Paths inside an item. By default the item is its own value and label. */
  value?: Path;
  label?: Path;
  /** Which items count. A `path` in it starts inside the item, and an operand's path beside the field. */
  where?: Condition;
}

/** A width in characters, or as a share of the line. */
export type Width =
  2 | 3 | 4 | 5 | 10 | 20 | 30 | "quarter" | "third" | "half" | "two-thirds" | "three-quarters" | "full";

/** How a value is asked for. A string that names a function refers to `options.functions`. */
export interface XForm {
  widget?: string;
  /** Settings that only the widget reads. */
  props?: { readonly [name: string]: unknown };
  /** Takes the place of `title`. */
  label?: Text;
  /** Takes the place of `description`. Markdown. */
  hint?: Text;
  /** A second text, for those whom the hint leaves unsure. Markdown. */
  help?: Text;
  /** Whether `help` stands below the control, or opens on request. Default: "below". */
  helpDisplay?: "below" | "request";
  placeholder?: Text;
  /** The first shown field that has this gets focus when the form is rendered. */
  autofocus?: boolean;
  width?: Width;
  class?: string;
  autocomplete?: string;
  /** The values to choose from. Beside `enum`, they label and filter its values. On a list, they are for its items. */
  options?: readonly (OptionSetting | string | number)[];
  /** The order of the options: by their labels, or these values first. A "*" among them stands for all the others. */
  optionOrder?: "label" | readonly Json[];
  /** Values to offer in a text box, which also takes others. */
  suggestions?: readonly Json[];
  /** Error messages by keyword. "required.summary" and the like are for the error summary alone. */
  messages?: { readonly [keyword: string]: Text };
  show?: Condition;
  disabled?: Condition;
  required?: Condition;
  rules?: readonly Rule[];
  /** On an object: how its members are arranged. Those that it leaves out follow it. */
  layout?: LayoutNode | readonly LayoutNode[];
  /** Leaves the label to screen readers. */
  hideLabel?: boolean;
  /** What a `summary` calls it, in place of its label. */
  summaryLabel?: Text;
  /** Takes the place of "(optional)" after its label. */
  optionalText?: Text;
  /** On a list: the caption of the button that adds a row. */
  addLabel?: Text;
  /** On a list: the caption of the button that removes a row. `{number}` is the row's number. */
  removeLabel?: Text;
  /** On a list: what names a row. Its paths start inside the row. By default, a member such as its name or id. */
  rowTitle?: Text;
  /** On a list or a map: false takes away the way to add a row or an entry. */
  addable?: boolean;
  /** On a list or a map: false takes away the way to remove one. */
  removable?: boolean;
  /** On a list: false takes away the ways to reorder its rows. */
  movable?: boolean;
  /** On a list: whether a row has a button that copies it. */
  duplicable?: boolean;
  /** On a list of objects: keys in which no two rows may all agree. A missing member counts as its default. */
  uniqueBy?: readonly string[];

  /** The shape of typed text: 9 is a digit, a a letter, * any character, and a backslash escapes. */
  mask?: string;
  /** Options from the data, or from a function that may be async. */
  optionsFrom?: DataOptions | string;
  /** Fills a new value: "uuid", "id", "timestamp", "now", "today", or a function. */
  generate?: string;
  /** A function whose result is the value. */
  compute?: string;
  /** A function whose result is laid over these settings. */
  computeSettings?: string;
  /** Functions that turn the stored value into the widget's, and back. */
  transform?: { from: string; to: string };
  /** A function, which may be async, that returns an error message or nothing. */
  check?: string;
  /** A function, which may be async, that is called after each edit of the value, and may return values to set, by path. */
  effect?: string;
  /** A function, which may be async, that returns a further schema for this field, or null to hide it. */
  resolve?: string;
  /** The values that `resolve` is asked again for. */
  dependsOn?: readonly Path[];
}

/** Puts a member on the page. The other settings replace the field's own while this reference is the one in view. */
export interface FieldNode extends Omit<XForm, "layout"> {
  /** A path down from the object that has the layout. */
  field: Path;
  /** What to show under an option while it is chosen, by the option's value as text. */
  reveal?: { readonly [value: string]: readonly LayoutNode[] };
}

interface Node {
  show?: Condition;
  class?: string;
}

interface Container extends Node {
  items: readonly LayoutNode[];
  /** While this holds, every field inside it is disabled. */
  disabled?: Condition;
}

export interface SectionNode extends Container {
  type: "section";
  title?: Text;
  hint?: Text;
}

export interface ColumnsNode extends Container {
  type: "columns";
  /** Each item's share of twelve. They wrap when a line is full. Default: equal columns. */
  spans?: readonly number[];
}

/** Each item is a tab, named by its title or its field's label. */
export interface TabsNode extends Container {
  type: "tabs";
}

export interface FoldNode extends Container {
  type: "fold";
  title: Text;
  open?: boolean;
}

export interface ContentNode extends Node {
  type: "content";
  /** Markdown. */
  text: Text;
  /** Sets it apart from ordinary text. In a banner, bold words at the start are a tag. */
  look?: "lede" | "inset" | "warning" | "panel" | "masthead" | "banner" | "footer";
}

/** One question whose checkboxes are separate members. A ticked one stores its first option's value, or else true. */
export interface CheckboxesNode extends Container {
  type: "checkboxes";
  title?: Text;
  hint?: Text;
  /** What a `summary` calls it, in place of its title. */
  summaryLabel?: Text;
  /** While this holds, at least one must be ticked. */
  required?: Condition;
  /** Error messages: "required", and "required.summary". */
  messages?: { readonly [keyword: string]: Text };
}

/** Fires the form's `action` event with its name. */
export interface ButtonNode extends Node {
  type: "button";
  name: string;
  label: Text;
  /** Makes it a link: http, https, mailto, tel or relative. */
  href?: Text;
  /** It submits the form, and fires `action` only if the data is valid. */
  submit?: boolean;
  disabled?: Condition;
}

/** The pages of a form. It belongs in the root's layout. */
export interface StepsNode extends Container {
  type: "steps";
  items: readonly StepNode[];
  /** Whether to say "Step 2 of 5". Default: true. */
  progress?: boolean;
  /** Whether each page lists the steps, which a person can then take in any order. */
  links?: boolean;
}

export interface StepNode extends Container {
  type: "step";
  id: string;
  title?: Text;
  /** A line above the title. */
  caption?: Text;
  /** The caption of its button. */
  button?: Text;
  /** Jumps ahead: the first entry whose condition holds names the next step. */
  next?: readonly { step: string; when?: Condition }[];
  /** Its button submits the form. Default: only on the last step, unless that is an end. */
  submit?: Condition;
  /** What goes below its button. */
  after?: readonly LayoutNode[];
  /** Puts the title in a panel, with this Markdown below it. */
  panel?: Text;
  /** The heading of its answers in a `summary`, in place of its caption or title. */
  summaryTitle?: Text;
  /** It is off the route: a link to `#id` opens it, and Back leaves it. */
  aside?: boolean;
  /** The journey ends here, with no button: an exit, or the confirmation after a submit. */
  end?: boolean;
}

/** Lists the answers so far, each with a link to change it. */
export interface SummaryNode extends Node {
  type: "summary";
}

/** A string is short for `{ field }`. */
export type LayoutNode =
  | Path
  | FieldNode
  | SectionNode
  | ColumnsNode
  | TabsNode
  | FoldNode
  | ContentNode
  | CheckboxesNode
  | StepsNode
  | StepNode
  | SummaryNode
  | ButtonNode;
