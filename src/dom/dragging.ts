// Reordering rows by dragging, and with Alt and an arrow key.
import type { Field } from "../form/api.js";
import { setAttribute } from "./attributes.js";
import { onStop, watch } from "./drawing.js";
import type { Framing } from "./frame.js";

/** Within this many pixels of an edge, a drag scrolls. */
const EDGE = 48;
/** Controls that have their own use for Alt and an arrow. */
const USES_ALT = "select, textarea, [list], [role=combobox], [type^=date], [type=time]";

/** The element that stands for a row, if it is drawn. */
type Locate = (row: Field) => HTMLElement | undefined;

function scrollerOf(element: Element): Element | undefined {
  for (let above = element.parentElement; above && above !== document.body; above = above.parentElement)
    if (above.scrollHeight > above.clientHeight && /auto|scroll/.test(getComputedStyle(above).overflowY)) return above;
}

/** Scrolls faster the nearer `y` is to an edge. */
function scrollNear(y: number, scroller: Element | undefined): void {
  const { top = 0, bottom = innerHeight } = scroller?.getBoundingClientRect() ?? {};
  const depth = Math.min(0, y - Math.max(top, 0) - EDGE) || Math.max(0, y - Math.min(bottom, innerHeight) + EDGE);
  if (depth) (scroller ?? window).scrollBy({ top: depth / 3, behavior: "instant" });
}

/** The furthest row whose middle `y` has passed, going from the dragged one. */
function rowAt(field: Field, locate: Locate, y: number): Field | undefined {
  const from = field.key as number;
  const passed = field.parent!.children.filter((row, index) => {
    const box = locate(row)?.getBoundingClientRect();
    if (!box?.height || index === from || !field.canMove(index)) return false;
    return index < from === y < box.top + box.height / 2;
  });
  return passed.find((row) => (row.key as number) < from) ?? passed.at(-1);
}

/** Nothing moves until the drop, which is so one step of history. A line shows where the row would go. */
function drag(frame: Framing, locate: Locate, grip: HTMLElement, { pointerId, clientY: start }: PointerEvent): void {
  const { field, page, wrapper } = frame;
  const scroller = scrollerOf(wrapper);
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let y = start;
  let marked: HTMLElement | undefined;

  const follow = () => {
    if (listening.signal.aborted) return;
    if (!grip.isConnected) return end();
    if (y !== start) scrollNear(y, scroller);
    const target = rowAt(field, locate, y);
    const next = target && locate(target);
    if (next !== marked) marked?.removeAttribute("data-drop");
    if (next) setAttribute(next, "data-drop", target.key! < field.key! ? "before" : "after");
    marked = next;
    requestAnimationFrame(follow);
  };
  const end = () => {
    listening.abort();
    marked?.removeAttribute("data-drop");
    wrapper.removeAttribute("data-dragged");
  };
  const drop = (event: PointerEvent) => {
    const target = rowAt(field, locate, event.clientY);
    end();
    if (target) page.handle(field).move(target.key as number);
  };
  const cancelOnEscape = (event: KeyboardEvent) => {
    if (event.key !== "Escape") return;
    // A dialog around the form would close.
    event.preventDefault();
    event.stopPropagation();
    end();
  };

  grip.setPointerCapture(pointerId);
  grip.addEventListener("pointermove", (event) => (y = event.clientY), options);
  grip.addEventListener("pointerup", drop, options);
  grip.addEventListener("lostpointercapture", end, options);
  addEventListener("keydown", cancelOnEscape, options);
  wrapper.setAttribute("data-dragged", "");
  follow();
}

function moveByKey({ field, page }: Framing, event: KeyboardEvent): void {
  const step = event.key === "ArrowUp" ? -1 : event.key === "ArrowDown" ? 1 : 0;
  const source = event.target as HTMLElement;
  if (!step || !event.altKey || event.defaultPrevented || source.matches(USES_ALT)) return;
  // Even at the end of its list, or the row around this one would move instead.
  event.preventDefault();
  const index = (field.key as number) + step;
  if (!field.canMove(index)) return;
  page.handle(field).move(index);
  source.focus();
}

/**
 * The handle by which a row is dragged among the wrappers of its siblings. While it is drawn, Alt with the up or down
 * arrow moves the row from anywhere in its wrapper. It is for pointers alone, so it is no tab stop.
 */
export function drawGrip(frame: Framing, locate: Locate = (row) => frame.page.wrapperOf(row)): HTMLElement {
  const { field, page, wrapper } = frame;
  const grip = page.element("span", "grip", { "data-action": "drag", "aria-hidden": "true", title: page.say("drag") });
  const isFree = () => field.canMove((field.key as number) - 1) || field.canMove((field.key as number) + 1);
  const onKey = (event: KeyboardEvent) => moveByKey(frame, event);
  grip.onpointerdown = (event) => {
    if (event.button || !event.isPrimary || !isFree()) return;
    event.preventDefault();
    drag(frame, locate, grip, event);
  };
  wrapper.addEventListener("keydown", onKey);
  onStop(() => wrapper.removeEventListener("keydown", onKey));
  watch(() => setAttribute(grip, "data-disabled", !isFree()));
  return grip;
}
