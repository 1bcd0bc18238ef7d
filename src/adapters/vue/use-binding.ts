import { onMounted, onUnmounted, ref, watch } from "vue";
import type { Binding } from "../binding/binding.js";
import type { FormSettings } from "../binding/types.js";

/** Keeps a binding for the life of a component, and gives it the settings after each change to them. */
export function useBinding<Kind extends Binding>(
  read: () => FormSettings,
  make: (requestRender: () => void) => Kind,
): Kind {
  const requests = ref(0);
  const binding = make(() => requests.value++);
  const update = () => binding.update(read());
  onMounted(() => {
    binding.mount();
    update();
  });
  onUnmounted(() => binding.unmount());

  // A Vue app may change any of these in place.
  watch(
    () => [read().schema, read().options],
    () => binding.update(read(), { mayBeMutated: true }),
    { deep: true, flush: "post" },
  );
  watch(() => [read(), JSON.stringify([read().value, read().errors])], update, { flush: "post" });
  watch(
    requests,
    () => {
      update();
      binding.rendered();
    },
    { flush: "post" },
  );
  return binding;
}
