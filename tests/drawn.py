"""Reading a drawing by its geometry alone."""

import numpy as np

RINGS = ("inner ring", "outer ring")


def solids(plot):
    return [mark for mark in plot.marks if getattr(mark, "part", "") and mark.closed]


def covers(outline, x, y):
    """By the number of its edges that a ray crosses. `x` and `y` may be arrays."""
    inside = np.zeros(np.broadcast(x, y).shape, bool)
    for (x0, y0), (x1, y1) in zip(outline.points, np.roll(outline.points, -1, axis=0), strict=True):
        if y0 != y1:
            inside ^= ((y0 > y) != (y1 > y)) & (x < x0 + (y - y0) * (x1 - x0) / (y1 - y0))
    return inside


def holders(plot, ring, left=-np.inf, right=np.inf):
    """The parts that touch the left and the right face of the rings between these limits, a little off their seat."""
    own = [np.array(each.points) for each in solids(plot) if each.part in RINGS]
    kinds = [each.part for each in solids(plot) if each.part in RINGS]
    near = [
        (kind, each)
        for kind, each in zip(kinds, own, strict=True)
        if left < each[0, 0] < right and each[0, 1] > 0
    ]
    x, y = np.vstack([each for kind, each in near if kind == f"{ring} ring"]).T
    section_mm = np.ptp(np.vstack([each for _, each in near])[:, 1])
    height = y.min() + 0.15 * section_mm if ring == "inner" else y.max() - 0.15 * section_mm
    springs = [np.array(mark.points) for mark in plot.marks if getattr(mark, "part", "") == "spring"]

    def touching(face, side):
        if any(
            np.isclose(each[0, 0], face) and np.ptp([*each[:, 1], height]) < section_mm / 4
            for each in springs
        ):
            return "spring"
        found = (each.part for each in solids(plot) if covers(each, face + side * 0.01, height))
        return next(found, None)

    return touching(x.min(), -1), touching(x.max(), 1)


def overlapping(plot):
    """The pairs of parts that share an area. Elements lie over their grooves, and teeth may be cut into a shaft."""
    parts = [each for each in solids(plot) if each.part not in ("rolling element", "teeth")]
    boxes = [(np.min(each.points, axis=0), np.max(each.points, axis=0)) for each in parts]
    found = set()
    for first, one in enumerate(parts):
        for second, other in enumerate(parts[:first]):
            low, high = (
                np.maximum(boxes[first][0], boxes[second][0]),
                np.minimum(boxes[first][1], boxes[second][1]),
            )
            if (high - low > 0.02).all():
                x, y = np.meshgrid(*np.linspace(low + 0.0071, high - 0.0093, 40).T)
                shared = covers(one, x, y) & covers(other, x, y)
                # A taper and its seat differ by the ring's chamfer, which leaves a sliver.
                if shared.mean() * np.prod(high - low) > 0.02 * min(
                    np.prod(boxes[n][1] - boxes[n][0]) for n in (first, second)
                ):
                    found.add((one.part, other.part))
    return found
