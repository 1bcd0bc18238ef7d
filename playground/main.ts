// Joins the parts.
import { connectConverting } from "./converting.js";
import { $, connectDisclosure } from "./dom.js";
import { connectDownloads } from "./downloads.js";
import { exampleSession } from "./gallery.js";
import { keepWork, restoreWork } from "./keeping.js";
import { connectLinks } from "./links.js";
import { connectOpening } from "./opening.js";
import { connectSaving } from "./saving.js";
import { Workbench } from "./workbench.js";

// The window's load waits for the frame's.
addEventListener("load", async () => {
  const bench = new Workbench();
  connectOpening(bench);
  connectSaving(bench);
  connectDownloads(bench);
  connectConverting(bench);
  connectDisclosure($("show-definition"));
  // Stored work comes before the link, so that the link can ask before it replaces any.
  const link = location.hash;
  await restoreWork(bench);
  if (!bench.form.drawn) bench.restore(exampleSession());
  keepWork(bench);
  await connectLinks(bench, link);
});
