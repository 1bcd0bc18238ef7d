import Jedison from "jedison";

/** Jedison with its plain theme. It validates each change by default. */
export function mount(container, { schema, data }) {
  const editor = new Jedison.Create({ container, theme: new Jedison.Theme(), schema, data });
  return () => editor.getValue();
}
