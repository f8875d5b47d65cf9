"""The Advisor's settings for the terminal, and as JSON."""

import textwrap
from dataclasses import asdict

from bearingfit.model.advisor.setting import JudgedSetting, SettingAdvice
from bearingfit.model.design.editing import field_name
from bearingfit.model.units import METRIC, Units
from bearingfit.reports.position_result import Json
from bearingfit.views import setting_advice as wording


def _plain(value: object) -> object:
    """A pair of figures becomes a range."""
    return {"min": value[0] + 0.0, "max": value[1] + 0.0} if isinstance(value, tuple) else value


def _setting(advice: SettingAdvice, option: JudgedSetting) -> Json:
    setting = option.setting
    return {
        "name": setting.name,
        "position": advice.position,
        "end_play_um": _plain(setting.end_play_um),
        "preload_n": _plain(setting.preload_n),
        "state": advice.ladder.state.replace(" ", "_"),
        "acceptable": option.acceptable,
        "reasons": wording.reasons(option, METRIC),
        "reason_codes": [each.code for each in option.reasons],
        "basis": advice.basis(option).shown(),
        "verdict": option.verdict,
        "is_present": option.is_present,
        "changes": {field_name(location): value for location, value in setting.changes.items()},
        "figures": {key: _plain(value) for key, value in asdict(option.figures).items()}
        if option.figures
        else None,
    }


def settings_result(advice: SettingAdvice | None) -> Json:
    """None stands for a design or a position that has no setting."""
    if advice is None:
        return {"settings": [], "setting_conflict": None, "setting_remaining": []}
    return {
        "settings": [_setting(advice, option) for option in advice.settings],
        "setting_conflict": advice.conflict.shown() if advice.conflict else None,
        "setting_remaining": [each.message for each in advice.remaining],
    }


def settings_text(advice: SettingAdvice, units: Units) -> str:
    rows = wording.comparison(advice, units)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join([name.ljust(widths[0]), *map(str.rjust, cells, widths[1:])]) for name, *cells in rows]
    rejected = [
        textwrap.fill(
            f"{each.setting.name}: {wording.reasons(each, units)[0]}", 100, subsequent_indent="    "
        )
        for each in advice.settings
        if each.reasons
    ]
    paragraphs = (wording.answer(advice, units), *wording.explanation(advice, units))
    blocks = [
        *(textwrap.fill(each, 100) for each in paragraphs),
        "\n".join(line.rstrip() for line in lines),
        textwrap.fill(wording.FIGURES_NOTE, 100),
        "\n".join(rejected),
    ]
    return "\n\n".join(filter(None, blocks))
