// Finds the `errorMessage` for a fault: in the subschema that found it, or in the nearest one that led there.
import { isEqual } from "../../json/value.js";
import { errorMessageFor, isAboutMember, quoteData } from "../../schema/error-message.js";
import { childSchemas, missingFault, type Fault } from "../../schema/schema.js";
import type { Application } from "../rules/application.js";
import type { ValueNode } from "../state/node.js";

/** The applications at a node's parent that may speak of it. */
const speakersOf = ({ parent, schemas }: ValueNode): Application[] =>
  parent ? [...schemas.binding.mentions, ...parent.schemas.rules.open] : [];

/** The application that found a fault. For a fault that is about a member, it is at the parent. */
function finderOf(node: ValueNode, fault: Fault): Application | undefined {
  const { value, schemas } = node;
  const isSame = (other: Fault | false | undefined) => other && isEqual({ ...other }, { ...fault });
  const hasKeyword = ({ schema }: Application) => fault.keyword in schema.source;
  if (value === undefined && isAboutMember(fault.keyword))
    return schemas.binding.requirers.find(({ schema }) => isSame(missingFault(schema)));
  if (isAboutMember(fault.keyword)) return speakersOf(node).find(hasKeyword);
  const { applied } = schemas.rules;
  const finds = ({ schema, test }: Application) =>
    value !== undefined && schema.checks.some((check) => isSame(check(value, test)));
  return applied.find(finds) ?? applied.find(hasKeyword);
}

/** `keys` lead from the node of the application to the fault. */
function search(node: ValueNode, application: Application, fault: Fault, keys: string[]): string | undefined {
  const { schema, outer } = application;
  const message = errorMessageFor(schema, fault, keys);
  if (message) return quoteData(message, node.model.root.value, node.path);
  if (outer) return search(node, outer, fault, keys);
  const key = node.key as string | number;
  const above = speakersOf(node).find((speaker) => childSchemas(speaker.schema, key).includes(schema));
  return above && search(node.parent!, above, fault, [`${key}`, ...keys]);
}

export function schemaMessage(node: ValueNode, fault: Fault): string | undefined {
  if (node.parent && node.key === undefined) return;
  const finder = node.lineage.some(({ shape }) => shape.keyword("errorMessage")) && finderOf(node, fault);
  if (!finder) return;
  return isAboutMember(fault.keyword)
    ? search(node.parent!, finder, fault, [`${node.key as string}`])
    : search(node, finder, fault, []);
}
