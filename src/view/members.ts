// The members of an object that has no layout of its own.
import type { Field } from "../model/field.js";
import { labelOf } from "../model/labels.js";
import { Signal, untracked } from "../model/signals.js";
import { ask } from "../model/consult.js";
import { derive, list, nodeOf, slot, watch, type Drawn } from "./dom.js";
import { drawField } from "./field.js";
import { drawFold } from "./fold.js";
import { hintOf } from "./hint.js";
import type { View } from "./view.js";

/** With this many optional members empty, they go after the rest, behind a search box. */
const MANY = 24;
/** Inside loaded data, where objects repeat, this many are enough to be folded away. */
const SEVERAL = 6;

const drawIfVisible = (member: Field, view: View): Drawn =>
  slot(
    () => member.shape.isVisible,
    () => drawField(member, view),
  );

const isGiven = ({ hasContent, origin }: Field): boolean => hasContent.current && origin.current === "given";

/** The keys to put last. Decided when data is loaded and not while it is edited, so that no field jumps. */
function findSpareKeys(field: Field): Set<string> | undefined {
  const { rules } = field;
  const spare = rules.order.filter((key) => {
    const member = field.member(key);
    return !member.shape.isRequired && !isGiven(member) && !rules.anchors?.has(key);
  });
  const isLoadedPart = field.parent && !field.model.isNew && field.born.some(isGiven);
  return spare.length < (isLoadedPart ? SEVERAL : MANY) ? undefined : new Set(spare);
}

function drawSpare(field: Field, view: View, members: () => Field[]): HTMLElement {
  const { model } = field;
  const query = new Signal("");
  const matches = derive(() => {
    const words = query.value.toLowerCase().split(" ");
    const isMatch = (member: Field) => {
      const text = `${member.key.current} ${labelOf(member)} ${hintOf(member, view)}`.toLowerCase();
      return member.shape.isVisible && words.every((word) => text.includes(word));
    };
    return query.value ? untracked(() => new Set(members().filter(isMatch))) : undefined;
  });
  const search = view.element("input", "input search", {
    type: "search",
    "data-action": "find",
    "aria-label": view.say("find"),
    placeholder: view.say("find"),
  });
  search.oninput = () => {
    query.value = search.value.trim();
    view.announce(query.value && view.say("found", { count: matches()!.size }));
  };
  const holds = (lineage: Field[]) => untracked(members).includes(lineage[lineage.indexOf(field) - 1]!);
  view.onWanted((lineage) => holds(lineage) && (query.value = search.value = ""));
  const draw = () => {
    const container = view.element("div", "members");
    list(container, members, (member) => drawIfVisible(member, view));
    // Hidden rather than taken down, so that clearing the search is instant.
    watch(() => {
      const found = matches();
      for (const member of untracked(members))
        view.placed.get(member)?.wrapper.toggleAttribute("hidden", found?.has(member) === false);
    });
    return container;
  };
  // The top level is always in the page, for the browser's own search and autofill. In a new form it is the form.
  const isTop = !field.parent;
  const summary = view.say("more", { count: members().length });
  const isAll = members().length === field.rules.order.length;
  const fold = drawFold(
    view,
    summary,
    draw,
    holds,
    () =>
      !!query.value || (isTop && (model.isNew || isAll)) || (!!model.loads.value && untracked(members).some(isGiven)),
    isTop,
  );
  return view.element("div", "spare", {}, members().length >= MANY && search, fold);
}

export function drawMembers(parent: HTMLElement, field: Field, view: View): void {
  const { rules, model } = field;
  const arranged = ask(view, (hooks) => hooks.drawMembers?.(field, view));
  if (arranged) return parent.append(nodeOf(arranged));
  let spareKeys: Set<string> | undefined;
  const spare = derive(() => {
    // Fields change places only when loaded data fills a spare one, and never at the cost of focus.
    const isStale = !spareKeys || [...spareKeys].some((key) => isGiven(field.member(key)));
    if (model.loads.value && isStale && !parent.matches(":focus-within"))
      spareKeys = untracked(() => findSpareKeys(field));
    return spareKeys;
  });
  const isSpare = (key: string | undefined): boolean =>
    key !== undefined && (spare()!.has(key) || isSpare(rules.anchors?.get(key)));
  const described = (wantsSpare: boolean) =>
    rules.order.filter((key) => (!!spare() && isSpare(key)) === wantsSpare).map((key) => field.member(key));
  list(
    parent,
    () => described(false),
    (member) => drawIfVisible(member, view),
    // Each element whose layout is put off costs the browser something in every frame, so they share.
    () => view.element("div", "batch"),
  );
  list(
    parent,
    () => field.extras,
    (member) => drawField(member, view),
  );
  parent.append(slot(spare, () => drawSpare(field, view, () => described(true))).node);
}
