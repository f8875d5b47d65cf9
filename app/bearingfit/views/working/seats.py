"""The seats at 20 °C: limits, interference, and the clearance that each fit removes."""

from collections.abc import Iterator

from bearingfit.mechanics.spread import Spread
from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.design import Housing, Shaft
from bearingfit.model.findings.inspection.seats import as_drawn
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.interference import USUAL_REDUCTION, Seat
from bearingfit.model.seats.mounting import seat_form
from bearingfit.model.seats.seated_bearing import SeatedBearing
from bearingfit.model.units import worded
from bearingfit.standards.seat_form import SeatForm
from bearingfit.views.plots.assembly.places import has_shoulder
from bearingfit.views.tables.table import ENDS
from bearingfit.views.working.step import LAME, Step, Work, nsk

RANGE = ("min", "low", "high", "max")
DIAMETERS = {"shaft": "d", "housing": "D"}
LOSSES = {"shaft": "δs", "housing": "δh"}
# Further from zero than so many σ, the loose part of a population is too small to show.
_WHOLLY_TIGHT = 3.5


def steps(analysis: PositionAnalysis) -> Iterator[Step]:
    for member in analysis.position.members:
        yield _limits(member)
        for seat in member.seats:
            yield _interference(member, seat)
            if member.bearing.kind.clearance != "none" and not seat.sets_raceway:
                yield _transfer(member, seat)
                yield _loss(member, seat)


def about_member(member: SeatedBearing, key: str, title: str, source: str) -> Work:
    return Work(member.naming.key_prefix + key, member.naming.title(title), source)


def about_seat(member: SeatedBearing, seat: Seat, key: str, title: str, source: str) -> Work:
    work = about_member(member, f"{seat.side}_{key}", f"{seat.side.capitalize()} {title}", source)
    work.let(DIAMETERS[seat.side], seat.nominal_mm, "mm")
    work.let("λ", seat.raceway_transfer)
    work.let("G", seat.given.smoothing_um, "µm")
    let_spread(work, "I", seat.interference_um)
    return work


def let_spread(work: Work, symbol: str, spread: Spread) -> None:
    for end in (*RANGE, "mean"):
        work.let(f"{symbol},{end}", getattr(spread, end), "µm")


def _limits(member: SeatedBearing) -> Step:
    bearing, shape = member.bearing, member.bearing.geometry
    source = "ISO 286 for fits, ISO 492, ISO 199 or the inch series' classes for rings, or a custom tolerance"
    work = about_member(member, "limits", "Limit diameters", source)
    work.note("Each is the nominal diameter plus its lower or upper deviation.")
    if member.shaft and member.shaft.sleeve:
        work.note("Here d is the shaft under the sleeve, from SKF's sleeve tables unless you gave it.")
    parts = [(seat.side.capitalize(), seat.side, seat.drawn_mm, seat.drawn_um) for seat in member.seats]
    parts += [
        ("Bore", "shaft", shape.bore_mm, None if shape.tapered_bore else bearing.bore_deviation_um),
        ("Outside", "housing", shape.outside_mm, bearing.outside_deviation_um),
    ]
    for name, side, nominal, deviations in parts:
        work.let(DIAMETERS[side], nominal, "mm")
        for end, which, deviation in zip(ENDS, ("lower", "upper"), deviations or (), strict=False):
            work.let(which, deviation, "µm")
            decimals = 3 if deviation == round(deviation) else 4
            expression = f"[{DIAMETERS[side]}] + [{which}]/[µm per mm]"
            work.closed(f"{name}, {end}", expression, nominal + deviation / 1e3, "mm", decimals)
    return work.step()


