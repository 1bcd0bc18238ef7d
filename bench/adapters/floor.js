// The floor: the controls that a form of the generated workloads needs, made with plain DOM calls.
// It has no validation, no stylesheet and no wrapper but one for each field. A list's buttons are only drawn.

const ROW_BUTTONS = ["Move up", "Move down", "Remove"];

let lastId = 0;

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

const button = (text) => Object.assign(element("button", text), { type: "button" });

function drawControl(schema, value) {
  if (schema.enum) {
    const options = schema.enum.map((one) => new Option(one, one, false, one === value));
    return element("select", new Option("Choose…", ""), ...options);
  }
  return Object.assign(element("input"), schema.type === "boolean" ? { type: "checkbox", checked: value } : { value });
}

function drawBound(schema, holder, key) {
  const control = drawControl(schema, holder[key]);
  control.oninput = () => {
    if (schema.type === "boolean") holder[key] = control.checked;
    else holder[key] = schema.type === "string" ? control.value : Number(control.value);
  };
  return control;
}

function drawField(schema, holder, key, title) {
  const [label, control] = [element("label", title), drawBound(schema, holder, key)];
  label.htmlFor = control.id = `control-${++lastId}`;
  return element("div", label, control);
}

/** The members of an object, then those of its conditions, each of which tests one member for one value. */
function drawMembers(schema, data) {
  const drawAll = ({ properties }) =>
    Object.entries(properties).map(([key, member]) => [key, draw(member, data, key, member.title ?? key)]);
  const members = new Map(drawAll(schema));
  for (const condition of schema.allOf ?? (schema.if ? [schema] : [])) {
    const [[tested, { const: wanted }]] = Object.entries(condition.if.properties);
    for (const [key, member] of drawAll(condition.then)) {
      members.set(key, member);
      members.get(tested).addEventListener("input", () => (member.hidden = data[tested] !== wanted));
    }
  }
  return members.values();
}

function drawRows(schema, rows, title) {
  return rows.map((_, index) => {
    const row = draw(schema.items, rows, index, `${title} ${index + 1}`);
    row.append(...ROW_BUTTONS.map(button));
    return row;
  });
}

function drawTable(schema, rows) {
  const columns = Object.entries(schema.items.properties);
  const drawCell = (row, [key, column]) =>
    element("td", Object.assign(drawBound(column, row, key), { ariaLabel: key }));
  const drawRow = (row, index) =>
    element(
      "tr",
      element("th", index + 1),
      ...columns.map((column) => drawCell(row, column)),
      element("td", ...ROW_BUTTONS.map(button)),
    );
  const head = element("tr", element("td"), ...columns.map(([key]) => element("th", key)), element("td"));
  return element("table", element("thead", head), element("tbody", ...rows.map(drawRow)));
}

function draw(schema, holder, key, title) {
  const group = (...children) => element("fieldset", element("legend", title), ...children);
  if (schema.type === "object") return group(...drawMembers(schema, holder[key]));
  if (schema.format === "table") return group(drawTable(schema, holder[key]), button("Add"));
  if (schema.type === "array") return group(...drawRows(schema, holder[key], title), button("Add"));
  return drawField(schema, holder, key, title);
}

/** Draws the form, and writes each edit straight into the data. */
export function mount(container, { schema, data }) {
  // All at once: Chromium takes quadratic time to add controls to a form one by one.
  container.append(element("form", element("div", ...drawMembers(schema, data))));
  return () => data;
}
