// Joins the parts. The two editors and the selects are the state, and `refresh` draws the rest from them.
import { createDesigner } from "./design/designer.js";
import { $, connectTabs, say } from "./dom.js";
import { createEditor } from "./editor.js";
import { acceptDrops, download, readFiles } from "./files.js";
import { FORMATS, recognise, toSchema } from "./formats.js";
import { EXAMPLES, fillGallery } from "./gallery.js";
import { pretty } from "./json.js";
import { showOutputs, showWarnings } from "./outputs.js";
import { createPreview } from "./preview.js";
import { readyPage } from "./ready-page.js";
import { roundingWarnings } from "./rounding.js";
import { fromFragment, toFragment } from "./share.js";
import { THEMES } from "./themes.js";

const TYPING_PAUSE = 200;
const NOTICE_TIME = 8000;

let preview;
/** What the form on show was made from: `{ format, definition, data }`. */
let lastGood;
/** The data that came with an example, which goes when the example does. */
let exampleData;
/** How the definition is read now. Undefined while it is not JSON. */
let format;
let refreshTimer;
let noticeTimer;

const definition = createEditor("definition", {
  label: "Definition",
  hint: "Paste or drop a JSON Schema, a JSON document or another library's form",
  onEdit(isReplaced) {
    if (isReplaced) startAfresh();
    refreshSoon();
  },
});
const data = createEditor("data", { label: "Data to load", hint: "Leave empty for a new form", onEdit: refreshSoon });
const designer = createDesigner(definition, refreshSoon);

const look = () => ({ theme: $("theme").value, language: $("language").value });

function notify(message) {
  say($("notice"), message);
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => say($("notice"), ""), NOTICE_TIME);
}

/** Runs `work`, shows under an editor what it throws, and returns `{ value }` if it throws nothing. */
function attempt(editor, work) {
  try {
    const value = work();
    editor.showProblem();
    return { value };
  } catch (error) {
    editor.showProblem(error);
  }
}

function refreshSoon() {
  $("example").value = "";
  // The address no longer leads to what is on the page.
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  clearTimeout(refreshTimer);
  refreshTimer = setTimeout(refresh, TYPING_PAUSE);
}

function refresh() {
  clearTimeout(refreshTimer);
  const given = attempt(data, () => (data.text.trim() ? Formloom.parseJson(data.text, "The data") : undefined));
  format = undefined;
  attempt(definition, () => {
    const value = definition.text.trim() ? Formloom.parseJson(definition.text, "The definition") : { type: "object" };
    const guess = recognise(value);
    format = $("format").value || guess;
    $("format").options[0].text = `${FORMATS[guess].name} (detected)`;
    $("data-note").hidden = format !== "document";
    if (!given && lastGood && format !== "document") return;
    const source = { format, definition: value, data: format === "document" ? value : given?.value };
    const rounded = roundingWarnings(format === "document" ? definition.text : given ? data.text : "");
    showWarnings([...preview.draw(source, look()), ...rounded]);
    lastGood = source;
  });
  designer.show(format);
}

function startAfresh() {
  $("format").value = $("example").value = "";
  if (data.text === exampleData) data.text = "";
}

/** Takes an example or a shared state. A setting that it lacks, or that is not on offer, stays as it is. */
function open(state) {
  definition.text = state.definition;
  data.text = state.data ?? "";
  $("format").value = "";
  for (const id of ["format", "theme", "language"])
    if ([...$(id).options].some(({ value }) => value === state[id])) $(id).value = state[id];
  refresh();
}

function openExample(index) {
  $("example").value = index;
  exampleData = EXAMPLES[index].data;
  open(EXAMPLES[index]);
}

async function openLink() {
  const state = await fromFragment(location.hash).catch(() =>
    notify("This link is damaged: part of it may be missing."),
  );
  if (state) {
    $("example").value = "";
    open(state);
  } else if (!lastGood) openExample(0);
}

async function openFiles(files, target) {
  if (files.length === 0) return;
  const editor = $("data-panel").contains(target) ? data : definition;
  try {
    editor.text = await readFiles(files);
  } catch (error) {
    return editor.showProblem(error, { isInText: false });
  }
  if (editor === definition) startAfresh();
  refreshSoon();
  notify(`Opened ${files.length === 1 ? files[0].name : `${files.length} files`}.`);
}

function convert() {
  const value = Formloom.parseJson(definition.text);
  const { schema } = toSchema(Formloom, format, value);
  try {
    Formloom.create(schema);
  } catch {
    return say(
      $("design-reason"),
      "It cannot be converted: it needs its importer's functions, which JSON cannot hold.",
    );
  }
  $("example").value = "";
  open({ definition: pretty(schema), data: format === "document" ? definition.text : data.text, format: "schema" });
  $("design-field").focus();
}

function changeLook() {
  if (lastGood) preview.draw({ ...lastGood, data: preview.form.getData() }, look());
}

async function share() {
  const state = { definition: definition.text, data: data.text, format: $("format").value, ...look() };
  history.replaceState(null, "", await toFragment(state));
  try {
    await navigator.clipboard.writeText(location.href);
    notify("Link copied.");
  } catch {
    notify("The link is in the address bar.");
  }
}

async function downloadPage() {
  try {
    if (lastGood) download("form.html", "text/html", await readyPage(lastGood, look()));
  } catch (error) {
    notify(`The page could not be made: ${error.message}`);
  }
}

function watch(form) {
  async function update() {
    showOutputs(form);
    await form.settled();
    if (form === preview.form) showOutputs(form);
  }
  form.on("change", update);
  form.on("submit", () => notify("Submitted: the data is valid."));
  form.on("action", (name) => notify(`The form fired the action "${name}".`));
  update();
}

const toOptions = (table) => Object.entries(table).map(([key, { name }]) => new Option(name, key));
fillGallery($("example"));
$("format").append(new Option("Detect", ""), ...toOptions(FORMATS));
$("theme").append(...toOptions(THEMES));

// The window's load waits for the frame's.
addEventListener("load", () => {
  preview = createPreview($("preview"), watch);
  connectTabs([$("code-tab"), $("design-tab")], () => designer.show(format));
  for (const page of [document, $("preview").contentDocument]) acceptDrops(page, openFiles);
  $("example").onchange = ({ target }) => openExample(target.value);
  $("format").onchange = refresh;
  $("theme").onchange = $("language").onchange = changeLook;
  $("convert").onclick = convert;
  $("share").onclick = share;
  $("download-page").onclick = downloadPage;
  $("download-data").onclick = () =>
    download("data.json", "application/json", `${pretty(preview.form?.getData() ?? null)}\n`);
  $("open").onclick = () => $("files").click();
  $("files").onchange = ({ target }) => openFiles([...target.files], target).then(() => (target.value = ""));
  addEventListener("hashchange", openLink);
  openLink();
});
