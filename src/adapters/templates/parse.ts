// The only place in the library where HTML is parsed.
import { ESCAPE, FAILURE_END, FAILURE_START, TEXT_START } from "./escape.js";

interface Policy {
  createHTML(html: string): string;
}

const MARKED = new RegExp(`[${ESCAPE}-${FAILURE_END}]`);
const ESCAPED = new RegExp(`${ESCAPE}([\\da-f]{4})|[${TEXT_START}-${FAILURE_END}]`, "gi");
const FAILURE = new RegExp(`${FAILURE_START}([^${FAILURE_END}]*)${FAILURE_END}`, "g");
const LINK = /^(href|xlink:href|src|action|formaction|poster|cite|background|ping)$/;
/** Elements whose attributes or text load, run or redirect something. */
const ACTIVE = /^(script|style|link|meta|base|object|embed|animate|set)$/;
/** The escaped forms of `(`, `:`, `;` and `\`, without which text cannot add a declaration or load anything. */
const STYLE_SYNTAX = new RegExp(`${ESCAPE}00(28|3a|3b|5c)`, "i");

let policy: Policy | undefined;

function trusted(html: string): string {
  const { trustedTypes } = globalThis as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
  policy ??= trustedTypes?.createPolicy("formloom-templates", { createHTML: (text) => text });
  return policy?.createHTML(html) ?? html;
}

const restore = (text: string) =>
  text.replace(ESCAPED, (_, code?: string) => (code ? String.fromCharCode(parseInt(code, 16)) : ""));

function isSafeLink(element: Element, link: string): boolean {
  if (element.localName === "img" && /^data:image\//.test(link)) return true;
  try {
    return /^(https?|mailto|tel):$/.test(new URL(link, "https://relative.invalid").protocol);
  } catch {
    return false;
  }
}

function mayHoldText(element: Element, name: string, marked: string): boolean {
  if (MARKED.test(name) || /^on|^srcdoc$/.test(name) || ACTIVE.test(element.localName)) return false;
  if (name === "style") return !STYLE_SYNTAX.test(marked);
  return !LINK.test(name) || isSafeLink(element, restore(marked));
}

type DrawFailure = (message: string) => Node;

/** Takes the failures out of text that can hold no element, and shows them after the element that it belongs to. */
function moveFailures(text: string, element: Element, drawFailure: DrawFailure): string {
  return text.replace(FAILURE, (_, message: string) => {
    (element.closest("select") ?? element).after(drawFailure(restore(message)));
    return "";
  });
}

function restoreText(node: Text, drawFailure: DrawFailure): void {
  const parent = node.parentElement;
  if (parent && ACTIVE.test(parent.localName)) return node.remove();
  const text = parent?.matches("textarea, option") ? moveFailures(node.data, parent, drawFailure) : node.data;
  const parts = text.split(FAILURE).map(restore);
  node.replaceWith(...parts.map((part, index) => (index % 2 ? drawFailure(part) : part)));
}

function restoreAll(parent: ParentNode, drawFailure: DrawFailure): void {
  for (const node of [...parent.childNodes]) {
    if (node instanceof Text && MARKED.test(node.data)) restoreText(node, drawFailure);
    if (!(node instanceof Element)) continue;
    for (const attribute of [...node.attributes]) {
      const { name, value } = attribute;
      if (!MARKED.test(name + value)) continue;
      moveFailures(name, node, drawFailure);
      const marked = moveFailures(value, node, drawFailure);
      if (mayHoldText(node, name, marked)) attribute.value = restore(marked);
      else node.removeAttributeNode(attribute);
    }
    restoreAll(node instanceof HTMLTemplateElement ? node.content : node, drawFailure);
  }
}

/** Turns markup into inert nodes. An attribute in which escaped text could act as code is left out. */
export function parse(markup: string, drawFailure: DrawFailure): DocumentFragment {
  const template = document.createElement("template");
  template.innerHTML = trusted(markup.replace(/&#x(00[0-7][\da-f]|fdd[0-3]);/gi, `${ESCAPE}$1`));
  restoreAll(template.content, drawFailure);
  return template.content;
}
