// Formloom's React binding.
import { createElement, useState } from "react";
import { Form } from "../../dist/esm/entries/react.js";
import { byEdit } from "./listeners.js";
import { render } from "./react-root.js";

/** The form owns the data. The app renders again on each edit, as one that shows anything of it would. */
export function mount(container, { schema, data }) {
  const { listener, read } = byEdit(data);
  function App() {
    const [, setLastEdit] = useState();
    const onEdit = (edit) => {
      listener(edit);
      setLastEdit(edit);
    };
    return createElement(Form, { schema, defaultValue: data, onEdit });
  }
  render(container, createElement(App));
  return read;
}

/** The app owns the data, and hands all of it back after each edit. */
export function mountControlled(container, { schema, data }) {
  let current;
  function App() {
    const [value, onChange] = useState(data);
    current = value;
    return createElement(Form, { schema, value, onChange });
  }
  render(container, createElement(App));
  return () => current;
}
