import { drawRowTabs } from "../shared/row-tabs.js";
import { titledRowsWidget } from "../shared/titled-rows.js";

/** A tab for each row of a list. */
export const tabs = titledRowsWidget("tabbed-rows", (list) => drawRowTabs(list, "horizontal"));
