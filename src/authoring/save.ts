import { FormloomError } from "../json/error.js";
import { isString, type Json } from "../json/value.js";

interface NodeModules {
  "node:fs": {
    mkdirSync(path: string, options: { recursive: true }): unknown;
    writeFileSync(path: string, text: string): void;
  };
  "node:path": { dirname(path: string): string; join(...parts: string[]): string };
  "node:url": { fileURLToPath(url: string | URL): string };
}

interface Surroundings {
  process?: { getBuiltinModule?<Name extends keyof NodeModules>(name: Name): NodeModules[Name] };
}

/**
 * The file is there when this returns, for scripts that do not await it. Node's modules are asked for by name, so that
 * no bundler includes them.
 */
async function write(value: Json, [start, ...rest]: unknown[]): Promise<void> {
  const { process } = globalThis as Surroundings;
  if (!process?.getBuiltinModule) throw new FormloomError("saving to a file needs Node 20.16 or later");
  if (!(isString(start) || start instanceof URL) || !rest.every(isString))
    throw new FormloomError("save takes a path or a file: URL, any further parts of the path, and a callback");
  const files = process.getBuiltinModule("node:fs");
  const paths = process.getBuiltinModule("node:path");
  try {
    const isPath = isString(start) && !/^(file:|\w{2,}:\/\/)/.test(start);
    const path = paths.join(isPath ? start : process.getBuiltinModule("node:url").fileURLToPath(start), ...rest);
    files.mkdirSync(paths.dirname(path), { recursive: true });
    files.writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`);
  } catch (cause) {
    throw new FormloomError(`cannot be saved: ${(cause as Error).message}`, [start, ...rest].join("/"), { cause });
  }
}

/** Writes indented JSON to the path that the arguments make. If the last is a function, it is told the outcome. */
export function saveJson(value: Json, given: unknown[]): Promise<void> {
  const parts = given.at(-1) === undefined ? given.slice(0, -1) : given;
  const callback = parts.at(-1);
  if (typeof callback !== "function") return write(value, parts);
  return write(value, parts.slice(0, -1)).then(
    () => void callback(null),
    (error: unknown) => void callback(error),
  );
}
