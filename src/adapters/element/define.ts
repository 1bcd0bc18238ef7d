import { elementClass, type CreateForm } from "./element-class.js";

/** Registers the element with forms made by `create`, unless the name is taken or there is no page. */
export function define(create: CreateForm, name = "formloom-form"): void {
  if (typeof customElements !== "undefined" && !customElements.get(name))
    customElements.define(name, elementClass(create));
}
