"""Whether a search for a remedy is worth starting. It is known without loading the Advisor."""

from collections.abc import Sequence

from bearingfit.model.findings import unchecked
from bearingfit.model.findings.checks import Judgement
from bearingfit.model.findings.finding import Finding
from bearingfit.model.findings.life import REST_NOT_COUNTED

# Those that a class, a fit or a setting often decides.
_CHECKS_FOR_THE_ADVISOR = ("clearance", "preload", "shaft_seat", "housing_seat", "life")
# These are about a reading or the shaft's drawing, which no choice of the Advisor changes.
_OF_GIVEN_PARTS = (
    "seat_outside_fit",
    "seat_form",
    "measured_outside_class",
    "measured_clearance",
    "section_differs",
)


def is_for_the_advisor(finding: Finding) -> bool:
    is_of_given_part = finding.code in _OF_GIVEN_PARTS or "measured" in finding.field
    return finding.level != "info" and finding.check in _CHECKS_FOR_THE_ADVISOR and not is_of_given_part


def lacks_setting(judgement: Judgement, name: str) -> bool:
    """Whether the check of that name waits for a preload or an end play. An empty name is any check."""
    return _waits_for(judgement, name, unchecked.CLEARANCE)


def lacks_fit(judgement: Judgement, name: str) -> bool:
    return any(_waits_for(judgement, name, each) for each in (unchecked.SHAFT_FIT, unchecked.HOUSING_FIT))


def _waits_for(judgement: Judgement, name: str, missing: unchecked.Unchecked) -> bool:
    return missing in judgement.not_checked and (not name or name in missing.checks)


def may_have_remedy(judgement: Judgement, name: str, findings: Sequence[Finding]) -> bool:
    """Of the notes, only that about a load case at rest has one."""
    is_mendable = any(each.level != "info" or each.code == REST_NOT_COUNTED for each in findings)
    return is_mendable or lacks_setting(judgement, name) or lacks_fit(judgement, name)
