// The controls around a field's own: pickers, the buttons of a row, and ways to enter an empty value.
import type { BranchPicker, Field } from "../form/api.js";
import type { JsonType } from "../json/value.js";
import { setAttribute, setAttributes } from "./attributes.js";
import { drawGrip } from "./dragging.js";
import { list, slot, textNode, watch } from "./drawing.js";
import type { Framing } from "./frame.js";

function drawPicker({ field, page }: Framing, labels: string[], onPick: (index: number) => void): HTMLSelectElement {
  const options = labels.map((label) => new Option(label));
  const picker = page.element("select", "select branch", { "data-action": "branch" }, ...options);
  picker.onchange = () => onPick(picker.selectedIndex);
  watch(() => setAttributes(picker, { "aria-label": `${page.say("kind")}: ${field.label}`, disabled: field.readOnly }));
  return picker;
}

function drawBranchPicker(frame: Framing, branches: BranchPicker): HTMLElement {
  const { field, page } = frame;
  const picker = drawPicker(frame, [page.say("choose"), ...branches.labels], (index) => branches.pick(index - 1));
  const blank = picker.options[0]!;
  watch(() => {
    picker.selectedIndex = branches.selected + 1;
    const hasNoWayBack = branches.selected >= 0 && (field.required || field.value === undefined);
    setAttributes(blank, { hidden: hasNoWayBack, disabled: hasNoWayBack });
  });
  return picker;
}

function drawKindPicker(frame: Framing, kinds: JsonType[]): HTMLElement {
  const { field, page } = frame;
  const labels = kinds.map((kind) => page.say(`${kind}Type`));
  const picker = drawPicker(frame, labels, (index) => {
    field.pickKind(kinds[index]!);
    if (!picker.isConnected) page.focus(field);
  });
  watch(() => void (picker.selectedIndex = kinds.indexOf(field.kind)));
  return picker;
}

export const hasPickers = (field: Field): boolean => field.branches.length > 0 || field.kinds.length > 0;

/** A widget that the author has named takes the place of the pickers too. */
export const showsPickers = (field: Field): boolean => hasPickers(field) && field.widget !== field.settings.widget;

export function drawPickers(frame: Framing): HTMLElement {
  const { field, page } = frame;
  const pickers = page.element("div", "pickers");
  list(
    pickers,
    () => field.branches,
    (branches) => drawBranchPicker(frame, branches),
  );
  const kinds = slot(
    () => field.kinds.join(),
    () => drawKindPicker(frame, [...field.kinds]),
  );
  pickers.append(kinds.node);
  return pickers;
}

export function drawKey({ field, page, id }: Framing): HTMLElement {
  const name = page.say("key");
  const input = page.element("input", "input key", {
    type: "text",
    "data-action": "key",
    "aria-label": name,
    placeholder: name,
  });
  input.oninput = () => field.setKey(input.value);
  input.onblur = () => field.commitKey();
  watch(() => {
    const { keyText, hasKeyError } = field;
    if (input.value !== keyText) input.value = keyText;
    setAttributes(input, { "aria-invalid": hasKeyError && "true", "aria-describedby": hasKeyError && `${id}-error` });
  });
  const offered = slot(
    () => field.keyOptions && JSON.stringify(field.keyOptions),
    () => {
      input.setAttribute("list", `${id}-keys`);
      return page.element("datalist", "", { id: `${id}-keys` }, ...field.keyOptions!.map((key) => new Option(key)));
    },
  );
  return page.element("div", "key-box", {}, input, offered);
}

/** What a field's bar holds: the buttons of a row, the key of an entry, only a way to remove it, or nothing. */
export function barOf({ role, parent }: Field): "row" | "entry" | "stray" | undefined {
  return (role === "row" || role === "entry" || role === "stray") && !parent!.readOnly ? role : undefined;
}

export const canBeMoved = (field: Field): boolean => barOf(field) === "row" && field.parent!.settings.movable !== false;

function drawMover({ field, page }: Framing, action: "up" | "down"): HTMLElement {
  const target = () => (field.key as number) + (action === "up" ? -1 : 1);
  const move = () => page.handle(field).move(target());
  const button = page.button(action, () => field.label, move, "tool");
  watch(() => setAttribute(button, "disabled", !field.canMove(target())));
  return button;
}

