// Finds the names of the parts that the frame, the widgets and the layouts draw, by following what can reach `View.classes`.
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "../../scripts/bundles.js";

const DRAWING = /\/src\/(view|dom|widgets|features)\//;

/** Every part name. `*` stands for a piece that is only known at run time, as in "md-*". */
export function findParts() {
  const program = ts.createProgram([join(ROOT, "src/entries/all.ts")], { strict: true, types: [] });
  const checker = program.getTypeChecker();
  const calls = [];
  const settings = [];
  const collect = (node) => {
    if (ts.isCallExpression(node)) calls.push(node);
    if (ts.isPropertyAssignment(node) && node.name.getText() === "parts") settings.push(node.initializer);
    ts.forEachChild(node, collect);
  };
  for (const file of program.getSourceFiles()) if (DRAWING.test(file.fileName)) collect(file);
  const declarationOf = new Map(calls.map((call) => [call, checker.getResolvedSignature(call)?.declaration]));

  function argumentsFor(parameter) {
    // The item in `names.map((name) => …)` comes from the list.
    const callee = ts.isCallExpression(parameter.parent.parent) && parameter.parent.parent.expression;
    if (callee && callee.name?.text === "map") return [callee.expression];
    const index = parameter.parent.parameters.indexOf(parameter);
    const given = calls.filter((call) => declarationOf.get(call) === parameter.parent);
    return [parameter.initializer, ...given.map((call) => call.arguments[index])].filter(Boolean);
  }

  function textsOf(node, above = []) {
    if (above.includes(node)) return [];
    const follow = (...nodes) => nodes.flatMap((next) => textsOf(next, [...above, node]));
    if (ts.isStringLiteralLike(node)) return [node.text];
    if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node)) return follow(node.expression);
    if (ts.isArrayLiteralExpression(node)) return follow(...node.elements);
    if (ts.isConditionalExpression(node)) return follow(node.whenTrue, node.whenFalse);
    if (ts.isTemplateExpression(node))
      return node.templateSpans.reduce(
        (starts, { expression, literal }) =>
          [...new Set(follow(expression))].flatMap((text) => starts.map((start) => start + text + literal.text)),
        [node.head.text],
      );
    const source = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)?.valueDeclaration;
    const origins = !source ? [] : ts.isParameter(source) ? argumentsFor(source) : [source.initializer ?? []].flat();
    if (origins[0]) return follow(...origins);
    const type = checker.getNonNullableType(checker.getTypeAtLocation(node));
    return (type.isUnion() ? type.types : [type]).map((one) => (one.isLiteral() ? `${one.value}` : "*"));
  }

  const texts = calls.flatMap((call) => {
    const index = declarationOf.get(call)?.parameters.findIndex(({ name }) => name.getText() === "parts");
    const argument = call.arguments[index];
    return argument && /\b(element|classes|button)$/.test(call.expression.getText()) ? textsOf(argument) : [];
  });
  texts.push(...settings.flatMap((node) => textsOf(node)));
  return [...new Set(texts.flatMap((text) => text.split(" ")))].filter((part) => /\w/.test(part)).sort();
}
