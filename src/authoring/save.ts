import { FormloomError } from "../json/error.js";
import type { Json } from "../json/value.js";

interface NodeModules {
  "node:fs/promises": {
    mkdir(path: string, options: { recursive: true }): Promise<unknown>;
    writeFile(path: string, text: string): Promise<void>;
  };
  "node:path": { dirname(path: string): string };
  "node:url": { fileURLToPath(url: string | URL): string };
}

interface Surroundings {
  process?: { getBuiltinModule?<Name extends keyof NodeModules>(name: Name): NodeModules[Name] };
}

/** Writes indented JSON to a path or a `file:` URL. Node's modules are asked for by name, so that no bundler includes them. */
export async function saveJson(value: Json, target: string | URL): Promise<void> {
  const { process } = globalThis as Surroundings;
  if (!process?.getBuiltinModule) throw new FormloomError("saving to a file needs Node 20.16 or later");
  const files = process.getBuiltinModule("node:fs/promises");
  try {
    const isPath = typeof target === "string" && !/^(file:|\w{2,}:\/\/)/.test(target);
    const path = isPath ? target : process.getBuiltinModule("node:url").fileURLToPath(target);
    await files.mkdir(process.getBuiltinModule("node:path").dirname(path), { recursive: true });
    await files.writeFile(path, `${JSON.stringify(value, null, 2)}\n`);
  } catch (cause) {
    throw new FormloomError(`cannot be saved: ${(cause as Error).message}`, `${target}`, { cause });
  }
}
