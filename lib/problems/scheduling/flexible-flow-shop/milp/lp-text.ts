/** A coefficient and a variable's name. */
export type Term = readonly [number, string];

/** A constraint. It names no variable twice. */
export interface Row {
  name: string;
  terms: readonly Term[];
  relation: "<=" | "=" | ">=";
  limit: number;
}

/** A mixed-integer linear program that minimises one of its variables. */
export interface Model {
  objective: string;
  rows: readonly Row[];
  /** The other variables run from 0 upward. */
  ranges: readonly (readonly [least: number, name: string, most: number])[];
  binaries: readonly string[];
  integers: readonly string[];
}

/** Some solvers refuse lines of more than 255 characters. */
const WORDS_PER_LINE = 5;

/** The model in CPLEX's LP format, which nearly every solver reads. */
export function lpText({ objective, rows, ranges, binaries, integers }: Model): string {
  const lines = ["Minimize", ` objective: ${objective}`, "Subject To"];
  for (const { name, terms, relation, limit } of rows) {
    const sum = terms.filter(([coefficient]) => coefficient !== 0).map(termText);
    lines.push(` ${name}: ${wrapped(sum)} ${relation} ${limit}`);
  }
  lines.push("Bounds");
  for (const [least, name, most] of ranges) lines.push(` ${least} <= ${name} <= ${most}`);
  if (binaries.length > 0) lines.push("Binary", ` ${wrapped(binaries)}`);
  if (integers.length > 0) lines.push("General", ` ${wrapped(integers)}`);
  return `${lines.join("\n")}\nEnd\n`;
}

function termText([coefficient, name]: Term): string {
  const size = Math.abs(coefficient);
  return `${coefficient < 0 ? "-" : "+"} ${size === 1 ? "" : `${size} `}${name}`;
}

function wrapped(words: readonly string[]): string {
  return words.map((word, at) => at === 0 ? word : `${at % WORDS_PER_LINE === 0 ? "\n  " : ""} ${word}`).join("");
}
