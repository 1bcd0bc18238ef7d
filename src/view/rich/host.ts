import { onAbandon } from "../../model/dynamic/abandon.js";
import { call } from "../../model/dynamic/call.js";
import type { Field } from "../../model/field.js";
import { guard } from "../../model/guard.js";
import { isLive } from "../../model/set-aside.js";
import { DISPLAY, effect, untracked } from "../../model/signals.js";
import { expectKnown } from "../../text/spelling.js";
import type { WidgetField, WidgetHost } from "../widget.js";

function hostOf(field: Field): WidgetHost {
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

/** Gives a field its `host`, once. It is added from here to keep it out of the core script. */
export const withHost = (handle: WidgetField, field: Field): WidgetField =>
  handle.host ? handle : Object.assign(handle, { host: hostOf(field) });
