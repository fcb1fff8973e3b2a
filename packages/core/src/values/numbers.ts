const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** Whether a value is a number, or decimal text such as `"500.00"` or `"1e+21"`. */
export function isNumeric(value: unknown): value is number | string {
  return typeof value === 'number' || (typeof value === 'string' && DECIMAL.test(value));
}

/** Below, at or above zero as the first is less than, equal to or more than the second. */
export function compareNumbers(first: number | string, second: number | string): number {
  // Rounding never swaps two numbers, so their digits are needed only where it makes them equal.
  const gap = Number(first) - Number(second);
  if (gap || first === second) return gap || 0;
  const [a, b] = [digitsOf(first), digitsOf(second)];
  const scale = Math.max(a.places, b.places);
  const scaled = ({ digits, places }: Digits): bigint => digits * 10n ** BigInt(scale - places);
  return Number(scaled(a) - scaled(b));
}

/** A number as a whole one, and how many places its point stands from the right. */
interface Digits {
  readonly digits: bigint;
  readonly places: number;
}

function digitsOf(value: number | string): Digits {
  const [, sign, whole, fraction = '', exponent = 0] = DECIMAL.exec(String(value)) as string[];
  return {
    digits: BigInt(`${sign}${whole}${fraction}`),
    places: fraction.length - Number(exponent),
  };
}
