// What the playground reports: the form's data and errors, and an importer's warnings.
import type { Form, FormError, ImportWarning } from "formloom/all";
import { $, element } from "./dom.js";
import { pretty } from "./json.js";
import { counted } from "./notice.js";

/** Shows a form's data and errors. Each error leads to its field. */
export function showOutputs(form: Form): void {
  const errors = form.getErrors();
  const toButton = ({ path, message }: FormError) =>
    element("button", { type: "button", onclick: () => form.focus(path) }, message, " ", element("code", {}, path));
  $("output").textContent = pretty(form.getData());
  $("errors").replaceChildren(...errors.map((error) => element("li", {}, toButton(error))));
  $("errors-panel").classList.toggle("empty", errors.length === 0);
  $("verdict").textContent = errors.length > 0 ? counted(errors.length, "error") : "Valid";
  $("verdict").classList.toggle("good", errors.length === 0);
}

let wasOpen = true;

/** Lists what an importer did not carry over. `isOpen` is how the list starts: after that it is the person's to fold. */
export function showWarnings(warnings: ImportWarning[], { isOpen = true } = {}): void {
  if (isOpen !== wasOpen) $<HTMLDetailsElement>("warnings").open = wasOpen = isOpen;
  $("warnings").hidden = warnings.length === 0;
  $("warnings-title").textContent = counted(warnings.length, "import warning");
  $("warnings-list").replaceChildren(
    ...warnings.map(({ place, message }) => element("li", {}, element("code", {}, place), " ", message)),
  );
}
