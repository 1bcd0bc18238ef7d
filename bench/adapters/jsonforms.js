import { JsonForms } from "@jsonforms/react";
import { vanillaCells, vanillaRenderers } from "@jsonforms/vanilla-renderers";
import { createElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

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

/** JSON Forms, with the UI schema that it generates where that is enough. It validates each change by default. */
export function mount(container, { schema, data }) {
  let current = data;
  const onChange = (state) => (current = state.data);
  const uischema = Object.values(schema.properties).every((field) => field.if) ? layOutPairs(schema) : undefined;
  const props = { schema, uischema, data, renderers: vanillaRenderers, cells: vanillaCells, onChange };
  flushSync(() => createRoot(container).render(createElement(JsonForms, props)));
  return () => current;
}
