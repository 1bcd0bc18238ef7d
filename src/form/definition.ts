import type { Limits } from "../json/copy.js";
import { guard } from "../reactive/events.js";
import { Compiler } from "../schema/compile.js";
import { createWording, type Messages, type Wording } from "../text/wording.js";
import { Checker } from "./conditions/checker.js";
import type { LayoutNodeTraits, Setting, StartFeature, Tables, WidgetTraits } from "./extension.js";
import { checkOptions, type ModelOptions, type Warning } from "./options.js";
import { Application } from "./rules/application.js";
import { Binding } from "./rules/rules.js";
import { parseUi } from "./rules/varying-settings.js";
import { standardSettings } from "./settings.js";
import { warnOfRejectedDefaults, warnOfStrayPointers } from "./warnings.js";

type WithMember<Key extends keyof Setting> = [name: string, setting: Setting & Required<Pick<Setting, Key>>][];

/** Joins tables into one that has no inherited names. */
export const merge = <Entry>(tables: (Record<string, Entry> | undefined)[]): Record<string, Entry> =>
  Object.assign(Object.create(null), ...tables);

const logWarning = ({ place, message }: Warning): void => console.warn(`Formloom: ${place}: ${message}`);

/** All that a form is before it has data: its schema, compiled and checked, and the tables of its extensions. */
export class Definition {
  readonly compiler: Compiler;
  readonly limits: Limits;
  readonly rootBinding: Binding;
  readonly widgets: Record<string, WidgetTraits>;
  readonly layoutNodes: Record<string, LayoutNodeTraits>;
  readonly settings: Record<string, Setting>;
  readonly features: StartFeature[];
  readonly ui: ReturnType<typeof parseUi>;
  /** The names of the settings that the schema, its layouts or the `ui` option use anywhere. */
  readonly usedSettings = new Set<string>();
  readonly #settingsWith = new Map<keyof Setting, unknown>();
  readonly #warned = new Set<string>();

  constructor(
    schema: unknown,
    readonly options: ModelOptions,
    private readonly extensions: readonly Tables[],
  ) {
    checkOptions(options);
    this.widgets = merge(extensions.map(({ widgets }) => widgets));
    this.layoutNodes = merge(extensions.map(({ layoutNodes }) => layoutNodes));
    this.settings = merge([standardSettings, ...extensions.map(({ settings }) => settings)]);
    this.features = Object.values(merge(extensions.map(({ features }) => features)));
    this.compiler = this.compile(schema);
    this.limits = this.compiler.limits;
    this.rootBinding = new Binding([new Application(this.compiler.root, this.limits)]);
    new Checker(this, this.compiler).checkAll(options.ui);
    this.ui = parseUi(options.ui);
    warnOfStrayPointers(this);
    warnOfRejectedDefaults(this);
  }

  /** Tells the author of a likely mistake, once. */
  warn(place: string, message: string): void {
    const key = `${place}\n${message}`;
    if (this.#warned.has(key)) return;
    this.#warned.add(key);
    guard(() => (this.options.onWarning ?? logWarning)({ place, message }));
  }

  /** Compiles a schema as this form reads them. */
  compile(schema: unknown): Compiler {
    const { options, extensions } = this;
    const formats = merge([...extensions.map(({ formats }) => formats), options.formats]);
    return new Compiler(schema, { assertFormats: true, ...options, formats });
  }

  /** The settings that have a given member, by name. */
  settingsWith<Key extends keyof Setting>(member: Key): WithMember<Key> {
    if (!this.#settingsWith.has(member)) {
      const found = Object.entries(this.settings).filter(([, setting]) => setting[member]);
      this.#settingsWith.set(member, found);
    }
    return this.#settingsWith.get(member) as WithMember<Key>;
  }

  wordingFor(locale: string): Wording {
    const latestFirst = [...this.extensions].reverse();
    const inLanguage = (language: string) => latestFirst.map(({ messages }) => messages?.[language]);
    const drawers = [...Object.values(this.widgets), ...Object.values(this.layoutNodes)];
    const ownTexts: Messages = Object.assign({}, ...drawers.map(({ texts }) => texts));
    return createWording(locale, (language) => [
      this.options.messages,
      ...inLanguage(language),
      ...inLanguage("en"),
      ownTexts,
    ]);
  }
}