function drawRemove({ field, page }: Framing): HTMLElement {
  const list = field.parent!;
  const remove = () => page.handle(field).remove();
  const hasOwnCaption = field.role === "row" && !!list.settings.removeLabel;
  const caption = () => list.resolveText(list.settings.removeLabel).replaceAll("{number}", `${Number(field.key) + 1}`);
  const button = hasOwnCaption
    ? page.element("button", "link", { type: "button", "data-action": "remove" }, textNode(caption))
    : page.button("remove", () => field.label, remove, "tool");
  button.onclick = remove;
  watch(() => setAttribute(button, "disabled", !field.canRemove));
  return button;
}

function drawDuplicate({ field, page }: Framing): HTMLElement {
  const duplicate = () => page.handle(field).duplicate();
  const button = page.button("duplicate", () => field.label, duplicate, "tool");
  watch(() => setAttribute(button, "disabled", !field.canDuplicate));
  return button;
}

/** It is laid over the row's legend, which stays as it is, so that the row's name does not change with each keystroke. */
function drawRowTitle({ field, page }: Framing): HTMLElement {
  const words = textNode(() => field.rowTitle);
  const title = page.element("span", "row-title", { "aria-hidden": "true" }, page.element("bdi", "", {}, words));
  watch(() => setAttribute(title, "data-label", field.label));
  return title;
}

const drawUp = (frame: Framing) => drawMover(frame, "up");
const drawDown = (frame: Framing) => drawMover(frame, "down");
const drawAnyRemove = (frame: Framing) => frame.page.fromHook("drawRemove", frame.field) ?? drawRemove(frame);

/** What a list's settings turn off is left out. What is only impossible just now is disabled. */
function toolsOf({ field }: Framing): ((frame: Framing) => HTMLElement)[] {
  const { role } = field;
  const { duplicable, addable, removable } = field.parent!.settings;
  return [
    ...(canBeMoved(field) ? [drawGrip, drawUp, drawDown] : []),
    ...(role !== "stray" && duplicable && addable !== false ? [drawDuplicate] : []),
    ...(removable !== false || field.canRemove ? [drawAnyRemove] : []),
  ];
}

/** Whether a row has a heading of its own that does not yet say what the row holds. */
function needsTitle({ field, wrapper }: Framing): boolean {
  const { rowTitle } = field;
  if (!rowTitle || field.settings.hideLabel || !wrapper.matches(".fl-nested")) return false;
  return !(field.settings.label && field.title.includes(rowTitle));
}

export function drawBar(frame: Framing): HTMLElement {
  const bar = frame.page.element("div", "bar");
  list(
    bar,
    () => [...(needsTitle(frame) ? [drawRowTitle] : []), ...toolsOf(frame)],
    (draw) => draw(frame),
  );
  return bar;
}

export function drawSpecialValues({ field, page }: Framing): HTMLElement {
  const buttons = field.specialValues.map(({ action, value }) => {
    const choose = () => {
      field.setValue(value);
      page.focus(field);
      // One press may have taken a whole group of answers.
      if (action === "clear") page.offerUndo(field);
    };
    return page.button(action, () => field.label, choose, "link");
  });
  return page.element("div", "actions", {}, ...buttons);
}

/** Says that a field is waiting for an answer, or that none came, with a way to ask again. */
export function drawProgress({ field, page }: Framing): HTMLElement {
  const retry = () => {
    field.retry();
    page.focus(field);
  };
  const drawNote = (progress: string) =>
    progress === "pending"
      ? page.element("p", "pending", {}, page.say("loading"))
      : page.element(
          "p",
          "failure",
          {},
          page.say("notLoaded"),
          " ",
          page.button("retry", () => field.label, retry, "link"),
        );
  const note = slot(() => field.progress !== "idle" && field.progress, drawNote);
  // It is drawn while the field is idle, since a live region must be in the page before its text is, to be read out.
  return page.element("div", "", { role: "status" }, note);
}

export const drawUndo = ({ page }: Framing): HTMLElement =>
  page.button(
    "undo",
    () => "",
    (event) => page.stepHistory("undo", event),
    "link",
  );
