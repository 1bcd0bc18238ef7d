// Character references, such as `&mdash;` and `&#8212;`.

/** Names that stand for consecutive characters, by the code of the first: Latin-1, the Greek alphabet, and arrows. */
const RUNS: [first: number, names: string][] = [
  [
    0xa0,
    `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro
    para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil
    Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave
    Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml
    igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute
    thorn yuml`,
  ],
  [
    0x3b1,
    `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon
    phi chi psi omega`,
  ],
  [0x2190, "larr uarr rarr darr harr"],
];

const OTHERS = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
  ndash: "–",
  mdash: "—",
  lsquo: "‘",
  rsquo: "’",
  sbquo: "‚",
  ldquo: "“",
  rdquo: "”",
  bdquo: "„",
  lsaquo: "‹",
  rsaquo: "›",
  hellip: "…",
  bull: "•",
  dagger: "†",
  permil: "‰",
  prime: "′",
  euro: "€",
  trade: "™",
  minus: "−",
  le: "≤",
  ge: "≥",
  ne: "≠",
  asymp: "≈",
  infin: "∞",
  rArr: "⇒",
  check: "✓",
  hearts: "♥",
  OElig: "Œ",
  oelig: "œ",
  Delta: "Δ",
  Sigma: "Σ",
  Omega: "Ω",
  ensp: "\u2002",
  emsp: "\u2003",
  thinsp: "\u2009",
  zwnj: "\u200c",
  zwj: "\u200d",
};

const NAMED = new Map(Object.entries(OTHERS));
for (const [first, names] of RUNS)
  for (const [index, name] of names.split(/\s+/).entries()) NAMED.set(name, String.fromCodePoint(first + index));

const isCharacter = (point: number): boolean => point > 0 && point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);

/** The character that a whole reference stands for. One with an unknown name stays as it is. */
export function readEntity(entity: string): string {
  const name = entity.slice(1, -1);
  if (!name.startsWith("#")) return NAMED.get(name) ?? entity;
  // With a zero before it, "x2a" is a number too.
  const point = Number(`0${name.slice(1)}`);
  return isCharacter(point) ? String.fromCodePoint(point) : "\ufffd";
}

/** Code has no escapes. This is ours, for an answer that would otherwise end the code around it. */
export const toVerbatim = (text: string): string =>
  `{{verbatim:${text.replace(/[^\p{L}\p{N}]/gu, (mark) => `&#${mark.codePointAt(0)};`)}}}`;

/** Text with each result of `toVerbatim` in it turned back. */
export const readVerbatim = (text: string): string =>
  text.replace(/\{\{verbatim:([^{}]*)\}\}/g, (_, inner: string) => inner.replace(/&#\d+;/g, readEntity));
