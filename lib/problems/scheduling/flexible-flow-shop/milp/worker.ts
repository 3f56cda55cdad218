// The entry point of the thread that solve-milp.ts starts.
import { parentPort, workerData } from "node:worker_threads";
import { branchAndCut } from "./branch-and-cut.ts";

await branchAndCut(workerData, (report) => parentPort!.postMessage(report));
parentPort!.postMessage("done");
