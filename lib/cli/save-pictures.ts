import { show } from "../core/input-error.ts";
import { canDraw } from "../plots/drawing/font.ts";
import type { Figure } from "../plots/figure.ts";

/** Writes a figure as `stem`.svg and `stem`.png, and warns if the PNG cannot show one of the user's `names`. */
export async function savePictures(figure: Figure, stem: string, names: readonly string[] = []): Promise<void> {
  for (const format of ["svg", "png"]) await figure.save(`${stem}.${format}`);
  const lost = names.find((name) => !canDraw(name));
  if (lost === undefined) return;
  console.error(`permart: warning: ${stem}.png has boxes for letters of ${show(lost)}. Open ${stem}.svg instead.`);
}
