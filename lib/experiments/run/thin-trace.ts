/** Steps are kept once in this share of the run, and once in this share of the evaluations before them. */
const RUN_SHARE = 0.01;
const ELAPSED_SHARE = 0.2;

/**
 * A convergence trace cut down to about 200 steps at most, with the first and the last. What it keeps is dense early on,
 * for logarithmic axes, and the curve that it draws is never more than 1% of the run behind the true one.
 */
export function thinTrace<Step extends { evaluations: number }>(trace: readonly Step[], evaluations: number): Step[] {
  if (trace.length <= 1 / RUN_SHARE) return [...trace];
  let edge = 0;
  return trace.filter((step, index) => {
    while (edge < step.evaluations) edge += Math.max(1, Math.min(edge * ELAPSED_SHARE, evaluations * RUN_SHARE));
    return index === 0 || index === trace.length - 1 || trace[index + 1].evaluations > edge;
  });
}
