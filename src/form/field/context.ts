import { guard } from "../../reactive/events.js";
import { DISPLAY, effect } from "../../reactive/signals.js";
import type { FormContext } from "../api.js";
import { findFaulty } from "../errors/faults.js";
import type { Model } from "../model.js";
import { snapshot } from "../state/json-view.js";
import { fieldsOf } from "./field.js";

/** A model, as the field API shows it. */
export function contextOf(model: Model): FormContext {
  const { root, wording, work } = model;
  const context: FormContext = {
    root: root.field,
    locale: wording.locale,
    readOnly: !!model.options.readOnly,
    get isNew() {
      return model.isNew;
    },
    get loads() {
      return model.loads;
    },
    get summary() {
      return fieldsOf(model.errors.summary);
    },
    get journey() {
      return model.arrangementOf(root)?.journey;
    },
    get isWaiting() {
      return work.isBlocking;
    },
    get delivery() {
      return model.delivery.state;
    },
    ready: () => work.unblocked(),
    say: wording.say,
    getData: () => snapshot(root),
    get cleanData() {
      return model.cleanData;
    },
    findFaulty: () => fieldsOf([...findFaulty(root)]),
    showErrors() {
      for (const node of findFaulty(root)) model.errors.show(node);
      model.refresh();
    },
    batch: (work) => model.batch(work),
    submit: () => context.journey?.advance() ?? model.delivery.send(),
    act: (name) => model.listeners.emit("action", (listener) => listener(name, snapshot(root))),
    reset: () => model.reset(),
    get canUndo() {
      return model.history.canUndo;
    },
    get canRedo() {
      return model.history.canRedo;
    },
    undo: () => model.undo(),
    redo: () => model.redo(),
    watch(update) {
      const watcher = effect(DISPLAY, () => void guard(update));
      return () => watcher.stop();
    },
    refresh: () => model.refresh(),
    on: (type, listener) => model.events.on(type, listener),
  };
  return context;
}
