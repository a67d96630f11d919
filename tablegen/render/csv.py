"""Every column, with every digit, a chunk of rows at a time."""

import csv
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import pandas as pd

_FORMULA = re.compile(r"'*\s*[=+\-@]|'*[\t\r]")
_NUMBER = re.compile(r"[+-]?[0-9]*[.,]?[0-9]+")


def guarded(text: str) -> str:
    """With an apostrophe before what a spreadsheet would run. Reading our own output takes it off again.

    >>> guarded("=1+1"), guarded("-5"), guarded("007")
    ("'=1+1", '-5', '007')
    """
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def write_csv(chunks: Iterable[pd.DataFrame], path: Path) -> None:
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        for number, rows in enumerate(chunks):
            if number == 0:
                writer.writerow(map(guarded, rows.columns))
            for start in range(0, len(rows), 10_000):
                part = rows.iloc[start : start + 10_000]
                writer.writerows(zip(*(_texts(column) for _, column in part.items()), strict=True))


def _texts(column: "pd.Series[Any]") -> list[str]:
    codes, distinct = pd.factorize(column.to_numpy())
    texts = [guarded(cell) if isinstance(cell, str) else repr(cell).removesuffix(".0") for cell in distinct.tolist()]
    texts.append("")  # a blank's code is −1
    return [texts[code] for code in codes.tolist()]
