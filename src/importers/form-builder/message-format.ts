// The syntax of ICU MessageFormat.

/** `{name}`, `{name, format}` or `{name, select, a{…} other{…}}`. */
export interface Argument {
  name: string;
  format?: string;
  cases: [key: string, message: Message][];
}

/** Words and arguments, in order. */
export type Message = (string | Argument)[];

/** Far more than any author nests, and few enough for a schema to hold. */
const MAX_DEPTH = 40;

/** Parses a message, or gives undefined if its braces make no sense. */
export function parseMessage(source: string): Message | undefined {
  let index = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = index;
    const match = pattern.exec(source);
    if (match) index = pattern.lastIndex;
    return match;
  };

  function readArgument(depth: number): Argument | undefined {
    const [, name, format] = take(/\{\s*([^\s{},]+)\s*(?:,\s*(\w+)\s*,?)?/y) ?? [];
    if (!name || depth > MAX_DEPTH) return;
    const cases: Argument["cases"] = [];
    for (let start; (start = take(/\s*([^\s{}]+)\s*\{/y));) {
      const message = readMessage(depth + 1);
      if (!message || !take(/\}/y)) return;
      cases.push([start[1]!, message]);
    }
    return take(format ? /[^{}]*\}/y : /\}/y) ? { name, format, cases } : undefined;
  }

  function readMessage(depth: number): Message | undefined {
    const message: Message = [];
    while (index < source.length && !(depth && source[index] === "}")) {
      const text = take(/'([{}][^']*)'|'(')|[^{}']+|['}]/y);
      const part = text ? (text[1] ?? text[2] ?? text[0]) : readArgument(depth);
      if (!part) return;
      message.push(typeof part === "string" && typeof message.at(-1) === "string" ? message.pop() + part : part);
    }
    return message;
  }

  return source.includes("{") ? readMessage(0) : [source];
}
