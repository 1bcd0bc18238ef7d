// The frame around every widget: its wrapper, and the pieces that come and go inside.
import type { Field } from "../form/api.js";
import { isContainerType } from "../json/value.js";
import { setAttributes } from "./attributes.js";
import { drawFramedWidget, drawPickedWidget } from "./body.js";
import { barOf, drawBar, drawKey, drawProgress, drawSpecialValues, hasPickers } from "./controls.js";
import { derive, list, watch, onStop } from "./drawing.js";
import type { Placed } from "./focus.js";
import type { Page } from "./page.js";

/** A field that is drawn after this many is taken to be far down the page. */
const NEAR = 32;
/** Only among this many siblings is its layout put off. Until then its height is a guess, which misleads checkers. */
const MANY = 100;

/** What the pieces of one drawn field share. */
export interface Frame extends Placed {
  field: Field;
  page: Page;
  id: string;
  /** The name of its widget. */
  widget: { readonly value: string };
  error: { readonly value: string };
  /** Whether it has ever shown an error. */
  hasErred: boolean;
  /** Whether it has ever had progress to tell of. */
  hasProgress: boolean;
}

const isHidden = ({ page, widget }: Frame): boolean => !!page.tables.widgets[widget.value]?.isHidden;

const drawUndo = ({ page }: Frame) =>
  page.button(
    "undo",
    () => "",
    (event) => page.stepHistory("undo", event),
    "link",
  );

const PIECES = {
  key: drawKey,
  widget: drawFramedWidget,
  picked: drawPickedWidget,
  bar: drawBar,
  values: drawSpecialValues,
  undo: drawUndo,
  progress: drawProgress,
};

/** A piece's name, and after a space whatever it has to be drawn again for. */
type Piece = keyof typeof PIECES | `${keyof typeof PIECES} ${string}`;

/** Most fields have only a widget. */
function listPieces(frame: Frame): Piece[] {
  const { field, page } = frame;
  const { specialValues } = field;
  const bar = barOf(field);
  const pieces: Piece[] = [];
  if (bar === "entry") pieces.push("key");
  if (!isHidden(frame))
    pieces.push(hasPickers(field) && !field.settings.widget ? "picked" : `widget ${frame.widget.value}`);
  if (bar) pieces.push(`bar ${bar}`);
  if (specialValues.length) pieces.push(`values ${JSON.stringify(specialValues)}`);
  if (isContainerType(field.kind) && page.undoable.value === field) pieces.push("undo");
  frame.hasProgress ||= !!field.progress;
  if (frame.hasProgress) pieces.push("progress");
  return pieces;
}

function updateWrapper(frame: Frame, isFar: boolean): void {
  const { field, page } = frame;
  const { class: ownClass, hideLabel } = field.settings;
  const bar = barOf(field);
  const far = isFar ? " far" : "";
  const nested = isContainerType(field.kind) ? " nested" : "";
  const invalid = frame.error.value ? " invalid" : "";
  const unseen = hideLabel && !page.context.readOnly ? " label-unseen" : "";
  const classes = page.classes(`field${far}${nested}${bar ? ` ${bar}` : ""}${invalid}${unseen}`);
  setAttributes(frame.wrapper, {
    "data-path": field.path,
    class: ownClass ? `${classes} ${ownClass}` : classes,
    hidden: isHidden(frame),
  });
}

/** A field with all that belongs to it, in the wrapper that carries its `data-path`. */
export function drawField(field: Field, page: Page, siblings: number): HTMLElement {
  const isFar = page.placedCount >= NEAR && siblings >= MANY;
  const frame: Frame = {
    field,
    page,
    id: page.handle(field).id,
    wrapper: page.element("div"),
    control: undefined,
    widget: derive(() => field.widget),
    error: derive(() => field.error),
    hasErred: false,
    hasProgress: false,
  };
  page.place(field, frame);
  onStop(() => page.unplace(field, frame));
  watch(() => updateWrapper(frame, isFar));
  list(
    frame.wrapper,
    () => listPieces(frame),
    (piece) => PIECES[piece.split(" ", 1)[0] as keyof typeof PIECES](frame),
  );
  return frame.wrapper;
}
