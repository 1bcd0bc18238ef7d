// The steps of a measurement that run in the page. The global `adapter` is the library under test.
import { controlsIn, countValues, editOf, shownBy } from "./controls.js";

/** Long enough for a short debounce, such as the 10 ms of JSON Forms. Idle time is not counted. */
const SETTLE_MS = 20;
/** The browser is busy with a new page for a while after it has loaded, and would compete for the cores. */
const START_UP_MS = 300;

const container = document.querySelector("main");
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
/** Resolves when the next frame has been laid out and painted. */
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const countVisible = () => controlsIn(container).filter((control) => control.checkVisibility()).length;

let workload, input, getData, control, shown, wanted, performEdit, visibleBefore;

/** Takes the workload, and gives the library a copy that it may alter. */
export async function load(json) {
  [workload, input] = [JSON.parse(json), JSON.parse(json)];
  shown = workload.edit?.values.at(-1);
  await pause(START_UP_MS);
  await frame();
}

/** Milliseconds from creating the form to the end of its first frame. */
export async function render() {
  const start = performance.now();
  getData = await globalThis.adapter.mount(container, input);
  await frame();
  return performance.now() - start;
}

/** How many values were loaded, and how many of them the page does not show. */
export const count = () => countValues(container, workload.data);

/** Finds the field to edit, brings it on screen and focuses it. */
export async function prepareEdit() {
  // Some libraries swap the control when a condition changes.
  const isCurrent = (candidate) => shownBy(candidate) === shown && candidate.checkVisibility();
  if (!control || !isCurrent(control)) control = controlsIn(container).find(isCurrent);
  if (!control) throw new Error(`no control shows "${shown}"`);
  if (document.activeElement !== control) {
    control.focus();
    await frame();
    await frame();
  }
  wanted = workload.edit.values.find((value) => value !== shown);
  performEdit = editOf(control, wanted);
  if (workload.edit.toggles) visibleBefore = countVisible();
}

/** Edits, and waits for the frame and for deferred work. Returns the milliseconds in handlers and their microtasks. */
export async function edit() {
  const start = performance.now();
  performEdit();
  await undefined;
  const script = performance.now() - start;
  await frame();
  await pause(SETTLE_MS);
  return script;
}

/** Throws unless the edit reached the data. Returns false if it should have shown or hidden a field and did not. */
export function checkEdit() {
  const value = workload.edit.path.reduce((holder, key) => holder?.[key], getData());
  if (value !== wanted) throw new Error(`an edit did not reach the data: ${JSON.stringify(value)} for "${wanted}"`);
  shown = wanted;
  return !workload.edit.toggles || countVisible() !== visibleBefore;
}

/** Formloom only: presses a list's buttons, and counts the other rows that lost any element each time. */
export async function changeRows() {
  const rows = () =>
    [...container.querySelectorAll("[data-path]")].filter((row) => /^\/rows\/\d+$/.test(row.dataset.path));
  const changes = {
    add: (list) => list.push(undefined),
    remove: (list) => list.splice(1, 1),
    down: (list) => list.splice(1, 2, list[2], list[1]),
  };
  const redrawn = {};
  for (const [action, change] of Object.entries(changes)) {
    const before = rows();
    const elements = before.map((row) => [row, ...row.querySelectorAll("label, input, select")]);
    const texts = getData().rows.map((row) => row.field0);
    (action === "add" ? container : before[1]).querySelector(`[data-action=${action}]`).click();
    await frame();
    change(texts);
    change(elements);
    if (JSON.stringify(getData().rows.map((row) => row.field0)) !== JSON.stringify(texts)) {
      throw new Error(`"${action}" did not reach the data`);
    }
    const after = rows();
    redrawn[action] = elements.filter((kept, index) =>
      kept?.some((element) => !after[index]?.contains(element)),
    ).length;
  }
  return redrawn;
}

/** Formloom only: creates, renders, lays out and destroys the form many times. */
export async function churn(rounds) {
  for (let round = 0; round < rounds; round++) {
    const form = Formloom.create(input.schema);
    form.render(container, input.data);
    container.getBoundingClientRect();
    form.destroy();
  }
  await frame();
  await frame();
}
