// Runs the journeys in each engine. ENGINES=firefox,webkit picks some, and SCREENSHOTS names a folder for pictures.
import assert from "node:assert/strict";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import { startServer } from "../../scripts/server.js";
import { ENGINES } from "./engines.js";
import { DATE_JOURNEYS, JOURNEYS } from "./journeys.js";
import { personAt } from "./person.js";
import { processes } from "./processes.js";

const { ENGINES: CHOSEN, SCREENSHOTS } = process.env;
const LIMIT = { timeout: 60_000 };
// Neither zone has summer time. A browser reads its zone as it starts, so each zone costs a start.
const ZONES = [
  { zone: "Asia/Kolkata", offset: "+05:30", journeys: { ...JOURNEYS, ...DATE_JOURNEYS } },
  { zone: "Pacific/Honolulu", offset: "-10:00", journeys: DATE_JOURNEYS },
];

const server = await startServer(0, fileURLToPath(new URL(".", import.meta.url)));
after(() => server.close());

describe("journeys", { concurrency: 3 }, () => {
  for (const setting of ZONES)
    for (const name of CHOSEN?.split(",") ?? Object.keys(ENGINES)) describeRun(name, setting);
});

function describeRun(name, { zone, offset, journeys }) {
  describe(`${name} in ${zone}`, { concurrency: 1 }, () => {
    let programs, browser, person;
    before(async () => {
      assert.ok(ENGINES[name], `ENGINES takes ${Object.keys(ENGINES).join(", ")}, not "${name}"`);
      programs = await processes(zone);
      browser = await ENGINES[name](programs);
      person = personAt(browser, server.url);
    }, LIMIT);
    after(async () => {
      try {
        await browser?.close();
      } finally {
        await programs?.stop();
      }
    }, LIMIT);

    for (const [title, journey] of Object.entries(journeys))
      test(title, LIMIT, async () => {
        await journey(person, offset);
        assert.deepEqual(await person.run(() => stage.problems), []);
      });

    if (zone !== ZONES[0].zone) return;
    test("the basic example shows its errors", LIMIT, async (context) => {
      context.diagnostic(`${name} ${browser.version}`);
      await browser.open(`${server.url}examples/basic.html`);
      await person.run(() => document.querySelector("input").focus());
      await person.press("Enter");
      await person.seeText("Full name is required");
      if (SCREENSHOTS) await writeFile(join(SCREENSHOTS, `${name}.png`), await browser.screenshot());
    });
  });
}
