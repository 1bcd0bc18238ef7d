// The live form. It has a frame to itself, so that a framework's stylesheet and the playground's never meet.
import type { Form, ImportWarning, Json } from "formloom/all";
import { type Source, toSchema } from "./formats.js";
import { type Look, optionsFor, THEMES } from "./themes.js";

type FrameWindow = Window & { Formloom: typeof Formloom; JSON: JSON };

export type Preview = ReturnType<typeof createPreview>;

/** Takes over a frame that has loaded preview.html. `onDraw(form)` is called with each new form. */
export function createPreview(frame: HTMLIFrameElement, onDraw: (form: Form) => void) {
  const { Formloom: library, document: page, JSON: frameJson } = frame.contentWindow as FrameWindow;
  // The frame's Formloom is given values of its own realm.
  const adopt = <Value>(value: Value): Value => (value === undefined ? value : frameJson.parse(JSON.stringify(value)));
  let current: { form: Form; container: HTMLElement } | undefined;

  new ResizeObserver(() => frame.style.setProperty("--form-height", `${page.body.offsetHeight + 1}px`)).observe(
    page.body,
  );
  // A link in the form must not take the frame with it.
  page.addEventListener("click", ({ target }) =>
    (target as Element).closest("a[href]:not([href^='#'])")?.setAttribute("target", "_blank"),
  );

  function useTheme(theme: Look["theme"]) {
    if (page.documentElement.dataset.theme === theme) return;
    page.documentElement.dataset.theme = theme;
    for (const link of page.querySelectorAll("link")) link.remove();
    for (const href of THEMES[theme].styles)
      page.head.append(Object.assign(page.createElement("link"), { rel: "stylesheet", href }));
  }

  return {
    /** The form on show. */
    get form() {
      return current?.form;
    },
    /** Draws a definition and returns the importer's warnings. If it throws, the form before it stays. */
    draw(source: Source, data: Json | undefined, look: Look): ImportWarning[] {
      const { schema, options, warnings } = toSchema(library, adopt(source));
      const theme = look.theme === "default" ? undefined : library.themes[look.theme];
      const form: Form = library.create(schema, { ...options, ...optionsFor(look), theme });
      const container = page.createElement("div");
      container.lang = look.language;
      page.body.append(container);
      try {
        form.render(container, adopt(data));
      } catch (error) {
        container.remove();
        throw error;
      }
      current?.form.destroy();
      current?.container.remove();
      current = { form, container };
      useTheme(look.theme);
      onDraw(form);
      return warnings;
    },
  };
}
