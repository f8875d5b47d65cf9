"""The table for the person who sets a shaft's bearings, and the rows on torque that a set shares with it."""

from collections.abc import Iterator
from fractions import Fraction

from bearingfit.model.sets.starting_torque import PairTorque
from bearingfit.model.shaft.by_hand import Aim, ByHand, Shim
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.standards.tables import Limits
from bearingfit.views.tables.shaft import internal_geometry_is_estimated
from bearingfit.views.tables.table import Row, Table, figure, table

TITLE, _COLUMNS = "Setting", ("From", "To")
COLD_END_PLAY = "Cold end play"
_CONDITIONS = {"new": ", new", "run_in": ", run in"}
_UPPER_BOUND, _LOWER_BOUND = ", upper bound", ", lower bound"
_PARTS_OF_A_TURN = (12, 16)  # their multiples hold the half flats of a hexagon, the eighths and the quarters
_FLATS = 6
_NEAR_ENOUGH = 0.05  # of the turn


def _row(label: str, unit: str, ends: Limits | None, key: str, estimated: bool = False) -> Row:
    """A single figure is shown once."""
    return figure(label, unit, *dict.fromkeys(ends or ()), estimated=estimated, key=key)


def _sizes(ends: Limits) -> Limits:
    return min(map(abs, ends)), max(map(abs, ends))


def _named_conditions(torque: PairTorque) -> list[tuple[str, str]]:
    return [(each, _CONDITIONS[each] * torque.depends_on_condition) for each in torque.conditions]


def starting_torque_rows(
    torque: PairTorque | None, preload_n: Limits | None, is_upper_bound: bool
) -> list[Row]:
    """Where it is not said whether the bearings are new, a row for each."""
    if torque is None or preload_n is None:
        return []
    return [
        figure(
            f"Starting torque{words}" + _UPPER_BOUND * is_upper_bound,
            "N·mm",
            *torque.at_preload_n_mm(preload_n, condition),
            estimated=True,
            key="torque",
        )
        for condition, words in _named_conditions(torque)
    ]


def torque_rows(torque: PairTorque | None, preload_n: Limits | None, is_upper_bound: bool) -> Iterator[Row]:
    """The torque that the preload should show, and the preload that a measured one implies."""
    if torque is None:
        return
    yield from starting_torque_rows(torque, preload_n, is_upper_bound)
    for condition, words in _named_conditions(torque):
        if implied_n := torque.implied_preload_n(condition):
            yield figure(
                f"Preload from measured torque{words}", "N", *implied_n, estimated=True, key="torque"
            )


def _mixed(number: Fraction) -> str:
    return " ".join(str(each) for each in divmod(number, 1) if each)


def part_of_a_turn(turn_deg: Limits) -> str | None:
    """A fraction that a fitter can judge: within a range and near its middle, or within 5 % of one figure.

    >>> [part_of_a_turn((each, each)) for each in (22.5, 59, 450, 10, 0)]
    ['1/16 turn', '1/6 turn (1 flat)', '1 1/4 turns', None, None]
    >>> part_of_a_turn((5, 50)), part_of_a_turn((5, 20))
    ('1/12 turn (1/2 flat)', None)
    """
    low, high = (each / 360 for each in turn_deg)
    middle = (low + high) / 2
    if low == high:
        low, high = (1 - _NEAR_ENOUGH) * middle, (1 + _NEAR_ENOUGH) * middle
    near = (Fraction(round(middle * parts), parts) for parts in _PARTS_OF_A_TURN)
    usable = [each for each in near if each and low <= each <= high]
    if not usable:
        return None
    turns = min(usable, key=lambda each: abs(each - middle))
    words = f"{_mixed(turns)} turn{'s' * (turns > 1)}"
    if turns.denominator % 3 or turns > 1:
        return words
    flats = _FLATS * turns
    return f"{words} ({_mixed(flats)} flat{'s' * (flats > 1)})"


