// Rankings with known groups, drawn from the two models that `cluster` fits.
import * as z from "zod";
import { InputError } from "../core/input-error.ts";
import { parseOptions, positiveNumber, wholeNumber } from "../core/options.ts";
import { identity, type Order, toOrder } from "../core/order.ts";
import { Random } from "../core/random.ts";
import { counted } from "../core/wording.ts";
import { displayAs } from "../notebook/display/display.ts";
import { displayAsRows } from "../notebook/display/rows.ts";

/** The size and the groups of simulated rankings. */
export interface SimulationOptions {
  /** The length of each ranking. At least 1; default 10, or that of the `centres`. */
  objects?: number;
  /** The number of rankings. At least 1; default 600. */
  rows?: number;
  /** The number of groups, which are then equally large, or a list of their relative sizes. Default 3, or one per centre. */
  groups?: number | readonly number[];
  /** Each group's most probable order. Default: random ones. */
  centres?: readonly ArrayLike<number>[];
  /** How closely a group's members agree, from 0 for not at all. Default 0.7 for Mallows, and 0.5 for Plackett-Luce. */
  concentration?: number;
  /** The seed of the random numbers. Default 1. */
  seed?: number;
}

/** Rankings whose true groups are known. */
export interface SimulatedRankings {
  /** The rankings, shuffled. */
  permutations: Order[];
  /** Each ranking's group. */
  origins: number[];
  /** Each group's most probable order. */
  centres: Order[];
}

const MAX_NUMBERS = 200_000_000;

/**
 * Rankings from a mixture of Mallows models. Each pair of objects that an order ranks unlike its group's centre makes it
 * less probable by the factor exp(−concentration).
 *
 * ```ts
 * import { mallowsRankings } from "@permart/kit";
 *
 * const { permutations, origins } = mallowsRankings({ objects: 8, rows: 500, groups: [70, 30], concentration: 0.5 });
 * ```
 */
export function mallowsRankings(options?: SimulationOptions): SimulatedRankings {
  return simulate({ owner: "mallowsRankings", concentration: 0.7 }, options, (centre, concentration, random) => {
    const left = centre.slice();
    // Each place goes to an object that is left, and the number that it overtakes is geometric.
    return centre.map(() => {
      const draw = random.next();
      const passed = concentration === 0
        ? draw * left.length
        : -Math.log1p(draw * Math.expm1(-concentration * left.length)) / concentration;
      return left.splice(Math.min(left.length - 1, Math.floor(passed)), 1)[0];
    });
  });
}

/**
 * Rankings from a mixture of Plackett-Luce models. Each place goes to one of the objects that are left, with a chance in
 * proportion to its worth. Along a group's centre, the logarithm of the worth falls by `concentration` per place.
 */
export function plackettLuceRankings(options?: SimulationOptions): SimulatedRankings {
  return simulate({ owner: "plackettLuceRankings", concentration: 0.5 }, options, (centre, concentration, random) => {
    // Sorting by the log-worth plus Gumbel noise draws from the same distribution.
    const keys = centre.map((_, place) => concentration * place + Math.log(-Math.log1p(-random.next())));
    return identity(centre.length).sort((a, b) => keys[a] - keys[b]).map((place) => centre[place]);
  });
}

/** Rankings that `draw` makes around each group's centre. */
export function simulate(
  { owner, concentration: usual }: { owner: string; concentration: number },
  options: SimulationOptions | undefined,
  draw: (centre: Order, concentration: number, random: Random) => Order,
): SimulatedRankings {
  const { rows, centres: given, concentration, seed, ...sizes } = parseOptions(owner, {
    objects: wholeNumber(1).optional(),
    rows: wholeNumber(1).default(600),
    groups: z.union([wholeNumber(1, 100_000), z.array(positiveNumber()).min(1)], {
      error: "a number of groups, or a list of their sizes",
    }).optional(),
    centres: z.array(z.custom<ArrayLike<number>>()).min(1).optional(),
    concentration: z.number().min(0).default(usual),
    seed: wholeNumber(0).default(1),
  }, options);
  const { objects = given?.[0]?.length ?? 10, groups = given?.length ?? 3 } = sizes;
  const shares = typeof groups === "number" ? new Array<number>(groups).fill(1) : groups;
  if (objects * Math.max(rows, shares.length) > MAX_NUMBERS) {
    throw new InputError(`${owner}: objects × rows must be at most ${MAX_NUMBERS}.`);
  }
  if (given && given.length !== shares.length) {
    throw new InputError(
      `${owner}: there are ${counted(given.length, "centre")} for ${counted(shares.length, "group")}.`,
    );
  }
  const random = new Random(seed);
  const centres = shares.map((_, group) =>
    given ? toOrder(given[group], `${owner}: centres[${group}]`, objects) : random.permutation(objects)
  );
  const total = shares.reduce((sum, share) => sum + share);
  let [group, reached] = [0, shares[0]];
  const origins = random.shuffle(
    identity(rows).map((row) => {
      while ((row + 0.5) * total / rows > reached) reached += shares[++group];
      return group;
    }),
  );
  const permutations = origins.map((origin) => draw(centres[origin], concentration, random));
  for (const list of [permutations, centres]) displayAsRows(list);
  return displayAs(
    { permutations, origins, centres },
    () => `${counted(rows, "ranking")} of ${counted(objects, "object")} in ${counted(shares.length, "group")}`,
  );
}
