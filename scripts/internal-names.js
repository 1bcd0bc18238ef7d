// Marks the members that nothing outside a bundle can see, so that the minifier may shorten them.
//
// A member keeps its name if an entry's exports lead to it, if it meets a built-in type or an index signature, if a
// string or a computed key may name it, or if its object is passed as `unknown`, `object` or `any`. One thing is
// assumed: code that takes an instance of a class as `unknown` does not then list its members or compute their names.
import { dirname, resolve } from "node:path";
import ts from "typescript";
import { isOnlyTested, MemberGroups } from "./member-groups.js";

const { SyntaxKind } = ts;
const SUFFIX = "$internal";

/** Matches the names that `markInternals` gives. */
export const INTERNAL = /\$internal$/;

/** Built-in functions that see the names of whatever they are given. */
const REFLECTION = /^(Object\.(?!assign|freeze|is$)|Reflect\.|JSON\.|Proxy$|structuredClone$)/;

/** Operators that give one of their operands. */
const CHOOSING = /^(\|\||&&|\?\?)=?$/;

/** The text of each source file that the entries import, by absolute path, with its internal members marked. */
export function markInternals(entries, configFile) {
  const { config } = ts.readConfigFile(configFile, ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, dirname(configFile));
  const program = ts.createProgram(entries, options);
  const checker = program.getTypeChecker();
  const groups = new MemberGroups(checker);
  const files = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
  const nodes = files.map((file) => descendants(file));
  for (const node of nodes.flat()) bindTypeParameters(node, groups);
  for (const node of nodes.flat()) {
    followValues(node, groups);
    followDeclarations(node, groups);
    keepNamedMembers(node, groups);
  }
  for (const entry of entries) exposeExports(program.getSourceFile(entry), groups);
  const uses = nodes.map((list) => list.filter(ts.isMemberName).map((name) => describeUse(name, groups)));
  groups.settle();
  return new Map(files.map((file, index) => [resolve(file.fileName), rewrite(file, uses[index], groups)]));
}

function descendants(node, found = []) {
  found.push(node);
  node.forEachChild((child) => void descendants(child, found));
  return found;
}

const isCall = (node) => ts.isCallExpression(node) || ts.isNewExpression(node);

function exposeExports(file, groups) {
  const { checker } = groups;
  for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(file))) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    groups.expose(checker.getTypeOfSymbol(symbol));
    groups.expose(checker.getDeclaredTypeOfSymbol(symbol));
  }
}

function bindTypeParameters(node, groups) {
  const { checker } = groups;
  const bindAll = (parameters, types) => parameters?.forEach((one, index) => groups.bind(one, types?.[index]));
  if (isCall(node)) {
    const signature = checker.getResolvedSignature(node);
    const declared = signature?.declaration && checker.getSignatureFromDeclaration(signature.declaration);
    if (declared?.typeParameters)
      bindAll(declared.typeParameters, checker.getTypeArgumentsForResolvedSignature(signature));
  } else if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
    const type = checker.getTypeAtLocation(node);
    if (type.objectFlags & ts.ObjectFlags.Reference)
      bindAll(type.target.typeParameters, checker.getTypeArguments(type));
  }
}

