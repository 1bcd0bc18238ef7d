import { JSONEditor } from "@json-editor/json-editor";

/** json-editor, which builds its form asynchronously. It validates each change by default. */
export async function mount(container, { schema, data }) {
  let current = data;
  const editor = new JSONEditor(container, { schema, startval: data });
  editor.on("change", () => (current = editor.getValue()));
  await editor.promise;
  return () => current;
}
