import { defineElement } from "../../dist/esm/entries/element.js";

defineElement();

/** `<formloom-form>`, with a listener for its change event. */
export function mount(container, { schema, data }) {
  let current = data;
  const element = Object.assign(document.createElement("formloom-form"), { schema, data });
  element.addEventListener("formloom-change", ({ detail }) => (current = detail.data));
  container.append(element);
  return () => current;
}
