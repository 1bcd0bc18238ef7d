// The examples on offer.
import files from "example-files";
import specified from "specification-examples";
import { element } from "./dom.js";
import { pretty } from "./json.js";
import { fileOfText } from "./reading.js";
import type { Session } from "./workbench.js";

const GROUPS: Record<string, string> = { condition: "Conditions", layout: "Layouts", widget: "Widgets" };

interface Example {
  group: string;
  name: string;
  definition: string;
  data?: string;
  /** The name of a file in examples/ to edit. */
  file?: string;
}

const textOf = (name: string) => files[name]!;

const EXAMPLES: Example[] = [
  {
    group: "Whole forms",
    name: "Workshop booking",
    definition: textOf("booking.json"),
    data: '{ "seats": 2, "track": "Weaving" }',
  },
  { group: "Whole forms", name: "Allotment application, in steps", definition: textOf("journey.json") },
  {
    group: "Files",
    name: "YAML config and schema",
    definition: textOf("library.schema.json"),
    file: "library.yaml",
  },
  { group: "Other formats", name: "A plain JSON document", definition: textOf("document.json") },
  { group: "Other formats", name: "rjsf bundle", definition: textOf("rjsf.json") },
  { group: "Other formats", name: "JSON Forms bundle", definition: textOf("json-forms.json") },
  { group: "Other formats", name: "json-editor schema", definition: textOf("json-editor.json") },
  { group: "Other formats", name: "Form Builder service", definition: textOf("form-builder.json") },
  { group: "Other formats", name: "mithril-ui-form fields", definition: textOf("mithril.json") },
  { group: "Other formats", name: "MSON form", definition: textOf("mson.json") },
  { group: "Other formats", name: "json-form shorthand", definition: textOf("shorthand.json") },
  ...specified.flatMap(([path, examples]) => {
    const [kind = "", subject] = path.split("/").slice(0, -1);
    return examples.map(({ name, schema, data }) => ({
      group: GROUPS[kind] ?? kind,
      name: subject ? `${subject}: ${name}` : name,
      definition: pretty(schema),
      data: pretty(data),
    }));
  }),
];

/** The session that shows an example, by default the first. */
export function exampleSession(wanted?: string): Session {
  const { name, definition, data, file } = EXAMPLES.find((one) => one.name === wanted) ?? EXAMPLES[0]!;
  return {
    definition: { text: definition },
    data,
    file: file ? { origin: fileOfText(file, textOf(file)) } : undefined,
    example: name,
    samples: { data, file: file && textOf(file) },
  };
}

/** Lists the examples in a select. An option's value is its name, or "" for a person's own form. */
export function fillGallery(select: HTMLSelectElement): void {
  const groups = new Map(EXAMPLES.map(({ group }) => [group, element("optgroup", { label: group })]));
  for (const { group, name } of EXAMPLES) groups.get(group)!.append(new Option(name, name));
  select.append(element("option", { value: "", disabled: true }, "Your own"), ...groups.values());
}