def _basis(shaft: ShaftResult, aim: Aim) -> str:
    if aim.basis != "cold_setting":
        return ""
    return " for the target" if shaft.layout.given.has_target else " for zero play in operation"


def _aim_rows(shaft: ShaftResult, found: ByHand, aim: Aim, estimated: bool) -> Iterator[Row]:
    words = _basis(shaft, aim) + ", before the nut force" * bool(found.nut)
    if aim.end_play_um[0] < 0 and aim.end_play_um[1] <= 0:
        label = f"Offset past zero play{words}" + _LOWER_BOUND * found.distance_is_lower_bound
        yield _row(label, "µm", _sizes(aim.end_play_um), "aim", estimated)
    else:
        yield _row(COLD_END_PLAY + words, "µm", aim.end_play_um, "aim", estimated)
    if found.is_preloaded:
        label = "Cold preload" + _UPPER_BOUND * found.preload_is_upper_bound
        yield _row(
            label, "N", aim.preload_n, "aim", not aim.is_by_force and internal_geometry_is_estimated(shaft)
        )


def _shim_rows(shaft: ShaftResult, found: ByHand, shim: Shim, estimated: bool) -> Iterator[Row]:
    acts = f"thicker {shaft.layout.given.thicker_shim or 'tightens'}"
    if shim.to_fit_mm is None:
        yield figure("Shim to fit", "", "none is thin enough", key="shim")
        return
    label = "Shim to fit" if shim.meets_aim else "Nearest stocked shim"
    yield _row(f"{label} ({acts})", "mm", shim.to_fit_mm, "shim", estimated)
    if shim.to_fit_mm == shim.exact_mm:
        return
    yield _row("Exact shim", "mm", (max(shim.exact_mm[0], 0.0), shim.exact_mm[1]), "shim", estimated)
    yield _row("End play with that shim", "µm", shim.end_play_um, "shim")
    if shim.preload_n and shim.preload_n[1]:
        label = "Preload with that shim" + _UPPER_BOUND * found.has_rigid_housing
        yield _row(label, "N", shim.preload_n, "shim", internal_geometry_is_estimated(shaft))


def _turn_rows(turn_deg: Limits, is_lower_bound: bool, estimated: bool) -> Iterator[Row]:
    if turn_deg[0] < 0 < turn_deg[1]:
        yield _row(
            "Turn the nut from zero play (plus tightens, minus backs off)",
            "°",
            turn_deg,
            "nut_turn",
            estimated,
        )
        return
    action = "Tighten the nut" if turn_deg[1] > 0 else "Back the nut off"
    label = f"{action} from zero play" + _LOWER_BOUND * is_lower_bound
    yield _row(label, "°", _sizes(turn_deg), "nut_turn", estimated)
    if part := part_of_a_turn(_sizes(turn_deg)):
        label = "… that is about" if turn_deg[0] == turn_deg[1] else "… within that, for example"
        yield figure(label, "", part, key="nut_turn")


def setting(shaft: ShaftResult, case: int = 0) -> Table:
    """It has no rows unless the shaft is adjusted or floating, and has a setting, a target or a reading."""
    found, rows = shaft.by_hand, list[Row]()
    if found is None:
        return table(TITLE, _COLUMNS)
    if aim := found.aim:
        is_calculated = aim.basis in ("preload", "cold_setting")
        by_heat = aim.basis == "cold_setting" and any(each.has_estimated_temperatures for each in shaft.cases)
        estimated = by_heat or (is_calculated and internal_geometry_is_estimated(shaft))
        rows += _shim_rows(shaft, found, found.shim, estimated) if found.shim else ()
        if found.nut_turn_deg:
            rows += _turn_rows(found.nut_turn_deg, found.distance_is_lower_bound, estimated)
        rows += _aim_rows(shaft, found, aim, estimated)
    preload_n = aim.preload_n if aim and found.is_preloaded else None
    rows += torque_rows(found.torque, preload_n, found.preload_is_upper_bound)
    return table(TITLE, _COLUMNS, *rows)
