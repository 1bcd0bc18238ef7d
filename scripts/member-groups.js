// Which declarations of members must share a name, and which of those names can be seen from outside.
// Types are structural, so this is worked out by following values from one type into another.
import ts from "typescript";

const { TypeFlags, SymbolFlags, SignatureKind } = ts;

/** The group of the members that keep their names. */
const KEPT = Symbol("kept");

/** Members that the language calls by name, on any object. */
const HOOKS = /^(then|toJSON|toString|toLocaleString|valueOf)$/;

/** The members that tell what a built-in collection holds. Its other members never stop making new types. */
const CONTENTS = /^(__@(asyncI|i)terator@\d+|next|value|get)$/;

const isOwn = (node) => !node.getSourceFile().isDeclarationFile && !(node.flags & ts.NodeFlags.Ambient);
const isInstance = (type) => !!(type.symbol?.flags & SymbolFlags.Class);
const isLiteral = (type) => !!(type.symbol?.flags & SymbolFlags.ObjectLiteral);
const isUnknown = (type) => type?.flags & (TypeFlags.Unknown | TypeFlags.Any);
const isPrivate = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private;
const isMember = (node) =>
  ts.isClassElement(node) || ts.isTypeElement(node) || ts.isObjectLiteralElement(node) || ts.isParameter(node);

/** Whether a signature is that of a built-in's callback whose result is only tested, as in `filter`. */
export const isOnlyTested = (signature) =>
  !!signature?.declaration && !isOwn(signature.declaration) && signature.declaration.parent.name?.text === "predicate";

function addTo(map, key, value) {
  const set = map.get(key) ?? map.set(key, new Set()).get(key);
  return !set.has(value) && !!set.add(value);
}

/** Collects what is known about members. Call `bind` first and `settle` last, then ask `isInternal`. */
export class MemberGroups {
  #leaders = new Map();
  #bindings = new Map();
  #sources = new Map();
  /** Members that a flow hid from the types, by name. */
  #hidden = new Map();
  /** Members that a flow claimed although its source did not show them. */
  #claimed = [];
  #exposed = [];

  constructor(checker) {
    this.checker = checker;
  }

