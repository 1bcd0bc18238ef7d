// Turns parsed YAML into JSON values, each with its place in the text.
import { isAlias, isMap, isScalar, type Alias, type CST, type Pair, type ParsedNode, type Scalar } from "yaml";
import { isContainer, isNumber, isObject, isString, toObject, type Json, type JsonObject } from "../../json/value.js";
import { duplicateKeyError, errorAt, tooDeepError, tooManyError } from "../errors.js";
import { isLineStart, lineStart, nextLine } from "../lines.js";
import type { Source } from "../tree.js";
import { measureBlockScalar } from "./block-scalar.js";
import { parseDocuments } from "./parse.js";
import { isMerge, mergedNodes, type YamlDocument, type YamlEntry, type YamlNode } from "./tree.js";

type Token = CST.SourceToken;
type ParsedPair = Pair<ParsedNode | null, ParsedNode | null>;

/** An alias of a long string counts as one value for each so many characters. */
const CHARACTERS_PER_VALUE = 100;

const endOf = (token: Token) => token.offset + token.source.length;
const isProperty = ({ type }: Token) => type === "anchor" || type === "tag";
const find = (tokens: Token[] | undefined, type: Token["type"]) => tokens?.find((token) => token.type === type);

/** Where a value is written. */
interface Context {
  /** What stands between it and its colon, dash or comma. Its anchor and tag are among these. */
  tokens: Token[];
  /** Where it would be if it is left out. */
  offset: number;
  /** The column of the block collection around it. */
  column: number;
  depth: number;
}

/** What an alias adds to a document. */
interface Anchored {
  node: YamlNode;
  values: number;
  height: number;
}

class Reader {
  /** An anchor has no entry while its own value is being read. */
  readonly anchors = new Map<string, Anchored | Token>();
  #values = 0;
  #longText = 0;
  #deepest = 0;

  constructor(private readonly source: Source) {}

