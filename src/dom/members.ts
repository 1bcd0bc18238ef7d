// The members of an object that has no layout of its own.
import type { Field } from "../form/api.js";
import { Signal, untracked } from "../reactive/signals.js";
import { derive, list, nodeOf, slot, watch, type Drawn } from "./drawing.js";
import { drawFold } from "./fold.js";
import type { Page } from "./page.js";

/** With this many optional members empty, they go after the rest, behind a search box. */
const MANY = 24;
/** Inside loaded data, where objects repeat, this many are enough to be folded away. */
const SEVERAL = 6;

const drawIfVisible = (member: Field, page: Page, siblings: number): Drawn =>
  slot(
    () => member.visible,
    () => page.drawField(member, siblings),
  );

const hasAnswer = (fields: Iterable<Field>): boolean =>
  untracked(() => [...fields].some(({ isAnswered }) => isAnswered));

/** The members to put last. Decided when data is loaded and not while it is edited, so that no field jumps. */
function findUnused(field: Field): Set<Field> | undefined {
  const { members } = field;
  if (members.length < SEVERAL) return;
  const unused = members.filter(
    ({ required, isAnswered, follows, settings }) => !required && !isAnswered && !follows && settings.show !== false,
  );
  const isInsideLoaded = field.parent && !field.context.isNew && hasAnswer([...members, ...field.entries]);
  return unused.length < (isInsideLoaded ? SEVERAL : MANY) ? undefined : new Set(unused);
}

function search(members: Field[], query: string): Set<Field> {
  const words = query.toLowerCase().split(" ");
  const isMatch = ({ key, label, hint, visible }: Field) => {
    const text = `${key} ${label} ${hint}`.toLowerCase();
    return visible && words.every((word) => text.includes(word));
  };
  return new Set(members.filter(isMatch));
}

/** `isFirst` says whether nothing of the object is shown before these members. */
function drawUnused(field: Field, page: Page, members: () => Field[], isFirst: () => boolean): HTMLElement {
  const { context } = page;
  const query = new Signal("");
  const matches = derive(() => {
    const text = query.value;
    return text ? untracked(() => search(members(), text)) : undefined;
  });
  const box = page.element("input", "input search", {
    type: "search",
    "data-action": "find",
    "aria-label": page.say("find"),
    placeholder: page.say("find"),
  });
  box.oninput = () => {
    query.value = box.value.trim();
    page.announce(query.value && page.say("found", { count: matches.value!.size }));
  };
  const holds = (lineage: Field[]) => untracked(members).includes(lineage[lineage.indexOf(field) - 1]!);
  page.onWanted((lineage) => {
    if (!holds(lineage)) return;
    box.value = "";
    query.value = "";
  });
  const draw = () => {
    const container = page.element("div", "members");
    list(container, members, (member, count) => drawIfVisible(member, page, count));
    // Hidden rather than taken down, so that clearing the search is instant.
    watch(() => {
      const found = matches.value;
      for (const member of untracked(members))
        page.wrapperOf(member)?.toggleAttribute("hidden", found?.has(member) === false);
    });
    return container;
  };
  // The top level is always in the page, for the browser's own search and autofill. In a new form it is the form.
  const isTop = !field.parent;
  const { length: count } = members();
  const isAll = count === field.members.length;
  const shouldOpen = () =>
    isFirst() ||
    !!query.value ||
    (isTop && (context.isNew || isAll)) ||
    (context.loads > 0 && hasAnswer(untracked(members)));
  const fold = drawFold(page, page.say("more", { count }), draw, { holds, shouldOpen, isEager: isTop });
  // They are not "more" than nothing. The fold stays, open and unseen, so that no field is drawn again if that changes.
  watch(() => void fold.firstElementChild!.toggleAttribute("hidden", isFirst()));
  return page.element("div", "spare", {}, count >= MANY && box, fold);
}

export function drawMembers(parent: HTMLElement, field: Field, page: Page): void {
  const arranged = page.fromHook("drawMembers", field);
  if (arranged) return parent.append(nodeOf(arranged));
  let lastFound: Set<Field> | undefined;
  const unused = derive(() => {
    // Fields change places only when loaded data fills an unused one, and never at the cost of focus.
    const isStale = page.context.loads > 0 && (!lastFound || hasAnswer(lastFound));
    if (isStale && !parent.matches(":focus-within")) lastFound = untracked(() => findUnused(field));
    return lastFound;
  });
  const isUnused = (member: Field | undefined): boolean =>
    !!member && !!unused.value && (unused.value.has(member) || isUnused(untracked(() => member.follows)));
  list(
    parent,
    () => field.members.filter((member) => !isUnused(member)),
    (member, count) => drawIfVisible(member, page, count),
    // Each element whose layout is put off costs the browser something in every frame, so they share.
    () => page.element("div", "batch"),
  );
  list(
    parent,
    () => field.entries,
    (entry, count) => page.drawField(entry, count),
  );
  const rest = slot(
    () => unused.value,
    () => {
      const isShownBefore = (member: Field) => !isUnused(member) && member.visible && !member.traits.isHidden;
      const isFirst = derive(() => !field.members.some(isShownBefore) && !field.entries.length);
      return drawUnused(
        field,
        page,
        () => field.members.filter(isUnused),
        () => isFirst.value,
      );
    },
  );
  parent.append(rest.node);
}
