/** A number as digits times a power of ten, from its shortest decimal spelling. */
export function toDecimal(value: number): [digits: bigint, exponent: number] {
  const [, whole, fraction = "", exponent] = /(\d)\.?(\d+)?e(.+)/.exec(value.toExponential())!;
  return [BigInt(whole! + fraction), Number(exponent) - fraction.length];
}

/** Divides in decimal, as a person would: in binary, 19.99 is no multiple of 0.01. */
export function isMultipleOf(value: number, step: number): boolean {
  const [valueDigits, valueExponent] = toDecimal(value);
  const [stepDigits, stepExponent] = toDecimal(step);
  const shift = 10n ** BigInt(Math.abs(valueExponent - stepExponent));
  return !(valueExponent < stepExponent ? valueDigits % (stepDigits * shift) : (valueDigits * shift) % stepDigits);
}
