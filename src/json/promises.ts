/** Whether a host's result is to be waited for. A library's own promise, or one from another frame, is no `Promise`. */
export const isThenable = <T>(value: T | PromiseLike<T>): value is PromiseLike<T> =>
  typeof (value as PromiseLike<T>)?.then === "function";

/** Ends with the work or with the signal, since a host's function may ignore the signal. */
export const untilAborted = (work: Promise<unknown>, signal: AbortSignal): Promise<unknown> =>
  Promise.race([work, new Promise((resolve) => signal.addEventListener("abort", resolve))]);
