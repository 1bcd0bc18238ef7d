/** Formloom, from the global that dist/formloom.min.js defines. */
export function mount(container, { schema, data }) {
  const form = Formloom.create(schema);
  form.render(container, data);
  return () => form.getData();
}
