"""Writes workbooks in which the cells mean more than they hold. In each, x is 2, 9, 10 and 30."""
import datetime as dt
import re
import zipfile

import openpyxl
import pandas as pd
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.utils.datetime import CALENDAR_MAC_1904

days = [dt.datetime(2024, 1, 1), dt.datetime(2024, 7, 1, 12, 30), dt.datetime(2021, 3, 1), dt.datetime(2022, 2, 2)]


def table(cells, number_format=None, **settings):
    book = openpyxl.Workbook(**settings)
    for row in [["id", "x", "other"], *zip("abcd", [2, 9, 10, 30], cells)]:
        book.active.append(row)
    for cell in book.active["C"][1:] if number_format else []:
        cell.number_format = number_format
    return book


def rewrite(name, pattern, replacement):
    with zipfile.ZipFile(name) as book:
        parts = {part: book.read(part).decode() for part in book.namelist()}
    changed = {part: re.sub(pattern, replacement, text) for part, text in parts.items()}
    assert changed != parts, name
    with zipfile.ZipFile(name, "w") as book:
        for part, text in changed.items():
            book.writestr(part, text)


DATES = ["yyyymmdd", "DDMMYY", "[$-409]d\\-mmm\\-yy;@", "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", '[$-411]ggge"年"m"月"d"日"', "mmm", "[$-x-sysdate]dddd", "h:mm"]
for number, code in enumerate(DATES):
    table(days, code).save(f"date-{number}.xlsx")
table(days, iso_dates=True).save("date-iso.xlsx")
mac = table(days)
mac.epoch = CALENDAR_MAC_1904
for name in ["date-1904.xlsx", "date-libre.xlsx"]:
    mac.save(name)
rewrite("date-libre.xlsx", 'date1904="1"', 'date1904="true"')
table(days, "mm-dd-yy").save("date-asian.xlsx")
rewrite("date-asian.xlsx", 'numFmtId="14"', 'numFmtId="31"')

NUMBERS = ['0.0 "days"', "[$USD-409] #,##0.00", "[Red]0.00E+00", "0\\ \\m", '_-* #,##0_-;[Magenta]"dash"', "General"]
for number, code in enumerate(NUMBERS):
    table([5] * 4, code).save(f"number-{number}.xlsx")
table([dt.time(9, 30), dt.time(1), dt.time(2), dt.time(3)]).save("clock.xlsx")
table([dt.timedelta(hours=hours) for hours in [26, 1, 2, 3]]).save("duration.xlsx")
table([CellRichText("a & ", TextBlock(InlineFont(b=True), "<b>")), "p", "q", "r"]).save("rich.xlsx")

merged = table(["North", None, "South", None])
merged.active.insert_rows(1, 2)
merged.active["A1"] = "Wards"
for cells in ["A1:C1", "C4:C5", "C6:C7"]:
    merged.active.merge_cells(cells)
merged.save("merged.xlsx")
pd.DataFrame({"other": ["North", "North", "South", "South"], "id": list("abcd"), "x": [2, 9, 10, 30]}).set_index(["other", "id"]).to_excel("levels.xlsx")

hidden = table("pqrs")
for state in ["hidden", "veryHidden"]:
    sheet = hidden.create_sheet(state, 0)
    sheet.sheet_state = state
    for row in [["id", "x"], ["p", 1], ["q", 4]]:
        sheet.append(row)
notes = hidden.create_sheet("Read me")
for line in ["Counts by ward", "Collected in 2024"]:
    notes.append([line])
hidden.active = 2
hidden.save("hidden.xlsx")

formulas = table("pqrs")
for cell in formulas.active["B"][1:]:
    cell.value = f"={cell.value}*1"
for name in ["formulas.xlsx", "zeroed.xlsx", "calculated.xlsx"]:
    formulas.save(name)
rewrite("zeroed.xlsx", r"<v ?/>|<v></v>", "<v>0</v>")
rewrite("calculated.xlsx", r"<f>(\d+)\*1</f>(<v ?/>|<v></v>)", r"<f>\1*1</f><v>\1</v>")
