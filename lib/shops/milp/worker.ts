// The entry point of the thread that solve-milp.ts starts.
import { parentPort, workerData } from "node:worker_threads";
import { branchAndCut, type Report } from "./branch-and-cut.ts";

/** What this thread sends. */
export type Message = Report | "done";

await branchAndCut(workerData, (report) => parentPort!.postMessage(report));
parentPort!.postMessage("done");
