import { useEffect, useLayoutEffect, useReducer, useState } from "react";
import type { Binding } from "../binding/binding.js";
import type { FormSettings } from "../binding/types.js";

/** React 18 warns of a layout effect on the server, where neither kind runs. */
export const useCommit = typeof document === "undefined" ? useEffect : useLayoutEffect;

/** Keeps a binding for the life of a component, and gives it the props of each render that is committed. */
export function useBinding<Kind extends Binding>(props: FormSettings, make: (requestRender: () => void) => Kind): Kind {
  const [requests, requestRender] = useReducer((count: number) => count + 1, 0);
  const [binding] = useState(() => make(requestRender));
  useCommit(() => {
    binding.mount();
    binding.update(props);
  });
  useCommit(() => binding.rendered(), [binding, requests]);
  // Not a layout effect, which Suspense also undoes while it shows a fallback.
  useEffect(() => {
    binding.mount();
    return () => binding.unmount();
  }, [binding]);
  return binding;
}
