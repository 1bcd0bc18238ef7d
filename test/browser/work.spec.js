// An edit costs what it changes. The browser itself counts the work: V8 the function calls and the blocks of code that
// run, and a MutationObserver the changes to the page.
import { expect, test } from "./fixtures.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

async function countWork(page, profiler, act) {
  const watcher = await page.evaluateHandle(() => {
    const records = [];
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    new MutationObserver((more) => records.push(...more)).observe(document.body, everything);
    return records;
  });
  // Taking the counts also resets them.
  await profiler.send("Profiler.takePreciseCoverage");
  await act();
  const mutations = await watcher.evaluate((records) => records.length);
  const { result } = await profiler.send("Profiler.takePreciseCoverage");
  const functions = result.filter(({ url }) => url.includes("/dist/")).flatMap((script) => script.functions);
  return {
    mutations,
    calls: sum(functions.map(({ ranges }) => ranges[0].count)),
    // A loop over every field would show here even if it called nothing.
    busiestBlock: Math.max(...functions.flatMap(({ ranges }) => ranges.map(({ count }) => count))),
  };
}

/** Runs `scenario` at sizes 10 and 1,000, and compares the work of each act that it passes to `measure`. */
async function expectSameWork(page, scenario) {
  const profiler = await page.context().newCDPSession(page);
  await profiler.send("Profiler.enable");
  await profiler.send("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
  const [small, large] = [{}, {}];
  await scenario(10, async (name, act) => (small[name] = await countWork(page, profiler, act)));
  await scenario(1000, async (name, act) => (large[name] = await countWork(page, profiler, act)));
  for (const name in small) {
    expect(large[name].calls, `${name} is counted`).toBeGreaterThan(small[name].calls / 2);
    for (const unit in small[name])
      expect.soft(large[name][unit], `${unit} of ${name}`).toBeLessThanOrEqual(small[name][unit]);
  }
}

/** Types into a field whose text must have four characters, in each state that it can be in. */
async function typeInto(page, form, pointer, measure) {
  const input = form.at(pointer).locator("input");
  const keystroke = () => page.keyboard.type("a");
  await input.focus();
  await measure("the first keystroke", keystroke);
  await measure("a later keystroke", keystroke);
  await input.press("Enter");
  await expect(input).toHaveAttribute("aria-invalid", "true");
  await input.press("End");
  await measure("a keystroke while the error shows", keystroke);
  await measure("the keystroke that mends the error", keystroke);
  await expect(input).toHaveValue("aaaa");
  await expect(input).not.toHaveAttribute("aria-invalid");
}

const WORD = { type: "string", minLength: 4 };

test.slow();
// V8 misses calls in code that it has optimised or taken from its cache.
const EXACT_COUNTS = "--js-flags=--no-opt --no-maglev --no-lazy-feedback-allocation --no-compilation-cache";
test.use({ launchOptions: { executablePath: process.env.CHROMIUM, args: [EXACT_COUNTS] } });

for (const presence of ["required", "optional"]) {
  test(`a keystroke among 1,000 ${presence} fields costs no more than among 10`, ({ page, mount }) =>
    expectSameWork(page, async (size, measure) => {
      const keys = times(size, (index) => `field${index}`);
      const properties = Object.fromEntries(keys.map((key) => [key, WORD]));
      const form = await mount({ type: "object", properties, required: presence === "required" ? keys : [] });
      await typeInto(page, form, "/field5", measure);
    }));
}

test("with an edit listener, a keystroke among 1,000 fields costs no more than among 10", ({ page, mount }) =>
  expectSameWork(page, async (size, measure) => {
    const keys = times(size, (index) => `field${index}`);
    const properties = Object.fromEntries(keys.map((key) => [key, WORD]));
    // With the other fields filled, copying or comparing the data would show.
    const data = Object.fromEntries(keys.filter((key) => key !== "field5").map((key) => [key, "word"]));
    const form = await mount({ type: "object", properties }, { data });
    const heard = await page.evaluateHandle(() => {
      const paths = [];
      form.on("edit", ({ patch }) => paths.push(...patch.map(({ path }) => path)));
      return paths;
    });
    await typeInto(page, form, "/field5", measure);
    expect(await heard.jsonValue()).toEqual(times(4, () => "/field5"));
  }));

test("a keystroke in a list of 1,000 rows costs no more than in one of 10", ({ page, mount }) =>
  expectSameWork(page, async (size, measure) => {
    const items = { type: "object", properties: { id: { type: "integer" }, word: WORD } };
    const form = await mount({ type: "array", items }, { data: times(size, (id) => ({ id })) });
    await typeInto(page, form, "/5/word", measure);
  }));

test("toggling one of 1,000 conditions costs no more than one of 10", ({ page, mount }) =>
  expectSameWork(page, async (size, measure) => {
    const form = await mount({
      type: "object",
      properties: Object.fromEntries(times(size, (index) => [`wants${index}`, { type: "boolean" }])),
      allOf: times(size, (index) => ({
        if: { properties: { [`wants${index}`]: { const: true } }, required: [`wants${index}`] },
        then: { properties: { [`detail${index}`]: WORD }, required: [`detail${index}`] },
      })),
    });
    const toggle = () => page.keyboard.press("Space");
    await form.at("/wants5").locator("input").focus();
    // A field is given its place among the others when it first appears, which takes one pass over them.
    await toggle();
    await toggle();
    await measure("ticking", toggle);
    await expect(form.at("/detail5")).toBeVisible();
    await measure("unticking", toggle);
    await expect(form.at("/detail5")).toBeHidden();
  }));
