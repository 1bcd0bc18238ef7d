import { setAttributes } from "../../../../dom/attributes.js";
import { markWhileSending } from "../../../../dom/delivery.js";
import type { ButtonNode } from "../../../../form/api.js";
import { FormloomError } from "../../../../json/error.js";
import { isString } from "../../../../json/value.js";
import { isSafeLink } from "../../../../text/markdown.js";
import { drawWords, type BuiltInNode } from "../../dom/parts.js";

/** A button that tells the application its name, or a link that looks like one. */
export const button: BuiltInNode<ButtonNode> = {
  settings: ["name", "label", "href", "submit", "disabled"],
  isContent: true,

  check({ name, label, submit, href }, place) {
    if (!isString(name) || !label) throw new FormloomError("a button needs a name and a label", place);
    if (submit && href !== undefined) throw new FormloomError("a button cannot both submit and link", place);
  },

  draw(part, { element, watch, page }) {
    const { name, label, href, submit, disabled = false } = part.node;
    const { owner } = part.layout;
    const isLink = href !== undefined;
    const control = element(
      isLink ? "a" : "button",
      submit ? "submit" : "button",
      {
        type: !isLink && (submit ? "submit" : "button"),
        "data-action": submit ? "submit" : "press",
        "data-name": name,
      },
      drawWords(part, label),
    );
    watch(() => {
      if (!isLink) return setAttributes(control, { disabled: part.holds(disabled) || owner.readOnly });
      const target = part.address(href);
      const isDead = part.holds(disabled) || !isSafeLink(target);
      // An anchor with no address has no role of its own.
      setAttributes(control, { href: !isDead && target, role: isDead && "link", "aria-disabled": isDead && "true" });
    });
    if (submit) markWhileSending(control, page);
    // One that submits fires its action only after the submit.
    control.onclick = () => {
      if (!submit && !control.hasAttribute("aria-disabled")) owner.context.act(name);
    };
    return element("div", "action", {}, control);
  },
};
