/** Leaves unchanged text alone, so that a screen reader keeps its place. */
export function showText(node: Node, text = ""): void {
  if (node.textContent !== text) node.textContent = text;
}
