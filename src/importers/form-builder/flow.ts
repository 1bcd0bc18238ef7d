// The tree of pages as a list, each page with what it inherits.
import { FormloomError } from "../../json/error.js";
import { isObject } from "../../json/value.js";
import type { Condition } from "../../library/types.js";
import { expectDepth } from "../bounds.js";
import { allOf, anyOf, not } from "../conditions.js";
import { showOf, toCondition } from "./conditions.js";
import { prefixOf } from "./members.js";
import { stringOf, type Instance, type Service } from "./service.js";

/** A page in its place in the flow. */
export interface Stop {
  id: string;
  page: Instance;
  show: Condition;
  prefix: string[];
  url: string;
  /** The instance and the property that hold its section heading. */
  section?: [Instance, string];
  jumps: { step: string; when: Condition }[];
  /** The steps of a repeatable page, which are asked within each of its rows. */
  repeated?: Stop[];
}

type Heritage = Pick<Stop, "show" | "prefix" | "url" | "section">;

const NOTHING: Heritage = { show: true, prefix: [], url: "" };

const isPage = (instance: Instance | undefined): instance is Instance => stringOf(instance?._type).startsWith("page.");

const jumpsOf = (page: Instance, service: Service): Stop["jumps"] =>
  [page.nextPage ?? []]
    .flat()
    .map((jump) =>
      isObject(jump)
        ? { step: stringOf(jump.page), when: toCondition(jump.condition ?? true, page, service) }
        : { step: stringOf(jump), when: true },
    );

/** A page below a parent. Its URL is noted, so that links can find it. */
function toStop(page: Instance, service: Service, parent = NOTHING): Stop {
  const id = stringOf(page._id);
  const written = stringOf(page.url);
  const url = written.startsWith("/") ? written : `${parent.url.replace(/\/$/, "")}/${written}`;
  if (!service.urls.has(url)) service.urls.set(url, id);
  const isConfirmation = page._type === "page.confirmation";
  if (isConfirmation && page.show) service.warn(page, 'The "show" of a confirmation is ignored, as on the server.');
  return {
    id,
    page,
    url,
    show: allOf(parent.show, isConfirmation ? true : showOf(page, service)),
    prefix: prefixOf(page, parent.prefix),
    section: page.sectionHeading ? [page, "sectionHeading"] : parent.section,
    jumps: jumpsOf(page, service),
  };
}

/** The pages that can be reached from the start page, in the order of the walk, and those that cannot. */
export function findFlow(service: Service): { flow: Stop[]; outside: Stop[] } {
  const starts = service.instances.filter(({ _type }) => _type === "page.start");
  const start = starts.find(({ url }) => url === "/") ?? starts[0];
  if (!start) throw new FormloomError('expected Form Builder metadata with an instance of type "page.start"');
  const seen = new Map<string, Stop>();

  function walk(page: Instance, parent: Heritage, depth = 1): Stop[] {
    const stop = toStop(page, service, parent);
    expectDepth(depth, stop.id);
    seen.set(stop.id, stop);
    const isRepeated = !!page.repeatable && !!page.namespace;
    const showSteps = toCondition(page.showSteps ?? true, page, service);
    const heritage: Heritage = {
      url: stop.url,
      show: allOf(stop.show, showSteps),
      prefix: isRepeated ? [] : stop.prefix,
      section: page.stepsHeading ? [page, "stepsHeading"] : stop.section,
    };
    const steps = [page.steps ?? []].flat().flatMap((id) => {
      const step = service.find(stringOf(id));
      if (isPage(step) && !seen.has(stringOf(id))) return walk(step, heritage, depth + 1);
      service.warn(page, `Its step "${stringOf(id)}" is missing or is already in the flow.`);
      return [];
    });
    if (isRepeated) return [Object.assign(stop, { repeated: steps })];
    if (page.repeatable) service.warn(page, 'It is not repeated, because it has no "namespace".');
    if (!/^page\.upload(Check|Summary)$/.test(stringOf(page._type))) return [stop, ...steps];
    service.warn(page, "It is left out: files are listed, added and removed on the page that asks for them.");
    return steps;
  }

  const flow = walk(start, NOTHING);
  // A page that only `nextPage` leads to goes after the last page that jumps there, and is shown only by such a jump.
  for (let index = 0; index < flow.length; index++)
    for (const { step } of flow[index]!.jumps) {
      const page = service.find(step);
      const leadsThere = ({ jumps }: Stop) => jumps.some((jump) => jump.step === step);
      if (!isPage(page) || seen.has(step) || flow.slice(index + 1).some(leadsThere)) continue;
      const mount = seen.get(stringOf(page.mountPoint)) ?? NOTHING;
      const show = allOf(mount.show, anyOf(flow.map((stop) => jumpsTo(stop, step))));
      flow.splice(index + 1, 0, ...walk(page, { ...mount, show }));
    }
  for (const [index, stop] of flow.entries())
    stop.jumps = stop.jumps.filter(({ step }) => {
      const isAhead = flow.slice(index + 1).some(({ id }) => id === step);
      if (!isAhead) service.warn(stop.page, `The jump to "${step}" is left out: it does not lead to a later page.`);
      return isAhead;
    });
  const outside = service.instances.filter((one) => isPage(one) && !seen.has(stringOf(one._id)));
  return { flow, outside: outside.map((page) => toStop(page, service)) };
}

/** When a page's `nextPage` chooses a step: the first entry that holds wins. */
function jumpsTo({ show, jumps }: Stop, id: string): Condition {
  const wins = jumps.map(({ step, when }, index) =>
    allOf(
      step === id,
      when,
      jumps.slice(0, index).map((earlier) => not(earlier.when)),
    ),
  );
  return allOf(show, anyOf(wins));
}

/** When the page that comes after `stop` is a confirmation. */
export function leadsToConfirmation(stop: Stop, flow: Stop[]): Condition {
  const confirms = ({ page }: Stop) => page._type === "page.confirmation";
  const later = flow.slice(flow.indexOf(stop) + 1);
  const firstShown = (stops: Stop[]) =>
    stops.reduceRight<Condition>(
      (rest, next) => (confirms(next) ? anyOf(next.show, rest) : allOf(not(next.show), rest)),
      false,
    );
  return stop.jumps.reduceRight(
    (rest, { step, when }) =>
      anyOf(allOf(when, firstShown(later.slice(later.findIndex(({ id }) => id === step)))), allOf(not(when), rest)),
    firstShown(later),
  );
}
