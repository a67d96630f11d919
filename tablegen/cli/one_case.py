"""`tablegen solve`."""

import json
import math
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from tablegen.api.solving import solve
from tablegen.api.staging import staged
from tablegen.cli import terminal
from tablegen.errors import InputError
from tablegen.grid.axes import input_named
from tablegen.grid.heads import input_for
from tablegen.kinds.kind import Kind
from tablegen.render.model import Style
from tablegen.render.sheet import set_sheet, write_sheet


def solve_one(kind: Kind, arguments: Sequence[str], as_json: bool, sheet: Path | None, style: Style) -> str:
    """Print the row, and return its status."""
    case = _case(kind, arguments)
    if sheet and sheet.suffix.lower() != ".pdf":
        raise InputError(f"--sheet writes a PDF; name it {sheet.stem}.pdf")
    row: dict[Any, Any] = solve(kind.name, case, lang=style.lang).to_dict("records")[0]
    if sheet and row["status"] != "invalid":
        with staged(sheet.parent) as stage:
            write_sheet(kind, row, style, stage / sheet.name)
    if as_json:
        plain = {key: None if isinstance(v, float) and not math.isfinite(v) else v for key, v in row.items()}
        print(json.dumps(plain, indent=2))
    else:
        terminal.print_sheet(set_sheet(kind, row, style.lang), row)
    if sheet:
        print(f"{'no sheet for an invalid case:' if row['status'] == 'invalid' else 'wrote'} {sheet}", file=sys.stderr)
    return str(row["status"])


def _case(kind: Kind, arguments: Sequence[str]) -> dict[str, str]:
    case = {}
    for argument in arguments:
        name, _, value = argument.partition("=")
        if not value.strip():
            raise InputError(f"{argument!r}: write each input as name=value, without spaces")
        key = input_for(kind, name) or input_named(kind, name).key
        if key in case:
            raise InputError(f"{key} is given twice")
        case[key] = value
    kind.require_needs(case, ())
    return case
