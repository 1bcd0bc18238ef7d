import { fileTexts } from "../shared/texts.js";

export const texts = {
  ...fileTexts,
  // Why a file could not be added
  "file.offline": "the server could not be reached",
  "file.refused": "the server answered with error {status}",
};