/** Follows an expression into the type that it is used as. */
function followValues(node, groups) {
  if (!ts.isExpression(node) || ts.isPartOfTypeNode(node) || node.parent.name === node) return;
  const { checker } = groups;
  const { parent } = node;
  const typeAt = (place) => checker.getTypeAtLocation(place);
  const type = typeAt(node);
  if (!groups.parts(type).length) return;
  const expected = checker.getContextualType(node);
  const callee = isCall(parent) && parent.expression !== node ? parent.expression.getText() : "";
  // A destructuring pattern makes up a type of its own, and these tests look at no member.
  const isTested =
    /^(Array\.isArray|Boolean|Object\.is)$/.test(callee) ||
    (node.getText() === "Boolean" && callee) ||
    (parent.body === node && isOnlyTested(checker.getContextualType(parent)?.getCallSignatures()[0]));
  if (!expected?.pattern && !isTested) groups.flow(type, expected);
  if (REFLECTION.test(callee)) {
    groups.keep(type);
    if (!/^(Object|Reflect)\./.test(callee)) groups.expose(type);
  }
  if (callee === "Object.assign") groups.flow(type, typeAt(parent.arguments[0]));

  // Where values meet, the checker lets one type stand for others that are like it.
  const isChosen = ts.isBinaryExpression(parent) && CHOOSING.test(parent.operatorToken.getText());
  const isBranch = ts.isConditionalExpression(parent) && parent.condition !== node;
  const isGuard = isChosen && parent.left === node && parent.operatorToken.getText() === "&&";
  if ((isChosen && !isGuard) || isBranch || ts.isSpreadAssignment(parent))
    groups.flow(type, typeAt(ts.isSpreadAssignment(parent) ? parent.parent : parent));
  if (ts.isArrayLiteralExpression(parent) && !checker.isTupleType(typeAt(parent)))
    groups.flow(type, typeAt(parent).getNumberIndexType());
  if (ts.isReturnStatement(parent) || ts.isYieldExpression(parent)) {
    const owner = ts.findAncestor(parent, ts.isFunctionLike);
    const result = checker.getSignatureFromDeclaration(owner).getReturnType();
    if (!owner.asteriskToken) groups.flow(checker.getAwaitedType(type), checker.getAwaitedType(result));
    else if (parent.asteriskToken) groups.flow(type, result);
    else groups.flow(type, result.typeArguments?.[ts.isYieldExpression(parent) ? 0 : 1]);
  }
  if (parent.initializer === node && (ts.isBindingElement(parent) || ts.isParameter(parent)))
    groups.flow(type, typeAt(parent));
  if (ts.isThrowStatement(parent)) groups.expose(type);
  if (ts.isForOfStatement(parent) && !ts.isVariableDeclarationList(parent.initializer)) groups.expose(type);

  // Narrowing is a cast too.
  const symbol = (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && checker.getSymbolAtLocation(node);
  if (symbol?.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Property)) {
    const declared = checker.getTypeOfSymbol(symbol);
    for (const part of groups.parts(type)) if (!groups.parts(declared).includes(part)) groups.flow(declared, part);
  }
}

/** Follows what declarations promise: inheritance, overloads, constraints and type guards. */
function followDeclarations(node, groups) {
  const { checker } = groups;
  const typeAt = (place) => checker.getTypeAtLocation(place);
  if (ts.isHeritageClause(node)) {
    const own = checker.getDeclaredTypeOfSymbol(typeAt(node.parent).symbol);
    for (const base of node.types) groups.flow(own, typeAt(base));
    if (ts.isClassLike(node.parent) && node.token === SyntaxKind.ExtendsKeyword)
      groups.keep(typeAt(node.types[0].expression));
  }
  if (ts.isClassElement(node) && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static)
    groups.join(node.symbol, undefined);
  if (ts.isTypeParameterDeclaration(node) && node.constraint && groups.parts(typeAt(node.constraint))[0]?.symbol)
    groups.flow(typeAt(node), typeAt(node.constraint));
  if (ts.isTypePredicateNode(node) && node.type) {
    const parameter = node.parent.parameters.find(({ name }) => name.getText() === node.parameterName.getText());
    if (parameter) groups.flow(typeAt(parameter), typeAt(node.type));
  }
  if (ts.isFunctionLike(node) && node.body)
    for (const overload of node.symbol?.declarations ?? [])
      if (overload.kind === node.kind && overload !== node)
        groups.flowSignature(...[node, overload].map((one) => checker.getSignatureFromDeclaration(one)));
  if (ts.isParameter(node) && node.name.getText() === "this") groups.expose(typeAt(node));
}

