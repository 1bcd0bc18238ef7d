import assert from "node:assert/strict";
import { test } from "node:test";
import { create } from "formloom";
import fc from "fast-check";
import { readNumber, writeNumber } from "../../dist/esm/text/numbers.js";

const runs = { seed: 7, numRuns: 300 };
const locale = fc.constantFrom("en", "de", "fr", "de-CH", "en-IN", "es", "sv", "pt-BR", "ar-EG", "fa", "he", "ja");

/** Checks texts against the number, or the name of the problem, that each should give. */
function reads(locale, examples) {
  for (const [text, result] of Object.entries(examples)) {
    const expected = typeof result === "number" ? { value: result } : { problem: result };
    assert.deepEqual(readNumber(text, locale), expected, `${text.slice(0, 40)} in ${locale}`);
  }
}

test("signs, exponents and other scripts' digits are read", () => {
  reads("en", { " +7 ": 7, "−2.5": -2.5, ".5": 0.5, "5.": 5, "007": 7, "1.5E3": 1500, "2e-2": 0.02 });
  reads("en", { "－１２．５": -12.5, "١٬٢٣٤٫٥": 1234.5, "۴۲": 42 });
});

test("grouping is read only where it is plausible", () => {
  reads("en", { "1,234": 1234, "1,234,567.5": 1234567.5, "12,34,567": 1234567, "12 000": 12000, "1'000": 1000 });
  reads("de", { 1.234: 1234, "1.234,50": 1234.5, "1,234": 1.234 });
  reads("en", { "1 2": "number", "1,2,3": "number", "1,234 567": "number", "123,45,678": "number" });
});

test("another locale's marks are asked about, not guessed", () => {
  reads("en", { "2,5": "ambiguous", "0,125": "ambiguous", "1234,567": "ambiguous", "1.234,5": "ambiguous" });
  reads("de", { 2.75: "ambiguous", "1,234.5": "ambiguous" });
  reads("de-CH", { "2,5": "ambiguous", "1,234": "ambiguous" });
});

test("a locale with no use for the dot reads it as a decimal point unless it looks like thousands", () => {
  reads("fr", { 2.75: 2.75, 0.125: 0.125, "1 234.567": 1234.567, 1.234: "ambiguous", "1.234.567": "ambiguous" });
});

test("text that is only partly a number is not one", () => {
  for (const text of ["", "-", ".", "4o", "0x10", "1e", "e5", "Infinity", "2²", "½", "--1", "1.2.3", "5%"]) {
    reads("en", { [text]: "number" });
  }
});

test("digits that a double would lose are reported", () => {
  reads("en", { "9007199254740993": "inexact", "1e999": "inexact", "1e-999": "inexact" });
  reads("en", { "0.12345678901234567890": "inexact", 9007199254740991: 2 ** 53 - 1, "0.10000000000000000000": 0.1 });
});

test("a malformed locale is taken as English", () => {
  const form = create({ type: "number", maximum: 1.5 }, { locale: "not a locale" });
  form.setData(2);
  assert.equal(form.getErrors()[0].message, "Value must be 1.5 or less");
});

test("a megabyte of digits gets an answer", () => {
  reads("fr", { [`1${"0".repeat(1e6)}1`]: "inexact", [`1${" 000".repeat(25e4)}x`]: "number" });
});

test("numbers are written with the locale's decimal mark and no grouping", () => {
  assert.equal(writeNumber(-12345.5, "de"), "-12345,5");
  assert.equal(writeNumber(12345.5, "en"), "12345.5");
});

test("every number written is read back exactly", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), locale, (value, locale) => {
      reads(locale, { [writeNumber(value, locale)]: value });
    }),
    runs,
  );
});

test("a number formatted by its locale is read", () => {
  fc.assert(
    fc.property(fc.integer(), locale, (cents, locale) => {
      reads(locale, { [(cents / 100).toLocaleString(locale)]: cents / 100 });
    }),
    runs,
  );
});
