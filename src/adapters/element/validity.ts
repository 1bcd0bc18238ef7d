// What the browser is told about a form, for the `<form>` that the element belongs to.
import type { Form } from "../../library/types.js";
import { withoutSecrets } from "./secrets.js";

/** Sets the element's value and validity. Returns whether an answer is awaited, which may change them. */
export function tellBrowser(element: HTMLElement, internals: ElementInternals, form: Form | undefined): boolean {
  const data = form?.getData();
  const text = JSON.stringify(data);
  const remembered = withoutSecrets(form?.field(""), data);
  const state = remembered === data ? text : JSON.stringify(remembered);
  internals.setFormValue(form ? (text ?? "") : null, state ?? null);
  const errors = form?.getErrors() ?? [];
  const isPending = errors.some(({ keyword }) => keyword === "pending");
  // While an answer is awaited the form holds a submit back and repeats it, which the browser must not prevent.
  if (!errors[0] || isPending) internals.setValidity({});
  else {
    const { keyword, message, path } = errors[0];
    const anchor = element.querySelector<HTMLElement>(
      `[data-path="${CSS.escape(path)}"] :is(input, select, textarea, button)`,
    );
    const flag = keyword === "required" ? "valueMissing" : "customError";
    internals.setValidity({ [flag]: true }, message || keyword, anchor ?? undefined);
  }
  return isPending;
}
