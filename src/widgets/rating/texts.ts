import { scaleTexts } from "../shared/texts.js";

export const texts = {
  ...scaleTexts,
  score: "{value} out of {max}",
};
