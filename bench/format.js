// Figures and tables as Markdown. What was not measured is a dash.

const digits = (count) => ({ minimumFractionDigits: count, maximumFractionDigits: count });

/** A number with fewer decimals the larger it is. */
export const figure = (value) =>
  Number.isFinite(value) ? value.toLocaleString("en", digits(value < 10 ? 2 : value < 100 ? 1 : 0)) : "–";

/** A count, or a size in bytes. */
export const whole = (value) => (Number.isFinite(value) ? value.toLocaleString("en", digits(0)) : "–");

/** A ratio. */
export const factor = (value) => (Number.isFinite(value) ? `${figure(value)}×` : "–");

/** A titled table, or nothing if it has no rows. */
export function table(title, head, rows) {
  if (rows.length === 0) return "";
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  return `### ${title}\n\n${lines.join("\n")}`;
}
