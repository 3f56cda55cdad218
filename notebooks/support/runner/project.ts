import { resolve } from "node:path";

/** The folder that holds notebooks/ and figures/. */
export const PROJECT: string = resolve(import.meta.dirname!, "../../..");

/** The folders of notebooks/ whose notebooks each have a folder of their own in figures/. */
export const SIDE_FOLDERS: readonly string[] = ["tutorials", "further"];

/** The folders of notebooks/ that hold notebooks. A user's own may lie directly in it. */
export const NOTEBOOK_FOLDERS: readonly string[] = [".", "paper", ...SIDE_FOLDERS];
