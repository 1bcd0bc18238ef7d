// The build reads examples/ as text, and gathers specifications/**/examples.json as "specification-examples".
import specified from "specification-examples";
import { element } from "./dom.js";
import booking from "./examples/booking.json";
import plainDocument from "./examples/document.json";
import formBuilder from "./examples/form-builder.json";
import journey from "./examples/journey.json";
import mithril from "./examples/mithril.json";
import mson from "./examples/mson.json";
import shorthand from "./examples/shorthand.json";
import { pretty } from "./json.js";

const GROUPS = { condition: "Conditions", layout: "Layouts", widget: "Widgets" };

/** Every example, as `{ group, name, definition, data }` with the last two as text. */
export const EXAMPLES = [
  { group: "Whole forms", name: "Workshop booking", definition: booking, data: '{ "seats": 2, "track": "Weaving" }' },
  { group: "Whole forms", name: "Allotment application, in steps", definition: journey },
  { group: "Other formats", name: "A plain JSON document", definition: plainDocument },
  { group: "Other formats", name: "Form Builder service", definition: formBuilder },
  { group: "Other formats", name: "mithril-ui-form fields", definition: mithril },
  { group: "Other formats", name: "MSON form", definition: mson },
  { group: "Other formats", name: "json-form shorthand", definition: shorthand },
  ...specified.flatMap(([path, examples]) => {
    const [kind, subject] = path.split("/").slice(0, -1);
    return examples.map(({ name, schema, data }) => ({
      group: GROUPS[kind] ?? kind,
      name: subject ? `${subject}: ${name}` : name,
      definition: pretty(schema),
      data: pretty(data),
    }));
  }),
];

/** Lists the examples in a select. An option's value is its index in EXAMPLES, or "" for a person's own form. */
export function fillGallery(select) {
  const groups = new Map(EXAMPLES.map(({ group }) => [group, element("optgroup", { label: group })]));
  EXAMPLES.forEach(({ group, name }, index) => groups.get(group).append(new Option(name, index)));
  select.append(element("option", { value: "", disabled: true }, "Your own"), ...groups.values());
}
