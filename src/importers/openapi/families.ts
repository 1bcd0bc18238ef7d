// Inheritance and discriminators: which schemas a value may be, and the tag that names each.
import { splitPointer } from "../../json/pointer.js";
import { ensure, isString, toList, type Json } from "../../json/value.js";
import type { ApiDocument } from "./document.js";
import { at, childrenOf, entriesOf, objectAt, type Site } from "./site.js";

interface Discriminator {
  key: string;
  /** Tags, and the schemas that they name. */
  mapping: [tag: string, target: Site][];
}

/** One schema that a value may be. */
export interface Variant {
  schema: Site;
  /** False for a branch that is written in place, rather than referred to. */
  isNamed: boolean;
  tag?: { key: string; value: Json };
}

export const nameOf = ({ place }: Site): string => splitPointer(place.slice(1)).at(-1) ?? "document";

/** The keyword under which a schema lists alternatives. */
export const choiceKeyword = (schema: Site): string | undefined =>
  ["oneOf", "anyOf"].find((keyword) => Array.isArray(objectAt(schema)[keyword]));

function branchesOf(schema: Site): Site[] {
  const keyword = choiceKeyword(schema);
  return keyword ? childrenOf(at(schema, keyword)) : [];
}

const distinct = (sites: Site[]): Site[] => [...new Map(sites.map((site) => [site.place, site])).values()];

export class Families {
  /** The named schemas that extend a schema, by its place. */
  #heirs: Map<string, Site[]> | undefined;

  constructor(private readonly api: ApiDocument) {}

  extends(heir: Site, parent: Site): boolean {
    return heir.place !== parent.place && this.api.partsOf(heir).some(({ place }) => place === parent.place);
  }

  /** Whether its branches extend it. What they inherit is then the schema without them. */
  listsHeirs(parent: Site): boolean {
    return branchesOf(parent).some((branch) => this.extends(branch, parent));
  }

  /** Whether it is a choice between other schemas. Extending such a one makes no new member of it. */
  isUnion(schema: Site): boolean {
    return !!choiceKeyword(schema) && !this.listsHeirs(schema);
  }

  /** What a reference to a schema stands for, if inheritance makes that more than the schema as it is written. */
  variantsOf(schema: Site): Variant[] | undefined {
    if (this.listsHeirs(schema)) return this.variantsOfChoice(schema) ?? this.#untagged(branchesOf(schema));
    // A schema that only refers to another is a second name for it, and no heir.
    const discriminator = this.#isAlias(schema) ? undefined : this.#inherited(schema);
    if (!discriminator) return;
    const members = this.#family(schema, discriminator);
    const variants = this.#withoutRefinements(members.flatMap((member) => this.#tagged(member, discriminator)));
    const isAlone = variants.length === 1 && !discriminator.mapping.length && !!objectAt(schema).discriminator;
    return variants.length && !isAlone ? variants : undefined;
  }

  /** The branches of a `oneOf` or `anyOf`, if its own discriminator or one that they all inherit tells them apart. */
  variantsOfChoice(choice: Site): Variant[] | undefined {
    const branches = branchesOf(choice);
    const targets = branches.flatMap((branch) => this.api.targetOf(branch) ?? []);
    const written = branches.filter((branch) => !this.api.targetOf(branch));
    const own = this.#read(choice);
    const inherited = targets.map((target) => this.#inherited(target));
    const isShared = targets.length > 1 && inherited.every((one) => one && one.key === inherited[0]!.key);
    const key = own?.key ?? (isShared ? inherited[0]!.key : undefined);
    if (key === undefined || !targets.length) return;
    const mappings = [own, ...inherited].filter((one) => one?.key === key).map((one) => one!.mapping);
    const discriminator = { key, mapping: mappings.find((mapping) => mapping.length) ?? [] };
    const heirs = targets.flatMap((target, index) => (inherited[index] ? this.#family(target, discriminator) : []));
    const members = distinct([...targets, ...heirs, ...(own?.mapping ?? []).map(([, target]) => target)]);
    const variants = members
      .filter(({ place }) => place !== choice.place || this.listsHeirs(choice))
      .flatMap((member) => {
        const tagged = this.#tagged(member, discriminator);
        return tagged.length || !targets.includes(member) ? tagged : [{ schema: member, isNamed: true }];
      });
    return [...this.#withoutRefinements(variants), ...this.#untagged(written)];
  }

  /** An heir that has its parent's tag, as `NewCat` may have that of `Cat`, is no further kind of value. */
  #withoutRefinements(variants: Variant[]): Variant[] {
    const refines = (heir: Variant, parent: Variant) =>
      !!heir.tag && heir.tag.value === parent.tag?.value && this.extends(heir.schema, parent.schema);
    return variants.filter((variant) => !variants.some((other) => refines(variant, other)));
  }

  #untagged(branches: Site[]): Variant[] {
    return branches.map((branch) => {
      const target = this.api.targetOf(branch);
      return { schema: target ?? branch, isNamed: !!target };
    });
  }

  #isAlias(schema: Site): boolean {
    return "$ref" in objectAt(schema) && !("properties" in objectAt(schema));
  }

  /** The discriminator that a schema itself has. In Swagger 2.0 that is only a key. */
  #read(schema: Site): Discriminator | undefined {
    const written = at(schema, "discriminator");
    const key = isString(written.value) ? written.value : objectAt(written).propertyName;
    if (!isString(key)) return;
    const mapping = entriesOf(at(written, "mapping")).flatMap(([tag, { value, place }]): Discriminator["mapping"] => {
      if (!isString(value)) return [];
      const target = this.api.schemas.get(value) ?? this.api.find(value, place);
      if (!target) this.api.warnOfLost(value, place);
      return target ? [[tag, target]] : [];
    });
    return { key, mapping };
  }

