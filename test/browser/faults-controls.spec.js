// What a control writes, against what its schema accepts.
import { z } from "zod";
import { expect, test } from "./fixtures.js";
import { button, object, TEXT } from "./helpers.js";

const ALL = "formloom.all.min.js";
const one = (keywords, more) => object({ value: { ...TEXT, ...keywords } }, more);
const REQUIRED = { required: ["value"] };

test.describe("times", () => {
  test.use({ timezoneId: "Asia/Tokyo" });

  const fromZod = (schema) => z.toJSONSchema(z.object({ value: schema }));
  const draft3 = { $schema: "http://json-schema.org/draft-03/schema#" };
  const typed = "2031-05-01T07:30";

  for (const [name, schema, text, value, zone] of [
    ["any offset", one({ format: "date-time" }), typed, "2031-05-01T07:30:00+09:00", "UTC+09:00"],
    ["Z", fromZod(z.iso.datetime()), typed, "2031-04-30T22:30:00Z", "UTC+09:00"],
    ["milliseconds", fromZod(z.iso.datetime({ precision: 3 })), typed, "2031-04-30T22:30:00.000Z", "UTC+09:00"],
    ["a time in Z", one({ format: "time", pattern: "Z$" }), "07:30", "22:30:00Z", "UTC+09:00"],
    ["draft 3's time", one({ format: "time" }, draft3), "07:30", "07:30:00", ""],
    ["no seconds", one({ maxLength: 5, "x-form": { widget: "time" } }), "07:30", "07:30", ""],
  ])
    test(`a schema that asks for ${name} gets it, and the typed time stays`, async ({ page, mount }) => {
      const form = await mount(schema);
      await form.field("Value").fill(text);
      await form.field("Value").blur();
      expect(await form.data()).toEqual({ value });
      expect(await form.validate()).toBe(true);
      await expect(form.field("Value")).toHaveValue(text);
      await expect(form.at("/value").locator(".fl-unit")).toHaveText(zone);

      await page.evaluate((value) => form.setData({ value }), value);
      await expect(form.field("Value")).toHaveAttribute("type", /time/);
    });

  test("a time that was stored in UTC comes back as it was typed after an undo", async ({ page, mount }) => {
    const form = await mount(one({ format: "date-time", pattern: "Z$" }));
    for (const text of [typed, "2032-01-01T12:00"]) {
      await form.field("Value").fill(text);
      await form.field("Value").blur();
    }
    await page.evaluate(() => form.undo());
    await expect(form.field("Value")).toHaveValue(typed);
    expect(await form.data()).toEqual({ value: "2031-04-30T22:30:00Z" });
  });

  test("a library that takes less than its JSON Schema says chooses the spelling", async ({ page, mount }) => {
    const form = await mount(TEXT, { bundle: ALL });
    await page.evaluate(
      (schema) => {
        // As Valibot describes and checks its isoTime().
        const validate = ({ slot }) =>
          /^\d\d:\d\d$/.test(slot?.value) ? {} : { issues: [{ message: "No time", path: ["slot", "value"] }] };
        form.destroy();
        globalThis.form = Formloom.create({
          "~standard": { version: 1, validate, jsonSchema: { input: () => schema } },
        });
        form.render("#form");
      },
      object({ slot: one({ format: "time" }) }),
    );
    await form.field("Value").fill("07:30");
    expect(await form.data()).toEqual({ slot: { value: "07:30" } });
    expect(await form.validate()).toBe(true);
  });

  for (const [format, text, value] of [
    ["date", "0024-03-03", "0024-03-03"],
    ["date-time", "0024-03-03T10:00", expect.stringMatching(/^0024-03-03T10:00:00/)],
  ])
    test(`a short year in a ${format} is asked about, and can be confirmed`, async ({ page, mount }) => {
      const form = await mount(one({ format }));
      await form.field("Value").fill(text);
      await form.field("Value").blur();
      await expect(form.field("Value")).toHaveAccessibleDescription(/must have a year of 4 digits/);
      expect(await form.data()).toEqual({});
      await button(page, "I mean the year 24").click();
      expect(await form.data()).toEqual({ value });
      expect(await form.validate()).toBe(true);
      await expect(form.field("Value")).toBeFocused();
      await expect(page.getByRole("button")).toHaveCount(0);
    });

  test("a loaded early year is not asked about", async ({ mount }) => {
    const form = await mount(one({ format: "date" }), { data: { value: "0800-12-25" } });
    await form.field("Value").fill("0800-12-26");
    expect(await form.data()).toEqual({ value: "0800-12-26" });
  });
});

