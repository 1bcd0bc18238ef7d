import { JSONEditor } from "@json-editor/json-editor";

/** json-editor, which builds its form asynchronously. It validates each change by default. */
export async function mount(container, { schema, data }) {
  const editor = new JSONEditor(container, { schema, startval: data });
  await editor.promise;
  return () => editor.getValue();
}
