// Rankings as surveys and ballots export them. In the cases below, " / " separates the rows.
import assert from "node:assert/strict";
import { readPermutations } from "../../lib/mod.ts";
import { inFolder } from "./folder.ts";

/** Each case has the rankings as text, such as "Tea Milk=Cola; Milk", or what the refusal must say. */
async function check(cases) {
  const failures = [];
  for (const [text, expected, options] of cases) {
    const found = await inFolder(
      { a: `${text.replaceAll(" / ", "\n")}\n` },
      (folder) => readPermutations(`${folder}/a`, options),
    ).then(
      ({ permutations, names }) => {
        const placeText = (place) => [place].flat().map((object) => names?.[object] ?? object + 1).join("=");
        return permutations.map((row) => row.map(placeText).join(" ")).join("; ");
      },
      (error) => error.name === "InputError" ? error : Promise.reject(error),
    );
    if (expected instanceof RegExp ? !expected.test(found.message) : found !== expected) {
      failures.push(`${text}\n${found}`);
    }
  }
  assert.equal(failures.join("\n\n"), "");
}

const [RANKS, INCOMPLETE, BOTH] = [{ ranks: true }, { incomplete: true }, { ranks: true, incomplete: true }];
const WHOLE = "Milk Tea Cola; Tea Cola Milk; Cola Milk Tea";
const PART = "Milk Tea; Tea Cola Milk; Cola";

Deno.test("ranks are found among a survey's other columns, as numbers or as words", () =>
  check([
    ["Drink - Tea;Drink - Milk;Drink - Cola / Second;First;Third / first;third;second / THIRD;second;first", WHOLE],
    ["Tea,Milk,Cola / Rank 2,Rank 1,Rank 3 / Rank 1,Rank 3,Rank 2 / Rank 3,Rank 2,Rank 1", WHOLE],
    ["Q [Tea],Q [Milk],Q [Cola] / 2,1 (best),3 (worst) / 1 (best),3 (worst),2 / 3 (worst),2,1 (best)", WHOLE, RANKS],
    [
      "Respondent ID,Rank these,,,Age / ,Tea,Milk,Cola,Response / 11,2,1,3,30 / 12,1,3,2,41 / 13,3,2,1,25",
      WHOLE,
      RANKS,
    ],
    [
      "Alter,Tea,Milk,Cola,Done,Favourite,When / 34,2,1,3,1,Milk,5.1.2027 / 51,1,3,2,1,Tea,6.1.2027 / 27,3,2,1,1,Cola,7.1.2027",
      WHOLE,
      RANKS,
    ],
    ["id,age,Tea,Milk,Cola,score / 1,30,2,1,,3 / 2,41,1,3,2,1 / 3,25,N/A,-,1,2", PART, BOTH],
    ["Price,Time,Weight / 2,1, / 1,3,2 / ,,1", "Time Price; Price Weight Time; Weight", RANKS],
    ["Tea,Milk,Cola,Fun / 2,1,,3 / 1,3,2,1 / ,,1,4", /"Fun".*--columns/, BOTH],
    ["Tea,Milk,Cola,Fun / 2,1,,3 / 1,3,2,1 / ,,1,4", PART, { ...BOTH, columns: "Tea,Milk,Cola" }],
    ["A [x],A [y],B [u],B [v] / 1,2,2,1 / 2,1,2,1 / 1,2,1,2", /several questions.*--columns/, RANKS],
    ["Tea,Milk,Cola / 2,1,0 / 1,3,2 / 0,0,1", PART, BOTH],
    ["Tea,Milk,Cola / 2,1,0 / 1,3,2 / 0,0,1", /--incomplete/, RANKS],
    ["Tea,Milk,Cola / 1,0,2 / 0,2,1 / 2,1,0", /--complete.*--incomplete/, RANKS],
    ["Tea,Milk,Cola / 1,0,2 / 0,2,1 / 2,1,0", WHOLE, { ranks: true, incomplete: false }],
    ["Tea,Milk,Cola / 1,1,3 / 1.5,3,1.5 / 3,2,1", "Tea=Milk Cola; Tea=Cola Milk; Cola Milk Tea", RANKS],
    ["Tea,Milk,Cola,Beer / 2,1,, / 1,3,2, / ,,1,", PART, BOTH],
    ["Tea,Milk,Cola / 2e choix,1er choix,3e choix / 1er choix,3e choix,2e choix / 3e choix,2e choix,1er choix", WHOLE],
    ["Tea,Milk,Cola / Middle,Best,Worst / Best,Worst,Middle / Worst,Middle,Best", /may be the ranks of their columns/],
    ["Tea,Milk,Cola / 1,2,3 / 2,1,3 / 3,1,2 / 2,1.33,2.67", /"1.33", which is not a rank/, RANKS],
    ["1,0,2 / 0,2,1", "2 1 3; 1 3 2", RANKS],
  ]));

