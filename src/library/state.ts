// The format of a stored draft. docs/drafts.md promises that every version of it can be opened for ever.
import type { Model } from "../form/model.js";
import type { Work } from "../form/state/carry-over.js";
import { withSecretsOf, workToStore, type StoredWork } from "../form/state/secrets.js";
import { copyJson } from "../json/copy.js";
import { FormloomError } from "../json/error.js";
import { appendKey } from "../json/pointer.js";
import { getOwn, isEqual, isObject, isString, type Json } from "../json/value.js";

/** A draft. Only its `version` is for a program to read. */
export interface FormState {
  version: number;
}

const VERSION = 1;

export function writeState(model: Model): FormState {
  const { clean, ...work } = workToStore(model);
  return JSON.parse(
    JSON.stringify({ version: VERSION, ...work, clean: isEqual(clean, work.loaded) ? undefined : clean }),
  );
}

/** Throws if a part of a draft is not as it should be. */
type Check = (value: Json | undefined, place: string) => void;

const must =
  (test: (value: Json | undefined) => boolean): Check =>
  (value, place) => {
    if (!test(value)) throw new FormloomError("is missing or damaged, so the draft cannot be opened", place);
  };
const text = must(isString);
const flag = must((value) => typeof value === "boolean");
const oneOf = (names: string) => must((value) => names.split(" ").includes(value as string));
const each =
  (isWhole: (value: unknown) => boolean, check?: Check): Check =>
  (value, place) => {
    must(isWhole)(value, place);
    for (const [key, item] of Object.entries(value!)) check?.(item, appendKey(place, key));
  };
const object =
  (required: Record<string, Check>, optional: Record<string, Check> = {}): Check =>
  (value, place) => {
    must(isObject)(value, place);
    for (const [key, check] of Object.entries({ ...required, ...optional }))
      if (key in required || getOwn(value, key) !== undefined) check(getOwn(value, key), appendKey(place, key));
  };

const kind = oneOf("string number integer boolean null object array");
const fault: Check = (value, place) => {
  // The message for a wrong type cannot be worded without the types.
  const params = object(getOwn(value, "keyword") === "type" ? { types: each(Array.isArray, kind) } : {});
  object({ keyword: text, params })(value, place);
};
const typed = object({ text }, { before: text, fault });
const note: Check = (value, place) =>
  object(
    {},
    {
      origin: oneOf("answer default filler"),
      kind,
      blank: each(Array.isArray),
      typed,
      typedKey: typed,
      owners: each(Array.isArray, text),
      picks: each(Array.isArray, object({ choice: text, branch: text })),
      shelf: each(Array.isArray, note),
      unnamed: each(Array.isArray, note),
      members: each(isObject, note),
      rows: each(isObject, note),
      sample: note,
    },
  )(value, place);
const draft = object({ isNew: flag }, { notes: note, locale: text, step: text, moved: each(isObject, text) });

/** The work in a draft, with the secrets that a model has been given. */
export function readState(state: unknown, model: Model): Work {
  const version = (state as Partial<FormState> | null | undefined)?.version;
  if (!Number.isInteger(version) || version! < 1)
    throw new FormloomError("is not a draft: pass what getState() returned, parsed if it was stored as text", "state");
  if (version! > VERSION)
    throw new FormloomError(`is a draft of version ${version}, and this Formloom reads up to ${VERSION}`, "state");
  const { limits } = model.definition;
  // Its notes are nested twice as deep as the data, and have several values for each of that.
  const copy = copyJson(state, { ...limits, depth: limits.depth * 2 + 9, values: limits.values * 9 }, "state");
  draft(copy, "state");
  const stored = copy as unknown as StoredWork;
  for (const key of ["data", "loaded", "clean"] as const) copyJson(stored[key], limits, `state/${key}`);
  return withSecretsOf(model, { ...stored, clean: stored.clean === undefined ? stored.loaded : stored.clean });
}
