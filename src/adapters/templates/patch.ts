// Brings drawn markup up to date in place, so that focus, the caret and an IME composition survive.

/** The attributes that markup last gave an element. Others belong to the form or the host, and are left alone. */
const written = new WeakMap<Element, Map<string, string>>();

function patchAttributes(element: Element, fresh: Element): void {
  const before = written.get(element);
  const after = new Map([...fresh.attributes].map(({ name, value }) => [name, value]));
  written.set(element, after);
  if (element === fresh) return;
  for (const name of before?.keys() ?? []) if (!after.has(name)) element.removeAttribute(name);
  for (const attribute of [...fresh.attributes])
    if (before?.get(attribute.name) !== attribute.value) element.setAttributeNode(fresh.removeAttributeNode(attribute));
}

/** Puts the children in order around the one that has focus, since moving that one would blur it. */
function arrange(parent: Element, wanted: ChildNode[]): void {
  const kept = new Set(wanted);
  for (const old of [...parent.childNodes]) if (!kept.has(old)) old.remove();
  let next = parent.firstChild;
  for (const node of wanted) {
    const hasFocus = node.parentNode === parent && node instanceof Element && node.matches(":focus-within");
    if (node === next || hasFocus) next = node.nextSibling;
    else parent.insertBefore(node, next);
  }
}

/**
 * Makes the content of `root` like `fresh`. `standIns` names the element that must take the place of a fresh one.
 * One that stands in for a `<template>` is drawn by someone else, and is not looked into.
 */
export function patch(root: Element, fresh: DocumentFragment, standIns: Map<Node, Element>): void {
  const pinned = new Set<Node>(standIns.values());
  const pairs = [...standIns];
  // An element is reused only around the same stand-in, so that the stand-in need not move.
  const fits = (old: Node, node: Node) =>
    old.nodeName === node.nodeName &&
    pairs.find(([, live]) => old.contains(live)) === pairs.find(([place]) => node.contains(place));

  function patchChildren(parent: Element, source: ParentNode): void {
    const spare = parent === source ? [] : [...parent.childNodes].filter((old) => !pinned.has(old));
    const matches = [...source.childNodes].map((node): [ChildNode, ChildNode] => {
      const index = standIns.has(node) ? -1 : spare.findIndex((old) => fits(old, node));
      return [standIns.get(node) ?? (index < 0 ? node : spare.splice(index, 1)[0]!), node];
    });
    for (const [live, node] of matches) {
      if (node instanceof HTMLTemplateElement) continue;
      if (live instanceof Element) {
        patchAttributes(live, node as Element);
        patchChildren(live, node as Element);
      } else if (live.nodeValue !== node.nodeValue) live.nodeValue = node.nodeValue;
    }
    arrange(
      parent,
      matches.map(([live]) => live),
    );
  }

  const focused = root.querySelector<HTMLElement>(":focus");
  patchChildren(root, fresh);
  // A section can put other elements around a control, and then it has to move.
  if (focused?.isConnected && !focused.matches(":focus")) focused.focus();
}
