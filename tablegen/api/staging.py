"""Files that appear whole or not at all."""

import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from tablegen.errors import OutputError, TablegenError

PREFIX = ".tablegen-"


@contextmanager
def staged(folder: Path) -> Iterator[Path]:
    """A scratch folder inside `folder`. Only if the block succeeds do its files replace those there."""
    created = [path for path in (folder, *folder.parents) if not path.exists()]
    stage = None
    try:
        folder.mkdir(parents=True, exist_ok=True)
        _clear_abandoned(folder)
        stage = Path(tempfile.mkdtemp(prefix=PREFIX, dir=folder))
        yield stage
        files = sorted(stage.iterdir())
        for file in files:  # all first, so that one locked workbook does not leave a mix of old and new
            require_replaceable(folder / file.name)
        for file in files:
            file.replace(folder / file.name)
        created = []
    except TablegenError:
        raise
    except OSError as error:
        raise OutputError(f"{folder}: cannot be written: {error.strerror or error}") from error
    finally:
        if stage:
            shutil.rmtree(stage, ignore_errors=True)
        for path in created:
            with suppress(OSError):
                path.rmdir()


def _clear_abandoned(folder: Path) -> None:
    """A build that was killed outright could not clear up. One that still runs has written within a day."""
    for stage in folder.glob(f"{PREFIX}*"):
        with suppress(OSError):
            if all(time.time() - path.stat().st_mtime > 86_400 for path in (stage, *stage.iterdir())):
                shutil.rmtree(stage)


def require_replaceable(path: Path) -> None:
    try:
        if path.exists():
            path.open("r+b").close()
    except OSError as error:
        hint = "" if path.is_dir() else "; if it is open in another program, close it there"
        raise OutputError(f"{path}: cannot be replaced: {error.strerror}{hint}") from error
