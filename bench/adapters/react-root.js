import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

/** Renders a React element at once. An error is thrown, where React would only log it and leave the page empty. */
export function render(container, element) {
  const errors = [];
  const root = createRoot(container, { onUncaughtError: (error) => errors.push(error) });
  flushSync(() => root.render(element));
  if (errors.length > 0) throw errors[0];
}
