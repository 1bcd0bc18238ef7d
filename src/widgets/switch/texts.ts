import { unsetTexts } from "../shared/texts.js";

export const texts = {
  ...unsetTexts,
  switchOn: "On",
  switchOff: "Off",
};
