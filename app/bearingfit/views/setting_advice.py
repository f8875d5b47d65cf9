"""The Advisor's settings in words, and as a table."""

from collections.abc import Callable
from typing import NamedTuple

from bearingfit.model.advisor.setting import Figures, JudgedSetting, Setting, SettingAdvice
from bearingfit.model.advisor.setting.steps import PRESENT
from bearingfit.model.findings.finding import Level
from bearingfit.model.units import Units
from bearingfit.views.tables.summary import SIGNS
from bearingfit.views.tables.table import ESTIMATE_MARK

_STIFFNESS_LABELS = {"nose": "Stiffness at the nose", "set": "Axial stiffness", "bearing": "Radial stiffness"}
FIGURES_NOTE = (
    f"The figures are estimates ({ESTIMATE_MARK}) over all load cases: the minimum stiffness, the maximum heat, and "
    "the life of all bearings together. A range of force is applied by its middle. An outer ring is at its expected "
    "temperature here; the inputs show the hot end of that estimate."
)


class _Column(NamedTuple):
    label: str
    unit: str
    value: Callable[[Figures], float | tuple[float, float] | None]


def amount(setting: Setting, units: Units) -> str:
    if setting.end_play_um:
        minus = " (minus is preload)" * (setting.end_play_um[0] < 0)
        return f"{short_amount(setting, units)} of end play{minus}"
    return f"{short_amount(setting, units)} of preload"


def short_amount(setting: Setting, units: Units) -> str:
    if setting.end_play_um:
        is_whole = all(end == round(end) for end in setting.end_play_um)
        return units.text(setting.end_play_um, "µm", 0 if is_whole else 1)
    return units.format("{force:N}", force=setting.preload_n)


def level(advice: SettingAdvice) -> Level:
    best = advice.best
    return "warning" if best.reasons and best.verdict == "info" else best.verdict


def reasons(option: JudgedSetting, units: Units) -> list[str]:
    return [each.text.shown(units) for each in option.reasons]


def _sign(option: JudgedSetting) -> str:
    return "✓" if option.acceptable else SIGNS[option.reasons[0].level]


def answer(advice: SettingAdvice, units: Units) -> str:
    """One line: what to set."""
    best, state, at = (
        advice.best.setting,
        advice.ladder.state,
        f" at {advice.position}" * bool(advice.position),
    )
    sign = "✓" if level(advice) == "info" else SIGNS[level(advice)]
    figure = short_amount(best, units) if state == "spring force" else amount(best, units)
    what = f"{best.name}. {state.capitalize()}: {figure}."
    running_um = advice.best.figures.operating_end_play_um if advice.best.figures else None
    if best.end_play_um and running_um and abs(sum(running_um) - sum(best.end_play_um)) > 2:
        what += f" In operation: {units.text(running_um, 'µm', 0)}."
    if advice.next_step:
        what += f" {advice.next_step.shown(units)}"
    if not advice.best.acceptable:
        return f"{sign} No setting{at} is acceptable. The nearest: {what}"
    others = " The design has other objections, which no setting removes." * bool(advice.remaining)
    return f"{sign} Best setting{at}: {what}{others}"


def explanation(advice: SettingAdvice, units: Units) -> list[str]:
    """The paragraphs that follow the answer."""
    conflict = [advice.conflict.shown(units)] if advice.conflict else []
    remaining = [f"No setting solves this: {each.text.shown(units)}" for each in advice.remaining]
    return [*conflict, advice.basis(advice.best).shown(units), *remaining]


def description(advice: SettingAdvice, option: JudgedSetting, units: Units) -> list[str]:
    verdict = " ".join(reasons(option, units)) or "Acceptable."
    name = f"{option.setting.name}, {amount(option.setting, units)}"
    return [f"{_sign(option)} {name}. {verdict}", advice.basis(option).shown(units)]


def _cell(value: float | tuple[float, float] | None, unit: str, units: Units) -> str:
    ends = () if value is None else value if isinstance(value, tuple) else (value,)
    decimals = (
        0
        if unit in ("µm", "°C")
        or (unit == "N" and min(ends, default=0) < 100 and max(ends, default=0) < 1000)
        else None
    )
    numbers = ("0" if end == 0 else units.rough_number(end, unit, decimals) for end in ends)
    return "…".join(dict.fromkeys(numbers))


def comparison(advice: SettingAdvice, units: Units) -> list[list[str]]:
    """The headings, the units, and a row for each setting. A column without figures is left out."""
    known = [each.figures for each in advice.settings if each.figures]
    stiffness_of = known[0].stiffness_of if known else "set"
    offered = (
        _Column("Operating end play", "µm", lambda each: each.operating_end_play_um),
        _Column("Operating preload", "N", lambda each: each.operating_preload_n),
        _Column(
            _STIFFNESS_LABELS[stiffness_of]
            + ", rigid shaft" * (stiffness_of == "nose" and advice.shaft_is_rigid),
            "N/µm",
            lambda each: each.stiffness_n_per_um,
        ),
        _Column("Power loss", "W", lambda each: each.power_loss_w),
        _Column("Outer ring, expected", "°C", lambda each: each.outer_ring_c),
        _Column("Life", "h", lambda each: each.life_h),
    )
    columns = [column for column in offered if any(column.value(each) is not None for each in known)]
    if not any(each.operating_end_play_um and each.operating_end_play_um[1] > 0 for each in known):
        columns = [column for column in columns if column.unit != "µm"]
    rows = [
        [
            f"{_sign(option)} {option.setting.name}"
            + " (present)" * (option.is_present and option.setting.name != PRESENT),
            short_amount(option.setting, units),
            *(
                _cell(each.value(option.figures) if option.figures else None, each.unit, units)
                for each in columns
            ),
        ]
        for option in advice.settings
    ]
    headings = ["Setting", advice.ladder.state.capitalize(), *(each.label for each in columns)]
    return [
        headings,
        ["", "", *(f"{ESTIMATE_MARK} {units.unit(each.unit).symbol}" for each in columns)],
        *rows,
    ]
