// A button that opens a menu. The menu is made when it opens, since a document has hundreds.
import { onStop } from "../../dom/drawing.js";
import type { Page } from "../../dom/page.js";
import type { Command } from "./commands.js";

/** Pixels to leave between a menu and the edge of the window. */
const MARGIN = 8;

/** Puts a menu below its button, or above where there is no room, and always within the window. */
function place(menu: HTMLElement, button: HTMLElement): void {
  const { top, bottom, left, right } = button.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = menu;
  const start = button.matches(":dir(rtl)") ? left : right - width;
  menu.style.left = `${Math.max(MARGIN, Math.min(start, innerWidth - width - MARGIN))}px`;
  menu.style.top = `${bottom + height + MARGIN <= innerHeight ? bottom : Math.max(MARGIN, top - height)}px`;
}

/** The item that a key leads to: by the arrows, Home and End, or its first letter. */
function itemFor({ key, target }: KeyboardEvent, items: HTMLElement[]): HTMLElement | undefined {
  const index = items.indexOf(target as HTMLElement);
  const following = [...items.slice(index + 1), ...items.slice(0, index + 1)];
  if (key === "ArrowDown") return following[0];
  if (key === "ArrowUp") return items.at(index - 1);
  if (key === "Home" || key === "End") return items.at(key === "Home" ? 0 : -1);
  if (key.length === 1) return following.find((item) => item.textContent!.toLowerCase().startsWith(key.toLowerCase()));
}

/** Opens a menu after its button. Returns the function that closes it. */
function openMenu(button: HTMLElement, groups: Command[][], page: Page, onClose: () => void): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const close = () => {
    if (signal.aborted) return;
    listening.abort();
    if (menu.matches(":focus-within")) button.focus();
    menu.remove();
    onClose();
  };
  const drawItem = ({ action, text, run }: Command) => {
    const attributes = { type: "button", role: "menuitem", tabindex: -1, "data-action": action };
    const item = page.element("button", "doc-menu-item", attributes, page.say(text));
    item.onclick = () => {
      close();
      run();
    };
    return item;
  };
  const sections = groups.map((group) =>
    page.element("div", "doc-menu-group", { role: "group" }, ...group.map(drawItem)),
  );
  const name = button.getAttribute("aria-label")!;
  const menu = page.element("div", "popup doc-menu", { role: "menu", "aria-label": name }, ...sections);
  const items = [...menu.querySelectorAll("button")];
  menu.onkeydown = (event) => {
    if (event.key === "Tab") return close();
    const next = event.ctrlKey || event.metaKey ? undefined : itemFor(event, items);
    if (next) next.focus();
    else if (event.key === "Escape") close();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  // Safari gives a pressed button no focus, which would look like leaving the menu.
  for (const pressed of [menu, button])
    pressed.addEventListener("mousedown", (event) => event.preventDefault(), { signal });
  menu.addEventListener(
    "focusout",
    ({ relatedTarget }) => menu.contains(relatedTarget as Node) || queueMicrotask(close),
    { signal },
  );
  for (const type of ["scroll", "resize"]) addEventListener(type, () => place(menu, button), { signal, capture: true });
  button.after(menu);
  // In the top layer, no scrolling box or dialog can clip it.
  if (typeof menu.showPopover === "function") {
    menu.popover = "manual";
    menu.showPopover();
  }
  place(menu, button);
  items[0]!.focus({ preventScroll: true });
  return close;
}

/** The caller gives the button its `aria-label`. */
export function drawMenuButton(page: Page, commands: () => Command[][]): HTMLElement {
  const button = page.element("button", "doc-menu-button", {
    type: "button",
    "data-action": "menu",
    "aria-haspopup": "menu",
    "aria-expanded": "false",
  });
  let close: (() => void) | undefined;
  button.onclick = () => {
    if (close) return close();
    button.setAttribute("aria-expanded", "true");
    close = openMenu(button, commands(), page, () => {
      close = undefined;
      button.setAttribute("aria-expanded", "false");
    });
  };
  onStop(() => close?.());
  return button;
}
