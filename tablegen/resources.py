"""Where the shipped grids and templates are: inside the package in a wheel, beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
_DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

GRIDS = _DATA / "grids"
TEMPLATES = _DATA / "templates"
