// What the playground reports: the form's data and errors, and an importer's warnings.
import { $, element } from "./dom.js";
import { pretty } from "./json.js";

const count = (list, noun) => `${list.length} ${noun}${list.length === 1 ? "" : "s"}`;

/** Shows a form's data and errors. Each error leads to its field. */
export function showOutputs(form) {
  const errors = form.getErrors();
  const toButton = ({ path, message }) =>
    element("button", { type: "button", onclick: () => form.focus(path) }, message, " ", element("code", {}, path));
  $("output").textContent = pretty(form.getData());
  $("errors").replaceChildren(...errors.map((error) => element("li", {}, toButton(error))));
  $("verdict").textContent = errors.length > 0 ? count(errors, "error") : "Valid";
  $("verdict").classList.toggle("good", errors.length === 0);
}

/** Lists what an importer did not carry over. */
export function showWarnings(warnings) {
  const [summary, list] = $("warnings").children;
  $("warnings").hidden = warnings.length === 0;
  summary.textContent = count(warnings, "import warning");
  list.replaceChildren(
    ...warnings.map(({ place, message }) => element("li", {}, element("code", {}, place), " ", message)),
  );
}
