/** Pixels to leave between a popup and the edge of the window. */
const MARGIN = 12;
/** With fewer pixels than this below, a popup opens on the side that has more. */
const ENOUGH_ROOM = 200;

/** Keeps a popup by its parent in the top layer, where no dialog or scrolling box can clip it. */
export class Floating {
  #frame: number | undefined;

  constructor(private readonly popup: HTMLElement) {
    if (typeof popup.showPopover === "function") popup.popover = "manual";
  }

  toggle(isShown: boolean): void {
    const { popup } = this;
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#frame = undefined;
    popup.hidden = !isShown;
    if (!popup.popover || !popup.isConnected) return;
    popup.togglePopover(isShown);
    if (isShown) this.#follow();
  }

  /** On each frame, since no event tells of all that can move the parent, such as scrolling in a shadow root. */
  #follow(): void {
    const { popup } = this;
    if (!popup.isConnected) return;
    const { top, bottom, left, width } = popup.parentElement!.getBoundingClientRect();
    const [above, below] = [top - MARGIN, innerHeight - bottom - MARGIN];
    const isAbove = below < Math.min(above, ENOUGH_ROOM);
    Object.assign(popup.style, {
      left: `${left}px`,
      width: `${width}px`,
      top: `${isAbove ? top : bottom}px`,
      translate: isAbove ? "0 calc(-100% - 0.25em)" : "",
    });
    popup.style.setProperty("--_room", `${isAbove ? above : below}px`);
    this.#frame = requestAnimationFrame(() => this.#follow());
  }
}
