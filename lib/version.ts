/** The kit's version, as in deno.json. */
export const VERSION: string = "0.1.0";

/** The URL of the folder that has all of the kit's code. This file lies at its top. */
export const KIT_FOLDER: string = new URL("./", import.meta.url).href;
