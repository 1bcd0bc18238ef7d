// Finds the Chrome or Chromium that the tests drive, and installs one if there is none.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";

const require = createRequire(import.meta.url);
/** The shell comes first: it has no window to set up for each test, which takes longer than most tests do. */
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "chrome.exe",
];
const HOW_TO_INSTALL = `The browser tests need Chrome or Chromium. None was found, and none could be installed. Do one of these:
  - install Chrome, or your system's Chromium (Debian: sudo apt-get install chromium)
  - run: npx playwright install --with-deps chromium
  - set CHROMIUM to the full path of the browser's executable`;

/** The path of a browser that starts. Throws an error that says what to do when there is none to be had. */
export function findBrowser() {
  const setting = process.env.CHROMIUM;
  if (setting) {
    if (!existsSync(setting)) throw new Error(`CHROMIUM is set to ${setting}, but there is no such file.`);
    return setting;
  }
  const browser = search() ?? installWithApt() ?? installWithPlaywright();
  if (!browser) throw new Error(HOW_TO_INSTALL);
  return browser;
}

function search() {
  const onPath = within(process.env.PATH?.split(delimiter) ?? [], NAMES);
  return [...onPath, ...usualPlaces(), require("playwright-core").chromium.executablePath()].find(starts);
}

function usualPlaces() {
  const { env, platform } = process;
  if (platform === "darwin") {
    const apps = ["Google Chrome", "Chromium"].map((name) => `${name}.app/Contents/MacOS/${name}`);
    return within(["/Applications", join(homedir(), "Applications")], apps);
  }
  if (platform === "win32") {
    const apps = ["Google/Chrome", "Chromium"].map((name) => `${name}/Application/chrome.exe`);
    return within([env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA], apps);
  }
  return within(["/usr/bin", "/usr/local/bin", "/snap/bin", "/opt/google/chrome"], NAMES);
}

function within(folders, names) {
  return folders.filter(Boolean).flatMap((folder) => names.map((name) => join(folder, name)));
}

// Ubuntu's chromium-browser can be a stub that only names a snap. On Windows, --version would open a window.
function starts(path) {
  return existsSync(path) && (process.platform === "win32" || spawnSync(path, ["--version"]).status === 0);
}

// Tried first because it also brings the system libraries that a bare machine lacks.
function installWithApt() {
  if (process.getuid?.() !== 0 || !existsSync("/usr/bin/apt-get")) return undefined;
  console.error("No browser found: installing Chromium with apt-get.");
  run("apt-get", ["update"]);
  run("apt-get", ["install", "--yes", "chromium", "chromium-headless-shell"], { DEBIAN_FRONTEND: "noninteractive" });
  return search();
}

function installWithPlaywright() {
  console.error("No browser found: downloading Playwright's Chromium.");
  const cli = join(dirname(require.resolve("playwright-core/package.json")), "cli.js");
  run(process.execPath, [cli, "install", "--no-shell", "chromium"]);
  return search();
}

function run(command, args, env = {}) {
  spawnSync(command, args, { stdio: "inherit", env: { ...process.env, ...env } });
}
