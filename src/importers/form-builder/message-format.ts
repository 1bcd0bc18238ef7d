// The syntax of ICU MessageFormat.

/** `{name}`, `{name, format}` or `{name, select, a{…} other{…}}`. */
export interface Argument {
  name: string;
  format?: string;
  cases: [key: string, message: Message][];
}

export type Message = (string | Argument)[];

/** Parses a message, or gives undefined if its braces make no sense. */
export function parseMessage(source: string): Message | undefined {
  let index = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = index;
    const match = pattern.exec(source);
    if (match) index = pattern.lastIndex;
    return match;
  };

  function readArgument(): Argument | undefined {
    const [, name, format] = take(/\{\s*([^\s{},]+)\s*(?:,\s*(\w+)\s*,?)?/y) ?? [];
    if (!name) return;
    const cases: Argument["cases"] = [];
    for (let start; (start = take(/\s*([^\s{}]+)\s*\{/y));) {
      const message = readMessage(true);
      if (!message || !take(/\}/y)) return;
      cases.push([start[1]!, message]);
    }
    return take(format ? /[^{}]*\}/y : /\}/y) ? { name, format, cases } : undefined;
  }

  function readMessage(isNested: boolean): Message | undefined {
    const message: Message = [];
    while (index < source.length && !(isNested && source[index] === "}")) {
      const text = take(/'([{}][^']*)'|'(')|[^{}']+|['}]/y);
      const part = text ? (text[1] ?? text[2] ?? text[0]) : readArgument();
      if (!part) return;
      message.push(part);
    }
    return message;
  }

  return source.includes("{") ? readMessage(false) : [source];
}
