/** Gives a function that draws a schema and a UI schema through an importer. It runs in the page, since options can hold functions. */
export const openWith =
  (importer) =>
  async ({ mount, page }, ...input) => {
    const form = await mount({}, { bundle: "formloom.all.min.js" });
    await page.evaluate(
      ([importer, source, ui, data]) => {
        const { schema, options } = Formloom[importer](source, ui);
        globalThis.form.destroy();
        globalThis.form = Formloom.create(schema, options);
        globalThis.form.render("#form", data);
      },
      [importer, ...input],
    );
    return form;
  };
