// Formloom's React binding.
import { createElement, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { Form } from "../../dist/esm/entries/react.js";
import { byEdit } from "./listeners.js";

const render = (container, App) => flushSync(() => createRoot(container).render(createElement(App)));

/** The form owns the data. The app renders again on each edit, as one that shows anything of it would. */
export function mount(container, { schema, data }) {
  const { listener, read } = byEdit(data);
  render(container, function App() {
    const [, setLastEdit] = useState();
    const onEdit = (edit) => {
      listener(edit);
      setLastEdit(edit);
    };
    return createElement(Form, { schema, defaultValue: data, onEdit });
  });
  return read;
}

/** The app owns the data, and hands all of it back after each edit. */
export function mountControlled(container, { schema, data }) {
  let current;
  render(container, function App() {
    const [value, onChange] = useState(data);
    current = value;
    return createElement(Form, { schema, value, onChange });
  });
  return () => current;
}
