import * as art from "../../../../lib/mod.ts";

/** How large each family's instances are. */
export interface FamilySizes {
  /** The number of jobs, cities, facilities or rows, in the families that order those. */
  objects: number;
  /** The number of stages in the two flow shops. */
  stages: number;
  /** The number of jobs, and also of machines, in the job shop and the open shop. An order has side² operations. */
  side: number;
}

type Generator = (sizes: FamilySizes, random: art.Random) => art.Problem;

const GENERATORS: Readonly<Record<string, Generator>> = {
  "Flexible flow shop": ({ objects, stages }, random) =>
    art.flexibleFlowShop(art.generateShop({ jobs: objects, stages, seed: random.below(1e9) })),
  "Flow shop": ({ objects, stages }, random) =>
    art.permutationFlowShop({ times: grid(objects, stages, () => random.between(1, 99)) }),
  "Travelling salesman": ({ objects }, random) =>
    art.travellingSalesman({ coordinates: grid(objects, 2, () => random.below(1000)) }),
  "Quadratic assignment": ({ objects }, random) =>
    art.quadraticAssignment({
      distances: cityBlocks(objects),
      flows: grid(objects, objects, () => random.chance(0.3) ? random.between(1, 99) : 0),
    }),
  "Linear ordering": ({ objects }, random) =>
    art.linearOrdering({ weights: grid(objects, objects, () => random.below(100)) }),
  "Job shop": ({ side }, random) =>
    art.jobShop({
      routes: Array.from(
        { length: side },
        () => random.permutation(side).map((machine) => ({ machine, time: random.between(1, 99) })),
      ),
    }),
  "Open shop": ({ side }, random) => art.openShop({ times: evenLoads(side, random) }),
};

/** The families' names. */
export const FAMILIES: readonly string[] = Object.keys(GENERATORS);

/** Random instances of a family. Asking for more leaves the first ones as they are. */
export function instancesOf(
  family: string,
  { count, seed, ...sizes }: FamilySizes & { count: number; seed: number },
): art.Problem[] {
  if (!FAMILIES.includes(family)) {
    throw new art.InputError(`Unknown family "${family}". Choose from: ${FAMILIES.join(", ")}.`);
  }
  const generate = GENERATORS[family];
  return Array.from({ length: count }, (_, index) => generate(sizes, new art.Random(`${seed}/${family}/${index}`)));
}

function grid(rows: number, columns: number, value: (row: number, column: number) => number): number[][] {
  return Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => value(row, column)));
}

/** The city-block (Manhattan) distances between places that fill a square grid row by row. */
function cityBlocks(places: number): number[][] {
  const width = Math.ceil(Math.sqrt(places));
  const across = (a: number, b: number): number => Math.abs(a % width - b % width);
  return grid(places, places, (a, b) => across(a, b) + Math.abs(Math.floor(a / width) - Math.floor(b / width)));
}

/** Times that give every job and machine the same total. With independent times, searches often reach the lower bound. */
function evenLoads(side: number, random: art.Random): number[][] {
  const times = grid(side, side, () => 1);
  for (let round = 0; round < side; round++) {
    const work = random.between(1, 99);
    random.permutation(side).forEach((machine, job) => times[job][machine] += work);
  }
  return times;
}
