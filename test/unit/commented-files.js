// Generates commented YAML and JSON files, and edits of them, for the property test of `formloom/files`.
//
// A file is modelled as a tree of entries, so the test knows whose each comment is without asking the product.
// `pick(n)` gives a number below n. Every key, scalar and comment has a serial number of its own.

/** Strings that YAML or JSON would misread if they were written carelessly. */
const AWKWARD = [
  ...["", " ", "no", "on", "~", "1.10", "0x1F", "1_000", "12:30", "2001-01-01", "<<", "=", "- a", "a: b", "a #b", "*a"],
  ...["[a]", "a, b", "it's", '"', "\\", "é𝄞", "\t", "\r", "\u2028", "\ud800", "---", "__proto__", "a\nb", "a\n"],
  ...["a\n\n", " a\nb", "\na\n", "a\n b\n\nc\n", "# a\n# b\n", "a \n\tb", "word ".repeat(30).trim()],
];
const SCALARS = [...AWKWARD, true, false, null, 0, -1.5, 1e21, 1e-7];

export const dataOf = ({ entries, isList, value }) =>
  !entries
    ? value
    : isList
      ? entries.map(({ node }) => dataOf(node))
      : Object.fromEntries(entries.map(({ key, node }) => [key, dataOf(node)]));

export class Generator {
  #serial = 0;
  #anchors = [];

  constructor(pick) {
    this.pick = pick;
    this.step = this.#oneOf(2, 2, 3, 4);
  }

  #oneOf = (...options) => options[this.pick(options.length)];
  #name = (prefix) => `${prefix}${++this.#serial}x`;
  #many = (least, make) => Array.from({ length: least + this.pick(4) }, make);

  /** Sometimes a new comment, noted in `list`. */
  #comment(list, before, after = "") {
    if (this.pick(2)) return "";
    list.push(this.#name("comment"));
    return before + list.at(-1) + after;
  }

  /** `above` has the comments on other lines than the entry's, and `beside` those on its own. */
  #entry = (isList) => ({ key: isList ? undefined : this.#name("key"), above: [], beside: [] });

  #scalar(isYaml) {
    const [word, number] = [this.#name("text"), this.#serial];
    const json = [
      [`"${word}"`, word],
      [`${number}.0`, number],
    ];
    const yaml = [word, `'${word}'`, `!Ref ${word}`, `!!str ${word}`].map((text) => [text, word]);
    const [text, value] = this.#oneOf(...json, ...(isYaml ? yaml : []));
    return { text, node: { value } };
  }

  /** JSON, or YAML in flow style. */
  brackets(depth, indent, isYaml) {
    if (!depth || !this.pick(4)) return this.#scalar(isYaml);
    const [isList, isSpread, hasLastComma] = [this.pick(2), this.pick(3), !this.pick(4)];
    const [inner, mark] = [indent + " ".repeat(this.step), isYaml ? "# " : "// "];
    const entries = this.#many(0, () => this.#entry(isList));
    const texts = entries.map((entry, index) => {
      const { text, node } = this.brackets(depth - 1, inner, isYaml);
      entry.node = node;
      const comma = index < entries.length - 1 || hasLastComma ? "," : "";
      const body = (isList ? "" : `"${entry.key}": `) + text + comma;
      if (!isSpread) return ` ${isYaml ? "" : this.#comment(entry.beside, "/* ", " */ ")}${body}`;
      return `\n${this.#comment(entry.above, inner + mark, "\n")}${inner}${body}${this.#comment(entry.beside, ` ${mark}`)}`;
    });
    const inside = texts.join("") + (isSpread ? `\n${indent}` : "");
    return { text: isList ? `[${inside}]` : `{${inside}}`, node: { isList, entries } };
  }

