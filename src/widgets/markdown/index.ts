import { setAttributes } from "../../dom/attributes.js";
import { drawMarkdown } from "../../dom/markdown.js";
import type { Widget } from "../../dom/widget.js";
import { textarea } from "../textarea/index.js";
import { markdownCommands } from "./edits.js";
import { texts } from "./texts.js";

type CommandName = keyof typeof markdownCommands;

/** The letter that runs a command with Control, or with Command on a Mac. */
const SHORTCUTS: Partial<Record<CommandName, string>> = { bold: "B", italic: "I", code: "E", link: "K" };
const NAMES = Object.keys(markdownCommands) as CommandName[];

function runCommand(control: HTMLTextAreaElement, name: CommandName): void {
  if (control.readOnly) return;
  const edit = markdownCommands[name](control.value, control.selectionStart, control.selectionEnd);
  control.focus();
  control.setSelectionRange(edit.from, edit.to);
  // Deprecated, but the only way to change the text that the browser's own undo can take back.
  if (!document.execCommand(edit.text ? "insertText" : "delete", false, edit.text)) {
    control.setRangeText(edit.text);
    control.dispatchEvent(new Event("input", { bubbles: true }));
  }
  control.setSelectionRange(...edit.selection);
}

/** Makes a toolbar one tab stop, with the arrow keys moving inside it. */
function rove(toolbar: HTMLElement, buttons: HTMLButtonElement[]): void {
  const stopAt = (target: unknown) => {
    for (const button of buttons) button.tabIndex = button === target ? 0 : -1;
  };
  stopAt(buttons[0]);
  toolbar.addEventListener("focusin", ({ target }) => stopAt(target));
  toolbar.onkeydown = (event) => {
    const index = buttons.indexOf(event.target as HTMLButtonElement);
    const step = getComputedStyle(toolbar).direction === "rtl" ? -1 : 1;
    const next = { ArrowRight: index + step, ArrowLeft: index - step, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    buttons.at(next % buttons.length)!.focus();
  };
}

/** A textarea for Markdown, with a toolbar and a preview. */
export const markdown: Widget = (field) => {
  const { element, say } = field;
  const input = textarea(field);
  const control = input.control as HTMLTextAreaElement;
  const modifier = /Mac|iP/.test(navigator.platform) ? "Meta" : "Control";
  const drawButton = (name: string) => element("button", "button", { type: "button" }, say(`editor.${name}`));
  const commands = NAMES.map((name) => {
    const button = drawButton(name);
    const keys = SHORTCUTS[name] && `${modifier}+${SHORTCUTS[name]}`;
    setAttributes(button, { "aria-keyshortcuts": keys, title: keys?.replace("Meta+", "⌘").replace("Control", "Ctrl") });
    button.onclick = () => runCommand(control, name);
    return button;
  });
  const toggle = drawButton("preview");
  const toolbar = element("div", "editor-toolbar", { role: "toolbar" }, ...commands, toggle);
  const preview = element("div", "editor-preview", { id: `${field.id}-preview`, role: "group", dir: "auto" });
  preview.hidden = true;
  rove(toolbar, [...commands, toggle]);

  const showPreview = (text: string) => {
    setAttributes(toggle, { "aria-expanded": `${!preview.hidden}`, "aria-controls": preview.id });
    if (preview.hidden) preview.replaceChildren();
    else preview.replaceChildren(...(text.trim() ? drawMarkdown(text, element) : [say("editor.nothing")]));
  };
  toggle.onclick = () => {
    preview.hidden = !preview.hidden;
    showPreview(field.text);
  };
  control.onkeydown = (event) => {
    const name = NAMES.find((one) => SHORTCUTS[one] === event.key.toUpperCase());
    if (!name || !event.getModifierState(modifier) || event.altKey || event.shiftKey) return;
    event.preventDefault();
    runCommand(control, name);
  };

  return {
    element: element("div", "editor", {}, toolbar, control, preview),
    control,
    update() {
      const { label, readOnly, text } = field;
      input.update!();
      setAttributes(toolbar, { "aria-label": say("editor.toolbar", { label }) });
      setAttributes(preview, { "aria-label": say("editor.previewOf", { label }) });
      // Not `disabled`, which could take the toolbar's only tab stop away.
      for (const button of commands) setAttributes(button, { "aria-disabled": readOnly && "true" });
      showPreview(text);
    },
  };
};

markdown.texts = texts;
