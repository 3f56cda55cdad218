import { counted } from "../../../core/wording.ts";
import type { Report } from "../../tables/report.ts";
import { numbersBelow } from "../numbers.ts";
import type { Entry } from "./entries.ts";

/** The columns that a row lists: from the first up to, but not including, the second. */
type Span = (row: number, size: number) => [number, number];

const above: Span = (row, size) => [row + 1, size];
const below: Span = (row) => [0, row];
const fromDiagonal: Span = (row, size) => [row, size];
const toDiagonal: Span = (row) => [0, row + 1];

/** The values of EDGE_WEIGHT_FORMAT. A triangle listed by columns is the opposite triangle listed by rows. */
export const LAYOUTS: Readonly<Record<string, Span>> = {
  FULL_MATRIX: (_, size) => [0, size],
  UPPER_ROW: above,
  LOWER_ROW: below,
  UPPER_DIAG_ROW: fromDiagonal,
  LOWER_DIAG_ROW: toDiagonal,
  UPPER_COL: below,
  LOWER_COL: above,
  UPPER_DIAG_COL: toDiagonal,
  LOWER_DIAG_COL: fromDiagonal,
};

/** Reads an EDGE_WEIGHT_SECTION as a whole matrix, and throws its errors. */
export function readWeights(
  section: Entry,
  { size, layout, report }: { size: number; layout: string; report: Report },
): Float64Array[] {
  report.checkLimits(section, { "matrix row": size });
  const numbers = numbersBelow(section, { lines: section.body, report, untitled: true });
  const rows = Array.from({ length: size }, () => new Float64Array(size));
  for (let row = 0; row < size; row++) {
    const [start, end] = LAYOUTS[layout](row, size);
    const weights = numbers.take(end - start, `the distances of city ${row + 1}`, { signed: true });
    rows[row].set(weights, start);
    if (layout !== "FULL_MATRIX") weights.forEach((weight, at) => rows[start + at][row] = weight);
  }
  numbers.finish();
  return rows;
}

/** Reads a NODE_COORD_SECTION, whose cities may come in any order, and throws its errors. */
export function readCoordinates(
  section: Entry,
  { size, width, report }: { size: number; width: number; report: Report },
): number[][] {
  // Some programs end the list with -1, like a tour, or with END.
  if (/^(-1|END)[\s,;]*$/i.test(section.body.at(-1)?.text ?? "")) {
    section = { ...section, body: section.body.slice(0, -1) };
  }
  const numbers = numbersBelow(section, { lines: section.body, report, untitled: true });
  const cities = new Map<number, { coordinates: number[]; line: number }>();
  for (const place of section.body) {
    const [city, ...coordinates] = numbers.row(1 + width, "a city's number and coordinates", { signed: true });
    if (Number.isNaN(city)) continue;
    const earlier = cities.get(city);
    if (earlier) report.error(place, `city ${city} was already given in line ${earlier.line}.`);
    else if (Number.isInteger(city) && city >= 1 && city <= size) cities.set(city, { coordinates, line: place.line });
    else report.error(place, `city ${city} is not one of the cities 1 to ${size}, which DIMENSION announces.`);
  }
  if (section.body.length < size) {
    let missing = 1;
    while (cities.has(missing)) missing++;
    const found = `the section ends after ${counted(section.body.length, "row")} of ${size}, without city ${missing}`;
    report.error(numbers.place, `${found}. Is one missing, or the file cut off?`);
  }
  numbers.finish();
  return Array.from({ length: size }, (_, city) => cities.get(city + 1)!.coordinates);
}
