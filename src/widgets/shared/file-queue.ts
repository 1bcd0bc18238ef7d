// The files that are on their way into a field. They outlive the widget, which goes when its step is left.
import type { WidgetField } from "../../dom/widget.js";
import { FormloomError } from "../../json/error.js";
import { untilAborted } from "../../json/promises.js";
import { fingerprint, isEqual, isString, toList, type Json, type JsonObject } from "../../json/value.js";
import { encodingOf } from "../../text/encodings.js";
import { factsOf, isAccepted, readAccept, readSize, writeSize, type FileFacts } from "./files.js";
import { listValue } from "./values.js";

/** What goes with a file that is being sent. Progress runs from 0 to 1. */
export interface Sending {
  onProgress(fraction: number): void;
  signal: AbortSignal;
}

/** Turns a file into the value to store. */
export type Send = (file: File, sending: Sending, field: WidgetField) => Json | Promise<Json>;

/** A file that is being sent, or that was not added. */
export interface Job {
  file: File;
  progress?: number;
  problem?: { key: string; params: JsonObject };
  stop(): void;
}

/** Starts the field's draft text while a file that was not added is its error. The file's name follows. */
const BLOCKED = "\0";

/** A required object starts as `{}`, which is no file. */
const isBlank = (value: Json | undefined) => [undefined, null, "", {}].some((blank) => isEqual(value, blank));

const queues = new WeakMap<object, FileQueue>();

/** The queue of a field, which is the same each time that the field is drawn. */
export function queueOf(field: WidgetField): FileQueue {
  const key = field.host;
  if (!queues.has(key)) queues.set(key, new FileQueue(field));
  return queues.get(key)!;
}

/** Checks and sends chosen files, and stores the replies. */
class FileQueue {
  readonly jobs = new Set<Job>();
  /** Set while the field is drawn. */
  onChange?: () => void;
  /** A reply need not say which file it stands for, so this remembers. */
  readonly #facts = new Map<string, FileFacts>();
  readonly #field: WidgetField;

  constructor(field: WidgetField) {
    this.#field = field;
  }

  get isList(): boolean {
    return this.#field.type === "array";
  }

  get stored(): readonly Json[] {
    const { value } = this.#field;
    return isBlank(value) ? [] : toList<Json>(value);
  }

  /** The name of a file whose error has outlived it, as after an undo. It still needs a way to be dismissed. */
  get leftover(): string | undefined {
    const { text } = this.#field;
    return text.startsWith(BLOCKED) && !this.#problem ? text.slice(BLOCKED.length) : undefined;
  }

  get #problem(): Job["problem"] {
    return [...this.jobs].find((job) => job.problem)?.problem;
  }

  /** A stored file's name, and its size where that is known. */
  describe(value: Json): string {
    const { say, locale } = this.#field;
    const isBare = (encodingOf(this.#field) ?? "data-url") !== "data-url";
    const facts = this.#facts.get(fingerprint(value)) ?? (isBare ? {} : factsOf(value));
    const name = facts.name || say("file.unnamed");
    return facts.size === undefined ? name : say("file.sized", { name, size: writeSize(facts.size, locale) });
  }

  /** Takes a new choice. It replaces refused files, and in a field for one file whatever is still under way. */
  choose(files: File[], send: Send): void {
    for (const job of this.jobs) if (!this.isList || (job.problem && !canRetry(job))) this.#drop(job);
    for (const file of files) this.#start(file, send);
    this.#report();
  }

  retry(job: Job, send: Send): void {
    this.#drop(job);
    this.#start(job.file, send);
    this.#report();
  }

  /** Gives up a job, or without one the leftover error. */
  cancel(job?: Job): void {
    if (job) this.#drop(job);
    this.#report();
  }

  remove(index: number): void {
    const rest = this.stored.filter((_, other) => other !== index);
    this.#store(this.isList ? listValue(this.#field, rest) : undefined);
  }

  #drop(job: Job): void {
    this.jobs.delete(job);
    job.stop();
  }

  #refusal(file: File): Job["problem"] {
    const field = this.#field;
    const { accept, maxSize } = field.settings.props ?? {};
    const refuse = (key: string, params: JsonObject) => ({ key, params: { name: file.name, ...params } });
    const accepted = readAccept(accept);
    if (!isAccepted(file, accepted)) return refuse("file.accept", { types: accepted.join(", ") });
    const size = maxSize === undefined ? Infinity : readSize(maxSize);
    if (size === undefined) throw new FormloomError('props.maxSize must be bytes or a size such as "7MB"', field.path);
    if (file.size > size) return refuse("file.maxSize", { size: writeSize(size, field.locale) });
    const limit = Number(field.keyword("maxItems"));
    const taken = this.stored.length + [...this.jobs].filter((job) => !job.problem).length;
    return this.isList && taken >= limit ? refuse("file.maxItems", { limit }) : undefined;
  }

  #start(file: File, send: Send): void {
    const field = this.#field;
    const controller = new AbortController();
    const job: Job = {
      file,
      problem: this.#refusal(file),
      stop() {
        unwatch();
        controller.abort();
      },
    };
    const unwatch = field.host.onStale(() => {
      this.#drop(job);
      this.onChange?.();
    });
    this.jobs.add(job);
    if (job.problem) return;
    const { signal } = controller;
    const sent = this.#run(job, send, signal, unwatch);
    field.waitFor(untilAborted(sent, signal));
  }

  async #run(job: Job, send: Send, signal: AbortSignal, unwatch: () => void): Promise<void> {
    const field = this.#field;
    const { name, size } = job.file;
    const before = fingerprint(field.value);
    const onProgress = (fraction: number) => {
      if (Number.isFinite(fraction)) job.progress = fraction;
      this.onChange?.();
    };
    try {
      const sent = await send(job.file, { onProgress, signal }, field);
      const reply = isBlank(sent) && !encodingOf(field) ? summarise(job.file) : sent;
      if (signal.aborted) return;
      // Something else has set the value since, and that is the newer choice.
      if (!this.isList && before !== fingerprint(field.value)) return this.cancel(job);
      this.#facts.set(fingerprint(reply), { name, size });
      this.#store(this.isList ? [...this.stored, reply] : reply);
      this.jobs.delete(job);
      unwatch();
      field.announce(field.say("added", { label: name }));
    } catch (error) {
      if (signal.aborted) return;
      const reason = (isString(error) ? error : (error as Error | undefined)?.message) || field.say("file.unknown");
      job.problem = { key: "file.failed", params: { name, reason } };
      field.announce(field.say("file.failed", job.problem.params));
    }
    this.#report();
  }

  /** A file that was not added is the field's error, so that the form is not sent without it by mistake. */
  #store(value: Json | undefined): void {
    const problem = this.#problem;
    if (problem) this.#field.setDraft(BLOCKED + problem.params.name, value, problem.key, problem.params);
    else this.#field.setValue(value);
    const kept = new Set(this.stored.map(fingerprint));
    for (const key of this.#facts.keys()) if (!kept.has(key)) this.#facts.delete(key);
  }

  #report(): void {
    const { text, value } = this.#field;
    if (text.startsWith(BLOCKED) || this.#problem) this.#store(value);
    this.onChange?.();
  }
}

/** Whether sending the same file again might work. */
export const canRetry = (job: Job): boolean => job.problem?.key === "file.failed";

/** The record of a file that has no other. */
export const summarise = ({ name, type, size }: File): Json => ({ name, type, size });
