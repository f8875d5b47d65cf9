"""The settings to compare for a set: the classes that it is made in, or else forces and end plays."""

import math
from contextlib import suppress
from dataclasses import dataclass, replace

from bearingfit.errors import InputError
from bearingfit.mechanics.preload import closing_force_n
from bearingfit.model.advisor.choices import with_bearing
from bearingfit.model.advisor.setting import steps
from bearingfit.model.advisor.setting.steps import Changes, Ladder, Setting, Start
from bearingfit.model.advisor.setting.subjects import is_made_to_size
from bearingfit.model.analysis import Analysis, analyse
from bearingfit.model.bearing.initial_clearance import neighbouring_classes
from bearingfit.model.design.editing import edited
from bearingfit.model.design.positions import changes_in_design, position_design
from bearingfit.model.design.targets import ends_of
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.sets.bearing_set import NO_AMOUNT, BearingSet
from bearingfit.model.sets.fitters_figures import closing_for_target_um
from bearingfit.model.sets.position import position_of
from bearingfit.model.sets.preload import offset_for_um
from bearingfit.model.units import Text, joined, say, significant, worded
from bearingfit.standards.tables import Limits

_NO_AMOUNT: Changes = {("preload", key): None for key in ("force_n", "class", "offset_um")}
_NO_CLEARANCE: Changes = {
    ("bearing", key): None
    for key in ("radial_clearance_um", "axial_clearance_um", "measured_clearance_um", "clearance_class")
}
_PRELOAD_CLASSES = {
    "GL": "Very light preload",
    "GN": "Light preload",
    "GM": "Medium preload",
    "GH": "Heavy preload",
}
_SPINDLE_ANGLE_RAD = math.radians(27)  # spindle bearings have up to 25°, and the others 30° or more
_NORMAL_CLASSES = ("CN", "CB")


@dataclass(frozen=True)
class _Set:
    """Makes the settings of one position's set."""

    whole: Analysis
    index: int

    @property
    def analysis(self) -> PositionAnalysis:
        return self.whole.positions[self.index]

    @property
    def bearings(self) -> BearingSet:
        assert self.analysis.position.set
        return self.analysis.position.set

    @property
    def may_have_end_play(self) -> bool:
        return self.analysis.bearing.kind.clearance == "adjusted" and not self.bearings.is_constant_pressure

    @property
    def is_meant_for_preload(self) -> bool:
        """It has one, or it has nothing yet and the small contact angle of a spindle bearing."""
        bearings, bearing = self.bearings, self.analysis.bearing
        is_spindle_bearing = (
            bearing.kind.has_balls and bearing.geometry.contact_angle_rad < _SPINDLE_ANGLE_RAD
        )
        return bearings.is_preloaded or (is_spindle_bearing and bearings.source == NO_AMOUNT)

    def in_design(self, changes: Changes) -> Changes:
        """The amount may be all that made the bearings a set, so its arrangement is kept by name."""
        design, kept = self.analysis.design, {}
        if self.analysis.bearing.kind.clearance == "adjusted":
            kept = _NO_CLEARANCE | _NO_AMOUNT
        if not (design.preload.arrangement or self._is_set_by_designation):
            kept = kept | {("preload", "arrangement"): self.bearings.arrangement}
        return changes_in_design(self.whole.design, self.index, kept | changes)

    @property
    def _is_set_by_designation(self) -> bool:
        bearing = self.analysis.bearing
        return bearing.geometry.rows == 2 or bool(bearing.reading and bearing.reading.stated_arrangement)

    def by_force(self, name: str, forces_n: Limits, origin: Text) -> Setting:
        changes, ends = steps.force_changes(
            lambda force_n: self.in_design({("preload", "force_n"): force_n}), forces_n
        )
        offset_um = offset_for_um(self.bearings.rigid, self.bearings.unmounted_radial_um, sum(forces_n) / 2)
        return Setting(name, None, forces_n, changes, ends, offset_um, origin)

    def by_end_play(self, name: str, plays_um: Limits, origin: Text) -> Setting:
        changes = self.in_design({("bearing", "axial_clearance_um"): list(plays_um)})
        return Setting(name, plays_um, None, changes, (), -sum(plays_um) / 2, origin)

    def narrowed(self, whole: Setting, name: str, part: Limits) -> Setting:
        return (self.by_force if whole.preload_n else self.by_end_play)(name, part, whole.origin)

    def of_set(self, name: str, made: BearingSet, changes: Changes, origin: Text) -> Setting:
        plays_um = made.initial.axial_um if made.initial else None
        force_n = made.unmounted_n
        return Setting(
            name, plays_um, None if plays_um else (force_n, force_n), changes, (), made.offset_um, origin
        )

    def by_class(self, name: str, own_changes: Changes) -> Setting:
        """Raises InputError if the set is not made in it."""
        changes = self.in_design(own_changes)
        made = position_of(position_design(edited(self.whole.design, changes), self.index)).set
        assert made
        origin, present = say("The figures are those of {source}.", source=worded(made.source)), self.bearings
        if (made.source, made.offset_um) == (present.source, present.offset_um):
            return self.of_set(name, made, {}, origin)
        reading = self.analysis.bearing.reading
        if made.preload_class and reading and reading.preload_class not in (None, name):
            origin = joined(
                [origin, say("The designation names another class, so change it before you order.")]
            )
        return self.of_set(name, made, changes, origin)


