// Sessions in IndexedDB, which takes large texts, bytes and file handles. Each tab has its own, so that two tabs never
// overwrite each other's work, and a new tab starts from a copy of the latest.
import { createStore, delMany, get, set, update } from "idb-keyval";
import type { Session } from "./workbench.js";

/** Beyond this many, the oldest sessions go, unless they hold unsaved work. */
const KEPT = 10;
const INDEX = "index";
const TAB_KEY = "formloom-playground-tab";

/** The latest first. */
type Index = { id: string; hasWork: boolean }[];

const store = createStore("formloom-playground", "sessions");

function tabId(): string {
  const id = sessionStorage.getItem(TAB_KEY) ?? crypto.getRandomValues(new Uint32Array(2)).join("-");
  sessionStorage.setItem(TAB_KEY, id);
  return id;
}

export async function loadSession(): Promise<Session | undefined> {
  const own = await get<Session>(tabId(), store);
  if (own) return own;
  const index = (await get<Index>(INDEX, store)) ?? [];
  return index[0] && get<Session>(index[0].id, store);
}

export async function storeSession(session: Session, hasWork: boolean): Promise<void> {
  const id = tabId();
  let dropped: Index = [];
  const listFirst = (before: Index = []) => {
    const index = [{ id, hasWork }, ...before.filter((entry) => entry.id !== id)];
    dropped = index.slice(KEPT).filter((entry) => !entry.hasWork);
    return index.filter((entry) => !dropped.includes(entry));
  };
  await set(id, session, store);
  await update(INDEX, listFirst, store);
  if (dropped.length > 0)
    await delMany(
      dropped.map((entry) => entry.id),
      store,
    );
}
