import { expect, test } from "./fixtures.js";
import { button, object, TEXT } from "./helpers.js";

const bundle = "formloom.all.min.js";
const textFile = (name, text = "hello") => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
const proof = (props, more) => ({ title: "Proof", type: "object", ...more, "x-form": { widget: "upload", props } });
const input = (page) => page.locator("[type=file]");

/** Options with a function whose uploads the test ends by hand, through `sent`. */
const byHand = () => {
  globalThis.sent = {};
  const store = ({ input: { file, onProgress }, signal }) =>
    new Promise((resolve, reject) => (globalThis.sent[file.name] = { resolve, reject, onProgress, signal }));
  return { functions: { store }, submitButton: true };
};
const finish = (page, name) => page.evaluate((id) => globalThis.sent[id].resolve({ id }), name);
const isAborted = (page, name) => page.evaluate((id) => globalThis.sent[id].signal.aborted, name);

async function chooseByKeyboard(page, files) {
  const opening = page.waitForEvent("filechooser");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  await (await opening).setFiles(files);
}

test("a file is stored as a data URL, previewed and removed by keyboard", async ({ mount, page }) => {
  const form = await mount(object({ logo: { ...TEXT, "x-form": { widget: "file" } } }), { bundle });
  const buffer = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>');
  await chooseByKeyboard(page, { name: "logo.svg", mimeType: "image/svg+xml", buffer });
  await expect(page.getByRole("img", { name: "Preview of logo.svg (62 bytes)" })).toBeVisible();
  expect(await form.data()).toEqual({ logo: `data:image/svg+xml;base64,${buffer.toString("base64")}` });
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(input(page)).toBeFocused();
  expect(await form.data()).toEqual({});
});

test("files of the wrong type, size or number are refused, and the others are kept", async ({ mount, page }) => {
  const schema = object({ proof: proof({ accept: "txt", maxSize: "1kB" }, { type: "array", maxItems: 2 }) });
  const form = await mount(schema, { bundle });
  const files = [
    textFile("a.exe"),
    textFile("b.txt", "x".repeat(1025)),
    ...["c.txt", "c2.txt", "d.txt"].map((name) => textFile(name)),
  ];
  await chooseByKeyboard(page, files);
  await expect(page.getByRole("listitem")).toContainText([
    "c.txt (5 bytes)",
    "c2.txt (5 bytes)",
    "a.exe must be of this type: .txt",
    "b.txt must be 1 kB or smaller",
    "you can only add 2 files",
  ]);
  expect(await form.errors()).toMatchObject([{ keyword: "file.accept" }]);
  for (const name of ["a.exe", "b.txt", "d.txt"]) await button(page, `Remove ${name}`).press("Enter");
  expect(await form.errors()).toEqual([]);
  const kept = ["c.txt", "c2.txt"].map((name) => ({ name, type: "text/plain", size: 5 }));
  expect(await form.data()).toEqual({ proof: kept });
});

test("a refusal that an undo brings back can be dismissed again", async ({ mount, page }) => {
  const form = await mount(object({ proof: proof({ accept: ".pdf" }) }), { bundle });
  await chooseByKeyboard(page, textFile("a.txt"));
  await button(page, "Remove a.txt").press("Enter");
  await page.evaluate(() => globalThis.form.undo());
  expect(await form.errors()).toMatchObject([{ keyword: "file.accept" }]);
  await button(page, "Remove a.txt").press("Enter");
  expect(await form.errors()).toEqual([]);
});

test("the empty object that a required upload starts with is not listed as a file", async ({ mount, page }) => {
  const form = await mount(object({ proof: proof({}, { minProperties: 1 }) }, { required: ["proof"] }), { bundle });
  await expect(page.getByRole("listitem")).toHaveCount(0);
  await chooseByKeyboard(page, textFile("a.txt"));
  await expect.poll(form.data).toEqual({ proof: { name: "a.txt", type: "text/plain", size: 5 } });
});

test("an upload shows progress, holds up the form, and can be cancelled", async ({ mount, page }) => {
  const form = await mount(object({ proof: proof({ send: "store" }) }), { bundle, options: byHand });
  await chooseByKeyboard(page, textFile("a.txt"));
  await expect(page.getByRole("progressbar", { name: "Adding a.txt" })).toBeVisible();
  await page.evaluate(() => globalThis.sent["a.txt"].onProgress(0.5));
  await expect(page.getByRole("progressbar")).toHaveAttribute("value", "0.5");
  expect(await form.errors()).toMatchObject([{ keyword: "pending" }]);
  expect(await form.axe()).toEqual([]);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  expect(await isAborted(page, "a.txt")).toBe(true);
  expect(await form.errors()).toEqual([]);
});

