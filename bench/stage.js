// One browser, which opens a fresh page for each measurement.
import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { findBrowser } from "../scripts/find-browser.js";
import { bundle } from "./bundle.js";

// An isolated page has a finer clock.
const ISOLATED = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };
// A real schema may name a remote one, which no library is to fetch.
const OFFLINE = { "content-security-policy": "default-src 'self' 'unsafe-inline' 'unsafe-eval' data:" };
const TYPES = { html: "text/html", js: "text/javascript", css: "text/css" };

/** Thrown when a page runs past its time. */
export class TimeOut extends Error {}

async function serve(libraries) {
  const files = new Map([
    ["/harness.js", await bundle(`export * from "./page/harness.js"`, { globalName: "harness" })],
  ]);
  for (const { name, js, css } of libraries) {
    const html = `<!doctype html><html lang="en"><title>${name}</title><link rel="stylesheet" href="${name}.css">
      <main></main><script src="${name}.js"></script><script src="harness.js"></script>`;
    files.set(`/${name}.html`, html).set(`/${name}.js`, js).set(`/${name}.css`, css);
  }
  const server = createServer(({ url }, response) => {
    if (!files.has(url)) return response.writeHead(404).end();
    const type = `${TYPES[url.split(".").at(-1)]}; charset=utf-8`;
    response.writeHead(200, { ...ISOLATED, ...OFFLINE, "content-type": type }).end(files.get(url));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

// The protocol is used directly, because Playwright's `evaluate` would add its own work to the main thread.
function probe(session) {
  return {
    /** Runs a step of page/harness.js. */
    async call(step, argument) {
      const expression = `harness.${step}(${JSON.stringify(argument) ?? ""})`;
      const reply = await session.send("Runtime.evaluate", { expression, awaitPromise: true, returnByValue: true });
      if (reply.exceptionDetails)
        throw new Error(reply.exceptionDetails.exception?.description ?? reply.exceptionDetails.text);
      return reply.result.value;
    },
    /** The milliseconds for which the main thread has run tasks so far. */
    async busy() {
      const { metrics } = await session.send("Performance.getMetrics");
      return metrics.find(({ name }) => name === "TaskDuration").value * 1000;
    },
    /** What survives garbage collection: bytes of JavaScript heap, and DOM nodes. */
    async memory() {
      await session.send("HeapProfiler.collectGarbage");
      await session.send("HeapProfiler.collectGarbage");
      const { usedSize } = await session.send("Runtime.getHeapUsage");
      const { nodes } = await session.send("Memory.getDOMCounters");
      return { bytes: usedSize, nodes };
    },
  };
}

/** Starts the browser, and a local server for the libraries' pages. */
export async function openStage(libraries) {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const server = await serve(libraries);
  return {
    version: browser.version(),
    /** Gives `use` a fresh page with the library and workload loaded, and at most `seconds` to work with it. */
    async withPage(library, workload, seconds, use) {
      const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
      let timer;
      try {
        const tab = await context.newPage();
        await tab.goto(`http://127.0.0.1:${server.address().port}/${library.name}.html`);
        const session = await context.newCDPSession(tab);
        await session.send("Performance.enable");
        const page = probe(session);
        await page.call("load", JSON.stringify(workload));
        const timeOut = new Promise((_, reject) => {
          timer = setTimeout(() => reject(new TimeOut(`timed out after ${seconds} s`)), seconds * 1000);
        });
        return await Promise.race([use(page), timeOut]);
      } finally {
        clearTimeout(timer);
        await context.close();
      }
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
