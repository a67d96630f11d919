"""Hypoid cones as vectors in space, and Chen's equations in plain Python."""

import math
from types import SimpleNamespace

import numpy as np
from scipy.optimize import brentq


def in_space(row):
    """Axes, apexes and mean point, from the pitch angles, radii and offset angle alone. The pitch plane is z = 0."""
    d1, d2, turn = np.radians([row["delta1"], row["delta2"], row["offset_angle"]])
    up, along2, along1 = np.array([0, 0, 1.0]), np.array([1.0, 0, 0]), np.array([np.cos(turn), np.sin(turn), 0])
    s = SimpleNamespace(up=up, along1=along1, along2=along2)
    s.p, s.g = along1 * np.cos(d1) + up * np.sin(d1), along2 * np.cos(d2) - up * np.sin(d2)
    s.to_mean1, s.to_mean2 = along1 * row["r1"] / np.sin(d1), along2 * row["r2"] / np.sin(d2)  # from each apex
    s.spin = s.g + s.p * row["z2"] / row["z1"]
    s.sliding = np.cross(s.g, s.to_mean2) + np.cross(s.p, s.to_mean1) * row["z2"] / row["z1"]
    return s


def baxter_limits(s):
    """His equations 1-25 and 1-32: the limit pressure angle in degrees, and the limit radius in the pitch plane."""
    tooth = s.sliding / np.linalg.norm(s.sliding) * np.sign(s.sliding @ s.along2)
    aside = np.cross(s.up, tooth)
    bracket = np.cross(s.p, np.cross(s.g, s.to_mean2)) - np.cross(s.g, np.cross(s.p, s.to_mean1))
    angle = brentq(lambda angle: (aside * np.cos(angle) + s.up * np.sin(angle)) @ bracket, -1.5, 1.5, xtol=1e-14)
    normal = aside * np.cos(angle) + s.up * np.sin(angle)
    return np.degrees(angle), -(s.sliding @ s.sliding) / (normal @ np.cross(s.spin, s.sliding)) * np.cos(angle)


def chen_residuals(unknowns, shaft, offset, z1, z2, d2, b2, beta1, cutter_radius):
    p, q = unknowns
    sin, cos, tan = math.sin, math.cos, math.tan
    l1, l2 = math.hypot(offset, q * sin(shaft)), math.hypot(offset, p * sin(shaft))
    delta1, delta2 = math.atan((p - q * cos(shaft)) / l1), math.atan((q - p * cos(shaft)) / l2)
    turn = math.acos(tan(delta1) * tan(delta2) + cos(shaft) / (cos(delta1) * cos(delta2)))
    beta2 = beta1 - turn
    ratio = z1 * cos(beta2) / (z2 * cos(beta1))
    r2 = 1 / (ratio / l1 + 1 / l2)
    r1 = ratio * r2
    a1, a2 = r1 / sin(delta1), r2 / sin(delta2)
    limit = (
        -tan(delta1)
        * tan(delta2)
        / cos(turn)
        * (a1 * sin(beta1) - a2 * sin(beta2))
        / (a1 * tan(delta1) + a2 * tan(delta2))
    )
    w = tan(beta1) * cos(delta1) / r1 + tan(beta2) * cos(delta2) / r2
    curvature = (1 / (a1 * cos(beta1)) - 1 / (a2 * cos(beta2)) - w * limit) / (tan(beta1) - tan(beta2))
    return 2 * r2 / (d2 - b2 * sin(delta2)) - 1, curvature * cutter_radius - 1
