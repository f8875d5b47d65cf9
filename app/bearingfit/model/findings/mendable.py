"""Whether a search for a remedy is worth starting. It is known without loading the Advisor."""

from collections.abc import Sequence

from bearingfit.model.findings import unchecked
from bearingfit.model.findings.checks import Judgement
from bearingfit.model.findings.finding import Finding
from bearingfit.model.findings.life import REST_NOT_COUNTED

# Those that a class, a fit or a setting often decides.
CHECKS_FOR_THE_ADVISOR = ("clearance", "preload", "shaft_seat", "housing_seat", "life")
_CHOICES = (unchecked.CLEARANCE, unchecked.SHAFT_FIT, unchecked.HOUSING_FIT)


def lacks_choice(judgement: Judgement, name: str) -> bool:
    """Whether this check waits for a setting or a fit, which the Advisor can choose."""
    return any(name in each.checks for each in judgement.not_checked if each in _CHOICES)


def may_have_remedy(judgement: Judgement, name: str, findings: Sequence[Finding]) -> bool:
    """Of the notes, only that about a load case at rest has one."""
    is_mendable = any(each.level != "info" or each.code == REST_NOT_COUNTED for each in findings)
    return is_mendable or lacks_choice(judgement, name)
