// The drop-in for brutusin/json-forms. docs/migrating.md lists where it differs.
import { FormloomError } from "../../entries/index.js";
import { createInstance } from "./instance.js";
import { bootstrapAddOn, styler } from "./look.js";
import { DEFAULT_MESSAGES } from "./messages.js";
import type { Library } from "./types.js";

/** Sets `brutusin["json-forms"]`. The build passes in the text of styles.css. */
export function install(css: string): Library {
  const addStyles = styler(css);
  const library: Library = {
    create(schema) {
      const instance = createInstance(library, schema, addStyles);
      library.instances.push(instance);
      return instance;
    },
    instances: [],
    decorators: [],
    addDecorator: (decorator) => void library.decorators.push(decorator),
    postRender: null,
    messages: { ...DEFAULT_MESSAGES },
    // The form shows its errors and moves focus by itself.
    onValidationError: (element) => element.classList.add("error"),
    onValidationSuccess: (element) => element.classList.remove("error"),
    onResolutionStarted() {},
    onResolutionFinished() {},
    bootstrap: bootstrapAddOn(() => library),
  };
  const namespace: unknown = Reflect.get(globalThis, "brutusin") ?? {};
  if (typeof namespace !== "object") throw new FormloomError("the global brutusin is taken by something else");
  Reflect.set(globalThis, "brutusin", Object.assign(namespace!, { "json-forms": library }));
  return library;
}
