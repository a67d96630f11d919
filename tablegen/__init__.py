"""tablegen: gear handbook tables. `solve` and `sweep` give rows; `build` writes volumes."""

from tablegen.api.building import build
from tablegen.api.solving import points, solve, sweep
from tablegen.errors import InputError, OutputError, TablegenError, TablegenWarning
from tablegen.version import __version__

__all__ = [
    "InputError",
    "OutputError",
    "TablegenError",
    "TablegenWarning",
    "__version__",
    "build",
    "points",
    "solve",
    "sweep",
]
