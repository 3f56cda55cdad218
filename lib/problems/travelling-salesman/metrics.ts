/**
 * The ways to turn coordinates into distances: the exact straight line, kilometres on the globe between a latitude and a
 * longitude in decimal degrees, or one of TSPLIB's, which give whole numbers.
 */
export type MetricName =
  | "euclidean"
  | "great-circle"
  | `${"EUC" | "MAN" | "MAX"}_${"2D" | "3D"}`
  | "CEIL_2D"
  | "GEO"
  | "ATT"
  | "XRAY1"
  | "XRAY2";

/** The distance between the cities whose x, y and z start at `a` and at `b` in `points`. In the plane z is 0. */
type Measure = (points: Float64Array, a: number, b: number) => number;

/** A way to turn coordinates into distances. */
export interface Metric {
  /** How many coordinates a city may have. */
  readonly dimensions: readonly number[];
  readonly measure: Measure;
  /** Where a city lies in a space whose straight lines follow the metric, if its coordinates do not say so already. */
  readonly embed?: (x: number, y: number) => [number, number, number];
}

/** The definitions in capitals are those of Reinelt's TSPLIB 95, section 2. */
export const METRICS: Readonly<Record<MetricName, Metric>> = {
  euclidean: { dimensions: [2, 3], measure: (points, a, b) => Math.sqrt(squared(points, a, b)) },
  "great-circle": {
    dimensions: [2],
    measure: haversine,
    embed: (north, east) => onSphere(north * DEGREE, east * DEGREE),
  },
  EUC_2D: { dimensions: [2], measure: roundedEuclidean },
  EUC_3D: { dimensions: [3], measure: roundedEuclidean },
  MAN_2D: { dimensions: [2], measure: manhattan },
  MAN_3D: { dimensions: [3], measure: manhattan },
  MAX_2D: { dimensions: [2], measure: maximum },
  MAX_3D: { dimensions: [3], measure: maximum },
  CEIL_2D: { dimensions: [2], measure: (points, a, b) => Math.ceil(Math.sqrt(squared(points, a, b))) },
  GEO: { dimensions: [2], measure: geographical, embed: (north, east) => onSphere(radians(north), radians(east)) },
  ATT: { dimensions: [2], measure: (points, a, b) => Math.ceil(Math.sqrt(squared(points, a, b) / 10)) },
  XRAY1: { dimensions: [3], measure: slowestMotor([1, 1, 1]) },
  XRAY2: { dimensions: [3], measure: slowestMotor([1.25, 1.5, 1.15]) },
};

/** The square of the straight line between two points. */
export function squared(points: Float64Array, a: number, b: number): number {
  const x = points[a] - points[b], y = points[a + 1] - points[b + 1], z = points[a + 2] - points[b + 2];
  return x * x + y * y + z * z;
}

function apart(points: Float64Array, a: number, b: number): number {
  return Math.abs(points[a] - points[b]);
}

function nearestWhole(value: number): number {
  return Math.floor(value + 0.5);
}

function roundedEuclidean(points: Float64Array, a: number, b: number): number {
  return nearestWhole(Math.sqrt(squared(points, a, b)));
}

function manhattan(points: Float64Array, a: number, b: number): number {
  return nearestWhole(apart(points, a, b) + apart(points, a + 1, b + 1) + apart(points, a + 2, b + 2));
}

function maximum(points: Float64Array, a: number, b: number): number {
  return nearestWhole(Math.max(apart(points, a, b), apart(points, a + 1, b + 1), apart(points, a + 2, b + 2)));
}

const EARTH_RADIUS = 6378.388;
/** TSPLIB's own value, on which its published lengths depend. */
const SHORT_PI = 3.141592;

/** 48.23 is 48° 23′. The degrees are truncated, as in TSPLIB's FAQ and its optima, though its manual rounds them. */
function radians(degreesAndMinutes: number): number {
  const degrees = Math.trunc(degreesAndMinutes);
  return SHORT_PI * (degrees + 5 * (degreesAndMinutes - degrees) / 3) / 180;
}

function geographical(points: Float64Array, a: number, b: number): number {
  const from = radians(points[a]), to = radians(points[b]);
  const across = Math.cos(radians(points[a + 1]) - radians(points[b + 1]));
  const cosine = 0.5 * ((1 + across) * Math.cos(from - to) - (1 - across) * Math.cos(from + to));
  return Math.trunc(EARTH_RADIUS * Math.acos(Math.max(-1, Math.min(1, cosine))) + 1);
}

const MEAN_EARTH_RADIUS = 6371.0088;
const DEGREE = Math.PI / 180;

function haversine(points: Float64Array, a: number, b: number): number {
  const [north, east] = [
    Math.sin(apart(points, a, b) * DEGREE / 2),
    Math.sin(apart(points, a + 1, b + 1) * DEGREE / 2),
  ];
  const half = north * north + Math.cos(points[a] * DEGREE) * Math.cos(points[b] * DEGREE) * east * east;
  return 2 * MEAN_EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(half)));
}

function onSphere(north: number, east: number): [number, number, number] {
  return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
}

/** The time, in hundredths, that three motors take to turn a crystal. The first can go round either way. */
function slowestMotor(speeds: readonly number[]): Measure {
  return (points, a, b) => {
    const turn = Math.min(apart(points, a, b), Math.abs(apart(points, a, b) - 360));
    const others = Math.max(apart(points, a + 1, b + 1) / speeds[1], apart(points, a + 2, b + 2) / speeds[2]);
    return nearestWhole(100 * Math.max(turn / speeds[0], others));
  };
}
