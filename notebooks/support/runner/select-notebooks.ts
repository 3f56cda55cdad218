import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError, show } from "../../../lib/core/input-error.ts";
import { didYouMean } from "../../../lib/core/names.ts";

const STUDY = /^0[1-5]-/;

/** Which notebooks to run. With neither option, the study's: those numbered 01 to 05. */
export interface Selection {
  /** Each is a number, a stem or a file name: `2`, `clustering`, `02-clustering`, `02-clustering.ipynb`. */
  names?: string[];
  /** Every notebook in the folder. Default false. */
  all?: boolean;
}

/**
 * The file names of the selected notebooks in `folder`, each once and in the order of their names. Those that gather the
 * tables of others come last, so that they read fresh ones.
 */
export function selectNotebooks(folder: string, { names = [], all = false }: Selection): string[] {
  const files = readdirSync(folder).filter((file) => /^[^.].*\.ipynb$/.test(file)).sort();
  if (files.length === 0) throw new InputError(`There is no notebook in ${folder}.`);
  const named = names.map((name) => find(name, files));
  const selected = files.filter((file) => all || (names.length > 0 ? named.includes(file) : isStudy(file)));
  if (selected.length === 0) throw new InputError(`None of the study's notebooks (01 to 05) is in ${folder}.`);
  const gathering = selected.filter((file) => readFileSync(join(folder, file), "utf8").includes("stored-table.ts"));
  return [...selected.filter((file) => !gathering.includes(file)), ...gathering];
}

/** Whether this is one of the study's notebooks. They read nothing from each other, and none has a budget in seconds. */
export function isStudy(file: string): boolean {
  return STUDY.test(file);
}

function find(name: string, files: string[]): string {
  const wanted = basename(name, ".ipynb");
  if (files.includes(`${wanted}.ipynb`)) return `${wanted}.ipynb`;
  const matches = files.filter((file) => aliases(file).includes(wanted.toLowerCase()));
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) throw new InputError(`${show(name)} could mean ${matches.join(" or ")}. Give the full name.`);
  const stems = files.map((file) => basename(file, ".ipynb"));
  const hint = /\D/.test(wanted) ? didYouMean(wanted, files.flatMap(aliases)) : "";
  throw new InputError(`Unknown notebook ${show(name)}.${hint} Choose from: ${stems.join(", ")}.`);
}

function aliases(file: string): string[] {
  const stem = basename(file, ".ipynb").toLowerCase();
  const [, number, title] = stem.match(/^(\d+)-(.+)$/) ?? [];
  return number ? [stem, title, number, String(Number(number))] : [stem];
}
