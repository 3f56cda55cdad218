import { readFileSync } from "node:fs";
import type { Criterion } from "./criteria.ts";
import type { Method } from "./design.ts";

const FILE = new URL("../../../../data/paper/published-clustering.csv", import.meta.url);
const ROWS = readFileSync(FILE, "utf8").trim().split(/\r?\n/).map((line) => line.split(","));

/** What the paper's Table 2 prints for a method, or undefined for a size that it does not have. */
export function published(
  { objects, network, encoder }: Method & { objects: number },
): Record<Criterion, number> | undefined {
  const row = ROWS.find((cells) => cells.slice(0, 3).join() === [objects, network, encoder].join());
  if (!row) return undefined;
  const [misclassified, homogeneity, averageDistance] = row.slice(3).map(Number);
  return { misclassified, homogeneity, averageDistance };
}