/** Keeps the members that a string may name at run time. */
function keepNamedMembers(node, groups) {
  const { checker } = groups;
  const typeAt = (place) => checker.getTypeAtLocation(place);
  const namesIn = (key) => {
    const type = checker.getBaseConstraintOfType(typeAt(key)) ?? typeAt(key);
    const parts = type.isUnion() ? type.types : [type];
    return parts.every((part) => part.isStringLiteral()) ? parts.map((part) => part.value) : undefined;
  };
  // A key of a type parameter is known only at the call, which the last rule covers.
  const isGeneric = (key) => typeAt(key).isTypeParameter() && typeAt(key).getConstraint();
  if (ts.isElementAccessExpression(node) && !isGeneric(node.argumentExpression))
    groups.keep(typeAt(node.expression), namesIn(node.argumentExpression));
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === SyntaxKind.InKeyword)
    groups.keep(typeAt(node.right), namesIn(node.left));
  if (ts.isForInStatement(node)) groups.keep(typeAt(node.expression));
  if (ts.isBindingElement(node) && node.propertyName && !ts.isIdentifier(node.propertyName))
    groups.keep(typeAt(node.parent));
  if (ts.isComputedPropertyName(node) && /^Symbol\./.test(node.expression.getText()))
    for (const signature of typeAt(node.parent).getCallSignatures()) groups.expose(signature.getReturnType());
  if (ts.isTypeOperatorNode(node) && node.operator === SyntaxKind.KeyOfKeyword) {
    const isPerCall = ts.isTypeParameterDeclaration(node.parent) && typeAt(node.type).isTypeParameter();
    if (!isPerCall) groups.keep(typeAt(node.type));
  }
  if (isCall(node) && node.arguments) {
    const given = checker.getTypeArgumentsForResolvedSignature(checker.getResolvedSignature(node)) ?? [];
    const literals = given.flatMap((type) => (type.isUnion() ? type.types : type));
    const names = [...node.arguments.flatMap((one) => namesIn(one) ?? []), ...literals.map((type) => type.value)];
    for (const type of [...given, ...node.arguments.map(typeAt)]) groups.keep(type, names);
  }
}

/** The groups that an identifier belongs to: as a member's name, and as a constructor's parameter that is a member. */
function describeUse(name, groups) {
  const { checker } = groups;
  const { parent } = name;
  if (ts.isPrivateIdentifier(name)) return describePrivate(name, groups);
  const lookUp = (owner) => {
    const parts = groups.parts(checker.getTypeAtLocation(owner));
    const members = parts.map((part) => checker.getPropertyOfType(part, name.text));
    const apparent = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(owner)));
    const found = [checker.getPropertyOfType(apparent, name.text), ...members.filter(Boolean)];
    return groups.join(...found, ...parts.filter((part) => part.getStringIndexType()).map(() => undefined));
  };
  const asVariable = (symbol) => {
    const declaration = symbol?.valueDeclaration;
    return declaration && ts.isParameterPropertyDeclaration(declaration, declaration.parent) && groups.join(symbol);
  };
  if (ts.isPropertyAccessExpression(parent) && parent.name === name) return { name, member: lookUp(parent.expression) };
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent) && !parent.dotDotDotToken)
    if ((parent.propertyName ?? parent.name) === name)
      return { name, member: lookUp(parent.parent), isShorthand: !parent.propertyName };
  if (parent.name === name && (ts.isClassElement(parent) || ts.isObjectLiteralElement(parent))) {
    const isShorthand = ts.isShorthandPropertyAssignment(parent);
    const variable = isShorthand && asVariable(checker.getShorthandAssignmentValueSymbol(parent));
    return { name, member: groups.join(parent.symbol), variable, isShorthand };
  }
  return { name, variable: asVariable(checker.getSymbolAtLocation(name)) };
}

/**
 * A `#private` member is shorter and faster as an ordinary one, under a name that all classes share. A subclass keeps
 * its own, which could meet those of its base, and so does a class that has no internal member, since it can be seen.
 */
function describePrivate(name, groups) {
  const isNamed = (member) => member.name?.text === name.text;
  const owner = ts.findAncestor(name, (node) => ts.isClassLike(node) && node.members.some(isNamed));
  if (owner.heritageClauses?.some(({ token }) => token === SyntaxKind.ExtendsKeyword)) return { name };
  const named = (isKind) => owner.members.filter((member) => member.name && isKind(member.name));
  return {
    name,
    shared: `private${named(ts.isPrivateIdentifier).findIndex(isNamed)}${SUFFIX}`,
    others: named(ts.isIdentifier).map((member) => groups.join(member.symbol)),
  };
}

function rewrite(file, uses, groups) {
  let text = "";
  let done = 0;
  for (const { name, member, variable, isShorthand, shared, others = [] } of uses) {
    const spell = (group) => name.text + (groups.isInternal(group) ? SUFFIX : "");
    if (![member, variable, ...others].some((group) => groups.isInternal(group))) continue;
    text += file.text.slice(done, name.getStart());
    text += shared ?? (isShorthand ? `${spell(member)}: ${spell(variable)}` : spell(member ?? variable));
    done = name.end;
  }
  return text + file.text.slice(done);
}
