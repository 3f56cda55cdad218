import { parse } from "node:path";
import { show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import { counted, listed } from "../../core/wording.ts";
import type { Line } from "../tables/lines.ts";
import type { Report } from "../tables/report.ts";
import type { Instance } from "./format.ts";
import { taillardInstances } from "./taillard.ts";

/** This also matches the closing "+++ EOF +++". */
const RULE = /^\+{3}/;
const HEADING = /^instance\s+(\S+)$/i;

/** The instances in a file. There is at least one. */
export function instancesIn(lines: readonly Line[]): Instance[] {
  return [orLibraryInstances(lines), taillardInstances(lines)].find(({ length }) => length > 0) ?? [{ lines }];
}

/** The instance that the user asked for by name or number, or the only one. */
export function pickInstance(
  lines: readonly Line[],
  { path, instance, report }: { path: string; instance?: string | number; report: Report },
): Required<Instance> {
  if (lines.length === 0) report.fail({ path }, "the file holds only comments or empty rows.");
  const all = instancesIn(lines);
  const stem = parse(path).name;
  const names = all.map(({ name }, index) => name ?? (all.length > 1 ? `${stem}-${index + 1}` : stem));
  const holds = `the file holds ${counted(all.length, "instance")}`;
  const remedy = all.length > 1
    ? `Choose with --instance: a number from 1 to ${all.length}, or one of ${listed(names)}.`
    : "Leave out --instance.";
  if (instance === undefined && all.length > 1) report.fail({ path }, `${holds}. ${remedy}`);

  const wanted = String(instance ?? 1);
  const named = names.findIndex((name) => name.toLowerCase() === wanted.toLowerCase());
  const index = instance === undefined || named < 0 ? Number(wanted) - 1 : named;
  if (!all[index]) {
    report.fail({ path }, `${holds}, and none is ${show(instance)}.${didYouMean(wanted, names)} ${remedy}`);
  }
  return { name: names[index], lines: all[index].lines };
}

/** OR-Library puts "instance NAME" between lines of plus signs, and a line of description below them. */
function orLibraryInstances(lines: readonly Line[]): Instance[] {
  const instances: { name: string; lines: Line[] }[] = [];
  for (let at = 0; at + 1 < lines.length; at++) {
    const name = RULE.test(lines[at + 1].text) && HEADING.exec(lines[at].text)?.[1];
    if (!name) continue;
    let end = at + 2;
    while (end < lines.length && !RULE.test(lines[end].text)) end++;
    const body = lines.slice(at + 2, end);
    if (/\p{L}/u.test(body[0]?.text ?? "")) body.shift();
    instances.push({ name, lines: body.length > 0 ? body : [lines[at]] });
  }
  return instances;
}