Deno.test("choices are read in the order of their headings, and a word for no choice is none", () =>
  check([
    ["3rd choice,1st choice,Town,2nd choice / Cola,Milk,Ulm,Tea / Milk,Tea,Ulm,Cola / Tea,Cola,Bonn,Milk", WHOLE],
    ["Name,Member,Paid,Erste,Zweite,Dritte / Al,yes,no,Milk,Tea, / Bo,no,no,Tea,Cola,Milk / Cy,no,yes,Cola,,", PART],
    ["p1,p2,p3 / Milk,Tea,Skipped / Tea,Cola,Milk / Cola,NONE,n/a", PART],
    ["p1,p2,p3 / Milk,Tea,0 / Tea,Cola,Milk / Cola,(blank),-99", PART],
    ["Worst,Middle,Best / Cola,Tea,Milk / Milk,Cola,Tea / Tea,Milk,Cola", /"Worst" comes first.*--columns/],
    ["p1,p2,p3 / Milk,keine,keine / Tea,Cola,Milk / Cola,keine,keine", /"keine" only fills/, INCOMPLETE],
    ["p1,p2,p3 / Milk,overvote,Tea / Tea,Cola,Milk", /"overvote"/, INCOMPLETE],
    ["p1,p2,p3 / Milk,Milk,Tea / Tea,Cola,Milk / ,,Cola", PART, INCOMPLETE],
    ["None,Some,All / All,None,Some", "None Some All; All None Some"],
    ["id,Income,Order / a,>50k,Milk > Tea / b,<50k,Tea > Cola > Milk / c,>50k,Cola", PART],
    ["Milk > Tea = Cola / Tea > Cola > Milk / Cola > Milk > Tea", /"Tea = Cola"/],
    ["3 / 0,Tea / 1,Milk / 2,Cola / 3,3,2 / 2,1,0,2 / 1,2,1,0", "Milk Tea Cola; Milk Tea Cola; Cola Milk Tea"],
    ["3 1 / 0 2 1 0 / 0 3 0 2 1 / 0 1 2 / 0 2 2 1", "1 0; 0 2 1; 2; 2 1"],
  ]));

Deno.test("a count repeats its ranking, and a column that may be one is refused", () => {
  const twice = "Milk Tea Cola; Milk Tea Cola; Tea Cola Milk";
  return check([
    ["p1;p2;p3;Frequency / Milk;Tea;Cola;2 / Tea;Cola;Milk;1 / Total;;;3", twice],
    ["Number of voters,Tea,Milk,Cola / 2,2,1,3 / 1,1,3,2", twice, RANKS],
    ["Votes,Ranking / 2,Milk > Tea > Cola / 1,Tea > Cola > Milk", twice],
    ["Anzahl,p1,p2,p3 / 2,Milk,Tea,Cola / 1,Tea,Cola,Milk", /"Anzahl" may be a count/],
    ["Anzahl,p1,p2,p3 / 2,Milk,Tea,Cola / 1,Tea,Cola,Milk", "Milk Tea Cola; Tea Cola Milk", { columns: "p1,p2,p3" }],
    ["n,Tea,Milk,Cola / 3,2,1,3 / 1,1,3,2 / 2,3,2,1", /"n".*--columns/, RANKS],
    ["3 2 1 3 / 1 1 3 2 / 2 3 2 1 / 2 3 1 2", /column 1 may be a count/],
    ["2,Milk,Tea / 7,Tea,Cola,Milk / 1,Cola", /column 1 may be a count/, INCOMPLETE],
    ["12: 2,1,3 / 4: 1,3,2 / 7: 3,2,1", /count/],
    ["12: 2,1,3 / 4: 1,3,2 / 7: 3,2,1", /count/, INCOMPLETE],
    ["id,n,p1,p2 / a,7,Milk,Tea / b,2,Tea,Milk", /"n" may be a count/],
    ["Respondents,p1,p2 / 7,Milk,Tea / 2,Tea,Milk", /"Respondents" may be a count/],
    ["Milk,Tea,12 / Tea,Cola,Milk,3 / Cola,Milk,40 / Cola,Tea,Milk,5", /"12" may hold a count/, INCOMPLETE],
    ["12 Milk>Tea / 3 Tea>Cola>Milk / 40 Cola>Milk>Tea", /"12 Milk" may hold a count/, INCOMPLETE],
    ["12: Milk > Tea / 4: Tea > Milk", /count/],
  ]);
});

