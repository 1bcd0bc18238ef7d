/** The element with this id. */
export const $ = (id) => document.getElementById(id);

/** A new element with these properties and children. */
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** Sets a live region's text. The same text is not set twice, which would have it read out at every key. */
export function say(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

/** Makes a tab list work by pointer and arrow keys, and calls `onSelect` after each choice. */
export function connectTabs(tabs, onSelect) {
  function select(chosen) {
    for (const tab of tabs) {
      tab.setAttribute("aria-selected", tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      $(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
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
      select(tabs.at(next % tabs.length));
    };
  });
}
