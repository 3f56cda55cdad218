import { resolve } from "node:path";

/** The folder that holds notebooks/ and figures/. */
export const PROJECT: string = resolve(import.meta.dirname!, "../../..");
