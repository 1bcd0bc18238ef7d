// One form for the life of a component: it follows the component's props, and tells it of events.
import { create } from "../../entries/index.js";
import { FormloomError } from "../../json/error.js";
import { isThenable } from "../../json/promises.js";
import { isEqual } from "../../json/value.js";
import type { Form, FormContext, FormOptions, Json } from "../../library/types.js";
import { Controlled } from "./controlled.js";
import { Leaving } from "./leaving.js";
import { RowKeys } from "./row-keys.js";
import { Settings } from "./settings.js";
import type { FormSettings } from "./types.js";

const bindings = new WeakMap<object, Binding>();

export function bindingOf(form: object | undefined): Binding {
  const binding = form && bindings.get(form);
  if (!binding) throw new FormloomError("expected a form from useForm, or a <Form> around this component");
  return binding;
}

export abstract class Binding<Props extends FormSettings = FormSettings> {
  readonly form: Form;
  readonly leaving = new Leaving();
  readonly rowKeys = new RowKeys();
  /** Told when the form has new fields, or has changed in a way that its watchers do not see. */
  readonly renewals = new Set<() => void>();
  readonly #settings = new Settings();
  readonly #controlled: Controlled;
  readonly #listening = new Map<string, () => void>();
  #life: "new" | "mounted" | "leaving" | "ended" = "new";
  #shownErrors = "[]";
  #shownKeywords: string[] = [];
  /** Since a submit drops a server's errors, the same ones may have to be shown again. */
  #submitted: { errors: unknown; hasAnswer?: boolean } | undefined;
  readonly #awaitingRender: (() => void)[] = [];

  /** `requestRender` has the framework call `update` and then `rendered`, after any render that is due. */
  constructor(
    protected props: Props,
    private readonly requestRender: () => void,
    addOptions = (options: FormOptions) => options,
  ) {
    const settings = this.#settings;
    settings.assign(props.schema, props.options);
    const form = (this.form = (props.create ?? create)(settings.schema as never, addOptions(settings.options)) as Form);
    this.#controlled = new Controlled(form, props.value);
    bindings.set(form, this);
    // The app may call these too.
    const { setSchema, setState, markClean } = form;
    form.setSchema = (schema, options) => this.renew(() => setSchema(schema, options && addOptions(options)));
    form.setState = (state) => {
      this.renew(() => setState(state));
      if (this.#life !== "ended" && this.props.onChange) this.#changed(form.getData(), "");
    };
    form.markClean = (saved) => {
      markClean(saved);
      this.announce();
    };
  }

  get context(): FormContext {
    return this.form.field("")!.context;
  }

  protected get firstData(): unknown {
    const { value, defaultValue } = this.props;
    return value === undefined ? defaultValue : value;
  }

  /** The id of the control for a path. */
  abstract idOf(path: string): string;

  /** Starts whatever needs a page. It is called again if the component comes back after it was taken down. */
  protected abstract start(isAgain: boolean): void;

  mount(): void {
    const life = this.#life;
    this.#life = "mounted";
    if (life !== "new" && life !== "ended") return;
    this.leaving.start();
    this.start(life === "ended");
    this.#controlled.noteLoad();
  }

  /** Waits, since StrictMode mounts again at once. */
  unmount(): void {
    this.#life = "leaving";
    queueMicrotask(() => {
      if (this.#life !== "leaving") return;
      this.#life = "ended";
      this.#controlled.stop();
      this.leaving.stop();
      this.#listening.clear();
      this.form.destroy();
      this.rendered();
    });
  }

  /** Takes the props of a render. */
  update(props: Props, { mayBeMutated = false, mustRedraw = false } = {}): void {
    this.props = props;
    if (this.#life !== "mounted") return;
    this.#listen();
    if (this.#settings.assign(props.schema, props.options, mayBeMutated) || mustRedraw) this.redraw();
    this.#controlled.receive(props.value);
    this.#showErrors();
  }

  rendered(): void {
    if (this.#life === "mounted") this.#controlled.noteRender();
    for (const resolve of this.#awaitingRender.splice(0)) resolve();
  }

  protected async nextRender(): Promise<void> {
    if (this.#life !== "mounted") return;
    await new Promise<void>((resolve) => {
      this.#awaitingRender.push(resolve);
      this.requestRender();
    });
  }

  protected redraw(): void {
    this.form.setSchema(this.#settings.schema, this.#settings.options);
  }

  /** Runs something that may replace every field. */
  protected renew(work: () => void): void {
    this.rowKeys.across(this.form, () => this.leaving.ignoring(work));
    this.announce();
  }

  protected announce(): void {
    for (const listener of [...this.renewals]) listener();
  }

  /** Only for what the app listens to, since `change` copies all the data. */
  #listen(): void {
    const { value, onChange, onEdit, onAction, onStep } = this.props;
    const { form } = this;
    const keep = (type: string, isWanted: unknown, start: () => () => void) => {
      const stop = this.#listening.get(type);
      if (isWanted && !stop) this.#listening.set(type, start());
      else if (!isWanted && this.#listening.delete(type)) stop!();
    };
    keep("change", onChange || value !== undefined, () => form.on("change", (data, path) => this.#changed(data, path)));
    keep("edit", onEdit, () => form.on("edit", (edit) => this.#controlled.isCorrecting || this.props.onEdit?.(edit)));
    keep("submit", true, () => form.on("submit", (data) => this.#submit(data)));
    keep("action", onAction, () => form.on("action", (name, data) => this.props.onAction?.(name, data)));
    keep("step", onStep, () => form.on("step", (step) => this.props.onStep?.(step)));
  }

  #changed(data: Json | undefined, path: string): void {
    if (this.#controlled.isCorrecting) return;
    const { value, onChange } = this.props;
    this.#controlled.noteEdit(data);
    onChange?.(data, path);
    if (value !== undefined) this.requestRender();
  }

  /** A change that the parent refuses must not be sent just because it is still on screen. */
  #submit(data: Json | undefined): unknown {
    const answer = this.props.onSubmit && this.#controlled.awaitAnswer();
    if (!answer) return this.#send(data);
    return answer.then((isEnforced) => {
      if (!isEnforced || isEqual(data, this.form.getData())) return this.#send(data);
      return this.#sendCorrected();
    });
  }

  async #sendCorrected(): Promise<unknown> {
    await this.context.ready();
    return this.#life === "mounted" && this.form.validate() && this.#send(this.form.getData());
  }

  #send(data: Json | undefined): unknown {
    const { errors, onSubmit } = this.props;
    this.#submitted = undefined;
    const result = onSubmit?.(data);
    if (!isThenable(result)) return void (this.#submitted = { errors });
    // The form must have the errors that came back before it takes the submit as accepted.
    return Promise.resolve(result).finally(() => {
      this.#submitted = { errors, hasAnswer: true };
      return this.nextRender();
    });
  }

  #showErrors(): void {
    const { errors } = this.props;
    const text = JSON.stringify(errors ?? []);
    const submitted = this.#submitted;
    const isRepeated = !!errors?.length && !!submitted && (submitted.hasAnswer || errors !== submitted.errors);
    if (text === this.#shownErrors && !isRepeated) return;
    this.#shownErrors = text;
    this.#submitted = undefined;
    // An app that clears its errors while a person types must not cost them the summary of the form's own.
    if (errors?.length || this.form.getErrors().some(({ keyword }) => this.#shownKeywords.includes(keyword)))
      this.form.setErrors(errors ?? []);
    this.#shownKeywords = errors?.map(({ keyword = "server" }) => keyword) ?? [];
  }
}
