"""From an analysis to its settings, the best first."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from bearingfit.model.advisor.advice import Cancelled
from bearingfit.model.advisor.setting.of_set import set_ladder
from bearingfit.model.advisor.setting.of_shaft import adjusted_ladder, spring_ladder
from bearingfit.model.advisor.setting.steps import HEAVY_SHARE, PRESENT, TARGET, Ladder, Setting
from bearingfit.model.advisor.setting.subjects import Subject, awaits_fits, subjects_of
from bearingfit.model.advisor.setting.trial import JudgedSetting, judged, matter_of
from bearingfit.model.analysis import Analysis
from bearingfit.model.findings.finding import LEVELS, Finding, Level
from bearingfit.model.shaft.by_hand import weaker_side_rating_n
from bearingfit.model.units import Text, joined, say, significant

_CHECKS_OF_OTHER_PARTS = ("shaft_seat", "housing_seat", "speed", "mounting")
_NEVER_EXCUSED = ("life_below_required", "static_safety", "load_not_carried")
_NARROWED = 2  # of the best settings, where none is acceptable over its whole range


@dataclass(frozen=True)
class SettingAdvice:
    subject: Subject
    position: str | None  # the name of the set's position on a shaft
    settings: tuple[JudgedSetting, ...]  # the best first, acceptable or not
    ladder: Ladder
    remaining: tuple[
        Finding, ...
    ]  # the best one's objections that are no reason against it: all settings have them
    next_step: Text | None  # what to enter or change before the answer is relied on
    shaft_is_rigid: bool  # so that a stiffness at the nose leaves out its bending

    @property
    def best(self) -> JudgedSetting:
        return self.settings[0]

    def basis(self, option: JudgedSetting) -> Text:
        """The usual figure with its source, how this setting came about, and why it departs from the usual one."""
        sentences = [self.ladder.start_basis, self._why_not_the_usual(option), option.setting.origin]
        mounted_n = option.figures and option.figures.mounted_preload_n
        operating_n = option.figures and option.figures.operating_preload_n
        if mounted_n and operating_n and mounted_n[1] > 2 * operating_n[1] + 1:
            template = (
                "Cold, this setting has a preload of up to {force:N}, or less in a housing that gives way. Add a "
                "load case to check a cold start."
            )
            sentences.append(say(template, force=mounted_n[1]))
        return joined([each for each in sentences if each.shown()])

    def _why_not_the_usual(self, option: JudgedSetting) -> Text:
        usual = next((each for each in self.settings if each.setting.name == self.ladder.start), option)
        if usual is option or not option.acceptable:
            return say("")
        if usual.reasons:
            return say(
                "{name} is not acceptable here. {why}", name=usual.setting.name, why=usual.reasons[0].text
            )
        # An acceptable usual setting is passed over only if it is heavy when cold.
        if option is self.best and usual.figures and usual.figures.mounted_preload_n:
            template = "{name} in operation would need a preload of up to {force:N} when cold."
            return say(template, name=usual.setting.name, force=usual.figures.mounted_preload_n[1])
        return say("")

    @property
    def conflict(self) -> Text | None:
        """Why no setting is acceptable."""
        if self.best.acceptable:
            return None
        calculated = [each for each in self.settings if each.figures] or [self.best]
        for reason in self.best.reasons:
            if all(matter_of(reason) in map(matter_of, each.reasons) for each in calculated):
                template = (
                    "All {count} settings that were tried have this objection, so change the design. {why}"
                )
                return say(template, count=len(calculated), why=reason.text)
        own, tightness = self.best.reasons[0], self.best.setting.tightness
        rivals = (each for each in calculated if matter_of(own) not in map(matter_of, each.reasons))
        rival = min(rivals, key=lambda each: abs(each.setting.tightness - tightness))
        return say(
            "{own} The nearest setting without this objection, {name}, has another. {other}",
            own=own.text,
            name=rival.setting.name,
            other=rival.reasons[0].text,
        )


def _gravity(level: Level) -> int:
    return LEVELS[::-1].index(level)


def _is_beside_the_setting(finding: Finding, tried: Sequence[JudgedSetting], names: set[str]) -> bool:
    """Whether every setting has this objection, and something else causes it. `names` are the set positions'."""
    alike = [
        next((own for own in each.reasons if matter_of(own) == matter_of(finding)), None)
        for each in tried
        if each.figures
    ]
    if not alike or not all(own and _gravity(own.level) >= _gravity(finding.level) for own in alike):
        return False
    if finding.code in _NEVER_EXCUSED and (not finding.positions or names.intersection(finding.positions)):
        return False
    is_elsewhere = bool(finding.positions) and names.isdisjoint(finding.positions)
    is_unchanged = finding.check != "preload" and len({own.message for own in alike if own}) == 1
    return (
        is_elsewhere or is_unchanged or finding.check in _CHECKS_OF_OTHER_PARTS or finding.code == "thin_oil"
    )


