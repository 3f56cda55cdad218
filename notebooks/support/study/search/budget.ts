/** Throws unless the genetic algorithm gets beyond its first population, without which it has no clusters to count. */
export function checkBudget(evaluations: number, population: number = 100): void {
  const min = 2 * population;
  if (evaluations >= min) return;
  throw new Error(`evaluations must be at least ${min}, which is two generations, not ${evaluations}.`);
}
