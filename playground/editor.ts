// A box of JSON or YAML text.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { json } from "@codemirror/lang-json";
import { yaml } from "@codemirror/lang-yaml";
import { bracketMatching, foldGutter, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { diff, getChunks, goToNextChunk, unifiedMergeView } from "@codemirror/merge";
import { Compartment, EditorState, type Extension, type Text } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder, type ViewUpdate } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { FormloomError } from "formloom";
import { $, say } from "./dom.js";
import { DIFF_LIMITS, withPlainEnds } from "./line-ends.js";
import { messageOf } from "./notice.js";

const LANGUAGES = { json: json(), yaml: yaml() };

const COLOURS = HighlightStyle.define([
  { tag: tags.propertyName, color: "var(--accent)" },
  { tag: tags.string, color: "var(--good)" },
  { tag: [tags.number, tags.bool, tags.null, tags.labelName, tags.typeName], color: "var(--warm)" },
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
]);

/** The mark for a syntax error, from its column to the end of its line. Other errors have none. */
function marksFor(error: unknown, doc: Text): Diagnostic[] {
  const { line, column = 1 } = error as Partial<FormloomError>;
  if (!line) return [];
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return [{ from: Math.min(from + column - 1, to), to, severity: "error", message: messageOf(error) }];
}

interface EditorOptions {
  label: string;
  hint: string;
  /** Follows a person's edits only, and says whether nothing is left of the text before. */
  onEdit(isReplaced: boolean): void;
}

/** An editor in the element with this id, whose problems show in `ID-problem`. Its lines all end in "\n". */
export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;
  readonly #language = new Compartment();
  readonly #comparison = new Compartment();
  readonly #problem: HTMLElement;

  constructor(id: string, { label, hint, onEdit }: EditorOptions) {
    function report({ docChanged, changes, startState, transactions }: ViewUpdate) {
      if (!docChanged || transactions.some((transaction) => transaction.isUserEvent("program"))) return;
      let removed = 0;
      changes.iterChangedRanges((from, to) => (removed += to - from));
      onEdit(removed === startState.doc.length);
    }

    this.#problem = $(`${id}-problem`);
    this.#extensions = [
      [lineNumbers(), lintGutter(), foldGutter(), placeholder(hint), EditorView.lineWrapping],
      [this.#language.of(LANGUAGES.json), syntaxHighlighting(COLOURS), bracketMatching(), indentOnInput()],
      this.#comparison.of([]),
      // Tab is not bound, so it leaves the editor.
      [history(), keymap.of([...defaultKeymap, ...historyKeymap])],
      EditorView.contentAttributes.of({ "aria-label": label, "aria-describedby": this.#problem.id, tabindex: "0" }),
      EditorView.updateListener.of(report),
    ];
    this.#view = new EditorView({ parent: $(id), extensions: this.#extensions });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Replaces the text, as a step that can be undone. */
  set text(insert: string) {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert }, userEvent: "program" });
  }

  /** Changes only what differs, so that the caret, the folds and the scroll position stay. */
  patch(text: string): void {
    const plain = withPlainEnds(text);
    const changes = diff(this.text, plain, DIFF_LIMITS).map(({ fromA, toA, fromB, toB }) => ({
      from: fromA,
      to: toA,
      insert: plain.slice(fromB, toB),
    }));
    this.#view.dispatch({ changes, userEvent: "program" });
  }

  /** Starts over with another text. Undo does not lead back to the one before. */
  restart(doc: string): void {
    this.#view.setState(EditorState.create({ doc, extensions: this.#extensions }));
    this.#view.scrollDOM.scrollTop = 0;
  }

  highlightAs(syntax: keyof typeof LANGUAGES): void {
    if (this.#language.get(this.#view.state) === LANGUAGES[syntax]) return;
    this.#view.dispatch({ effects: this.#language.reconfigure(LANGUAGES[syntax]) });
  }

  /** From now on, marks the lines that differ from `original` and shows what they were. */
  compareWith(original: string): void {
    const marks = unifiedMergeView({
      original: withPlainEnds(original),
      mergeControls: false,
      syntaxHighlightDeletions: false,
      diffConfig: DIFF_LIMITS,
    });
    // In two steps, so that nothing is kept of the comparison before.
    for (const extension of [[], marks]) this.#view.dispatch({ effects: this.#comparison.reconfigure(extension) });
  }

  /** How many runs of lines are marked. */
  get changeCount(): number {
    return getChunks(this.#view.state)?.chunks.length ?? 0;
  }

  goToNextChange(): void {
    goToNextChunk(this.#view);
    this.#view.dispatch({ effects: EditorView.scrollIntoView(this.#view.state.selection.main.head, { y: "center" }) });
  }

  /** Shows an error under the text, and marks its line if it has one. Without an error, clears both. */
  showProblem(error?: unknown): void {
    const { state } = this.#view;
    say(this.#problem, error ? messageOf(error) : "");
    this.#view.dispatch(setDiagnostics(state, error ? marksFor(error, state.doc) : []));
  }

  /** Runs `work`, shows what it throws as the problem, and returns `{ value }` if it throws nothing. */
  attempt<Value>(work: () => Value): { value: Value } | undefined {
    try {
      const value = work();
      this.showProblem();
      return { value };
    } catch (error) {
      this.showProblem(error);
    }
  }
}
