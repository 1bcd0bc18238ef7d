/** The element with this id. */
export function $<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}`);
  return found as Kind;
}

/** Chooses an option of a select, if it has that one. */
export function choose(select: HTMLSelectElement, value: string | undefined): void {
  const option = [...select.options].find((one) => one.value === value);
  if (option) option.selected = true;
}

/** An option for each row of a table. */
export const optionsOf = (table: Record<string, { name: string }>): HTMLOptionElement[] =>
  Object.entries(table).map(([key, { name }]) => new Option(name, key));

/** A new element with these properties and children. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** Sets a live region's text. The same text is not set twice, which would have it read out at every key. */
export function say(node: HTMLElement, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

/** Makes a tab list work by pointer and arrow keys, and calls `onSelect` after each choice. */
export function connectTabs(tabs: HTMLElement[], onSelect: () => void): void {
  function select(chosen: HTMLElement) {
    for (const tab of tabs) {
      tab.setAttribute("aria-selected", `${tab === chosen}`);
      tab.tabIndex = tab === chosen ? 0 : -1;
      $(tab.getAttribute("aria-controls")!).hidden = tab !== chosen;
    }
    chosen.focus();
    onSelect();
  }
  tabs.forEach((tab, index) => {
    tab.onclick = () => select(tab);
    tab.onkeydown = (event) => {
      const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      select(tabs.at(next % tabs.length)!);
    };
  });
}

/** Makes a button switch its own `aria-expanded`, which the styles follow. */
export function connectDisclosure(button: HTMLElement): void {
  button.onclick = () => button.setAttribute("aria-expanded", `${button.getAttribute("aria-expanded") !== "true"}`);
}
