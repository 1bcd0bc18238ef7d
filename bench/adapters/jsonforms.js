import { encode, Resolve } from "@jsonforms/core";
import { JsonForms } from "@jsonforms/react";
import { vanillaCells, vanillaRenderers } from "@jsonforms/vanilla-renderers";
import { createElement } from "react";
import { render } from "./react-root.js";

// The vanilla renderers draw neither nested objects nor `then` unaided, so the pairs are spelt out with rules.
function layOutPairs(schema) {
  const elements = Object.entries(schema.properties).flatMap(([key, pair]) => {
    const [[choice, test]] = Object.entries(pair.if.properties);
    const [detail] = Object.keys(pair.then.properties);
    const scope = `#/properties/${key}/properties/${choice}`;
    const rule = { effect: "SHOW", condition: { scope, schema: test } };
    return [
      { type: "Control", scope },
      { type: "Control", scope: `#/properties/${key}/then/properties/${detail}`, rule },
    ];
  });
  return { type: "VerticalLayout", elements };
}

/** For the same reason, each object that a real document has becomes a group. */
function layOutDocument(root, data, scope = "#", label) {
  const schema = Resolve.schema(root, scope, root);
  const { properties } = (schema?.$ref ? Resolve.schema(root, schema.$ref, root) : schema) ?? {};
  const isObject = typeof data === "object" && data !== null && !Array.isArray(data);
  if (!properties || !isObject) return { type: "Control", scope };
  const member = (key) => layOutDocument(root, data[key], `${scope}/properties/${encode(key)}`, key);
  return { type: "Group", label, elements: Object.keys(properties).map(member) };
}

function layOut({ schema, data, isReal }) {
  if (isReal) {
    const layout = layOutDocument(schema, data);
    return layout.elements ? layout : undefined;
  }
  return Object.values(schema.properties).every((field) => field.if) ? layOutPairs(schema) : undefined;
}

/** JSON Forms, with the UI schema that it generates where that is enough. It validates each change by default. */
export function mount(container, workload) {
  const { schema, data } = workload;
  let current = data;
  const onChange = (state) => (current = state.data);
  const uischema = layOut(workload);
  const props = { schema, uischema, data, renderers: vanillaRenderers, cells: vanillaCells, onChange };
  render(container, createElement(JsonForms, props));
  return () => current;
}
