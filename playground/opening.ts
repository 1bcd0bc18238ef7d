// Where the files that a person opens or drops go.
import { $ } from "./dom.js";
import { acceptDrops, readFiles } from "./files.js";
import { notify } from "./notice.js";
import type { Workbench } from "./workbench.js";

export function connectOpening(bench: Workbench): void {
  async function open(files: File[], target: Element) {
    if (!files[0]) return;
    const editor = $("data-panel").contains(target) ? bench.data : bench.definition;
    try {
      editor.text = await readFiles(files);
    } catch (error) {
      return editor.showProblem(error, { isInText: false });
    }
    if (editor === bench.definition) bench.startAfresh();
    bench.refreshSoon();
    notify(`Opened ${files.length === 1 ? files[0].name : `${files.length} files`}.`);
  }

  const input = $<HTMLInputElement>("files");
  for (const page of [document, $<HTMLIFrameElement>("preview").contentDocument!]) acceptDrops(page, open);
  $("open").onclick = () => input.click();
  input.onchange = () => open([...input.files!], input).then(() => (input.value = ""));
}