test("a late reply overwrites neither a newer choice nor newly loaded data", async ({ mount, page }) => {
  const form = await mount(object({ proof: proof({ send: "store" }) }), { bundle, options: byHand });
  for (const name of ["old", "new"]) await input(page).setInputFiles(textFile(name));
  for (const name of ["new", "old"]) await finish(page, name);
  expect(await form.data()).toEqual({ proof: { id: "new" } });
  await page.evaluate(() => globalThis.form.setData({}));
  await input(page).setInputFiles(textFile("stale"));
  await page.evaluate(() => globalThis.form.setData({}));
  await finish(page, "stale");
  expect(await form.data()).toEqual({});
  await expect(page.getByRole("listitem")).toHaveCount(0);
});

test("an upload stops when its question goes", async ({ mount, page }) => {
  const schema = object({ skip: { type: "boolean" }, proof: proof({ send: "store" }) });
  schema.properties.proof["x-form"].show = { not: { path: "skip", equals: true } };
  const form = await mount(schema, { bundle, options: byHand });
  await input(page).setInputFiles(textFile("a"));
  await page.getByRole("checkbox").check();
  expect(await isAborted(page, "a")).toBe(true);
  expect(await form.data()).toEqual({ skip: true });
});

test("an upload goes on while its step is left", async ({ mount, page }) => {
  const items = ["name", "proof"].map((id) => ({ type: "step", id, items: [id] }));
  const layout = { type: "steps", items };
  const schema = object({ name: TEXT, proof: proof({ send: "store" }) }, { "x-form": { layout } });
  const form = await mount(schema, { bundle, options: byHand });
  await form.field("Name").press("Enter");
  await input(page).setInputFiles(textFile("a"));
  await button(page, "Back").click();
  await expect(input(page)).toBeHidden();
  await finish(page, "a");
  expect(await form.data()).toEqual({ proof: { id: "a" } });
  await form.field("Name").press("Enter");
  await expect(page.getByRole("listitem")).toContainText("a (5 bytes)");
});

test.describe("to an address", () => {
  // The test page's policy allows no requests at all.
  test.use({ bypassCSP: true });

  test("a failed upload says why, keeps earlier files, and can be tried again", async ({ mount, page }) => {
    const schema = object({ proof: proof({ url: "/uploads", field: "scan" }, { type: "array" }) });
    const form = await mount(schema, { bundle, data: { proof: ["/files/first.txt"] } });
    const replies = [{ status: 507, json: { message: "the store is full" } }, { body: "/files/2\n" }];
    const bodies = [];
    await page.route("http://localhost/uploads", (route) => {
      bodies.push(route.request().postData());
      return route.fulfill(replies.shift());
    });
    await chooseByKeyboard(page, textFile("b.txt"));
    await expect(page.getByRole("listitem").last()).toContainText("b.txt could not be added: the store is full");
    expect(await form.data()).toEqual({ proof: ["/files/first.txt"] });
    expect(await form.errors()).toMatchObject([{ keyword: "file.failed" }]);
    expect(await form.axe()).toEqual([]);
    await button(page, "Try again b.txt").press("Enter");
    await expect.poll(form.data).toEqual({ proof: ["/files/first.txt", "/files/2"] });
    expect(await form.errors()).toEqual([]);
    expect(bodies[1]).toContain('name="scan"; filename="b.txt"');
  });
});

for (const [name, end] of [
  ["destroyed", () => globalThis.form.destroy()],
  ["drawn again", () => globalThis.form.render("#form")],
])
  test(`an upload stops when its form is ${name}`, async ({ mount, page }) => {
    const form = await mount(object({ proof: proof({ send: "store" }) }), { bundle, options: byHand });
    await input(page).setInputFiles(textFile("a"));
    await page.evaluate(end);
    expect(await isAborted(page, "a")).toBe(true);
    await page.evaluate(() => globalThis.form.settled());
    await finish(page, "a");
    expect(await form.data()).toEqual({});
  });

for (const [name, interrupt] of [
  ["the upload is cancelled", (page) => button(page, "Cancel a").click()],
  ["other data is loaded", (page) => page.evaluate(() => globalThis.form.setData({}))],
])
  test(`a submit that waits for an upload is dropped when ${name}`, async ({ mount, page }) => {
    const form = await mount(object({ proof: proof({ send: "store" }) }), { bundle, options: byHand });
    await page.evaluate(() => globalThis.form.on("submit", () => (document.title += " sent")));
    await input(page).setInputFiles(textFile("a"));
    await form.submit();
    await interrupt(page);
    await page.evaluate(() => globalThis.form.settled());
    expect(await page.title()).toBe("Test");
    await form.submit();
    await expect(page).toHaveTitle("Test sent");
  });
