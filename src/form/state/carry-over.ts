// Going on in a new model from where another one was: for a new schema, and for a stored draft.
import { isEqual } from "../../json/value.js";
import { untracked } from "../../reactive/signals.js";
import type { Model, Standing } from "../model.js";
import { childAt } from "./find.js";
import { applyNote } from "./apply-notes.js";
import { snapshot } from "./json-view.js";
import type { ValueNode } from "./node.js";
import { isUnnamed, noteOf, type Note } from "./notes.js";

/** All that a person has done in a form. */
export interface Work extends Standing {
  notes: Note | undefined;
  /** The language that numbers were typed in. */
  locale: string | undefined;
  step: string | undefined;
}

export const workOf = (model: Model): Work =>
  untracked(() => ({
    data: snapshot(model.root),
    loaded: model.loadedData,
    clean: model.cleanData,
    isNew: model.isNew,
    notes: noteOf(model.root),
    locale: model.wording.locale,
    step: model.context.journey?.shown?.node.id,
  }));

/** Starts a model with some work. It goes towards the step as far as the answers allow. */
export function resume(model: Model, work: Work, mayReturn = true): void {
  const { notes = {}, locale = model.wording.locale, step } = work;
  model.resume(work, () => applyNote(model.root, notes, { isForeign: locale !== model.wording.locale, mayReturn }));
  if (step !== undefined) model.context.journey?.goTo(step);
}

/** The node that stands for one of an earlier model, or else the nearest above it that is on the form. */
export function counterpartOf(old: ValueNode, model: Model): ValueNode {
  let node = model.root;
  for (const one of old.lineage.reverse().slice(1)) {
    const unnamedIn = (map: ValueNode) => map.existingMembers.filter(isUnnamed);
    const child = isUnnamed(one) ? unnamedIn(node)[unnamedIn(one.parent!).indexOf(one)] : childAt(node, `${one.key}`);
    if (!child?.shape.isVisible) break;
    node = child;
  }
  return node;
}

function carryErrors(before: Model, model: Model): void {
  const { errors } = model;
  const listed = before.errors.summary.filter(({ feedback }) => feedback.isInSummary);
  const shown: ValueNode[] = [];
  // A server's error moves up if its field has gone. The schema's own goes with the field.
  const stays = (old: ValueNode) => old.feedback.serverFaults.length > 0 || counterpartOf(old, model).path === old.path;
  before.root.forEach((old) => {
    const feedback = old.feedbackIfAny;
    if (!feedback?.showsErrors || !old.isAttached || !stays(old)) return;
    const node = counterpartOf(old, model);
    for (const fault of feedback.serverFaults) errors.addServerFault(node, fault);
    shown.push(node);
  });
  for (const node of shown) errors.show(node);
  const summary = new Set(listed.filter(stays).map((old) => counterpartOf(old, model)));
  errors.report([...summary].filter(({ feedback }) => feedback.showsErrors));
}

/** A person stays on their step even if an earlier one now has an error, or has been submitted. */
function carryStep({ context: { journey }, delivery }: Model, id: string | undefined): void {
  const index = journey?.stops.findIndex(({ node }) => node.id === id) ?? -1;
  if (!journey || index < 0 || journey.shown!.node.id === id) return;
  const fields = journey.stops.slice(0, index + 1).flatMap((step) => journey.fieldsOf(step));
  if (fields.length) journey.reveal(fields.at(-1)!);
  if (journey.goTo(id!)) return;
  delivery.replay();
  journey.goTo(id!);
}

/** Starts a model as another one is now. A new form that nobody has begun takes the defaults of its new schema. */
export function carryOver(before: Model, model: Model): void {
  const work = workOf(before);
  let isBegun = !work.isNew || work.loaded !== undefined || !isEqual(work.data, work.clean);
  before.root.forEach(({ content, position }) => (isBegun ||= content.isTouched || !!position.keyDraft));
  if (isBegun) resume(model, work, false);
  else model.load(undefined);
  carryStep(model, work.step);
  untracked(() => carryErrors(before, model));
  model.refresh();
}
