// Runs the parser of the `yaml` package, within the limits.
import { Composer, Lexer, Parser, type CST, type Document, type Tags } from "yaml";
import { errorAt, tooDeepError, tooManyError } from "../errors.js";
import type { Source } from "../tree.js";

export interface ParsedDocument {
  document: Document.Parsed;
  token: CST.Document;
}

/** Dates, bytes, sets and the like stay the strings and collections that they are written as. */
const onlyJsonTypes = (tags: Tags): Tags =>
  tags.filter((tag) => typeof tag === "string" || /:(?:map|seq|str|null|bool|int|float)$/.test(tag.tag));

/** Control characters are not allowed in YAML, and mostly mean that this is no text file. */
// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\v\f\x0e-\x1a\x1c-\x1f]/;

/** The parser's stack also holds the document and the scalar that is being read. */
const STACK_OVERHEAD = 2;

function tokensOf(source: Source): CST.Token[] {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  let indicators = 0;
  // YAML counts a lone carriage return as a line break, but the parser does not.
  for (const lexeme of new Lexer().lex(source.text.replace(/\r(?!\n)/g, "\n"))) {
    const { offset } = parser;
    tokens.push(...parser.next(lexeme));
    // Checked on the way, before the depth can overflow the stack or the size fill the memory.
    if (parser.stack.length > source.limits.depth + STACK_OVERHEAD) throw tooDeepError(source, offset);
    if (lexeme === "-" || lexeme === ":" || lexeme === ",") indicators++;
    if (indicators > 2 * source.limits.values) throw tooManyError(source, offset);
  }
  return [...tokens, ...parser.end()];
}

export function parseDocuments(source: Source): ParsedDocument[] {
  const control = source.text.search(CONTROL);
  if (control >= 0) throw errorAt(source, control, "is not YAML", "found a control character");
  const tokens = tokensOf(source);
  const composer = new Composer({
    customTags: onlyJsonTypes,
    resolveKnownTags: false,
    keepSourceTokens: true,
    merge: false,
    // The reader compares keys as the strings that they become, and in linear time.
    uniqueKeys: false,
  });
  const documents = [...composer.compose(tokens)];
  const [error] = [
    ...documents.flatMap(({ errors }) => errors),
    ...(documents.length ? [] : composer.streamInfo().errors),
  ];
  if (error) throw errorAt(source, error.pos[0], "is not YAML", error.message);
  const starts = tokens.filter((token) => token.type === "document");
  return starts.map((token, index) => ({ token, document: documents[index]! }));
}
