"""The flank that is conjugate to the sleeve at one angle of misalignment."""

from math import atan, atan2, cos, pi, radians, sin, sqrt, tan
from typing import NamedTuple

from tablegen.gears.batch import Records
from tablegen.gears.involute import inv, tan_at
from tablegen.gears.jit import jit

FLANK_DEPTH = 1.0  # modules, to each side of the pitch circle


class Sleeve(NamedTuple):
    module: float
    radius: float  # of the pitch circle
    base_radius: float
    space_on_base: float  # half its angle
    alpha0: float


class Tilt(NamedTuple):
    sine: float
    cosine: float


class Touch(NamedTuple):
    half_angle: float
    lead: float  # how fast the half angle falls with |w|
    turn: float  # at which the point touches


@jit
def sleeve_of(case: Records) -> Sleeve:
    alpha0, radius = radians(case.alpha0), case.module * case.z / 2
    return Sleeve(case.module, radius, radius * cos(alpha0), pi / (2 * case.z) + tan(alpha0) - alpha0, alpha0)


@jit
def tilt_of(beta: float) -> Tilt:
    return Tilt(sin(beta), cos(beta))


@jit
def radius_in_band(s: Sleeve, depth: float, share: float) -> float:
    """Within `depth` modules of the pitch circle, and clear of the base circle; `share` runs from 0 to 1."""
    low = max(s.radius - depth * s.module, min(s.base_radius + 0.1 * s.module, s.radius))
    return low + share * (s.radius + depth * s.module - low)


@jit
def space(s: Sleeve, radius: float) -> float:
    """Half the angle of the sleeve's space: π/2z + inv α0 − inv αρ. Radial inside the base circle."""
    return s.space_on_base - inv(tan_at(max(radius, s.base_radius), s.base_radius))


@jit
def room(s: Sleeve, tilt: Tilt, radius: float, w: float, turn: float) -> float:
    """The half angle at which a hub point touches the sleeve, when it has turned this far from the tilt's axis.

    In the sleeve's frame the point lies at Rz(−φ) Rx(β) Rz(φ) p. How far that moves it, around and outward,
    depends only on its own angle from the axis of the tilt.
    """
    c, n = cos(turn), sin(turn)
    x, y = radius * c, radius * n * tilt.cosine - w * tilt.sine
    return space(s, sqrt(x**2 + y**2)) - atan2(y * c - x * n, x * c + y * n)


@jit
def _slopes(s: Sleeve, tilt: Tilt, radius: float, w: float, turn: float) -> tuple[float, float]:
    """Of `room`, by the turn and by w."""
    c, n = cos(turn), sin(turn)
    x, y = radius * c, radius * n * tilt.cosine - w * tilt.sine
    squared = x**2 + y**2
    roll = sqrt(max(0.0, squared / s.base_radius**2 - 1))
    by_x, by_y = (y - roll * x) / squared, -(x + roll * y) / squared
    return 1 + radius * (c * tilt.cosine * by_y - n * by_x), -tilt.sine * by_y


@jit
def conjugate(s: Sleeve, tilt: Tilt, radius: float, w: float) -> Touch:
    """The thickest tooth that stays inside the space through a whole turn: the least `room`.

    To second order, room = const + cos(γ − α)(β² sin γ / 2 + wβ/ρ) / cos α. Its two minima are equal in the
    mid plane, which makes the ridge. For w > 0 the lower lies between 135° + α/2 and 180° + α.
    """
    w = abs(w)
    if tilt.sine == 0.0:
        return Touch(space(s, radius), 0.0, pi)
    low, high = pi / 2, 1.3 * pi + s.alpha0 / 2
    alpha = atan(tan_at(max(radius, s.base_radius), s.base_radius))
    turn = 0.75 * pi + alpha / 2 + (pi / 4 + alpha / 2) * w / (w + 0.85 * radius * tilt.sine)
    curvature = tilt.sine * (0.9 * tilt.sine + w / radius)
    slope, by_w = _slopes(s, tilt, radius, w, turn)
    for _ in range(50):
        low, high = (low, turn) if slope > 0.0 else (turn, high)
        step = -slope / curvature
        if abs(step) < 1e-5:  # the value's error goes with the square of this
            break
        if not low < turn + step < high:
            step = (low + high) / 2 - turn
        last, turn = slope, turn + step
        slope, by_w = _slopes(s, tilt, radius, w, turn)
        curvature = (slope - last) / step
    return Touch(room(s, tilt, radius, w, turn), -by_w, turn)
