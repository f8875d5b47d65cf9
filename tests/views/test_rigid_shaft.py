"""A stiffness that leaves out the shaft's bending says so wherever it is shown."""

import pytest

from bearingfit import analyse
from bearingfit.views.tables import answer, key_figures
from bearingfit.views.tables import shaft as tables
from support import force, position, shaft_design


@pytest.mark.parametrize("sections", [[], [{"from_mm": -80, "to_mm": 200, "diameter_mm": 30}]])
def test_the_stiffness_at_the_nose_names_a_rigid_shaft(sections):
    front, rear = position("7206 C DB", 0, preload={"class": "GN"}), position("6206", 180)
    analysis = analyse(
        shaft_design({"sections": sections, "nose_mm": -70}, front, rear, {"force": [force(-70, 600)]})
    )
    for rows in (
        answer.to_order_and_set(analysis).rows,
        key_figures.shaft_figures(analysis.shaft),
        tables.stiffness(analysis.shaft).rows,
    ):
        labels = [row.label for row in rows if "stiffness at the nose" in row.label]
        assert labels
        assert all(("rigid shaft" in label) == (not sections) for label in labels)
