// The words of the field, by which every reader knows what a column is for.
import leven from "leven";
import { type Unit, unitNamed } from "./cell-types.ts";

const NAME = "s?(name|id|no|nr|num|number|code|index)?";
const WHEN = "(date|time|at|by|from|on|in)?s?";

/**
 * Each role is called by the heading that the kit itself writes. A heading has the role if its words, joined, match the
 * pattern. It only hints at the role if it has one of the words after the pattern, or misspells one.
 */
const ROLES = {
  job: [`(next|to)?(job|(work|production)?order|product|article|part|item|task|lot|batch|sku)${NAME}`],
  previous_job: [
    `(prev|previous|from|preceding|after)job${NAME}|previous|predecessors?|successors?`,
    "predecessor depends",
  ],
  step: [`(step|op|operation|process|seq|sequence|vorgang)(${NAME}|seq|sequence|order)`, "step operation sequence"],
  stage: [`stage${NAME}`],
  machine: [`(mas?chine|mach|mc|resource|(work)?station|workcent(er|re)|equipment)${NAME}`, "alternative alt eligible"],
  route: ["route|routing|(machine|process|stage)(order|sequence|route)", "route routing"],
  any_route: ["anyroute"],
  unit_time: [
    "((unit|proc|process|processing|run|cycle|op|operation|machining)?(time|duration)s?|dur|processing|pt|pij|p[ij])(per(unit|part|piece))?",
    "time duration",
  ],
  setup_time: ["(setup|changeover)(time|duration)?s?", "setup changeover"],
  setup_type: ["setuptype"],
  batch_size: ["(batch|lot)size", "batchsize batch lot"],
  quantity: [
    "(job|order)?(quantity|qty|demand|amount|pieces|pcs|units)",
    "quantity qty pieces pcs units parts items copies batches size volume menge anzahl stück stückzahl cantidad",
  ],
  capacity: [
    "capacity|speed|efficiency|rate|parallel|(number|num|no)(of)?machines",
    "capacity speed operators workers",
  ],
  release: [
    `(job|order)?((released?|ready|arrival|availab(le|ility)|earliest(start)?)${WHEN}|r[ij])`,
    "release ready arrival arrives avail available earliest start before freigabe",
  ],
  due: [
    `(job|order)?((due|deadline)${WHEN}|(delivery|promised?|target)date|dd|d[ij])`,
    "due by until date day week lead duedate deadline delivery deliver promised target latest needed required " +
    "termin liefertermin fällig frist échéance entrega",
  ],
  weight: [
    "(job|order|priority)?weights?|(tardiness|lateness|late)(weight|cost|penalty)|w[ij]",
    "weight priority prio penalty importance urgency rush tardiness late delay gewicht",
  ],
  setup_start: ["setupstart"],
  start: [`(start|begin)${WHEN}|from`],
  end: [`(end|until)${WHEN}|finish(date|time|at|by)|to`],
  count: [
    "count|counts|frequency|freq|votes|voters|ballots|multiplicity|(number|num|no|n)(of)?(voters|votes|ballots|people|respondents)",
    "count",
  ],
  rank: ["(rank|ranking|choice|preference|pref|position|pos|place|slot|col|column)"],
  id: [
    `(voter|respondent|response|judge|person|participant|taster|user|ballot|row|run|sample|trial)${NAME}|name|label|id|no|nr|number|index|unnamed`,
  ],
  place: [`(city|town|node|point|location|site|stop|customer|address)${NAME}`],
  x: ["x(coord(inate)?|pos(ition)?)?|(coord|pos)x|easting"],
  y: ["y(coord(inate)?|pos(ition)?)?|(coord|pos)y|northing"],
  z: ["z(coord(inate)?|pos(ition)?)?|(coord|pos)z"],
  latitude: ["lat(itude)?"],
  longitude: ["lon|lng|long|longitude"],
  total: [
    "((grand|sub|row)?totals?|sums?|averages?|avg|mean|median|minimum|maximum|std(dev)?|stdev|standarddeviation|variance)((processing)?times?|(of)?ranks?)?|ranksums?",
  ],
  /** Known, and of no use to any reader. */
  note: [
    "(job|order|unit|total)?(price|cost|profit|margin|revenue|value)|notes?|comments?|remarks?|description|date|" +
    "(date)?(created|updated|modified)(at|on|date)?|timestamp|year|month|week|slack|lateness|flowtime|completion(time)?|length|width|temp(erature)?",
  ],
  /** Of a table of results or people, or of a shop in a sense that the kit does not know. */
  foreign: [
    "instance|benchmark|dataset|algorithm|solver|method|network|best(known)?|optimum|(lower|upper)bound|makespan|objective|gap|seed|" +
    "country|fromto|student|player|team|height|age|score|family|group|type|class|category",
  ],
} as const;

