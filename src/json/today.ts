export type DateUnit = "days" | "weeks" | "months" | "years";

/** The ISO date some time from today, by the person's own calendar. A day that the month lacks becomes its last. */
export function fromToday(amount: number, unit: DateUnit = "days"): string {
  const now = new Date();
  const month = now.getMonth() + amount * (unit === "years" ? 12 : unit === "months" ? 1 : 0);
  const lastDay = new Date(Date.UTC(now.getFullYear(), month + 1, 0)).getUTCDate();
  const day = Math.min(now.getDate(), lastDay) + amount * (unit === "weeks" ? 7 : unit === "days" ? 1 : 0);
  return new Date(Date.UTC(now.getFullYear(), month, day)).toISOString().slice(0, 10);
}
