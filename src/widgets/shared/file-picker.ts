// What the file and upload widgets draw: a file input, and a row for each file.
import { setAttributes } from "../../dom/attributes.js";
import type { Widget } from "../../dom/widget.js";
import { fingerprint, isString, type Json } from "../../json/value.js";
import { canRetry, queueOf, type Job, type Send } from "./file-queue.js";
import { readAccept } from "./files.js";

/** A widget that stores what `send` makes of each chosen file. */
export function filePicker(send: Send): Widget {
  const widget: Widget = (field) => {
    const { element, say } = field;
    const queue = queueOf(field);
    const control = element("input", "file", { type: "file" });
    const list = element("ul", "files", { id: `${field.id}-files` });
    control.dataset.describedby = list.id;
    let rows = new Map<unknown, HTMLElement>();
    const problemOf = ({ problem }: Job) => (problem ? say(problem.key, problem.params) : "");

    control.onchange = () => {
      const files = [...control.files!];
      // Choosing the same file again must be a change too.
      control.value = "";
      if (files.length === 0) return;
      queue.choose(files, send);
      const jobs = [...queue.jobs].filter(({ file }) => files.includes(file));
      field.announce(jobs.map((job) => problemOf(job) || say("file.adding", { name: job.file.name })).join(". "));
    };

    const drawButton = (key: string, name: string, act: () => void, outcome: string) => {
      const button = element(
        "button",
        "button",
        { type: "button" },
        say(key),
        element("span", "unseen", {}, ` ${name}`),
      );
      button.onclick = () => {
        control.focus();
        act();
        field.announce(say(outcome, { name, label: name }));
      };
      return button;
    };

    const drawStored = (value: Json, index: number) => {
      const name = queue.describe(value);
      // Only a data URL is shown, because any other address would be a request that nobody asked for.
      const src = isString(value) && /^data:image\//i.test(value) && value;
      const image = src && element("img", "file-preview", { src, alt: say("file.preview", { name }) });
      if (image) image.onerror = () => image.remove();
      const remove = drawButton("remove", name, () => queue.remove(index), "removed");
      return element("li", "file-row", {}, image, element("bdi", "file-name", {}, name), remove);
    };

    const drawJob = (job: Job) => {
      const { name } = job.file;
      const cancel = () => queue.cancel(job);
      const parts = job.problem
        ? [
            canRetry(job) && drawButton("file.retry", name, () => queue.retry(job, send), "file.adding"),
            drawButton("remove", name, cancel, "removed"),
            element("p", "error file-problem", {}, problemOf(job)),
          ]
        : [
            element("progress", "file-progress", { "aria-label": say("file.adding", { name }) }),
            drawButton("file.cancel", name, cancel, "file.cancelled"),
          ];
      return element("li", "file-row", {}, element("bdi", "file-name", {}, name), ...parts);
    };

    const drawLeftover = (name: string) => {
      const remove = drawButton("remove", name, () => queue.cancel(), "removed");
      return element("li", "file-row", {}, element("bdi", "file-name", {}, name), remove);
    };

    const update = () => {
      const old = rows;
      const hadFocus = list.matches(":focus-within");
      const keep = (key: unknown, draw: () => HTMLElement) => {
        const row = old.get(key) ?? draw();
        rows.set(key, row);
        return row;
      };
      rows = new Map();
      queue.stored.forEach((value, index) => keep(`${index} ${fingerprint(value)}`, () => drawStored(value, index)));
      const { error, readOnly, settings } = field;
      const firstFaulty = [...queue.jobs].find((job) => job.problem);
      for (const job of queue.jobs) {
        const row = keep(job.problem ?? job, () => drawJob(job));
        // The field's own error says the same, once it is shown.
        if (job.problem) setAttributes(row.lastElementChild!, { hidden: !!error && job === firstFaulty });
        else setAttributes(row.querySelector("progress")!, { value: job.progress });
      }
      const { leftover } = queue;
      if (leftover) keep(`leftover ${leftover}`, () => drawLeftover(leftover));
      // Rows that stay are not moved, which would cost them their focus.
      for (const [key, row] of old) if (!rows.has(key)) row.remove();
      [...rows.values()].forEach((row, index) => {
        if (list.children[index] !== row) list.insertBefore(row, list.children[index] ?? null);
      });
      if (hadFocus && !list.matches(":focus-within")) control.focus();
      list.hidden = rows.size === 0;
      for (const button of list.querySelectorAll("button")) button.hidden = readOnly;
      const accept = readAccept(settings.props?.accept).join() || undefined;
      const multiple = queue.isList && field.keyword("maxItems") !== 1;
      setAttributes(control, { accept, multiple, disabled: readOnly, "data-filled": rows.size > 0 });
    };
    queue.onChange = update;

    return {
      element: element("div", "", {}, control, list),
      control,
      update,
      destroy() {
        if (queue.onChange === update) queue.onChange = undefined;
      },
    };
  };
  widget.answer = (field) => {
    const queue = queueOf(field);
    return queue.stored.map((value) => queue.describe(value)).join(", ");
  };
  return widget;
}
