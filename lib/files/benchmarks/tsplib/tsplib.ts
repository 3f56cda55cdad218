import type { Problem } from "../../../search/interfaces.ts";
import { type MetricName, METRICS } from "../../../problems/travelling-salesman/metrics.ts";
import { travellingSalesman, type TravellingSalesmanData } from "../../../problems/travelling-salesman/problem.ts";
import type { Format, Source } from "../format.ts";
import { Numbers } from "../numbers.ts";
import { type Entries, keywordOf, readEntries, required } from "./entries.ts";
import { LAYOUTS, readCoordinates, readWeights } from "./sections.ts";

const HEADER_LINES = 50;
const WEIGHT_TYPES = ["EXPLICIT", ...Object.keys(METRICS).filter((name) => name !== "euclidean")];

/** Reinelt's TSPLIB 95: lines of `KEYWORD : value`, then coordinates or a matrix. */
export const tsplib: Format = {
  description: "a travelling salesman problem (TSPLIB)",
  fit({ lines }: Source): number {
    const keywords = lines.slice(0, HEADER_LINES).map(keywordOf);
    if (keywords.some((keyword) => keyword?.includes("_"))) return 1;
    return keywords.includes("DIMENSION") || /^NAME\s*:/.test(lines[0].text) ? 0.6 : 0;
  },
  read,
};

function read(source: Source): Problem {
  const { report, name } = source;
  const entries = readEntries(source);
  const type = entries.get("TYPE");
  if (type?.value === "TOUR") {
    report.fail(type, "this is a tour. Give its problem's file, which ends in .tsp or .atsp.");
  }
  if (type) required(entries, "TYPE", { source, among: ["TSP", "ATSP"] });
  for (const keyword of ["FIXED_EDGES_SECTION", "EDGE_DATA_SECTION", "DEMAND_SECTION"] as const) {
    const section = entries.get(keyword);
    if (section) report.fail(section, `the kit does not support ${keyword}. Remove it to allow every tour.`);
  }
  return travellingSalesman(readCities(entries, source), { name });
}

function readCities(entries: Entries, source: Source): TravellingSalesmanData {
  const { report } = source;
  const dimension = required(entries, "DIMENSION", { source });
  if (dimension.value === "") report.fail(dimension, "DIMENSION is empty. Write the number of cities.");
  const size = new Numbers({ lines: [{ ...dimension, text: dimension.value }], report }).count("DIMENSION");
  report.checkLimits(dimension, { object: size });
  const weightType = required(entries, "EDGE_WEIGHT_TYPE", { source, among: WEIGHT_TYPES }).value;
  if (weightType !== "EXPLICIT") {
    const metric = weightType as MetricName;
    const [width] = METRICS[metric].dimensions;
    const unused = entries.get("EDGE_WEIGHT_SECTION");
    if (unused) report.fail(unused, `EDGE_WEIGHT_TYPE is ${metric}. Write EXPLICIT there, or remove this section.`);
    const section = required(entries, "NODE_COORD_SECTION", { source });
    return { metric, coordinates: readCoordinates(section, { size, width, report }) };
  }
  const layout = required(entries, "EDGE_WEIGHT_FORMAT", { source, among: Object.keys(LAYOUTS) }).value;
  const distances = readWeights(required(entries, "EDGE_WEIGHT_SECTION", { source }), { size, layout, report });
  const type = entries.get("TYPE");
  if (type?.value === "TSP" && distances.some((row, a) => row.some((distance, b) => distance !== distances[b][a]))) {
    report.warn(type, "TYPE is TSP, but the matrix is not symmetric. It was read as it stands, like an ATSP.");
  }
  return { distances };
}
