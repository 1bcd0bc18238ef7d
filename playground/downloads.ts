// The buttons that take the form or its data away.
import { $ } from "./dom.js";
import { download } from "./disk.js";
import { pretty } from "./json.js";
import { messageOf, notify } from "./notice.js";
import { readyPage } from "./ready-page.js";
import type { Workbench } from "./workbench.js";

export function connectDownloads(bench: Workbench): void {
  $("download-page").onclick = async () => {
    bench.files.settle();
    const { drawn, look } = bench.form;
    const { file } = bench.files;
    try {
      if (drawn) download("form.html", "text/html", await readyPage(drawn.source, file ? file.data : drawn.data, look));
    } catch (error) {
      notify(`The page could not be made: ${messageOf(error)}`);
    }
  };
  $("download-data").onclick = () =>
    download("data.json", "application/json", `${pretty(bench.form.preview.form?.getData() ?? null)}\n`);
}
