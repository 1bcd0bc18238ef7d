// The frame around every widget: its wrapper, and the pieces that come and go inside.
import type { Field } from "../form/api.js";
import { isContainerType } from "../json/value.js";
import { guard } from "../reactive/events.js";
import { untracked, type Stoppable } from "../reactive/signals.js";
import { setAttribute } from "./attributes.js";
import { drawFramedWidget, drawPickedWidget } from "./body.js";
import {
  barOf,
  drawBar,
  drawKey,
  drawProgress,
  drawSpecialValues,
  drawUndo,
  showsPickers,
  type Bar,
} from "./controls.js";
import { own, Region, watch } from "./drawing.js";
import type { Placed } from "./focus.js";
import type { Page } from "./page.js";
import type { FramePlan } from "./widget.js";

/** A field that is drawn after this many is taken to be far down the page. */
const NEAR = 32;
/** Only among this many siblings is its layout put off. Until then its height is a guess, which misleads checkers. */
const MANY = 100;

/** What a field is drawn in, as the parts inside see it. */
export interface Framing extends Placed {
  readonly field: Field;
  readonly page: Page;
  readonly id: string;
  /** What the widget above it has asked for, if that draws it. */
  readonly plan?: FramePlan;
  /** Whether it has ever shown an error. */
  hasErred: boolean;
}

/** Something in a wrapper. It is drawn again when its `variant` changes. */
interface Piece {
  draw(frame: Frame): HTMLElement;
  variant?: string;
  region?: Region;
}

const isSame = (a: Piece, b: Piece): boolean => a.draw === b.draw && a.variant === b.variant;

/** One drawn field. */
export class Frame implements Framing, Stoppable {
  readonly id: string;
  /** It carries the field's `data-path`. */
  readonly wrapper: HTMLElement;
  hasErred = false;
  #control: HTMLElement | undefined;
  readonly #isFar: boolean;
  /** The classes that a planned wrapper came with. */
  readonly #given: string | undefined;
  #hasProgress = false;
  #pieces: Piece[] = [];

  /** `siblings` is how many fields are drawn with it. */
  constructor(
    readonly field: Field,
    readonly page: Page,
    siblings: number,
    readonly plan?: FramePlan,
  ) {
    this.id = page.handle(field).id;
    this.wrapper = plan?.wrapper ?? page.element("div");
    this.#given = plan?.wrapper.className;
    this.#isFar = page.placedCount >= NEAR && siblings >= MANY;
    page.place(field, this);
    own(this);
    watch(() => {
      const bar = barOf(field);
      const isNested = isContainerType(field.kind);
      const isHidden = !!field.traits.isHidden;
      this.#updateWrapper(bar, isNested, isHidden);
      this.#updatePieces(this.#listPieces(bar, isNested, isHidden));
      if (plan?.update) guard(plan.update);
    });
    if (plan?.reveal)
      page.onWanted((lineage, isVisit) => {
        if (lineage[0] === field ? isVisit : lineage.includes(field)) untracked(() => guard(plan.reveal!));
      });
  }

  /** One that a plan has hidden could not take focus. */
  get control(): HTMLElement | undefined {
    return this.plan?.body?.hidden ? undefined : this.#control;
  }

  set control(control) {
    this.#control = control;
  }

  stop(): void {
    this.page.unplace(this.field, this);
    for (const { region } of this.#pieces) region?.stop();
  }

  #updateWrapper(bar: Bar, isNested: boolean, isHidden: boolean): void {
    const { field, page, wrapper } = this;
    const { class: ownClass, hideLabel } = field.settings;
    const far = this.#isFar ? " far" : "";
    const nested = isNested ? " nested" : "";
    const invalid = field.error ? " invalid" : "";
    const unseen = hideLabel && !page.context.readOnly ? " label-unseen" : "";
    const classes = page.classes(
      this.plan?.isBare ? invalid.trim() : `field${far}${nested}${bar ? ` ${bar}` : ""}${invalid}${unseen}`,
    );
    setAttribute(wrapper, "data-path", field.path);
    setAttribute(
      wrapper,
      "class",
      ownClass || this.#given ? [classes, this.#given, ownClass].filter(Boolean).join(" ") : classes,
    );
    setAttribute(wrapper, "hidden", isHidden);
  }

  /** Most fields have only a widget. */
  #listPieces(bar: Bar, isNested: boolean, isHidden: boolean): Piece[] {
    const { field, page } = this;
    const { specialValues } = field;
    if (this.plan?.hasBody && !guard(this.plan.hasBody)) return bar ? [{ draw: drawBar, variant: bar }] : [];
    const pieces: Piece[] = [];
    if (bar === "entry") pieces.push({ draw: drawKey });
    if (showsPickers(field)) pieces.push({ draw: drawPickedWidget });
    else if (!isHidden) pieces.push({ draw: drawFramedWidget, variant: field.widget });
    if (bar) pieces.push({ draw: drawBar, variant: bar });
    if (specialValues.length) pieces.push({ draw: drawSpecialValues, variant: JSON.stringify(specialValues) });
    if (isNested && page.undoable.value === field) pieces.push({ draw: drawUndo });
    this.#hasProgress ||= !!field.progress;
    if (this.#hasProgress) pieces.push({ draw: drawProgress });
    return pieces;
  }

  /** Pieces keep their order, so one that stays is never moved. */
  #updatePieces(wanted: Piece[]): void {
    const before = this.#pieces;
    // Noted first: taking down a focused control can set off an edit, and so another update.
    this.#pieces = wanted.map((piece) => before.find((old) => isSame(old, piece)) ?? piece);
    for (const { region } of before.filter((old) => !this.#pieces.includes(old))) {
      region?.stop();
      region?.node.remove();
    }
    let previous: ChildNode | undefined;
    for (const piece of this.#pieces) {
      const barPlace = piece.draw === drawBar && this.plan?.bar;
      if (!piece.region) {
        piece.region = new Region().fill(() => piece.draw(this));
        if (previous && !barPlace) previous.after(piece.region.node);
        else (barPlace || this.plan?.body || this.wrapper).prepend(piece.region.node);
      }
      if (!barPlace) previous = piece.region.node;
    }
  }
}
