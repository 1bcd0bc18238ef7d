import type { Widget } from "../../dom/widget.js";
import { maskedInput } from "../shared/masked-input.js";
import { maskTexts } from "../shared/texts.js";

/** Text in the shape of `x-form.mask`. Text that does not fit stays as it was typed, with an error. */
export const masked: Widget = maskedInput({ type: "text" });

masked.texts = maskTexts;
