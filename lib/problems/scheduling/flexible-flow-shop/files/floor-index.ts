import { show } from "../../../../core/input-error.ts";
import { nameIndex } from "../../../../io/name-index.ts";
import type { Place, Report } from "../../../../io/report.ts";
import type { Floor } from "./read-machines.ts";

/** Finds stages and machines by name. An unknown name is reported, and gives `undefined`. */
export interface FloorIndex {
  /** A stage's index. */
  stage(name: string, place: Place): number | undefined;
  /** For each stage, the index in the whole shop of one of its machines. */
  machine: readonly ((name: string, place: Place) => number | undefined)[];
}

/** Indexes a floor whose names come from the file called `source`. */
export function floorIndex(floor: Floor, { source, report }: { source: string; report: Report }): FloorIndex {
  return {
    stage: nameIndex(floor.stages, { kind: "stage", among: `in ${source}`, report }),
    machine: floor.stages.map((stageName, stage) => {
      const first = floor.machines.findIndex((machine) => machine.stage === stage);
      const names = floor.machines.filter((machine) => machine.stage === stage).map(({ name }) => name);
      const find = nameIndex(names, { kind: "machine", among: `at stage ${show(stageName)} in ${source}`, report });
      return (name, place) => {
        const index = find(name, place);
        return index === undefined ? undefined : first + index;
      };
    }),
  };
}
