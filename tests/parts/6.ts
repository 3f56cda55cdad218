import { importPart } from "../project/parts.ts";

await importPart(6);
