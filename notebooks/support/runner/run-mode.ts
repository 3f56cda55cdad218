/** What the runner tells a notebook. A notebook that is run by hand gets the defaults. */
export interface RunMode {
  /** Whether `deno task reproduce` runs it. Nothing else may write the study's files. Default false. */
  reproducing: boolean;
  /** Whether to use the small settings. Default false. */
  quick: boolean;
  /** Whether the notebook's settings become the study's. Default false. */
  record: boolean;
  /** The absolute path of a folder that takes the results in place of the project. Default none. */
  out?: string;
  /** The absolute path of the folder that has the results of the notebooks that ran before. Default: the project. */
  earlier?: string;
}

/** The environment variables that carry a mode into the kernel. All are set, so that none is inherited. */
export function toEnvironment({ quick, record, out, earlier }: Omit<RunMode, "reproducing">): Record<string, string> {
  return {
    PERMART_REPRODUCE: "1",
    PERMART_QUICK: quick ? "1" : "",
    PERMART_RECORD: record ? "1" : "",
    PERMART_OUT: out ?? "",
    PERMART_EARLIER: earlier ?? "",
  };
}

/** The mode of this kernel. */
export function currentMode(): RunMode {
  return {
    reproducing: Deno.env.get("PERMART_REPRODUCE") === "1",
    quick: Deno.env.get("PERMART_QUICK") === "1",
    record: Deno.env.get("PERMART_RECORD") === "1",
    out: Deno.env.get("PERMART_OUT") || undefined,
    earlier: Deno.env.get("PERMART_EARLIER") || undefined,
  };
}
