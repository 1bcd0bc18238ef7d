import type { Theme } from "../dom/options.js";

/** The classes of Bootstrap 5.3. `fl-bootstrap` turns on this theme's rules in formloom-themes.css. */
export const bootstrap5: Theme = {
  form: "fl-bootstrap",
  unseen: "visually-hidden",

  // The frame around a control.
  field: "mb-3",
  title: "h3 mb-3",
  legend: "h5",
  label: "form-label",
  question: "form-label fs-6",
  badge: "badge text-bg-secondary",
  hint: "form-text mt-0 mb-2",
  "hint-toggle": "link-primary",
  error: "invalid-feedback d-block mt-0 mb-2",
  failure: "text-danger-emphasis small",
  pending: "form-text",

  // Controls.
  input: "form-control",
  "input-invalid": "is-invalid",
  textarea: "form-control",
  "textarea-invalid": "is-invalid",
  select: "form-select",
  "select-invalid": "is-invalid",
  color: "form-control form-control-color",
  time: "w-auto",
  branch: "w-auto",
  unit: "text-body-secondary",
  text: "form-control-plaintext pt-0 fw-semibold",
  "checkbox-option": "form-check",
  checkbox: "form-check-input",
  "checkbox-label": "form-check-label",
  "radio-option": "form-check",
  radio: "form-check-input",
  "radio-label": "form-check-label",
  "checkbox-hint": "ps-0",
  "radio-hint": "ps-0",

  // Rich widgets.
  "switch-box": "form-switch",
  switch: "form-check-input",
  affix: "input-group flex-nowrap",
  prefix: "input-group-text",
  suffix: "input-group-text",
  "date-label": "form-label mb-1",
  file: "form-control",
  "editor-toolbar": "mb-2",
  "pager-select": "form-select-sm w-auto",
  chips: "mb-0 ps-0",
  files: "ps-0",
  "popup-note": "mb-0",
  "paged-status": "mb-0",

  // Buttons.
  submit: "btn btn-primary",
  button: "btn btn-outline-primary btn-sm",
  link: "btn btn-link btn-sm px-0",
  back: "btn btn-link px-0 mb-2",

  // The error summary.
  summary: "alert alert-danger",
  "summary-title": "alert-heading h5",
  "summary-list": "mb-0",
  "summary-link": "alert-link d-inline-block",

  // Layouts.
  section: "mb-3",
  fold: "mb-3",
  "fold-summary": "fw-semibold mb-2",
  content: "mb-3",
  "tab-list": "nav nav-tabs mb-3",
  tab: "nav-link",
  "tab-current": "active",
  "tab-invalid": "text-danger-emphasis fw-bold",
  "step-caption": "d-block text-body-secondary",
  "step-title": "h2 mb-3",
  "review-title": "h5",
  answers: "mb-4",
  "answer-value": "mb-0",
  "answer-action": "mb-0",

  // Markdown. Bootstrap styles the other elements by their tags.
  "md-h1": "h3",
  "md-h2": "h4",
  "md-h3": "h5",
  "md-h4": "h6",
  "md-table": "table",
  "md-blockquote": "border-start border-3 ps-3",
  "md-code": "text-reset",
};
