// The keywords of `x-form` that every form has.
import { isObject, isString } from "../json/value.js";
import { expectKnown } from "../text/spelling.js";
import {
  checkCondition,
  checkMessages,
  checkText,
  expect,
  listOf,
  NEEDS_MORE,
  objectOf,
} from "./conditions/checker.js";
import type { Check } from "./conditions/checker.js";
import type { Setting } from "./extension.js";

const plain: Setting = { isFixed: true };
const text: Setting = { isFixed: true, check: checkText };
const condition: Setting = { check: checkCondition };

const checkWidget: Check = (name, place, { definition }) => {
  const owner = place.slice(0, place.lastIndexOf("/"));
  if (name) expectKnown(name, Object.keys(definition.widgets), "widget", owner, NEEDS_MORE);
};

const checkOption: Check = (option, place, checker) => {
  if (!isObject(option)) return;
  expect("value" in option, 'a value, or an object with "value"', place);
  objectOf({ label: checkText, hint: checkText, show: checkCondition, disabled: checkCondition })(
    option,
    place,
    checker,
  );
};

const checkOptionOrder: Check = (order, place) => {
  expect(order === "label" || Array.isArray(order), '"label", or a list of values', place);
  expect(order === "label" || order.indexOf("*") === order.lastIndexOf("*"), 'a list with at most one "*"', place);
};

const checkHelpDisplay: Check = (display, place) =>
  expect(display === "below" || display === "request", '"below" or "request"', place);

const checkRule: Check = (rule, place, checker) => {
  expect(isObject(rule) && "when" in rule, 'an object with "when" and "message"', place);
  objectOf({ when: checkCondition, message: checkText })(rule, place, checker);
};

export const standardSettings: Record<string, Setting> = {
  widget: { isFixed: true, check: checkWidget },
  props: plain,
  label: text,
  hint: text,
  help: text,
  helpDisplay: { isFixed: true, check: checkHelpDisplay },
  placeholder: text,
  autofocus: plain,
  width: plain,
  class: plain,
  autocomplete: plain,
  suggestions: { isFixed: true, check: listOf(() => {}) },
  messages: { isFixed: true, check: checkMessages },
  hideLabel: plain,
  optionalText: text,
  addLabel: text,
  removeLabel: text,
  rowTitle: text,
  addable: plain,
  removable: plain,
  movable: plain,
  duplicable: plain,
  uniqueBy: { check: listOf((key, place) => expect(isString(key), "a key", place)) },
  optionOrder: { check: checkOptionOrder },
  show: condition,
  disabled: condition,
  required: condition,
  rules: { check: listOf(checkRule) },
  options: { check: listOf(checkOption) },
};
