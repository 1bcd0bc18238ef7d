// Turns one schema of a document, and all that it reaches, into a schema that stands alone.
import { isString, toList, toObject, toText, type Json, type JsonObject } from "../../json/value.js";
import { SAME_VALUE } from "../subschemas.js";
import { Definitions } from "./definitions.js";
import type { ApiDocument } from "./document.js";
import { choiceKeyword, Families, nameOf, type Variant } from "./families.js";
import { ANNOTATIONS, isNullable, keeping, keptUnasked, mapSubschemas, orNull, standardise } from "./keywords.js";
import { namesSecret } from "./secrets.js";
import { at, entriesOf, objectAt, type Site } from "./site.js";

/** What a Swagger 2.0 parameter has beside the keywords of a schema. */
const PARAMETER_ONLY = ["name", "in", "required", "allowEmptyValue", "collectionFormat"];

/** What a subschema needs to know of the schemas around it that describe the same value. */
interface Context {
  /** The members that any of them marks as `readOnly`. */
  readOnly: string[];
  /** Whether a reference names a parent to inherit from, and so does not stand for that parent's heirs too. */
  isInheriting: boolean;
  /** The key of the tag. It is sent even if it is marked `readOnly`, or the server could not tell what it was given. */
  tagKey?: string;
}

const NEW_VALUE: Context = { readOnly: [], isInheriting: false };

/** Unlike `false`, a condition that never holds still shows a value that was loaded. */
const ONLY_IF_LOADED = { show: { not: true } };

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
    const variants = this.#families.variantsOfChoice({ ...site, value: written });
    const tagKey = variants?.[0]?.tag?.key ?? context.tagKey;
    const readOnly = [...context.readOnly, ...this.#readOnlyMembers(site)].filter((key) => key !== tagKey);
    const rest = variants ? keeping(written, (keyword) => keyword !== choiceKeyword(site)) : written;
    const mapped = mapSubschemas({ ...site, value: rest }, (inner, keyword, key) => {
      if (typeof inner.value === "boolean") return inner.value;
      if (keyword === "properties" && key === tagKey) return { ...this.convert(inner), readOnly: false };
      if (keyword === "properties") return this.#member(inner, key!, readOnly);
      const isInheriting = context.isInheriting && keyword === "allOf";
      return this.convert(inner, SAME_VALUE.includes(keyword) ? { readOnly, isInheriting, tagKey } : NEW_VALUE);
    });
    const schema = standardise(
      keeping(mapped, (keyword) => !["$ref", "$dynamicRef", "writeOnly"].includes(keyword)),
      site.place,
      this.api.output,
    );
    if (variants) Object.assign(schema, this.#choice(site, variants, readOnly), this.#decider(site, schema, variants));
    if (Array.isArray(schema.required))
      schema.required = schema.required.filter((key) => !readOnly.includes(key as string));
    if ("$dynamicRef" in written) this.api.output.warn(site.place, "$dynamicRef is not followed, so any value passes");
    const target = this.api.targetOf(site);
    if (target) schema.$ref = this.refer(target, { ...context, readOnly, tagKey });
    else if (isString(written.$ref)) this.api.warnOfLost(written.$ref, site.place);
    return isNullable(written) ? orNull(schema) : schema;
  }

  /** The reference to a schema: to a choice between it and its heirs, if it has a discriminator. */
  refer(target: Site, { readOnly, isInheriting, tagKey } = NEW_VALUE): string {
    const variants = this.#families.variantsOf(target);
    if (!variants || isInheriting) return this.#referToOwn(target, readOnly, tagKey);
    return this.definitions.refer(`variants ${target.place}`, nameOf(target), () => {
      const written = objectAt(target);
      const isFamily = variants.every(({ schema }) =>
        this.api.partsOf(schema).some(({ place }) => place === target.place),
      );
      // Heirs bring their parent's members with them. Branches that are no heirs need them added.
      const shared: JsonObject = isFamily
        ? {}
        : { $ref: this.#referToOwn(target, [], variants[0]?.tag?.key), ...this.#decider(target, {}, variants) };
      const isOnly = isFamily && variants.length === 1;
      const choice = isOnly ? this.#branches(variants, [])[0]! : { ...shared, ...this.#choice(target, variants, []) };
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
  #referToOwn(target: Site, readOnly: string[], tagKey?: string): string {
    // A parent may require what only this heir makes read-only. The heir then gets a copy that does not.
    const own = this.#readOnlyMembers(target);
    const required = this.api.partsOf(target).flatMap((part) => toList(objectAt(part).required));
    const excused = [...new Set(readOnly)].filter((key) => required.includes(key) && !own.includes(key));
    const isInFamily = !!this.#families.variantsOf(target);
    const name = isInFamily ? `${nameOf(target)}.own` : nameOf(target);
    const sent = own.find((key) => key === tagKey);
    return this.definitions.refer(JSON.stringify([target.place, sent, ...excused]), name, () => {
      if (typeof target.value === "boolean") return target.value;
      const heirs = this.#families.listsHeirs(target) ? choiceKeyword(target) : undefined;
      const value = keeping(
        objectAt(target),
        (keyword) => keyword !== heirs && !(isInFamily && /nullable$/.test(keyword)),
      );
      return this.convert({ ...target, value }, { readOnly: excused, isInheriting: isInFamily, tagKey: sent });
    });
  }

  #choice(owner: Site, variants: Variant[], readOnly: string[]): JsonObject {
    // A discriminator tells apart branches that a value may fit several of. Without their tags, `oneOf` would refuse it.
    const loose = objectAt(owner).discriminator ? "anyOf" : (choiceKeyword(owner) ?? "anyOf");
    return { [variants.every(({ tag }) => tag) ? "oneOf" : loose]: this.#branches(variants, readOnly) };
  }

  /** Where the schema that has the branches also asks for their tag, that field offers the tags and is the picker. */
  #decider(owner: Site, schema: JsonObject, variants: Variant[]): JsonObject {
    const key = variants[0]?.tag?.key;
    if (key === undefined || !variants.every(({ tag }) => tag)) return {};
    if (!this.api.partsOf(owner).some((part) => at(part, "properties", key).value)) return {};
    const tags = { enum: [...new Set(variants.map(({ tag }) => tag!.value))] };
    return { allOf: [...toList<Json>(schema.allOf), { properties: toObject([[key, tags]]), required: [key] }] };
  }

  /** Each branch fixes its tag, so that picking it fills that in and a loaded tag picks it. */
  #branches(variants: Variant[], readOnly: string[]): JsonObject[] {
    return variants.map(({ schema, isNamed, tag }) => {
      if (!isNamed) return this.convert(schema, { readOnly, isInheriting: false });
      const name = [objectAt(schema).title].find(isString) ?? nameOf(schema);
      const hasOtherTags = variants.filter((other) => other.schema === schema).length > 1;
      const title = hasOtherTags ? `${name} (${toText(tag?.value)})` : name;
      const branch = {
        title,
        $ref: this.#referToOwn(
          schema,
          readOnly.filter((key) => key !== tag?.key),
          tag?.key,
        ),
      };
      if (!tag) return branch;
      const fixed = { const: tag.value };
      return { ...branch, type: "object", properties: toObject([[tag.key, fixed]]), required: [tag.key] };
    });
  }

  #member(site: Site, key: string, readOnly: string[]): JsonObject {
    if (this.isRequest && readOnly.includes(key)) return keptUnasked();
    const schema = this.convert(site);
    if (readOnly.includes(key)) return { "x-form": ONLY_IF_LOADED, ...schema };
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