  /** Notes that a type parameter stands for `type` somewhere. */
  bind(parameter, type) {
    const isAnyInstance = isUnknown(type) && parameter.symbol?.parent?.flags & SymbolFlags.Class;
    if (parameter.symbol?.declarations?.every(isOwn) && !isAnyInstance) addTo(this.#bindings, parameter, type);
  }

  /** The object types, `any` and `unknown` that a value of `type` may have. */
  parts(type, seen = new Set()) {
    if (!type || seen.has(type)) return [];
    seen.add(type);
    if (type.isUnion()) return type.types.flatMap((part) => this.parts(part, seen));
    if (type.flags & TypeFlags.Instantiable) {
      const inner = this.#bindings.get(type) ?? [this.checker.getBaseConstraintOfType(type)];
      return [...inner].flatMap((part) => this.parts(part, seen));
    }
    if (type.isIntersection() && type.types.some(({ flags }) => flags & TypeFlags.Instantiable))
      return type.types.flatMap((part) => this.parts(part, seen)).filter((part) => !this.#saysNothing(part));
    const { Object, Intersection, NonPrimitive, Any, Unknown } = TypeFlags;
    return type.flags & (Object | Intersection | NonPrimitive | Any | Unknown) ? [type] : [];
  }

  /** Makes members share a name, and returns their group. Something missing or foreign makes them keep it. */
  join(...symbols) {
    const nodes = symbols.flatMap((symbol) => {
      const canChange = (node) => isOwn(node) && isMember(node) && node.name && ts.isIdentifier(node.name);
      if (!symbol?.declarations?.length || HOOKS.test(symbol.name)) return [...(symbol?.declarations ?? []), KEPT];
      return symbol.declarations.flatMap((node) =>
        canChange(node) && node.name.text === symbol.name ? node : [node, KEPT],
      );
    });
    const leaders = nodes.map((node) => this.#leaderOf(node));
    const first = leaders.includes(KEPT) ? KEPT : leaders[0];
    for (const leader of leaders) if (leader !== first) this.#leaders.set(leader, first);
    return first;
  }

  /** Keeps the names of a type's own members: those in `names`, or else all. */
  keep(type, names) {
    for (const part of this.parts(type))
      for (const member of part.getProperties()) if (names?.includes(member.name) ?? true) this.join(member, undefined);
  }

  /** Keeps every name that can be reached from `type`. With `dataOnly`, it stops at instances of classes. */
  expose(type, dataOnly = false) {
    this.#exposed.push([type, dataOnly]);
  }

  /** Notes that a value of type `source` is used as a `target`. */
  flow(source, target) {
    if (source === target) return;
    const targets = this.parts(target);
    for (const from of this.parts(source)) {
      if (targets.includes(from)) continue;
      for (const to of this.#destinations(from, targets))
        if (addTo(this.#sources, to, from)) this.#flowObject(from, to);
    }
  }

  /** Notes that a function with the signature `from` is called by the signature `to`. */
  flowSignature(from, to) {
    const count = Math.max(from.parameters.length, to.parameters.length);
    for (let index = 0; index < count; index++) {
      const [given, taken] = [to, from].map((signature) => this.#parameterType(signature, index));
      this.flow(given, taken);
    }
    if (!isOnlyTested(to)) this.flow(from.getReturnType(), to.getReturnType());
  }

  /** Draws the conclusions that need every flow to be known. */
  settle() {
    const seen = new Map();
    for (const [type, dataOnly] of this.#exposed)
      for (const part of this.parts(type))
        if (!(dataOnly && isInstance(part)) && addTo(seen, part, dataOnly)) this.#exposeObject(part, dataOnly);
    for (const [from, member] of this.#claimed) {
      if (seen.has(from) || from.symbol?.declarations?.some((node) => !isOwn(node))) this.join(member, undefined);
      this.join(member, ...(this.#hidden.get(member.name) ?? []));
    }
  }

  /** Whether a group that `join` returned can be renamed. */
  isInternal(group) {
    return !!group && this.#leaderOf(group) !== KEPT;
  }

  /** The parts of a union that a value may become. In a cast none may fit, but an instance never turns into JSON. */
  #destinations(from, targets) {
    const { checker } = this;
    const candidates = this.#isBuiltIn(from) ? targets.filter((to) => !isInstance(to)) : targets;
    if (candidates.length < 2) return candidates;
    const fitting = candidates.filter((to) => checker.isTypeAssignableTo(from, to));
    if (fitting.length) return fitting;
    return candidates.filter((to) => !isInstance(from) || !(this.#isBuiltIn(to) || to.getStringIndexType()));
  }

  #leaderOf(node) {
    while (this.#leaders.has(node)) node = this.#leaders.get(node);
    return node;
  }

  #typeOf(symbol) {
    return this.checker.getTypeOfSymbol(symbol);
  }

  #parameterType(signature, index) {
    const isGiven = index < signature.parameters.length || signature.declaration?.parameters.at(-1)?.dotDotDotToken;
    return isGiven ? signature.getTypeParameterAtPosition(index) : undefined;
  }

  #isBuiltIn(type) {
    const isForeign = type.symbol?.flags & SymbolFlags.Interface && !type.symbol.declarations.some(isOwn);
    return isForeign || this.checker.isTupleType(type);
  }

  #typeArguments(type) {
    const count = type.objectFlags & ts.ObjectFlags.Reference && type.target.typeParameters?.length;
    return count ? this.checker.getTypeArguments(type).slice(0, count) : [];
  }

  #signatures(type) {
    return [SignatureKind.Call, SignatureKind.Construct].flatMap((kind) =>
      this.checker.getSignaturesOfType(type, kind),
    );
  }

  /** True for `any`, `unknown`, `object` and `{}`. */
  #saysNothing(type) {
    const { length } = [...type.getProperties(), ...this.#signatures(type), ...this.checker.getIndexInfosOfType(type)];
    return !length;
  }

  #flowObject(from, to) {
    const { checker } = this;
    if (this.#saysNothing(from) && !isLiteral(from)) this.expose(to, true);
    if (this.#saysNothing(to)) this.expose(from, true);
    if (this.#isBuiltIn(from) && this.#isBuiltIn(to)) return this.#flowBuiltIn(from, to);
    const indexes = checker.getIndexInfosOfType(to).filter(({ keyType }) => !(keyType.flags & TypeFlags.Number));
    // `Box<unknown>` stands for any box, as `unknown` stands for any instance.
    const isAnyOfClass = isInstance(from) && isInstance(to) && this.#typeArguments(to).some(isUnknown);
    for (const member of from.getProperties()) {
      const match = checker.getPropertyOfType(to, member.name);
      if (match || indexes.length) this.join(member, match);
      else addTo(this.#hidden, member.name, member);
      if (isAnyOfClass || (this.#isBuiltIn(from) && !match?.declarations?.some(isOwn))) continue;
      for (const type of match ? [this.#typeOf(match)] : indexes.map((index) => index.type))
        this.flow(this.#typeOf(member), type);
    }
    for (const member of to.getProperties()) {
      if (checker.getPropertyOfType(from, member.name) || this.#isBuiltIn(to)) continue;
      if (from.getStringIndexType()) {
        this.join(member, undefined);
        this.flow(from.getStringIndexType(), this.#typeOf(member));
      } else if (!isLiteral(from) && !isInstance(to)) this.#claimed.push([from, member]);
    }
    for (const given of checker.getIndexInfosOfType(from))
      for (const taken of checker.getIndexInfosOfType(to)) this.flow(given.type, taken.type);
    for (const given of this.#signatures(from))
      for (const taken of this.#signatures(to)) this.flowSignature(given, taken);
  }

  #flowBuiltIn(from, to) {
    const [given, taken] = [from, to].map((type) => this.#typeArguments(type));
    if (!given.length || !taken.length) return;
    if (from.target === to.target) return given.forEach((type, index) => this.flow(type, taken[index]));
    if (from.getNumberIndexType() && to.getNumberIndexType()) {
      const isPairwise = given.length === taken.length;
      return given.forEach((type, index) => this.flow(type, isPairwise ? taken[index] : to.getNumberIndexType()));
    }
    if (to.getProperty("then")) return this.flow(given[0], taken[0]);
    for (const member of to.getProperties()) {
      const match = CONTENTS.test(member.name) && from.getProperties().find(({ name }) => name === member.name);
      if (match) this.flow(this.#typeOf(match), this.#typeOf(member));
    }
  }

  #exposeObject(type, dataOnly) {
    const inner = this.#typeArguments(type);
    if (!this.#isBuiltIn(type) && !this.#saysNothing(type)) {
      // What was used as this type brings along the members that this type does not show.
      for (const source of this.#sources.get(type) ?? [])
        if (!this.#signatures(source).length) this.expose(source, true);
      // A generic interface is read as it was declared, since its methods may go on making new types for ever.
      if (inner.length && type.target !== type && type.symbol?.flags & SymbolFlags.Interface)
        return [type.target, ...inner].forEach((next) => this.expose(next, dataOnly));
      for (const member of type.getProperties()) {
        if (member.name.startsWith("#") || member.declarations?.some(isPrivate)) continue;
        this.join(member, undefined);
        if (member.declarations?.some(isOwn) ?? true) inner.push(this.#typeOf(member));
      }
      inner.push(...this.checker.getIndexInfosOfType(type).map((index) => index.type));
      for (const signature of dataOnly ? [] : this.#signatures(type))
        inner.push(signature.getReturnType(), ...signature.parameters.map((parameter) => this.#typeOf(parameter)));
    }
    for (const next of inner) this.expose(next, dataOnly);
  }
}
