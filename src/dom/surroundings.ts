// What a form takes from the place in the page where it is drawn.

/** The nearest `lang`, looking out through any shadow roots. */
export function languageAround(place: Element | ShadowRoot): string {
  const element = place instanceof ShadowRoot ? place.host : place;
  const language = element.closest("[lang]")?.getAttribute("lang");
  const root = element.getRootNode();
  return language ?? (root instanceof ShadowRoot ? languageAround(root) : document.documentElement.lang);
}

/** The page's own `<form>`: the one around a place, unless a custom element on the way there names another. */
export function hostAround(place: Element | ShadowRoot): HTMLFormElement | null {
  let element = place instanceof ShadowRoot ? null : place;
  for (; element; element = element.parentElement) {
    if (element.matches("form")) return element as HTMLFormElement;
    const isAssociated = "formAssociated" in element.constructor && element.hasAttribute("form");
    if (isAssociated && "form" in element) return element.form as HTMLFormElement | null;
  }
  return null;
}
