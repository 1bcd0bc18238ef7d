// The element: its properties and attributes, and when the form inside it is drawn and taken down.
import { hostAround, languageAround } from "../../dom/surroundings.js";
import { FormloomError, load, parseJson } from "../../entries/index.js";
import type { Form, FormOptions, Json } from "../../library/types.js";
import { Echoes, isSameData, Setting } from "../binding/changes.js";
import { withSuppliedSecrets } from "./secrets.js";
import { watchAttempts } from "./submitting.js";
import type { FormloomElement } from "./types.js";
import { tellBrowser } from "./validity.js";

/** The `create` of an entry, which decides what extensions a form has. */
export type CreateForm = (schema: unknown, options?: FormOptions) => Form;

const PROPERTIES = ["options", "schema", "data", "src", "name", "disabled"] as const;

/** The class is made on demand, since a server has no `HTMLElement` to extend. */
export const elementClass = (create: CreateForm): CustomElementConstructor =>
  class extends HTMLElement implements FormloomElement {
    static formAssociated = true;
    static observedAttributes = ["schema", "data", "src"];

    readonly #internals = this.attachInternals();
    /** Holds the form in the light DOM, where the page's styles reach it, and disables all its controls at once. */
    readonly #frame = document.createElement("fieldset");
    readonly #schema = new Setting<unknown>();
    readonly #options = new Setting<FormOptions>();
    readonly #echoes = new Echoes();
    /** The data that was assigned, which a reset returns to. */
    #assigned: unknown;
    /** The data as last assigned or edited, which a redrawn form starts with. */
    #latest: unknown;
    /** Data that was assigned in this turn, and so is meant for any schema that is assigned with it. */
    #arrived?: { data: unknown };
    #drawn?: { form: Form; host: HTMLFormElement | null; listeners: AbortController };
    #isStale = false;
    #hasEverDrawn = false;
    /** The fetch of `src` that is still wanted. */
    #loading?: Promise<unknown>;

    constructor() {
      super();
      this.#frame.setAttribute("role", "none");
      Object.assign(this.#frame.style, { border: 0, margin: 0, padding: 0, minInlineSize: 0 });
      this.addEventListener("focusout", () => this.#echoes.forget());
    }

    get schema(): unknown {
      return this.#schema.value;
    }
    set schema(schema: unknown) {
      this.#loading = undefined;
      if (this.#schema.assign(schema)) this.#redrawSoon();
    }

    get options(): FormOptions | undefined {
      return this.#options.value;
    }
    set options(options: FormOptions | undefined) {
      if (this.#options.assign(options)) this.#redrawSoon();
    }

    get data(): Json | undefined {
      const form = this.formloom;
      return form ? form.getData() : (this.#latest as Json | undefined);
    }
    set data(data: unknown) {
      if (this.#echoes.take(data)) return;
      this.#arrived = { data };
      queueMicrotask(() => this.#isStale || (this.#arrived = undefined));
      if (this.#drawn && isSameData(data, this.#drawn.form.getData())) return;
      this.#show(data);
      this.#assigned = data;
    }

    get src(): string {
      return this.getAttribute("src") ?? "";
    }
    set src(src: string) {
      this.setAttribute("src", src ?? "");
    }

    get name(): string {
      return this.getAttribute("name") ?? "";
    }
    set name(name: string) {
      this.setAttribute("name", name ?? "");
    }

    get disabled(): boolean {
      return this.hasAttribute("disabled");
    }
    set disabled(isDisabled: boolean) {
      this.toggleAttribute("disabled", !!isDisabled);
    }

    get formloom(): Form | undefined {
      if (this.#isStale) this.#update();
      return this.#drawn?.form;
    }
    get form(): HTMLFormElement | null {
      return this.#internals.form;
    }
    get validity(): ValidityState {
      return this.#internals.validity;
    }
    get validationMessage(): string {
      return this.#internals.validationMessage;
    }
    get willValidate(): boolean {
      return this.#internals.willValidate;
    }

    checkValidity(): boolean {
      this.#update();
      return this.#internals.checkValidity();
    }

    reportValidity(): boolean {
      return this.checkValidity() || !!this.formloom?.validate();
    }

    connectedCallback(): void {
      // A property that was set before the upgrade hides the accessor.
      for (const key of PROPERTIES.filter((name) => Object.hasOwn(this, name))) {
        const value = this[key];
        Reflect.deleteProperty(this, key);
        Reflect.set(this, key, value);
      }
      this.#update();
    }

    disconnectedCallback(): void {
      // A move connects it again at once, and then nothing needs to be taken down.
      queueMicrotask(() => this.#update());
    }

    attributeChangedCallback(name: "schema" | "data" | "src", old: string | null, text: string | null): void {
      if (text === old) return;
      if (name === "src") return this.#fetch(text);
      try {
        const value = text ? parseJson(text, `the ${name} attribute`) : undefined;
        // A property that was set before the upgrade is newer than the markup.
        if (!Object.hasOwn(this, name)) this[name] = value;
      } catch (error) {
        this.#fail(error);
      }
    }

    formAssociatedCallback(): void {
      // The form that it names may come later in the page, or be swapped for another.
      queueMicrotask(() => this.#drawn && this.#update());
    }

    formDisabledCallback(isDisabled: boolean): void {
      this.#frame.disabled = isDisabled;
      // The browser may call this in the middle of an upgrade or a move.
      if (this.#drawn) this.#update();
    }

    formResetCallback(): void {
      const before = this.#latest;
      this.#echoes.forget();
      this.#show(this.#assigned);
      if (!isSameData(before, this.data)) this.#emit("change", { data: this.data, path: "" });
    }

    formStateRestoreCallback(state: unknown): void {
      if (typeof state !== "string" || !state) return;
      const restored: Json = JSON.parse(state);
      const root = this.formloom?.field("");
      this.#show(root ? withSuppliedSecrets(root, this.data, restored) : restored);
      this.#emit("change", { data: this.data, path: "" });
    }

    #emit(type: string, detail: object): boolean {
      const init = { detail, bubbles: true, composed: true, cancelable: type === "error" };
      return this.dispatchEvent(new CustomEvent(`formloom-${type}`, init));
    }

    #fail(error: unknown): void {
      queueMicrotask(() => this.#emit("error", { error }) && reportError(error));
    }

    #fetch(src: string | null): void {
      this.#loading = undefined;
      if (!src) return;
      // Waits, so that options which are set in the same turn are used.
      const loading = (this.#loading = Promise.resolve().then(() => load(src, this.options)));
      loading.then(
        (schema) => this.#loading === loading && (this.schema = schema),
        (error) => this.#loading === loading && this.#fail(error),
      );
    }

    #show(data: unknown): void {
      if (this.#drawn) this.#drawn.form.setData(data);
      else this.#latest = data;
    }

    /** Waits, so that a schema and the options that it needs can be set in any order. */
    #redrawSoon(): void {
      this.#isStale = true;
      queueMicrotask(() => this.#isStale && this.#update());
    }

    /** Brings the form up to date with the properties and with where the element is. */
    #update(): void {
      const isStale = this.#isStale;
      this.#isStale = false;
      if (!this.isConnected || this.schema == null) this.#takeDown();
      else if (!this.#drawn) this.#draw(hostAround(this));
      else if (isStale) this.#changeSchema(this.#drawn.form);
      const form = this.#drawn?.form;
      if (form) {
        // A form that is disabled must not stand in the way of its host's submit.
        const isInTheWay = this.#frame.disabled && (form.getErrors()[0] ?? form.getSteps()[0]);
        const host = isInTheWay ? null : hostAround(this);
        if (host !== this.#drawn!.host) this.#draw(host);
      }
      this.#publish();
    }

    #takeDown(): void {
      this.#drawn?.listeners.abort();
      this.#drawn?.form.destroy();
      this.#drawn = undefined;
    }

    /** The element sends the data itself, so the form must not send it as well. */
    get #formOptions(): FormOptions {
      return { ...this.options, name: undefined };
    }

    /** If the schema is broken, the last good form stays. */
    #changeSchema(form: Form): void {
      const arrived = this.#arrived;
      this.#arrived = undefined;
      try {
        form.setSchema(this.schema, this.#formOptions);
        if (arrived && !isSameData(arrived.data, form.getData())) form.setData(arrived.data);
      } catch (error) {
        this.#fail(error);
      }
    }

    /** Starts a new form, which is needed at first and for another host. */
    #draw(host: HTMLFormElement | null): void {
      const container = document.createElement("div");
      let form: Form;
      try {
        form = create(this.schema, this.#formOptions);
        if (this.#frame.parentNode !== this) this.replaceChildren(this.#frame);
        // A form takes its host and its language from where it is rendered.
        if (host || !hostAround(this)) this.#frame.append(container);
        if (!host) container.lang = languageAround(this);
        // Only the first drawing may take focus for `autofocus`.
        container.inert = this.#hasEverDrawn;
        form.render(container, this.#latest);
      } catch (error) {
        container.remove();
        return this.#fail(error);
      }
      this.#takeDown();
      container.inert = false;
      this.#hasEverDrawn = true;
      // Moving the container would cost it focus.
      for (const old of [...this.#frame.children]) if (old !== container) old.remove();
      if (!container.parentNode) this.#frame.append(container);
      this.#drawn = { form, host, listeners: new AbortController() };
      this.#listen(form);
      if (host) watchAttempts(host, this, () => this.#standAside(), this.#drawn.listeners.signal);
    }

    #listen(form: Form): void {
      // No event follows these methods, which the page may call on the form as well.
      const { setData, setState, setSchema } = form;
      const follow = (data: unknown) => {
        if (form !== this.#drawn?.form) return;
        this.#latest = data;
        if (data !== this.#arrived?.data) this.#arrived = undefined;
        if (!this.#isStale) this.#update();
      };
      form.setData = (data) => {
        setData(data);
        follow(data);
      };
      form.setState = (state) => {
        setState(state);
        follow(form.getData());
      };
      form.setSchema = (schema, options) => {
        setSchema(schema, options);
        follow(form.isDirty() ? form.getData() : this.#latest);
      };
      form.on("step", (step) => this.#emit("step", { step }));
      form.on("change", (data, path) => {
        this.#arrived = undefined;
        this.#latest = form.getData();
        if (this.matches(":focus-within")) this.#echoes.expect(this.#latest);
        this.#publish();
        this.#emit("change", { data, path });
      });
      form.on("submit", (data) => this.#frame.disabled || this.#emit("submit", { data }));
      try {
        form.on("action", (name, data) => this.#emit("action", { name, data }));
      } catch (error) {
        // Only a form with layouts has this event.
        if (!(error instanceof FormloomError)) throw error;
      }
    }

    /** Lets one submit event through, which the form then stops itself if the data is not valid. */
    #standAside(): void {
      this.#internals.setValidity({});
      setTimeout(() => this.#publish());
    }

    #publish(mayWait = true): void {
      const form = this.#drawn?.form;
      if (tellBrowser(this, this.#internals, form) && mayWait) void form!.settled().then(() => this.#publish(false));
    }
  };
