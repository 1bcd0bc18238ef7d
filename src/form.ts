import { copyJson } from "./json/copy.js";
import { FormloomError } from "./json/error.js";
import { splitPointer } from "./json/pointer.js";
import { getOwn, isEqual, isString, type Json } from "./json/value.js";
import { errorsOf, findFaulty, hasDraft, type FormError } from "./model/errors.js";
import type { Field } from "./model/field.js";
import { snapshot } from "./model/live-value.js";
import { Model } from "./model/model.js";
import { setValue } from "./model/set-value.js";
import { standardOf } from "./model/verdict/standard.js";
import { Compiler } from "./schema/compile.js";
import type { Form, FormEvents, FormOptions, ServerError } from "./types.js";
import { checkNames, NEEDS_MORE } from "./model/check-names.js";
import { ask, tell } from "./model/consult.js";
import { guard } from "./model/guard.js";
import { Live } from "./view/dom.js";
import type { Hooks } from "./view/extension.js";
import { mount } from "./view/mount.js";
import { View, type Outcome } from "./view/view.js";
import * as standard from "./widgets/standard.js";
import { widgetTable } from "./widgets/table.js";

const standardWidgets = widgetTable(standard);

interface Page {
  view: View;
  live: Live;
}

/** Makes a form from a schema. Throws a `FormloomError` if the schema is broken. Needs no DOM until `render`. */
export function create(schema: unknown, options: FormOptions = {}): Form {
  // A Zod schema and its like would be misread as JSON. `create.ts` converts them, and the core script cannot.
  if (standardOf(schema)) throw new FormloomError(`is not JSON. ${NEEDS_MORE}`, "#");
  const compiler = new Compiler(schema, { assertFormats: true, ...options });
  const extensions = [...new Set(options.extensions?.flat())] as Hooks[];
  const builtIn = { ...standardWidgets };
  tell({ extensions }, (hooks) => Object.assign(builtIn, hooks.widgets));
  const widgets = { ...builtIn, ...options.widgets };
  for (const { source, place } of compiler.sites.keys())
    checkNames(source["x-form"] ?? {}, `${place}/x-form`, widgets, extensions);
  for (const form of Object.values(options.ui ?? {})) checkNames(form, "options.ui", widgets, extensions);
  tell({ extensions }, (hooks) => hooks.check?.(compiler, options, extensions, widgets));
  const listeners = { change: new Set<FormEvents["change"]>(), submit: new Set<FormEvents["submit"]>() };
  tell({ extensions }, (hooks) => hooks.addEvents?.(listeners));
  const copy = (data: unknown) => copyJson(data, compiler.limits, "data");
  let current: Model | undefined;
  let page: Page | undefined;
  let locale = "en";

  function start(data: Json | undefined, language = locale): Model {
    const started = new Model(compiler, options, extensions, options.locale ?? language, onChange);
    started.load(data);
    return started;
  }

  /** Made on first use, since `render` usually comes first and brings the data. */
  const model = () => (current ??= start(undefined));

  function onChange({ path }: Field): void {
    page?.view.offerUndo(undefined);
    for (const listener of [...listeners.change]) guard(() => listener(form.getData(), path));
  }

  function submit(): Outcome {
    // Only the server can tell whether its errors still stand.
    model().forEach((field) => (field.serverFaults.value = undefined));
    if (!form.validate()) return false;
    return [...listeners.submit].map((listener) => guard(() => [listener(form.getData())]));
  }

  const form: Form = {
    render(target, data) {
      const container = isString(target) ? document.querySelector(target) : target;
      if (!container?.replaceChildren) throw new FormloomError(`cannot find the element ${target}`);
      const around = container instanceof ShadowRoot ? container.host : container;
      const language = around.closest("[lang]")?.getAttribute("lang") ?? document.documentElement.lang;
      const started = start(copy(data), language);
      const view = new View(
        started,
        options,
        extensions,
        widgets,
        container === around ? around.closest("form") : null,
      );
      tell(view, (hooks) => hooks.connect?.(view, listeners));
      // Nothing is taken down until the new form is ready, so a throw leaves the container as it was.
      const live = new Live().fill(() => mount(view, { submit, reset: form.reset }));
      page?.live.stop();
      [current, locale, page] = [started, language, { view, live }];
      container.replaceChildren(live.node);
      started.show();
    },
    getData: () => snapshot(model().root),
    setData(data) {
      if (current) current.load(copy(data));
      else current = start(copy(data));
    },
    getValue: (path) => copy(splitPointer(path).reduce<Json | undefined>(getOwn, model().root.value)),
    setValue: (path, value) =>
      setValue(model(), path, copyJson(value, compiler.limits, `data${path}`, splitPointer(path).length)),
    validate() {
      const faulty = [...findFaulty(model().root)];
      page?.view.report(faulty);
      return !faulty[0];
    },
    getErrors: (): FormError[] => [...findFaulty(model().root)].flatMap(errorsOf),
    setErrors(errors: readonly ServerError[] = []) {
      const fields = errors.map(({ path = "" }) => model().findNearest(path));
      model().forEach((field) => (field.serverFaults.value = undefined));
      errors.forEach(({ keyword = "server", message }, index) => {
        const { serverFaults } = fields[index]!;
        serverFaults.value = [...(serverFaults.current ?? []), { keyword, params: { message: `${message}` } }];
      });
      page?.view.report([...new Set(fields)]);
    },
    focus(path) {
      const field = model().find(path);
      return !!field && !!page?.view.focus(field);
    },
    reset: () => model().reset(),
    isDirty: () => !isEqual(form.getData(), model().initial) || hasDraft(model().root),
    undo: () => model().travel(true),
    redo: () => model().travel(false),
    on(type, listener) {
      const registered = getOwn<Set<unknown>>(listeners, type);
      if (!registered) throw new FormloomError(`unknown event "${type}"`);
      registered.add(listener);
      return () => void registered.delete(listener);
    },
    getSteps: () => ask({ extensions }, (hooks) => hooks.steps?.(model())) ?? [],
    settled: async () => ask({ extensions }, (hooks) => hooks.settled?.(model())),
    destroy() {
      page?.live.stop();
      page = undefined;
      tell({ extensions }, (hooks) => current && hooks.destroyed?.(current));
      for (const registered of Object.values(listeners)) registered.clear();
    },
  };
  return form;
}
