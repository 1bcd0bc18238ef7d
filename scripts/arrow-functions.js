// An arrow is shorter than a function declaration, and more like the code around it, which gzip rewards.
import ts from "typescript";

const { ThisKeyword, MetaProperty } = ts.SyntaxKind;

/** The variables that a piece of code mentions, and "this" if it may depend on how it is called. */
function mentions(node, found = new Set()) {
  const { parent } = node;
  const isLabel = (parent.name === node && !ts.isShorthandPropertyAssignment(parent)) || parent.propertyName === node;
  if (ts.isIdentifier(node) && !isLabel) found.add(node.text === "arguments" ? "this" : node.text);
  if (node.kind === ThisKeyword || node.kind === MetaProperty) found.add("this");
  node.forEachChild((child) => void mentions(child, found));
  return found;
}

/** Whether a declaration only defines something. A class may run code in its heritage, static parts and computed names. */
function runsNothing(node) {
  const value = node.initializer ?? node;
  if (!ts.isClassLike(value)) return ts.isFunctionLike(value);
  const isEager = (member) =>
    ts.isClassStaticBlockDeclaration(member) ||
    ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static ||
    (member.name && ts.isComputedPropertyName(member.name));
  return !value.heritageClauses && !value.members.some(isEager);
}

/** Turns a bundle's top-level functions into arrows, except any that start-up code could reach before its place. */
export function toArrowFunctions(code) {
  const file = ts.createSourceFile("bundle.js", code, ts.ScriptTarget.Latest, true);
  const parts = file.statements.flatMap((node) => node.declarationList?.declarations ?? node);
  const byName = new Map(parts.map((node) => [node.name?.text, node]));
  const reached = new Set();
  const reach = (node) => {
    if (!node || reached.has(node)) return;
    reached.add(node);
    for (const name of mentions(node)) reach(byName.get(name));
  };
  let text = "";
  let done = 0;
  for (const node of parts) {
    if (!runsNothing(node)) reach(node);
    if (!ts.isFunctionDeclaration(node) || node.asteriskToken || reached.has(node) || mentions(node).has("this"))
      continue;
    const parameters = code.slice(node.name.end, node.body.pos);
    text += code.slice(done, node.pos);
    text += `;var ${node.name.text}=${node.modifiers ? "async" : ""}${parameters}=>${node.body.getText()};`;
    done = node.end;
  }
  return text + code.slice(done);
}
