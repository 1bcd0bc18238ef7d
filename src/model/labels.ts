import { isString, toText } from "../json/value.js";
import { propertyKeys } from "../schema/outline.js";
import { readable } from "../text/readable.js";
import type { Field } from "./field.js";
import type { Fork } from "./fork.js";
import { leafNote, tagsOf, type Leaf } from "./leaves.js";

/** The title, else the key made readable. A row is numbered, and a map entry goes by its own key. */
export function labelOf(field: Field): string {
  const { parent, shape, model } = field;
  const { say } = model.wording;
  const given = shape.ownKeyword("title");
  const title = shape.text(shape.form.label) || (isString(given) ? given : "");
  const key = field.key.value;
  if (!parent) return title || say(shape.kind === "object" ? "form" : shape.kind === "array" ? "item" : "value");
  if (typeof key !== "number")
    return (shape.mentions[0] ? title || readable(key!) : key) || say(key === undefined ? "entry" : "empty");
  return title && key < parent.tupleLength ? title : say("row", { label: title || labelOf(parent), number: key + 1 });
}

/** The name that a definition was given, when a branch refers to one. */
function definitionName({ route }: Leaf): string | undefined {
  const { $ref } = route.at(-1)![1].source;
  const name = toText($ref).split(/[/#]/).pop()!;
  return /[a-z]/i.test(name) ? readable(name.replace(/\.json$/, "")) : undefined;
}

/** For each branch, the most telling name that no other branch shares. */
export function branchLabels({ leaves, application }: Fork): string[] {
  const { say } = application.field.model.wording;
  const keysOf = ({ schemas }: Leaf) => [...schemas.flatMap(({ required }) => [...required]), ...propertyKeys(schemas)];
  const keys = leaves.map((leaf) => [...new Set(keysOf(leaf))]);
  const candidates = leaves.map((leaf, index) => {
    const typeName = say(leaf.values ? "oneOfList" : `${leaf.type ?? "any"}Type`);
    const tag = tagsOf(leaf).find(([key, value]) => leaves.some((other) => new Map(tagsOf(other)).get(key) !== value));
    const ownKeys = keys[index]!.filter((key) => keys.some((others) => others[0] && !others.includes(key)));
    const items = leaf.schemas.find((schema) => schema.items)?.items?.types?.[0];
    const description = toText(leafNote(leaf, "description")).split(/\.\s|\n/)[0]!;
    return [
      leafNote(leaf, "title"),
      leaf.values?.length === 1 && toText(leaf.values[0]),
      tag && readable(toText(tag[1])),
      leaf.type === "object" && ownKeys[0] && definitionName(leaf),
      typeName,
      definitionName(leaf),
      ownKeys.slice(0, 3).map(readable).join(", "),
      items && `${typeName} (${say(`${items}Type`)})`,
      readable(toText(leafNote(leaf, "format"))),
      description.length < 60 && description,
      keys[index]!.slice(0, 3).map(readable).join(", "),
      leafNote(leaf, "pattern"),
      `${leafNote(leaf, "title") ?? typeName} ${index + 1}`,
    ];
  });
  const isUnique = (name: unknown, level: number) =>
    name && candidates.filter((other) => other[level] === name).length < 2;
  return candidates.map((names) => `${names.find(isUnique)}`);
}
