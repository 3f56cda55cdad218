import { isJobHeading } from "../scheduling/flexible-flow-shop/files/one-table-layout.ts";
import { shopFromFile } from "../scheduling/flexible-flow-shop/files/read-shop.ts";
import { flexibleFlowShop } from "../scheduling/flexible-flow-shop/problem.ts";
import type { Format, Source } from "./format.ts";

const HEADER_LINES = 20;

/** A shop in one CSV file. */
export const shopTable: Format = {
  description: "a shop's CSV table, with a header, one row per job and one column per stage",
  fit,
  read: ({ file, name, report }) => flexibleFlowShop(shopFromFile(file, report), { name }),
};

function fit({ opening }: Source): number {
  // The NAME or COMMENT of a TSPLIB file can look like a heading.
  if (/^EDGE_WEIGHT_TYPE\b/im.test(opening)) return 0;
  const rows = opening.split("\n").filter((line) => /[^\s,;]/.test(line)).slice(0, HEADER_LINES)
    .map((line) => line.split(/[,;\t|]/)).filter(({ length }) => length > 1);
  const hasWords = (cells: string[]): boolean => cells.some((cell) => /\p{L}/u.test(cell));
  const isHeading = (cell: string): boolean => isJobHeading(cell) && !/^(jobs|name\s*:)/i.test(cell);
  if (rows.some((cells) => cells.some(isHeading))) return 1;
  // "jobs, machines" may be a title above a benchmark's numbers, so a format that fits those well is preferred.
  return rows.length > 1 && rows.some(hasWords) ? 0.5 : 0;
}
