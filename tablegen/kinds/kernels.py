"""Calls a kernel on cases."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from tablegen.gears import batch
from tablegen.kinds.cases import Cases, Floats
from tablegen.kinds.kind import Flags, Solution


class Table(NamedTuple):
    """What a kernel writes: its figures, a margin for each limit, and then `failed`, `remarks`, `cause`."""

    figures: Sequence[str]
    limits: tuple[str, ...]
    remarks: tuple[str, ...]
    causes: tuple[str, ...]


def solve_with(
    kernel: batch.Kernel,
    table: Table,
    cases: Cases,
    keys: Iterable[str],
    threads: int | None,
    derived: Mapping[str, Floats] | None = None,
) -> Solution:
    """The kernel reads the inputs `keys`, those in `derived`, and `valid`."""
    valid = cases.fault < 0
    inputs = {key: cases[key] for key in keys} | dict(derived or {})
    inputs["valid"] = np.ones(1) if valid.all() else valid.astype(np.float64)
    names = (*table.figures, *(f"margin_{name}" for name in table.limits), "failed", "remarks", "cause")
    columns = batch.run(kernel, inputs, cases.count, names, threads)
    failed, remarks, cause = (columns.pop(name) for name in names[-3:])
    return Solution(columns, Flags(failed, table.limits), Flags(remarks, table.remarks), cause, table.causes)
