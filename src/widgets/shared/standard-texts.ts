// The English texts that standard widgets have, and share with rich ones.

/** The error of a year such as 24, which is also a keyword for `x-form.messages`. */
export const yearTexts = {
  "date.shortYear": "{label} must have a year of 4 digits",
};

/** For the browser's own date controls. */
export const dateTexts = {
  ...yearTexts,
  "date.keepYear": "I mean the year {year}",
};

/** For any control that takes a file. */
export const storedFileTexts = {
  "file.unnamed": "File",
  "file.failed": "{name} could not be added: {reason}",
  "file.unknown": "something went wrong",
};
