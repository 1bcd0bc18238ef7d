// Keeps the work across a reload.
import { $, say } from "./dom.js";
import { messageOf } from "./notice.js";
import { loadSession, storeSession } from "./storage.js";
import type { Workbench } from "./workbench.js";

/** Brings back the stored session, if there is one. */
export async function restoreWork(bench: Workbench): Promise<void> {
  try {
    const session = await loadSession();
    if (session) bench.restore(session);
  } catch (error) {
    say($("storage-problem"), `Earlier work could not be brought back. ${messageOf(error)}`);
  }
}

/** Stores the session after each change. Leaving the page is questioned only while that would lose something. */
export function keepWork(bench: Workbench): void {
  let isStale = false;
  let isStoring = false;
  let hasFailed = false;

  async function store() {
    isStale = true;
    if (isStoring) return;
    isStoring = true;
    // The change that led here may not be complete yet.
    await Promise.resolve();
    while (isStale) {
      isStale = false;
      try {
        await storeSession(bench.session, !!bench.unsavedWork);
        if (hasFailed) say($("storage-problem"), "");
        hasFailed = false;
      } catch (error) {
        hasFailed = true;
        say($("storage-problem"), `This browser cannot keep your work, so a reload would lose it. ${messageOf(error)}`);
      }
    }
    isStoring = false;
  }

  bench.onChange = store;
  addEventListener("beforeunload", (event) => {
    bench.files.settle();
    if ((isStoring || hasFailed) && bench.unsavedWork) event.preventDefault();
  });
  // A phone may end a hidden page with no further event.
  document.addEventListener("visibilitychange", () => bench.files.settle());
}
