import { buttonWidget } from "../adapters/templates/buttons.js";
import { chooseWidget } from "../adapters/templates/choose.js";
import { prepare } from "../adapters/templates/engine.js";
import { makeJsonSchema2Form, type JsonSchema2Form } from "../adapters/templates/jsonschema2form.js";
import type { MustacheEngine, TemplateSettings } from "../adapters/templates/types.js";
import { onStop, watch } from "../dom/drawing.js";
import type { BuiltInExtension, PageHooks } from "../dom/extension.js";
import { guard } from "../reactive/events.js";
import type { Extension } from "./types.js";

/** Turns Mustache templates into options for `create`. Whatever has no template is drawn as usual. */
export function templateOptions(settings: TemplateSettings = {}): { extensions: Extension[] } {
  const setup = prepare(settings);
  const { button_del } = setup.templates;
  const hooks: PageHooks = {
    widgetFor: (field, page) => chooseWidget(setup, page.handle(field), page.tables.widgets[field.widget]!),
    drawRemove(field, page) {
      if (button_del === undefined) return;
      const drawn = buttonWidget(setup, button_del, "remove")(page.handle(field));
      watch(() => guard(() => drawn.update?.()));
      onStop(() => drawn.destroy?.());
      return drawn.element;
    },
  };
  const templates: BuiltInExtension = { page: () => hooks };
  return { extensions: [templates] };
}

/** Makes an object with the methods and templates of jsonschema2form. `mustache` defaults to the global `Mustache`. */
export const jsonschema2form = (mustache?: MustacheEngine): JsonSchema2Form =>
  makeJsonSchema2Form(mustache, templateOptions);
