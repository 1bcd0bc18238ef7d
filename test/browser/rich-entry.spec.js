import { expect, test } from "./fixtures.js";
import { button, object, TEXT } from "./helpers.js";

const bundle = "formloom.all.min.js";

/** Mounts a form with one question, "Answer", and tabs into it. */
async function ask({ mount, page }, settings, { schema, value, options } = {}) {
  const answer = { ...TEXT, title: "Answer", ...schema, "x-form": settings };
  const form = await mount(object({ answer }), { bundle, data: { answer: value }, options });
  await page.keyboard.press("Tab");
  return { ...form, input: form.field("Answer"), value: async () => (await form.data()).answer };
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test("a mask adds literals, and keeps the caret through insertion and deletion", async ({ mount, page }) => {
  const form = await ask({ mount, page }, { mask: "(999) 999-9999" });
  await page.keyboard.type("206555");
  expect(await form.errors()).toMatchObject([{ keyword: "mask.unfinished" }]);
  await page.keyboard.type("0142");
  expect(await form.value()).toBe("(206) 555-0142");
  await press(page, ...Array(4).fill("ArrowLeft"), "Backspace");
  await expect(form.input).toHaveValue("(206) 550-142");
  await page.keyboard.type("7");
  await expect(form.input).toHaveValue("(206) 557-0142");
  await press(page, "Delete");
  await expect(form.input).toHaveValue("(206) 557-142");
  await press(page, "End", ...Array(12).fill("Backspace"));
  await expect(form.input).toHaveValue("");
  expect(await form.errors()).toEqual([]);
});

test("a mask takes pasted text, and leaves what does not fit as it was typed", async ({ mount, page }) => {
  const form = await ask({ mount, page }, { mask: "99/99/9999", props: { unmask: true } });
  await page.keyboard.insertText("04.03.2020");
  await expect(form.input).toHaveValue("04/03/2020");
  expect(await form.value()).toBe("04032020");
  for (const text of ["1/2/2020", "04/03/20201", "0x"]) {
    await form.input.clear();
    await page.keyboard.type(text);
    await expect(form.input).toHaveValue(text);
    expect(await form.errors()).toMatchObject([{ keyword: "mask.invalid" }]);
  }
});

test("a mask has escapes and slots of its own, and may be left unfinished", async ({ mount, page }) => {
  const form = await ask({ mount, page }, { mask: "\\9a-h*9", props: { slots: { h: "[a-f]" }, partial: true } });
  await page.keyboard.type("éc!");
  expect(await form.value()).toBe("9é-c!");
});

test("a mask waits for an input method to finish", async ({ mount, page }) => {
  const form = await ask({ mount, page }, { mask: "99-99" });
  const session = await page.context().newCDPSession(page);
  await session.send("Input.imeSetComposition", { text: "１２３４", selectionStart: 4, selectionEnd: 4 });
  await expect(form.input).toHaveValue("１２３４");
  await session.send("Input.insertText", { text: "１２３４" });
  expect(await form.value()).toBe("12-34");
});

for (const [value, shown] of [
  ["309430", "30-94-30"],
  ["unknown", "unknown"],
])
  test(`a mask shows the loaded value ${value} and leaves it alone`, async ({ mount, page }) => {
    const form = await ask({ mount, page }, { mask: "99-99-99", props: { unmask: true } }, { value });
    await press(page, "Tab");
    await expect(form.input).toHaveValue(shown);
    expect(await form.value()).toBe(value);
  });

test("a leading + switches off the mask of a phone number", async ({ mount, page }) => {
  const form = await ask({ mount, page }, { widget: "phone", mask: "(999) 999-9999" });
  await expect(form.input).toHaveAttribute("autocomplete", "tel");
  await page.keyboard.type("+44 7700 900123");
  expect(await form.value()).toBe("+44 7700 900123");
  await press(page, "ControlOrMeta+a");
  await page.keyboard.type("2065550142");
  expect(await form.value()).toBe("(206) 555-0142");
});

test("an affix describes its input and is not stored", async ({ mount, page }) => {
  const settings = { widget: "affix", props: { prefix: "£", suffix: "a week" } };
  const form = await ask({ mount, page }, settings, { schema: { type: "number" } });
  await page.keyboard.type("1,250.50");
  expect(await form.value()).toBe(1250.5);
  await expect(form.input).toHaveAccessibleDescription("£ a week");
});

test("a date names its missing part, and the summary leads there", async ({ mount, page }) => {
  const form = await ask({ mount, page }, { widget: "dateParts", props: { bday: true } });
  await page.keyboard.type("4");
  await press(page, "Tab", "Tab");
  await page.keyboard.type("2020");
  await press(page, "Enter");
  await expect(form.summary).toContainText("Answer must include a month");
  await press(page, "Tab", "Enter");
  await expect(form.field("Month")).toBeFocused();
  await expect(form.field("Month")).toHaveAttribute("autocomplete", "bday-month");
  await page.keyboard.type("mar");
  expect(await form.value()).toBe("2020-03-04");
  await expect(form.field("Month")).toHaveValue("mar");
});

test("each fault of a date has a keyword, whose message can be replaced", async ({ mount, page }) => {
  const messages = { "date.missing.day.year": "Add the rest" };
  const form = await ask({ mount, page }, { widget: "dateParts", props: { minYear: 1900 }, messages });
  for (const [texts, keyword, message] of [
    [["", "3", ""], "date.missing.day.year", "Add the rest"],
    [["29", "2", "2023"], "date.invalid", "Answer must be a real date"],
    [["1", "ju", "2023"], "date.invalid", "Answer must be a real date"],
    [["1", "2", "23"], "date.shortYear", "Answer must have a year of 4 digits"],
    [["1", "2", "1899"], "date.minYear", "Answer must be in 1900 or later"],
  ]) {
    for (const [index, label] of ["Day", "Month", "Year"].entries()) await form.field(label).fill(texts[index]);
    expect(await form.errors()).toMatchObject([{ keyword, message }]);
  }
});

for (const [parts, typed, stored] of [
  [["month", "year"], ["März", "2020"], "2020-03"],
  [["day", "month"], ["29", "2"], "02-29"],
  [["year"], ["2020"], "2020"],
])
  test(`a date of ${parts.join(" and ")} is stored as ${stored}`, async ({ mount, page }) => {
    const form = await ask({ mount, page }, { widget: "dateParts", props: { parts } }, { options: { locale: "de" } });
    for (const text of typed) {
      await page.keyboard.type(text);
      await press(page, "Tab");
    }
    expect(await form.value()).toBe(stored);
  });

test("a loaded date that the boxes cannot hold is shown and kept", async ({ mount, page }) => {
  const form = await ask({ mount, page }, { widget: "dateParts" }, { value: "spring 2020" });
  await expect(form.field("Day")).toHaveAccessibleDescription("Saved as: spring 2020");
  await press(page, "Tab", "Tab", "Tab");
  expect(await form.value()).toBe("spring 2020");
});

test("a count appears at its threshold, is announced, and cuts nothing off", async ({ mount, page }) => {
  const form = await ask({ mount, page }, { widget: "count", props: { threshold: 50 } }, { schema: { maxLength: 6 } });
  await page.keyboard.type("a😀");
  await expect(page.getByText("You have 4 characters remaining")).toBeHidden();
  await page.keyboard.type("cdefg");
  await expect(form.input).toHaveAccessibleDescription("You have 1 character too many");
  await expect(page.getByRole("status")).toHaveText("You have 1 character too many");
  expect(await form.value()).toBe("a😀cdefg");
});

test("a count can be of words", async ({ mount, page }) => {
  const form = await ask({ mount, page }, { widget: "count", props: { words: true, limit: 5 } });
  await page.keyboard.type(" one  two ");
  await expect(form.input).toHaveAccessibleDescription("You have 3 words remaining");
});

test("Markdown is formatted by shortcut and toolbar, undone, and previewed", async ({ mount, page }) => {
  const form = await ask({ mount, page }, { widget: "markdown" }, { value: "Hello" });
  await press(page, "Tab", "ControlOrMeta+a", "ControlOrMeta+b", "ControlOrMeta+i");
  expect(await form.value()).toBe("***Hello***");
  await press(page, "ControlOrMeta+i", "Shift+Tab", "End", "ArrowLeft", "Enter");
  expect(await form.value()).toBe("- **Hello**");
  await press(page, "ControlOrMeta+z");
  expect(await form.value()).toBe("**Hello**");
  await press(page, "Shift+Tab", "ArrowRight", "Enter");
  await expect(button(page, "Preview")).toHaveAttribute("aria-expanded", "true");
  await expect(page.getByRole("group", { name: "Preview of Answer" }).locator("strong")).toHaveText("Hello");
  expect(await form.axe()).toEqual([]);
});

test("answers are put into words", async ({ mount }) => {
  const schema = object({
    born: { ...TEXT, "x-form": { widget: "dateParts" } },
    rent: { type: "number", "x-form": { widget: "affix", props: { prefix: "£", decimals: 2 } } },
    code: { ...TEXT, "x-form": { mask: "99-99", props: { unmask: true } } },
    scan: { type: "object", "x-form": { widget: "upload" } },
  });
  const data = { born: "2020-03-04", rent: 1250.5, code: "1234", scan: { name: "scan.pdf", size: 1536 } };
  const form = await mount(schema, { bundle, data, options: { readOnly: true, locale: "en-GB" } });
  await expect(form.at("").locator("output")).toHaveText(["4 March 2020", "£1,250.50", "12-34", "scan.pdf (1.5 kB)"]);
});

test("a month that is stored as a number is shown in its box", async ({ mount, page }) => {
  const settings = { widget: "dateParts", props: { parts: ["month"] } };
  const form = await ask({ mount, page }, settings, { schema: { type: "integer" }, value: 3 });
  await expect(form.field("Month")).toHaveValue("3");
});
