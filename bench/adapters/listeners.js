// The two ways to hear of Formloom's edits. Each gives a listener, and a reader of the data as the listener knows it.
import { applyPatch } from "fast-json-patch";

/** For `change`, which hands over all the data. */
export function byChange(data) {
  let current = data;
  return { type: "change", listener: (changed) => (current = changed), read: () => current };
}

/** For `edit`. The patches are applied when the data is read, which is not timed. */
export function byEdit(data) {
  const unread = [];
  const read = () => applyPatch(data, unread.splice(0)).newDocument;
  return { type: "edit", listener: ({ patch }) => unread.push(...patch), read };
}

/** An adapter's `mount`, for the form that `create` makes of a schema. */
export function mountWith(create, listen) {
  return (container, { schema, data }) => {
    const { type, listener, read } = listen(data);
    const form = create(schema);
    form.on(type, listener);
    form.render(container, data);
    return read;
  };
}
