// The Design tab's offer to turn any definition into JSON Schema, written as JSON.
import { $, say } from "./dom.js";
import { bundledData, toSchema } from "./formats.js";
import { pretty } from "./json.js";
import type { Workbench } from "./workbench.js";

export function connectConverting(bench: Workbench): void {
  $("convert").onclick = () => {
    if (!bench.form.drawn) return;
    const { source } = bench.form.drawn;
    const { schema } = toSchema(Formloom, source);
    try {
      Formloom.create(schema);
    } catch {
      return say(
        $("design-reason"),
        "It cannot be converted: it needs its importer's functions, which JSON cannot hold.",
      );
    }
    const typed = source.format === "document" ? bench.definition.editor.text : bench.data.text;
    const data = typed.trim() ? typed : pretty(bundledData(source));
    bench.place({ definition: { text: pretty(schema), format: "schema", isEdited: true }, data });
    $("design-field").focus();
  };
}
