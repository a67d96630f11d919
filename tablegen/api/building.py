"""From grids and case lists to files."""

from __future__ import annotations

import os
import warnings
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING

from tablegen import bounds
from tablegen.api.solving import joined, require_language
from tablegen.api.staging import require_replaceable, staged
from tablegen.errors import InputError, TablegenWarning, unknown
from tablegen.grid.plan import Census, about
from tablegen.grid.source import Job, Reading, find_sources, read_job
from tablegen.kinds.pages import PAPERS
from tablegen.render.model import Style

if TYPE_CHECKING:
    import pandas as pd

FORMATS = ("pdf", "xlsx", "html", "csv")
INDEX = "index.html"
StrPath = str | os.PathLike[str]
Progress = Callable[[str, float], None]  # what is being done, and the share of the whole that is finished


@dataclass
class Report:
    """What became of one source."""

    source: Path
    skipped: int
    notices: list[str]
    counts: Counter[str] = field(default_factory=Counter)
    invalid: list[str] = field(default_factory=list)  # the first few reasons
    files: list[Path] = field(default_factory=list)


def build(
    source: StrPath | Iterable[StrPath],
    output: StrPath = "output",
    formats: str | Iterable[str] = FORMATS,
    lang: str = "en",
    *,
    kind: str = "optimum",
    paper: str | None = None,
    font: StrPath | None = None,
    encoding: str | None = None,
    worksheet: str | None = None,
) -> list[Path]:
    """Write `output/<stem>.<format>` for each grid, case list or folder of them; return the paths written.

    `kind`, `encoding` and `worksheet` are for case lists. Nothing is replaced unless all could be written.
    """
    sources = [source] if isinstance(source, str | os.PathLike) else source
    reports, index = build_all(
        [Path(one) for one in sources],
        Path(output),
        formats,
        Reading(kind, encoding, worksheet),
        make_style(lang, paper, font),
    )
    for report in reports:
        for notice in report.notices:
            warnings.warn(f"{report.source}: {notice}", TablegenWarning, stacklevel=2)
    return [*(file for report in reports for file in report.files), *index]


def make_style(lang: str, paper: str | None, font: StrPath | None) -> Style:
    """Without a paper, each grid's own holds."""
    require_language(lang)
    if paper is not None and paper.lower() not in PAPERS:
        raise InputError(unknown("paper", paper, PAPERS))
    if font is not None and not Path(font).is_file():
        raise InputError(f"{font}: no such font file")
    return Style(lang, (paper or "").lower(), None if font is None else Path(font))


def build_all(
    sources: Sequence[Path],
    output: Path,
    formats: str | Iterable[str],
    reading: Reading,
    style: Style,
    progress: Progress = lambda *_: None,
) -> tuple[list[Report], list[Path]]:
    """The reports, and the index if one was written. Whatever can be refused is, before any solving."""
    wanted = _formats(formats)
    jobs = [read_job(path, reading) for path in find_sources(sources)]
    if not jobs:
        raise InputError("no grid or case list was given")
    censuses = [_census(job, wanted) for job in jobs]
    _check_targets(jobs, output, wanted)
    total, done = sum(census.rows for census in censuses), 0
    reports, index = [], []
    with staged(output) as stage:
        for job, census in zip(jobs, censuses, strict=True):

            def advance(step: str, share: float, start: int = done, rows: int = census.rows) -> None:
                progress(step, (start + share * rows) / total)

            report = Report(job.files[0], census.skipped, list(job.notices))
            with about(report.source):
                _write_job(job, census, wanted, style, stage, report, advance)
            report.files = [output / f"{report.source.stem}.{form}" for form in wanted]
            reports.append(report)
            done += census.rows
        if "html" in wanted:
            index = _write_index(stage, output, style, reports[-1])
    return reports, index


def _formats(formats: str | Iterable[str]) -> list[str]:
    names = [name.strip().lower() for name in (formats.split(",") if isinstance(formats, str) else formats)]
    for name in names or [""]:
        if name not in FORMATS:
            raise InputError(unknown("format", name, FORMATS))
    return list(dict.fromkeys(names))


def _census(job: Job, formats: Sequence[str]) -> Census:
    limits = {form: bounds.ROWS_BY_FORMAT[form] for form in formats if form in bounds.ROWS_BY_FORMAT}
    with about(job.files[0]):
        census = job.plan.census(min(limits.values(), default=None))
        at_least = "" if census.whole else " or more"
        for form, most in limits.items():
            way_out = f"split the {job.plan.combinations:,} combinations, or use --format csv"
            bounds.require(census.rows, most, f"rows{at_least} for {form.upper()}", way_out)
        return census


def _check_targets(jobs: Sequence[Job], output: Path, formats: Sequence[str]) -> None:
    inputs = [file for job in jobs for file in job.files]
    stems: dict[str, Path] = {}
    for job in jobs:
        source = job.files[0]
        other = stems.setdefault(source.stem.casefold(), source)  # Windows and macOS ignore case
        if other is not source:
            raise InputError(f"{other} and {source} would both be written as {source.stem}.*; rename one")
        for target in (output / f"{source.stem}.{form}" for form in formats):
            if target.name.casefold() == INDEX:
                raise InputError(f"{source}: {INDEX} is the list of volumes; give the file another name")
            if target.exists() and any(target.samefile(file) for file in inputs):
                raise InputError(f"{target} is an input, and would be overwritten; choose another folder with -o")
            require_replaceable(target)


def _write_job(
    job: Job, census: Census, formats: Sequence[str], style: Style, stage: Path, report: Report, advance: Progress
) -> None:
    from tablegen.render.csv import write_csv

    stem = report.source.stem
    pages = [form for form in formats if form != "csv"]
    solving_share = 0.1 if pages else 1.0

    def on_rows(rows: int) -> None:
        advance(f"{stem}: solving", solving_share * rows / census.rows)

    chunks: Iterable[pd.DataFrame] = _solved(job, style.lang, report, on_rows)
    if pages:
        rows = joined(chunks)
        chunks = [rows]
    if "csv" in formats:
        write_csv(chunks, stage / f"{stem}.csv")
    if pages:
        from tablegen.render.formats import WRITERS
        from tablegen.render.volume import make_volume

        shown = job.presentation
        style = replace(style, paper=style.paper or shown.paper, templates=shown.templates)
        volume = make_volume(job.plan.kind, rows, shown, style)
        for place, form in enumerate(pages):
            advance(f"{stem}.{form}", solving_share + (1 - solving_share) * place / len(pages))
            WRITERS[form](volume, stage / f"{stem}.{form}")


def _solved(job: Job, lang: str, report: Report, on_rows: Callable[[int], None]) -> Iterator[pd.DataFrame]:
    from tablegen.kinds.rows import solve_cases

    for chunk in job.plan.chunks():
        on_rows(report.counts.total())
        if chunk.cases.count:
            rows = solve_cases(job.plan.kind, chunk.cases, lang)
            report.counts.update(rows["status"].tolist())
            report.invalid = list(dict.fromkeys([*report.invalid, *rows["note"][rows["status"] == "invalid"]]))[:5]
            yield rows


def _write_index(stage: Path, output: Path, style: Style, report: Report) -> list[Path]:
    from tablegen.render.html import is_our_index, write_index

    if (output / INDEX).exists() and not is_our_index(output / INDEX):
        report.notices.append(f"{output / INDEX} was not written by tablegen, and is left as it is")
        return []
    write_index([*output.iterdir(), *stage.iterdir()], style, stage / INDEX)
    return [output / INDEX]
