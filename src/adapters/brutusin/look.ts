// The stylesheet that the script brings along, and Bootstrap's classes.
import type { Theme } from "../../library/types.js";
import type { Library } from "./types.js";

/** The original's classes that still have an element to go on, and those that Bootstrap 3 to 5 show errors with. */
export const THEME: Theme = {
  form: "brutusin-form",
  add: "addItem",
  remove: "remove",
  invalid: "has-error",
  "input-invalid": "is-invalid",
  "select-invalid": "is-invalid",
  "textarea-invalid": "is-invalid",
};

const BOOTSTRAP_CLASSES = {
  "fl-input": ["form-control"],
  "fl-textarea": ["form-control"],
  "fl-select": ["form-control", "form-select"],
  "fl-button": ["btn", "btn-primary", "btn-xs", "btn-sm"],
};

/** Returns what adds the styles to an element's document or shadow root. A CSP allows a constructed stylesheet. */
export function styler(css: string): (container: Element) => void {
  let sheet: CSSStyleSheet | undefined;
  return (container) => {
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(css);
    const root = container.getRootNode();
    const owner = root instanceof ShadowRoot ? root : document;
    if (!owner.adoptedStyleSheets.includes(sheet)) owner.adoptedStyleSheets = [sheet, ...owner.adoptedStyleSheets];
  };
}

/** Whether Bootstrap's stylesheet, of any version from 3, applies inside an element. */
export function hasBootstrap(container: Element): boolean {
  const probe = Object.assign(document.createElement("span"), { className: "form-control" });
  (container.isConnected ? container : document.documentElement).append(probe);
  const { borderTopStyle } = getComputedStyle(probe);
  probe.remove();
  return borderTopStyle === "solid";
}

/** Gives a control or button Bootstrap's classes in place of ours. */
export function useBootstrapClasses({ classList }: Element): void {
  for (const [ours, theirs] of Object.entries(BOOTSTRAP_CLASSES)) {
    if (!classList.contains(ours)) continue;
    classList.remove(ours);
    classList.add(...theirs);
  }
}

/** The members of the original's Bootstrap add-on. */
export const bootstrapAddOn = (library: () => Library): Library["bootstrap"] => ({
  addFormatDecorator(format, type, icon, onClick) {
    library().addDecorator((node, schema) => {
      if (!(node instanceof HTMLInputElement) || schema?.type !== "string" || schema.format !== format) return;
      if (node.dataset.action) return;
      if (type) node.type = type;
      if (!icon) return;
      const button = Object.assign(document.createElement("button"), {
        type: "button",
        className: "fl-format-button btn btn-default btn-outline-secondary",
        ariaLabel: `${schema.title ?? format}…`,
        onclick: () => onClick?.(node),
      });
      button.append(Object.assign(document.createElement("span"), { className: `glyphicon ${icon}` }));
      node.after(button);
    });
  },
  showLoading: (element) => element?.setAttribute("aria-busy", "true"),
  hideLoading: (element) => element?.removeAttribute("aria-busy"),
});
