import { chipTexts, searchTexts } from "../shared/texts.js";

export const texts = {
  ...chipTexts,
  ...searchTexts,
  alreadyAdded: "{label} is already in the list",
};
