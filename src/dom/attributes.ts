export type AttributeValue = string | number | boolean | undefined;

/** Sets an attribute, or removes it for false and undefined. It leaves the element alone if there is no change. */
export function setAttribute(element: Element, name: string, value: AttributeValue): void {
  const text = value === true ? "" : `${value}`;
  if (value === false || value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== text) element.setAttribute(name, text);
}

export function setAttributes(element: Element, attributes: Record<string, AttributeValue>): void {
  for (const name in attributes) setAttribute(element, name, attributes[name]);
}
