import type { Widget } from "../../dom/widget.js";
import { maskedInput } from "../shared/masked-input.js";
import { maskTexts } from "../shared/texts.js";

/** A telephone number. A national mask cannot describe a foreign number, so a leading + switches it off. */
export const phone: Widget = maskedInput({ type: "tel", autocomplete: "tel", dir: "ltr" }, (text, mask) => {
  const start = text.trimStart();
  if (!start.startsWith("+")) return false;
  // A mask that has its own dialling code still applies to numbers with that code.
  const code = /^\+\d*/.exec(mask.map((position) => (typeof position === "string" ? position : " ")).join(""))?.[0];
  return !code || !start.startsWith(code);
});

phone.texts = maskTexts;