Deno.test("a survey's question is told from its other columns, and no place or second question is passed over", () =>
  check([
    ["id,Longitude,Q - Tea,Q - Milk,Q - Cola,Joy / a,4.0,2,1,3,4 / b,4.5,1,3,2,2 / c,3.5,3,2,1,3", WHOLE, RANKS],
    ["Q [Tea],Q [Milk],Cola / 2,1,3 / 1,2,3", "Q [Milk] Q [Tea] Cola; Q [Tea] Q [Milk] Cola", RANKS],
    ["Q_1,Q_2,Tea,Milk,Cola / 1,2,2,1,3 / 2,1,1,3,2 / 1,2,3,2,1", /"Tea" does not fit/, RANKS],
    ["Favourite drink,Second choice,Third choice / Milk,Tea,Cola / Tea,Cola,Milk / Cola,Milk,Tea", WHOLE],
    ["1st,2nd,Last / Milk,Tea,Cola / Tea,Cola,Milk / Cola,Milk,Tea", /"Last" may be a place too/, INCOMPLETE],
    ["Style,Mayor 2nd Choice,Mayor 1st Choice / CAN 1,Tea,Milk / CAN 1,Milk,Tea", "Milk Tea; Tea Milk"],
    ["Erste,Zweite,Vor,Haupt / A,B,X,Y / B,A,Y,X / A,B,Y,X / B,A,X,Y", /several questions.*--columns/],
    ["Drink,Judge 1,Judge 2,Judge 3 / Tea,2,1,3 / Milk,1,3,2 / Cola,3,2,1", /"Judge 1".*--transpose/, RANKS],
    [
      "Drink,Judge 1,Judge 2,Judge 3,Mean rank / Tea,2,1,1,1.33 / Milk,1,3,2,2 / Cola,3,2,3,2.67",
      "Milk Tea Cola; Tea Cola Milk; Tea Milk Cola",
      { ranks: true, transpose: true },
    ],
    ["Rank,Al,Bo,Cy,Di,Ed / 1,x,y,z,z,x / 2,y,z,x,y,z / 3,z,x,y,x,y", /Give --transpose/],
  ]));

Deno.test("a table may have one row per vote", () => {
  const votes = "a,Tea,2 / a,Milk,1 / a,Cola,3 / b,Tea,1 / b,Milk,3 / b,Cola,2";
  const both = "Milk Tea Cola; Tea Cola Milk";
  return check([
    [`voter,item,rank / ${votes}`, both],
    [`Judge,Drink,Place / ${votes}`, both, RANKS],
    ["rank,item,user_id / 1,1,7 / 2,1,9 / 2,2,7 / 1,2,9", "1 2; 2 1"],
    [`voter,item,rank / ${votes} / c,Cola,1`, /line 8: the ranking of "c" is incomplete/],
    [`voter,item,rank / ${votes} / c,Cola,1 / c,Tea,1 / c,Milk,0`, `${both}; Cola=Tea`, INCOMPLETE],
    [`voter,item,rank / ${votes} / a,Tea,1`, /"a" has ranked "Tea" already/],
    [`voter,item,rank / ${votes} / c,tea,1`, /"tea" is nearly the same/, INCOMPLETE],
    ["voter,item,rank / a,x,0 / a,y,1 / b,x,1 / b,y,0", /--complete/],
    ["voter,item,rank / a,x,0 / a,y,1 / b,x,1 / b,y,0", "x y; y x", { incomplete: false }],
    ["voter,item,rank / a,x,90 / a,y,10 / b,x,20 / b,y,70", /90 is not a rank from 1 to 2/],
    ["voter,Brand,Shop,rank / a,x,u,1 / a,y,v,2 / b,x,u,2 / b,y,v,1", /--columns/],
    ["voter,Brand,Shop,rank / a,x,u,1 / a,y,v,2 / b,x,u,2 / b,y,v,1", "x y; y x", { columns: "voter,Brand" }],
    [`voter,item,rank / ${votes} / c,undervote,1`, /"undervote" is no object/, INCOMPLETE],
    ["Name,Position,1st,2nd / Al,1,x,y / Al,2,y,x", "x y; y x"],
    ["Respondent,Price,Place,Product / a,1,2,3 / a,3,1,2", "Price Place Product; Place Product Price", RANKS],
  ]);
});
