import type { WidgetHost } from "../../dom/widget.js";
import { onAbandon } from "../../model/dynamic/abandon.js";
import { call } from "../../model/dynamic/call.js";
import type { Field } from "../../model/field.js";
import { guard } from "../../model/guard.js";
import { isLive } from "../../model/set-aside.js";
import { DISPLAY, effect, untracked } from "../../model/signals.js";
import { expectKnown } from "../../text/spelling.js";

export function hostOf(field: Field): WidgetHost {
  const { model } = field;
  return {
    call(name, input, signal) {
      expectKnown(name, Object.keys(model.options.functions ?? {}), "function", field.path);
      return call(name, field, signal ? { input, signal } : { input });
    },
    onStale(listener) {
      const loads = model.loads.current;
      const tell = () => guard(() => untracked(listener));
      const watcher = effect(DISPLAY, () => {
        if (model.loads.value !== loads || !field.shape.isVisible || !isLive(field)) tell();
      });
      const release = onAbandon(model, () => (watcher.stop(), tell()));
      return () => (watcher.stop(), release());
    },
  };
}
