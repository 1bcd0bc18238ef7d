import { pathToFileURL } from "node:url";
import { expect, field } from "./fixtures.js";
import { button } from "./helpers.js";
import { live, paste, region, test } from "./playground-page.js";

const guess = (page) => field(page, "Read as").locator("option:checked");
const output = async (page) => JSON.parse(await region(page, "Data").locator("pre").textContent());
const open = (page, files) =>
  page.locator("#files").setInputFiles(
    Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: "text/plain",
      buffer: Buffer.from(typeof content === "string" ? content : JSON.stringify(content)),
    })),
  );

const withTown = (more) => ({ type: "object", properties: { town: { type: "string", ...more } } });
const schema = withTown();
const uiSchema = { town: { "ui:title": "Home town" } };
const uischema = {
  type: "VerticalLayout",
  elements: [{ type: "Control", scope: "#/properties/town", label: "Home town" }],
};
const data = { town: "Ely" };

test("the gallery has a working form from each of the three libraries", async ({ page }) => {
  const form = live(page);
  await field(page, "Example").selectOption("rjsf bundle");
  await expect(guess(page)).toHaveText("react-jsonschema-form (detected)");
  await form.getByRole("radio", { name: "Bring it to me" }).check();
  await form.getByRole("textbox", { name: "Street" }).fill("Fen Road");
  expect(await output(page)).toMatchObject({ ticket: 412, handover: "deliver", street: "Fen Road" });

  await field(page, "Example").selectOption("JSON Forms bundle");
  await expect(guess(page)).toHaveText("JSON Forms (detected)");
  await expect(field(form, "Sockets")).toBeHidden();
  await form.getByRole("checkbox", { name: "I need electricity" }).check();
  await expect(field(form, "Sockets")).toBeVisible();
  await form.getByRole("tab", { name: "What you sell" }).click();
  await expect(form.getByRole("textbox", { name: /^Item/ })).toHaveValue("Heather honey");

  await field(page, "Example").selectOption("json-editor schema");
  await expect(guess(page)).toHaveText("json-editor (detected)");
  await field(form, "Watering").selectOption("On a timer");
  await expect(field(form, "Minutes a day")).toBeVisible();
});

test("a bundle is told by its UI schema, under any name, and brings its data", async ({ page }) => {
  for (const [bundle, name] of [
    [{ schema, uiSchema, formData: data, liveSettings: {} }, "react-jsonschema-form"],
    [{ schema, uischema, data }, "JSON Forms"],
    [{ schema, ui: uiSchema, data }, "react-jsonschema-form"],
    [{ schema, uiSchema: uischema, formData: data }, "JSON Forms"],
    [{ schema: withTown({ title: "Home town" }), startval: data }, "json-editor"],
  ]) {
    await paste(page, JSON.stringify(bundle));
    await expect(guess(page)).toHaveText(`${name} (detected)`);
    await expect(field(live(page), "Home town")).toHaveValue("Ely");
  }
  await paste(page, '{ "town": "Wells" }', "Data to load");
  await expect(field(live(page), "Home town")).toHaveValue("Wells");
});

test("a lone schema is told by its keywords, and an ordinary one stays ordinary", async ({ page }) => {
  const $schema = "http://json-schema.org/draft-07/schema#";
  for (const [definition, name] of [
    [{ $schema, ...withTown({ "ui:widget": "textarea" }) }, "react-jsonschema-form"],
    [{ $schema, ...withTown({ propertyOrder: 1, format: "textarea" }) }, "JSON Schema"],
    [{ $schema, ...withTown({ options: { infoText: "Where you live" } }) }, "json-editor"],
    [
      { properties: { watch: { type: "string" }, options: { properties: { hidden: {} } }, "ui:dev": {} } },
      "JSON Schema",
    ],
    [[{ title: "Where", ...withTown({ "ui:autofocus": true }) }], "react-jsonschema-form"],
    [{ schema: "public", data: { rows: 3 } }, "JSON document"],
    [withTown({ options: { hidden: true }, "x-form": { width: 10 } }), "JSON Schema"],
  ]) {
    await paste(page, JSON.stringify(definition));
    await expect(guess(page)).toHaveText(`${name} (detected)`);
  }
});

test("a schema, a UI schema and data are opened together, whatever their names and order", async ({ page }) => {
  await open(page, { "a.json": uiSchema, "b.json": schema });
  await expect(guess(page)).toHaveText("react-jsonschema-form (detected)");
  await expect(field(live(page), "Home town")).toHaveValue("");

  await open(page, { "a.yaml": "town: Ely\n", "b.json": uischema, "c.json": schema });
  await expect(guess(page)).toHaveText("JSON Forms (detected)");
  await expect(field(live(page), "Home town")).toHaveValue("Ely");

  await open(page, { "data.json": { town: "Wells" }, "schema.json": schema, "uiSchema.json": {} });
  await expect(field(live(page), "Town")).toHaveValue("Wells");
});

test("a config that mentions ui is still a file to edit", async ({ page }) => {
  await open(page, { "ui.json": { town: "Ely", scripts: { "ui:help": "open" } }, "schema.json": schema });
  await expect(guess(page)).toHaveText("JSON Schema (detected)");
  await expect(button(page, "Close file")).toBeVisible();
});

test("a bundle keeps its data when it is downloaded as a page, or converted", async ({ page, context }, info) => {
  await paste(page, JSON.stringify({ schema, uiSchema, formData: data }));
  await expect(field(live(page), "Home town")).toHaveValue("Ely");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download page").click()]);
  await download.saveAs(info.outputPath("form.html"));
  const saved = await context.newPage();
  await saved.goto(pathToFileURL(info.outputPath("form.html")).href);
  await expect(field(saved, "Home town")).toHaveValue("Ely");

  await page.getByRole("tab", { name: "Design" }).click();
  await button(page, "Convert to JSON Schema").click();
  await expect(field(page, "Field to edit")).toBeVisible();
  await expect(field(live(page), "Home town")).toHaveValue("Ely");
});
