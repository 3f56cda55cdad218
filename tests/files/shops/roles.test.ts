// A number is used only when its role is known. In the cases below, " / " separates the rows.
import assert from "node:assert/strict";
import ExcelJS from "exceljs";
import { readShop } from "../../../lib/mod.ts";
import { refusal } from "../damage.ts";
import { inFolder } from "../folder.ts";

const csv = (text) => `${text.replaceAll(" / ", "\n")}\n`;

/** A workbook with these sheets. `edit` gets the first. */
async function workbook(sheets, edit = (_sheet) => {}) {
  const book = new ExcelJS.Workbook();
  for (const [name, text] of Object.entries(sheets)) {
    const rows = text.split(" / ").map((row) =>
      row.split(",").map((cell) => cell === "" ? null : isNaN(cell) ? cell : +cell)
    );
    book.addWorksheet(name).addRows(rows);
  }
  edit(book.worksheets[0]);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

/** The shop in a table, a workbook or a folder, as text such as "A×2 due 9: Saw 3|Laser 4, Booth 1". */
async function read(input, options) {
  const isFolder = input.constructor === Object;
  const files = Object.entries(isFolder ? input : { a: input }).map((
    [name, data],
  ) => [name, typeof data === "string" ? csv(data) : data]);
  const { shop } = await inFolder(
    Object.fromEntries(files),
    (folder) => readShop(isFolder ? folder : `${folder}/a`, options),
  );
  const choiceText = ({ machine, unitTime, firstSetup }) =>
    `${shop.machines[machine].name} ${firstSetup ? `${firstSetup}+` : ""}${unitTime}`;
  const jobs = shop.jobs.map(({ name, batchSize, operations, ...terms }) =>
    `${name}${batchSize === 1 ? "" : `×${batchSize}`}${
      Object.entries(terms).map((term) => ` ${term.join(" ")}`).sort().join("")
    }: ` +
    operations.map(({ choices }) => choices.map(choiceText).join("|")).join(", ")
  );
  const breaks = shop.machines.flatMap(({ name, breaks = [] }) =>
    breaks.map(({ start, end }) => `${name} off ${start}-${end}`)
  );
  return [...jobs, ...breaks].join("; ");
}

async function check(cases) {
  const failures = [];
  for (const [input, expected, options] of cases) {
    const reading = read(await input, options);
    await (expected instanceof RegExp
      ? assert.rejects(reading, refusal(expected))
      : reading.then((text) => assert.equal(text, expected)))
      .catch((error) => failures.push(`${typeof input === "string" ? input : expected}\n${error.message}`));
  }
  assert.equal(failures.join("\n\n"), "");
}

const FLOW = "A: Cut 2, Weld 3; B: Cut 4, Weld 1";
const DUE = "A due 9: Cut 2, Weld 3; B due 7: Cut 4, Weld 1";
const ROUTES = "A: Saw 3, Drill 2; B: Drill 4, Saw 1";
const beside = (heading, [a, b] = [9, 7]) => `job,Cut,Weld,${heading} / A,2,3,${a} / B,4,1,${b}`;

Deno.test("a column beside the stages is read, left out or refused by the words of its heading", () =>
  check([
    ...["DueDate", "DEADLINE", "Due by", "order_due", "Promised date"].map((heading) => [beside(heading), DUE]),
    ...["Unit price", "Mass (kg)", "Order no.", "Total time", "Week"].map((heading) => [beside(heading), FLOW]),
    [beside("Remarks", ["ask Bo", 7]), FLOW],
    [beside("Colour", ["red", "5L tin"]), FLOW],
    [beside("Label"), "A: Cut 2, Weld 3, Label 9; B: Cut 4, Weld 1, Label 7"],
    [beside("Customer no"), FLOW],
    [beside("Wanted", ["5 Jan", "6 Jan"]), /"Wanted" holds numbers or dates/],
    ["job,Cut,Weld / Doors,, / A,2,3 / B,4,1 / Timed by Bo,,", FLOW],
    [beside("Path", ["Cut-Weld", "Weld > Cut"]), /"Path" may hold routes/],
    [beside("Ship by", ["5 Jan", "6 Jan"]), /"Ship by" may hold due dates/],
    ["job,Cut,Weld / A,2,3 / B,4,1 / Machines,2,1", /"Machines" seems to describe the columns/],
    ["Machines,2,1, / job,Cut,Weld,due / A,2,3,9 / B,4,1,7", /line 1: these numbers stand above/],
    [beside("Lot size"), "A×9: Cut 2, Weld 3; B×7: Cut 4, Weld 1"],
    ...[
      "Due day",
      "Days until due",
      "Ship by",
      "Liefertermin",
      "dealine",
      "Earliest begin",
      "Relase",
      "Priority",
      "Penalty per day",
      "Qty",
      "No. of pieces",
      "Batch",
      "Setup",
      "Weight check",
      "Due (weeks)",
      "Step",
      "Shipping day",
      "Not before",
      "Order size",
      "Score",
      "Rank",
      "Dry (pcs/h)",
    ].flatMap((heading) => [
      [beside(heading), new RegExp(`"${heading.replace(/[()]/g, ".")}".*--columns`)],
      [beside(heading), FLOW, { columns: "cut, Weld" }],
    ]),
    [beside("due"), "A due 9: Weld 3; B due 7: Weld 1", { columns: ["Weld"] }],
    [beside("due"), /"Wled".*Did you mean "Weld"/, { columns: "Cut,Wled" }],
    ["job,M1,M2,Kunde / A,2,3,17 / B,4,1,12", /"Kunde" is not headed like "M1"/],
    ["job,Cut,Weld,Plazo / A,1,2,40 / B,3,1,20 / C,2,2,90 / D,5,1,30", /"Plazo" exceeds.*"due"/],
    ["job,Cut,due,Deadline / A,2,9,8", /"due" and "Deadline" both/],
    ["job,Cut,Weld,Machine order / A,2,3,2-1 / B,4,1,1-2", /"Machine order".*one row per operation/],
    ["Stage 1;Stage 2 / 1;3 / 2;1 / 3;3", "1: Stage 1 1, Stage 2 3; 2: Stage 1 2, Stage 2 1; 3: Stage 1 3, Stage 2 3"],
    ["Cut,Weld / 2,3 / 4,1", /--columns/],
    ["Cut,Weld / 2,3 / 4,1", "1: Cut 2, Weld 3; 2: Cut 4, Weld 1", { columns: "Cut,Weld" }],
    [",Cut,Weld / A,2,3 / B,4,1", /--format shop/],
    [",Cut,Weld / A,2,3 / B,4,1", FLOW, { format: "shop" }],
    ["id,Salary,Age / 1,20,30 / 2,40,10 / 3,50,50", /--format shop/],
    ["job,Cut,Weld / Suma,6,4 / Door,2,3 / Lid,4,1", /"Suma" seems to sum/],
    ["job,Cut,Weld / Door,2,3 / Lid,3,2 / Schnitt,2.5,2.5", /"Schnitt" seems to sum/],
    ["job,Zusammen,Cut,Weld / A,5,2,3 / B,5,4,1", /"Zusammen" seems to sum/],
  ]));

Deno.test("times are brought to one unit, and dates are refused however they are written", () =>
  check([
    ["job,Cut [s],Weld [min],due_h / A,30,2,1", "A due 3600: Cut [s] 30, Weld [min] 120"],
    ["job,Cut,Weld / ,min,h / A,2,0.1", "A: Cut 2, Weld 6"],
    ["job;Cut;Weld / A;2 MIN;1,5h", "A: Cut 2, Weld 90"],
    ["Times in minutes / job,Cut,Weld,Due (hours) / A,2,3,1", "A due 60: Cut 2, Weld 3"],
    ["job,Cut,Weld,Due (h) / A,2,3,9 / B,4,1,7", DUE],
    ["job,Cut,Weld (h) / A,2,3", /"Weld \(h\)" is in hours.*"Cut" have no unit/],
    ["job,Cut (h),Dry (days) / A,2,3", /days.*hours/],
    ["job,Cut (min),Due (days) / A,2,3", /days.*minutes/],
    ...["3 Std", "ca. 30", "20-30", "1:30", "1h30"].map((
      time,
    ) => [beside("Dry", [time, time]), new RegExp(`line 2: Dry is "${time}"`)]),
    [
      { "operations.csv": "job,stage,machine,time (h) / A,1,M,2", "jobs.csv": "job,due (min) / A,90" },
      "A due 90: M 120",
    ],
    ...["2027-01-05", "5.1.2027", "5 Jan", "20270105", "05012027", "46392"].map((
      date,
    ) => [beside("Due date", [date, date]), /line 2: .*calendar date/]),
    [beside("due", [46392, 46393]), /line 2: .*calendar date/],
    ["job,Cut,due / A,9000,46392", "A due 46392: Cut 9000"],
    ["job,Cut min,Dry h / A,2,3", "A: Cut min 2, Dry h 180"],
    ["job,Cut (min),Dry (saat) / A,2,3", /"Dry \(saat\)" have no unit/],
  ]));

Deno.test("a header may span several rows", () =>
  check([
    ["Job,Processing time,,Due / ,Cut,Weld, / A,2,3,9 / B,4,1,7", DUE],
    ["Week 12 / ,Stages,, / Job,Cut,Weld,due / A,2,3,9 / B,4,1,7", DUE],
    ["Job,Minutes,,Due / ,Cut,Weld, / ,min,min,h / A,2,3,1", "A due 60: Cut 2, Weld 3"],
    ["Job,Machine, / ,1,2 / A,2,3", "A: 1 2, 2 3"],
    ["Job,Time,,Setup, / ,Cut,Weld,Cut,Weld / A,2,3,1,1", /setups/],
    ["Job,Step 1,,Step 2, / ,Machine,Time,Machine,Time / A,Saw,3,Drill,2 / B,Drill,4,Saw,1", ROUTES],
    [
      workbook({ Plan: "Plan,, / Job,Hours, / ,Cut,Weld / A,2,3 / B,4,1" }, (sheet) =>
        ["A1:C1", "A2:A3", "B2:C2"].map((range) => sheet.mergeCells(range))),
      FLOW,
    ],
  ]));

Deno.test("a row per operation gives each job its route", () =>
  check([
    ["Duration;Work Center;Op. No.;Order ID / 2;Drill;20;A / 3;Saw;10;A / 4;Drill;10;B / 1;Saw;100;B", ROUTES],
    ["job_id,operation_id,machine_id,processing_time / A,O2,Drill,2 / A,O1,Saw,3 / B,O1,Drill,4 / B,O2,Saw,1", ROUTES],
    ["Job,Task,Resource,Minutes / A,Sawing,Saw,3 / A,Boring,Drill,2 / B,Boring,Drill,4 / B,Sawing,Saw,1", ROUTES],
    ["job,machine,time / A,Saw,3 / A,Drill,2 / B,Drill,4 / B,Saw,1 / Total,,10", ROUTES],
    ["job,machine,time / A,Saw,3 / A,Drill,2 / B,Saw,4 / B,Drill,1", /steps of its route, or alternative.*"step"/],
    ["job,step,machine,Dauer / A,1,Saw,3 / A,2,Drill,2", /no column of times.*--columns/],
    ["job,step,machine,Dauer / A,1,Saw,3 / A,2,Drill,2", "A: Saw 3, Drill 2", { columns: "Dauer" }],
    [
      "job,step,machine,time,due,setup / A,1,Saw,3,9,1 / A,1,Laser,1,,2 / A,2,Saw,2,9,",
      "A due 9: Laser 2+1|Saw 1+3, Saw 2",
    ],
    ["job,step,machine,time,due / A,1,Saw,3,9 / A,2,Drill,2,8", /line 3: job "A" has due 8 here, but 9 on line 2/],
    ["job,step,machine,time / A,1,Saw,3 / A,1,Saw,2", /line 3: .*already on machine "Saw" on line 2/],
    ["job,step,machine,time / A,1,Saw,3 / A,2,saw ,2", /"saw" is nearly the same as "Saw"/],
    ["job,step,machine,time / A,1,M1,3 / A,2,M2,2 / B,1,M1|M2,1", /names several machines/],
    ["job,step,machine,time,Transport time / A,1,Saw,3,1", /"Transport time"/],
    ["job,step,machine,time,Lag / A,1,Saw,3,1", /"Lag" holds numbers or dates whose role is unknown/],
    ["job,step,machine,time,Unit / A,1,Saw,3,h / A,2,Drill,3,min", /"Unit" may hold units/],
    ["job,step,machine,time,Predecessor / A,1,Saw,3,B", /"Predecessor"/],
    ["job,step,stage,machine,time / A,1,Cut,Saw,3 / A,1,Bore,Drill,2", /line 3: .*another stage/],
    [
      workbook({ Plan: "job,step,machine,time / A,1,Saw,3 / ,2,Drill,2 / B,1,Drill,4 / ,2,Saw,1" }, (sheet) =>
        ["A2:A3", "A4:A5"].map((range) => sheet.mergeCells(range))),
      ROUTES,
    ],
  ]));

const STEPS = "job,step,machine,unit_time / A,1,Saw,3 / A,2,Drill,2 / B,1,Drill,4 / B,2,Saw,1";
const STAGES = "job,stage,machine,unit_time / A,Cut,M,3 / A,Weld,M,2 / A,Weld,N,1";
const folder = (name, text, operations = STEPS) => ({ "operations.csv": operations, [name]: text });

Deno.test("setups, jobs and breaks go with any layout, as files or as sheets", () =>
  check([
    [
      folder("setups.csv", "machine,previous_job,job,setup_time / *,,*,1 / Saw,,B,5"),
      "A: Saw 1+3, Drill 1+2; B: Drill 1+4, Saw 5+1",
    ],
    [
      folder("setups.csv", "machine,previous job,next job,step,time / *,,A,2,7"),
      "A: Saw 3, Drill 7+2; B: Drill 4, Saw 1",
    ],
    [folder("jobs.csv", "job,batch size,release / B,2,5"), "A: Saw 3, Drill 2; B×2 release 5: Drill 4, Saw 1"],
    [folder("jobs.csv", "job,Delivery week / B,2"), /jobs.csv, line 1: the column "Delivery week"/],
    [folder("machines.csv", "machine,count / Saw,2 / Drill,1"), /machines.csv, line 1: the column "count"/],
    [
      folder("breaks.csv", "machine,start,end,reason / *,5,8,lunch / Saw,7,9,blade"),
      `${ROUTES}; Drill off 5-8; Saw off 5-9`,
    ],
    [
      folder("breaks.csv", "machine,start,end / Sae,1,2 / Saw,9,4"),
      /line 2: machine "Sae".*"Saw".*\n.*line 3: the break ends at 4, before/,
    ],
    [folder("breaks.csv", "machine,start,end / Saw,12:00,12:30"), /line 2: start is "12:00"/],
    [folder("breaks.csv", "stage,machine,from,to / Weld,*,1,2", STAGES), "A: M 3, M 2|N 1; M off 1-2; N off 1-2"],
    [folder("breaks.csv", "machine,start,end / M,1,2", STAGES), /several stages have a machine "M"/],
    [
      workbook({ Plan: "job,Cut,Weld / A,2,3 / B,4,1", Breaks: "machine,start,end / Weld,1,2" }),
      `${FLOW}; Weld off 1-2`,
    ],
    [folder("downtime.csv", "machine,start,end / Saw,1,2"), /downtime.csv: .*breaks.csv/],
    [folder("setup matrix.csv", ",A,B / A,0,5 / B,3,0"), /setups.csv/],
    [folder("orders.csv", "job,Delivery / A,5"), /orders.csv: .*jobs.csv/],
    [folder("Job.csv", "job,Liefertermin / A,1"), /Job.csv: .*jobs.csv/],
    [folder("job-times.csv", "job,release,due,weight,start,completion,lateness / A,0,,1,0,5,"), ROUTES],
    [
      workbook({ operations: STEPS, Changeovers: "machine,previous job,job,setup time / *,*,*,1" }),
      /"Changeovers": .*"setups"/,
    ],
  ]));

Deno.test("what a workbook hides or has not calculated is not used", () => {
  const edited = (edit) => workbook({ Plan: beside("Dry") }, edit);
  const hide = (sheet) => sheet.getColumn(4).hidden = true;
  return check([
    [edited((sheet) => sheet.getRow(3).hidden = true), /row 3: "B" is hidden/],
    [edited(hide), /cell D1: the column "Dry" is hidden/],
    [edited(hide), FLOW, { columns: "Cut,Weld" }],
    [edited((sheet) => sheet.getCell("D2").value = { formula: "B2*2" }), /cell D2: .*no stored value/],
    [
      edited((sheet) => sheet.getCell("D2").value = { formula: "B2-2", result: 0 }),
      "A: Cut 2, Weld 3, Dry 0; B: Cut 4, Weld 1, Dry 7",
    ],
    [
      edited((sheet) => sheet.getCell("D2").value = { formula: '""', result: "" }),
      "A: Cut 2, Weld 3; B: Cut 4, Weld 1, Dry 7",
    ],
    [edited((sheet) => sheet.getCell("D2").numFmt = "[mm]"), /cell D2: Dry is "216:00:00"/],
    [edited((sheet) => sheet.getCell("D2").numFmt = '0 "h"'), /cell D2: Dry is "9 h"/],
    [
      workbook({ Times: ",1,2 / Door,2,3 / Lid,4,1", Machines1: ",1,2 / Door,Saw,Drill / Lid,Drill,Saw" }),
      /several sheets.*"Times", "Machines1"/,
    ],
  ]);
});

Deno.test("a row that is no job, and a textbook's table with a column per job, are not read as they stand", () =>
  check([
    ...["Due date", "Idle time", "Available hours", "Makespan"].map((name) => [
      `job,Cut,Weld / A,2,3 / B,4,1 / ${name},9,7`,
      new RegExp(`"${name}" seems to describe the columns`),
    ]),
    ["Job,A,B / Cut,2,4 / Weld,3,1 / Due,9,7", DUE, { transpose: true }],
    ["Job,1,2,3 / Lathe,2,4,1 / Drill,3,1,5", /seem to be machines.*--transpose/],
    ["Job,A,B / Printing,2,4 / Binding,3,1", /seem to be machines.*--transpose/],
    ["Job,A,B / Door,2,4 / Lid,3,1", "Door: A 2, B 4; Lid: A 3, B 1"],
    ["Job,1,2,3 / J1,2,4,1 / J2,3,1,5", "J1: 1 2, 2 4, 3 1; J2: 1 3, 2 1, 3 5"],
    ["Job,M1 In,M1 Out,M2 In,M2 Out / A,0,5,5,12 / B,5,9,12,21", /several columns speak of "M1"/],
    ["job,Cut,Weld / A,-,3 / B,4,1", "A: Weld 3; B: Cut 4, Weld 1"],
    ["|job|Cut|Weld| / |---|---|---| / |A|2|3| / |B|4|1|", FLOW],
  ]));

Deno.test("a row per operation may have a column per machine, and name each job only once", () => {
  const flexible = "A: M1 3|M2 5, M2 4; B: M1 2";
  return check([
    ...["", "-", "X", "n/a"].map((no) => [`job,step,M1,M2 / A,2,${no},4 / A,1,3,5 / B,1,2,${no}`, flexible]),
    ["Job,Operation,M1,M2 / A,O11,3,5 / ,O12,,4 / B,O21,2,", flexible],
    ["job,step,M1,M2,due / A,1,3,5,9 / A,2,,4, / B,1,2,,7", "A due 9: M1 3|M2 5, M2 4; B due 7: M1 2"],
    ["job,step,Drill,Saw / A,1,3,5 / A,2,,4 / B,1,2,", "A: Drill 3|Saw 5, Saw 4; B: Drill 2"],
    ["job,step,Load,Cure / A,1,3,5 / A,2,1,4", /no machines.*--columns/],
    ["job,step,Drill,Saw / A,1,3,5 / A,2,1,4", "A: Drill 3|Saw 5, Drill 1|Saw 4", { columns: "Drill,Saw" }],
    ["Job,Seq,M1,M2 / A,1,5,7 / B,2,4,9 / A,3,8,2", /"Seq" may hold steps/],
    ["job,step,M1,M2,Kunde / A,1,3,5,7 / A,2,,4,7", /"Kunde" holds numbers/],
    ["job,step,M1,M2 / A,1,3,5 / A,2,0,4", /line 3: 0 may mean that M1 cannot/],
    ["job,step,M1,M2 / A,1,3,5 / A,2,-,", /line 3: no machine has a time/],
    ["job,step,machine,time / A,1,Saw,3 / ,2,Drill,2 / B,1,Drill,4 / ,2,Saw,1", ROUTES],
    ["job,step,machine,time / A,1,Saw,3 / A,2,Drill,2 / ,1,Drill,4 / B,2,Saw,1", /line 4: job is empty/],
  ]);
});
