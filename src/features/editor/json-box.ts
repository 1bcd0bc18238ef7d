// The box in which a part is edited as JSON.
import { setAttributes } from "../../dom/attributes.js";
import { watch } from "../../dom/drawing.js";
import { writeText } from "./json-text.js";
import type { Line } from "./line.js";

const [FEWEST_ROWS, MOST_ROWS] = [3, 20];

function selectLine(box: HTMLTextAreaElement, line: number): void {
  const lines = box.value.split("\n");
  const end = lines.slice(0, line).join("\n").length;
  box.setSelectionRange(end - lines[line - 1]!.trimStart().length, end);
}

export function drawJsonBox(line: Line): HTMLElement {
  const { field, page, id } = line;
  const box = page.element("textarea", "textarea doc-json-text", {
    "data-action": "jsonText",
    spellcheck: "false",
    autocapitalize: "off",
    dir: "ltr",
  });
  const draft = line.editor.draftOf(field);
  const apply = () => {
    const mistake = draft.apply();
    line.editor.markSoon();
    return mistake;
  };
  const close = () => {
    draft.discard();
    line.editor.markSoon();
    line.toggle("json");
  };
  const applyAndClose = () => {
    const mistake = apply();
    if (!mistake) return close();
    box.focus();
    if (mistake.line) selectLine(box, mistake.line);
    page.announce(field.error);
  };
  const drawButton = (action: "apply" | "cancel", press: () => void) => {
    const button = page.element(
      "button",
      "button",
      { type: "button", "data-action": action },
      page.say(`editor.${action}`),
    );
    button.onclick = press;
    // Safari gives a pressed button no focus, which would look like leaving the box.
    button.onmousedown = (event) => event.preventDefault();
    return button;
  };

  box.oninput = () => (draft.text.value = box.value);
  box.onkeydown = (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) applyAndClose();
    else if (event.key === "Escape" && draft.text.current === undefined) close();
  };
  watch(() =>
    setAttributes(box, {
      "aria-label": page.say("editor.jsonOf", { label: line.label }),
      "aria-invalid": !!field.error && "true",
      "aria-describedby": !!field.error && `${id}-error`,
      readonly: field.readOnly,
    }),
  );
  // Until it is typed into, the text follows the value.
  watch(() => {
    let text = draft.text.value;
    if (text === undefined) ({ text, secrets: draft.secrets } = writeText(field));
    if (box.value !== text) box.value = text;
    box.rows = Math.min(Math.max(text.split("\n").length + 1, FEWEST_ROWS), MOST_ROWS);
  });
  page.onWanted((lineage) => {
    if (lineage.indexOf(field) > 0 && draft.text.current === undefined) line.panel.value = undefined;
  });
  const buttons = [!field.readOnly && drawButton("apply", applyAndClose), drawButton("cancel", close)];
  const panel = page.element("div", "doc-panel", {}, box, page.element("div", "doc-json-buttons", {}, ...buttons));
  // As with any other control, what was typed counts when a person moves on. Going to another window is not that.
  panel.addEventListener("focusout", ({ relatedTarget }) => {
    if (!panel.contains(relatedTarget as Node) && document.hasFocus()) queueMicrotask(apply);
  });
  return panel;
}
