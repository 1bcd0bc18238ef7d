// Plays the stories in cases/: each has a schema, perhaps data, the steps that a person takes, and the outcome.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "./fixtures.js";

const folder = new URL("cases/", import.meta.url);
const stories = readdirSync(folder).flatMap((name) => JSON.parse(readFileSync(new URL(name, folder), "utf8")));

/** What matches `selector` in a field, leaving out the fields inside it. */
const own = (wrapper, selector) => wrapper.locator(`${selector}:not(:scope [data-path] *)`);

async function choose(wrapper, selector, label) {
  const select = own(wrapper, selector);
  if (await select.count()) await select.selectOption({ label });
  else await wrapper.getByLabel(label, { exact: true }).click();
}

/** A step's first key names its action, and holds the pointer of the field to act on. */
const actions = {
  async fill(wrapper, { text }) {
    const box = own(wrapper, ":is(input, textarea):not([data-action])");
    await box.clear();
    await box.pressSequentially(text);
    await box.blur();
  },
  choose: (wrapper, { label }) => choose(wrapper, "select:not([data-action])", label),
  branch: (wrapper, { label }) => choose(wrapper, "[data-action=branch]", label),
  check: (wrapper, { on }) => wrapper.getByRole("checkbox").setChecked(on),
  add: (wrapper) => own(wrapper, "[data-action=add]").click(),
  remove: (wrapper) => own(wrapper, "[data-action=remove]").click(),
};

for (const { about, schema, data, options, steps = [], expect: outcome } of stories) {
  test(about, async ({ mount }) => {
    const form = await mount(schema, { data, options });
    for (const step of steps) {
      const [[action, pointer]] = Object.entries(step);
      await actions[action](form.at(pointer), step);
    }
    if ("data" in outcome) expect(await form.data()).toEqual(outcome.data);
    for (const pointer of outcome.shown ?? []) await expect(form.at(pointer)).toBeVisible();
    for (const pointer of outcome.hidden ?? []) await expect(form.at(pointer)).toBeHidden();
    if ("valid" in outcome) expect(await form.validate()).toBe(outcome.valid);
    const faulty = new Set((await form.errors()).map(({ path }) => path));
    if (outcome.errorsAt) expect(faulty).toEqual(new Set(outcome.errorsAt));
  });
}