def _clearance_classes(own: _Set) -> list[Setting]:
    found = []
    for name in (
        each.class_name or "" for each in neighbouring_classes(own.analysis.bearing, own.bearings.initial)
    ):
        with suppress(InputError):
            changes = with_bearing(own.analysis.design, {"clearance_class": name}).changes
            found.append(own.by_class(name, changes))
    return found


def _preload_classes(own: _Set) -> list[Setting]:
    found = []
    for name in _PRELOAD_CLASSES if own.analysis.bearing.geometry.rows == 1 else ():
        with suppress(InputError):
            found.append(own.by_class(name, {("preload", "class"): name}))
    return found


def _classes(own: _Set, start: Start) -> tuple[list[Setting], Start] | None:
    """None for a set that is not ordered by a class. One that has a class stays with that kind of class."""
    bearings, is_for_preload = own.bearings, start.name in _PRELOAD_CLASSES.values()
    if not is_made_to_size(own.analysis) or (bearings.initial and not bearings.initial.class_name):
        return None
    if bearings.initial and len(found := _clearance_classes(own)) > 1:
        if start.end_play_um:
            first = min(found, key=lambda each: abs(each.tightness + sum(start.end_play_um or ()) / 2))
        elif is_for_preload:
            first = min(found, key=lambda each: (each.tightness <= 0, abs(each.tightness)))
        else:
            first = next((each for each in found if each.name in _NORMAL_CLASSES), found[0])
            start = Start("", say("Without a figure for the application, the start is the normal class."))
        return found, Start(first.name, start.basis)
    if not (bearings.is_preloaded or bearings.stand_in or is_for_preload) or not (
        found := _preload_classes(own)
    ):
        return None
    start = steps.usual_force(own.analysis.design.requirements.application, own.analysis.bearing)
    name = next(name for name, step in _PRELOAD_CLASSES.items() if step == start.name)
    return found, Start(
        name, joined([start.basis, say("So the comparison starts from NTN's class {name}.", name=name)])
    )


