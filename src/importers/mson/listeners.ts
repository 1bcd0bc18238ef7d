// Follows each listener without running it, to find out what it would set and under which condition.
import { FormloomError } from "../../json/error.js";
import { fingerprint, isObject, isString, toList, toText, type Json } from "../../json/value.js";
import { expectDepth } from "../bounds.js";
import { allOf, anyOf, not, type Condition } from "../conditions.js";
import { spelt } from "../read.js";
import { Component, Unsupported, type Entry } from "./component.js";
import { fillTemplates, pathTo, templatesIn, wholeTemplate, type Scope } from "./scope.js";
import { where } from "./where.js";

/** A listener of the form, or of the field that `owner` names. */
export interface Listener extends Entry {
  owner?: string;
}

/** One property that a listener sets. */
export interface Change {
  /** Undefined for a property of the form. */
  field?: string;
  property: string;
  value: Json;
  when: Condition;
  /** The answers whose change sets the listener off. None if it runs when the form starts. */
  triggers: string[];
  place: string;
}

/** One way through a list of actions. */
interface Branch {
  when: Condition;
  /** What `{{arguments}}` stands for. */
  input: Json;
}

interface Run {
  triggers: string[];
  /** The listeners that are under way, innermost last. */
  stack: Listener[];
  /** How many lists of actions are under way. */
  depth: number;
}

const MAX_BRANCHES = 200;
const STARTS = /^(create|didCreate|load|didLoad|mount)$/;
/** Formloom keeps errors current by itself. */
const NEEDLESS = /^(clearErrs|touched|dirty|pristine)$/;
const PUSHED = /^(required|disabled|editable|hidden)$/;

/** A path of a field's listener, as the form would write it. */
function fromForm(path: string, { owner }: Listener): string {
  if (owner === undefined || /^(arguments|globals)\b/.test(path)) return path;
  return path.startsWith("parent.") ? path.slice("parent.".length) : `fields.${owner}.${path}`;
}

const eventsOf = (listener: Listener) => toList(listener.source.event).map((event) => fromForm(spelt(event), listener));

/** Fills in `{{arguments}}`, and makes the other templates start at the form. */
function bind(value: Json, input: Json, listener: Listener): Json {
  if (Array.isArray(value)) return value.map((item) => bind(item, input, listener));
  if (isObject(value))
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, bind(inner, input, listener)]));
  if (!isString(value)) return value;
  if (value === "{{arguments}}") return input;
  return fillTemplates(value, (path) =>
    path === "arguments" ? toText(input) : `{{${locate(path, input, listener) ?? path}}}`,
  );
}

/** A path from the form. Undefined if it leads into an argument that is a fixed value. */
function locate(path: string, input: Json, listener: Listener): string | undefined {
  if (!/^arguments(\.|$)/.test(path)) return fromForm(path, listener);
  const source = wholeTemplate(input);
  return source && source + path.slice("arguments".length);
}

/** Joins the branches that differ in nothing but their condition, so that their number stays small. */
function join(branches: Branch[], before: Branch): Branch[] {
  const byInput = new Map<string, Branch[]>();
  for (const branch of branches.filter(({ when }) => when !== false)) {
    const key = fingerprint(branch.input);
    if (!byInput.get(key)?.push(branch)) byInput.set(key, [branch]);
  }
  return [...byInput.values()].map((alike) => ({
    input: alike[0]!.input,
    when: byInput.size > 1 ? anyOf(alike.map(({ when }) => when)) : before.when,
  }));
}

class Tracer {
  readonly changes: Change[] = [];
  readonly reached = new Set<Listener>();
  readonly #hearers = new Map<string, Set<Listener>>();

  constructor(
    listeners: Listener[],
    private readonly scope: Scope,
  ) {
    for (const listener of listeners)
      for (const event of eventsOf(listener))
        this.#hearers.set(event, (this.#hearers.get(event) ?? new Set<Listener>()).add(listener));
  }

  enter(listener: Listener, branch: Branch, run: Run): void {
    if (run.stack.includes(listener)) throw new Unsupported("its event sets itself off again");
    this.reached.add(listener);
    this.#act(listener, branch, { ...run, stack: [...run.stack, listener] });
  }

