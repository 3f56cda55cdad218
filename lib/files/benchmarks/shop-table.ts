import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { orientationOf } from "../shops/orientation.ts";
import { shopFromTables } from "../shops/read-tables.ts";
import { listsOperations } from "../shops/row-per-operation.ts";
import { listsRoutes, rowPerRoute } from "../shops/row-per-route.ts";
import { TABLE_NAMES } from "../shops/shop-tables.ts";
import { isAmount } from "../tables/cell-types.ts";
import { filledWidth, isNumeric } from "../tables/table.ts";
import { coordinates } from "./coordinates.ts";
import { distances } from "./distances.ts";
import { type Format, type Source, tableOf, UNLABELLED } from "./format.ts";

/** A shop in one CSV file or sheet. */
export const shopTable: Format = {
  description: "a shop's table, with a header and one row per job or per operation",
  transposes: true,
  takesColumns: true,
  fit(source: Source): number {
    const own = shopFit(source);
    if (own === 0 || listsOperations(source.table()!)) return own;
    // Every table of numbers has this shape, so the shop gives way to a reading that has more evidence.
    const rival = Math.max(...[coordinates, distances].map(({ fit }) => fit(source)));
    return rival > UNLABELLED ? 0 : source.columns ? own : rival || own;
  },
  read(source: Source): ReturnType<Format["read"]> {
    const { file, report, formatGiven, transpose } = source;
    const [folder, name] = [dirname(file.path), basename(file.path).toLowerCase()];
    const parts = TABLE_NAMES.map((table) => `${table}.csv`);
    if (name === parts[0] && parts.some((other) => other !== name && existsSync(join(folder, other)))) {
      report.fail(file, `this is only part of a shop. Give its folder instead: ${folder}`);
    }
    return shopFromTables(tableOf(source), { ...source, confirmed: formatGiven || transpose !== undefined });
  },
};

/** A job shop as a table with the columns "Machine 1", "Time 1", "Machine 2" and so on. */
export const jobShopTable: Format = {
  description: "a job shop's table, with a machine and a time for each step of a job's route",
  transposes: true,
  takesColumns: true,
  fit: (source) => Number(source.table() !== undefined && listsRoutes(source.table()!)),
  read: (source) => shopFromTables(tableOf(source), { ...source, layout: rowPerRoute }),
};

/** 1 for a table whose labels speak of jobs or machines, less for one with other words, and otherwise 0. */
function shopFit(source: Source): number {
  const table = source.table();
  if (!table || table.columns.length < 2 || listsRoutes(table)) return 0;
  const { sample, header, body, title, delimiter, columns } = table;
  // Where spaces separate the cells, the words above a benchmark's numbers must not pass for a header.
  const isRagged = body.some((row) => filledWidth(row) !== columns.length) || filledWidth(header[0]) !== columns.length;
  if ((delimiter === " " && isRagged) || sample.every(isNumeric)) return 0;
  // A sheet of notes has no numbers. A text file without any is left to the reader, which says what it lacks.
  if (
    source.file.sheet !== undefined && !body.some(({ cells }) => cells.slice(1).some(isAmount)) &&
    !columns.some(({ role }) => role === "route")
  ) return 0;
  const first = columns.find(({ role, number }) => role === "job" && !number) ??
    columns.find(({ index, role, number }) => body[0]?.cells[index] && !(role && number));
  const { jobs, machines } = orientationOf(table, first);
  // "jobs, machines" may be a title above a benchmark's size, so a format that fits those numbers well is preferred.
  const isSize = /^jobs\W+(machines|stages)\W*$/i.test(header[0].cells.join()) || title.some(isNumeric);
  if (isSize || delimiter === " ") return 0.5;
  return jobs + machines > 0 || listsOperations(table) ? 1 : isRagged ? 0.5 : 0.9;
}
