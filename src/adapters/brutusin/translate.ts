// From the original's mix of drafts to a schema that means the same to Formloom.
import { FormloomError } from "../../entries/index.js";
import { splitPointer } from "../../json/pointer.js";
import { isObject } from "../../json/value.js";
import type { WidgetField } from "../../library/types.js";
import { checkDepth, mapValues } from "../values.js";
import { blankObject, prepare } from "./data.js";
import { keywordsOf, saysRequired, startOf } from "./keywords.js";
import { dependencyIds, pathTo, patternText, type Place, type Step } from "./places.js";
import type { Source } from "./types.js";

const TYPES = ["string", "number", "integer", "boolean", "object", "array"];
/** Each use of a definition has ids of its own. Past this many places they share one, or the copies would never end. */
const MAX_PLACES = 5000;

/** A place whose schema the resolver supplies. */
export interface Dependent {
  place: Place;
  /** The places that were translated with it, which may share a call to the resolver. */
  peers: Place[];
  /** Where each of its dependencies is, as an `x-form` path. */
  paths: string[];
}

/** Where a schema stands. */
export type Position = Omit<Place, "source" | "children" | "dependsOn">;

/** The state of translating one schema or one answer. */
interface Pass {
  definitions: Source;
  /** The definitions that the walk is inside of, and all that it has met, by target. */
  open: Map<unknown, Place>;
  met: Map<unknown, Place>;
  dependents: [Place, Source][];
  /** Every other place, with its schema. */
  translated: [Place, Source][];
}

/** Translates the schemas of one rendering, and remembers where each part came from. */
export class Translator {
  readonly #places: Place[] = [];
  readonly #starting = new Set<string>();

  constructor(
    readonly root: Source,
    /** The original fills defaults only when it is given no data. */
    readonly usesDefaults: boolean,
    /** Returns the name of the function that resolves a place. */
    readonly register: (dependent: Dependent) => string,
  ) {}

  /** The place that a field was drawn from: its answer or branch, if it has one. */
  placeOf(field: WidgetField): Place | undefined {
    let place: Place | undefined;
    for (let layer = 0, index; typeof (index = field.keyword(`x-place-${layer}`)) === "number"; layer++)
      place = this.#places[index];
    return place;
  }

  /** Whether the control with this id holds a value before anyone touches it. */
  startsFilled(id: string): boolean {
    return this.#starting.has(id);
  }

  /** Translates the root schema, or a resolver's answer for the field at `position`. */
  translate(source: unknown, position: Position): { schema: Source; place: Place } {
    const pass: Pass = { definitions: {}, open: new Map(), met: new Map(), dependents: [], translated: [] };
    const [schema, place] = this.#visit(source, position, pass);
    for (const [one, own] of pass.translated.reverse()) this.#addDefault(one, own);
    const peers = pass.dependents.map(([one]) => one);
    for (const [one, form] of pass.dependents) {
      const paths = one.dependsOn!.map((id) => pathTo(one, id));
      Object.assign(form, { dependsOn: paths, resolve: this.register({ place: one, peers, paths }) });
    }
    return { schema: { ...schema, $defs: pass.definitions }, place };
  }

