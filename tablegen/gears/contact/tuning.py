"""Corrects a local synthesis until the analysis of the whole tooth finds what was asked for.

Second order leaves the ratio of roll and the third-order roll free. They are spent on making the gap and the
motion curve symmetrical; left alone, their third-order terms are as large as the mismatch itself.
"""

from math import hypot, inf, isnan, nan
from typing import NamedTuple

from tablegen.gears.contact.analysis import engagement_from, room_on_tooth
from tablegen.gears.contact.assembly import Housing, Pair
from tablegen.gears.contact.flank import Flank, Settings, flank_of
from tablegen.gears.contact.pattern import PAINT, station_at
from tablegen.gears.contact.synthesis import Mismatch, Shape, on_machine, pinion_settings, pinion_shape
from tablegen.gears.contact.tangency import AT_PINION_TURN, Drive, advance, lead_of, settle, state_near
from tablegen.gears.jit import jit


class Order(NamedTuple):
    """What a pinion is to be made for."""

    pair: Pair
    housing: Housing
    gear: Flank
    shape: Shape  # of the gear, at the contact wanted
    u: float
    v: float
    length: float
    motion_error: float
    bias: float
    tilt: float
    swivel: float


@jit
def _drive(order: Order, local: Mismatch, roll_ratio: float, roll3: float) -> Drive:
    pair = order.pair
    shape, height = on_machine(pair, order.housing, pinion_shape(pair, order.housing, order.shape, local))
    settings = pinion_settings(pair.pinion, shape, height, order.tilt, order.swivel, roll_ratio, roll3)
    return Drive(pair, order.housing, flank_of(pair.pinion, settings), order.gear)


@jit
def _lopsidedness(order: Order, local: Mismatch, roll_ratio: float, roll3: float) -> tuple[float, float]:
    """Of the gap to either side of the contact, and of the motion half a pitch before and after."""
    drive = _drive(order, local, roll_ratio, roll3)
    state = state_near(drive, order.u, order.v)
    if not (drive.pinion.settings.point_radius > 0.0 and settle(drive, state, AT_PINION_TURN)):
        return nan, nan
    gap = lead = 0.0
    for side in (-1.0, 1.0):
        near, v = state[:4].copy(), order.v
        for share in (0.25, 0.5):
            station = station_at(drive, state, near, order.u + side * share * local.half_length, v, False)
            v = 2 * station.v - v
        moved = state.copy()
        gap += side * station.gap
        lead += side * (lead_of(drive.pair, moved) if advance(drive, moved, side * 0.3) else nan)
    return 4 * gap / PAINT, lead / (0.36 * local.motion_error)


@jit
def _balanced(order: Order, local: Mismatch, roll_ratio: float, roll3: float) -> tuple[float, float, float]:
    """The two free settings, by Newton's method with shortened steps; and what lopsidedness is left."""
    gap, lead = _lopsidedness(order, local, roll_ratio, roll3)
    for _ in range(8):
        if not hypot(gap, lead) > 2e-3:
            break
        gap1, lead1 = _lopsidedness(order, local, 1.001 * roll_ratio, roll3)
        gap2, lead2 = _lopsidedness(order, local, roll_ratio, roll3 + 1e-3)
        scale = 1e-3 / ((gap1 - gap) * (lead2 - lead) - (gap2 - gap) * (lead1 - lead))
        step1, step2 = scale * (lead * (gap2 - gap) - gap * (lead2 - lead)), scale * (gap * (lead1 - lead) - lead * (gap1 - gap))
        share, improved = min(1.0, 0.1 / abs(step1)), False
        while not improved and share > 0.02 * min(1.0, 0.1 / abs(step1)):
            trial = roll_ratio * (1 + share * step1), roll3 + share * step2
            new_gap, new_lead = _lopsidedness(order, local, trial[0], trial[1])
            improved, share = hypot(new_gap, new_lead) < hypot(gap, lead), share / 3
        if not improved:
            break
        roll_ratio, roll3, gap, lead = trial[0], trial[1], new_gap, new_lead
    return roll_ratio, roll3, hypot(gap, lead)


@jit
def _plain_roll_ratio(order: Order, local: Mismatch) -> float:
    """The ratio that needs the least modified roll."""
    best, least = nan, inf
    for step in range(81):
        ratio = 2.0 ** (step / 40 - 1) / order.pair.pinion.sin_pitch
        needed = abs(_drive(order, local, ratio, 0.0).pinion.settings.roll2)
        if needed < least:
            best, least = ratio, needed
    return best


@jit
def tuned_settings(order: Order) -> tuple[Settings, float]:
    """The best settings found, and by what share they miss the length or the motion error."""
    first = Mismatch(0.45 * order.length, order.motion_error, order.bias)
    plain = _plain_roll_ratio(order, first)
    best, best_miss, best_score = _drive(order, first, nan, nan).pinion.settings, inf, inf
    for factor in (1.0, 1.08, 0.92, 1.2, 0.8):
        local, roll_ratio, roll3 = first, factor * plain, 0.0
        for _ in range(8):
            roll_ratio, roll3, lopsided = _balanced(order, local, roll_ratio, roll3)
            drive = _drive(order, local, roll_ratio, roll3)
            state = state_near(drive, order.u, order.v)
            if isnan(lopsided) or not settle(drive, state, AT_PINION_TURN):
                break
            e = engagement_from(drive, state)
            longer, rougher = order.length / (e.heel - e.toe), order.motion_error / e.motion_error
            if not (0.0 < longer < inf and 0.0 < rougher < inf):
                break
            miss = max(abs(1 / longer - 1), abs(1 / rougher - 1))
            score = miss + (e.least_gap < -1e-4) + 0.1 * (min(room_on_tooth(drive, e.entry), room_on_tooth(drive, e.leaving)) < 0.0)
            if score < best_score:
                best, best_miss, best_score = drive.pinion.settings, miss, score
            if miss < 0.004:
                break
            local = Mismatch(local.half_length * longer**1.2, local.motion_error * min(2.0, rougher), order.bias)
        if best_score < 0.02 or 0.1 <= best_score < 0.104:
            break
    return best, best_miss
