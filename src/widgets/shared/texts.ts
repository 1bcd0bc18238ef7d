// The English texts that several widgets have.
import { storedFileTexts } from "./standard-texts.js";

/** For a control that has a position even while there is no value. */
export const unsetTexts = {
  notSet: "Not set",
};

/** For a place on a scale that has words. */
export const scaleTexts = {
  captioned: "{value} ({caption})",
};

/** For a search among options. */
export const searchTexts = {
  optionsFound: { one: "1 option found", other: "{count} options found" },
  noOptionsFound: "No options found",
  typeToSearch: { one: "Type 1 or more characters to search", other: "Type {count} or more characters to search" },
  notAnOption: "{label} must be chosen from the list",
};

/** For the items of a list as chips. */
export const chipTexts = {
  chosenItems: "Chosen for {label}",
};

/** The errors of a mask, which are also keywords for `x-form.messages`. */
export const maskTexts = {
  "mask.unfinished": "{label} is not complete",
  "mask.invalid": "{label} is not in the right format",
};

/** For choosing files. */
export const fileTexts = {
  ...storedFileTexts,
  // Errors, which are also keywords for `x-form.messages`
  "file.accept": "{name} must be of this type: {types}",
  "file.maxSize": "{name} must be {size} or smaller",
  "file.maxItems": {
    one: "{name} was not added: you can only add 1 file",
    other: "{name} was not added: you can only add {limit} files",
  },
  // The list of files
  "file.sized": "{name} ({size})",
  "file.preview": "Preview of {name}",
  "file.adding": "Adding {name}",
  "file.cancel": "Cancel",
  "file.cancelled": "{name} cancelled",
  "file.retry": "Try again",
};
