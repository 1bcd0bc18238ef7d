// Controls in a dialog, in a narrow column, on a dark page and on paper.
import { expect, test } from "./fixtures.js";
import { object, TEXT } from "./helpers.js";

const bundle = "formloom.all.min.js";
const FRUIT = ["Apple", "Banana", "Cherry", "Damson", "Elder"];
const style = (locator, rules) => locator.evaluate((node, rules) => void Object.assign(node.style, rules), rules);

const isOnTop = (locator) =>
  locator.evaluate((node) => {
    const { x, y, width, height } = node.getBoundingClientRect();
    return node.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });

for (const [widget, schema, value] of [
  ["combobox", { enum: FRUIT }, "Elder"],
  ["multiselect", { type: "array", items: { enum: FRUIT } }, ["Elder"]],
  ["tags", { type: "array", items: { enum: FRUIT } }, ["Elder"]],
])
  for (const [place, marginBottom] of [
    ["middle", "auto"],
    ["bottom", "0"],
  ])
    test(`the list of a ${widget} floats above a small dialog at the ${place} of the window`, async ({
      page,
      mount,
    }) => {
      const html = '<dialog><div id="form"></div></dialog>';
      const form = await mount(object({ fruit: { ...schema, "x-form": { widget } } }), { bundle, html });
      await page.locator("dialog").evaluate((dialog) => dialog.showModal());
      await style(page.getByRole("dialog"), { marginBottom });
      await page.getByRole("combobox", { name: "Fruit" }).click();
      for (const name of FRUIT) expect(await isOnTop(page.getByRole("option", { name })), name).toBe(true);
      await page.getByRole("option", { name: "Elder" }).click();
      expect(await form.data()).toEqual({ fruit: value });
    });

test("an open list follows its box as the page scrolls", async ({ page, mount }) => {
  await mount(object({ fruit: { enum: FRUIT, "x-form": { widget: "combobox" } } }), { bundle });
  await style(page.getByRole("main"), { padding: "200px 0 2000px" });
  await page.getByRole("combobox").click();
  const top = async () => (await page.getByRole("listbox").boundingBox()).y;
  const before = await top();
  await page.evaluate(() => scrollBy(0, 100));
  await expect.poll(top).toBeCloseTo(before - 100, 0);
});

test("a long answer is printed whole, and a secret is not printed", async ({ page, mount }) => {
  const long = "The quick brown fox jumps over the lazy dog. ".repeat(2).trim();
  const schema = object({ note: TEXT, secret: { ...TEXT, writeOnly: true } });
  const form = await mount(schema, { data: { note: long, secret: `secret ${long}` } });
  await style(page.getByRole("main"), { width: "15em" });
  await page.emulateMedia({ media: "print" });
  const printed = page.getByText(long);
  await expect(printed).toHaveText(long);
  await expect(form.field("Note")).toBeHidden();
  const isWhole = (node) => node.scrollWidth <= node.clientWidth && node.scrollHeight <= node.clientHeight;
  expect(await printed.evaluate(isWhole)).toBe(true);

  await page.emulateMedia({ media: "screen" });
  await expect(printed).toHaveCount(0);
  await expect(form.field("Note")).toBeVisible();
});

for (const format of ["date", "time"])
  test(`the icon of a ${format} is light on a dark page that declares no scheme`, async ({ page, mount }) => {
    const form = await mount(object({ when: { ...TEXT, format } }));
    await style(page.locator("body"), { background: "#111", color: "#eee" });
    const { x, y, width, height } = await form.field("When").boundingBox();
    const picture = await page.screenshot({ clip: { x: x + width - 26, y: y + 6, width: 20, height: height - 12 } });
    const brightest = await page.evaluate(
      async (bytes) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
        canvas.drawImage(image, 0, 0);
        return Math.max(...canvas.getImageData(0, 0, image.width, image.height).data.filter((_, at) => at % 4 === 0));
      },
      [...picture],
    );
    expect(brightest).toBeGreaterThan(200);
  });

for (const width of ["7em", "10em", "16em"])
  test(`a switch in a column of ${width} keeps its words whole`, async ({ page, mount }) => {
    const settings = { widget: "switch", props: { on: "Subscribed" } };
    const schema = object({ on: { type: "boolean", title: "Weekly newsletter", "x-form": settings } });
    await mount(schema, { bundle, data: { on: true } });
    await style(page.getByRole("main"), { width });
    await expect(page.getByRole("switch", { name: "Weekly newsletter" })).toBeChecked();
    for (const word of ["newsletter", "Subscribed"]) {
      const lines = await page
        .getByText(word)
        .first()
        .evaluate(({ firstChild: text }, word) => {
          const range = new Range();
          range.setStart(text, text.data.indexOf(word));
          range.setEnd(text, text.data.indexOf(word) + word.length);
          return range.getClientRects().length;
        }, word);
      expect(lines, word).toBe(1);
    }
    expect(await page.getByRole("main").evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
  });

test("a column of a layout is never narrower than the words of its switch", async ({ page, mount }) => {
  const form = await mount(TEXT, { bundle });
  await page.evaluate(() => {
    const { schema, options } = Formloom.fromMithril([
      { id: "on", type: "switch", label: "Newsletter", className: "col s1" },
      { id: "name", type: "text", className: "col s11" },
    ]);
    form.destroy();
    Formloom.create(schema, options).render("#form");
  });
  expect((await form.at("/on").locator("label").boundingBox()).height).toBeLessThan(35);
});
