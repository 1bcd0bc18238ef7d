// Turns one schema of a document, and all that it reaches, into a schema that stands alone.
import { isString, toList, toObject, toText, type Json, type JsonObject } from "../../json/value.js";
import { Definitions } from "./definitions.js";
import type { ApiDocument } from "./document.js";
import { choiceKeyword, Families, nameOf, type Variant } from "./families.js";
import { ANNOTATIONS, isNullable, keeping, keptUnasked, mapSubschemas, orNull, standardise } from "./keywords.js";
import { namesSecret } from "./secrets.js";
import { at, entriesOf, objectAt, type Site } from "./site.js";

/** Keywords whose subschemas describe the same value as the schema that has them. */
const SAME_VALUE = ["allOf", "anyOf", "oneOf", "then", "else", "dependentSchemas"];

/** What a Swagger 2.0 parameter has beside the keywords of a schema. */
const PARAMETER_ONLY = ["name", "in", "required", "allowEmptyValue", "collectionFormat"];

/** What a subschema needs to know of the schemas around it that describe the same value. */
interface Context {
  /** The members that any of them marks as `readOnly`. */
  readOnly: string[];
  /** Whether a reference names a parent to inherit from, and so does not stand for that parent's heirs too. */
  isInheriting: boolean;
}

const NEW_VALUE: Context = { readOnly: [], isInheriting: false };

export class Converter {
  readonly definitions = new Definitions();
  readonly #families: Families;

  constructor(
    private readonly api: ApiDocument,
    private readonly isRequest: boolean,
  ) {
    this.#families = new Families(api);
  }

