// The box in which a part is edited as JSON.
import { setAttributes } from "../../dom/attributes.js";
import { drawError } from "../../dom/caption.js";
import { watch } from "../../dom/drawing.js";
import { Signal } from "../../reactive/signals.js";
import { applyText, writeText, type Mistake, type Secrets } from "./json-text.js";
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
  const alert = page.element("div", "", { role: "alert" });
  const isEdited = new Signal(false);
  let secrets: Secrets = new Map();

  const show = (mistake: Mistake | undefined) => {
    const error = mistake && drawError(page.say(mistake.problem, { ...mistake }), `${id}-json-error`, page);
    if (mistake?.detail) error!.append(" ", page.element("span", "", { lang: "en" }, `(${mistake.detail})`));
    alert.replaceChildren(error ?? "");
    setAttributes(box, { "aria-invalid": !!error && "true", "aria-describedby": error?.id });
  };
  const apply = (): Mistake | undefined => {
    if (!isEdited.current) return;
    const mistake = applyText(field, box.value, secrets);
    show(mistake);
    isEdited.value = !!mistake;
    page.context.refresh();
    return mistake;
  };
  const close = () => {
    isEdited.value = false;
    line.toggle("json");
  };
  const applyAndClose = () => {
    const mistake = apply();
    if (!mistake) return close();
    box.focus();
    if (mistake.line) selectLine(box, mistake.line);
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

  box.oninput = () => (isEdited.value = true);
  box.onkeydown = (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) applyAndClose();
    else if (event.key === "Escape" && !isEdited.current) close();
  };
  // Until it is typed into, the text follows the value.
  watch(() => {
    setAttributes(box, { "aria-label": page.say("editor.jsonOf", { label: line.label }), readonly: field.readOnly });
    if (isEdited.value) return;
    const written = writeText(field);
    secrets = written.secrets;
    box.value = written.text;
    box.rows = Math.min(Math.max(written.text.split("\n").length + 1, FEWEST_ROWS), MOST_ROWS);
  });
  const buttons = [!field.readOnly && drawButton("apply", applyAndClose), drawButton("cancel", close)];
  const panel = page.element(
    "div",
    "doc-panel",
    {},
    box,
    alert,
    page.element("div", "doc-json-buttons", {}, ...buttons),
  );
  // As with any other control, what was typed counts when a person moves on. Going to another window is not that.
  panel.addEventListener("focusout", ({ relatedTarget }) => {
    if (!panel.contains(relatedTarget as Node) && document.hasFocus())
      queueMicrotask(() => panel.isConnected && apply());
  });
  return panel;
}
