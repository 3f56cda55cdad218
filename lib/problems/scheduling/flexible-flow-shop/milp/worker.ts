import { parentPort, workerData } from "node:worker_threads";
import { branchAndCut } from "./branch-and-cut.ts";

/** The worker's last message. */
export type Done = "done";

await branchAndCut(workerData, (news) => parentPort!.postMessage(news));
parentPort!.postMessage("done" satisfies Done);