def _is_heavy_when_cold(whole: Analysis, ladder: Ladder, option: JudgedSetting) -> bool:
    """Of a shaft that loosens as it warms. No load case may show this, so it counts unless a target asks for it."""
    mounted_n = option.figures.mounted_preload_n if option.figures else None
    if not (whole.shaft and whole.shaft.layout.is_adjusted and mounted_n and option.setting.end_play_um):
        return False
    return ladder.start != TARGET and mounted_n[1] > HEAVY_SHARE * weaker_side_rating_n(whole.shaft.layout)


def _next_step(whole: Analysis, subject: Subject, best: JudgedSetting) -> Text | None:
    if awaits_fits(whole, subject):
        return say("Choose the fits first, since they tighten the set.")
    if subject.index is None or whole.design.requirements.application != "spindle":
        return None
    is_ordinary = whole.positions[subject.index].bearing.tolerance_class == "P0"
    if is_ordinary and any(each.code == "preload_runaway" for each in best.reasons):
        return say("Try tolerance class P4: it narrows the scatter of the fits, and so that of the preload.")
    return None


def _ranked(
    whole: Analysis, subject: Subject, ladder: Ladder, tried: Sequence[JudgedSetting]
) -> SettingAdvice:
    """By the verdict; then by the setting's own objections; then by the steps from the usual setting."""
    names = {whole.position_names[index] for index in subject.positions}
    steps = sorted({each.setting.tightness for each in tried if each.setting.name != PRESENT})
    start = next((each.tightness for each in ladder.settings if each.name == ladder.start), None)

    def rank(option: JudgedSetting) -> tuple[float, ...]:
        setting, life_h = option.setting, option.figures and option.figures.life_h
        distance = math.inf
        if setting.name != PRESENT:
            distance = abs(steps.index(setting.tightness) - steps.index(start)) if start is not None else 0
        worst = max((_gravity(each.level) for each in option.reasons), default=0)
        return (
            _gravity(option.verdict),
            option.figures is None,
            worst,
            len(option.reasons),
            _is_heavy_when_cold(whole, ladder, option),
            setting.name != ladder.start,
            distance,
            -(life_h or 0.0),
        )

    def with_own_reasons(option: JudgedSetting) -> JudgedSetting:
        own = (each for each in option.reasons if not _is_beside_the_setting(each, tried, names))
        return replace(option, reasons=tuple(own))

    ranked = sorted(map(with_own_reasons, tried), key=rank)
    best = next(each for each in tried if each.setting is ranked[0].setting)
    remaining = tuple(each for each in best.reasons if each not in ranked[0].reasons)
    position = whole.position_names[subject.index] if whole.shaft and subject.index is not None else None
    is_rigid = whole.shaft is not None and whole.shaft.geometry is None
    return SettingAdvice(
        subject, position, tuple(ranked), ladder, remaining, _next_step(whole, subject, ranked[0]), is_rigid
    )


def _parts(ladder: Ladder, setting: Setting) -> Iterator[Setting]:
    """The thirds of its range."""
    low, high = setting.preload_n or setting.end_play_um or (0.0, 0.0)
    between = (low + (high - low) * third / 3 for third in (1, 2))
    edges = [
        low,
        *(significant(each, 2) if setting.preload_n else float(round(each)) for each in between),
        high,
    ]
    if ladder.narrowed and edges[0] < edges[1] < edges[2] < edges[3]:
        for third, word in enumerate(("lower", "middle", "upper")):
            yield ladder.narrowed(setting, f"{setting.name}, {word} third", (edges[third], edges[third + 1]))


def advise_setting(
    whole: Analysis, subject: Subject, cancelled: Callable[[], bool] = lambda: False
) -> SettingAdvice:
    """With the class and the fits that the design has now. Raises Cancelled soon after `cancelled` holds."""

    def check() -> None:
        if cancelled():
            raise Cancelled

    def judge(setting: Setting) -> JudgedSetting:
        check()
        return judged(whole, subject, setting, ladder.needs_preload)

    if subject.index is not None:
        ladder = set_ladder(whole, subject.index)
    else:
        assert whole.shaft
        ladder = (
            spring_ladder(whole.shaft) if whole.shaft.layout.sprung else adjusted_ladder(whole.shaft, check)
        )
    tried = list(map(judge, ladder.settings))
    advice = _ranked(whole, subject, ladder, tried)
    if not advice.best.acceptable:
        tried += [
            judge(part) for each in advice.settings[:_NARROWED] for part in _parts(ladder, each.setting)
        ]
    if ladder.present and not any(each.is_present for each in tried):
        tried.append(judge(replace(ladder.present, name=PRESENT)))
    return _ranked(whole, subject, ladder, tried)


def advise_settings(whole: Analysis) -> list[SettingAdvice]:
    """One for the shaft's own setting, if it has one, and one for each set."""
    return [advise_setting(whole, subject) for subject in subjects_of(whole)]
