import type { choiceTexts } from "../english-choices.js";
import type { dynamicTexts, waitingTexts } from "../english-dynamic.js";
import type { entryTexts } from "../english-entry.js";
import type { layoutTexts } from "../english-layouts.js";
import type { english } from "../english.js";
import type { Message } from "../wording.js";

type English = typeof english &
  typeof choiceTexts &
  typeof dynamicTexts &
  typeof waitingTexts &
  typeof entryTexts &
  typeof layoutTexts;

/** A text for every English key, and for no other. */
export type Translation = Record<keyof English, Message>;
