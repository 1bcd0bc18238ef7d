// A form with no page of Formloom's: the app draws every control, and this finds them by their ids.
import type { Form, FormContext } from "../../library/types.js";
import { Binding } from "./binding.js";
import type { FormSettings, HandLaidForm } from "./types.js";

const FOCUSABLE = ":is(input, select, textarea, button, [tabindex]):not(:disabled, [type=hidden])";

export class HandLaid extends Binding {
  declare readonly form: Form & HandLaidForm;
  #stopReports: (() => void) | undefined;
  /** The submit that is waiting. Another one, or an edit, takes its place. */
  #attempt: object | undefined;

  /** `prefix` is the same on the server and in the browser. */
  constructor(
    props: FormSettings,
    requestRender: () => void,
    private readonly prefix: string,
  ) {
    super(props, requestRender);
    const { form } = this;
    form.setData(this.firstData);
    form.handleSubmit = (event) => this.#submit(event);
    form.focus = (path) => {
      if (!form.field(path)) return false;
      // A row that was just added has no control yet.
      if (!this.#focusFirst([path])) void this.nextRender().then(() => this.#focusFirst([path]));
      return true;
    };
  }

  idOf(path: string): string {
    return this.prefix + path.replace(/[^a-z\d]/gi, (sign) => (sign === "/" ? "-" : `_${sign.charCodeAt(0)}_`));
  }

  protected start(isAgain: boolean): void {
    this.renewals.add(this.#watchReports);
    if (isAgain) this.redraw();
    else this.#watchReports();
  }

  readonly #watchReports = (): void => {
    const { context } = this;
    this.#stopReports?.();
    this.#stopReports = context.on("report", () => void this.#focusInvalid(context));
  };

  /** After the render, so that the control is read out with its error, and is enabled again after sending. */
  async #focusInvalid({ summary }: FormContext): Promise<void> {
    if (!summary.length) return;
    await this.nextRender();
    const focus = () => this.#focusFirst(summary.map(({ path }) => path).filter(Boolean));
    if (!focus()) setTimeout(focus);
  }

  /** Focuses the first control in the page that is at one of these paths, or below it. */
  #focusFirst(paths: string[]): boolean {
    const ids = paths.map((path) => CSS.escape(this.idOf(path)));
    if (!ids.length) return false;
    const selector = ids.map((id) => `#${id}, #${id} *, [id^=${id}-]`).join();
    const controls = [...document.querySelectorAll<HTMLElement>(selector)];
    const control = controls.find((one) => one.matches(FOCUSABLE) && one.getClientRects().length);
    control?.focus();
    return !!control;
  }

  async #submit(event?: { preventDefault(): void }): Promise<void> {
    event?.preventDefault();
    const { context } = this;
    const attempt = (this.#attempt = {});
    if (context.isWaiting && context.delivery !== "sending") {
      const { loads } = context;
      const withdraw = () => (this.#attempt = undefined);
      // A person who goes on typing no longer means to send the form as it is then.
      document.addEventListener("input", withdraw, true);
      await context.ready();
      document.removeEventListener("input", withdraw, true);
      if (this.#attempt !== attempt || context !== this.context || context.loads !== loads) return;
    }
    context.submit();
  }
}
