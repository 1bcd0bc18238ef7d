// Joins the parts.
import { connectDownloads } from "./downloads.js";
import { connectLinks } from "./links.js";
import { connectOpening } from "./opening.js";
import { Workbench } from "./workbench.js";

// The window's load waits for the frame's.
addEventListener("load", async () => {
  const bench = new Workbench();
  connectOpening(bench);
  connectDownloads(bench);
  await connectLinks(bench);
  if (!bench.drawn) bench.openExample(0);
});
