// One form, behind the original's instance methods.
import { dynamicValues } from "../../entries/dynamic.js";
import { create, FormloomError } from "../../entries/index.js";
import { isObject } from "../../json/value.js";
import type { Form, FormOptions, Json, WidgetField } from "../../library/types.js";
import { bareList } from "../list.js";
import { controlWidget } from "./controls.js";
import { prepareRoot, prune } from "./data.js";
import { saysRequired } from "./keywords.js";
import { hasBootstrap, THEME, useBootstrapClasses } from "./look.js";
import { liveMessages } from "./messages.js";
import { describe } from "./places.js";
import { resolvers, type ResolverHost } from "./resolver.js";
import { Translator } from "./translate.js";
import type { Control, Instance, Library, Source } from "./types.js";
import { validator } from "./validation.js";

/** Our own two names, and the standard widgets that a branch would otherwise be drawn with. */
const CONTROLS = ["control", "redrawn", "text", "textarea", "number", "checkbox", "select", "radios", "fixed"];

/** Text that the original never drew as nodes, and that a decorator for labels and captions would garble. */
const SPARED = ".fl-hint, .fl-error, .fl-summary";

interface Rendering {
  form: Form;
  element: HTMLElement;
  getData(): Json;
  validate(): boolean;
}

function draw(library: Library, instance: Instance, source: Source, container: Element, data: unknown): Rendering {
  const functions: NonNullable<FormOptions["functions"]> = {};
  const resolverFor = resolvers(() => host);
  let count = 0;
  const translator = new Translator(source, data == null, (dependent) => {
    functions[`resolve${++count}`] = resolverFor(dependent);
    return `resolve${count}`;
  });
  const { schema, place } = translator.translate(source, { id: "$", isRequired: saysRequired(source), layer: 0 });
  const controls = new Map<Control, WidgetField>();
  /** What is set before `render` has returned, when the form cannot take it yet. */
  let early: Map<string, Json> | undefined = new Map();
  const host: ResolverHost = {
    library,
    instance,
    translator,
    prune: (value) => prune(value, place),
    setValue: (path, value) => (early ? early.set(path, value) : form.setValue(path, value)),
    controlAt: (path) => [...controls].find(([, field]) => field.path === path)?.[0],
  };
  const widget = controlWidget({
    controls,
    placeOf: (field) => translator.placeOf(field),
    errorAt: (path) => validation.errorAt(path),
  });
  const isBootstrap = hasBootstrap(container);
  const form = create(schema, {
    extensions: [dynamicValues],
    defaults: "all",
    theme: THEME,
    messages: liveMessages(library),
    widgets: { ...Object.fromEntries(CONTROLS.map((name) => [name, widget])), list: bareList },
    functions,
    decorate(node, field) {
      if (isBootstrap && node instanceof Element) useBootstrapClasses(node);
      if ((node instanceof Element ? node : node.parentElement)?.closest(SPARED)) return;
      const origin = library.decorators[0] && field && translator.placeOf(field);
      const described = origin ? describe(origin) : field && {};
      for (const decorator of library.decorators) decorator(node, described);
    },
  });
  const validation = validator(library, form, controls, container, place.isRequired);
  // Drawn apart from the page, so that a surrounding <form> is left alone, as the original left it.
  const element = document.createElement("div");
  // Without data, a form of one optional boolean would start as false.
  const start = place.source.type === "boolean" ? (schema.default ?? null) : undefined;
  form.render(element, prepareRoot(data, place) ?? start);
  for (const [path, value] of early) form.setValue(path, value);
  early = undefined;
  return { form, element, getData: () => host.prune(form.getData()), validate: validation.validate };
}

/** What `create` returns. */
export function createInstance(library: Library, schema: unknown, addStyles: (container: Element) => void): Instance {
  if (!isObject(schema)) throw new FormloomError("the schema must be an object");
  let given: Element | null | undefined;
  let current: Rendering | undefined;
  const instance: Instance = {
    render(target, data) {
      const container = target ?? document.body;
      if (!container?.append) throw new FormloomError(`cannot render into ${target}: it is not an element`);
      addStyles(container);
      given = target;
      const drawn = draw(library, instance, schema, container, data);
      current?.form.destroy();
      current?.element.remove();
      current = drawn;
      container.append(drawn.element);
      library.postRender?.(instance);
    },
    getRenderingContainer: () => given,
    getData: () => (current ? current.getData() : null),
    validate: () => current?.validate() ?? false,
  };
  return instance;
}