def _interference(member: SeatedBearing, seat: Seat) -> Step:
    source = nsk("4.2") if seat.deviation_um else "Geometry of the taper"
    source = "IKO, Needle Roller Bearings" if seat.sets_raceway else source
    work, spread = about_seat(member, seat, "interference", seat.excess_name, source), seat.interference_um
    if seat.deviation_um is None:
        _on_taper(work, member.bearing, seat)
        sd = "([I,max] − [I,min])/6"
    elif seat.role == "raceway":
        work.note(
            "The shaft is the raceway, so its deviation I reduces the clearance. A negative I increases it."
        )
        for end, deviation in zip(ENDS, seat.deviation_um, strict=True):
            work.found(f"I,{end}", f"the shaft's deviation ({seat.name})", deviation, unit="µm")
        sd = "([I,max] − [I,min])/6"
    else:
        ring, minus = "ring", "A negative interference is a loose fit."
        if seat.role == "sizing":
            ring = "ring gauge"
            minus = "The cup follows its housing, so I reduces the clearance. A negative I increases it."
        parts = [(f"{seat.side} ({seat.name})", seat.deviation_um), (ring, seat.ring_deviation_um)]
        (inner, inside), (outer, around) = parts if seat.side == "shaft" else parts[::-1]
        work.note(f"ei and es are the deviations of the {inner}, EI and ES those of the {outer}. {minus}")
        for symbol, deviation in zip(("ei", "es", "EI", "ES"), (*inside, *around), strict=True):
            work.let(symbol, deviation, "µm")
        work.closed("I,min", "[ei] − [ES]", spread.min, "µm")
        work.closed("I,max", "[es] − [EI]", spread.max, "µm")
        sd = "√(([es] − [ei])² + ([ES] − [EI])²)/6"
    work.closed("I,mean", "([I,min] + [I,max])/2", spread.mean, "µm")
    work.closed("σ", sd, spread.sd, "µm", 2)
    work.closed("I,low", "[I,mean] − 3·[σ]", spread.low, "µm")
    work.closed("I,high", "[I,mean] + 3·[σ]", spread.high, "µm")
    return work.step()


def _on_taper(work: Work, bearing: Bearing, seat: Seat) -> None:
    given = seat.given
    assert isinstance(given, Shaft)
    if given.drive_up_mm:
        work.note("s is the drive-up, on a taper of 1:t.")
    else:
        work.note("R is the clearance reduction, λ the raceway transfer (next step) and G the smoothing.")
    if seat.usual_drive_up:
        work.note("No reduction is given, so the makers' usual reduction is used as an estimate.")
    work.let("t", bearing.geometry.taper_ratio)
    for index, end in enumerate(ENDS):
        interference = getattr(seat.interference_um, end)
        if given.drive_up_mm:
            work.let("s", given.drive_up_mm[index], "mm")
            work.closed(f"I,{end}", "[µm per mm]·[s]/[t]", interference, "µm")
        elif given.clearance_reduction_um:
            work.let("R", given.clearance_reduction_um[index], "µm")
            work.closed(f"I,{end}", "[R]/[λ] + [G]", interference, "µm")
        else:
            work.closed(f"I,{end}", f"[{USUAL_REDUCTION[index]} µm/mm]·[d]/[λ] + [G]", interference, "µm")


def _transfer(member: SeatedBearing, seat: Seat) -> Step:
    source = f"{LAME}; {nsk('4.3 and 4.4')}"
    work = about_seat(member, seat, "transfer", "raceway transfer", source)
    shape, ring, given = member.bearing.geometry, member.bearing.ring_material, seat.given
    work.note(
        "q is the fit's pressure for each unit of interference, and λ the share of it that reaches the raceway."
    )
    work.given(
        ("Eb", ring.modulus_mpa, "MPa", "modulus of the ring"),
        ("νb", ring.poisson, "", "its"),
        ("E", seat.material.modulus_mpa, "MPa", f"modulus of the {seat.side}"),
        ("ν", seat.material.poisson, "", "its"),
    )
    if isinstance(given, Housing):
        work.let("De", shape.outer_raceway_mm, "mm")
        work.closed("h", "[De]/[D]", shape.outer_raceway_mm / seat.nominal_mm, decimals=4)
        if given.outside_mm:
            work.let("housing outside", given.outside_mm, "mm")
            work.closed("h0", "[D]/[housing outside]", seat.nominal_mm / given.outside_mm, decimals=4)
        else:
            work.found("h0", "a massive housing", 0)
        compliance = "((1 + [h]²)/(1 − [h]²) − [νb])/[Eb] + ((1 + [h0]²)/(1 − [h0]²) + [ν])/[E]"
        transfer = "[2 µm per mm]·[q]·[D]·[h]/([Eb]·(1 − [h]²))"
    else:
        work.let("Di", shape.inner_raceway_mm, "mm")
        work.let("shaft bore", given.bore_mm, "mm")
        work.closed("k", "[d]/[Di]", seat.nominal_mm / shape.inner_raceway_mm, decimals=4)
        work.closed("k0", "[shaft bore]/[d]", given.bore_mm / seat.nominal_mm, decimals=4)
        compliance = "((1 + [k]²)/(1 − [k]²) + [νb])/[Eb] + ((1 + [k0]²)/(1 − [k0]²) − [ν])/[E]"
        transfer = "[2 µm per mm]·[q]·[d]·[k]/([Eb]·(1 − [k]²))"
    pressure = f"[mm per µm]/[{DIAMETERS[seat.side]}]/({compliance})"
    work.closed("q", pressure, seat.joint.pressure_mpa_per_um, "MPa/µm")
    if given.raceway_transfer:
        work.found("λ", "as given", seat.raceway_transfer, decimals=3)
    else:
        work.closed("λ", transfer, seat.raceway_transfer, decimals=3)
    return work.step()


