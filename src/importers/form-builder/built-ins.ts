// The instances that services rely on but do not contain.
import type { JsonObject } from "../../json/value.js";

const string = (_id: string, value: string, welsh: string) => ({ _id, _type: "string", value, "value:cy": welsh });

const radio = (value: string, label: string, welsh: string) => ({
  _id: `radio.${value}`,
  _type: "radio",
  value,
  label,
  "label:cy": welsh,
});

const yes = radio("yes", "Yes", "Ie");
const no = radio("no", "No", "Na");
const unsure = radio("unsure", "Don’t know", "Ddim yn gwybod");

/** A service's own instance with the same id takes the place of one of these. */
export const BUILT_INS: JsonObject[] = [
  { _id: "service", _type: "config.service" },
  yes,
  no,
  unsure,
  { _id: "radios.yes-no", _type: "radios", items: [yes, no], classes: "govuk-radios--inline" },
  { _id: "radios.yes-no-unsure", _type: "radios", items: [yes, no, unsure] },
  string("hint.date", "For example, 12 11 2007", "Er enghraifft, 12 11 2007"),
  string("hint.date.month-year", "For example, 11 2007", "Er enghraifft, 11 2007"),
  string("hint.date.day-month", "For example, 12 11", "Er enghraifft, 12 11"),
  string("hint.date.year", "For example, 2007", "Er enghraifft, 2007"),
  string("button.continue", "Continue", "Parhau"),
  string("button.continue.page.start", "Start", "Dechrau"),
  string("button.continue.page.summary", "Accept and send", "Derbyn ac anfon"),
  string("button.saveContinue", "Save and continue", "Cadw a pharhau"),
  string("button.save", "Save", "Cadw"),
  string("button.confirm", "Confirm", "Cadarnhau"),
  string("button.send.email", "Send email", "Anfon e-bost"),
  string("button.send.sms", "Send text message", "Anfon neges destun"),
  string("button.add", "Add another", "Ychwanegu un arall"),
  string("heading.page.summary", "Check your answers", "Gwiriwch eich atebion"),
  string("divider", "or", "neu"),
];

/** The wording of the errors that become rules, for a service that has none of its own. */
export const RULE_TEXTS = {
  latest: string("", "{control} must be on or before {targetValue}", "Rhaid i {control} fod ar neu cyn {targetValue}"),
  earliest: string(
    "",
    "{control} must be on or after {targetValue}",
    "Rhaid i {control} fod ar neu ar ôl {targetValue}",
  ),
  invalid: string("", "{control} is not valid", "Nid yw {control} yn ddilys"),
};
