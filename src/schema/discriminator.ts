// OpenAPI's `discriminator`, and the inheritance that is written with it.
import { isObject, isString, type Json, type JsonObject } from "../json/value.js";
import { allowedValues, closure, propertySchemas } from "./outline.js";
import type { Discriminator, Schema } from "./schema.js";

export function readDiscriminator({ discriminator }: JsonObject, branches: Schema[]): Discriminator | undefined {
  if (!isObject(discriminator) || !isString(discriminator.propertyName)) return;
  const mapping = Object.entries(discriminator.mapping ?? {});
  const values = branches.map(({ source: { $ref } }) => {
    if (!isString($ref)) return [];
    const name = $ref.split("/").pop()!;
    const mapped = mapping.filter(([, target]) => target === $ref || target === name).map(([value]) => value);
    return mapped.length ? mapped : [name];
  });
  const isComplete = mapping.length > 0 && values.every((list) => list.length);
  return { key: discriminator.propertyName, values, allowed: isComplete ? mapping.map(([value]) => value) : undefined };
}

/** Adds the values that a mapping leaves to its branches, once those are compiled. */
export function completeMappings({ choices }: Schema): void {
  for (const { discriminator, branches } of choices) {
    if (!discriminator?.allowed) continue;
    const { key, values, allowed } = discriminator;
    const own = branches.flatMap<Json>(
      (branch, index) => allowedValues(propertySchemas(closure(branch), key)) ?? values[index]!,
    );
    discriminator.allowed = [...new Set([...allowed, ...own])];
  }
}

/**
 * A parent may list as its branches the children that extend it. What they inherit is the parent without that choice,
 * so they are pointed to such a schema, which is returned if any needs it.
 */
export function separateBase(parent: Schema): Schema | undefined {
  const { choices, properties } = parent;
  if (!choices.some(({ discriminator }) => discriminator ?? properties.size)) return;
  let base: Schema | undefined;
  const heirs = new Set(choices.flatMap(({ branches }) => branches));
  for (const heir of heirs) {
    for (const inherited of heir.all) if (inherited !== parent) heirs.add(inherited);
    if (!heir.all.includes(parent)) continue;
    // Not a copy, because the parent may yet be pointed to a base of its own.
    base ??= Object.assign(Object.create(parent) as Schema, { choices: [] });
    heir.all = heir.all.map((inherited) => (inherited === parent ? base! : inherited));
  }
  return base;
}
