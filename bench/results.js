// The samples of a run, and their medians.

const TIMES_AND_SIZES = ["render", "edit", "script", "heap", "first", "valid", "invalid"];

/** The median, or undefined if there are no numbers. */
export function median(values) {
  const sorted = values.filter((value) => value !== undefined).sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return sorted.length > 0 ? (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2 : undefined;
}

export class Results {
  #samples = [];

  add(library, workload, sample) {
    this.#samples.push({ library, workload, sample });
  }

  /** The runs so far of one library on one workload, by their names. */
  samplesOf(library, workload) {
    return this.#samples
      .filter((one) => one.library === library && one.workload === workload)
      .map(({ sample }) => sample);
  }

  /** The medians of those runs, and the worst that any of them found. */
  get(library, workload) {
    const samples = this.samplesOf(library, workload);
    const counts = samples.map(({ missing }) => missing).filter(Number.isFinite);
    // A failed run is the last, because it is not retried.
    const { failure, timedOut } = samples.at(-1) ?? {};
    return {
      ...Object.fromEntries(TIMES_AND_SIZES.map((key) => [key, median(samples.map((sample) => sample[key]))])),
      values: samples[0]?.values,
      missing: counts.length > 0 ? Math.max(...counts) : undefined,
      inert: samples.some(({ inert }) => inert),
      redrawn: samples[0]?.redrawn,
      failure,
      timedOut,
    };
  }
}
