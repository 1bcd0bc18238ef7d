// JSON as people save it: in any Unicode encoding, with comments and trailing commas.
import { decode } from "./decode.js";
import { FormloomError } from "./error.js";
import type { Json } from "./value.js";

const SPACE = /[\s\ufeff]+|\/\/[^\n\r]*/y;
const ATOM = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const END_OF_RUN = /["\\\n\r]/g;

/** Reads one document. It keeps its own stack, so no depth of nesting can overflow the engine's. */
class Reader {
  #at = 0;

  constructor(
    private readonly text: string,
    private readonly name: string,
  ) {}

  read(): Json {
    /** The lists and objects that are open, each with its entries so far and the key that awaits a value. */
    const open: { close: string; entries: [string, Json][]; key: string }[] = [];
    for (;;) {
      let inner = open.at(-1);
      let value: Json;
      if (inner && this.#take(inner.close)) {
        open.pop();
        value = inner.close === "]" ? inner.entries.map(([, item]) => item) : Object.fromEntries(inner.entries);
        inner = open.at(-1);
      } else {
        if (inner?.close === "}") inner.key = this.#readKey();
        const close = this.#take("[") ? "]" : this.#take("{") && "}";
        if (close) {
          open.push({ close, entries: [], key: "" });
          continue;
        }
        value = this.#readScalar();
      }
      if (!inner) return this.#peek() ? this.#fail("the end") : value;
      inner.entries.push([inner.key, value]);
      if (!this.#take(",") && this.#peek() !== inner.close) this.#fail(`a comma or ${inner.close}`);
    }
  }

  #readKey(): string {
    const key = this.#peek() === '"' ? this.#readString() : this.#fail("a name in double quotes");
    return this.#take(":") ? key : this.#fail("a colon");
  }

  #readScalar(): Json {
    if (this.#peek() === '"') return this.#readString();
    ATOM.lastIndex = this.#at;
    const [atom] = ATOM.exec(this.text) ?? this.#fail("a value");
    const value = JSON.parse(atom) as Json;
    // It would be Infinity, which is written back as null.
    if (typeof value === "number" && !Number.isFinite(value)) this.#fail("a number below 1.8e308 in size", atom);
    this.#at += atom.length;
    return value;
  }

  #readString(): string {
    const { text } = this;
    END_OF_RUN.lastIndex = this.#at + 1;
    let stop = END_OF_RUN.exec(text);
    for (; stop?.[0] === "\\"; stop = END_OF_RUN.exec(text)) END_OF_RUN.lastIndex++;
    const end = stop ? stop.index + 1 : text.length;
    try {
      const value = JSON.parse(text.slice(this.#at, end)) as string;
      this.#at = end;
      return value;
    } catch {
      return this.#fail("a string that ends on this line, with no tab or unknown escape in it");
    }
  }

  /** The next character that is not space or a comment. */
  #peek(): string | undefined {
    const { text } = this;
    for (;;) {
      SPACE.lastIndex = this.#at;
      if (SPACE.test(text)) this.#at = SPACE.lastIndex;
      else if (!text.startsWith("/*", this.#at)) return text[this.#at];
      else {
        const end = text.indexOf("*/", this.#at + 2);
        this.#at = end < 0 ? this.#fail("a comment that ends") : end + 2;
      }
    }
  }

  #take(character: string): boolean {
    const isNext = this.#peek() === character;
    if (isNext) this.#at++;
    return isNext;
  }

  #fail(expected: string, found = [...this.text.slice(this.#at, this.#at + 2)][0] ?? "the end"): never {
    const lines = this.text.slice(0, this.#at).split(/\r\n|\r|\n/);
    const [line, column] = [lines.length, lines.at(-1)!.length + 1];
    const reason = `is not JSON (line ${line}, column ${column}: expected ${expected}, found ${found})`;
    throw Object.assign(new FormloomError(reason, this.name), { line, column });
  }
}

/** Reads JSON from a file's bytes or from text. A mistake throws a `FormloomError` with its `line` and `column`. */
export function parseJson(source: string | ArrayBuffer | Uint8Array, name = "The text"): Json {
  if (typeof source === "string") return new Reader(source, name).read();
  // Not `instanceof`, since the bytes may come from another frame.
  if (typeof source?.byteLength !== "number") throw new FormloomError("must be a string or bytes", name);
  return new Reader(decode(new Uint8Array(source), name), name).read();
}
