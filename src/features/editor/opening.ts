// Which parts of a document are unfolded when it is loaded.
import { appendKey } from "../../json/pointer.js";
import { isContainer, type Json } from "../../json/value.js";

/** How many children of one part are drawn at a time. */
export const BATCH = 50;
/** About as many lines as a document opens with. */
const BUDGET = 90;
/** A text of many lines has a box that is at most as tall as this many values. */
const TALLEST_VALUE = 4;
const CHARACTERS_PER_LINE = 60;

type Place = [path: string, value: Json];

const drawnChildren = ([path, value]: Place): Place[] =>
  Object.entries(value as object)
    .slice(0, BATCH)
    .map(([key, child]) => [appendKey(path, key), child]);

function linesOfValue([, value]: Place): number {
  if (typeof value !== "string") return 1;
  return Math.min(TALLEST_VALUE, value.split("\n").length + Math.floor(value.length / CHARACTERS_PER_LINE / 2));
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

/** The lines that unfolding adds: the children, and one for the buttons after them. */
const linesOf = (places: Place[]): number => sum(places.map((one) => 1 + sum(drawnChildren(one).map(linesOfValue))));

/** The parts just inside one, in the groups that unfold together. Rows look alike, so they all do or none does. */
function groupsIn(place: Place): Place[][] {
  const parts = drawnChildren(place).filter(([, value]) => isContainer(value));
  return Array.isArray(place[1]) ? [parts] : parts.map((part) => [part]);
}

/** The paths to unfold: level by level and the smallest first, until the page is full. */
export function planOpening(data: Json | undefined): Set<string> {
  const open = new Set([""]);
  if (!isContainer(data)) return open;
  let level: Place[] = [["", data]];
  let room = BUDGET - linesOf(level);
  while (level.length) {
    const groups = level.flatMap(groupsIn).map((places) => ({ places, lines: linesOf(places) }));
    level = [];
    for (const { places, lines } of groups.sort((a, b) => a.lines - b.lines)) {
      if (lines > room) break;
      room -= lines;
      level.push(...places);
    }
    for (const [path] of level) open.add(path);
  }
  return open;
}
