// The editors and the selects are the state, and `refresh` draws the rest from them.
import type { Form, Json } from "formloom";
import { createDesigner } from "./design/designer.js";
import { $, choose, connectTabs, optionsOf, say } from "./dom.js";
import { createEditor, type Editor } from "./editor.js";
import { type FormatKey, FORMATS, recognise, type Source, toSchema } from "./formats.js";
import { EXAMPLES, fillGallery } from "./gallery.js";
import { pretty } from "./json.js";
import { notify } from "./notice.js";
import { showOutputs, showWarnings } from "./outputs.js";
import { AfterPause } from "./pause.js";
import { createPreview } from "./preview.js";
import { roundingWarnings } from "./rounding.js";
import type { Shared } from "./share.js";
import { type Look, THEMES } from "./themes.js";

const select = (id: string) => $<HTMLSelectElement>(id);

/** Runs `work`, shows under an editor what it throws, and returns `{ value }` if it throws nothing. */
function attempt<Value>(editor: Editor, work: () => Value) {
  try {
    const value = work();
    editor.showProblem();
    return { value };
  } catch (error) {
    editor.showProblem(error);
  }
}

export class Workbench {
  readonly definition = createEditor("definition", {
    label: "Definition",
    hint: "Paste or drop a JSON Schema, a JSON document or another library's form",
    onEdit: (isReplaced) => {
      if (isReplaced) this.startAfresh();
      this.refreshSoon();
    },
  });
  readonly data = createEditor("data", {
    label: "Data to load",
    hint: "Leave empty for a new form",
    onEdit: () => this.refreshSoon(),
  });
  readonly preview = createPreview($("preview"), (form) => this.#watch(form));
  /** What the form on show was made from. */
  drawn: { source: Source; data: Json | undefined } | undefined;

  readonly #designer = createDesigner(this.definition, () => this.refreshSoon());
  readonly #refreshing = new AfterPause(() => this.#refresh());
  /** The data that came with an example, which goes when the example does. */
  #exampleData: string | undefined;
  /** How the definition is read now. Undefined while it is not JSON. */
  #format: FormatKey | undefined;

  constructor() {
    fillGallery(select("example"));
    $("format").append(new Option("Detect", ""), ...optionsOf(FORMATS));
    $("theme").append(...optionsOf(THEMES));
    connectTabs([$("code-tab"), $("design-tab")], () => this.#designer.show(this.#format));
    $("example").onchange = () => this.openExample(Number(select("example").value));
    $("format").onchange = () => this.#refresh();
    $("theme").onchange = $("language").onchange = () => {
      if (this.drawn) this.preview.draw(this.drawn.source, this.preview.form?.getData(), this.look);
    };
    $("convert").onclick = () => this.#convert();
  }

  get look(): Look {
    return { theme: select("theme").value as Look["theme"], language: select("language").value };
  }

  get shared(): Shared {
    return { definition: this.definition.text, data: this.data.text, format: select("format").value, ...this.look };
  }

  /** A setting that the state lacks, or that is not on offer, stays as it is. */
  open(state: Shared): void {
    this.definition.text = state.definition;
    this.data.text = state.data ?? "";
    select("format").value = select("example").value = "";
    for (const id of ["format", "theme", "language"] as const) choose(select(id), state[id]);
    this.#refresh();
  }

  openExample(index: number): void {
    const example = EXAMPLES[index]!;
    this.#exampleData = example.data;
    this.open(example);
    select("example").value = `${index}`;
  }

  startAfresh(): void {
    select("format").value = select("example").value = "";
    if (this.data.text === this.#exampleData) this.data.text = "";
  }

  refreshSoon(): void {
    select("example").value = "";
    // The address no longer leads to what is on the page.
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
    this.#refreshing.request();
  }

  #refresh() {
    this.#refreshing.cancel();
    const { data, definition } = this;
    const given = attempt(data, () => (data.text.trim() ? Formloom.parseJson(data.text, "The data") : undefined));
    this.#format = undefined;
    attempt(definition, () => {
      const value = definition.text.trim() ? Formloom.parseJson(definition.text, "The definition") : { type: "object" };
      const guess = recognise(value);
      const format = (this.#format = (select("format").value as FormatKey | "") || guess);
      const isDocument = format === "document";
      select("format").options[0]!.text = `${FORMATS[guess].name} (detected)`;
      $("data-note").hidden = !isDocument;
      if (!given && this.drawn && !isDocument) return;
      const drawn = { source: { format, definition: value }, data: isDocument ? value : given?.value };
      const rounded = roundingWarnings(isDocument ? definition.text : given ? data.text : "");
      showWarnings([...this.preview.draw(drawn.source, drawn.data, this.look), ...rounded]);
      this.drawn = drawn;
    });
    this.#designer.show(this.#format);
  }

  #convert() {
    const format = this.#format!;
    const { schema } = toSchema(Formloom, { format, definition: Formloom.parseJson(this.definition.text) });
    try {
      Formloom.create(schema);
    } catch {
      return say(
        $("design-reason"),
        "It cannot be converted: it needs its importer's functions, which JSON cannot hold.",
      );
    }
    const data = format === "document" ? this.definition.text : this.data.text;
    this.open({ definition: pretty(schema), data, format: "schema" });
    $("design-field").focus();
  }

  #watch(form: Form) {
    const update = async () => {
      showOutputs(form);
      await form.settled();
      if (form === this.preview.form) showOutputs(form);
    };
    form.on("change", update);
    form.on("submit", () => notify("Submitted: the data is valid."));
    form.on("action", (name) => notify(`The form fired the action "${name}".`));
    void update();
  }
}
