"""The user's inputs: the design file's sections. A value of None is one to look up or estimate."""

from collections.abc import Mapping
from typing import Any

from pydantic import Field, model_validator

from bearingfit.model.design.bearing import MATERIAL_TAGS, BearingInput, Material, OwnMaterial
from bearingfit.model.design.declare import Section, text
from bearingfit.model.design.formats import NEWEST_FORMAT, format_needed
from bearingfit.model.design.preload import ARRANGEMENTS, Fitting, OffsetMeasurement, Preload
from bearingfit.model.design.seats import Housing, Shaft
from bearingfit.model.design.service import Case, Life, Requirements
from bearingfit.model.design.shaft import POSITION_LETTERS, PositionInput, ShaftArrangement

__all__ = [
    "ARRANGEMENTS",
    "MATERIAL_TAGS",
    "MAX_ALTERNATIVES",
    "MAX_CASES",
    "MAX_NAME_LENGTH",
    "NEWEST_FORMAT",
    "Alternative",
    "BearingInput",
    "Case",
    "Design",
    "Fitting",
    "Housing",
    "Life",
    "Material",
    "OffsetMeasurement",
    "OwnMaterial",
    "Preload",
    "Project",
    "Requirements",
    "Shaft",
]

MAX_CASES = 200
MAX_ALTERNATIVES = 4  # with the design itself, as many columns as a printed table has room for
MAX_NAME_LENGTH = 60


class Project(Section):
    title: str = text("Title", "The machine and bearing position. It is the heading of the reports.", "")
    reference: str = text("Reference", "Drawing or order number.", "")
    revision: str = text("Revision", "Revision of this calculation.", "")
    engineer: str = text("Engineer", "Who made the calculation.", "")
    checked_by: str = text("Checked by", "Who checked it; leave empty to sign on paper.", "")
    notes: str = text("Notes", "Anything a checker should know.", "", max_length=20000)
    design_name: str = text(
        "Design name",
        "What this design is called beside its alternatives. If empty, it is named by what tells it apart.",
        "",
        max_length=MAX_NAME_LENGTH,
    )


class Alternative(Section):
    """Another design for the same job. A section that it has replaces the design's; the others, None, are shared."""

    name: str = text(
        "Name",
        "The heading of its column. If empty, it is named by what tells it apart.",
        "",
        max_length=MAX_NAME_LENGTH,
    )
    arrangement: ShaftArrangement | None = None
    positions: tuple[PositionInput, ...] | None = Field(None, alias="position")
    bearing: BearingInput | None = None
    shaft: Shaft | None = None
    housing: Housing | None = None
    cases: tuple[Case, ...] | None = Field(None, alias="case")
    life: Life | None = None
    preload: Preload | None = None
    fitting: Fitting | None = None
    offset_measurement: OffsetMeasurement | None = None
    requirements: Requirements | None = None


class Design(Section):
    """All inputs of one calculation: a bearing or set alone, or a shaft on two positions.

    Its attributes are the sections of the design file; `[[case]]` is `cases`, `[[position]]` is `positions` and
    `[[alternative]]` is `alternatives`. Get one from `load` or `from_dict`, which raise InputError for a wrong input.
    It cannot be changed: to vary it, change the result of `to_dict` and pass that to `from_dict`.
    """

    project: Project = Project()
    arrangement: ShaftArrangement = ShaftArrangement()
    positions: tuple[PositionInput, ...] = Field((), alias="position")
    bearing: BearingInput = BearingInput()
    shaft: Shaft = Shaft()
    housing: Housing = Housing()
    cases: tuple[Case, ...] = Field((), alias="case")
    life: Life = Life()
    preload: Preload = Preload()
    fitting: Fitting = Fitting()
    offset_measurement: OffsetMeasurement = OffsetMeasurement()
    requirements: Requirements = Requirements()
    alternatives: tuple[Alternative, ...] = Field((), alias="alternative")

    @model_validator(mode="before")
    @classmethod
    def _without_format(cls, data: Any) -> Any:
        """Any number is read with any known key, so the one that a file states is not kept."""
        if isinstance(data, Mapping) and data.get("format") in range(1, NEWEST_FORMAT + 1):
            return {key: value for key, value in data.items() if key != "format"}
        return data

    @property
    def format(self) -> int:
        """The number that it is saved with."""
        return format_needed(self.model_dump(mode="json", by_alias=True, exclude_defaults=True))

    @property
    def position_names(self) -> tuple[str, ...]:
        """A, B and so on, unless they are named."""
        return tuple(
            each.name.strip() or letter
            for each, letter in zip(self.positions, POSITION_LETTERS, strict=False)
        )
