// Making share links, and following them.
import { $ } from "./dom.js";
import { notify } from "./notice.js";
import { fromFragment, toFragment } from "./share.js";
import type { Workbench } from "./workbench.js";

async function share(bench: Workbench) {
  history.replaceState(null, "", await toFragment(bench.shared));
  try {
    await navigator.clipboard.writeText(location.href);
    notify("Link copied.");
  } catch {
    notify("The link is in the address bar.");
  }
}

async function follow(bench: Workbench) {
  const state = await fromFragment(location.hash).catch(() =>
    notify("This link is damaged: part of it may be missing."),
  );
  if (state) bench.open(state);
}

/** Resolves once the link in the address, if there is one, has been followed. */
export function connectLinks(bench: Workbench): Promise<void> {
  $("share").onclick = () => share(bench);
  addEventListener("hashchange", () => follow(bench));
  return follow(bench);
}
