// Reads and edits a form by what its controls show, so that no library needs selectors of its own.

/** Every control in the container. */
export const controlsIn = (container) => [...container.querySelectorAll("input:not([type=hidden]), select, textarea")];

/** The value that a control shows, as text. A ticked box shows "true", and a radio that is off shows nothing. */
export function shownBy(control) {
  if (control.type === "checkbox") return String(control.checked);
  if (control.type === "radio") return control.checked ? labelOf(control) : undefined;
  return control.localName === "select" ? control.selectedOptions[0]?.label.trim() : control.value;
}

// `labels` searches the whole document, which is slow among thousands of controls.
const labelOf = (radio) => (radio.closest("label") ?? radio.nextElementSibling)?.textContent.trim();

/** How many values the data has, and how many of them have no control that shows them. */
export function countValues(container, data) {
  const spare = new Map();
  for (const control of controlsIn(container)) {
    const text = shownBy(control)?.toLowerCase();
    spare.set(text, (spare.get(text) ?? 0) + 1);
  }
  const values = leaves(data);
  const missing = values.filter((value) => {
    const text = String(value).toLowerCase();
    spare.set(text, (spare.get(text) ?? 0) - 1);
    return spare.get(text) < 0;
  });
  return { values: values.length, missing: missing.length };
}

/** Null and empty text are left out, since any empty box would pass for them. */
function leaves(value) {
  if (value === null || value === "") return [];
  return typeof value === "object" ? Object.values(value).flatMap(leaves) : [value];
}

/** Returns a function that enters the text in the control's field, with the events of a finished edit. */
export function editOf(control, text) {
  if (control.type === "radio") {
    const radio = [...document.getElementsByName(control.name)].find((other) => labelOf(other) === text);
    return () => radio.click();
  }
  const value = control.options ? [...control.options].find((option) => option.label.trim() === text).value : text;
  // React ignores a value that is set through the element's own property.
  const { set } = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(control), "value");
  return () => {
    set.call(control, value);
    control.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertText" }));
    control.dispatchEvent(new Event("change", { bubbles: true }));
  };
}
