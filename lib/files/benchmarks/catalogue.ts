import { coordinates } from "./coordinates.ts";
import { distances } from "./distances.ts";
import { flexibleJobShop } from "./flexible-job-shop.ts";
import type { Format } from "./format.ts";
import { hybridJson } from "./hybrid-json.ts";
import { hybridJobs, hybridStages } from "./hybrid-shop.ts";
import { jobShopMatrices, openShopMatrices } from "./route-matrices.ts";
import { flowShopPairs, jobShopPairs } from "./route-pairs.ts";
import { jobShopTable, shopTable } from "./shop-table.ts";
import { lolib, qaplib } from "./square-matrices.ts";
import { taillard } from "./taillard.ts";
import { flowShopDueDates, flowShopJobs, flowShopMachines, flowShopSetups, openShopMatrix } from "./time-matrices.ts";
import { tsplib } from "./tsplib/tsplib.ts";

/** Every file format, by the name that `--format` takes. If several fit a damaged file equally, the first is used. */
export const FORMATS: Readonly<Record<string, Format>> = {
  "shop": shopTable,
  "taillard": taillard,
  "flow-shop-jobs": flowShopJobs,
  "flow-shop-machines": flowShopMachines,
  "flow-shop-pairs": flowShopPairs,
  "flow-shop-setups": flowShopSetups,
  "flow-shop-due-dates": flowShopDueDates,
  "hybrid-jobs": hybridJobs,
  "hybrid-stages": hybridStages,
  "hybrid-json": hybridJson,
  "job-shop": jobShopPairs,
  "job-shop-matrices": jobShopMatrices,
  "job-shop-table": jobShopTable,
  "flexible-job-shop": flexibleJobShop,
  "open-shop": openShopMatrix,
  "open-shop-matrices": openShopMatrices,
  "tsplib": tsplib,
  "distances": distances,
  "coordinates": coordinates,
  "qaplib": qaplib,
  "lolib": lolib,
};
