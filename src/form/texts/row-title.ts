// Words from a row's content that tell it from the others.
import { isContainerType } from "../../json/value.js";
import { inside } from "../conditions/paths.js";
import type { ValueNode } from "../state/node.js";
import { answerText, textOf } from "./texts.js";

/** The last words of keys that name a row, the most telling first. */
const NAMING_WORDS = ["name", "title", "label", "id", "key"];
const ENDS_LIKE_A_NAME = new RegExp(`(${NAMING_WORDS.join("|")})$`, "i");
/** Real schemas seldom mark their secrets, so the key counts too. */
const SECRET_KEY = /pass(w|phrase|code|$)|pwd|secret|token|credential|(api|access|private|ssh|licen[sc]e).?key/i;
/** A longer answer is prose, and a longer name is cut. */
const SHORT = 60;

const wordsOf = (key: string): string[] =>
  key
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .split(/[^a-z\d]+/);

/** Lower is better: a naming word, a key that ends in one, a required member, any other. */
function rankOf({ key, shape }: ValueNode): number {
  const words = ENDS_LIKE_A_NAME.test(`${key}`) ? wordsOf(`${key}`) : [];
  const place = NAMING_WORDS.indexOf(words.pop()!);
  // A required answer says more than some other thing's optional name or id, such as `secretName` or `groupId`.
  if (place >= 0 && !words.some(Boolean)) return place;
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
  const ranked = row.members.inData
    .map((member) => ({ member, rank: rankOf(member), place: keys.indexOf(member.key as string) >>> 0 }))
    .sort((a, b) => a.rank - b.rank || a.place - b.place);
  // Answers after the one that is taken are not read, so typing in them costs nothing here.
  for (const { member, rank } of ranked) {
    const text = mayName(member) && answerText(member).trim();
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
  if (rowTitle && !/[^\s\p{P}]/u.test(title)) return "";
  const letters = [
    ...title
      .slice(0, SHORT * 4)
      .trim()
      .replace(/\s+/g, " "),
  ];
  return letters.length > SHORT ? `${letters.slice(0, SHORT).join("")}…` : letters.join("");
}
