import { autofocus } from "../dom/autofocus.js";
import { Region } from "../dom/drawing.js";
import type { PageTables } from "../dom/extension.js";
import { mount } from "../dom/mount.js";
import { Page } from "../dom/page.js";
import { hostAround, languageAround } from "../dom/surroundings.js";
import type { Definition } from "../form/definition.js";
import { setValue, valueAt } from "../form/edits/set-value.js";
import { findFaulty, hasUnreadText } from "../form/errors/faults.js";
import { errorsOf } from "../form/errors/messages.js";
import type { StartFeature } from "../form/extension.js";
import { HostListeners } from "../form/listeners.js";
import { Model } from "../form/model.js";
import { snapshot } from "../form/state/json-view.js";
import { copyJson } from "../json/copy.js";
import { FormloomError } from "../json/error.js";
import { splitPointer } from "../json/pointer.js";
import { isEqual, isString, type Json } from "../json/value.js";
import { progressMethods } from "./progress.js";
import type { Form, FormOptions } from "./types.js";

/** The object that `create` returns: a model, and the page that shows it once there is one. */
export function makeForm(
  definition: Definition,
  features: StartFeature[],
  tables: PageTables,
  options: FormOptions,
): Form {
  const { limits } = definition;
  const listeners = new HostListeners();
  const copy = (data: unknown) => copyJson(data, limits, "data");
  let current: Model | undefined;
  let drawn: { page: Page; region: Region } | undefined;

  function start(data: Json | undefined, language = "en"): Model {
    const started = new Model(definition, features, listeners, options.locale ?? language);
    started.load(data);
    return started;
  }

  /** Made on first use, since `render` usually comes first and brings the data. */
  const model = () => (current ??= start(undefined));

  function takeDown(): void {
    drawn?.region.stop();
    drawn = undefined;
    current?.work.abandon();
  }

  const form: Form = {
    render(target, data) {
      const container = isString(target) ? document.querySelector(target) : target;
      if (!container?.replaceChildren) throw new FormloomError(`cannot find the element ${target}`);
      const started = start(copy(data), languageAround(container));
      const host = hostAround(container);
      const hostId = host && !host.contains(container) ? host.getAttribute("id")! : undefined;
      const page = new Page(started.context, options, tables, host, hostId);
      // Nothing is taken down until the new form is ready, so a throw leaves the container as it was.
      const region = new Region().fill(() => mount(page));
      takeDown();
      current = started;
      drawn = { page, region };
      container.replaceChildren(region.node);
      started.refresh();
      if (definition.usedSettings.has("autofocus")) autofocus(page);
    },
    getData: () => snapshot(model().root),
    setData(data) {
      if (current) current.setData(copy(data));
      else current = start(copy(data));
    },
    getValue: (path) => copy(valueAt(model(), path)),
    setValue: (path, value) =>
      setValue(model(), path, copyJson(value, limits, `data${path}`, splitPointer(path).length)),
    field: (path) => model().find(path)?.field,
    validate: () => model().validate(),
    getErrors: () => [...findFaulty(model().root)].flatMap(errorsOf),
    setErrors(errors = []) {
      const nodes = errors.map(({ path = "" }) => model().findNearest(path));
      model().errors.dropServerFaults();
      errors.forEach(({ keyword = "server", message }, index) =>
        model().errors.addServerFault(nodes[index]!, { keyword, params: { message: `${message}` } }),
      );
      model().report([...new Set(nodes)]);
    },
    focus(path) {
      const field = form.field(path);
      return !!field && !!drawn?.page.focus(field);
    },
    reset: () => model().reset(),
    isDirty: () => !isEqual(form.getData(), model().cleanData) || hasUnreadText(model().root),
    undo: () => model().undo(),
    redo: () => model().redo(),
    on: (type, listener) => listeners.on(type, listener as never),
    ...progressMethods(model),
    settled: async () => model().work.settled(),
    destroy() {
      takeDown();
      listeners.clear();
    },
  };
  return form;
}