def _end_plays(own: _Set, start: Start) -> list[Setting]:
    """The steps are operating figures. A trial with ample end play tells what fits and heat take from it."""
    aims_um = steps.end_play_steps_um(own.analysis.bearing)
    ample_um = max(high for _, high in aims_um.values())
    trial = own.by_end_play("", (ample_um, ample_um), say(""))
    tried = analyse(edited(own.whole.design, trial.changes)).positions[own.index]
    losses_um = {case.name: ample_um - case.end_play_um.mean for case in tried.cases if case.end_play_um}
    case = max(losses_um, key=lambda name: losses_um[name])

    def allowing_for(name: str, aim_um: Limits, loss_um: float, origin: Text) -> Setting:
        return own.by_end_play(
            name, (float(round(aim_um[0] + loss_um)), float(round(aim_um[1] + loss_um))), origin
        )

    template = "{name} is our own step of {play:µm,0} in the tightest load case, {case}."
    found = [
        allowing_for(name, aim_um, losses_um[case], say(template, name=name, play=aim_um, case=case))
        for name, aim_um in aims_um.items()
    ]
    if start.end_play_um and tried.mounted_end_play_um:
        by_fits_um = ample_um - tried.mounted_end_play_um.mean
        found.append(allowing_for(start.name, start.end_play_um, by_fits_um, say("That is after mounting.")))
    return found


def _for_target(own: _Set) -> Setting | None:
    """A set's target is for the mounted set, so the fits are allowed for."""
    analysis, bearings, given = own.analysis, own.bearings, own.analysis.design.fitting
    if not (analysis.preload and analysis.preload.fitter.grinding):
        return None
    is_set_later = (
        bearings.measured or analysis.bearing.kind.is_thrust or analysis.bearing.given.adjusted_at_mounting
    )
    if given.target_preload_n and min(ends_of(given.target_preload_n)) > 0 and is_set_later:
        return own.by_force(steps.TARGET, ends_of(given.target_preload_n), say(""))
    if not own.may_have_end_play:
        return None
    radial_um, _ = analysis.position.solver_clearances(
        analysis.cold_chain, analysis.cold_clearance.spread.mean
    )
    offsets_um = sorted(
        bearings.offset_um + closing_for_target_um(given, bearings, float(radial_um), end) for end in (0, 1)
    )
    origin = say("This gives it at the mean fit.")
    if given.target_preload_n and offsets_um[0] > 0:
        low_n, high_n = (
            significant(closing_force_n(*bearings.rigid.sides(), each).item()) for each in offsets_um
        )
        return own.by_force(steps.TARGET, (low_n, high_n), origin)
    return own.by_end_play(
        steps.TARGET, (round(-offsets_um[1], 1) + 0.0, round(-offsets_um[0], 1) + 0.0), origin
    )


def set_ladder(whole: Analysis, index: int) -> Ladder:
    own = _Set(whole, index)
    bearings, bearing, application = own.bearings, own.analysis.bearing, whole.design.requirements.application
    start = steps.usual_setting(application, bearing, is_one_at_each_end=False)
    if not own.may_have_end_play or (start.name == steps.SMALL_END_PLAY and own.is_meant_for_preload):
        start = steps.usual_force(application, bearing)
    needs_preload = start.needs_preload and own.analysis.design.fitting.target_end_play_um is None
    if classes := _classes(own, start):
        settings, start = classes
    else:
        forces = steps.force_steps(bearing, bearings.weaker_static_rating_n)
        settings = [own.by_force(name, *each) for name, each in forces.items()]
        with suppress(InputError):  # the bearing cannot have that much play
            settings += _end_plays(own, start) if own.may_have_end_play else []
    if target := _for_target(own):
        settings, start = (
            [*settings, target],
            Start(steps.TARGET, say("It starts from your target after mounting.")),
        )
    present = None
    if bearings.source != NO_AMOUNT:
        present = own.of_set("", bearings, {}, say(""))
        if bearings.is_constant_pressure:
            present = replace(own.by_force("", (bearings.unmounted_n,) * 2, say("")), changes={})
    is_mounted = bearing.given.adjusted_at_mounting or bearing.kind.clearance != "adjusted"
    state = "spring force" if bearings.is_constant_pressure else "cold setting" if is_mounted else "unmounted"
    return Ladder(
        settings, start.name, start.basis, state, present, None if classes else own.narrowed, needs_preload
    )
