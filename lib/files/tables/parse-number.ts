/** The character before a number's decimals. */
export type DecimalMark = "." | ",";

const PLAIN = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^([+-]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/;
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Whether a number's only mark, as in 1,200, could be either a thousands separator or a decimal mark. */
export function isAmbiguous(text: string): boolean {
  return AMBIGUOUS.test(text);
}

/**
 * A number as spreadsheets write it, or NaN: 3.5, 3,5, 1E+03, 1 200, 1,200.5 or 1.200,5. An ambiguous mark is taken
 * as a decimal mark, so call `isAmbiguous` first.
 */
export function parseNumber(text: string): number {
  // Most numbers are a few digits, which need no pattern.
  let whole = 0, at = 0;
  for (let digit; at < 9 && (digit = text.charCodeAt(at) - 48) >= 0 && digit <= 9; at++) whole = 10 * whole + digit;
  if (at > 0 && at === text.length) return whole;
  if (PLAIN.test(text)) return Number(text.includes(",") ? text.replace(",", ".") : text);
  const grouped = GROUPED.exec(text);
  return grouped ? Number(`${grouped[1].replaceAll(grouped[2], "")}.${grouped[4] ?? ""}`) : NaN;
}

export function isNumber(text: string): boolean {
  return !Number.isNaN(parseNumber(text));
}

/** The decimal mark of a number, if it has one that is not ambiguous. */
export function decimalMarkOf(text: string): DecimalMark | undefined {
  if (isAmbiguous(text)) return undefined;
  return (PLAIN.test(text) ? /[.,]/.exec(text)?.[0] : GROUPED.exec(text)?.[3]) as DecimalMark | undefined;
}
