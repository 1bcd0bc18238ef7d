// Words from a row's content that tell it from the others.
import { isContainerType } from "../../json/value.js";
import { inside } from "../conditions/paths.js";
import type { ValueNode } from "../state/node.js";
import { answerText, textOf } from "./texts.js";

/** The last words of keys that name a row, the most telling first. */
const NAMING_WORDS = ["name", "title", "label", "id", "key"];
/** Real schemas seldom mark their secrets, so the key counts too. */
const SECRET_KEY = /pass(w|phrase|code|$)|pwd|secret|token|credential|(api|access|private|ssh|licen[sc]e).?key/i;
/** A longer answer is prose, and a longer name is cut. */
const SHORT = 60;

/** Lower is better: a naming word, a key that ends in one, a required member, any other. */
function rankOf({ key, shape }: ValueNode): number {
  const words = `${key}`.replace(/([a-z\d])([A-Z])/g, "$1 $2").toLowerCase();
  const [last, ...others] = words.split(/[^a-z\d]+/).reverse();
  const place = NAMING_WORDS.indexOf(last!);
  // A required answer says more than some other thing's optional name or id, such as `secretName` or `groupId`.
  if (place >= 0 && !others.some(Boolean)) return place;
  return (shape.isRequired ? 10 : 30) + (place < 0 ? 10 : place);
}

function mayName({ key, content, field }: ValueNode): boolean {
  const type = content.type!;
  if (isContainerType(type) || type === "boolean" || type === "null") return false;
  return !SECRET_KEY.test(`${key}`) && !field.isSecret && !field.traits.isHidden;
}

function guessTitle(row: ValueNode): string {
  const { keys } = row.schemas.rules;
  // In the schema's order, so that rows agree whatever order their data came in.
  const placeOf = ({ key }: ValueNode) => keys.indexOf(key as string) >>> 0;
  const ranked = row.members.inData
    .filter(mayName)
    .map((member) => ({ member, rank: rankOf(member) }))
    .sort((a, b) => a.rank - b.rank || placeOf(a.member) - placeOf(b.member));
  // Answers after the one that is taken are not read, so typing in them costs nothing here.
  for (const { member, rank } of ranked) {
    const text = answerText(member).trim();
    if (text && (text.length <= SHORT || rank < NAMING_WORDS.length)) return text;
  }
  return "";
}

export function rowTitleOf(node: ValueNode): string {
  const { type } = node.content;
  if (!node.isRow || (type !== "object" && type !== "array")) return "";
  const { rowTitle } = node.parent!.shape.settings;
  const title = rowTitle === undefined ? (type === "object" ? guessTitle(node) : "") : textOf(rowTitle, inside(node));
  // Before anything is answered, a template leaves only its punctuation.
  if (!/[^\s\p{P}]/u.test(title) && rowTitle) return "";
  const letters = [
    ...title
      .slice(0, SHORT * 4)
      .trim()
      .replace(/\s+/g, " "),
  ];
  return letters.length > SHORT ? `${letters.slice(0, SHORT).join("")}…` : letters.join("");
}