  /** Follows references. `target` is undefined if they lead nowhere. */
  #follow(given: unknown): { source: Source; target?: Source } {
    const seen = new Set<unknown>();
    let texts: Source = {};
    let target = isObject(given) ? given : { type: "any" };
    while (typeof target.$ref === "string") {
      if (seen.has(target)) throw new FormloomError(`the reference ${target.$ref} leads only to itself`);
      seen.add(target);
      texts = { ...pick(target, ["title", "description", "required"]), ...texts };
      const found =
        /^#(\/|$)/.test(target.$ref) && splitPointer(target.$ref.slice(1)).reduce<unknown>(member, this.root);
      if (!isObject(found)) return { source: target };
      target = found;
    }
    if (Array.isArray(target.required)) delete texts.required;
    return { source: { ...target, ...texts }, target };
  }

  #visit(given: unknown, position: Position, pass: Pass): [Source, Place] {
    const { source, target } = this.#follow(given);
    const place: Place = { ...position, source, children: [] };
    const form: Source = {};
    const schema: Source = { [`x-place-${place.layer}`]: this.#places.push(place) - 1, "x-form": form };
    if (!target || "dependsOn" in source) {
      place.dependsOn = dependencyIds(place);
      pass.dependents.push([place, form]);
      return [schema, place];
    }
    if (place.step === "property") schema.title = place.key;
    Object.assign(schema, keywordsOf(source));
    pass.translated.push([place, schema]);
    if (mayBeEmpty(place) && Array.isArray(schema.enum)) schema.enum = [...new Set([...schema.enum, null])];
    if (source.pattern) schema.pattern = patternText(source.pattern);

    const earlier = pass.open.get(target) ?? (this.#places.length > MAX_PLACES ? pass.met.get(target) : undefined);
    if (earlier) {
      place.children = earlier.children;
      return [Object.assign(schema, { $ref: `#/$defs/${this.#places.indexOf(earlier)}` }), place];
    }
    const index = this.#places.length - 1;
    checkDepth(pass.open.size, "#");
    pass.open.set(target, place);
    pass.met.set(target, place);
    const structure = this.#structure(place, form, pass);
    pass.open.delete(target);
    if (!place.children[0]) {
      pass.met.delete(target);
      return [Object.assign(schema, structure), place];
    }
    pass.definitions[index] = structure;
    return [Object.assign(schema, { $ref: `#/$defs/${index}` }), place];
  }

  /** Only once the walk is over, and members first, since an object starts with what they start with. */
  #addDefault(place: Place, schema: Source): void {
    const { source, isRequired, id, step, children } = place;
    const start = startOf(source, isRequired, this.usesDefaults);
    const startsFilled = (child: Place) =>
      child.step === "property" && child.parent === place && !child.dependsOn && this.startsFilled(child.id);
    if (start !== undefined) schema.default = prepare(start, place, this.usesDefaults) ?? start;
    // Formloom would leave out an optional object that its defaults do not complete.
    else if (step === "property" && children.some(startsFilled)) schema.default = blankObject(place, this.usesDefaults);
    if ("default" in schema) this.#starting.add(id);
    else this.#starting.delete(id);
  }

  /** The type and the subschemas of a place. */
  #structure(place: Place, form: Source, pass: Pass): Source {
    const { source, id } = place;
    const visit = (given: unknown, step: Step, suffix: string, key?: string, isListed?: boolean) => {
      const isRequired = isListed ?? this.#saysRequired(given);
      const layer = step === "branch" ? place.layer + 1 : 0;
      const [schema, child] = this.#visit(
        given,
        { id: id + suffix, parent: place, step, key, isRequired, layer },
        pass,
      );
      place.children.push(child);
      return schema;
    };
    // The original never minds a value that fits two branches.
    if (Array.isArray(source.oneOf)) {
      const branches = source.oneOf.map((branch, index) => visit(branch, "branch", `.${index}`, `${index}`));
      // A rule that always holds keeps the picker: branches that only list members would be shown all together.
      return { anyOf: branches.map((branch) => Object.assign(branch, { not: false })) };
    }

    const type = source.type ?? (source.properties ? "object" : undefined);
    // A named widget would take the place of the branch picker.
    const widget = (name: string) => place.step !== "branch" && (form.widget = name);
    if (type === "null") widget("hidden");
    else if (type === "array") widget("list");
    else if (type !== "object") widget("control");
    if (!TYPES.includes(type as string)) return {};
    if (place.step === "item" && place.isRequired && type === "string") form.required = true;

    const structure: Source = { type: mayBeEmpty(place) ? [type, "null"] : type };
    if (type === "array") structure.items = visit(source.items, "item", "[#]");
    if (type !== "object") return structure;

    const listed = Array.isArray(source.required) ? source.required : undefined;
    structure.properties = mapValues(source.properties ?? {}, (child, name) =>
      visit(child, "property", `.${name}`, name, listed?.includes(name)),
    );
    structure.required = place.children
      .filter((child) => child.isRequired && child.source.type !== "null")
      .map(({ key }) => key);
    if (source.patternProperties)
      structure.patternProperties = mapValues(source.patternProperties, (child, pattern) =>
        visit(child, "entry", `[${pattern}]`, pattern),
      );
    if (source.additionalProperties)
      structure.additionalProperties = visit(source.additionalProperties, "entry", "[*]");
    return structure;
  }

  #saysRequired(given: unknown): boolean {
    return (isObject(given) && saysRequired(given)) || saysRequired(this.#follow(given).source);
  }
}

/** An empty row is null, and so is a form of one blank boolean. That passes unless the value is required. */
const mayBeEmpty = ({ step, isRequired, source }: Place) =>
  !isRequired && (step === "item" || (!step && source.type === "boolean"));

const member = (holder: unknown, key: string): unknown =>
  holder && Object.hasOwn(holder, key) ? (holder as Source)[key] : undefined;

const pick = (source: Source, names: string[]): Source =>
  Object.fromEntries(names.flatMap((name) => (source[name] == null ? [] : [[name, source[name]]])));
