import { sample } from "./sample.js";

/** How long typing must pause before the form is rebuilt, in milliseconds. */
const PAUSE = 200;

const byId = (id) => document.getElementById(id);
const pretty = (value) => JSON.stringify(value, null, 2) ?? "undefined";
const editors = { schema: byId("schema"), data: byId("data") };

let form;
let timer;

/** Replaces the form with one made from the editors. On any failure the last good form stays, with its answers. */
function rebuild() {
  for (const editor of Object.values(editors)) showProblem(editor, "");
  // Each step names the editor whose text it depends on, so that the message appears beside its cause.
  let blamed = editors.schema;
  try {
    const next = Formloom.create(JSON.parse(editors.schema.value), { submitButton: true });
    blamed = editors.data;
    const data = editors.data.value.trim() ? JSON.parse(editors.data.value) : undefined;
    blamed = editors.schema;
    const container = document.createElement("div");
    next.render(container, data);
    show(next, container);
  } catch (error) {
    showProblem(blamed, error instanceof SyntaxError ? `This is not JSON: ${error.message}` : error.message);
  }
}

function show(next, container) {
  form?.destroy();
  form = next;
  byId("form").replaceChildren(container);
  form.on("change", showOutput);
  form.on("submit", () => (byId("status").textContent = "Submitted"));
  showOutput();
}

function showOutput() {
  byId("status").textContent = "";
  byId("current-data").textContent = pretty(form.getData());
  byId("current-errors").textContent = pretty(form.getErrors());
}

function showProblem(editor, message) {
  byId(`${editor.id}-problem`).textContent = message;
  editor.setAttribute("aria-invalid", message !== "");
}

for (const editor of Object.values(editors)) {
  editor.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(rebuild, PAUSE);
  });
}

// Some browsers bring back what was typed after a reload.
editors.schema.value ||= pretty(sample);
rebuild();
