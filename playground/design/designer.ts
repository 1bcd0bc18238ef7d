// The design tab: pick a field, and edit it in a Formloom form. The definition's text stays the only copy.
import type { Form, JsonObject } from "formloom";
import { $, say } from "../dom.js";
import type { Editor } from "../editor.js";
import { type FormatKey, FORMATS } from "../formats.js";
import { isObject, pretty } from "../json.js";
import { isKeyTaken, isRequired, move, remove, rename, repeatedKey, set, setRequired, setSetting } from "./edits.js";
import { fieldForm, KEYWORDS, SETTINGS } from "./field-form.js";
import { isSamePath, type Path, type Place, placesOf } from "./places.js";

const EMPTY = '{\n  "type": "object"\n}\n';

const labelOf = ({ trail }: Place) => trail.join(" › ") || "The whole form";

const pick = (object: unknown, names: string[]): JsonObject =>
  Object.fromEntries(Object.entries(isObject(object) ? object : {}).filter(([name]) => names.includes(name)));

/** Connects the tab to the definition's editor. `onEdit` follows each change to its text. */
export function createDesigner(editor: Editor, onEdit: () => void) {
  const fieldList = $<HTMLSelectElement>("design-field");
  const keyBox = $<HTMLInputElement>("design-name");
  let fields: Place[] = [];
  /** The one being edited. The controls are hidden until there is one. */
  let field: Place;
  let form: Form | undefined;
  /** The text that the tab last drew or wrote. While the editor has it, the form is left alone and keeps focus. */
  let known: string | undefined;

  const text = () => (editor.text.trim() ? editor.text : EMPTY);
  const fieldAt = (path: Path) => fields.find((one) => isSamePath(one.path, path));
  const siblings = () => Object.keys(fieldAt(field.path.slice(0, -2))?.schema.properties ?? {});

  function listFields(path?: Path) {
    fields = placesOf(Formloom.parseJson(text()));
    field = (path && fieldAt(path)) ?? fields[1] ?? fields[0]!;
    fieldList.replaceChildren(
      ...fields.map((one, index) => new Option(labelOf(one), `${index}`, false, one === field)),
    );
  }

  function write(edited: string, path = field.path) {
    editor.text = edited;
    known = editor.text;
    listFields(path);
    onEdit();
  }

  function drawField() {
    const { path, schema, isMember } = field;
    const names = isMember ? siblings() : [];
    $("design-member").hidden = !isMember;
    keyBox.value = `${path.at(-1) ?? ""}`;
    $("design-up").setAttribute("aria-disabled", `${names[0] === path.at(-1)}`);
    $("design-down").setAttribute("aria-disabled", `${names.at(-1) === path.at(-1)}`);
    say($("design-status"), "");

    const written: Partial<JsonObject> = {
      ...pick(schema, Object.keys(KEYWORDS)),
      ...pick(schema["x-form"], SETTINGS),
    };
    if (isMember && isRequired(text(), path)) written.isRequired = true;
    form?.destroy();
    form = Formloom.create(fieldForm(schema, { isMember, paths: names.filter((name) => name !== path.at(-1)) }), {
      defaults: "none",
    });
    form.render($("design-form"), written);
    form.on("change", (values) => writeBack(isObject(values) ? values : {}, written));
  }

  /** Writes the values that differ from `written`. One that is half made waits, so the live form keeps working. */
  function writeBack(values: JsonObject, written: Partial<JsonObject>) {
    const errors = form!.getErrors();
    let edited = text();
    for (const name of new Set([...Object.keys(written), ...Object.keys(values)])) {
      const value = values[name];
      if (pretty(value) === pretty(written[name]) || errors.some(({ path }) => path.split("/")[1] === name)) continue;
      written[name] = value;
      if (name === "isRequired") edited = setRequired(edited, field.path, value === true);
      else if (SETTINGS.includes(name)) edited = setSetting(edited, field.path, name, value);
      else edited = set(edited, [...field.path, name], value);
      if (name === "type" && value === "array" && !("items" in field.schema))
        edited = set(edited, [...field.path, "items"], { type: "string" });
    }
    say($("design-status"), errors[0] ? `Not applied yet: ${errors[0].message}` : "");
    if (edited !== text()) write(edited);
  }

  function restructure(edited: string, path?: Path) {
    write(edited, path);
    drawField();
  }

  fieldList.onchange = () => {
    field = fields[fieldList.selectedIndex]!;
    drawField();
  };
  $("design-add").onclick = () => {
    const isGroup = ({ schema }: Place) => schema.type === "object" || isObject(schema.properties);
    const holdsField = ({ path }: Place) => path.every((key, index) => field.path[index] === key);
    const group = fields.findLast((one) => isGroup(one) && holdsField(one)) ?? fields[0]!;
    const pathFor = (number: number) => [...group.path, "properties", `field${number}`];
    let number = 1;
    while (isKeyTaken(text(), pathFor(number), `field${number}`)) number++;
    const path = pathFor(number);
    restructure(set(text(), path, { type: "string" }), path);
    keyBox.select();
  };
  keyBox.onchange = () => {
    const name = keyBox.value;
    if (!name || isKeyTaken(text(), field.path, name)) {
      keyBox.value = `${field.path.at(-1)}`;
      return say($("design-status"), name ? `Another field has the key "${name}".` : "A field needs a key.");
    }
    // The key of a dependency that the field is under may be the field's own, and is then renamed with it.
    const isRenamed = (key: string | number, index: number) =>
      key === field.path.at(-1) && /^dependen/.test(`${field.path[index - 1]}`);
    const path = field.path.map((key, index) => (isRenamed(key, index) ? name : key)).with(-1, name);
    // The form stays, since this may be the click that moves focus into it.
    write(rename(text(), field.path, name), path);
  };
  $("design-up").onclick = () => restructure(move(text(), field.path, -1));
  $("design-down").onclick = () => restructure(move(text(), field.path, 1));
  $("design-remove").onclick = () => {
    const [label, path] = [labelOf(field), field.path];
    restructure(remove(text(), path), path.slice(0, -2));
    say($("design-status"), `Removed ${label}. Undo in the Code tab brings it back.`);
    fieldList.focus();
  };

  /** Why the definition cannot be designed, if it cannot. */
  function obstacle(format: FormatKey | undefined, isYaml: boolean) {
    if (format && format !== "schema")
      return `The designer edits JSON Schema, and this is read as: ${FORMATS[format].name}.`;
    if (format && isYaml) return "The designer edits JSON, and this is YAML. Converting it drops its comments.";
    try {
      if (!isObject(Formloom.parseJson(text()))) return "The designer needs a schema that is an object.";
    } catch {
      return "Mend the definition in the Code tab first.";
    }
    const repeated = repeatedKey(text());
    if (repeated !== undefined) return `An object has the key "${repeated}" twice. Remove one in the Code tab first.`;
  }

  return {
    /** Brings the tab up to date if it is open. A definition that cannot be read has no `format`. */
    show(format: FormatKey | undefined, isYaml: boolean) {
      if ($("design").hidden) return;
      const reason = obstacle(format, isYaml);
      $("designer").hidden = !!reason;
      $("design-offer").hidden = !reason;
      $("convert").hidden = !format || (format === "schema" && !isYaml) || !!$("definition-problem").textContent;
      say($("design-reason"), reason ?? "");
      if (reason || known === editor.text) return;
      known = editor.text;
      listFields(field?.path);
      drawField();
    },
  };
}
