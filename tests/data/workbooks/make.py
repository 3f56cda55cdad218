"""Writes the workbooks beside this file with openpyxl and XlsxWriter, two programs that the kit does not use."""
import csv
import datetime
from pathlib import Path

import openpyxl
import xlsxwriter

HERE = Path(__file__).parent
TIMES = [["job", "Cut", "Paint"], ["Door", 4, 1], ["Frame", 1, 4], ["Shelf", 2.125, 2]]


def save(name, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(HERE / name)
    return book


def typed(cell):
    try:
        return float(cell)
    except ValueError:
        return cell or None


shop = {
    table: [[typed(cell) for cell in row] for row in csv.reader(open(HERE / f"../../../data/small-shop/{table}.csv"))]
    for table in ["operations", "machines", "setups"]
}
save("small-shop.xlsx", Notes=[["The paper's small shop"]], **shop)
save("two-weeks.xlsx", Monday=TIMES, Tuesday=TIMES[:3])
save("by-machine.xlsx", Times=[["Machine", "Door", "Frame"], ["Cut", 4, "soon"], ["Paint", 1, 4]])
save("rankings.xlsx", About=[["Survey", "spring"], ["Asked", 3]], Votes=[["Tea", "Milk", "Juice"], ["Milk", "Tea", "Juice"], ["Juice", "Tea", "Milk"]])
save("faults.xlsx", Times=[TIMES[0], ["Door", "=1+3", 1], ["Frame", "#DIV/0!", 4], ["Shelf", 2, datetime.time(1, 30)]])
far = save("far-cell.xlsx", Times=TIMES)
far["Times"]["XFD1000000"] = "here"
far.save(HERE / "far-cell.xlsx")

# Only XlsxWriter can store a formula's value.
with xlsxwriter.Workbook(HERE / "untidy.xlsx") as book:
    book.add_worksheet("Read me").write_column(0, 0, ["Times are in minutes.", "Ask the planner."])
    sheet = book.add_worksheet("Week 12")
    sheet.merge_range("B1:D1", "Plan for week 12")
    sheet.write_row("B3", ["Job", "Cut", "Paint", "Total"])
    sheet.write_row("B4", ["Door", "4", " 1 "])
    sheet.write_row("B6", ["Frame", 1])
    sheet.write_formula("D6", "=C6*4", None, 4)
    sheet.write_row("B7", ["Shelf", 2.125, 2])
    for row, total in [(4, 5), (6, 5), (7, 4.125)]:
        sheet.write_formula(f"E{row}", f"=C{row}+D{row}", None, total)
    book.add_worksheet("Empty")

schedule = save(
    "schedule.xlsx",
    jobs=[["job", "due"], ["Door", 9], ["007", 5]],
    Plan=[
        ["Job", "Stage", "Machine", "Setup start", "Start", "End"],
        ["Door", "Saw", "Old", 0, 0, 4],
        [7, "Saw", "New", 0, 0, 1],
        [7, "Paint", "Booth", 1, 2, 5],
        ["Door", "Paint", "Booth", 5, 6, 8],
    ],
)
schedule["Plan"].row_dimensions[3].hidden = True
schedule.save(HERE / "schedule.xlsx")
