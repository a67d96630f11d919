from pathlib import Path

import pandas as pd
import pytest
from hypothesis import HealthCheck, settings

import tablegen

ROOT = Path(__file__).parent.parent

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, suppress_health_check=HealthCheck)
settings.load_profile("seeded")


def published(name):
    return pd.read_csv(ROOT / "tests" / "published" / f"{name}.csv", comment="#")


def one(kind, **inputs):
    return tablegen.solve(kind, inputs).to_dict("records")[0]


def read_csv(path):
    """As text, exactly as written."""
    return pd.read_csv(path, dtype=str, keep_default_na=False, encoding="utf-8-sig")


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """The command, in this process and in an empty folder. Returns the exit status, stdout and stderr."""
    from tablegen.cli import main

    monkeypatch.chdir(tmp_path)

    def command(*arguments):
        monkeypatch.setattr("sys.argv", ["tablegen", *map(str, arguments)])
        with pytest.raises(SystemExit) as end:
            main()
        return end.value.code or 0, *capsys.readouterr()

    return command
