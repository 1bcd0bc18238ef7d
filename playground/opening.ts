// Puts opened files and examples in their places, and asks before that costs unsaved changes.
import type { DefinitionState } from "./definition-panel.js";
import { acceptDrops, connectPicker, type DiskFile, type OnFiles } from "./disk.js";
import { $, say } from "./dom.js";
import { exampleSession, fillGallery } from "./gallery.js";
import { withEndsOf } from "./line-ends.js";
import { messageOf, notify } from "./notice.js";
import type { FileState } from "./open-file.js";
import { confirmed } from "./question.js";
import { textOf } from "./reading.js";
import { type Roles, rolesOf } from "./roles.js";
import type { Workbench } from "./workbench.js";

const NO_DEFINITION: DefinitionState = { text: "" };

const asDefinition = ({ origin, text = textOf(origin) }: FileState): DefinitionState => ({
  origin,
  text,
  isEdited: text !== textOf(origin),
});

const asFile = ({ origin, text }: DefinitionState): FileState | undefined =>
  origin && { origin, text: withEndsOf(textOf(origin), text) };

class Opening {
  /** What the last opened file took the place of. It comes back if that file is moved, since the guess was wrong. */
  #displaced: { by: DiskFile; definition?: DefinitionState; file?: FileState } | undefined;

  constructor(private readonly bench: Workbench) {}

  async openFiles(roles: Roles) {
    const opened = [roles.definition, roles.file, roles.data].flatMap((one) => one ?? []);
    const definition = roles.definition && asDefinition({ origin: roles.definition });
    const file = roles.file && { origin: roles.file, text: textOf(roles.file) };
    const data = roles.data && textOf(roles.data);
    if (!opened[0] || ((file || roles.data) && !(await this.#mayDropFile()))) return;

    const own = this.bench.ownWork();
    const displaced = file ? { file: own.file } : { definition: own.definition };
    this.#displaced = opened.length === 1 ? { by: opened[0], ...displaced } : undefined;
    // The other half stays if it is the person's own, and goes if it is an example's.
    this.bench.place({
      definition: definition ?? (own.definition ? undefined : NO_DEFINITION),
      file: file ?? ((own.file && !roles.data) || !this.bench.files.file ? undefined : null),
      data,
    });
    notify(`Opened ${opened.map(({ name }) => name).join(" and ")}.`);
  }

  async openExample(name: string) {
    if (await this.#mayDropFile()) this.bench.restore(exampleSession(name));
    else this.bench.showExample();
  }

  /** Starts an empty file for the definition on show, even if that is an example's. */
  async newFile() {
    const hasAnswers = this.bench.form.preview.form?.isDirty();
    if (hasAnswers && !(await confirmed("A new file starts without your answers in the form.", "Discard them"))) return;
    this.bench.place({ file: { origin: { name: "new.yaml", bytes: new Uint8Array() } } });
    $("save").focus();
  }

  async closeFile() {
    if (!(await this.#mayDropFile())) return;
    this.bench.place({ file: null });
    $("open").focus();
  }

  async definitionToFile() {
    const moved = this.bench.definition.state;
    const back = this.#displacedBy(moved.origin)?.definition;
    if (back && !(await this.#mayDropFile())) return;
    const { file } = this.bench.ownWork();
    this.bench.place({ definition: back ?? (file ? asDefinition(file) : NO_DEFINITION), file: asFile(moved) });
    $("save").focus();
  }

  fileToDefinition() {
    const { definition } = this.bench.ownWork();
    const moved = this.bench.files.file!.state;
    const file = this.#displacedBy(moved.origin)?.file ?? (definition && asFile(definition));
    this.bench.place({ definition: asDefinition(moved), file: file ?? null });
    $("format").focus();
  }

  #displacedBy(origin: DiskFile | undefined) {
    return this.#displaced?.by === origin ? this.#displaced : undefined;
  }

  async #mayDropFile() {
    this.bench.files.settle();
    const { file } = this.bench.files;
    return !file?.isUnsaved || confirmed(`${file.name} has unsaved changes.`, "Discard them");
  }
}

export function connectOpening(bench: Workbench): void {
  const opening = new Opening(bench);
  const onFiles: OnFiles = async (reading, target) => {
    try {
      const files = await reading;
      const isData = files.length === 1 && !!target && $("data-panel").contains(target);
      await opening.openFiles(isData ? { file: files[0] } : rolesOf(files));
    } catch (error) {
      say($("open-problem"), `Nothing was opened. ${messageOf(error)}`);
    }
  };

  const examples = $<HTMLSelectElement>("example");
  fillGallery(examples);
  examples.onchange = () => opening.openExample(examples.value);
  connectPicker($("open"), $("files"), onFiles);
  for (const page of [document, bench.form.preview.page]) acceptDrops(page, onFiles);
  $("new-file").onclick = () => opening.newFile();
  $("close-file").onclick = () => opening.closeFile();
  $("definition-to-file").onclick = () => opening.definitionToFile();
  $("file-to-definition").onclick = () => opening.fileToDefinition();
  $("remove-definition").onclick = () => {
    bench.place({ definition: NO_DEFINITION });
    $("open").focus();
  };
}
