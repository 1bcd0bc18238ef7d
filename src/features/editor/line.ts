// One field of the editor: its name, its value, a note and its menu on one line, and whatever opens below that.
import { setAttribute, setAttributes } from "../../dom/attributes.js";
import { drawError } from "../../dom/notes.js";
import { drawProgress } from "../../dom/controls.js";
import { nodeOf, onStop, slot, watch, type Drawn } from "../../dom/drawing.js";
import type { Framing } from "../../dom/frame.js";
import { drawMarkdown } from "../../dom/markdown.js";
import { lineageOf } from "../../dom/lineage.js";
import type { Page } from "../../dom/page.js";
import type { Field } from "../../form/api.js";
import { Signal } from "../../reactive/signals.js";
import { drawInside, drawName, drawNote, drawValue } from "./cells.js";
import { commandsFor } from "./commands.js";
import type { Editor } from "./editor.js";
import { drawJsonBox } from "./json-box.js";
import { drawMenuButton } from "./menu.js";
import { isBranch, isSet } from "./tree.js";

type Panel = "about" | "json";

export class Line implements Framing {
  readonly page: Page;
  readonly id: string;
  readonly wrapper: HTMLElement;
  /** What is open below it. */
  readonly panel = new Signal<Panel | undefined>(undefined);
  control: HTMLElement | undefined;
  hasErred = false;

  constructor(
    readonly field: Field,
    readonly editor: Editor,
  ) {
    this.page = editor.page;
    this.id = this.page.handle(field).id;
    if (editor.hasDraft(field)) this.panel.current = "json";
    this.wrapper = this.page.element("div");
  }

  get label(): string {
    const { field, page } = this;
    return field.parent || field.title ? field.label : page.say("editor.document");
  }

  /** Opens a panel, or closes it again. */
  toggle(panel: Panel): void {
    const { field, page } = this;
    // Text that has not been taken stays in sight.
    if (this.editor.hasDraft(field)) return void page.focus(field, "[data-action=jsonText]");
    const isOpening = this.panel.current !== panel;
    this.panel.value = isOpening ? panel : undefined;
    page.context.refresh();
    if (panel === "json")
      page.focus(field, isOpening ? "[data-action=jsonText]" : "[data-action=menu]", { isVisit: false });
  }
}

/** The whole description, and where the value is in the document. */
function drawAbout({ field, page }: Line): HTMLElement {
  const about = slot(
    () => [field.path, field.hint, field.help].join("\n"),
    () =>
      page.element(
        "div",
        "",
        {},
        page.element(
          "div",
          "doc-about",
          { dir: "auto" },
          ...drawMarkdown(`${field.hint}\n\n${field.help}`, page.element, true),
        ),
        page.element("code", "doc-path", {}, field.path || "/"),
      ),
  );
  return page.element("div", "doc-panel", { role: "note" }, about);
}

/** What stands between a line and the next. Most have none of it. */
function drawBelow(line: Line): Drawn[] {
  const { field, page, id } = line;
  let hasProgress = false;
  return [
    slot(
      () => field.error,
      (error) => page.element("div", "doc-below", {}, drawError(error, `${id}-error`, page)),
    ),
    slot(
      () => (hasProgress ||= !!field.progress),
      () => page.element("div", "doc-below", {}, drawProgress(line)),
    ),
    slot(
      () => line.panel.value,
      (panel) => (panel === "json" ? drawJsonBox(line) : drawAbout(line)),
    ),
  ];
}

function updateWrapper({ field, page, editor, wrapper }: Line): void {
  const classes = page.classes(isBranch(field) ? "doc-node doc-branch" : "doc-node");
  const ownClass = field.settings.class;
  setAttributes(wrapper, {
    class: ownClass ? `${classes} ${ownClass}` : classes,
    "data-path": field.path,
    "data-unset": !isSet(field),
    "data-changed": !!editor.changeOf(field),
    // A part that is folded stands for the errors inside it.
    "data-invalid": !!field.error || (isBranch(field) && !page.context.isNew && editor.marks.value.invalid.has(field)),
    hidden: !!field.traits.isHidden || !editor.view.includes(field),
  });
}

export function drawLine(field: Field, editor: Editor): HTMLElement {
  const line = new Line(field, editor);
  const { page, wrapper } = line;
  page.place(field, line);
  onStop(() => page.unplace(field, line));
  wrapper.style.setProperty("--_depth", `${Math.max(0, lineageOf(field).length - 2)}`);
  const menu = drawMenuButton(page, () => {
    editor.mark();
    return commandsFor(line);
  });
  watch(() => {
    updateWrapper(line);
    setAttribute(menu, "aria-label", page.say("editor.menu", { label: line.label }));
  });
  const cells = [drawName(line), drawValue(line), drawNote(line), menu];
  const parts = [page.element("div", "doc-line", {}, ...cells), ...drawBelow(line), drawInside(line)];
  wrapper.append(...parts.map(nodeOf));
  return wrapper;
}