def _loss(member: SeatedBearing, seat: Seat) -> Step:
    work = about_seat(member, seat, "loss", "fit loss", nsk("4.2"))
    if member.bearing.given.adjusted_at_mounting:
        work.note("The set is adjusted after its rings are mounted, so this loss does not enter the chain.")
    if seat.given.smoothing_um:
        work.note("G is the interference lost to smoothing.")
    grip = "[I,{}] − [G]" if seat.given.smoothing_um else "[I,{}]"
    loss_lines(work, seat, grip, seat.effective_interference_um, seat.clearance_loss_um)
    return work.step()


def loss_lines(work: Work, seat: Seat, grip: str, interference: Spread, loss: Spread) -> None:
    """`grip` is the expression for the effective interference, with {} for the end of its range."""
    symbol = LOSSES[seat.side]
    if seat.sets_raceway:
        for end in (*RANGE, "mean"):
            work.closed(f"{symbol},{end}", grip.format(end), getattr(loss, end), "µm")
        return
    if interference.max <= 0:
        work.note("The fit is loose in every assembly, so it does not reduce the clearance.")
        work.closed(symbol, f"[λ]·max({grip.format('max')}, 0)", loss.max, "µm")
        return
    for end in RANGE:
        work.closed(f"{symbol},{end}", f"[λ]·max({grip.format(end)}, 0)", getattr(loss, end), "µm")
    if interference.mean >= _WHOLLY_TIGHT * interference.sd:
        work.closed(f"{symbol},mean", f"[λ]·max({grip.format('mean')}, 0)", loss.mean, "µm")
        return
    work.note(
        "Loose assemblies lose nothing, so the mean uses Φ and φ, the normal distribution and its density."
    )
    work.let("σ", interference.sd, "µm")
    mean = grip.format("mean")
    work.closed("z", f"({mean})/[σ]" if " " in mean else f"{mean}/[σ]", interference.mean / interference.sd)
    work.closed(f"{symbol},mean", "[λ]·[σ]·([z]·Φ([z]) + φ([z]))", loss.mean, "µm")


_SOURCE = "SKF, Rolling bearings, B.6; grades of ISO 286"


def form_steps(analysis: PositionAnalysis) -> Iterator[Step]:
    for member, seat in analysis.position.every_seat:
        seat = as_drawn(analysis, member, seat)
        if form := seat_form(seat.side, member.bearing, seat):
            yield _form(member, seat, form, has_shoulder(analysis, member, seat.side))


def _form(member: SeatedBearing, seat: Seat, form: SeatForm, abuts_shoulder: bool) -> Step:
    work = about_seat(member, seat, "form", "run-out and roughness", _SOURCE)
    finer = f", and at least one finer than the seat's IT{form.seat_grade}" if form.seat_grade else ""
    work.note(
        f"These are total run-outs, in the tolerance grade that a bearing of class {form.tolerance_class} needs{finer}."
    )
    if form.estimated:
        work.note(
            "That table ends at class P5, at 500 mm and at cylindrical seats. It is extended here, with "
            "SKF's and Schaeffler's figures for precision bearings where they give any. Compare with your maker's data."
        )
    radial, at_size = f"IT{form.radial_grade}", f"at {seat.drawn_mm:g} mm"
    work.found(radial, worded(f"ISO 286, {at_size}"), 2 * form.radial_runout_um, unit="µm")
    work.closed("Radial", f"[{radial}]/2", form.radial_runout_um, "µm")
    if abuts_shoulder:
        work.found(
            "Shoulder", worded(f"IT{form.shoulder_grade} {at_size}"), form.shoulder_runout_um, unit="µm"
        )
    surface = f"a ground seat of IT{form.roughness_grade} {at_size}"
    if seat.role == "raceway":
        surface = "a raceway"
        work.note(
            "The shaft is a raceway: its run-out grade follows Schaeffler, and its roughness follows SKF."
        )
    work.found("Ra", worded(surface), form.roughness_ra_um, unit="µm Ra")
    return work.step()
