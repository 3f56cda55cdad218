// What Tahsien and Defersha (2022) print in their section 6. It is shown beside our results, and never used to compute them.

/** The makespan of Figure 10. */
export const PAPER_MAKESPAN: number = 1835;

/** Table 6: when an operation would end, by job, stage and machine. */
export const PAPER_ENDS: Record<string, Record<string, Record<string, number>>> = {
  1: { 1: { 1: 240 }, 2: { 1: 420, 2: 430 }, 4: { 1: 540, 2: 550 } },
  8: { 1: { 1: 495, 2: 315 }, 2: { 1: 845, 2: 420 }, 3: { 1: 690, 2: 650 }, 4: { 1: 990, 2: 845 } },
};

/** Table 7, by problem. */
export const PAPER_SIZES: Record<number, { jobs: number; stages: number; machines: string; batchSize: string }> = {
  1: { jobs: 20, stages: 10, machines: "2 to 4", batchSize: "30 to 60" },
  2: { jobs: 6, stages: 10, machines: "2 to 5", batchSize: "20 to 50" },
  3: { jobs: 60, stages: 20, machines: "3 to 4", batchSize: "20 to 50" },
  4: { jobs: 90, stages: 6, machines: "3 to 4", batchSize: "20 to 50" },
  5: { jobs: 90, stages: 1, machines: "4 to 6", batchSize: "20 to 50" },
  6: { jobs: 90, stages: 8, machines: "4 to 8", batchSize: "20 to 50" },
};
