import type { Widget } from "../../dom/widget.js";
import { drawInput } from "../shared/text-control.js";

/** Text that is not shown as it is typed. */
export const password: Widget = (field) => drawInput(field, "password");

password.isSecret = true;
