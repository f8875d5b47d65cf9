"""What gives way in a mounted set besides its contacts: the housing, the stack under the nut, and the rings."""

from collections.abc import Iterator

from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.seated_bearing import SeatedBearing
from bearingfit.model.sets.bearing_set import BearingSet
from bearingfit.model.sets.elasticity import ElasticRings, inner_stack
from bearingfit.views.working.step import LAME, Step, Work

_PER_KN = "µm/kN"


def steps(analysis: PositionAnalysis) -> Iterator[Step]:
    bearings = analysis.position.set
    if bearings is None or not bearings.is_elastic:
        return
    parts = bearings.elasticity
    work = Work(
        "elastic_parts", "Elastic parts of the set", f"Hooke's law; {LAME}" if parts.rings else "Hooke's law"
    )
    work.note(
        "The unmounted preload and its offset are those of rigid parts. These parts act once the set is mounted."
    )
    terms = []
    if parts.wall_um_per_n:
        work.given(("kh", 1 / parts.wall_um_per_n, "N/µm", "axial stiffness of the housing behind each side"))
        terms.append("[per million]/[kh]")
    if parts.nut_force_n:
        _nut(work, analysis, bearings)
        terms.append("[cs]/2")
    if terms:
        work.note("c is the compliance behind each side.")
        work.closed("c", " + ".join(terms), 1e3 * parts.side_um_per_n, _PER_KN)
    if parts.rings:
        work.note(
            "A ring is a thick cylinder under the even load R = ΣQ·cos α. It is free until it has used up the mean "
            "clearance of its fit, and then gives way together with its seat."
        )
        for member, rings in zip(analysis.position.members, parts.rings, strict=True):
            _rings(work, member, rings)
    if bearings.is_set_to_force:
        method = "solved, so that the mounted set has the preload F0"
        work.found("Mounted offset", method, bearings.mounted_offset_um, unit="µm")
    yield work.step()


def _nut(work: Work, analysis: PositionAnalysis, bearings: BearingSet) -> None:
    work.note(
        "The nut shortens the inner stack between the middles of the two bearings: half of each inner ring, and the "
        "spacer. Each part has the length l, the cross-section S and the modulus E."
    )
    terms = []
    for number, part in enumerate(
        inner_stack(analysis.design.fitting, bearings.by_side, bearings.distance_mm), 1
    ):
        if part.length_mm:
            work.let(f"l{number}", part.length_mm, "mm")
            work.let(f"E{number}", part.modulus_mpa, "MPa")
            work.let(f"do{number}", part.outside_mm, "mm")
            work.let(f"di{number}", part.bore_mm, "mm")
            work.closed(f"S{number}", f"π/4·([do{number}]² − [di{number}]²)", part.area_mm2, "mm²")
            terms.append(f"[l{number}]/([E{number}]·[S{number}])")
    work.closed("cs", f"10^6·({' + '.join(terms)})", 1e3 * bearings.elasticity.stack_um_per_n, _PER_KN)
    work.given(("Fn", bearings.elasticity.nut_force_n, "N", "nut force"))
    work.closed(
        "gn",
        f"{'' if bearings.back_to_back else '−'}[Fn]·[cs]/[per million]",
        bearings.nut_offset_um,
        "µm",
        2,
    )
    work.let("Offset", bearings.offset_um, "µm")
    work.closed("Mounted offset", "[Offset] + [gn]", bearings.mounted_offset_um, "µm")
    if nut_loss_um := analysis.cold_chain.nut_loss_um:
        work.let("α", bearings.first.internal.contact_angle_deg, "°")
        work.closed("δN", "[gn]·tan([α])", nut_loss_um, "µm", 2)


def _rings(work: Work, member: SeatedBearing, rings: ElasticRings) -> None:
    for name, law in zip(("Outer ring", "Inner ring"), rings.laws, strict=True):
        ring = member.naming.label(name)
        compliances = 1e3 * law.free_um_per_n, 1e3 * law.seated_um_per_n
        work.found(f"{ring}: free | seated", "movement of the raceway over R", *compliances, unit=_PER_KN)
        work.found(f"{ring}: seated from R", "at the mean clearance of its fit", law.seats_at_n, unit="N")
