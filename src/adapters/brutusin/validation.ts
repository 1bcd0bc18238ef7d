// `validate()`: the schema's verdict, the verdicts that decorators added, and the page's two hooks.
import type { Form, WidgetField } from "../../library/types.js";
import type { Control, Library } from "./types.js";

/** The keyword of the errors that a page's own `getValidationError` found. */
const CUSTOM = "getValidationError";

/** Validation for one rendering. */
export function validator(
  library: Library,
  form: Form,
  controls: Map<Control, WidgetField>,
  container: Element,
  isRootRequired: boolean,
): { validate(): boolean; errorAt(path: string): string | undefined } {
  /** Held while `validate` runs, since every control asks. */
  let known: Map<string, string> | undefined;

  function schemaErrors(): Map<string, string> {
    const errors = new Map<string, string>();
    for (const { path, keyword, message } of form.getErrors()) {
      const isExcused = keyword === CUSTOM || (!path && keyword === "required" && !isRootRequired);
      if (!isExcused && !errors.has(path)) errors.set(path, message);
    }
    return errors;
  }

  /** Each element that has a verdict, with its message if it fails. */
  function judge(errors: Map<string, string>): { element: Element; path?: string; message?: string }[] {
    const unclaimed = new Map(errors);
    for (const { path } of controls.values()) unclaimed.delete(path);
    // A decorator may have moved a control out of the container.
    const elements = new Set([...container.querySelectorAll<Control>("*"), ...controls.keys()]);
    const verdicts = [...elements].flatMap((element) => {
      const path = controls.get(element)?.path ?? element.closest<HTMLElement>("[data-path]")?.dataset.path;
      if (element.getValidationError) return { element, path, message: element.getValidationError() };
      // The errors of a list or map are reported on its add button.
      if (element.dataset.action !== "add" || !element.closest(".brutusin-form")) return [];
      const message = unclaimed.get(path!);
      unclaimed.delete(path!);
      return { element, path, message };
    });
    const wrapperAt = (path: string) => [...elements].find(({ dataset }) => dataset.path === path) ?? container;
    return [...verdicts, ...[...unclaimed].map(([path, message]) => ({ element: wrapperAt(path), path, message }))];
  }

  function validate(): boolean {
    // A replaced reader may take its value from something that fires no events.
    for (const control of [...controls.keys()]) if (control.getValue?.()) control.dispatchEvent(new Event("input"));
    const errors = (known = schemaErrors());
    let verdicts;
    try {
      verdicts = judge(errors);
    } finally {
      known = undefined;
    }
    const failures = verdicts.filter(({ message }) => message);
    const custom = failures.filter(({ path, message }) => message !== errors.get(path!));
    form.setErrors(custom.map(({ path, message }) => ({ path, message: message!, keyword: CUSTOM })));
    if (failures[0]) form.validate();
    for (const { element, message } of verdicts) {
      if (message) library.onValidationError(element, message);
      else library.onValidationSuccess(element);
    }
    return !failures[0];
  }

  return { validate, errorAt: (path) => (known ?? schemaErrors()).get(path) };
}
