// The live form. It has a frame to itself, so that a framework's stylesheet and the playground's never meet.
import type { Form, FormOptions, FormState, ImportWarning, Json } from "formloom/all";
import { type Source, toSchema } from "./formats.js";
import { type Look, optionsFor, THEMES } from "./themes.js";

type FrameWindow = Window & { Formloom: typeof Formloom; JSON: JSON };

/** Defaults are left to the program that reads the file, and saving to the playground's own button. */
const FOR_FILE: FormOptions = { editor: true, defaults: "none", submitButton: false };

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

  function prepare(source: Source, look: Look, isForFile: boolean) {
    const converted = toSchema(library, adopt(source));
    const theme = look.theme === "default" ? undefined : library.themes[look.theme];
    return { ...converted, options: { ...converted.options, ...optionsFor(look), theme, ...(isForFile && FOR_FILE) } };
  }

  return {
    /** The form on show. */
    get form() {
      return current?.form;
    },
    page,
    /** Draws a source and returns the importer's warnings. If it throws, the form before it stays. */
    draw(source: Source, data: Json | undefined, look: Look, isForFile: boolean): ImportWarning[] {
      const { schema, options, warnings } = prepare(source, look, isForFile);
      const form: Form = library.create(schema, options);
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
      page.body.classList.toggle("for-file", isForFile);
      useTheme(look.theme);
      onDraw(form);
      return warnings;
    },
    /** Gives a file's form another schema, and keeps all else. */
    setSource(source: Source, look: Look) {
      const { schema, options } = prepare(source, look, true);
      current?.form.setSchema(schema, options);
    },
    setData: (data: Json | undefined) => current?.form.setData(adopt(data)),
    markClean: (saved: Json) => current?.form.markClean(adopt(saved)),
    resume: (answers: FormState) => current?.form.setState(adopt(answers)),
    /** A paused form stays on show, but cannot be used. */
    pause(isPaused: boolean) {
      page.body.inert = isPaused;
    },
  };
}
