import io

import openpyxl
import xlsxwriter


def workbook(**sheets):
    """The bytes of an .xlsx file with these sheets, each a list of rows."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(data := io.BytesIO())
    return data.getvalue()


def by_xlsxwriter(rows, change=lambda book, sheet: None):
    """The bytes of one sheet as XlsxWriter saves it, after `change` has had its way."""
    with xlsxwriter.Workbook(data := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for line, row in enumerate(rows):
            sheet.write_row(line, 0, row)
        change(book, sheet)
    return data.getvalue()