  read(parsed: ParsedNode | null, context: Context): YamlNode {
    const [anchor, tag] = [find(context.tokens, "anchor"), find(context.tokens, "tag")];
    const [values, deepest] = [this.#values + this.#longText, this.#deepest];
    const name = anchor?.source.slice(1);
    if (anchor) this.anchors.set(name!, anchor);
    this.#deepest = context.depth;
    const node = this.#readContent(parsed, context);
    if (++this.#values > this.source.limits.values) throw tooManyError(this.source, node.start);
    if (tag) node.tag = { start: tag.offset, end: endOf(tag) };
    if (anchor) {
      Object.assign(node, { anchor: name, isLinked: true });
      const size = { values: this.#values + this.#longText - values, height: this.#deepest - context.depth };
      if (this.anchors.get(name!) === anchor) this.anchors.set(name!, { node, ...size });
    }
    this.#deepest = Math.max(deepest, this.#deepest);
    return node;
  }

  #readContent(parsed: ParsedNode | null, context: Context): YamlNode {
    if (!parsed || isScalar(parsed)) return this.#readScalar(parsed, context);
    if (isAlias(parsed)) return this.#readAlias(parsed, context);
    const { text, limits } = this.source;
    const [start, end] = parsed.range;
    const depth = (this.#deepest = context.depth + 1);
    if (depth > limits.depth) throw tooDeepError(this.source, start);
    const form = !parsed.flow ? "block" : parsed.srcToken ? "flow" : "pair";
    const { items = [] } = (parsed.srcToken ?? {}) as { items?: CST.CollectionItem[] };
    const first = isMap(parsed) ? parsed.items[0]?.srcToken : undefined;
    const firstStart = first && form !== "flow" ? startOfPair(first, start) : start;
    const column = form === "block" ? firstStart - lineStart(text, firstStart) : context.column;
    const rows = form === "block" ? items.filter((item) => find(item.start, "seq-item-ind")) : items;
    const entries = isMap(parsed)
      ? parsed.items.map((pair) => this.#readMember(pair, column, depth))
      : parsed.items.map((row, index) => this.#readRow(row as ParsedNode, rows[index]!, column, depth));
    if (form === "block") this.#giveWholeLines(entries);
    return {
      form,
      start: firstStart,
      end: form === "flow" ? end : entries.at(-1)!.end,
      value: isMap(parsed) ? this.#toObject(entries) : entries.map(({ node }) => node.value),
      entries,
      isLinked: entries.some(({ keyNode, node }) => node.isLinked || keyNode?.isLinked),
      lastBlockScalar: entries.at(-1)?.node.lastBlockScalar,
    };
  }

  #giveWholeLines(entries: YamlEntry[]): void {
    const { source } = this;
    let previous = 0;
    for (const entry of entries) {
      // The parser takes `a: []: b` for two members.
      if (entry.start < previous) throw errorAt(source, entry.start, "is not YAML", "expected a new line");
      previous = entry.end = isLineStart(source.text, entry.end) ? entry.end : nextLine(source.text, entry.end);
    }
  }

  #readScalar(parsed: Scalar.Parsed | null, { tokens, offset, column }: Context): YamlNode {
    const { text } = this.source;
    const property = tokens.filter(isProperty).at(-1);
    const at = property ? endOf(property) : offset;
    const [start, end] = parsed && parsed.range[0] < parsed.range[1] ? parsed.range : [at, at];
    let value = (parsed?.value ?? null) as Json;
    // JSON has no infinity and no NaN.
    if (isNumber(value) && !Number.isFinite(value)) value = parsed!.source;
    if (isString(value)) this.#longText += Math.floor(value.length / CHARACTERS_PER_VALUE);
    const node: YamlNode = { form: "scalar", start, end, value, isLinked: false };
    if (parsed?.srcToken?.type !== "block-scalar") return node;
    return { ...node, form: "block-scalar", lastBlockScalar: measureBlockScalar(text.slice(start, end), column) };
  }

  #readAlias({ source: name, range: [start, end] }: Alias.Parsed, { depth }: Context): YamlNode {
    const { source } = this;
    const anchored = this.anchors.get(name);
    if (!anchored) throw errorAt(source, start, "is not YAML", `no anchor &${name} comes before this alias`);
    if (!("node" in anchored)) throw errorAt(source, start, "is cyclic", `*${name} is inside its own anchor`);
    this.#values += anchored.values - 1;
    this.#deepest = depth + anchored.height;
    if (this.#values >= source.limits.values) throw tooManyError(source, start, "its aliases repeat too much");
    if (this.#deepest > source.limits.depth) throw tooDeepError(source, start);
    return { form: "alias", start, end, value: anchored.node.value, target: anchored.node, isLinked: true };
  }

  #readRow(parsed: ParsedNode, item: CST.CollectionItem, column: number, depth: number): YamlEntry {
    const dash = find(item.start, "seq-item-ind");
    // In `[&a b: 1]` the anchor is the key's.
    const tokens = isMap(parsed) && !parsed.srcToken ? [] : item.start;
    const node = this.read(parsed, { tokens, offset: dash ? endOf(dash) : parsed.range[0], column, depth });
    const start = (dash ?? tokens.find(isProperty))?.offset ?? node.start;
    return { start, valueStart: dash ? endOf(dash) : start, end: node.end, node };
  }

  #readMember(pair: ParsedPair, column: number, depth: number): YamlEntry {
    const item = pair.srcToken!;
    const [mark, colon] = [find(item.start, "explicit-key-ind"), find(item.sep, "map-value-ind")];
    // The parser drops such a value without a word.
    if (!colon && item.value) throw errorAt(this.source, item.value.offset, "is not YAML", "expected a colon");
    const offset = mark ? endOf(mark) : (colon?.offset ?? pair.key?.range[0] ?? 0);
    const keyNode = this.read(pair.key, { tokens: item.start, offset, column, depth });
    // A key is not a value.
    this.#values--;
    const valueStart = colon && endOf(colon);
    const node = this.read(pair.value, { tokens: item.sep ?? [], offset: valueStart ?? keyNode.end, column, depth });
    return {
      start: startOfPair(item, keyNode.start),
      valueStart,
      end: node.end,
      key: this.#keyOf(keyNode),
      keyNode,
      node,
    };
  }

  #keyOf({ value, start, end, form, tag }: YamlNode): string | undefined {
    const { source } = this;
    if (isContainer(value))
      throw errorAt(
        source,
        start,
        "has a key that JSON cannot hold",
        "a list or a mapping. If this is a {{ template }}, put it in quotes",
      );
    const written = source.text.slice(start, end);
    if (written === "<<" && (!tag || source.text.slice(tag.start, tag.end) === "!!merge")) return undefined;
    const isLong = form === "scalar" && isNumber(value) && Math.abs(value) > Number.MAX_SAFE_INTEGER;
    return isLong ? written : `${value ?? ""}`;
  }

  #toObject(entries: YamlEntry[]): JsonObject {
    const seen = new Map<string | undefined, number>();
    const members = new Map<string, Json>();
    for (const entry of entries) {
      const { key, start, node } = entry;
      if (seen.has(key)) throw duplicateKeyError(this.source, key ?? "<<", seen.get(key)!, start);
      seen.set(key, start);
      if (!isMerge(entry)) members.set(key!, node.value);
      else
        for (const { value } of mergedNodes(entry)) {
          if (!isObject(value)) throw errorAt(this.source, start, "is not YAML", "<< can only merge mappings");
          for (const [name, one] of Object.entries(value)) if (!members.has(name)) members.set(name, one);
        }
    }
    return toObject([...members]);
  }
}

function startOfPair({ start, key, sep }: CST.CollectionItem, otherwise: number): number {
  const first = start.find((token) => isProperty(token) || token.type === "explicit-key-ind");
  return (first ?? key ?? find(sep, "map-value-ind"))?.offset ?? otherwise;
}

/** A file with nothing but comments has one document, which is empty. */
export function readYaml(source: Source): YamlDocument[] {
  const { text } = source;
  const reader = new Reader(source);
  const documents = parseDocuments(source).map(({ document, token }, index): YamlDocument => {
    const marker = find(token.start, "doc-start");
    const start = marker ? endOf(marker) : index ? lineStart(text, token.offset) : 0;
    reader.anchors.clear();
    const offset = marker ? start : lineStart(text, token.offset);
    const root = reader.read(document.contents, { tokens: token.start, offset, column: -1, depth: 0 });
    return { root, start, isOld: document.directives.yaml.version === "1.1" };
  });
  if (documents.length) return documents;
  const root = reader.read(null, { tokens: [], offset: text.length, column: -1, depth: 0 });
  return [{ root, start: 0, isOld: false }];
}
