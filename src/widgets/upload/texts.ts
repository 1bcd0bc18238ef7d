import { fileTexts } from "../shared/texts.js";

export const texts = {
  ...fileTexts,
  // Why a file could not be added
  "file.offline": "the server could not be reached",
  "file.page": "the server answered with a web page, so you may have to sign in again",
  "file.refused": "the server answered with error {status}",
};
