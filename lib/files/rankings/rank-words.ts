// How surveys and ballots write a rank, or that there is none.
import { plainName } from "../tables/name-index.ts";
import { parseNumber } from "../tables/parse-number.ts";
import type { Meaning } from "../tables/roles.ts";

const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth".split(" ");
const RANK =
  "rank(?:ed|ing)?|choice|pref(?:erence)?|priority|pick|favou?rite|pos(?:ition)?|place|best|platz|wahl|rang|choix|opción|scelta";
const WORDED = new RegExp(
  `^(?:(?:my|your|the) )?(?:(${
    ORDINALS.join("|")
  }|\\d+(?:st|nd|rd|th|er?|[.ªº°]))\\W*(?:${RANK})?|(?:${RANK}|#)[\\W_]*(\\d+)|(\\d+)(?: [-–]| ?[(=:]) ?\\p{L}.*)(?: ?[(–-] ?\\p{L}.*)?$`,
  "iu",
);
const RANK_WORD = new RegExp(`\\b(${RANK}|worst|most|least|last|top)\\b|^(high|medium|middle|low|i{1,3}|iv)$`, "i");
const POSITION = /^(?:[pxv]|col(?:umn)?|step|slot|consensus)?[\W_]*(\d+)$/i;
const NO_CHOICE =
  /^[(<[]?([-–—?.]+|-9+|n\/?a|nan|null|none|blank|empty|missing|skip(ped)?|under ?vote|exhausted|unranked|abstain(ed)?|(no|not)[ _](\w+ )?(choice|vote|answer(ed)?|rank(ed|ing)?|preference|selection))[)>\]]?$/i;
const VOTER =
  /^(voter|respondent|judge|person|participant|taster|user|ballot|expert|rater|assessor|panell?ist|reviewer)(id)?$/;

/** Whether a heading speaks of those who rank. */
export function isVoter({ words }: Meaning): boolean {
  return VOTER.test(words[0] ?? "");
}

/** The rank in a cell such as "2", "2nd choice", "Rank 2" or "1 (best)", or NaN. Tied objects may share a mean, such as 2.5. */
export function rankIn(text: string): number {
  const number = parseNumber(text);
  if (!Number.isNaN(number)) return number;
  const word = WORDED.exec(text)?.slice(1).find(Boolean) ?? "";
  return ORDINALS.indexOf(word.toLowerCase()) + 1 || parseInt(word);
}

/** Whether a text speaks of a rank, even if it does not say which. */
export function isRankWord(text: string): boolean {
  return rankIn(text) >= 0 || RANK_WORD.test(text);
}

/** The place that a heading such as "p2", "Choice 2" or "Outings [second]" gives its column, or NaN. */
export function placeIn(heading: string): number {
  const last = /(?:\[| - |: |\? )([^[\]:?]*)\]?$/.exec(heading)?.[1] ?? heading;
  const [, number] = POSITION.exec(heading) ?? new RegExp(`(?:^|[\\W_])(?:${RANK})[\\W_]*(\\d+)$`, "i").exec(last) ??
    [];
  return number ? Number(number) : rankIn(/^[\d.,]+$/.test(last) ? "" : last.replaceAll("_", " "));
}

/** The place at the end of a longer heading, such as "What is your 2nd choice?", or NaN. */
export function placeAtEnd(heading: string): number {
  return rankIn(/ (\w+ \p{L}+)[?:]?$/u.exec(heading)?.[1] ?? "");
}

/** Whether a cell says that nothing was chosen. */
export function isNoChoice(text: string): boolean {
  return NO_CHOICE.test(text);
}

/** A cell as it is compared with others: without added decimals, and empty if it says that nothing was chosen. */
export function tokenOf(text: string = ""): string {
  return isNoChoice(text) ? "" : plainName(text);
}
