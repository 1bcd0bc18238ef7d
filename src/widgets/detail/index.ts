import { drawRowTabs } from "../shared/row-tabs.js";
import { titledRowsWidget } from "../shared/titled-rows.js";

/** The titles of a list's rows, beside the one that is chosen. */
export const detail = titledRowsWidget("detail-rows", (list) => drawRowTabs(list, "vertical"));
