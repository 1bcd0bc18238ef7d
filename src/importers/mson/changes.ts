// What listeners set, as conditions, conditional texts and computed values.
import { isContainer, isString, toText, type Json } from "../../json/value.js";
import type { FunctionContext, XForm } from "../../library/types.js";
import { allOf, anyOf, isOtherThan, not, type Condition } from "../conditions.js";
import { Unsupported, type Job } from "./component.js";
import type { Change } from "./listeners.js";
import { fillTemplates, templatesIn, wholeTemplate, type Scope } from "./scope.js";

/** A listener has not run until its field has a value, and so the field's own setting stands until then. */
export const conditionOf = ({ when, triggers }: Change): Condition =>
  allOf(!triggers[0] || anyOf(triggers.map((path) => isOtherThan(path, [null]))), when);

/** The changes to one property of one field, in order. The last whose condition holds wins. */
export class Setting {
  constructor(
    readonly changes: Change[],
    private readonly scope: Scope,
  ) {}

  get #output(): Job {
    return this.scope.form.output;
  }

  /** A property that is on or off. */
  flag(initial: boolean): Condition {
    let state: Condition = initial;
    for (const change of this.changes) {
      const isOn = this.#output.attempt(change.place, `Setting "${change.property}"`, () => this.#truth(change.value));
      const when = conditionOf(change);
      if (isOn === true) state = anyOf(when, state);
      else if (isOn !== undefined) state = anyOf(allOf(when, isOn), allOf(not(when), state));
    }
    return state;
  }

  /** Each value that the property can have, with the condition under which it has it. */
  cases(initial: Json | undefined, place: string): { when: Condition; text: string }[] {
    const later = this.changes.map((change) => ({ ...change, when: conditionOf(change) }));
    return [{ when: true, value: initial, place }, ...later].flatMap((one, index) => {
      const when = allOf(
        one.when,
        later.slice(index).map((next) => not(next.when)),
      );
      return when === false || !one.value ? [] : { when, text: this.scope.text(toText(one.value), one.place) };
    });
  }

  text(initial: string | undefined, place: string): XForm["label"] {
    const cases = this.cases(initial, place);
    return cases[0]?.when === true ? cases[0].text : cases[0] && cases;
  }

  /** The name of a function that gives the field's value, if listeners set one. */
  compute(hasInitial: boolean): string | undefined {
    const changes = this.changes.filter(({ place, value }) =>
      this.#output.attempt(place, 'Setting "value"', () => templatesIn(value).map((path) => this.scope.need(path))),
    );
    if (!changes[0]) return;
    return this.#output.define("value", (context) => {
      // Reading them is what has the function called again when they change.
      for (const path of changes.flatMap(({ triggers }) => triggers)) context.get(path);
      const change = [...changes].reverse().find((one) => {
        // Copying and clearing also follow an answer that has just been removed, but must not wipe an initial value.
        const isFixed = hasInitial || (one.value !== null && !templatesIn(one.value)[0]);
        return context.holds(isFixed ? conditionOf(one) : one.when);
      });
      if (!change) return context.value;
      const value = this.#fill(change.value, context);
      return value === null || value === "" ? undefined : value;
    });
  }

  #truth(value: Json): Condition {
    const path = wholeTemplate(value);
    const found = path === undefined ? { constant: value } : this.scope.need(path);
    if ("constant" in found) return !!found.constant;
    if (found.measure) throw new Unsupported(`"${path}" is not on or off`);
    return isOtherThan(found.path, [null, false, "", 0]);
  }

  #fill(value: Json, context: FunctionContext): Json {
    const read = (path: string): Json => {
      const found = this.scope.need(path);
      if ("constant" in found) return found.constant ?? null;
      const answer = context.get(found.path) ?? null;
      if (!found.measure) return answer;
      const text = toText(answer ?? undefined);
      return (found.measure === "words" ? (text.match(/\S+/g) ?? []) : Array.isArray(answer) ? answer : text).length;
    };
    if (Array.isArray(value)) return value.map((item) => this.#fill(item, context));
    if (isContainer(value))
      return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, this.#fill(inner, context)]));
    if (!isString(value)) return value;
    const whole = wholeTemplate(value);
    const paths = templatesIn(value);
    if (paths[0] && paths.every((path) => read(path) === null)) return null;
    return whole ? read(whole) : fillTemplates(value, (path) => toText(read(path) ?? undefined));
  }
}