test.describe("spaces and letters", () => {
  for (const [name, keywords, text, value] of [
    ["an address", { format: "uri" }, " https://example.org/a ", "https://example.org/a"],
    ["an email address", { format: "email" }, " a@example.org ", "a@example.org"],
    ["a named email box", { "x-form": { widget: "email" } }, " a@example.org ", "a@example.org"],
    ["a host", { format: "ipv4" }, "10.0.0.1 ", "10.0.0.1"],
    ["only spaces in an address", { format: "hostname" }, "  ", undefined],
    ["plain text", {}, " a ", " a "],
    ["a pattern", { format: "regex" }, " a ", " a "],
    ["a password", { format: "password" }, " a ", " a "],
    ["a secret address", { format: "uri", writeOnly: true }, "a:b ", "a:b "],
    ["an international email address", { format: "email" }, "post@straße.example", "post@straße.example"],
    ["an international web address", { format: "uri" }, "https://straße.example", "https://straße.example"],
  ])
    test(`${name} is stored as ${JSON.stringify(value)}`, async ({ mount }) => {
      const form = await mount(one(keywords));
      await form.field("Value").pressSequentially(text);
      expect((await form.data()).value).toBe(value);
      // A native url input reports its text without the spaces that it shows.
      if (keywords.format !== "uri") await expect(form.field("Value")).toHaveValue(text);
    });
});

test.describe("pasted lines", () => {
  const paste = (page) => page.keyboard.press("ControlOrMeta+V");

  // Call it before a field has the focus: a browser copies nothing from inside a password box.
  async function copy(page, text) {
    await page.evaluate((text) => {
      const fill = (event) => {
        event.clipboardData.setData("text/plain", text);
        event.preventDefault();
      };
      document.addEventListener("copy", fill, { once: true });
      document.execCommand("copy");
    }, text);
  }

  for (const [name, keywords] of [
    ["a text box", {}],
    ["a secret", { writeOnly: true }],
    ["a box that must stay one line", { "x-form": { widget: "text" } }],
    ["a box with suggestions", { "x-form": { suggestions: ["x"] } }],
  ])
    test(`${name} keeps them, and typing goes on at the caret`, async ({ page, mount }) => {
      const form = await mount(one(keywords));
      await copy(page, "one\r\ntwo\nthree\n");
      await form.field("Value").pressSequentially("[]");
      await page.keyboard.press("ArrowLeft");
      await paste(page);
      await page.keyboard.type("!");
      expect(await form.data()).toEqual({ value: "[one\ntwo\nthree\n!]" });
      await expect(form.field("Value")).toBeFocused();
    });

  test("a text box becomes a textarea, and stays one", async ({ page, mount }) => {
    const form = await mount(one({}));
    await form.field("Value").focus();
    await page.keyboard.insertText("a\nb");
    await expect(form.field("Value")).toHaveValue("a\nb");
    await form.field("Value").fill("a");
    await form.field("Value").blur();
    await expect(form.field("Value")).toHaveJSProperty("localName", "textarea");
  });

  test("one line that was copied with its ending stays one line", async ({ page, mount }) => {
    const form = await mount(one({}));
    await copy(page, "one\n");
    await form.field("Value").focus();
    await paste(page);
    expect(await form.data()).toEqual({ value: "one" });
  });

  test("a loaded secret with breaks is masked, and keeps them when it is edited", async ({ page, mount }) => {
    const form = await mount(one({ writeOnly: true }), { data: { value: "a\r\nb\r\n" } });
    await expect(form.field("Value")).toHaveAttribute("type", "password");
    await form.field("Value").press("End");
    await page.keyboard.type("c");
    expect(await form.data()).toEqual({ value: "a\r\nb\r\nc" });
  });
});

