// What the page says in passing.
import { $, say } from "./dom.js";

const NOTICE_TIME = 8000;
let timer: number | undefined;

/** Says something in the masthead, for a while. */
export function notify(message: string): void {
  say($("notice"), message);
  clearTimeout(timer);
  timer = setTimeout(() => say($("notice"), ""), NOTICE_TIME);
}

/** The words of whatever was thrown. Not `instanceof`, since it may come from the preview's frame. */
export const messageOf = (error: unknown): string =>
  ((error as Partial<Error> | undefined)?.message ?? String(error)).replace(": is not ", " is not ");

/** "1 error", "2 errors". */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
