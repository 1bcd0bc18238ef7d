import type { Json } from "../json/value.js";
import { Events } from "../reactive/events.js";
import type { Step } from "./layout-api.js";
import type { Model } from "./model.js";
import type { PatchOperation } from "./state/journal.js";
import { snapshot } from "./state/json-view.js";

/** What an edit did. */
export interface Edit {
  /** Where it was made. The root for undo, redo and reset. */
  path: string;
  /** The RFC 6902 operations that lead from the data before it to the data after it. */
  patch: PatchOperation[];
}

interface Listeners {
  change(data: Json | undefined, path: string): void;
  edit(edit: Edit): void;
  submit(data: Json | undefined): unknown;
  action(name: string, data: Json | undefined): void;
  step(step: Step): void;
}

/** The host's listeners. They belong to the form, and so outlast a model that `render` replaces. */
export class HostListeners extends Events<Listeners> {
  /** A listener may edit in turn. Every listener must still get the patches in the order that they apply. */
  readonly #untold: Edit[] = [];
  #stepId: string | undefined;

  constructor() {
    super("change", "edit", "submit", "action", "step");
  }

  get areToldOfEdits(): boolean {
    return this.listenersOf("change").length + this.listenersOf("edit").length > 0;
  }

  /** Takes note of the step in view, and tells of it if it is another. The first of all is no news. */
  noteStep(step: Step): void {
    const before = this.#stepId;
    this.#stepId = step.id;
    if (before === undefined || before === step.id) return;
    // A listener may move on in turn, and the others must not hear of the step that it left after the one it went to.
    this.emit("step", (listener) => this.#stepId === step.id && listener({ ...step }));
  }

  get knowsStep(): boolean {
    return this.#stepId !== undefined;
  }

  tellOfEdit(model: Model, path: string, makePatch: () => PatchOperation[]): void {
    const untold = this.#untold;
    const isTelling = untold.length > 0;
    if (this.listenersOf("edit").length) untold.push({ path, patch: makePatch() });
    model.journal.clear();
    if (!isTelling) {
      for (const edit of untold) this.emit("edit", (listener) => listener(structuredClone(edit)));
      untold.length = 0;
    }
    this.emit("change", (listener) => listener(snapshot(model.root), path));
  }
}
