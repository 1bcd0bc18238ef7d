// The schema of the answers, gathered from the controls that store them.
import { isEqual, type Json, type JsonObject } from "../../json/value.js";
import type { FieldNode, Text } from "../../library/types.js";
import { expectDepth } from "../bounds.js";
import { joinKeys } from "../write.js";
import { keysOfName } from "./conditions.js";
import { placeOf, stringOf, type Instance } from "./service.js";
import type { Setting } from "./texts.js";

/** Where a component is: in which object of the data, and under which namespaces. */
export interface Scope extends Setting {
  members: Members;
  prefix: string[];
}

/** One control that stores a member. */
interface Use {
  control: Instance;
  schema: JsonObject;
  node: FieldNode;
  /** What to say if one of its keywords has to become a rule. */
  invalid?: Text;
}

/** The keys that an instance's contents are stored under. */
export const prefixOf = (instance: Instance, outer: string[]): string[] => [
  ...(instance.namespaceProtect ? [] : outer),
  ...keysOfName(stringOf(instance.namespace)),
];

/** Settings without those that say nothing. */
export const tidy = <T extends object>(settings: T): T =>
  Object.fromEntries(
    Object.entries(settings).filter(([key, value]) => value !== undefined && !(key === "show" && value === true)),
  ) as T;

/** Layout and settings are JSON, which their read-only types hide from the compiler. */
export const asJson = (settings: object): Json => tidy(settings) as Json;

/** Controls can share a name. The schema gets what they agree on, and each keeps the rest as rules of its own. */
function merge(uses: Use[], { service }: Setting): JsonObject {
  const first = uses[0]!.schema;
  const shared = Object.keys(first).filter((key) => uses.every(({ schema }) => isEqual(schema[key], first[key])));
  const isShared = (key: string) => shared.includes(key);
  for (const { control, schema, node, invalid } of uses)
    for (const key of Object.keys(schema).filter((one) => !isShared(one) && one !== "enum"))
      if (["type", "items", "prefixItems"].includes(key) || !invalid) {
        if (schema !== first)
          service.warn(control, "An earlier control has its name, and decides the type and the rows of the answer.");
      } else {
        const when = { schema: { not: { [key]: schema[key] } } };
        node.rules = [...(node.rules ?? []), { when, message: node.messages?.[key] ?? invalid }];
      }
  return Object.fromEntries(
    Object.entries(first).filter(([key]) => isShared(key) || ["type", "items", "prefixItems"].includes(key)),
  );
}

/** The members of one object: the root, a namespace or a row. */
export class Members {
  readonly #members = new Map<string, Members | Use[]>();

  get isEmpty(): boolean {
    return !this.#members.size;
  }

  /** Notes a control, and points its node at the member. Undefined if a namespace and an answer have the same name. */
  add(keys: string[], use: Use, setting: Setting): FieldNode | undefined {
    expectDepth(keys.length, placeOf(use.control));
    const uses = this.#usesAt(keys);
    if (!uses) return void setting.service.warn(use.control, "It is left out: a namespace and an answer share a name.");
    uses.push(use);
    return Object.assign(use.node, { field: joinKeys(keys) });
  }

  toSchema(setting: Setting): JsonObject {
    const properties = [...this.#members].map(([key, member]) => [
      key,
      member instanceof Members ? member.toSchema(setting) : merge(member, setting),
    ]);
    return { type: "object", properties: Object.fromEntries(properties) };
  }

  #usesAt([key = "", ...rest]: string[]): Use[] | undefined {
    if (!this.#members.has(key)) this.#members.set(key, rest.length ? new Members() : []);
    const member = this.#members.get(key)!;
    if (member instanceof Members) return rest.length ? member.#usesAt(rest) : undefined;
    return rest.length ? undefined : member;
  }
}
