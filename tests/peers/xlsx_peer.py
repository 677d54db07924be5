"""Writes and reads workbooks with openpyxl, an order a line, and reports each as JSON."""

import json
import sys
from datetime import date
from typing import Any

from openpyxl import Workbook, load_workbook


def write(path: str, rows: list[list[Any]]) -> None:
    """A cell given as [year, month, day] becomes a date."""
    book = Workbook()
    for row in rows:
        book.worksheets[0].append([date(*it) if isinstance(it, list) else it for it in row])
    book.save(path)


def read(path: str) -> list[list[Any]]:
    """Each cell that holds anything, with its type: s for text, f for a formula."""
    rows = load_workbook(path).worksheets[0].iter_rows()
    return [[[it.data_type, it.value] for it in row if it.value is not None] for row in rows]


for line in sys.stdin:
    order = json.loads(line)
    if "rows" in order:
        write(order["path"], order["rows"])
    print(json.dumps({"done": True, "rows": read(order["path"])}, default=str), flush=True)
