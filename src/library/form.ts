import { autofocus } from "../dom/autofocus.js";
import { Region } from "../dom/drawing.js";
import type { PageTables } from "../dom/extension.js";
import { noteFocus } from "../dom/keep-focus.js";
import { mount } from "../dom/mount.js";
import { Page } from "../dom/page.js";
import { hostAround, languageAround } from "../dom/surroundings.js";
import type { Definition } from "../form/definition.js";
import { setValue, valueAt } from "../form/edits/set-value.js";
import { findFaulty, hasUnreadText } from "../form/errors/faults.js";
import { errorsOf } from "../form/errors/messages.js";
import type { StartFeature } from "../form/extension.js";
import { NodeField } from "../form/field/field.js";
import { HostListeners } from "../form/listeners.js";
import { Model } from "../form/model.js";
import { findNearest, findNode } from "../form/state/find.js";
import { carryOver, counterpartOf, resume } from "../form/state/carry-over.js";
import { snapshot } from "../form/state/json-view.js";
import { passOnSecrets } from "../form/state/secrets.js";
import { copyJson } from "../json/copy.js";
import { FormloomError } from "../json/error.js";
import { splitPointer } from "../json/pointer.js";
import { isEqual, isString, type Json } from "../json/value.js";
import { progressMethods } from "./progress.js";
import { readState, writeState } from "./state.js";
import type { Form, FormOptions } from "./types.js";

/** What a schema and options come to. */
export interface Setup {
  definition: Definition;
  features: StartFeature[];
  tables: PageTables;
  options: FormOptions;
}

type SetUpAgain = (schema: unknown, options: FormOptions | undefined, before: FormOptions) => Setup;

interface Drawing {
  page: Page;
  region: Region;
  hostId: string | undefined;
}

function draw(model: Model, { options, tables }: Setup, host: HTMLFormElement | null, hostId?: string): Drawing {
  const page = new Page(model.context, options, tables, host, hostId);
  return { page, region: new Region().fill(() => mount(page)), hostId };
}

/** The object that `create` returns: a model, and the page that shows it once there is one. */
export function makeForm(setup: Setup, setUpAgain: SetUpAgain): Form {
  const listeners = new HostListeners();
  const copy = (data: unknown, name = "data", depth = 0) => copyJson(data, setup.definition.limits, name, depth);
  let current: Model | undefined;
  let drawn: Drawing | undefined;
  /** That of the place where the form is drawn. */
  let language = "en";

  function start(data: Json | undefined, around = language): Model {
    const started = new Model(setup.definition, setup.features, listeners, setup.options.locale ?? around);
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

  /** Nothing is taken down until the new form is ready, so a throw before this leaves the old one as it was. */
  function replaceWith(next: Model, drawing: Drawing | undefined, place: () => void): void {
    const before = current;
    if (before) next.succeed(before);
    takeDown();
    current = next;
    drawn = drawing;
    place();
    before?.events.emit("replace", (listener) => listener());
    next.refresh();
  }

  /** Goes on in the same place with a new model, which `fill` starts. The host hears nothing of it until it is ready. */
  function goOn(nextSetup: Setup, fill: (next: Model) => void, isSameWork = false): void {
    const before = model();
    const { definition, features, options } = nextSetup;
    const next = new Model(definition, features, new HostListeners(), options.locale ?? language);
    let drawing: Drawing | undefined;
    try {
      passOnSecrets(before, next);
      fill(next);
      if (isSameWork) next.continueFrom(before);
      drawing = drawn && draw(next, nextSetup, drawn.page.host, drawn.hostId);
    } catch (error) {
      next.work.abandon();
      before.delivery.moveTo(before);
      throw error;
    }
    const old = drawn?.page;
    const refocus = old && noteFocus(old, (field) => counterpartOf(NodeField.nodeOf(field), next).field);
    setup = nextSetup;
    old?.root.after(drawing!.region.node);
    replaceWith(next, drawing, () => refocus?.(drawing!.page));
  }

  const form: Form = {
    render(target, data) {
      const container = isString(target) ? document.querySelector(target) : target;
      if (!container?.replaceChildren) throw new FormloomError(`cannot find the element ${target}`);
      const around = languageAround(container);
      const started = start(copy(data), around);
      const host = hostAround(container);
      const drawing = draw(
        started,
        setup,
        host,
        host && !host.contains(container) ? host.getAttribute("id")! : undefined,
      );
      language = around;
      replaceWith(started, drawing, () => container.replaceChildren(drawing.region.node));
      if (setup.definition.usedSettings.has("autofocus")) autofocus(drawing.page);
    },
    setSchema(schema, options) {
      const next = setUpAgain(schema, options, setup.options);
      if (current) goOn(next, (started) => carryOver(current!, started), true);
      else setup = next;
    },
    getState: () => writeState(model()),
    setState(state) {
      const saved = readState(state, model());
      goOn(setup, (started) => resume(started, saved));
    },
    markClean: (saved) => model().markSaved(saved === undefined ? snapshot(model().root) : copy(saved)),
    getData: () => snapshot(model().root),
    setData(data) {
      if (current) current.setData(copy(data));
      else current = start(copy(data));
    },
    getValue: (path) => copy(valueAt(model(), path)),
    setValue: (path, value) => setValue(model(), path, copy(value, `data${path}`, splitPointer(path).length)),
    field: (path) => findNode(model().root, path)?.field,
    validate: () => model().validate(),
    getErrors: () => [...findFaulty(model().root)].flatMap(errorsOf),
    setErrors(errors = []) {
      const nodes = errors.map(({ path = "" }) => findNearest(model().root, path));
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
