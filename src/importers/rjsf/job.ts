import type { FormOptions, Json, JsonObject } from "../../library/types.js";
import type { HostWidgets } from "../host-widgets.js";
import type { LooseSchema } from "../loose.js";
import type { Output } from "../output.js";
import type { Layer, Ui } from "./ui.js";

/** What the parts of one import share. */
export interface Job {
  document: LooseSchema;
  output: Output;
  widgets: HostWidgets;
  options: FormOptions;
  /** Backstage reads every description as Markdown. */
  isBackstage: boolean;
  /** The options that grids give to their fields. */
  gridLayers: Layer[];
}

/** One value that the form asks for. */
export interface Site {
  /** The subschema that gets its settings. */
  schema: JsonObject;
  ui: Ui;
  /** Its type, leaving out null. Undefined if it can have several. */
  type: string | undefined;
  /** The values to choose from: its own, or those of its items if it is a set. */
  values: Json[] | undefined;
  keyword(name: string): Json | undefined;
  /** The same for its items. */
  itemKeyword(name: string): Json | undefined;
}
