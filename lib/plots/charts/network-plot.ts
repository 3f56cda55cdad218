// @ts-types="@types/d3-force"
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { Drawing, LegendEntry, PlotModule } from "../drawing/drawing.ts";
import { IN_PIXELS } from "../drawing/drawing.ts";
import { PADDING } from "../drawing/compose.ts";
import { COLOURS, INK, LATE_COLOUR } from "../drawing/palette.ts";
import type { FigureOptions } from "../figure-options.ts";
import { Figure } from "../figure.ts";

/** A region that runs have visited. */
export interface TrajectoryNode {
  /** Its cluster, which is its index among the nodes. */
  cluster: number;
  /** How often a run entered it. */
  visits: number;
  /** The best objective that was recorded in it. */
  objective: number;
  /** The solvers that visited it. */
  solvers: string[];
  /** The number of runs that start in it. */
  starts: number;
  /** The number of runs that end in it. */
  ends: number;
  /** Whether it holds a solution as good as the best of all runs. */
  best: boolean;
}

/** A solver's step from one region to another. */
export interface TrajectoryEdge {
  /** The cluster that was left. */
  from: number;
  /** The cluster that was entered. */
  to: number;
  /** The solver's name. */
  solver: string;
  /** How often its runs took this step. */
  count: number;
}

/** A solver's place in `colours` gives it its colour. The note says what the reader should know of this graph. */
type Graph = { solvers: string[]; colours: string[]; nodes: TrajectoryNode[]; edges: TrajectoryEdge[]; note: string };
type Placed = TrajectoryNode & { x: number; y: number; radius: number };

const SHARED = "#b8b8b8";
const RADIUS = { min: 4, max: 15 };
const SHAPE = 0.72;
const TICKS = 400;

/** A search trajectory network. Places have no meaning beyond keeping linked nodes together. */
export function networkPlot(graph: Graph, options: FigureOptions): Figure<TrajectoryNode> {
  const { solvers, colours, nodes, edges, note } = graph;
  const colourOf = (solver: string): string => COLOURS[colours.indexOf(solver) % COLOURS.length];
  const draw = (Plot: PlotModule, width: number = 900): Drawing => {
    const area = { width: width - 2 * PADDING, height: Math.round(SHAPE * width) };
    const placed = layOut(graph, area);
    const dots = (some: Placed[], style: object): ReturnType<PlotModule["dot"]> =>
      Plot.dot(some, {
        ...{ x: "x", y: "y", r: "radius", stroke: "white", strokeWidth: 0.8 },
        fill: (node) => node.solvers.length > 1 ? SHARED : colourOf(node.solvers[0]),
        ...style,
      });
    const arrows = edges.map(({ from, to, solver, count }) => {
      const [tail, head] = [placed[from], placed[to]];
      const share = (head.radius + 2) / Math.hypot(head.x - tail.x, head.y - tail.y);
      const [x2, y2] = [head.x - share * (head.x - tail.x), head.y - share * (head.y - tail.y)];
      return { x1: tail.x, y1: tail.y, x2, y2, colour: colourOf(solver), width: Math.min(3.5, 0.9 * Math.sqrt(count)) };
    });
    const legend: LegendEntry[] = [
      ...solvers.map((label): LegendEntry => ({ label, colour: colourOf(label), symbol: "circle" })),
      ...solvers.length > 1 ? [{ label: "Shared", colour: SHARED, symbol: "circle" } as const] : [],
      { label: "Start", colour: INK, symbol: "square", hollow: true },
      { label: "End", colour: INK, symbol: "triangle", hollow: true },
      { label: "Best", colour: LATE_COLOUR, symbol: "star" },
    ];
    const marks = [
      Plot.arrow(arrows, {
        x1: "x1",
        y1: "y1",
        x2: "x2",
        y2: "y2",
        stroke: "colour",
        strokeWidth: "width",
        strokeOpacity: 0.55,
        bend: 12,
        headLength: 7,
      }),
      dots(placed.filter(({ starts }) => starts === 0), {}),
      dots(placed.filter(({ starts }) => starts > 0), { symbol: "square", stroke: INK, strokeWidth: 1.2 }),
      Plot.dot(placed.filter(({ ends, best }) => ends > 0 && !best), {
        x: "x",
        y: "y",
        symbol: "triangle",
        fill: "white",
        stroke: INK,
        strokeWidth: 0.8,
        r: 2.8,
      }),
      Plot.dot(placed.filter(({ best }) => best), {
        x: "x",
        y: "y",
        symbol: "star",
        fill: LATE_COLOUR,
        stroke: "white",
        strokeWidth: 0.7,
        r: 6,
      }),
    ];
    return {
      width,
      frameHeight: area.height,
      legend,
      panels: [{ ...IN_PIXELS, r: { type: "identity" }, color: { type: "identity" }, marks }],
      note:
        `A node is a cluster of solutions, and its area grows with the visits. An arrow is a step of a run. ${note}`,
    };
  };
  return new Figure("Search trajectory network", { data: nodes, options, draw });
}

/** D3's forces start from a fixed spiral and use a fixed random stream, so the layout is the same each time. */
function layOut({ nodes, edges }: Graph, { width, height }: { width: number; height: number }): Placed[] {
  const most = nodes.reduce((most, { visits }) => Math.max(most, visits), 4);
  const scale = Math.min(1, width / 700);
  const placed = nodes.map((node) => ({
    ...node,
    radius: scale * Math.max(RADIUS.min, RADIUS.max * Math.sqrt(node.visits / most)),
  })) as Placed[];
  const links = [
    ...new Map(edges.map(({ from, to }) => [[from, to].sort().join(), { source: from, target: to }])).values(),
  ];
  const apart = forceCollide<Placed>(({ radius }) => 1.25 * radius + 2);
  forceSimulation(placed).stop()
    .force("links", forceLink(links).distance(30)).force("repulsion", forceManyBody().strength(-110))
    .force("x", forceX().strength(0.07 * SHAPE)).force("y", forceY().strength(0.07 / SHAPE))
    .tick(TICKS);
  const fit = (): void => {
    for (const [axis, length] of [["x", width], ["y", height]] as const) {
      const values = placed.map((node) => node[axis]);
      const [low, span, margin] = [Math.min(...values), Math.max(...values) - Math.min(...values), 1.5 * RADIUS.max];
      for (const node of placed) {
        node[axis] = span > 0 ? margin + (length - 2 * margin) * (node[axis] - low) / span : length / 2;
      }
    }
  };
  fit();
  forceSimulation(placed).stop().force("apart", apart).tick(TICKS / 4);
  fit();
  return placed;
}
