// A field drawn from a template.
import { toText } from "../../json/value.js";
import type { Widget, WidgetField, WidgetView } from "../../library/types.js";
import { parseFor } from "./buttons.js";
import { Binding, findControls, type Control } from "./controls.js";
import { patch } from "./patch.js";
import { Renderer } from "./renderer.js";
import { isContainer, scopeOf } from "./scope.js";
import type { Setup } from "./types.js";

/** Gives fresh controls what the form needs of them, whatever the template left out. */
function prepareControls(controls: Control[], field: WidgetField): void {
  // Inside a host's form, this attribute keeps a control from being sent with it.
  const form = field.element("input").getAttribute("form");
  for (const control of controls) {
    if (field.type === "boolean" && control.type === "text") control.setAttribute("type", "checkbox");
    if (field.type === "boolean" && control.type === "checkbox") control.setAttribute("value", "true");
    if (control.type === "radio") control.name = field.id;
    else control.id = field.id;
    if (form) control.setAttribute("form", form);
    const hasNoReadOnly =
      control.localName === "select" || ["radio", "checkbox", "range", "color"].includes(control.type);
    if (field.readOnly) control.setAttribute(field.disabled || hasNoReadOnly ? "disabled" : "readonly", "");
    if (field.error) control.setAttribute("aria-invalid", "true");
  }
}

/** Ties the template's own label to the control. False if it has none. */
function adoptLabel(fresh: DocumentFragment, id: string, formerId: string | undefined): boolean {
  const label = [...fresh.querySelectorAll("label")].find(
    ({ htmlFor, control, textContent }) =>
      textContent?.trim() && (htmlFor ? htmlFor === id || htmlFor === formerId : !control || control.id === id),
  );
  if (label) label.htmlFor = id;
  return !!label;
}

/** Draws a field from a template. With `inner`, that widget is `{{html}}` and does the editing. */
export const templateWidget =
  (setup: Setup, template: string, inner?: Widget): Widget =>
  (field): WidgetView => {
    const { id, element: make } = field;
    const content = inner?.(field);
    const element = make("div", "body");
    const places = { label: make("div"), hint: make("div"), error: make("div") };
    const renderer = new Renderer(setup, field, draw);
    const binding = new Binding(field);
    /** The template's one control. It stays the same element for as long as it is of the same kind. */
    let control: Control | undefined;
    let drawn: string | undefined;

    /** Decides where the label, hint, error and content go, and returns them by the element that holds their place. */
    function placeParts(fresh: DocumentFragment, isLabelled: boolean): Map<Node, Element> {
      const standIns = new Map<Node, Element>();
      const find = (name: string) => fresh.querySelector(`template[data-slot=${name}]`);
      const hold = (part: Element, place: Element = make("template")) => {
        standIns.set(place, part);
        return place;
      };
      const [label, notes, html] = [find("label"), find("notes"), find("html")];
      const description = toText(field.keyword("description"));
      places.hint.hidden = !!description && fresh.textContent!.includes(description);
      places.label.className = make("div", label ? "template-label" : "unseen").className;
      if (label) hold(places.label, label);
      else if (!isLabelled) fresh.prepend(hold(places.label));
      const messages = [hold(places.hint), hold(places.error)];
      const after = field.type === "boolean" ? null : (notes ?? label);
      if (after && !after.closest("label, legend")) after.after(...messages);
      else fresh.append(...messages);
      notes?.remove();
      if (content && html) hold(content.element, html);
      else if (content) fresh.append(hold(content.element));
      return standIns;
    }

    function redraw(markup: string): void {
      const fresh = parseFor(field, markup);
      const controls = content ? [] : findControls(fresh, id);
      const single = controls[0]?.type === "radio" ? undefined : controls[0];
      const formerId = single?.id;
      prepareControls(controls, field);
      const isGroup = !single && !content?.control;
      const hasLegend = !!fresh.querySelector("fieldset > legend")?.textContent?.trim();
      const standIns = placeParts(fresh, isGroup ? hasLegend : adoptLabel(fresh, id, formerId));
      if (single?.localName !== control?.localName) control = single;
      if (single) standIns.set(single, control!);
      patch(element, fresh, standIns);
      binding.controls = control ? [control] : controls[0] ? findControls(element, id) : [];
      const group = { role: "group", "aria-labelledby": `${id}-label`, "aria-describedby": `${id}-hint ${id}-error` };
      for (const [name, value] of Object.entries(group))
        if (isGroup && !hasLegend) element.setAttribute(name, value);
        else element.removeAttribute(name);
    }

    function draw(): void {
      const markup = renderer.render(
        template,
        scopeOf(field, setup, renderer, (choices) => (binding.choices = choices)),
      );
      const state = JSON.stringify([markup, field.readOnly, field.disabled, !field.error]);
      if (state !== drawn) redraw(markup);
      drawn = state;
      element.ariaBusy = renderer.isPending ? "true" : null;
      if (!content) binding.write();
    }

    // Autofill fires `change` alone, and a person's typing fires both.
    let reported: string | undefined;
    const report = ({ target, type }: Event) => {
      const { value, checked, selectedIndex } = target as HTMLInputElement & HTMLSelectElement;
      const state = JSON.stringify([value, checked, selectedIndex]);
      if (type === "input" || state !== reported) binding.read(target as Control);
      reported = type === "input" ? state : undefined;
    };
    if (!isContainer(field) || !content) element.oninput = element.onchange = report;

    draw();
    return {
      element,
      places,
      control: content ? content.control : control,
      isLabelAfter: content?.isLabelAfter ?? control?.type === "checkbox",
      reveal: content?.reveal,
      update() {
        content?.update?.();
        draw();
      },
      destroy() {
        renderer.stop();
        content?.destroy?.();
      },
    };
  };
