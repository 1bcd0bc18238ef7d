// MSON stores a typed number as text, and leaves one that code has set as it is.
import { toText, type JsonObject } from "../../json/value.js";
import { not } from "../conditions.js";
import { compact, escapePattern } from "../write.js";
import type { Component } from "./component.js";
import type { Control, Controls } from "./control.js";

const NUMBER = "^-?(?:\\d+(?:\\.\\d*)?|\\.\\d+)$";

/** Writes a number with the field's separators, and stores it without them. Other text is stored as it is. */
function separators(field: Component, thousands: string, point: string): JsonObject {
  const [group, mark] = [thousands, point].map(escapePattern);
  // "1,5" is no thousand, and must not become 15.
  const written = new RegExp(`^(-?(?:\\d*|\\d{1,3}(?:${group}\\d{3})+))(?:${mark}(\\d*))?$`);
  return field.output.transform(
    "number",
    ({ value }) => {
      const text = toText(value ?? undefined);
      if (!new RegExp(NUMBER).test(text)) return text;
      const [whole = "", ...fraction] = text.split(".");
      const grouped = whole.replace(/\B/g, (_, at: number) =>
        at && at < whole.length && (whole.length - at) % 3 === 0 ? thousands : "",
      );
      return [grouped, ...fraction].join(point);
    },
    ({ value }) => {
      const [, whole, fraction] = written.exec(toText(value).trim()) ?? [];
      return whole === undefined ? value : whole.replace(/[^\d-]/g, "") + (fraction ? `.${fraction}` : "");
    },
  );
}

function number(field: Component): Control {
  const isMoney = field.kind === "MoneyField";
  const props = compact({ prefix: field.text("prefix") ?? (isMoney ? "$" : undefined), suffix: field.text("suffix") });
  const point = field.text("decimalSymbol") || ".";
  const symbol = field.text("thousandsSeparatorSymbol");
  const isGrouped = field.get("includeThousandsSeparator") ?? (isMoney || !!symbol);
  const thousands = isGrouped ? (symbol ?? (point === "," ? "." : ",")) : "";
  const decimals = field.count("decimalLimit") ?? (isMoney ? 2 : undefined);
  const isWhole = field.get("allowDecimal") === false || field.kind === "IntegerField" || decimals === 0;
  const least = field.number("minValue") ?? (field.get("allowNegative") === false ? 0 : undefined);
  const most = field.number("maxValue");
  field.accept("allowNegative");
  return {
    types: ["string", "number"],
    settings: {
      ...(props.prefix || props.suffix ? { widget: "affix", props } : { widget: "text" }),
      width: 10,
      transform: separators(field, thousands, point),
    },
    rules: [
      { when: not({ numeric: true, schema: { type: "number" } }), message: "not a number" },
      isWhole && { when: not({ numeric: true, schema: { type: "integer" } }), message: "not an integer" },
      least !== undefined && { when: { numeric: true, lessThan: least }, message: `must be ${least} or greater` },
      most !== undefined && { when: { numeric: true, greaterThan: most }, message: `must be ${most} or less` },
      !!decimals && { when: { matches: `\\.\\d{${decimals}}0*[1-9]` }, message: `${decimals} decimal places or less` },
    ],
  };
}

/** The components that store numbers. */
export const numberFields: Controls = { NumberField: number, IntegerField: number, MoneyField: number };
