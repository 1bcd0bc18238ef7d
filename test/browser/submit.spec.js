import { expect, test } from "./fixtures.js";
import { button, object, TEXT } from "./helpers.js";

const PERSON = object(
  { name: TEXT, email: { ...TEXT, format: "email" }, size: { enum: ["S", "M"] } },
  { required: ["name", "size"] },
);
const HOST = `<form><input name="token" value="t" aria-label="Token"><div id="form"></div>
  <button type="submit">Save</button><button type="reset">Start again</button></form>`;

/** Records what the form's listener and the host page each hear. Returns a function that reads the record. */
async function listen(page) {
  const heard = await page.evaluateHandle(() => {
    const heard = { form: [], host: [] };
    form.on("submit", (data) => heard.form.push(data));
    document.forms[0].addEventListener("submit", (event) => {
      if (!event.defaultPrevented) heard.host.push(Object.fromEntries(new FormData(event.target, event.submitter)));
      event.preventDefault();
    });
    return heard;
  });
  return () => heard.jsonValue();
}

test("Enter and the button submit valid data only, and never leave the page", async ({ page, mount }) => {
  const form = await mount(PERSON, { data: { size: "S" }, options: { submitButton: "Send" } });
  const heard = await listen(page);
  await button(page, "Send").click();
  await form.field("Name").fill("Ada");
  await page.keyboard.press("Enter");
  await form.field("Name").fill("Bo");
  await button(page, "Send").click();
  expect(await heard()).toEqual({ form: ["Ada", "Bo"].map((name) => ({ name, size: "S" })), host: [] });
});

test("Enter submits without a button", async ({ page, mount }) => {
  const data = { name: "Ada", size: "S" };
  const form = await mount(PERSON, { data });
  const heard = await listen(page);
  await form.field("Name").press("Enter");
  expect((await heard()).form).toEqual([data]);
});

test("invalid data blocks a host form, with our errors and not the browser's", async ({ page, mount }) => {
  const form = await mount(PERSON, { data: { email: "nobody" }, html: HOST });
  const heard = await listen(page);
  await expect(page.locator("form")).toHaveCount(1);
  await form.submit();
  await expect(form.summary).toBeFocused();
  expect(await heard()).toEqual({ form: [], host: [] });
});

test("a host form sends the JSON under the given name, and nothing else of ours", async ({ page, mount }) => {
  const form = await mount(PERSON, { html: HOST, options: { name: "person" } });
  const heard = await listen(page);
  await form.field("Name").fill("Ada");
  await form.field("M").check();
  await form.field("Name").press("Enter");
  expect((await heard()).host).toEqual([{ token: "t", person: '{"name":"Ada","size":"M"}' }]);
});

test("Enter in a host form presses its first submit button, as it would in the host's inputs", async ({
  page,
  mount,
}) => {
  const html = '<form><div id="form"></div><button name="do" value="save">Save</button></form>';
  const form = await mount(object({ name: TEXT }), { html });
  const heard = await listen(page);
  await form.field("Name").press("Enter");
  await button(page, "Save").evaluate((save) => (save.disabled = true));
  await form.field("Name").press("Enter");
  expect((await heard()).host).toEqual([{ do: "save" }]);
});

test("a host form's reset returns every control to the loaded data", async ({ page, mount }) => {
  const data = { name: "Ada", note: "one\ntwo", size: "S" };
  const form = await mount(object({ name: TEXT, note: TEXT, size: { enum: ["S", "M"] } }), { data, html: HOST });
  await form.field("Name").fill("Bo");
  await form.field("Size").selectOption("M");
  await button(page, "Start again").click();
  expect(await form.data()).toEqual(data);
  await expect(form.field("Name")).toHaveValue("Ada");
  await expect(form.field("Note")).toHaveValue("one\ntwo");
  await expect(form.field("Size")).toHaveValue("S");
});

test("resetting the form's own element returns the controls to the loaded data too", async ({ page, mount }) => {
  const form = await mount(object({ name: TEXT, note: TEXT }), { data: { name: "Ada", note: "Hello" } });
  await form.field("Name").fill("Bo");
  await page.evaluate(() => document.forms[0].reset());
  expect(await form.data()).toEqual({ name: "Ada", note: "Hello" });
  await expect(form.field("Name")).toHaveValue("Ada");
  await expect(form.field("Note")).toHaveValue("Hello");
});
