// What one import works with.
import { FormloomError } from "../../json/error.js";
import { isObject, isString, type JsonObject } from "../../json/value.js";
import { Budget, expectBounded } from "../bounds.js";
import { HostWidgets, type WidgetHost } from "../host-widgets.js";
import { LooseSchema } from "../loose.js";
import { Output } from "../output.js";
import { markdownIn, Translator, type TranslationHost } from "./texts.js";

/** The props of the original's component that bear on the form, and the host's own widgets. */
export interface JsonFormsHost extends WidgetHost, TranslationHost {
  /** Fallbacks for the options of every Control. */
  config?: Record<string, unknown>;
  /** UI schemas for rows and nested objects. The one whose tester gives the highest rank above -1 is used. */
  uischemas?: readonly { tester(schema: JsonObject, scope: string, path: string): number; uischema: unknown }[];
  readonly?: boolean;
  /** Further schemas that references point to, by URI. */
  schemas?: Record<string, unknown>;
}

/** An element of a UI schema, and the pointer to it. */
export interface Located {
  element: JsonObject;
  place: string;
}

/** One place in the data. */
export interface Site {
  /** Its subschemas, which are free to be changed. */
  schemas: JsonObject[];
  /** The keys from the root, without the indexes of rows. */
  keys: string[];
  /** Where the subschemas around it were written, which a recursive form leads back to. */
  passed: string[];
}

const HOST_KEYS = ["widgets", "config", "uischemas", "readonly", "i18n", "translations", "schemas"];
const MOST_FIELDS = 50_000;

export class Job {
  readonly output = new Output();
  readonly fields = new Budget(MOST_FIELDS, "fields");
  /** The subschemas that a Control has seen to. */
  readonly controlled = new WeakSet<JsonObject>();
  readonly widgets: HostWidgets;
  readonly texts: Translator;
  readonly document: LooseSchema;
  readonly config: JsonObject;
  readonly registered: NonNullable<JsonFormsHost["uischemas"]>;

  constructor(schema: unknown, host: JsonFormsHost) {
    this.widgets = new HostWidgets(host, this.output);
    const { config, uischemas, translations } = host;
    expectBounded({ config, uischemas, translations }, "host");
    this.texts = new Translator(host, this.output);
    this.config = (config ?? {}) as JsonObject;
    this.registered = uischemas ?? [];
    if (!isObject(host.schemas ?? {})) throw new FormloomError("must be an object of schemas by URI", "host.schemas");
    if (!isObject(this.config)) throw new FormloomError("must be an object", "host.config");
    if (!Array.isArray(this.registered) || this.registered.some((entry) => typeof entry?.tester !== "function"))
      throw new FormloomError("must be a list of { tester, uischema }", "host.uischemas");
    for (const key of Object.keys(host))
      if (!HOST_KEYS.includes(key))
        this.warn(`host.${key}`, `It is not used. The known ones: ${HOST_KEYS.join(", ")}.`);
    this.document = new LooseSchema(schema, this.output, {
      schemas: host.schemas,
      prepare: (part, place) => {
        if (isString(part.description)) part.description = markdownIn(part.description);
        if (part.$ref && part.additionalProperties === false && !part.properties) {
          delete part.additionalProperties;
          this.warn(`${place}/additionalProperties`, "Beside a $ref it would forbid every member, so it is left out.");
        }
      },
    });
  }

  warn(place: string, message: string): void {
    this.output.warn(place, message);
  }
}

/** An element's own options. */
export const optionsOf = ({ options }: JsonObject): JsonObject => (isObject(options) ? options : {});
