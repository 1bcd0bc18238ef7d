// Making share links, and following them.
import { $ } from "./dom.js";
import { notify } from "./notice.js";
import { confirmed } from "./question.js";
import { fileOfText } from "./reading.js";
import { fromFragment, type Shared, toFragment } from "./share.js";
import type { Session, Workbench } from "./workbench.js";

function toShared({ definition: { text, format, pick }, data = "", file, look }: Session): Shared {
  const shared = file && { name: file.origin.name, text: file.text ?? "", document: file.document };
  // The data to load is out of sight while a file is open, and nobody should share what they cannot see.
  return { definition: text, data: file ? "" : data, format, pick, ...look, file: shared };
}

function toSession({ definition, data, format, pick, theme, language, file }: Shared): Session {
  const opened = file && { origin: fileOfText(file.name, file.text), document: file.document };
  return { definition: { text: definition, format, pick }, data, file: opened, look: { theme, language } };
}

async function share(bench: Workbench) {
  bench.files.settle();
  const shared = toShared(bench.session);
  bench.setLink(await toFragment(shared));
  const caveat = shared.file ? ` It holds all of ${shared.file.name}.` : "";
  try {
    await navigator.clipboard.writeText(location.href);
    notify(`Link copied.${caveat}`);
  } catch {
    notify(`The link is in the address bar.${caveat}`);
  }
}

async function follow(bench: Workbench, link: string) {
  if (link === bench.link) return;
  const shared = await fromFragment(link).catch(() => notify("This link is damaged: part of it may be missing."));
  if (!shared) return;
  bench.files.settle();
  const work = bench.unsavedWork;
  if (work && !(await confirmed(`Opening this link replaces ${work}.`, "Discard and open"))) return;
  bench.restore({ ...toSession(shared), link });
}

/** Resolves once `link`, the fragment that the page was opened with, has been followed or declined. */
export function connectLinks(bench: Workbench, link: string): Promise<void> {
  $("share").onclick = () => share(bench);
  addEventListener("hashchange", () => follow(bench, location.hash));
  return follow(bench, link);
}
