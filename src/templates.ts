import { buttonWidget } from "./adapters/templates/buttons.js";
import { chooseWidget } from "./adapters/templates/choose.js";
import { prepare } from "./adapters/templates/engine.js";
import { makeJsonSchema2Form, type JsonSchema2Form } from "./adapters/templates/jsonschema2form.js";
import type { MustacheEngine, TemplateSettings } from "./adapters/templates/types.js";
import { extension } from "./extension.js";
import { guard } from "./model/guard.js";
import type { Extension } from "./types.js";
import { defaultWidget } from "./view/default-widget.js";
import { onStop, watch } from "./view/dom.js";
import type { Hooks } from "./view/extension.js";
import { waiting } from "./view/waiting.js";

export type { JsonSchema2Form };
export type { MustacheEngine, TemplateFunction, Templates, TemplateSettings } from "./adapters/templates/types.js";

/** Turns Mustache templates into options for `create`. Whatever has no template is drawn as usual. */
export function templateOptions(settings: TemplateSettings = {}): { extensions: Extension[] } {
  const setup = prepare(settings);
  const { button_del } = setup.templates;
  const hooks: Hooks = {
    widgetFor(field, view) {
      const name = field.shape.form.widget ?? defaultWidget(field);
      return chooseWidget(setup, view.handle(field), name, view.widgets[name]!);
    },
    drawRemove(field, view) {
      if (button_del === undefined) return;
      const drawn = buttonWidget(setup, button_del, "remove")(view.handle(field));
      watch(() => guard(() => drawn.update?.()));
      onStop(() => drawn.destroy?.());
      return drawn.element;
    },
  };
  return { extensions: [extension(hooks, [waiting])] };
}

/** Makes an object with the methods and templates of jsonschema2form. `mustache` defaults to the global `Mustache`. */
export const jsonschema2form = (mustache?: MustacheEngine): JsonSchema2Form =>
  makeJsonSchema2Form(mustache, templateOptions);
