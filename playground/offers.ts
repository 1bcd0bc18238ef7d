// The forms that a definition has to offer: one for most, and many for an OpenAPI document or a file of CRDs.
import type { Json } from "formloom";
import { type FormatKey, FORMATS, recognise, type Source } from "./formats.js";
import { getOwn } from "./json.js";
import { documentLabel } from "./reading.js";

export interface Offer {
  /** Left out where there is nothing to pick from. */
  label?: string;
  source: Source;
  /** Whether some data says that this is its schema. */
  isFor?(data: Json | undefined): boolean;
}

function isResourceOf(crd: Json, version: string, data: Json | undefined) {
  const spec = getOwn(crd, "spec");
  const kind = getOwn(data, "kind");
  const isKind = kind === undefined || kind === getOwn(getOwn(spec, "names"), "kind");
  return isKind && getOwn(data, "apiVersion") === `${getOwn(spec, "group")}/${version}`;
}

function offersOf(definition: Json, format: FormatKey): Offer[] {
  const choices = FORMATS[format].hasChoices ? Formloom.listChoices(definition) : [];
  // With nothing to choose, the importer is left to say what is wrong.
  if (choices.length === 0) return [{ source: { format, definition } }];
  return choices.map(({ label, choice }) => ({
    label,
    source: { format, definition, choice },
    isFor: (data) => "version" in choice && isResourceOf(definition, `${choice.version}`, data),
  }));
}

/** The offers in a text's documents, each read as `format` or else as it is recognised. */
export function offersIn(documents: Json[], format?: FormatKey): Offer[] {
  return documents.flatMap((definition, index) => {
    const offers = offersOf(definition, format ?? recognise(definition));
    if (documents.length === 1) return offers;
    const prefix = documentLabel(definition, index);
    return offers.map((offer) => ({ ...offer, label: offer.label ? `${prefix}, ${offer.label}` : prefix }));
  });
}

/** The offer to start with: the one that the data names, or else the first that is more than a plain document. */
export const bestOffer = (offers: Offer[], data: Json | undefined): Offer =>
  offers.find((offer) => offer.isFor?.(data)) ??
  offers.find(({ source }) => source.format !== "document") ??
  offers[0]!;
