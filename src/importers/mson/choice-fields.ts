import { fingerprint, toText, typeOf, type Json, type JsonObject } from "../../json/value.js";
import { expectDepth } from "../bounds.js";
import { literal } from "../write.js";
import type { Component } from "./component.js";
import { sizeLimits, type Control, type Controls } from "./control.js";
import { countries, states } from "./places.js";

/** More options than this are searched rather than looked through. */
const FEW = 20;

function optionsOf(field: Component, preset: () => JsonObject[] = () => []): JsonObject[] {
  if (field.get("options") === undefined) return preset();
  return field.entries("options").flatMap(({ source, place }) => {
    if ((source.value ?? null) !== null) return { ...source, label: toText(source.label ?? source.value) };
    field.output.warn(place, "This option is left out: it has no value");
    return [];
  });
}

function select(field: Component, preset?: () => JsonObject[]): Control {
  const options = optionsOf(field, preset).map(({ value, label }) => ({
    value: value!,
    label: literal(toText(label)),
  }));
  const types = [...new Set(["string", ...options.map(({ value }) => typeOf(value))])];
  const free = field.get("ensureInList") === false;
  const isSearched = field.get("autocomplete") ?? options.length > FEW;
  const shared = { options, placeholder: field.text("blankString"), props: free ? { free } : undefined };
  // A loaded value is never dropped: it is shown and reported.
  field.accept("removeIfNotInList");
  if (field.get("multiple")) {
    const { keywords, messages } = sizeLimits(field);
    const items = { type: types, "x-form": { messages: { enum: "{{.}} is not an option" } } };
    const widget = free ? "tags" : isSearched ? "multiselect" : "checkboxes";
    return { types: ["array"], keywords: { ...keywords, items }, messages, settings: { ...shared, widget } };
  }
  const transform = field.output.transform(
    "choice",
    ({ value }) => (value === null || value === "" ? undefined : value),
    ({ value }) => value,
  );
  // Saved data may have "" for no choice.
  const blank = options.some(({ value }) => value === "") ? [] : [{ value: "", show: { equals: "" } }];
  return {
    types,
    settings: {
      ...shared,
      options: [...options, ...blank],
      widget: free || isSearched ? "combobox" : "select",
      transform,
    },
    messages: { enum: "{{.}} is not an option" },
  };
}

/** Every way from a root down to an option is one allowed value. */
function chainedSelect(field: Component): Control {
  const options = optionsOf(field);
  const chains: { values: Json[]; label: Json }[] = [];
  const unreached = new Set(options);
  const byParent = new Map<string, JsonObject[]>();
  for (const option of options) {
    const parent = fingerprint(option.parentValue ?? null);
    if (!byParent.get(parent)?.push(option)) byParent.set(parent, [option]);
  }
  const descend = (above: Json[]) => {
    expectDepth(above.length, field.placeOf("options"));
    for (const option of byParent.get(fingerprint(above.at(-1) ?? null)) ?? []) {
      if (!unreached.delete(option)) continue;
      const values = [...above, option.value!];
      chains.push({ values, label: option.label! });
      descend(values);
    }
  };
  descend([]);
  for (const { label } of unreached) field.warn("options", `"${toText(label)}" is left out: no root leads to it`);
  field.accept("multiline");
  return {
    types: ["array"],
    keywords: { enum: [...chains.map(({ values }) => values), [], null], enumNames: chains.map(({ label }) => label) },
    settings: { widget: "cascade", placeholder: field.text("blankString") },
    messages: { enum: "not an option" },
  };
}

/** The components that are chosen rather than typed. */
export const choiceFields: Controls = {
  BooleanField: () => ({ types: ["boolean"], settings: { widget: "switch" }, isNeverMissing: true }),
  SelectField: (field) => select(field),
  CountryField: (field) => select(field, countries),
  StateField: (field) => select(field, states),
  ChainedSelectField: chainedSelect,
};
