import { yearTexts } from "../shared/standard-texts.js";

export const texts = {
  ...yearTexts,
  // Errors, which are also keywords for `x-form.messages`
  "date.missing.day": "{label} must include a day",
  "date.missing.month": "{label} must include a month",
  "date.missing.year": "{label} must include a year",
  "date.missing.day.month": "{label} must include a day and month",
  "date.missing.day.year": "{label} must include a day and year",
  "date.missing.month.year": "{label} must include a month and year",
  "date.invalid": "{label} must be a real date",
  "date.minYear": "{label} must be in {year} or later",
  // The boxes, and a loaded value that they cannot hold
  "date.day": "Day",
  "date.month": "Month",
  "date.year": "Year",
  "date.saved": "Saved as: {value}",
};
