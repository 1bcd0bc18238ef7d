import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as themes from "formloom/themes";
import { findParts } from "./parts.js";

const STYLESHEETS = {
  bootstrap5: "bootstrap/dist/css/bootstrap.css",
  govuk: "govuk-frontend/dist/govuk/govuk-frontend.min.css",
};

/** The parts that need no class of a framework: plain wrappers, and those that formloom-themes.css draws. */
const UNMAPPED = {
  both: `action actions add bar batch body caption checkboxes clear down entry far inline key key-box members nested number picked
    pickers printed radios remove required retry row rows search spare stray tool undo up useEmpty useNull label-unseen
    column columns items progress-bar review section-title span span-* step step-actions step-heading step-link step-links step-start steps
    tab-panel tabs checkbox-item footer lede masthead panel-title review-break warning
    cascade checkboxes-inline checklist checklist-buttons chip chip-box chip-input chip-remove chip-text combobox combobox-input
    listbox listbox-option paged paged-head paged-note pager popup range range-box range-side range-track range-value
    rating rating-caption rating-cell rating-input rating-label rating-number rating-option rating-side rating-star
    rating-stray scale-labels switch-state
    count-early date date-part editor editor-preview file-name file-preview file-problem file-progress file-row masked
    doc doc-* table table-* stepper stepper-button stepper-up duplicate grip row-* detail-rows folded-rows tabbed-rows`,
  bootstrap5: `banner inset panel panel-body answer answer-key answer-link count count-over date-input divider group invalid md-p
    paged-label progress radios-inline reveal width-*`,
  govuk: `branch chips content editor-toolbar files md-code paged-status pager-select popup-note summary-link
    switch switch-box tab tab-current tab-invalid tab-list time unit`,
  // This theme lies over formloom.css, which draws these in the colours and sizes that the theme gives the form.
  tailwind: `affix answer-action answer-value answers banner branch checkbox checkbox-hint checkbox-label checkbox-option chips
    content count-over date-input divider editor-toolbar field files fold group hint-toggle inset invalid md-code md-p
    paged-label paged-status pager-select panel-body popup-note radio radio-hint radio-label radio-option radios-inline
    reveal section step-caption switch switch-box tab-current tab-invalid tab-list text time unit unseen width-*`,
};

const parts = findParts();
const covers = (pattern, name) => new RegExp(`^${pattern.replace("*", ".+")}$`).test(name);
const isAmong = (names, name) => names.some((other) => covers(other, name) || covers(name, other));

for (const [name, theme] of Object.entries(themes)) {
  const decided = [...Object.keys(theme), ...`${UNMAPPED.both} ${UNMAPPED[name]}`.split(/\s+/)];

  test(`${name} maps every part, or leaves it out on purpose`, () => {
    const forgotten = parts.filter((part) => !isAmong(decided, part));
    assert.deepEqual(forgotten, []);
  });

  test(`${name} names only parts that are drawn`, () => {
    const stale = decided.filter((part) => !isAmong(parts, part));
    assert.deepEqual(stale, []);
  });

  // Tailwind has no fixed stylesheet: test/browser/tailwind.spec.js builds one.
  if (name === "tailwind") continue;

  test(`${name} uses only classes that its framework has`, () => {
    const css = readFileSync(new URL(`../../node_modules/${STYLESHEETS[name]}`, import.meta.url), "utf8");
    const known = new Set(css.replaceAll("\\!", "!").match(/(?<=\.)[\w!-]+/g));
    const classes = Object.values(theme).flatMap((list) => list.split(" "));
    const unknown = classes.filter((one) => !one.startsWith("fl-") && !known.has(one));
    assert.deepEqual(unknown, []);
  });
}
