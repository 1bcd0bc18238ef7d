// Short names that are made of common letters alone. They are longer than a minifier's own, and smaller after gzip.
import { transformSync } from "esbuild";

const LETTERS = "etrisnlaoudhcpfmgvyb";

/** The name at a place in the series "e", "t", "r" … "ee", "te" … */
export function shortName(index) {
  const rest = Math.floor(index / LETTERS.length);
  return LETTERS[index % LETTERS.length] + (rest ? shortName(rest - 1) : "");
}

/** A short name for each member in `code` that matches `pattern`. The most used come first, and none is already in use. */
export function assignShortNames(code, pattern) {
  const counts = new Map();
  for (const word of code.match(/[\w$]+/g)) if (pattern.test(word)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const taken = transformSync(code, { mangleProps: /^..?$/, mangleQuoted: true, mangleCache: {} }).mangleCache;
  let index = 0;
  const next = () => {
    const name = shortName(index++);
    return name in taken ? next() : name;
  };
  return Object.fromEntries([...counts].sort((a, b) => b[1] - a[1]).map(([word]) => [word, next()]));
}
