import { ensure, isString, toText } from "../../json/value.js";
import { closure, memoize, propertyKeys } from "../../schema/outline.js";
import type { Schema } from "../../schema/schema.js";
import { readable } from "../../text/readable.js";
import { branchNote, tagsOf, type Branch } from "../rules/branches.js";
import type { Branching } from "../rules/branching.js";
import type { Description } from "../rules/description.js";
import type { ValueNode } from "../state/node.js";
import { fieldText } from "./texts.js";

/** The schemas that give their title to more than one member or position of a value. */
const sharedTitles = memoize(({ schemas }: Description): Set<Schema> => {
  const outcomes = schemas.flatMap(({ conditionals }) => conditionals.flatMap((rule) => [rule.then, rule.else]));
  const holders = [...schemas, ...outcomes.flatMap((outcome) => (outcome ? closure(outcome) : []))];
  const firstKeys = new Map<Schema, string | number>();
  const shared = new Set<Schema>();
  for (const [key, part] of holders.flatMap(({ properties, prefix }) => [...properties, ...prefix.entries()])) {
    const titled = closure(part).find(({ source }) => source.title);
    if (titled && ensure(firstKeys, titled, () => key) !== key) shared.add(titled);
  }
  return shared;
});

/** Whether a node's title is that of a definition which a sibling uses too, and so cannot tell them apart. */
function hasSharedTitle({ parent, shape, schemas }: ValueNode): boolean {
  const { description } = shape;
  const title = description.ownKeyword("title");
  if (!parent || !title || shape.settings.label) return false;
  const titled = description.schemas.find(({ source }) => source.title === title)!;
  return !schemas.binding.owners.includes(titled) && sharedTitles(parent.shape.description).has(titled);
}

/** How tools that make a schema from an example title each value, by its key: "The host schema". */
const GENERATED_TITLE = /^The (.+) [Ss]chema$|^(.+) Schema$/;

const lettersOf = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** Whether a title only wraps the name of the place that it is at. */
function isGenerated(title: string, { parent, key, isRow }: ValueNode): boolean {
  const match = GENERATED_TITLE.exec(title);
  if (!match) return false;
  const name = lettersOf(match[1] ?? match[2]!);
  if (!parent) return name === "root";
  return isRow ? /^(items|\d+)$/.test(name) : name === lettersOf(`${key}`);
}

/** The name that the author gave a node, or "". */
export function titleOf(node: ValueNode): string {
  const { settings, description } = node.shape;
  const { key } = node;
  if (isString(key) && hasSharedTitle(node)) return readable(key);
  const title = description.ownKeyword("title");
  return fieldText(node, settings.label) || (isString(title) && !isGenerated(title, node) ? title : "");
}

/** The title, else the key made readable. A row is numbered, and a map entry goes by its own key. */
export function labelOf(node: ValueNode): string {
  const { parent, shape, key } = node;
  const { say } = node.model.wording;
  const title = titleOf(node);
  if (!parent) return title || say(shape.kind === "object" ? "form" : shape.kind === "array" ? "item" : "value");
  if (key === undefined) return say("entry");
  if (isString(key)) return (shape.isMentioned ? title || readable(key) : key) || say("empty");
  const isNamedPosition = title && key < parent.schemas.rules.tupleLength && !hasSharedTitle(node);
  return isNamedPosition ? title : say("row", { label: title || labelOf(parent), number: key + 1 });
}

/** The name that a definition was given, when a branch refers to one. */
function definitionName({ route }: Branch): string | undefined {
  const { $ref } = route.at(-1)![1].source;
  const name = toText($ref).split(/[/#]/).pop()!;
  return /[a-z]/i.test(name) ? readable(name.replace(/\.json$/, "")) : undefined;
}

/** For each branch, the most telling name that no other branch shares. */
export function branchLabels({ branches, node }: Branching): string[] {
  const { say } = node.model.wording;
  const keysOf = ({ schemas }: Branch) => [
    ...schemas.flatMap(({ required }) => [...required]),
    ...propertyKeys(schemas),
  ];
  const keys = branches.map((branch) => [...new Set(keysOf(branch))]);
  const candidates = branches.map((branch, index) => {
    const typeName = say(branch.values ? "oneOfList" : `${branch.type ?? "any"}Type`);
    const tag = tagsOf(branch).find(([key, value]) =>
      branches.some((other) => new Map(tagsOf(other)).get(key) !== value),
    );
    const ownKeys = keys[index]!.filter((key) => keys.some((others) => others.length && !others.includes(key)));
    const items = branch.schemas.find((schema) => schema.items)?.items?.types?.[0];
    const description = toText(branchNote(branch, "description")).split(/\.\s|\n/)[0]!;
    return [
      branchNote(branch, "title"),
      branch.values?.length === 1 && toText(branch.values[0]),
      tag && readable(toText(tag[1])),
      branch.type === "object" && ownKeys.length > 0 && definitionName(branch),
      typeName,
      definitionName(branch),
      ownKeys.slice(0, 3).map(readable).join(", "),
      items && `${typeName} (${say(`${items}Type`)})`,
      readable(toText(branchNote(branch, "format"))),
      description.length < 60 && description,
      keys[index]!.slice(0, 3).map(readable).join(", "),
      branchNote(branch, "pattern"),
      `${branchNote(branch, "title") ?? typeName} ${index + 1}`,
    ];
  });
  const isUnique = (name: unknown, level: number) =>
    name && candidates.filter((other) => other[level] === name).length < 2;
  return candidates.map((names) => `${names.find(isUnique)}`);
}
