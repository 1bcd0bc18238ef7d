import { expect, test } from "./fixtures.js";
import { button, object, TEXT } from "./helpers.js";

const bundle = "formloom.all.min.js";
const guest = object({ name: { ...TEXT, minLength: 2 }, note: TEXT });
const props = { pageSize: 3, filterBy: "name", addLabel: "Invite" };
const schema = object({ guests: { type: "array", maxItems: 21, items: guest, "x-form": { widget: "paged", props } } });
const data = { guests: Array.from({ length: 20 }, (_, index) => ({ name: `Zoë ${index}`, note: "17" })) };
const name = (form, index) => form.at(`/guests/${index}/name`).getByRole("textbox");

test("a paged list is turned, filtered and added to by keyboard", async ({ mount, page }) => {
  const form = await mount(schema, { bundle, data });
  await expect(page.locator(".fl-row")).toHaveCount(3);
  await button(page, "Next page").press("Enter");
  await expect(page.getByRole("status")).toHaveText("Showing 4 to 6 of 20");
  await expect(button(page, "Next page")).toBeFocused();
  await form.field("Filter").pressSequentially("zoe 17");
  await expect(page.locator(".fl-row")).toHaveCount(1);
  await page.keyboard.press("Tab");
  await page.keyboard.type("Ann");
  await expect(name(form, 17)).toHaveValue("Ann");
  await button(page, "Invite").press("Enter");
  await expect(name(form, 20)).toBeFocused();
  await expect(button(page, "Invite")).toBeHidden();
  await expect(form.at("/guests")).toContainText("No more items can be added");
});

test("focus, summary links, moving and removing reach any page", async ({ mount, page }) => {
  const form = await mount(schema, { bundle, data: { guests: data.guests.with(13, { name: "Z" }).slice(0, 19) } });
  await form.field("Filter").fill("nobody");
  await form.validate();
  await form.summary.getByRole("link").click();
  await expect(name(form, 13)).toBeFocused();
  await expect(form.field("Filter")).toHaveValue("");
  await page.evaluate(() => form.focus("/guests/2/name"));
  await expect(name(form, 2)).toBeFocused();
  await form.at("/guests/2").locator("[data-action=down]").press("Enter");
  await expect(form.at("/guests/3").locator("[data-action=down]")).toBeFocused();
  await page.getByRole("combobox").selectOption("Page 7 of 7");
  await form.at("/guests/18").locator("[data-action=remove]").press("Enter");
  await expect(name(form, 17)).toBeFocused();
});

test("a host's own widget and list editor replace the built-in ones", async ({ mount, page }) => {
  const options = () => ({
    widgets: {
      rating(field) {
        const control = field.element("button", "button", { type: "button" });
        control.onclick = () => field.setValue((field.value ?? 0) + 1);
        return { element: control, control, update: () => (control.textContent = `${field.value ?? 0} claps`) };
      },
      list(field) {
        let count = 1;
        const more = field.element("button", "button", { type: "button" }, "Show more");
        const element = field.element("div", "", {}, more);
        more.onclick = () => {
          count++;
          field.redrawChildren();
        };
        field.drawChildren(element, () => field.children.slice(0, count));
        return { element };
      },
    },
  });
  const talk = object({
    score: { type: "integer", "x-form": { widget: "rating" } },
    notes: { type: "array", items: TEXT },
  });
  const form = await mount(talk, { bundle, options, data: { notes: ["a", "b", "c"] } });
  await form.field("Score").click();
  await expect(form.field("Score")).toHaveText("1 claps");
  await expect(page.getByRole("textbox")).toHaveCount(1);
  await button(page, "Show more").click();
  await page.getByRole("textbox").nth(1).fill("B");
  expect(await form.data()).toEqual({ score: 1, notes: ["a", "B", "c"] });
});

test("a filter reads its paths as pointers", async ({ mount, page }) => {
  const rows = { type: "array", "x-form": { widget: "paged", props: { filterBy: "in~1out" } } };
  await mount(object({ rows }), { bundle, data: { rows: [{ "in/out": "in" }, { "in/out": "out" }] } });
  await page.getByRole("searchbox").fill("out");
  await expect(page.locator(".fl-row")).toHaveCount(1);
});
