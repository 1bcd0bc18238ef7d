import Jedison from "jedison";

/** Jedison with its plain theme. It validates each change by default, and follows `$ref` only with a parser. */
export async function mount(container, { schema, data, isReal }) {
  let current = data;
  const refParser = isReal ? new Jedison.RefParser() : undefined;
  await refParser?.dereference(schema);
  const editor = new Jedison.Create({ container, theme: new Jedison.Theme(), refParser, schema, data });
  editor.on("change", () => (current = editor.getValue()));
  return () => current;
}
