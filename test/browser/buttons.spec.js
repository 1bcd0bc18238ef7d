import { expect, test } from "./fixtures.js";

const button = (name, more) => ({ type: "button", name, label: name, ...more });
const layout = [
  "note",
  button("Send", { submit: true }),
  button("Draft", { disabled: { path: "note", present: false } }),
  button("Help", { href: "#help-{{note}}" }),
  button("Script", { href: "javascript:void 0" }),
];
const schema = { type: "object", properties: { note: { type: "string" } }, required: ["note"], "x-form": { layout } };

test("a layout's buttons fire their names, and one that submits needs valid data", async ({ mount, page }) => {
  const form = await mount(schema, { bundle: "formloom.all.min.js" });
  await page.evaluate(() => {
    globalThis.heard = [];
    globalThis.form.on("submit", () => globalThis.heard.push("submit"));
    globalThis.form.on("action", (name, data) => globalThis.heard.push(`${name} ${data.note}`));
  });
  await expect(page.getByRole("button", { name: "Draft" })).toBeDisabled();
  await expect(page.getByRole("link", { name: "Script" })).not.toHaveAttribute("href");
  await page.getByRole("button", { name: "Send" }).click();
  await form.field("Note").fill("a&b");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Draft" }).click();
  await page.getByRole("link", { name: "Help" }).click();
  await expect(page).toHaveURL(/#help-a%26b$/);
  expect(await page.evaluate(() => globalThis.heard)).toEqual(["submit", "Send a&b", "Draft a&b", "Help a&b"]);
  expect(await form.axe()).toEqual([]);
});
