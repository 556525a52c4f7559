const POWERS = Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));
/** Splits a double into halves whose products do not round (Veltkamp). */
const SPLITTER = 2 ** 27 + 1;

/**
 * The decimal that a double prints as, less the double, within two roundings. It is NaN for a number
 * that is very large or very small.
 */
export function tailOf(value: number): number {
  if (Number.isSafeInteger(value)) return 0;
  const size = Math.abs(value), text = `${size}`, point = text.indexOf(".");
  const scale = POWERS[text.length - 1 - point];
  if (point < 0 || text.includes("e") || scale === undefined) return NaN;
  // The digits are a whole number within 20 of the product, so the last three of them tell which.
  const product = size * scale, digits = Number(text.slice(-4).replace(".", "").slice(-3));
  const gap = digits - product % 1000, near = gap - 1000 * Math.round(gap / 1000);
  return Math.sign(value) * (near - productError(size, scale, product)) / scale;
}

/** Exactly what `product`, the rounded a b, falls short by (Dekker). */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a), aLow = a - aHigh;
  const bHigh = SPLITTER * b - (SPLITTER * b - b), bLow = b - bHigh;
  return aLow * bLow - (product - aHigh * bHigh - aLow * bHigh - aHigh * bLow);
}
