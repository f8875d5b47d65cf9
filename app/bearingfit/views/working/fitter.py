"""The figures for the person who mounts a set."""

from collections.abc import Iterator

from bearingfit.model.design.targets import middle_of
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.sets.bearing_set import BearingSet
from bearingfit.model.sets.fitters_figures import Fitter, Grinding, MeasuredSet, Shimming
from bearingfit.views.tables.preload import preload_to_check_n
from bearingfit.views.working import by_hand
from bearingfit.views.working.step import CONTACT, NTN_PRELOAD, Step, Work, nsk


def steps(analysis: PositionAnalysis) -> Iterator[Step]:
    if analysis.preload:
        bearings, fitter = analysis.preload.set, analysis.preload.fitter
        if fitter.torque:
            yield by_hand.torque(fitter.torque, preload_to_check_n(analysis, analysis.preload))
        if fitter.mounted.preload_per_um is not None:
            yield _nut(bearings, fitter, fitter.mounted.preload_per_um)
        if fitter.usual_spring_n:
            work = Work("spring", "Usual spring force", NTN_PRELOAD)
            work.let("d", bearings.first.geometry.bore_mm, "mm")
            work.closed("F,min", "[4 N/mm]·[d]", fitter.usual_spring_n[0], "N")
            work.closed("F,max", "[10 N/mm]·[d]", fitter.usual_spring_n[1], "N")
            yield work.step()
        if fitter.grinding:
            yield _grinding(analysis, bearings, fitter.grinding)
    if analysis.taper_spacer:
        yield by_hand.taper_spacer(analysis.taper_spacer)
    if analysis.shimming:
        yield _shimming(analysis.shimming)
    if analysis.measured_set:
        yield _measurement(analysis, analysis.measured_set)


def _nut(bearings: BearingSet, fitter: Fitter, per_um: float) -> Step:
    work = Work("nut", "Preload from the nut", CONTACT)
    work.note("The sides' slopes k = dF/dx at the mounted preload act in series.")
    work.note(
        "They include the set's elastic parts."
        if bearings.is_elastic
        else "Shaft and housing are assumed rigid."
    )
    work.found("c = k1·k2/(k1 + k2)", "from the solved slopes", per_um, unit="N/µm")
    work.let("c", per_um, "N/µm")
    if fitter.nut_pitch_mm and fitter.preload_per_degree_n is not None:
        work.given(("P", fitter.nut_pitch_mm, "mm", "nut pitch"))
        work.closed("Per degree", "[µm per mm]·[c]·[P]/360", fitter.preload_per_degree_n, "N/°")
    return work.step()


def _shimming(shims: Shimming) -> Step:
    work = Work("shimming", "Setting a deep groove pair", CONTACT)
    work.note(
        "The pair moves by one bearing's axial clearance, Δa = 2√(A² − (A − Δf/2)²), before it takes load."
    )
    work.found("Δa,low | Δa,high", "at the probable ends of Δf", *shims.free_play_um, unit="µm")
    work.found("Offset", "x1 + x2 − Δa, at the mean of Δf", shims.offset_um, unit="µm")
    work.found(
        "F with one shim", "solved at those ends, with the mean x1 + x2", *shims.with_one_shim_n, unit="N"
    )
    return work.step()


def _grinding(analysis: PositionAnalysis, bearings: BearingSet, grinding: Grinding) -> Step:
    given = analysis.design.fitting
    work = Work("grinding", "Spacer to grind", CONTACT)
    work.note(
        "The amount is |x1 + x2 − end play − offset|, with the axial displacements x of the mounted set under "
        "the target preload. "
        "A shorter inner spacer tightens a back-to-back set, and a shorter outer one a face-to-face set."
    )
    if given.target_preload_n and not bearings.is_elastic:
        work.note(
            "The parts are taken as rigid, so x1 + x2 is a lower bound: real ones are left with less preload."
        )
    if bearings.measured:
        work.note("A deep groove pair's x1 + x2 starts where its axial clearance is taken up.")
    if grinding.range_um[0] < grinding.range_um[1]:
        work.note("This is for the middle of the target. Its two ends are solved in the same way.")
    work.given(
        ("F", middle_of(given.target_preload_n), "N", "target preload"),
        ("Δa", middle_of(given.target_end_play_um), "µm", "target end play"),
        (
            "offset",
            analysis.shimming.offset_um if analysis.shimming else bearings.mounted_offset_um,
            "µm",
            "the present",
        ),
    )
    work.found(
        f"Grind off the {grinding.spacer} spacer", "solved at the mean fit", grinding.amount_um, unit="µm"
    )
    return work.step()


def _measurement(analysis: PositionAnalysis, measured: MeasuredSet) -> Step:
    work = Work("offset_measurement", "Axial clearance from the measured widths", nsk("4.10 and 4.11"))
    work.note("T is a bearing's width and B its inner ring's; K is the outer spacer and L the inner.")
    widths = analysis.design.offset_measurement.model_dump().values()
    for symbol, width in zip(("T1", "B1", "T2", "B2", "K", "L"), widths, strict=True):
        work.let(symbol, width, "mm", significant=9)
    work.closed(
        "Δa", "[µm per mm]·([L] − [K] − ([T1] − [B1]) − ([T2] − [B2]))", measured.axial_clearance_um, "µm"
    )
    work.note(f"Matching clearance classes: {', '.join(measured.classes) or 'none'}.")
    return work.step()
