// What a field's menu offers.
import { getOwn, isEqual, type Json } from "../../json/value.js";
import { breakLine, takesLines } from "./keys.js";
import type { Line } from "./line.js";
import { isBranch, isInSecret, isSet } from "./tree.js";

export interface Command {
  /** Its `data-action`. */
  action: string;
  /** The key of its caption. */
  text: string;
  run(): void;
}

const EMPTY: Record<string, [text: string, value: Json]> = {
  string: ["editor.useText", ""],
  array: ["editor.useList", []],
  object: ["editor.useObject", {}],
};

function valueCommands({ field, page, editor }: Line): Command[] {
  const commands: Command[] = [];
  const offer = (action: string, text: string, value: Json | undefined) => {
    if (isEqual(value, field.value) && !field.error) return;
    const run = () => {
      if (value === undefined) field.remove();
      else field.setValue(value);
      page.announce(page.say("editor.done", { label: field.label }));
    };
    commands.push({ action, text, run });
  };
  const empty = getOwn<[string, Json]>(EMPTY, field.kind);
  if (empty && field.accepts(empty[1])) offer("useEmpty", ...empty);
  if (field.accepts(null)) offer("useNull", "editor.useNull", null);
  // These two are stored values, and a field with a `transform` takes shown ones.
  if (field.settings.transform) return commands;
  const usual = field.keyword("default");
  if (usual !== undefined && field.accepts(usual)) offer("useDefault", "editor.useDefault", usual);
  const change = editor.changeOf(field);
  if (change && (change.before !== undefined || field.role === "member"))
    offer("revert", "editor.revert", change.before);
  return commands;
}

function placeCommands({ field, page }: Line): (Command | false)[] {
  const handle = page.handle(field);
  const index = Number(field.key);
  const canAddKey = isBranch(field) && field.allowsEntries && !field.readOnly && field.settings.addable !== false;
  const add = (text: string): Command => ({ action: "add", text, run: () => handle.add() });
  const move = (action: string, to: number): Command | false =>
    field.role === "row" &&
    !field.readOnly &&
    field.canMove(to) && { action, text: action, run: () => handle.move(to) };
  return [
    canAddKey && add("editor.addKey"),
    isBranch(field) && field.kind === "array" && field.canAdd && add("addItem"),
    field.canDuplicate && { action: "duplicate", text: "duplicate", run: () => handle.duplicate() },
    move("up", index - 1),
    move("down", index + 1),
  ];
}

function removeCommand({ field, page }: Line): Command | false {
  if (field.canRemove) return { action: "remove", text: "remove", run: () => page.handle(field).remove() };
  const run = () => {
    if (field.role === "member") field.remove();
    else field.setValue(undefined);
    page.announce(page.say("removed", { label: field.label }));
  };
  const isOwnPlace = field.role === "member" || field.role === "position";
  return isOwnPlace && !field.readOnly && (isSet(field) || !!field.text) && { action: "clear", text: "remove", run };
}

/** The commands that apply now, in groups. */
export function commandsFor(line: Line): Command[][] {
  const { field } = line;
  const groups: (Command | false)[][] = [
    placeCommands(line),
    field.readOnly ? [] : valueCommands(line),
    [
      takesLines(field) && { action: "addLine", text: "editor.addLine", run: () => breakLine(field, line.page) },
      !isInSecret(field) && {
        action: "json",
        text: field.readOnly ? "editor.viewJson" : "editor.json",
        run: () => line.toggle("json"),
      },
      { action: "about", text: "editor.about", run: () => line.toggle("about") },
    ],
    [removeCommand(line)],
  ];
  return groups.map((group) => group.filter((command) => !!command)).filter(({ length }) => length);
}
