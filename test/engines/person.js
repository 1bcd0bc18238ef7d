import { expect } from "@playwright/test";

const PATIENCE = { timeout: 5000, intervals: [20, 50, 100] };

/** What a person does and sees in one of the engines. Controls are named by their label or caption. */
export function personAt(browser, url) {
  /** Calls a function in the page. Values cross as JSON text, which every driver carries alike. */
  async function run(action, ...args) {
    const call = `(async () => JSON.stringify([await (${action})(...${JSON.stringify(args)})]))()`;
    return JSON.parse(await browser.evaluate(call))[0];
  }
  const see = (read, ...args) => expect.poll(() => run(read, ...args), PATIENCE);
  const chord = (keys) => [...keys.map((key) => ["keyDown", key]), ...keys.toReversed().map((key) => ["keyUp", key])];

  return {
    run,
    /** Opens a new page with a form. The settings are `data`, `options`, `hasExtensions` and `isHosted`. */
    async open(schema, settings = {}) {
      await browser.open(url);
      await see(() => document.hasFocus()).toBe(true);
      await run((...args) => stage.render(...args), schema, settings);
    },
    click: async (name) => browser.click(await run((name) => stage.aim(name), name)),
    type: (text) => browser.keys([...text].flatMap((key) => chord([key]))),
    /** Fills in the parts of a native date or time control, from the one that has focus. */
    typeParts(...parts) {
      const keys = parts.flatMap((part, index) => (index && browser.staysInDatePart ? ["Tab", ...part] : [...part]));
      return browser.keys(keys.flatMap((key) => chord([key])));
    },
    /** Presses keys such as "Tab Control+a", one after another. */
    async press(keys) {
      for (const combination of keys.split(" ")) await browser.keys(chord(combination.split("+")));
    },
    /** An assertion that waits for what a function in the page returns. */
    see,
    seeData: (data) => see(() => form.getData()).toEqual(data),
    seeFocus: (name) => see(() => stage.focused()).toBe(name),
    seeValue: (name, value) => see((name) => stage.find(name).value, name).toBe(value),
    seeText: (text) => see(() => document.body.innerText).toContain(text),
  };
}
