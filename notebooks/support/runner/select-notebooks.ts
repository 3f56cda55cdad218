import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { InputError, show } from "../../../lib/core/input-error.ts";
import { didYouMean } from "../../../lib/core/names.ts";
import { NOTEBOOK_FOLDERS } from "./project.ts";

const STUDY = /^0[1-5]-/;

/** Which notebooks to run. With neither option, the study's: those numbered 01 to 05. */
export interface Selection {
  /** Each is a number, a stem, a file name or a path: `2`, `clustering`, `02-clustering`, `paper/02-clustering.ipynb`. */
  names?: string[];
  /** Every notebook in the folder. Default false. */
  all?: boolean;
}

/**
 * The paths from `folder` of the selected notebooks, each once and in the order of their file names. Those that gather
 * the tables of others come last, so that they read fresh ones.
 */
export function selectNotebooks(folder: string, { names = [], all = false }: Selection): string[] {
  const files = notebooksIn(folder);
  if (files.length === 0) throw new InputError(`There is no notebook in ${folder}.`);
  const named = names.map((name) => find(name, files));
  const selected = files.filter((file) => all || (names.length > 0 ? named.includes(file) : isStudy(file)));
  if (selected.length === 0) throw new InputError(`None of the study's notebooks (01 to 05) is in ${folder}.`);
  const gathering = selected.filter((file) => readFileSync(join(folder, file), "utf8").includes("stored-table.ts"));
  return [...selected.filter((file) => !gathering.includes(file)), ...gathering];
}

/** The paths from `folder` of all its notebooks, in the order of their file names. */
export function notebooksIn(folder: string): string[] {
  return NOTEBOOK_FOLDERS.filter((part) => existsSync(join(folder, part)))
    .flatMap((part) => readdirSync(join(folder, part)).map((name) => posix.join(part, name)))
    .filter((file) => /^[^.].*\.ipynb$/.test(basename(file)))
    .sort((left, right) => basename(left) < basename(right) ? -1 : 1);
}

/** Whether this is one of the study's notebooks. They read nothing from each other, and none has a budget in seconds. */
export function isStudy(file: string): boolean {
  return STUDY.test(basename(file));
}

function find(name: string, files: string[]): string {
  const wanted = basename(name, ".ipynb");
  const path = name.replace(/^(.*\/)?notebooks\/|\.ipynb$/g, "") + ".ipynb";
  if (files.includes(path)) return path;
  const matches = files.filter((file) => aliases(file).includes(wanted.toLowerCase()));
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) throw new InputError(`${show(name)} could mean ${matches.join(" or ")}. Give one of these.`);
  const stems = files.map((file) => basename(file, ".ipynb"));
  const hint = /\D/.test(wanted) ? didYouMean(wanted, files.flatMap(aliases)) : "";
  throw new InputError(`Unknown notebook ${show(name)}.${hint} Choose from: ${stems.join(", ")}.`);
}

function aliases(file: string): string[] {
  const stem = basename(file, ".ipynb").toLowerCase();
  const [, number, title] = stem.match(/^(\d+)-(.+)$/) ?? [];
  return number ? [stem, title, number, String(Number(number))] : [stem];
}