  block(depth, column, isList) {
    const indent = " ".repeat(column);
    const node = { isList, entries: [] };
    const merged = isList || this.pick(3) ? undefined : this.#anchors.filter((one) => one.isMapping).at(-1);
    let text = merged ? `${indent}<<: *${merged.name}\n` : "";
    if (merged) node.entries.push(...merged.copy().entries);
    for (const entry of this.#many(1, () => this.#entry(isList))) {
      text += this.#comment(entry.above, `${indent}# `, this.#oneOf("\n", "\n", "\n\n"));
      const value = this.#blockValue(depth - 1, column, entry);
      text += indent + (isList ? "-" : `${entry.key}:`) + value.text;
      node.entries.push(Object.assign(entry, { node: value.node }));
    }
    return { text, node };
  }

  #blockValue(depth, column, entry) {
    const inner = " ".repeat(column + this.step);
    const lineEnd = () => `${this.#comment(entry.beside, " # ")}\n`;
    const kind = this.#oneOf("scalar", "text", "alias", "flow", "block", "block", "block");
    if (kind === "alias" && entry.key && this.#anchors.length) {
      const { name, copy } = this.#oneOf(...this.#anchors);
      return { text: ` *${name}${lineEnd()}`, node: copy() };
    }
    const anchor = this.pick(5) ? "" : this.#name("anchor");
    let text, node;
    if (kind === "text") {
      const [header, word] = [this.#oneOf("|", "|-", ">", ">-"), this.#name("text")];
      text = ` ${header}${lineEnd()}${inner}${word}\n${inner}more\n`;
      node = { value: `${word}${header[0] === "|" ? "\n" : " "}more${header[1] ? "" : "\n"}` };
    } else if (kind === "block" && depth > 0) {
      const isList = this.pick(2);
      const isCompact = !entry.key && !anchor && this.pick(3);
      ({ text, node } = this.block(depth, column + (entry.key && isList && this.pick(2) ? 0 : this.step), isList));
      text = isCompact && !/^ *#/.test(text) ? text.slice(column + 1) : lineEnd() + text;
    } else {
      ({ text, node } = kind === "flow" ? this.brackets(2, inner, true) : this.#scalar(true));
      text = ` ${text}${lineEnd()}${this.#comment(entry.above, `${inner}# `, "\n")}`;
    }
    const data = dataOf(node);
    if (anchor) this.#anchors.push({ name: anchor, isMapping: node.entries && !node.isList, copy: () => nodeOf(data) });
    return { text: (anchor && ` &${anchor}`) + text, node };
  }

  #newValue(depth = 2) {
    if (!depth || this.pick(3)) return this.#oneOf(...SCALARS);
    const values = this.#many(0, () => this.#newValue(depth - 1));
    return this.pick(2) ? values : Object.fromEntries(values.map((value) => [this.#oneOf(...AWKWARD), value]));
  }

  /** Changes, adds, removes, renames or moves one entry somewhere in the tree. */
  edit(root) {
    const containers = (node) => (node.entries ? [node, ...node.entries.flatMap((one) => containers(one.node))] : []);
    const parent = this.#oneOf(...containers(root));
    if (!parent) return;
    const { entries, isList } = parent;
    const index = this.pick(entries.length || 1);
    const wanted = this.pick(2) ? this.#oneOf(...AWKWARD) : this.#name("new");
    const key = isList ? undefined : entries.some((one) => one.key === wanted) ? this.#name("new") : wanted;
    const kind = entries.length ? this.#oneOf("change", "change", "add", "remove", "move") : "add";
    if (kind === "change") entries[index].node = nodeOf(this.#newValue());
    else if (kind === "add") entries.splice(index + this.pick(2), 0, entryOf(key, this.#newValue()));
    else if (kind === "remove") (parent.removed ??= []).push(...entries.splice(index, 1));
    else if (isList) entries.splice(this.pick(entries.length), 0, ...entries.splice(index, 1));
    else entries[index].key = key;
    parent.isRearranged ||= kind !== "change";
  }
}

const entryOf = (key, value) => ({ key, node: nodeOf(value), above: [], beside: [] });

function nodeOf(value) {
  if (typeof value !== "object" || !value) return { value };
  const isList = Array.isArray(value);
  return { isList, entries: Object.entries(value).map(([key, one]) => entryOf(isList ? undefined : key, one)) };
}
