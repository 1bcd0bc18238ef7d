export type AttributeValue = string | number | boolean | undefined;

/** Gives a new element an attribute, unless the value is false or undefined. */
export function addAttribute(element: Element, name: string, value: AttributeValue): void {
  if (value !== false && value !== undefined) element.setAttribute(name, value === true ? "" : `${value}`);
}

/** Sets an attribute, or removes it for false and undefined. It leaves the element alone if there is no change. */
export function setAttribute(element: Element, name: string, value: AttributeValue): void {
  if (value === false || value === undefined) return element.removeAttribute(name);
  const text = value === true ? "" : `${value}`;
  if (element.getAttribute(name) !== text) element.setAttribute(name, text);
}

export function setAttributes(element: Element, attributes: Record<string, AttributeValue>): void {
  for (const name in attributes) setAttribute(element, name, attributes[name]);
}
