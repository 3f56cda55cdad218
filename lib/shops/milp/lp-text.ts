// CPLEX's LP format for linear programs, which nearly every solver reads.

/** A coefficient and a variable's name. */
export type Term = readonly [number, string];

/** Some solvers refuse lines of more than 255 characters. */
const WORDS_PER_LINE = 5;

/** A constraint's text. It must not name a variable twice. */
export function row(name: string, terms: readonly Term[], relation: "<=" | "=" | ">=", limit: number): string {
  return `${name}: ${wrapped(terms.filter(([coefficient]) => coefficient !== 0).map(termText))} ${relation} ${limit}`;
}

/** A program that minimises the variable `objective`. Variables without bounds run from 0 upward. */
export function lpText(
  objective: string,
  { rows, bounds, binaries, integers }: Record<"rows" | "bounds" | "binaries" | "integers", readonly string[]>,
): string {
  const sections = [["Minimize", `objective: ${objective}`], ["Subject To", ...rows], ["Bounds", ...bounds]];
  if (binaries.length > 0) sections.push(["Binary", wrapped(binaries)]);
  if (integers.length > 0) sections.push(["General", wrapped(integers)]);
  return `${sections.map((lines) => lines.join("\n ")).join("\n")}\nEnd\n`;
}

function termText([coefficient, name]: Term): string {
  const size = Math.abs(coefficient);
  return `${coefficient < 0 ? "-" : "+"} ${size === 1 ? "" : `${size} `}${name}`;
}

function wrapped(words: readonly string[]): string {
  return words.map((word, at) => at === 0 ? word : `${at % WORDS_PER_LINE === 0 ? "\n  " : ""} ${word}`).join("");
}
