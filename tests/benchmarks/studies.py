"""Streaming, at one and at ten million rows. The larger CSV file takes about 10 GB of temporary space."""

import tempfile
from pathlib import Path

import tablegen
from tests.benchmarks.measuring import process, report

GRID = """kind = "optimum"
[sweep]
c0 = {{ from = 0.21, to = {}, step = 0.01 }}
xc = {{ from = 0.01, to = 0.25, step = 0.01 }}
f0 = {{ from = 0.71, to = 0.9, step = 0.01 }}
zp = [1, 2, 3, 4]
z2 = {{ from = 51, to = 150 }}
zc = [16, 20, 25, 34, 38]
"""


def run():
    tablegen.sweep("optimum", z1=59, z2=60, zc=25, f0=0.8)
    for form in ("parquet", "csv"):
        results = []
        for last_c0, rows in ((0.21, "1,000,000"), (0.3, "10,000,000")):
            with tempfile.TemporaryDirectory() as scratch:
                (Path(scratch) / "study.toml").write_text(GRID.format(last_c0))
                results.append(
                    process("-m", "tablegen", "build", Path(scratch) / "study.toml", "-o", scratch, "--format", form)
                )
            assert f"{rows} rows" in results[-1][2]
        (short, small, _), (long, large, _) = results
        report(f"{form}: time for ten million rows / one million", long / short, f"{long:.0f} s against {short:.1f} s")
        report(f"{form}: peak memory for ten million, GB", large, f"{small:.2f} GB for one million", at_most=1)
