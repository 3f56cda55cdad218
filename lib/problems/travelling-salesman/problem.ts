import * as z from "zod";
import { InputError } from "../../core/input-error.ts";
import { lookUp } from "../../core/names.ts";
import type { Order } from "../../core/order.ts";
import { builtInProblem } from "../../search/built-in-problem.ts";
import type { Problem, Search, Steps, Walk } from "../../search/interfaces.ts";
import { flatten, listOfRows, parseData, type Rows } from "../../core/plain-data.ts";
import { type NamedProblemOptions, parseLabels } from "../problem-options.ts";
import { auto } from "./auto.ts";
import { type Cities, Distances } from "./distances.ts";
import { type MetricName, METRICS } from "./metrics.ts";
import { Neighbours } from "./neighbours.ts";
import { TourWalk } from "./walk.ts";

/** The cities of a travelling salesman: give `coordinates` or `distances`. */
export interface TravellingSalesmanData {
  /** Each city's x and y, or x, y and z. */
  coordinates?: Rows;
  /** How coordinates become distances. Default "euclidean". */
  metric?: MetricName;
  /** `distances[from][to]`, which need not be symmetric. The diagonal does not count. */
  distances?: Rows;
}

const OWNER = "travellingSalesman";

/**
 * The problem of the shortest round trip that visits every city once.
 *
 * ```ts
 * import { travellingSalesman } from "@permart/kit";
 *
 * travellingSalesman({ coordinates: [[0, 0], [3, 0], [3, 4]] }).cost([0, 1, 2]); // 12
 * travellingSalesman({ distances: [[0, 1, 5], [5, 0, 1], [1, 5, 0]] }).cost([2, 1, 0]); // 15
 * ```
 */
export function travellingSalesman(data: TravellingSalesmanData, options?: NamedProblemOptions): Problem {
  const cities = checkCities(data);
  return rebuild({ cities, labels: parseLabels(OWNER, options, cities.size) });
}

/** Builds the problem from checked data. Workers call it too. */
export function rebuild({ cities, labels }: { cities: Cities; labels: NamedProblemOptions }): Problem {
  const { size, metric = "matrix" } = cities;
  const distances = new Distances(cities);
  const geography = { distances, neighbours: new Neighbours(distances) };
  const costs = new Float64Array(size);
  const kind = `${distances.symmetric ? "" : "asymmetric "}travelling salesman`;
  return builtInProblem({
    ...labels,
    size,
    description: `${kind} (cities: ${size}, distances: ${metric})`,
    encoder: "adjacency",
    cost: (order: Order): number => distances.around(order),
    insertions: (partial: Order, city: number): Float64Array => distances.insertions(partial, city, costs),
    walk: (start: Order): Walk => new TourWalk(geography, start),
    algorithms: { auto: (search: Search): Steps => auto(search, geography) },
    recipe: { module: import.meta.url, data: { cities, labels } },
  });
}

function checkCities(data: TravellingSalesmanData): Cities {
  const rows = listOfRows().optional();
  const shape = { coordinates: rows, metric: z.string().optional(), distances: rows };
  const example = "{ coordinates: rows } or { distances: rows }";
  const { coordinates, metric, distances } = parseData(data, { owner: OWNER, example, shape });
  if (coordinates && !distances) return fromCoordinates(coordinates, (metric ?? "euclidean") as MetricName);
  if (!distances || coordinates || metric !== undefined) {
    throw new InputError(`${OWNER} takes either coordinates (with an optional metric) or distances.`);
  }
  return { size: distances.length, values: flatten(distances, `${OWNER}: distances`) };
}

function fromCoordinates(coordinates: Rows, metric: MetricName): Cities {
  const { dimensions } = lookUp(METRICS, metric, "metric");
  const size = coordinates.length;
  const width = dimensions.find((count) => count === coordinates[0]?.length) ?? dimensions[0];
  const given = flatten(coordinates, `${OWNER}: coordinates`, { width });
  const values = new Float64Array(3 * size);
  for (let city = 0; city < size; city++) values.set(given.subarray(city * width, (city + 1) * width), 3 * city);
  return { size, values, metric };
}
