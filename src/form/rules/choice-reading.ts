// What a `oneOf` or `anyOf` means for a form. Depending on its branches it becomes a picker, follows another member,
// is the plain control of its one real branch, or is only a constraint to check.
import { ensure, isContainerType, isEqual, typeOf } from "../../json/value.js";
import { allowedTypes, allowedValues, closure, impliedType, memoize } from "../../schema/outline.js";
import { propertyKeys, propertySchemas } from "../../schema/outline.js";
import { isOpen, type Choice, type Schema } from "../../schema/schema.js";
import { branchesOf, branchNote, hintSchema, type Branch } from "./branches.js";

interface Reading {
  branches: Branch[];
  decider?: string;
  /** What applies in place of branches that only constrain. */
  summary?: Schema;
  /** One more branch, with the members of all the others, if those can be filled together. */
  combined?: Branch;
  /** The branches only add optional members, so `combined` is all that there is to show. */
  isOnlyParts?: boolean;
}

export const valuesAt = (schemas: Schema[], key: string) => allowedValues(propertySchemas(schemas, key));

/** A property that every branch pins down and that has a control of its own outside them. */
function findDecider(branches: Branch[], outer: Schema[], anchor: string | undefined): string | undefined {
  if (branches.length < 2) return;
  return propertyKeys(branches[0]!.schemas).find((key) => {
    const described = propertySchemas(outer, key);
    const isAsked =
      key === anchor || allowedValues(described) || described.some(({ types }) => `${types}` === "boolean");
    const lists = branches.map(({ schemas }) => valuesAt(schemas, key));
    return isAsked && lists.every(Boolean) && lists.some((list) => !isEqual(list, lists[0]));
  });
}

/** Whether every branch would be drawn with the same controls. */
function onlyConstrain(branches: Branch[], outer: Schema[]): boolean {
  // Listed values may be of several types. Null has a button, and needs no control.
  const typesIn = ({ type, values }: Branch) => values?.filter((value) => value !== null).map(typeOf) ?? type;
  const types = new Set(branches.flatMap(typesIn).flatMap((type) => (type === "integer" ? "number" : (type ?? []))));
  const addsNothing = ({ schemas }: Branch) =>
    schemas.every(
      ({ items, prefix, additional, patterns }) => !items && !additional && !prefix.length && !patterns.length,
    ) &&
    propertyKeys(schemas).every(
      (key) => propertySchemas(outer, key).length > 0 && !isContainerType(impliedType(propertySchemas(schemas, key))),
    );
  const isTyped = types.size > 0;
  // Titles on scalar branches are the author's way of asking for a picker.
  const isNamed = isTyped && !isContainerType([...types][0]) && branches.every((one) => branchNote(one, "title"));
  const mixesTypedAndFree = isTyped && branches.some(({ type }) => !type) && !outer.some(({ types }) => types);
  return types.size < 2 && !mixesTypedAndFree && !isNamed && branches.every(addsNothing);
}

/** What the form can use of branches that it does not apply: their types, and their values as options or examples. */
const summarize = memoize((choice: Choice): Schema => {
  const branches = branchesOf(choice);
  const values = branches.flatMap((branch) => branch.values ?? []);
  if (branches.every((branch) => branch.values)) {
    const nameOf = (branch: Branch) => (branch.values!.length === 1 && branchNote(branch, "title")) || "";
    return hintSchema(
      { enumNames: branches.flatMap((branch) => branch.values!.map(() => nameOf(branch))) },
      { values },
    );
  }
  const types = branches.every(({ type }) => type) ? branches.map(({ type }) => type!) : undefined;
  return hintSchema(values.length ? { "x-form": { suggestions: values } } : {}, { types });
});

/** Whether a branch of an `anyOf` only lists members, and so could hold at the same time as another. */
const onlyListsMembers = (branch: Branch): boolean =>
  (branch.type ?? "object") === "object" &&
  !branch.values &&
  branch.route.every(([level]) => level.keyword === "anyOf" && !level.discriminator) &&
  closure(branch.route.at(-1)![1]).every(
    (one) => !isOpen(one) && !one.conditionals.length && !one.choices.length && !one.negated,
  );

/** A pick outlasts the branching that it was made in, so the same members must make the same branch. */
const combinationsOf = memoize((_: Choice) => new Map<string, Branch>());

/** The members of all the branches as one branch that requires none, unless the branches are at odds. */
function combine(choice: Choice, real: Branch[], outer: Schema[]): Branch | undefined {
  if (!real.every(onlyListsMembers)) return;
  const properties = new Map<string, Schema>();
  for (const [key, schema] of real.flatMap(({ schemas }) => schemas.flatMap((one) => [...one.properties]))) {
    const others = [...outer.map((one) => one.properties.get(key)), properties.get(key)].filter((one) => !!one);
    if (!others.every(({ source }) => isEqual(source, schema.source) || isBare(schema))) return;
    if (!others.length) properties.set(key, schema);
  }
  for (const key of real.flatMap(requiredKeys))
    if (!properties.has(key) && !propertySchemas(outer, key).length) properties.set(key, hintSchema({}, {}));
  if (!properties.size) return;
  // With no picker to leave by, it must not rule out a type that a branch allows.
  const isAnyType = real.every(isOptionalPart) && real.some((branch) => !allowedTypes(branch.schemas));
  const schemas = [hintSchema({}, { properties, types: isAnyType ? undefined : ["object"] })];
  const combined: Branch = { route: [], schemas, subschemas: schemas, type: "object", values: undefined };
  return ensure(combinationsOf(choice), JSON.stringify([...properties.keys()]), () => combined);
}

const isBare = ({ source, forbidden }: Schema) => !forbidden && !Object.keys(source).length;

export const requiredKeys = ({ schemas }: Branch): string[] => schemas.flatMap(({ required }) => [...required]);

const isOptionalPart = (branch: Branch) => branch.type !== "null" && !requiredKeys(branch).length;

/** `outer` is what applies whichever branch is taken, and `anchor` the key whose value brought the choice. */
export function readChoice(choice: Choice, outer: Schema[], anchor: string | undefined): Reading {
  const all = branchesOf(choice);
  if (all.every(({ values }) => values)) return { branches: [], summary: summarize(choice) };
  const real = all.filter(({ type }) => type !== "null");
  if (real.length === 1) return { branches: real };
  const decider = findDecider(real, outer, anchor);
  if (decider === undefined && onlyConstrain(real, outer)) return { branches: [], summary: summarize(choice) };
  const combined = decider === undefined ? combine(choice, real, outer) : undefined;
  return { branches: all, decider, combined, isOnlyParts: !!combined && all.every(isOptionalPart) };
}
