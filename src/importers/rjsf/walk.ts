// Follows a schema and its uiSchema down together.
import { appendKey } from "../../json/pointer.js";
import { ensure, getOwn, isObject, type JsonObject } from "../../json/value.js";
import { expectDepth } from "../bounds.js";
import { stringIn } from "../read.js";
import { partsOf } from "../settings.js";
import { HOLD_DEFINITIONS, subschemasOf } from "../subschemas.js";
import { startForDefaults } from "./defaults.js";
import { dressField } from "./field.js";
import { applyGrid } from "./grid.js";
import type { Job, Site } from "./job.js";
import { siteOf, valuesOf } from "./site.js";
import { convertDescription, describeRow } from "./texts.js";
import { Ui, type Layer } from "./ui.js";

const SAME_VALUE = ["allOf", "then", "else", "dependencies", "dependentSchemas"];

export class Walk {
  /** Each definition as it was written, by its place, to copy from once the walk has changed it. */
  readonly #written = new Map<string, JsonObject>();
  /** The references to copies of definitions, by what each was made from. */
  readonly #copies = new Map<string, string>();
  readonly #silent: Ui;
  #depth = 0;

  constructor(
    private readonly job: Job,
    globals: Layer,
    /** The layers that a subschema has wherever it is used: those of `ui:definitions`, and its own `ui:` keys. */
    private readonly layersOf: (schema: JsonObject) => Layer[],
  ) {
    this.#silent = new Ui(globals);
  }

  /** `schemas` describe the whole data: the root, or each of its pages. */
  run(schemas: JsonObject[], top: Layer): void {
    const { document } = this.job;
    const definitions = subschemasOf(document.root).filter(({ keyword }) => HOLD_DEFINITIONS.includes(keyword));
    for (const { schema } of definitions) this.#written.set(document.placeOf(schema), document.copy(schema));
    for (const schema of schemas) this.#value(schema, this.#silent.over([top]));
    for (const { schema } of definitions) this.#inside(schema, this.#silent, []);
  }

  /** The outermost subschema of a value gets its settings, so a shared definition has none of its own. */
  #value(schema: JsonObject, given: Ui, others: JsonObject[] = []): Site {
    const { document } = this.job;
    const own = partsOf(document, schema, ["allOf"]).reverse().flatMap(this.layersOf);
    // A condition that only narrows a choice leaves the control as it is.
    const isNarrowing = others.length > 0 && !!valuesOf(document, others);
    const site = siteOf(document, schema, others, (isNarrowing ? this.#silent : given).over(own));
    dressField(site, this.job);
    this.#inside(schema, given.under(applyGrid(site, this.job)), []);
    return site;
  }

  /** A row of a list, or an entry of a map. */
  #row(schema: JsonObject, given: Ui): void {
    describeRow(this.#value(schema, given), this.job);
  }

  /** `outer` are the subschemas of the same value that led here. */
  #inside(schema: JsonObject, given: Ui, outer: JsonObject[]): void {
    const { document } = this.job;
    expectDepth(++this.#depth, document.placeOf(schema));
    const ui = given.over(this.layersOf(schema));
    const around = [...outer, schema];
    convertDescription(schema, ui, this.job);
    for (const { schema: inner, keyword, key } of subschemasOf(schema)) {
      if (keyword === "properties")
        startForDefaults(this.#value(inner, ui.child(key!), this.#declared(outer, key!, inner)), document);
      else if (keyword === "items" && key === undefined) this.#row(inner, ui.child(restOf(schema)));
      else if (keyword === "items" || keyword === "prefixItems") this.#value(inner, ui.position(key!));
      else if (keyword === "additionalItems" || keyword === "additionalProperties") this.#row(inner, ui.child(keyword));
      else if (keyword === "patternProperties") this.#row(inner, ui.child("additionalProperties"));
      else if (keyword === "oneOf" || keyword === "anyOf") this.#branch(inner, ui, ui.child(keyword, key!), around);
      else if (SAME_VALUE.includes(keyword)) this.#inside(inner, ui, around);
    }
    this.#follow(schema, ui, around);
    this.#depth--;
  }

  /** A branch has a uiSchema of its own, over that of its value. Its title is its name in the picker. */
  #branch(schema: JsonObject, ui: Ui, given: Ui, outer: JsonObject[]): void {
    const { document } = this.job;
    const own = given.over(partsOf(document, schema, ["allOf"]).reverse().flatMap(this.layersOf));
    const title = stringIn(own.get("title"));
    if (title) schema.title = title;
    if (own.layers.length) {
      const site = siteOf(document, schema, [], own);
      dressField(site, this.job, { isBranch: true });
      given = given.under(applyGrid(site, this.job));
    }
    this.#inside(schema, ui.under(given.layers), outer);
  }

  /** What always applies to a member that a branch or a conditional speaks of again. */
  #declared(outer: JsonObject[], key: string, again: JsonObject): JsonObject[] {
    const { document } = this.job;
    const parts = partsOf(document, outer.slice(0, 1), ["allOf"]);
    const members = parts.map((part) => getOwn(part.properties, key)).filter(isObject);
    const own = members.findIndex((member) => document.placeOf(member) === document.placeOf(again));
    return own < 0 ? members : members.slice(0, own);
  }

  /** Where the uiSchema says something of a definition's inside, the reference leads to a copy that is this use's own. */
  #follow(schema: JsonObject, ui: Ui, outer: JsonObject[]): void {
    const { document } = this.job;
    const target = document.targetOf(schema);
    const places = new Set(ui.layers.filter((layer) => layer.children.size).map((layer) => layer.place));
    if (!target || !places.size) return;
    const place = document.placeOf(target);
    const key = JSON.stringify([place, ...places]);
    let copy: JsonObject | undefined;
    schema.$ref = ensure(this.#copies, key, () => {
      const definitions = (document.root.definitions ??= {}) as JsonObject;
      let name = `${place.split("/").at(-1)!.replace(/\W/g, "")}-${this.#copies.size + 1}`;
      while (Object.hasOwn(definitions, name)) name += "-";
      definitions[name] = copy = document.copy(this.#written.get(place)!);
      return appendKey("#/definitions", name);
    });
    if (copy) this.#inside(copy, ui, outer);
  }
}

/** The key of the uiSchema for rows that have no place of their own. */
const restOf = (list: JsonObject) => (list.prefixItems ? "additionalItems" : "items");
