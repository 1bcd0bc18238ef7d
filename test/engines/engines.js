// Three browsers behind one interface. Each function takes the result of `processes`, and returns:
//   version, open(url), evaluate(expression), keys([[keyDown or keyUp, key]]), click({ x, y }), screenshot(), close()
// and `staysInDatePart`, if a native date control does not move on by itself when a part is full.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { chromium as playwright, expect } from "@playwright/test";
import { Builder, Key } from "selenium-webdriver";
import BiDi from "selenium-webdriver/bidi/index.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { findBrowser } from "../../scripts/find-browser.js";

const WINDOW = { width: 900, height: 1000 };
const STARTUP = { timeout: 60_000, intervals: [100] };

/** With these, Firefox fetches nothing of its own accord, and shows no welcome that takes focus. */
const FIREFOX_PREFERENCES = {
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.newtabpage.enabled": false,
  "browser.preonboarding.enabled": false,
  "browser.region.network.url": "",
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "extensions.update.enabled": false,
  "focusmanager.testmode": true,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.trr.mode": 5,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "termsofuse.bypassNotification": true,
  "toolkit.telemetry.enabled": false,
};

/** WebDriver's code for a key such as "ArrowUp". A character stands for itself. */
const codeOf = (key) => (key.length > 1 ? Key[key.replace(/\B[A-Z]/g, "_$&").toUpperCase()] : key);

/** What a program prints in the pattern's group once it is ready. */
async function announced(program, pattern) {
  await expect.poll(program.output, STARTUP).toMatch(pattern);
  return pattern.exec(program.output())[1];
}

async function firefox({ home, start }) {
  const preferences = Object.entries(FIREFOX_PREFERENCES).map((pair) => pair.map((part) => JSON.stringify(part)));
  await writeFile(join(home, "user.js"), preferences.map((pair) => `user_pref(${pair});\n`).join(""));
  // On a blank first page, Firefox moves focus to the address bar some time after it starts.
  const args = ["--headless", "--no-remote", "--profile", home, "--remote-debugging-port=0", "about:logo"];
  // Without this, a release build ignores the preference that turns off remote settings.
  const program = await start(process.env.FIREFOX ?? "firefox-esr", args, { MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" });
  const connection = new BiDi(`${await announced(program, /BiDi listening on (\S+)\s/)}/session`);
  async function send(method, params) {
    const { error, message, result } = await connection.send({ method, params });
    if (error) throw new Error(`${method}: ${error}: ${message}`);
    return result;
  }
  const { capabilities } = await send("session.new", { capabilities: {} });
  const { context } = await send("browsingContext.create", { type: "tab" });
  await send("browsingContext.setViewport", { context, viewport: WINDOW });
  const perform = (type, actions) => send("input.performActions", { context, actions: [{ type, id: type, actions }] });
  return {
    version: capabilities.browserVersion,
    async open(url) {
      await send("browsingContext.navigate", { context, url, wait: "complete" });
      // While focus is outside the page, buttons and date controls ignore keys.
      await send("browsingContext.activate", { context });
    },
    async evaluate(expression) {
      const answer = await send("script.evaluate", { expression, target: { context }, awaitPromise: true });
      if (answer.exceptionDetails) throw new Error(answer.exceptionDetails.text);
      return answer.result.value;
    },
    keys: (strokes) =>
      perform(
        "key",
        strokes.map(([type, key]) => ({ type, value: codeOf(key) })),
      ),
    click: (point) =>
      perform("pointer", [
        { type: "pointerMove", ...point },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ]),
    screenshot: async () => Buffer.from((await send("browsingContext.captureScreenshot", { context })).data, "base64"),
    close: () => connection.close(),
  };
}

async function webkit({ start }) {
  // WebKitGTK has no headless mode.
  const screen = await start("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x1200x24"]);
  const display = await announced(screen, /^(\d+)\n/m);
  const port = await findFreePort("127.0.0.1");
  const env = { DISPLAY: `:${display}`, NO_AT_BRIDGE: "1" };
  await start("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], env);
  const server = `http://127.0.0.1:${port}`;
  await expect(() => fetch(`${server}/status`)).toPass(STARTUP);
  const driver = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(server)
    .withCapabilities({ browserName: "MiniBrowser" })
    .build();
  await driver.manage().window().setRect(WINDOW);
  // Otherwise the idle device is padded with pauses.
  const actions = () => driver.actions({ async: true });
  return {
    staysInDatePart: true,
    version: (await driver.getCapabilities()).getBrowserVersion(),
    open: (url) => driver.get(url),
    evaluate: (expression) => driver.executeScript(`return ${expression}`),
    keys: (strokes) => strokes.reduce((chain, [type, key]) => chain[type](codeOf(key)), actions()).perform(),
    click: (point) =>
      actions()
        .move({ ...point, duration: 0 })
        .click()
        .perform(),
    screenshot: async () => Buffer.from(await driver.takeScreenshot(), "base64"),
    close: () => driver.quit(),
  };
}

async function chromium({ env }) {
  const browser = await playwright.launch({ executablePath: findBrowser(), env });
  const page = await browser.newPage({ viewport: WINDOW });
  return {
    version: browser.version(),
    open: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    async keys(strokes) {
      for (const [type, key] of strokes) await page.keyboard[type === "keyDown" ? "down" : "up"](key);
    },
    click: ({ x, y }) => page.mouse.click(x, y),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

/** The function that starts each browser, by name. */
export const ENGINES = { firefox, webkit, chromium };
