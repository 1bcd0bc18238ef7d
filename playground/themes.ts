import type { FormOptions } from "formloom";

type ThemeKey = "default" | "bootstrap5" | "govuk";

export interface Look {
  theme: ThemeKey;
  language: string;
}

/** The looks on offer, by their name in `Formloom.themes`. The build puts the stylesheets beside the page. */
export const THEMES: Record<ThemeKey, { name: string; styles: string[]; options?: FormOptions }> = {
  default: { name: "Default", styles: ["formloom.css", "page.css"] },
  bootstrap5: { name: "Bootstrap 5", styles: ["bootstrap.css", "formloom-themes.css", "page.css"] },
  govuk: { name: "GOV.UK", styles: ["govuk.css", "formloom-themes.css", "page.css"], options: { mark: "optional" } },
};

/** The options that a theme and a language add, but for the class map. English leaves an importer's locale alone. */
export const optionsFor = ({ theme, language }: Look): FormOptions => ({
  submitButton: true,
  ...THEMES[theme].options,
  ...(language !== "en" && { locale: language }),
});
