// Makes the manual as a static site, in docs/ below the playground's. Its settings are in docs/.vitepress/.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, rmSync } from "node:fs";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { ROOT } from "./bundles.js";
import { buildLiveExamples } from "./live-examples.js";
import { relocate, STAND_IN_BASE } from "./relocate.js";

const VITEPRESS = join(ROOT, "node_modules/vitepress/bin/vitepress.js");

/** Without a pause, in which this process's server could be asked for a page that is not there yet. */
function replaceFolder(folder, replacement) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  cpSync(replacement, folder, { recursive: true });
}

/** Adds the manual to the site in this folder. What was there stays until the new one is whole. */
export async function buildManual(site) {
  const draft = await mkdtemp(join(tmpdir(), "formloom-manual-"));
  try {
    // In a process of its own, so that `npm start` can serve the playground meanwhile.
    const command = [VITEPRESS, "build", "docs", "--base", STAND_IN_BASE, "--outDir", draft];
    await promisify(execFile)(process.execPath, command, { cwd: ROOT });
    // A host shows this page at any address, from where it could not find its scripts.
    await rm(join(draft, "404.html"));
    await relocate(draft);
    await buildLiveExamples(join(draft, "live"));
    await replaceFolder(join(site, "docs"), draft);
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

/** Puts a notice in place of the manual's first page. It reloads until `buildManual` replaces it. */
export async function showInsteadOfManual(site, notice) {
  const head = `<meta charset="utf-8"><meta http-equiv="refresh" content="2"><title>Formloom</title>`;
  await mkdir(join(site, "docs"), { recursive: true });
  await writeFile(join(site, "docs/index.html"), `<!doctype html><html lang="en">${head}<p>${notice}</p></html>`);
}
