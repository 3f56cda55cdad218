import { filesUnder } from "./sources.ts";

const PARTS = filesUnder("tests/parts", ".ts").length;

/**
 * Registers the tests of one part of the files, counted from 1. Deno loads the kit and compiles its hot code afresh for each
 * file that it is given, so a few parts take a third less time than all the files one by one.
 */
export async function importPart(part) {
  for (const [index, path] of filesUnder("tests", ".test.ts").entries()) {
    if (index % PARTS === part - 1) await import(`../../${path}`);
  }
}