test.describe("files", () => {
  const file = { name: "a.bin", mimeType: "image/png", buffer: Buffer.from([104, 105, 10, 255]) };
  const picker = (page) => page.getByRole("button", { name: "Value", exact: true });

  for (const [keywords, value, bundle] of [
    [{ contentEncoding: "base64" }, "aGkK/w=="],
    [{ format: "byte", writeOnly: true }, "aGkK/w=="],
    [{ format: "data-url" }, "data:image/png;base64,aGkK/w=="],
    [{ format: "binary" }, "hi\nÿ"],
    [{ format: "byte", "x-form": { widget: "file" } }, "aGkK/w==", ALL],
  ])
    test(`${JSON.stringify(keywords)} stores a file in that spelling`, async ({ page, mount }) => {
      const form = await mount(one(keywords, REQUIRED), { bundle });
      await picker(page).setInputFiles(file);
      await expect.poll(form.data).toEqual({ value });
      await expect(picker(page)).toHaveAccessibleDescription(/a\.bin/);
      expect(await form.validate()).toBe(true);
      await page.getByRole("button", { name: "Remove a.bin" }).click();
      expect(await form.data()).toEqual({});
      await expect(picker(page)).toBeFocused();
    });

  test("a loaded file comes back untouched, and can be removed", async ({ page, mount }) => {
    const data = { value: "aGVs\nbG8" };
    const form = await mount(one({ contentEncoding: "base64", contentMediaType: "image/png" }), { data });
    await expect(picker(page)).toHaveAttribute("accept", "image/png");
    expect(await form.data()).toEqual(data);
    expect(await form.axe()).toEqual([]);
    await button(page, "Remove File (Value)").click();
    expect(await form.data()).toEqual({});
  });

  test("a file that is still being read does not enter other data", async ({ page, mount }) => {
    const form = await mount(one({ format: "byte" }));
    await page.evaluate(() => document.addEventListener("change", () => form.setData({ value: "eA==" })));
    await picker(page).setInputFiles(file);
    await page.evaluate(() => form.settled());
    expect(await form.data()).toEqual({ value: "eA==" });
  });
});

test("choosing black is a change to an empty colour", async ({ mount }) => {
  const form = await mount(one({ format: "color" }, REQUIRED));
  // A browser's picker fires an event only for a colour that the control does not hold yet.
  await expect(form.field("Value")).not.toHaveValue("#000000");
  expect(await form.data()).toEqual({});
  await form.field("Value").fill("#000000");
  expect(await form.data()).toEqual({ value: "#000000" });
  expect(await form.validate()).toBe(true);
});

test("autocomplete reaches every control that can have it", async ({ mount }) => {
  const settings = { autocomplete: "off" };
  const kinds = {
    ...Object.fromEntries(["date", "time", "date-time", "color"].map((format) => [format, { ...TEXT, format }])),
    select: { enum: ["a", "b"] },
    range: { type: "number", "x-form": { widget: "range" } },
  };
  const fields = Object.entries(kinds).map(([title, schema]) => [
    title,
    { ...schema, title, "x-form": { ...schema["x-form"], ...settings } },
  ]);
  const form = await mount(object(Object.fromEntries(fields)), { bundle: ALL });
  for (const title of Object.keys(kinds)) await expect(form.field(title)).toHaveAttribute("autocomplete", "off");
});
