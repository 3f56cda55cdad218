import { listsOperations, shopFit, shopFromTable } from "../shops/read-tables.ts";
import { flexibleFlowShop } from "../../shops/kinds/flexible-flow-shop.ts";
import { coordinates } from "./coordinates.ts";
import { distances } from "./distances.ts";
import { type Format, layoutOf, type Source, tableOf, UNLABELLED } from "./format.ts";
import { jobShopTable } from "./route-table.ts";

/** A shop in one CSV file or sheet. */
export const shopTable: Format = {
  description: "a shop's table, with a header, one row per job and one column per stage",
  transposes: true,
  fit(source: Source): number {
    const own = shopFit(source.file);
    if (own === 0) return 0;
    // Every table of numbers has this shape, so the shop gives way to a reading that has more evidence.
    const rival = Math.max(...[coordinates, distances, jobShopTable].map(({ fit }) => fit(source)));
    return rival > UNLABELLED ? 0 : rival || own;
  },
  read(source: Source): ReturnType<Format["read"]> {
    const { name, formatGiven, transpose } = source;
    const table = tableOf(source);
    const shop = shopFromTable(table, { confirmed: formatGiven || transpose !== undefined });
    const layout = listsOperations(table) ? undefined : layoutOf("job", "stage", transpose);
    return Object.assign(flexibleFlowShop(shop, { name }), { layout });
  },
};
