/** How a beam search branches, and how it ranks nodes. */
export interface BeamStyle {
  /** Jobs are fixed at the front and the back in turn, and not on the side that leaves fewer children. */
  alternate: boolean;
  /** What a node's idleness counts for, against its bound. */
  idleWeight: number;
  /**
   * A machine's idle time is divided by its time so far plus this many makespans. At 0 it is a share, and with a large
   * cushion it counts as it is.
   */
  cushion: number;
  /** From 0 to 1: how much more the first machines count at the front, and the last at the back. */
  slope: number;
  /** How fast a machine's weight falls with its slack, which is measured in the makespan's share for one job. */
  focus: number;
}

/** The style of Libralesso and others. It prunes most, so it proves an optimum soonest. */
export const PROVING: BeamStyle = { alternate: false, idleWeight: 2.5, cushion: 0, slope: 0, focus: 0 };

/** The styles that find the shortest schedules on generated shops of 50 to 200 jobs. A setup counts as idle time. */
export const WITHOUT_SETUPS: BeamStyle = { alternate: true, idleWeight: 10, cushion: 0.06, slope: 0.25, focus: 0.3 };
export const WITH_SETUPS: BeamStyle = { alternate: true, idleWeight: 12, cushion: 1, slope: 0.7, focus: 0.25 };

/**
 * What each machine's idle time counts for at the front, and at the back. Idling matters most on the machines that are
 * nearest to setting the makespan, so the weights follow the machines' `loads`: their work and idle time, in jobs.
 */
export function machineWeights(loads: readonly number[], style: BeamStyle): [number[], number[]] {
  const highest = loads.reduce((highest, load) => Math.max(highest, load));
  const urgencies = loads.map((load) => Math.exp(style.focus * (load - highest)));
  const scale = style.idleWeight * (1 + style.cushion) / urgencies.reduce((sum, urgency) => sum + urgency);
  const tilted = (slope: number): number[] =>
    urgencies.map((urgency, machine) => scale * urgency * (1 + slope * (1 - (2 * machine + 1) / loads.length)));
  return [tilted(style.slope), tilted(-style.slope)];
}
