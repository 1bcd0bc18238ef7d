// A YAML file, read and ready to be written.
import { ensure } from "../../json/value.js";
import { isLineStart, usualBreak } from "../lines.js";
import type { ParsedFile, Source } from "../tree.js";
import { BlockWriter } from "./block.js";
import { Output } from "./output.js";
import { readYaml } from "./read.js";
import { styleOf, type YamlStyle } from "./style.js";

export function parseYamlFile(source: Source): ParsedFile {
  // With a line break after the last line too, any line can be moved or followed by another.
  const missingBreak = isLineStart(source.text, source.text.length) ? "" : usualBreak(source.text);
  const text = source.text + missingBreak;
  const documents = readYaml({ ...source, text });
  const styles = new Map<number, YamlStyle>();
  return {
    documents: documents.map(({ root }) => root.value),
    write(index, data) {
      const document = documents[index]!;
      const style = ensure(styles, index, () => styleOf(text, document));
      const output = new Output(style.lineBreak);
      new BlockWriter(text, style, output).write(document, data);
      // The line break that ends a block scalar is part of its value, so one that has come to be last keeps it.
      const { root } = documents.at(-1)!;
      const endedSo = root.lastBlockScalar && root.end === text.length;
      const needsBreak = output.blockScalar && (output.blockScalar.keepsBlanks || !endedSo);
      return missingBreak && !needsBreak ? output.text.replace(/(?:\r\n|\r|\n)$/, "") : output.text;
    },
  };
}