  #actAll(actions: Entry[], start: Branch, outer: Run): Branch[] {
    const run = { ...outer, depth: outer.depth + 1 };
    let branches = [start];
    for (const action of actions) {
      if (branches.length > MAX_BRANCHES)
        throw new FormloomError(`can be reached with more than ${MAX_BRANCHES} different arguments`, action.place);
      // Each is joined by itself first, or an `if` that changes no argument would still double its condition.
      branches = join(
        branches.flatMap((branch) => join(this.#act(action, branch, run), branch)),
        start,
      );
    }
    return branches;
  }

  #act({ source, place }: Entry, branch: Branch, run: Run): Branch[] {
    const { output } = this.scope.form;
    expectDepth(run.depth, place);
    output.actions.spend(1, place);
    const copies = 1 + templatesIn([source.if ?? null, source.value ?? null]).length;
    output.characters.spend(JSON.stringify(branch.when).length + toText(branch.input).length * copies, place);
    const action = new Component(source, place, output);
    const listener = run.stack.at(-1)!;
    const resolve = (path: string) => {
      // Templates have been bound already, and so start at the form.
      const located = templatesIn(query).includes(path) ? path : locate(path, branch.input, listener);
      return located === undefined ? { constant: branch.input } : this.scope.need(located);
    };
    const query = bind(action.get("if") ?? {}, branch.input, listener);
    const follow = () => {
      const test = where(query, resolve);
      const [yes, no] = [test, not(test)].map((one) => ({ ...branch, when: allOf(branch.when, one) }));
      return [
        ...(yes!.when === false ? [] : this.#perform(action, yes!, run)),
        ...(no!.when === false ? [] : this.#actAll(action.entries("else"), no!, run)),
      ];
    };
    return output.attempt(place, "This action", follow) ?? [branch];
  }

  #perform(action: Component, branch: Branch, run: Run): Branch[] {
    const listener = run.stack.at(-1)!;
    if (action.source === listener.source || action.kind === "Action")
      return this.#actAll(action.entries("actions"), branch, run);
    const value = "value" in action.source ? bind(action.source.value!, branch.input, listener) : branch.input;
    if (action.kind === "Emit") {
      const event = fromForm(spelt(action.source.event), listener);
      const hearers = this.#hearers.get(event);
      if (!hearers) throw new Unsupported(`no listener of the form hears "${event}"`);
      for (const hearer of hearers) this.enter(hearer, { ...branch, input: value }, run);
      return [branch];
    }
    if (action.kind !== "Set") throw new Unsupported(`${action.kind} is a job for the application`);
    if (!action.name) return [{ ...branch, input: value }];
    const pairs = action.name === "component" && isObject(value) ? value : { [action.name]: value };
    for (const [path, one] of Object.entries(pairs))
      action.output.attempt(action.place, `Setting "${path}"`, () =>
        this.#set(fromForm(path, listener), {
          value: one,
          when: branch.when,
          triggers: run.triggers,
          place: action.place,
        }),
      );
    return [branch];
  }

  #set(path: string, change: Omit<Change, "property">): void {
    const { value } = change;
    const [first = "", name, ...rest] = path.split(".");
    const add = (field: string, property: string, one = value) => {
      if (!this.scope.fields.has(field)) throw new Unsupported(`there is no field "${field}"`);
      if (/"\$\w+":/.test(JSON.stringify(one))) throw new Unsupported("aggregation expressions have no equivalent");
      if (!NEEDLESS.test(property)) this.changes.push({ ...change, field, property, value: one });
    };
    if (first === "fields" && name !== undefined && rest.length === 1) add(name, rest[0]!);
    else if (first === "value" && name !== undefined && !rest.length) add(name, "value");
    else if (path === "value" && isObject(value)) for (const key of Object.keys(value)) add(key, "value", value[key]);
    else if (path === "fields")
      for (const field of toList(value).filter(isObject)) add(spelt(field.name), "definition", field);
    else if (PUSHED.test(path)) for (const field of this.scope.fields.keys()) add(field, path);
    else if (path === "disableSubmit") this.changes.push({ ...change, property: path });
    else if (!NEEDLESS.test(path)) throw new Unsupported("only a property of one of the form's own fields can be set");
  }
}

/** What the listeners set when the form starts, and then what they set when an answer changes. */
export function traceListeners(listeners: Listener[], scope: Scope): Change[] {
  const tracer = new Tracer(listeners, scope);
  for (const listener of listeners)
    if (toList(listener.source.event).some((event) => STARTS.test(spelt(event))))
      tracer.enter(listener, { when: true, input: null }, { triggers: [], stack: [], depth: 0 });
  for (const listener of listeners)
    for (const event of eventsOf(listener)) {
      const name = /^fields\.([^.]+)\.value$/.exec(event)?.[1];
      const names = event === "value" ? [...scope.fields.keys()] : toList(name).filter((one) => scope.fields.has(one));
      if (names[0])
        tracer.enter(
          listener,
          { when: true, input: `{{${event}}}` },
          { triggers: names.map(pathTo), stack: [], depth: 0 },
        );
    }
  for (const listener of listeners.filter((one) => !tracer.reached.has(one)))
    scope.form.output.warn(
      listener.place,
      `The listener for "${eventsOf(listener).join('", "')}" is left out: do its work in form.on("action") or form.on("submit")`,
    );
  return tracer.changes;
}
