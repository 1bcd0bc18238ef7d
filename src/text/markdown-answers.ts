// Puts answers into Markdown, each spelt for the place where it lands, so that none is ever read as marks.
import { toVerbatim } from "./markdown-entities.js";
import { parseMarkdown, type MarkdownNode } from "./markdown.js";

export const PLACEHOLDER = /\{\{([^{}]+)\}\}/g;

/** What a placeholder stands for: as a person would say it, and as the data has it. */
export interface Answer {
  readonly said: string;
  readonly stored: string;
}

type Spell = (answer: Answer) => string;

/** `encodeURIComponent` throws for half of a surrogate pair, which data can hold. */
export const encodeInAddress = (text: string): string => encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd"));

/** Its line breaks go too, since they would end the block around it. */
const inText: Spell = ({ said }) =>
  said
    .trim()
    .replace(/\s+/g, " ")
    .replace(/[!-/:-@[-`{-~]/g, "\\$&");

/** Spelt as entities, it keeps the bare address that it touches from becoming a link. */
const besideAddress: Spell = ({ said }) =>
  said
    .trim()
    .replace(/\s+/g, " ")
    .replace(/./gu, (character) => `&#${character.codePointAt(0)};`);

/** The start of an address that is not the target of a link. */
const BARE_SCHEME = /:(?<!\]\(<?\w{0,5}:)\/\//;

const inCode: Spell = ({ said }) => (/^$|^[\s~]|\s$|[`|{}\r\n]/.test(said) ? toVerbatim(said) : said);

/** `before` and `after` are the rest of the address. */
function inAddress(before: string, after: string): Spell {
  const spell = (stored: string) => {
    const isAddressItself = !before && (!after || /^(?:https?:\/)?\//i.test(stored));
    if (isAddressItself) return stored.trim().replace(/[\s<>\\`{|}]/g, encodeInAddress);
    const encoded = encodeInAddress(stored);
    return /^(?:mailto|tel):$/i.test(before) ? encoded.replace(/%40|%2B/g, decodeURIComponent) : encoded;
  };
  return ({ stored }) => spell(stored).replace(/[()[\]]|&(?=#?\w+;)/g, "\\$&");
}

/** Notes how to spell each numbered placeholder that is in code or in an address. */
function findPlaces(nodes: MarkdownNode[], places: Map<string, Spell>, isCode = false): void {
  for (const node of nodes) {
    if (typeof node === "string") {
      if (isCode) for (const [placeholder] of node.matchAll(PLACEHOLDER)) places.set(placeholder, inCode);
      continue;
    }
    findPlaces(node.children, places, node.tag === "code");
    const href = node.attributes?.href ?? "";
    for (const { 0: placeholder, index } of href.matchAll(PLACEHOLDER))
      places.set(placeholder, inAddress(href.slice(0, index), href.slice(index + placeholder.length)));
  }
}

/** Markdown with an answer in place of each `{{placeholder}}`. */
export function fillMarkdown(source: string, answerFor: (inner: string) => Answer): string {
  const answers: Answer[] = [];
  const numbered = source.replace(PLACEHOLDER, (_, inner: string) => `{{${answers.push(answerFor(inner)) - 1}}}`);
  if (!answers.length) return source;
  const places = new Map<string, Spell>();
  for (const word of numbered.split(/\s/))
    if (BARE_SCHEME.test(word))
      for (const [placeholder] of word.matchAll(PLACEHOLDER)) places.set(placeholder, besideAddress);
  findPlaces(parseMarkdown(numbered), places);
  return numbered.replace(PLACEHOLDER, (placeholder, index: string) =>
    (places.get(placeholder) ?? inText)(answers[Number(index)]!),
  );
}
