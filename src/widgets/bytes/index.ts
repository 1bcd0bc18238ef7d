import { setAttributes } from "../../dom/attributes.js";
import type { Widget, WidgetField } from "../../dom/widget.js";
import { toText } from "../../json/value.js";
import { readFile } from "../shared/read-file.js";
import { storedFileTexts } from "../shared/standard-texts.js";

/** The name of a chosen file is the field's draft text. A loaded file has none. */
const nameOf = ({ text, value, say }: WidgetField) => text && (text === toText(value) ? say("file.unnamed") : text);

/** One file, kept in the data in the encoding that the schema asks for. */
export const bytes: Widget = (field) => {
  const { element, say } = field;
  const control = element("input", "file", { type: "file" });
  const name = element("bdi", "file-name", { id: `${field.id}-file` });
  const subject = element("span", "unseen");
  const remove = element("button", "button", { type: "button" }, say("remove"), subject);
  const row = element("div", "file-row", {}, name, remove);
  control.dataset.describedby = name.id;
  let reader: FileReader | undefined;
  const stop = () => reader?.abort();

  async function store(file: File): Promise<void> {
    stop();
    reader = new FileReader();
    const unwatch = field.host.onStale(stop);
    try {
      field.setDraft(file.name, await readFile(file, field, reader));
      field.announce(say("added", { label: file.name }));
    } catch (error) {
      // Reading that was stopped has no error.
      if (error) field.setDraft(file.name, undefined, "file.failed", { name: file.name, reason: say("file.unknown") });
    }
    unwatch();
  }

  control.onchange = () => {
    const file = control.files![0];
    // Choosing the same file again must be a change too.
    control.value = "";
    if (file) field.waitFor(store(file));
  };
  remove.onclick = () => {
    stop();
    control.focus();
    field.announce(say("removed", { label: nameOf(field) }));
    field.setValue(undefined);
  };
  return {
    element: element("div", "", {}, control, row),
    control,
    update() {
      const text = nameOf(field);
      name.textContent = text;
      subject.textContent = ` ${text} (${field.label})`;
      row.hidden = !text;
      remove.hidden = field.readOnly;
      const accept = toText(field.keyword("contentMediaType")).replace("application/octet-stream", "") || undefined;
      setAttributes(control, { accept, disabled: field.readOnly, "data-filled": !!text });
    },
  };
};

bytes.answer = nameOf;
bytes.texts = storedFileTexts;
bytes.needsAnswer = true;
