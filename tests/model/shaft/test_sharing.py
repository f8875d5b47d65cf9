"""An adjusted shaft's bearings, each solved where the sharing puts its ring, carry the loads that it gave them."""

import pytest

from bearingfit import analyse
from support import force, position, shaft_design


def carried_n(first, second, setting, load):
    shaft = analyse(
        shaft_design(
            {"kind": "adjusted_o", **setting}, position(first, 0), position(second, 250), {"force": [load]}
        )
    )
    return [float(each.cases[0].loading.parts[0].axial_n[0]) for each in shaft.positions]


@pytest.mark.parametrize("thrust_n", [20, 50, 900, 9000])
def test_with_end_play_one_bearing_carries_a_pure_thrust(thrust_n):
    loads_n = carried_n("7208 C", "32308", {"end_play_um": [300, 320]}, force(20, 0, thrust_n))
    assert sorted(loads_n) == pytest.approx([0, thrust_n], rel=0.02)


@pytest.mark.parametrize(
    ("first", "second", "load"),
    [
        ("7008 C", "7208 C", force(20, -8000)),
        ("31308", "32308", force(-50, -100)),
        ("7208 B", "31308", force(-50, -1500)),
    ],
)
@pytest.mark.parametrize("setting", [{"end_play_um": [300, 320]}, {"preload_n": 100}])
def test_without_thrust_both_carry_the_same(first, second, load, setting):
    on_first_n, on_second_n = carried_n(first, second, setting, load)
    assert on_first_n == pytest.approx(on_second_n, rel=0.02)
