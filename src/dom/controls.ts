// The controls around a field's own: pickers, the buttons of a row, and ways to enter an empty value.
import type { BranchPicker, Field } from "../form/api.js";
import type { JsonType } from "../json/value.js";
import { setAttribute, setAttributes } from "./attributes.js";
import { drawGrip } from "./dragging.js";
import { derive, list, slot, textNode, watch } from "./drawing.js";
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
export type Bar = "row" | "entry" | "stray" | undefined;

export function barOf(field: Field): Bar {
  const { role } = field;
  return (role === "row" || role === "entry" || role === "stray") && !field.parent!.readOnly ? role : undefined;
}

export const canBeMoved = (field: Field): boolean => barOf(field) === "row" && field.parent!.settings.movable !== false;

/** What the tools of a bar say of their field. It is worked out once for them all. */
interface Names {
  label: () => string;
  title: () => string;
}

type DrawTool = (frame: Framing, names: Names) => HTMLElement;

function drawMover({ field, page }: Framing, { label }: Names, action: "up" | "down"): HTMLElement {
  const target = () => (field.key as number) + (action === "up" ? -1 : 1);
  const move = () => page.handle(field).move(target());
  const button = page.button(action, label, move, "tool");
  watch(() => setAttribute(button, "disabled", !field.canMove(target())));
  return button;
}

function drawRemove({ field, page }: Framing, { label }: Names): HTMLElement {
  const list = field.parent!;
  const remove = () => page.handle(field).remove();
  const hasOwnCaption = field.role === "row" && !!list.settings.removeLabel;
  const caption = () => list.resolveText(list.settings.removeLabel).replaceAll("{number}", `${Number(field.key) + 1}`);
  const button = hasOwnCaption
    ? page.element("button", "link", { type: "button", "data-action": "remove" }, textNode(caption))
    : page.button("remove", label, remove, "tool");
  button.onclick = remove;
  watch(() => setAttribute(button, "disabled", !field.canRemove));
  return button;
}

function drawDuplicate({ field, page }: Framing, { label }: Names): HTMLElement {
  const duplicate = () => page.handle(field).duplicate();
  const button = page.button("duplicate", label, duplicate, "tool");
  watch(() => setAttribute(button, "disabled", !field.canDuplicate));
  return button;
}

/** It is laid over the row's legend, which stays as it is, so that the row's name does not change with each keystroke. */
function drawRowTitle({ page }: Framing, names: Names): HTMLElement {
  const words = textNode(names.title);
  const title = page.element("span", "row-title", { "aria-hidden": "true" }, page.element("bdi", "", {}, words));
  watch(() => setAttribute(title, "data-label", names.label()));
  return title;
}

const drawOwnGrip: DrawTool = (frame) => drawGrip(frame);
const drawUp: DrawTool = (frame, names) => drawMover(frame, names, "up");
const drawDown: DrawTool = (frame, names) => drawMover(frame, names, "down");
const drawAnyRemove: DrawTool = (frame, names) =>
  frame.page.fromHook("drawRemove", frame.field) ?? drawRemove(frame, names);

/** What a list's settings turn off is left out. What is only impossible just now is disabled. */
function toolsOf({ field }: Framing): DrawTool[] {
  const { role } = field;
  const { duplicable, addable, removable } = field.parent!.settings;
  return [
    ...(canBeMoved(field) ? [drawOwnGrip, drawUp, drawDown] : []),
    ...(role !== "stray" && duplicable && addable !== false ? [drawDuplicate] : []),
    ...(removable !== false || field.canRemove ? [drawAnyRemove] : []),
  ];
}

/** Whether a row has a heading of its own that does not yet say what the row holds. */
function needsTitle({ field, wrapper }: Framing, rowTitle: string): boolean {
  if (!rowTitle || field.settings.hideLabel || !wrapper.matches(".fl-nested")) return false;
  return !(field.settings.label && field.title.includes(rowTitle));
}

export function drawBar(frame: Framing): HTMLElement {
  const { field, page } = frame;
  const label = derive(() => field.label);
  const title = derive(() => field.rowTitle);
  const names = { label: () => label.value, title: () => title.value };
  const bar = page.element("div", "bar");
  list(
    bar,
    () => [...(needsTitle(frame, title.value) ? [drawRowTitle] : []), ...toolsOf(frame)],
    (draw) => draw(frame, names),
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
