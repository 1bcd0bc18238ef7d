import type { Widget } from "../widget.js";

/** The rows of a list or the members of an object, and a button for one more where the schema has room. */
export const collection: Widget = (field) => {
  const { element } = field;
  const container = element("div", field.type === "array" ? "rows" : "members");
  const subject = element("span", "unseen");
  const add = element(
    "button",
    "button add",
    { type: "button", "data-action": "add" },
    field.say(field.type === "array" ? "addItem" : "addEntry"),
    subject,
  );
  add.onclick = () => field.add();
  field.drawChildren(container);
  return {
    element: container,
    update() {
      if (!field.canAdd) return add.remove();
      const name = ` ${field.label}`;
      if (subject.textContent !== name) subject.textContent = name;
      if (!add.parentNode) container.append(add);
    },
  };
};
