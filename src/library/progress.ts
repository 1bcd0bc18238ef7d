// The methods of a form that tell how far a person has got: in its steps, and from the data that was loaded.
import type { Model } from "../form/model.js";
import type { Form } from "./types.js";

type Methods = Pick<Form, "getSteps">;

export const progressMethods = (model: () => Model): Methods => ({
  getSteps() {
    const { journey } = model().context;
    return journey?.stops.map((step) => ({ id: step.node.id, title: journey.titleOf(step) })) ?? [];
  },
});
