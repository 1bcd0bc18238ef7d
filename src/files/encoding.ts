// A file's bytes as text, and text as bytes of the same kind.
import { encodingOf } from "../json/decode.js";
import { FormloomError } from "../json/error.js";
import { errorAt } from "./errors.js";

const MARK = "\ufeff";

export interface Decoded {
  /** The byte-order mark, or "". */
  mark: string;
  /** The text after it. */
  text: string;
  encoding: string;
}

const withoutMark = (text: string) => (text.startsWith(MARK) ? text.slice(1) : text);

/** The text before the first byte that is not valid. A decoder does not say where that is, so it is searched for. */
function readablePart(bytes: Uint8Array, encoding: string): string {
  let text = "";
  for (let good = 0, bad = bytes.length + 1; bad - good > 1;) {
    const middle = (good + bad) >>> 1;
    try {
      text = new TextDecoder(encoding, { fatal: true }).decode(bytes.subarray(0, middle), { stream: true });
      good = middle;
    } catch {
      bad = middle;
    }
  }
  return text;
}

function decodeBytes(bytes: Uint8Array, encoding: string, name: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    const text = readablePart(bytes, encoding);
    throw errorAt({ text, name }, text.length, `is not readable as ${encoding}`, "save it as UTF-8");
  }
}

export function decodeFile(content: string | ArrayBuffer | Uint8Array, name: string): Decoded {
  let text: string;
  let encoding = "UTF-8";
  if (typeof content === "string") text = content;
  // Not `instanceof`, since the bytes may come from another frame.
  else if (typeof content?.byteLength !== "number") throw new FormloomError("must be a string or bytes", name);
  else {
    const bytes = new Uint8Array(content);
    encoding = encodingOf(bytes);
    text = decodeBytes(bytes, encoding, name);
  }
  return { mark: text.startsWith(MARK) ? MARK : "", text: withoutMark(text), encoding };
}

export function encodeFile(given: string, { mark, encoding }: Decoded, name: string): Uint8Array<ArrayBuffer> {
  if (typeof given !== "string") throw new FormloomError("can only be encoded from a string", name);
  const body = withoutMark(given);
  const broken = body.search(/\p{Surrogate}/u);
  if (broken >= 0) throw errorAt({ text: body, name }, broken, `cannot be saved as ${encoding}`, "half a character");
  const text = mark + body;
  if (encoding === "UTF-8") return new TextEncoder().encode(text);
  const units = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) units.setUint16(at * 2, text.charCodeAt(at), encoding === "UTF-16LE");
  return new Uint8Array(units.buffer);
}
