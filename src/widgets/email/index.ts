import type { Widget } from "../../dom/widget.js";
import { drawInput } from "../shared/text-control.js";

/** An email address. A text input, because `type="email"` reports a domain such as straße.example in other letters. */
export const email: Widget = (field) =>
  drawInput(field, "text", { inputmode: "email", autocapitalize: "none", autocorrect: "off", spellcheck: "false" });

email.trimsText = true;
