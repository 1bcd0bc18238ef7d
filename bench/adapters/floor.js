/** The floor: a label and an input per value, with no validation and no stylesheet. */
export function mount(container, { data }) {
  const [form, fields] = ["form", "div"].map((tag) => document.createElement(tag));
  const wrappers = new Map();

  function draw(holder, prefix) {
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value === "object") draw(value, `${prefix}${key}-`);
      else drawField(holder, key, prefix + key);
    }
  }

  function drawField(holder, key, id) {
    const [wrapper, label, input] = ["div", "label", "input"].map((tag) => document.createElement(tag));
    const type = typeof holder[key];
    label.textContent = key;
    label.htmlFor = input.id = id;
    if (type === "boolean") Object.assign(input, { type: "checkbox", checked: holder[key] });
    else input.value = holder[key];
    input.addEventListener("input", () => {
      holder[key] = type === "boolean" ? input.checked : type === "number" ? Number(input.value) : input.value;
      if (key.startsWith("choice"))
        wrappers.get(id.replace("choice", "detail")).hidden = !input.value.startsWith("Yes");
    });
    wrapper.append(label, input);
    wrappers.set(id, wrapper);
    fields.append(wrapper);
  }

  draw(data, "");
  // All at once: Chromium takes quadratic time to add controls to a form one by one.
  form.append(fields);
  container.append(form);
  return () => data;
}
