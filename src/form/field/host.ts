import { guard } from "../../reactive/events.js";
import { DISPLAY, effect, untracked } from "../../reactive/signals.js";
import { expectKnown } from "../../text/spelling.js";
import type { WidgetHost } from "../api.js";
import type { ValueNode } from "../state/node.js";
import { call } from "../work/call.js";

export function hostOf(node: ValueNode): WidgetHost {
  const { model } = node;
  return {
    call(name, input, signal) {
      expectKnown(name, Object.keys(model.options.functions ?? {}), "function", node.path);
      return call(name, node, signal ? { input, signal } : { input });
    },
    onStale(listener) {
      const loads = untracked(() => model.loads);
      const tell = () => guard(() => untracked(listener));
      const watcher = effect(DISPLAY, () => {
        if (model.loads !== loads || !node.shape.isVisible || !node.isAttached) tell();
      });
      const release = model.work.onAbandon(() => {
        watcher.stop();
        tell();
      });
      return () => {
        watcher.stop();
        release();
      };
    },
  };
}