/** What a column is for. */
export type Role = keyof typeof ROLES;

const ENTRIES = Object.entries(ROLES).map(([role, [pattern, hints]]) => (
  { role: role as Role, pattern: new RegExp(`^(${pattern})$`), hints: hints?.split(" ") ?? [] }
));
/** A single letter has a role only with a number, as in "M1". */
const LETTERS: Readonly<Record<string, Role>> = {
  j: "job",
  m: "machine",
  s: "stage",
  o: "step",
  t: "unit_time",
  p: "unit_time",
};
const OTHER_UNIT = /[([]\s*(kg|g|t|lbs?|mm|cm|km|l|ml|°[cf]|[€$£%]|eur|usd)\s*[)\]]/i;
const RATE = /(pcs|pieces|parts|units|items) ?(\/|per) ?(h|hr|hour|min|minute|s|sec|day)\b/i;

/** What a heading says. */
export interface Meaning {
  role?: Role;
  /** Its number or letter in a series, as in "Machine 2". */
  number?: string;
  unit?: Unit;
  /** Its words in lower case, without the unit and the number. */
  words: string[];
}

/** Reads a heading word by word, so that "Unit Time (min)", "unitTime" and "unit_time" have the same role. */
export function meaningOf(heading: string): Meaning {
  let unit: Unit | undefined;
  // Short words are units only where they are set off, since "Line H" is a name.
  const bare = heading.slice(0, 200).replace(
    /[([][^()[\]]*[)\]]|(?:[_/,]|\bin\b) ?\p{L}+\.?$| h$|(?<!\p{L})(?:minutes|hours|seconds|days|weeks|(?<=.)(?:mins?|hrs?|secs?))(?!\p{L})/giu,
    (part) => {
      const named = part.split(/\P{L}+/u).map(unitNamed).find(Boolean);
      const isBracket = /^[([]/.test(part);
      if (!isBracket && (!named || /^.(\p{Lu}|day|week|month)$/u.test(part))) return part;
      unit ??= named;
      return " ";
    },
  );
  const all: string[] = bare.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
  let [words, role] = [all, roleOf(all.join(""))];
  const at = role ? -1 : all.findIndex((word, at) => /^\d/.test(word) || (at > 0 && word.length === 1));
  if (at >= 0) {
    words = all.toSpliced(at, 1);
    // In "Op 1 machine" the first word only numbers the second.
    const key = (at === 1 && words.length > 1 && roleOf(words[0]) === "step" ? words.slice(1) : words).join("");
    role = key.length === 1 ? LETTERS[key] : roleOf(key);
  }
  if (OTHER_UNIT.test(heading) && role !== "x" && role !== "y" && role !== "z") role = "note";
  if (RATE.test(heading)) role = "capacity";
  if (unit && all.every((word) => word === "in")) role = "unit_time";
  // This must be a word of its own, so that "Customer no." numbers something and "Piano" does not.
  if (/^(id|no|nr|number|code)$/.test(all.at(-1)!) || heading === "#") role ??= "id";
  return { role, number: all[at], unit, words };
}

function roleOf(key: string): Role | undefined {
  return ENTRIES.find(({ pattern }) => pattern.test(key))?.role;
}

/** Whether a text is no more than one of a role's headings. It is quick enough to ask of every row. */
export function hasRole(text: string, role: Role): boolean {
  return ENTRIES.find((entry) => entry.role === role)!.pattern.test(headingKey(text));
}

/** The role that a heading speaks of without having it, as "Due week" and "batchsze" do. */
export function hintOf({ words }: Meaning): Role | undefined {
  const candidates = [...words, words.join("")];
  const near = (hint: string): boolean => hint.length > 5 && candidates.some((word) => isMisspelling(word, hint));
  // "Delivery time" speaks of a delivery more than of a time.
  const others = ENTRIES.filter(({ role }) => role !== "unit_time").concat(ENTRIES);
  return others.find(({ hints }) => hints.some((hint) => candidates.includes(hint) || near(hint)))?.role;
}

/** Whether two words differ by one letter or by two neighbours that are swapped. Long ones may differ by two letters. */
export function isMisspelling(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 2) return false;
  const distance = leven(a, b);
  return distance === 1 || (distance === 2 && (a.length > 9 || [...a].sort().join() === [...b].sort().join()));
}

/** A heading without its case, spaces, punctuation and unit, so that "Best known (s)" equals "best_known". */
export function headingKey(heading: string): string {
  return heading.replace(/[([][^()[\]]*[)\]]$/, "").toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}