  /** A schema where it is written. */
  convert(site: Site, context = NEW_VALUE): JsonObject {
    const written = this.#withoutSilenced(site);
    const readOnly = [...context.readOnly, ...this.#readOnlyMembers(site)];
    const variants = this.#families.variantsOfChoice({ ...site, value: written });
    const rest = variants ? keeping(written, (keyword) => keyword !== choiceKeyword(site)) : written;
    const mapped = mapSubschemas({ ...site, value: rest }, (inner, keyword, key) => {
      if (typeof inner.value === "boolean") return inner.value;
      if (keyword === "properties") return this.#member(inner, key!, readOnly);
      const isInheriting = context.isInheriting && keyword === "allOf";
      return this.convert(inner, SAME_VALUE.includes(keyword) ? { readOnly, isInheriting } : NEW_VALUE);
    });
    const schema = standardise(
      keeping(mapped, (keyword) => !["$ref", "$dynamicRef", "writeOnly"].includes(keyword)),
      site.place,
      this.api.output,
    );
    if (variants) schema.oneOf = this.#branches(variants, readOnly);
    if (Array.isArray(schema.required))
      schema.required = schema.required.filter((key) => !readOnly.includes(key as string));
    if ("$dynamicRef" in written) this.api.output.warn(site.place, "$dynamicRef is not followed, so any value passes");
    const target = this.api.targetOf(site);
    if (target) schema.$ref = this.refer(target, { ...context, readOnly });
    else if (isString(written.$ref)) this.api.warnOfLost(written.$ref, site.place);
    return isNullable(written) ? orNull(schema) : schema;
  }

  /** The reference to a schema: to a choice between it and its heirs, if it has a discriminator. */
  refer(target: Site, { readOnly, isInheriting } = NEW_VALUE): string {
    const variants = this.#families.variantsOf(target);
    if (!variants || isInheriting) return this.#referToOwn(target, readOnly);
    return this.definitions.refer(`variants ${target.place}`, nameOf(target), () => {
      const written = objectAt(target);
      const branches = this.#branches(variants, []);
      const isFamily = variants.every(({ schema }) => schema === target || this.#families.extends(schema, target));
      // Heirs bring their parent's members with them. Branches that are no heirs need them added.
      const shared: JsonObject = isFamily ? {} : { $ref: this.#referToOwn(target, []) };
      const choice = isFamily && branches.length === 1 ? branches[0]! : { ...shared, oneOf: branches };
      const schema = { ...choice, ...keeping(written, (keyword) => keyword === "title" || keyword === "description") };
      return isNullable(written) ? orNull(schema) : schema;
    });
  }

  /** The object that Swagger 2.0 describes with a `formData` parameter for each member. */
  formOf(fields: Site[]): JsonObject {
    const keyOf = (field: Site) => [objectAt(field).name].find(isString) ?? nameOf(field);
    const members = fields.map((field): [string, Json] => {
      const value = keeping(objectAt(field), (keyword) => !PARAMETER_ONLY.includes(keyword));
      return [keyOf(field), this.convert({ ...field, value })];
    });
    const required = fields.filter((field) => objectAt(field).required === true).map(keyOf);
    return { type: "object", properties: toObject(members), required };
  }

  /** The reference to a schema as it is written, without its heirs. */
  #referToOwn(target: Site, readOnly: string[]): string {
    // A parent may require what only this heir makes read-only. The heir then gets a copy that does not.
    const own = this.#readOnlyMembers(target);
    const required = this.api.partsOf(target).flatMap((part) => toList(objectAt(part).required));
    const excused = [...new Set(readOnly)].filter((key) => required.includes(key) && !own.includes(key));
    const isInFamily = !!this.#families.variantsOf(target);
    const name = isInFamily ? `${nameOf(target)}.own` : nameOf(target);
    return this.definitions.refer(JSON.stringify([target.place, ...excused]), name, () => {
      if (typeof target.value === "boolean") return target.value;
      const heirs = this.#families.listsHeirs(target) ? choiceKeyword(target) : undefined;
      const value = keeping(
        objectAt(target),
        (keyword) => keyword !== heirs && !(isInFamily && /nullable$/.test(keyword)),
      );
      return this.convert({ ...target, value }, { readOnly: excused, isInheriting: isInFamily });
    });
  }

  /** Each branch fixes its tag, so that picking it fills that in and a loaded tag picks it. */
  #branches(variants: Variant[], readOnly: string[]): JsonObject[] {
    return variants.map(({ schema, isNamed, tag }) => {
      if (!isNamed) return this.convert(schema, { readOnly, isInheriting: false });
      const name = [objectAt(schema).title].find(isString) ?? nameOf(schema);
      const hasOtherTags = variants.filter((other) => other.schema === schema).length > 1;
      const title = hasOtherTags ? `${name} (${toText(tag?.value)})` : name;
      const branch = { title, $ref: this.#referToOwn(schema, readOnly) };
      if (!tag) return branch;
      // Even a tag that is marked as the server's has to be sent, or the server could not tell what it has been given.
      const fixed = { const: tag.value, "x-form": { show: true } };
      return { ...branch, type: "object", properties: toObject([[tag.key, fixed]]), required: [tag.key] };
    });
  }

  #member(site: Site, key: string, readOnly: string[]): JsonObject {
    if (this.isRequest && readOnly.includes(key)) return keptUnasked();
    const schema = this.convert(site);
    const parts = this.api.partsOf(site);
    const isSecret =
      this.api.isMarked(site, "writeOnly") &&
      !parts.some((part) => objectAt(part).type === "boolean") &&
      parts.some((part) => objectAt(part).format === "password" || namesSecret(nameOf(part)));
    return isSecret ? { ...schema, writeOnly: true } : schema;
  }

  #readOnlyMembers(schema: Site): string[] {
    return this.api
      .partsOf(schema)
      .flatMap((part) => entriesOf(at(part, "properties")))
      .filter(([, member]) => this.api.isMarked(member, "readOnly"))
      .map(([key]) => key);
  }

  /** Before 3.1, rules beside a `$ref` do not count. Authors do mean the notes that they put there, and `nullable`. */
  #withoutSilenced(site: Site): JsonObject {
    const written = objectAt(site);
    if (!this.api.refStandsAlone || !isString(written.$ref)) return written;
    const counts = (keyword: string) => /^(\$ref$|nullable$|x-)/.test(keyword) || ANNOTATIONS.includes(keyword);
    const silenced = Object.keys(written).filter((keyword) => !counts(keyword) && keyword !== "type");
    if (silenced.length)
      this.api.output.warn(
        site.place,
        `before OpenAPI 3.1, what stands beside $ref is ignored: ${silenced.join(", ")}`,
      );
    return keeping(written, counts);
  }
}
