import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { json } from "@codemirror/lang-json";
import { bracketMatching, foldGutter, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder, type ViewUpdate } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { FormloomError } from "formloom";
import { $, say } from "./dom.js";
import { messageOf } from "./notice.js";

const COLOURS = HighlightStyle.define([
  { tag: tags.propertyName, color: "var(--accent)" },
  { tag: tags.string, color: "var(--good)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--warm)" },
]);

/** The mark for an error of `parseJson`, from its column to the end of its line. Other errors have none. */
function marksFor(error: unknown, doc: Text): Diagnostic[] {
  const { line, column = 1 } = error as Partial<FormloomError>;
  if (!line) return [];
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return [{ from: Math.min(from + column - 1, to), to, severity: "error", message: messageOf(error) }];
}

interface EditorOptions {
  label: string;
  hint: string;
  onEdit(isReplaced: boolean): void;
}

export type Editor = ReturnType<typeof createEditor>;

/**
 * Puts a JSON editor in the element with this id, whose problems show in `ID-problem`. `onEdit(isReplaced)` follows
 * a person's edits only, and says whether nothing is left of the text before.
 */
export function createEditor(id: string, { label, hint, onEdit }: EditorOptions) {
  function report({ docChanged, changes, startState, transactions }: ViewUpdate) {
    if (!docChanged || transactions.some((transaction) => transaction.isUserEvent("program"))) return;
    let removed = 0;
    changes.iterChangedRanges((from, to) => (removed += to - from));
    onEdit(removed === startState.doc.length);
  }

  const view = new EditorView({
    parent: $(id),
    extensions: [
      [lineNumbers(), lintGutter(), foldGutter(), placeholder(hint), EditorView.lineWrapping],
      [json(), syntaxHighlighting(COLOURS), bracketMatching(), indentOnInput()],
      // Tab is not bound, so it leaves the editor.
      [history(), keymap.of([...defaultKeymap, ...historyKeymap])],
      EditorView.contentAttributes.of({ "aria-label": label, "aria-describedby": `${id}-problem`, tabindex: "0" }),
      EditorView.updateListener.of(report),
    ],
  });

  return {
    get text() {
      return view.state.doc.toString();
    },
    /** Replaces the text, as a step that can be undone. */
    set text(insert: string) {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert }, userEvent: "program" });
    },
    /** Shows an error under the text, and marks its place if it is in this text. Without one, clears both. */
    showProblem(error?: unknown, { isInText = true } = {}) {
      say($(`${id}-problem`), error ? messageOf(error) : "");
      view.dispatch(setDiagnostics(view.state, error && isInText ? marksFor(error, view.state.doc) : []));
    },
  };
}