  /** The nearest discriminator of a schema or of its ancestors. */
  #inherited(schema: Site): Discriminator | undefined {
    const owner = this.api.partsOf(schema).find((part) => objectAt(part).discriminator);
    return owner && !this.isUnion(owner) ? this.#read(owner) : undefined;
  }

  /** A schema's heirs and then itself, unless a mapping passes over it as an abstract parent. */
  #family(parent: Site, { mapping }: Discriminator): Site[] {
    const mapped = mapping.map(([, target]) => target);
    const heirs = (this.#heirs ??= this.#findHeirs()).get(parent.place) ?? [];
    const ownsMapping = !!objectAt(parent).discriminator;
    const members = distinct([...(ownsMapping ? mapped : []), ...heirs, parent]);
    const isAbstract = (member: Site) =>
      mapped.length > 0 &&
      !mapped.some(({ place }) => place === member.place) &&
      (this.#heirs!.has(member.place) || !!objectAt(member).discriminator);
    return members.filter((member) => !isAbstract(member));
  }

  #findHeirs(): Map<string, Site[]> {
    const heirs = new Map<string, Site[]>();
    for (const schema of this.api.schemas.values())
      for (const { place } of this.#isAlias(schema) ? [] : this.api.partsOf(schema).slice(1))
        ensure(heirs, place, () => []).push(schema);
    return heirs;
  }

  /** A variant for each tag of a schema: those mapped to it or to its nearest ancestor, or else its name if it allows that. */
  #tagged(schema: Site, { key, mapping }: Discriminator): Variant[] {
    const variant = (value: Json): Variant => ({ schema, isNamed: true, tag: { key, value } });
    const tagsOf = ({ place }: Site) => mapping.filter(([, target]) => target.place === place).map(([tag]) => tag);
    const lineage = this.api.partsOf(schema).filter((part) => !objectAt(part).discriminator);
    const mapped = [schema, ...lineage].map(tagsOf).find((tags) => tags.length) ?? [];
    const allowed = this.#allowedTags(schema, key);
    // A mapping's keys are text even where the tags are numbers.
    const asAllowed = (tag: string) => allowed?.find((value) => JSON.stringify(value) === tag) ?? tag;
    if (mapped.length) return mapped.map(asAllowed).map(variant);
    // The members of a union inside a union have tags of their own.
    if (this.isUnion(schema) && !this.#inherited(schema)) return [];
    const written = objectAt(schema);
    const name =
      [written["x-discriminator-value"], written["x-ms-discriminator-value"]].find(isString) ?? nameOf(schema);
    if (!allowed || allowed.includes(name)) return [variant(name)];
    const alike = allowed.filter((value) => isString(value) && value.toLowerCase() === name.toLowerCase());
    if (alike.length || allowed.length === 1) return (alike.length ? alike : allowed).map(variant);
    return written.discriminator ? [] : [{ schema, isNamed: true }];
  }

  /** The tags that every `const` and `enum` in a schema allows, if it has any. */
  #allowedTags(schema: Site, key: string): readonly Json[] | undefined {
    const listed = this.api
      .partsOf(schema)
      .flatMap((part) => this.api.partsOf(at(part, "properties", key)))
      .map((tag) => objectAt(tag).const ?? objectAt(tag).enum ?? undefined)
      .filter((values) => values !== undefined)
      .map((values) => toList<Json>(values));
    return listed[0]?.filter((value) => listed.every((values) => values.includes(value)));
  }
}
