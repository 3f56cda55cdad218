import { basename } from "node:path";
import { show } from "../../core/input-error.ts";
import { type Output, writeOutput } from "../../files/system/output-folder.ts";
import type { Figure } from "../../plots/figure.ts";
import { type Flag, flag } from "./arguments.ts";
import { exitOnCtrlC, warn } from "./terminal.ts";

/** The flags of a command that writes files. `help` says what --out writes. */
export function outFlags(value: string, help: string): { out: Flag<string>; force: Flag<boolean> } {
  const force = flag.switch("Also replace files that permart did not write, or that were edited since.");
  return { out: flag.text(value, help), force };
}

/** The flag --json. */
export const JSON_FLAG = { json: flag.switch("Print one JSON object and nothing else.") };

/** `writeOutput` for a command: it says what was set aside, and Ctrl-C leaves no half-written files. */
export async function writeFiles(output: Output, fill: (folder: string) => Promise<void>): Promise<void> {
  exitOnCtrlC();
  warn(await writeOutput(output, fill));
}

/** Writes a figure as `stem`.svg and `stem`.png, and warns if the PNG cannot show one of the user's `names`. */
export async function savePictures(figure: Figure, stem: string, names: readonly string[] = []): Promise<void> {
  for (const format of ["svg", "png"]) await figure.save(`${stem}.${format}`);
  const { canDraw } = await import("../../plots/drawing/font.ts");
  const [lost, name] = [names.find((name) => !canDraw(name)), basename(stem)];
  if (lost) warn([`${name}.png has boxes for letters of ${show(lost)}. Open ${name}.svg instead.`]);
}
