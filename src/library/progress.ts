// The methods of a form that tell how far a person has got: in its steps, and from the data that was loaded.
import type { Journey, Step, StepPart } from "../form/layout-api.js";
import type { Model } from "../form/model.js";
import { snapshot } from "../form/state/json-view.js";
import { patchBetween } from "../json/patch.js";
import type { Form } from "./types.js";

type Methods = Pick<Form, "getSteps" | "getStep" | "setStep" | "getPatch">;

const describe = (step: StepPart, journey: Journey): Step => ({ id: step.node.id, title: journey.titleOf(step) });

export const progressMethods = (model: () => Model): Methods => ({
  getSteps() {
    const { journey } = model().context;
    return journey?.stops.map((step) => describe(step, journey)) ?? [];
  },
  getStep() {
    const { journey } = model().context;
    return journey?.shown && describe(journey.shown, journey);
  },
  setStep: (id) => model().context.journey?.goTo(id) ?? false,
  getPatch: () => patchBetween(model().loadedData, snapshot(model().root)),
});
