import type { Theme } from "../dom/options.js";

// Tailwind finds classes by reading this file as text, so each one is written out whole.
const CONTROL = "not-in-[.fl-doc]:shadow-xs";
const INVALID = "inset-ring inset-ring-(--fl-error)";
const HEADING = "font-semibold tracking-tight";

/**
 * Tailwind 4's utilities, over formloom.css in the layer `components`. A utility beats every rule of that layer, also
 * those that fit a control into a table or the editor. So sizes and colours are set once, as properties of the form.
 */
export const tailwind: Theme = {
  form: [
    "text-base dark:scheme-dark",
    "[--fl-space:--spacing(5)] [--fl-radius:var(--radius-md)] [--fl-control-height:--spacing(10)]",
    "[--fl-width:var(--container-3xl)] has-[>.fl-doc]:[--fl-width:none]",
    "[--fl-accent:var(--color-indigo-600)] dark:[--fl-accent:var(--color-indigo-400)]",
    "[--fl-error:var(--color-red-700)] dark:[--fl-error:var(--color-red-400)]",
    "[--fl-muted:var(--color-gray-600)] dark:[--fl-muted:var(--color-gray-400)]",
    // Darker than Tailwind's usual border, which lacks the 3:1 contrast that marks out a control.
    "[--fl-border:--alpha(var(--color-gray-500)/80%)] dark:[--fl-border:var(--color-gray-500)]",
    "[--fl-rule:var(--color-gray-200)] dark:[--fl-rule:var(--color-gray-700)]",
    "[--fl-tint:var(--color-gray-100)] dark:[--fl-tint:var(--color-gray-800)]",
    "[--fl-surface:var(--color-white)] dark:[--fl-surface:--alpha(var(--color-white)/5%)]",
    "[--fl-popup:var(--color-white)] dark:[--fl-popup:var(--color-gray-900)]",
  ].join(" "),

  // The frame around a control.
  title: `text-xl ${HEADING}`,
  legend: "font-semibold not-in-[.fl-row]:text-base",
  label: "text-sm font-medium in-[.fl-step-title]:[font:inherit]",
  question: "text-sm font-medium",
  badge: "rounded-md bg-(--fl-tint) text-xs font-medium",
  hint: "text-sm",
  error: "text-sm font-medium",
  failure: "text-sm font-medium",
  pending: "text-sm",

  // Controls.
  input: `${CONTROL} placeholder:not-italic`,
  "input-invalid": INVALID,
  textarea: `${CONTROL} placeholder:not-italic`,
  "textarea-invalid": INVALID,
  select: CONTROL,
  "select-invalid": INVALID,
  color: CONTROL,

  // Rich widgets.
  prefix: "text-(--fl-muted)",
  suffix: "text-(--fl-muted)",
  "date-label": "text-sm",
  count: "text-sm",
  file: "rounded-lg p-3 text-sm",
  chip: "font-medium dark:bg-white/10",
  "chip-input": "placeholder:not-italic",
  popup: "shadow-lg",
  "table-report": "rounded-e-md text-sm",

  // Buttons.
  submit: "px-4 py-2 text-sm shadow-xs",
  button: "px-3 py-1.5 text-sm shadow-xs",
  link: "text-sm font-medium no-underline hover:underline",
  back: "text-sm font-medium no-underline hover:underline",

  // The error summary.
  summary: "rounded-lg border-red-200 bg-red-50 p-4 dark:border-red-900 dark:bg-red-950/50",
  "summary-title": "font-semibold text-red-800 dark:text-red-200",
  "summary-list": "list-disc ps-5 marker:text-(--fl-error)",
  "summary-link": "align-top text-sm dark:text-red-300",

  // Layouts.
  "section-title": "pb-2 font-semibold",
  "fold-summary": "font-semibold",
  tab: "px-4 text-sm font-medium",
  progress: "text-sm font-medium",
  "progress-bar": "h-1.5 rounded-full forced-colors:h-auto",
  "step-title": HEADING,
  panel: "rounded-xl",
  "review-title": "text-base font-semibold",
  answer: "py-3",
  "answer-key": "text-sm font-medium",
  "answer-link": "text-sm font-medium no-underline hover:underline",

  // The editor.
  "doc-tools": "rounded-lg shadow-xs",
  "doc-button": "font-medium",

  // Markdown.
  "md-h1": HEADING,
  "md-h2": HEADING,
  "md-h3": HEADING,
  "md-a": "font-medium",
  "md-pre": "rounded-md",
  "md-th": "font-semibold",
};
