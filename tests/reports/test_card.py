"""The mounting card: its figures against tables and hand calculations, its pages, and the command."""

import subprocess

import pytest
from openpyxl import load_workbook

from bearingfit import InputError, analyse, export, load, save
from bearingfit.cli import main
from bearingfit.model.design.editing import edited
from bearingfit.model.units import INCH, METRIC
from bearingfit.reports.sheet.card import card_pages
from bearingfit.reports.sheet.flow import height_of
from bearingfit.reports.sheet.lettering import Styles
from bearingfit.views.card import mounting_card
from bearingfit.views.card.lines import Remark
from sample_jobs import MOTOR_REPAIR, SHIMMED_GEARBOX, SLEEVE, TRAILER_HUB
from sample_shafts import SYSTEMS, opposed
from support import EXAMPLES, ONE_OF_EACH, ONE_OF_EACH_FAMILY, case, design, needs

JOBS = {"motor repair": MOTOR_REPAIR, "sleeve": SLEEVE, "shims": SHIMMED_GEARBOX, "hub": TRAILER_HUB}
LETTER = 706, 958  # in dots, within the margins and above the footer; A4 is taller
pytestmark = pytest.mark.usefixtures("qapp")


def card_of(given, **edits):
    """An edit's name is its section and its key, with two underscores between them."""
    return mounting_card(
        analyse(edited(given, {tuple(key.split("__")): value for key, value in edits.items()}))
    )


def lines(card, start):
    return [each for each in card.lines if each.row.label.startswith(start)]


def line(card, start):
    (found,) = lines(card, start)
    return found


def remarks(card):
    each = (entry for step in card.steps for entry in step.entries if isinstance(entry, Remark))
    return " ".join(remark.text.shown() for remark in each)


def pages_of(path):
    needs("pdftotext")
    text = subprocess.check_output(["pdftotext", "-layout", path, "-"], encoding="utf-8")
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def test_readings_are_printed_with_their_result():
    card = card_of(MOTOR_REPAIR)
    shaft, housing = line(card, "Shaft, k5"), line(card, "Housing, H6")
    assert (shaft.row.values, shaft.read) == ((60.002, 60.015), (59.996, 60.006))  # ISO 286: +2/+15
    assert shaft.result_text(METRIC) == "6.0 µm too small"
    assert (housing.row.values, housing.result_text(METRIC)) == ((130, 130.025), "OK")
    taper = line(card, "Shaft taper")
    assert (taper.read, taper.row.values) == ((pytest.approx(60005 - 59997.5),), (None, 8))  # IT4
    assert "Repair or replace the seat" in remarks(card)
    assert card.verdict.objects
    assert "Ask the engineer before you mount" in card.verdict.text.shown()


def test_without_readings_the_limits_have_blanks_and_the_heat_is_that_of_the_tightest_fit():
    card = card_of(design("6312 C3", "k5", "H6"))
    shaft = line(card, "Shaft, k5")
    assert (shaft.row.texts(METRIC), shaft.blanks, shaft.read) == (["60.002", "60.015"], 2, ())
    # The bore may be 15 µm small and the shaft 15 µm large. 20 K are added for the handling.
    heat_c = 20 + 30e-3 / (60 * 12.5e-6) + 20
    assert line(card, "Heat the inner ring").row.values == (pytest.approx(heat_c, abs=2), 120)
    assert not lines(card, "Heat the housing")


def test_a_worn_seat_is_mounted_as_it_will_be_after_its_repair():
    card = card_of(design("6312 C3", {"fit": "k5", "measured_mm": [59.9]}, "H6"))
    assert "First bring the shaft within its limits" in remarks(card)
    heat_c = 20 + 30e-3 / (60 * 12.5e-6) + 20
    assert line(card, "Heat the inner ring").row.values[0] == pytest.approx(heat_c, abs=2)
    assert not lines(card, "Slide the inner ring")


def test_no_bearing_is_heated_above_its_limit():
    card = card_of(design("6204", "p6", "H7"))  # 45 µm on 20 mm would need over 200 °C
    assert not lines(card, "Heat")
    assert line(card, "Press the inner ring").is_checked


def test_a_sleeve_mounting_goes_by_the_feeler_gauge():
    card = card_of(SLEEVE, shaft__clearance_reduction_um=[40, 50])
    assert line(card, "Shaft under the sleeve, h9").row.values == pytest.approx((69.926, 70))
    assert line(card, "Initial clearance").row.values == (70, 95)  # ISO 5753, CN on a tapered bore
    assert line(card, "Clearance reduction").row.values == pytest.approx((40, 50))
    drive_up_mm = line(card, "Drive-up").row.values
    assert drive_up_mm == pytest.approx((0.6, 0.75), rel=0.05)  # the makers' 15 times the reduction
    assert line(card, "… that is a turn").row.values == pytest.approx([360 * mm / 2 for mm in drive_up_mm])
    assert not lines(card, "Heat")


def test_a_feeler_reading_before_gives_the_one_to_drive_to():
    card = card_of(SLEEVE, shaft__clearance_reduction_um=[40, 50], bearing__measured_clearance_um=90)
    assert line(card, "Initial clearance").result_text(METRIC) == "OK"
    assert lines(card, "Clearance after driving up")[0].row.values == pytest.approx((40, 50))


def test_a_drive_up_that_was_measured_is_not_its_own_limit():
    card = card_of(SLEEVE, bearing__measured_clearance_um=90, shaft__measured_residual_um=80)
    assert line(card, "Clearance reduction").read == (10,)
    assert "too small" in line(card, "Clearance reduction").result_text(METRIC)
    assert "Drive it further up" in remarks(card)
    assert not lines(card, "Drive-up")


def test_the_spacer_of_a_precision_roller_bearing_replaces_the_drive_up():
    trial = {"spacer_gap_mm": 20.55, "trial_clearance_um": 7, "target_clearance_um": -2}
    given = design("NN 3020 K", {"raceway_transfer": 0.8, "clearance_reduction_um": [8, 10]}, fitting=trial)
    card = card_of(given)
    assert line(card, "Grind the spacer").row.values == pytest.approx((20.55 - 15 * 0.009,))
    assert not lines(card, "Drive-up")


def test_a_gearbox_gets_its_stocked_shims_and_is_checked_against_the_target():
    card = card_of(SHIMMED_GEARBOX)
    assert [step.title[3:7] for step in card.steps] == ["Meas", "Chec", "Moun", "Set,", "Test"]
    assert [(each.position, each.row.texts(METRIC)) for each in lines(card, "Shaft, m6")] == [
        ("Gear side", ["40.009", "40.025"]),
        ("Cover side", ["35.009", "35.025"]),
    ]
    assert (line(card, "Trial shim").read, line(card, "Dial reading").read) == ((0.65,), (300,))
    assert line(card, "Shim to fit").row.values == (0.85, 0.9)  # 0.65 + 0.3 − (0.14…0.03), in steps of 0.05
    assert "face to face (X): the thin sides" in line(card, "They are mounted").row.label
    end_play = line(card, "Cold end play")
    assert (end_play.row.values, end_play.blanks) == ((30, 140), 1)


def test_without_a_dial_reading_the_fitter_gets_the_rule_for_the_shim():
    card = card_of(
        opposed("30208", {"kind": "adjusted_x", "end_play_um": [40, 70], "thicker_shim": "loosens"})
    )
    assert "shim = trial shim − dial reading + end play" in remarks(card)
    assert "tightens" not in remarks(card)
    assert all(line(card, each).blanks for each in ("Trial shim", "Dial reading", "Shim to fit"))


def test_a_hub_in_inches(tmp_path):
    export(analyse(TRAILER_HUB), tmp_path / "a.pdf", inch=True, paper="Letter", card=True)
    (page,) = pages_of(tmp_path / "a.pdf")
    assert "Back the nut off from zero play ° 5.0 50.4" in page  # 0.001 and 0.010 in, times 14 · 360°
    assert "Cold end play in 0.00100 0.01000" in page
    assert "back to back (O): the thick sides" in page
    assert "14 threads per inch" in page
    assert "248 °F" in page
    assert not {"mm", "µm", "°C"} & set(page.split())


def test_an_adjusted_shaft_without_a_setting_says_so():
    assert "gives no end play or preload" in remarks(card_of(opposed("30208", {"kind": "adjusted_x"})))


def test_a_measured_torque_is_held_against_its_range():
    given = opposed("30208", {"kind": "adjusted_o", "preload_n": 2000, "bearing_condition": "new"})
    minimum, maximum = line(card_of(given), "Starting torque").row.values
    for reading, result in (((minimum + maximum) / 2, "OK"), (maximum + 500, "500 N·mm too high")):
        torque = line(card_of(given, arrangement__measured_torque_n_mm=reading), "Starting torque")
        assert (torque.read, torque.result_text(METRIC)) == ((reading,), result)


def test_a_set_is_given_the_preload_that_it_has_after_grinding():
    pair = {"arrangement": "DB", "force_n": 1000}
    card = card_of(design("7210 B", "k5", "H7", preload=pair, fitting={"target_preload_n": 300}))
    assert line(card, "7210").row.label.endswith("mounted as DB, back to back")
    assert line(card, "Grind outer spacer").row.values[0] > 0
    assert line(card, "Target preload").row.values == (300,)
    assert not lines(card, "Mounted preload")


@pytest.mark.parametrize(
    ("key", "label"), [("preload_n", "Target preload"), ("end_play_um", "Target end play")]
)
def test_a_target_that_is_a_range_is_printed_as_one(key, label):
    pair = {"arrangement": "DB", "force_n": 1000}
    card = card_of(design("7210 B", "k5", "H7", preload=pair, fitting={f"target_{key}": [20, 40]}))
    assert line(card, label).row.texts(METRIC) == ["20.0", "40.0"]
    assert len(line(card, "Grind outer spacer").row.values) == 2


def test_a_spring_is_named_once():
    assert line(card_of(SYSTEMS["spring with a rate"]), "Spring force").row.values == (3000,)


@pytest.mark.parametrize("name", [*EXAMPLES, *JOBS])
def test_it_is_one_page(name):
    analysis = analyse(JOBS.get(name) or load(EXAMPLES[name]))
    for units in (METRIC, INCH):
        (page,) = card_pages(analysis, units, Styles(), *LETTER)
        assert height_of(page) <= LETTER[1]


@pytest.mark.parametrize("name", [*ONE_OF_EACH, *ONE_OF_EACH_FAMILY])
def test_every_type_has_a_card_with_and_without_fits(name):
    for given in (design(name), design(name, "k5", "H7", case(60, 50, speed=900))):
        (page,) = card_pages(analyse(given), METRIC, Styles(), *LETTER)
        assert height_of(page) <= LETTER[1]


def test_a_long_shaft_takes_more_pages_and_loses_no_position(tmp_path):
    export(analyse(SYSTEMS["eight bearings"]), tmp_path / "a.pdf", card=True)
    pages = pages_of(tmp_path / "a.pdf")
    assert len(pages) > 1
    assert " ".join(pages).count("40.002 40.013") == 8
    assert "Mounted by" in pages[-1]


def test_the_command_prints_it_alone_and_after_the_summary(tmp_path):
    file, pdf = str(tmp_path / "a.bfit"), tmp_path / "a.pdf"
    save(MOTOR_REPAIR, file)
    assert main(["export", file, str(pdf), "--card"]) == 0
    (alone,) = pages_of(pdf)
    assert "Shaft, k5 mm 60.002 60.015 59.996 60.006" in alone
    assert main(["export", file, str(pdf)]) == 0
    assert pages_of(pdf)[1].partition("Page")[0] == alone.partition("Page")[0]


def test_the_card_alone_is_a_pdf_and_not_a_summary(tmp_path):
    analysis = analyse(SLEEVE)
    with pytest.raises(InputError, match="print its sheet Mounting card"):
        export(analysis, tmp_path / "a.xlsx", card=True)
    with pytest.raises(InputError, match="Choose one"):
        export(analysis, tmp_path / "a.pdf", card=True, first_page=True)
    assert not list(tmp_path.iterdir())


def test_the_workbook_ends_with_it_and_holds_numbers(tmp_path):
    export(analyse(MOTOR_REPAIR), tmp_path / "a.xlsx", inch=True)
    *_, sheet = (each for each in load_workbook(tmp_path / "a.xlsx") if each.sheet_state == "visible")
    assert (sheet.title, sheet.page_setup.fitToHeight) == ("Mounting card", 1)
    shaft = next(row for row in sheet.values if row[0] == "Shaft, k5")
    assert shaft[2:6] == pytest.approx([mm / 25.4 for mm in (60.002, 60.015, 59.996, 60.006)])
    assert shaft[6].endswith("too small")


def test_measured_seats_get_their_answer_first_and_a_worn_one_its_repairs():
    worn, sound = (card_of(design("6312 C3", {"fit": "k5", "measured_mm": mm}, "H6")) for mm in (59.9, 60.01))
    assert (worn.answer, sound.answer) == ("Mount on these seats: no.", "Mount on these seats: yes.")
    assert "Shaft: Build the seat up" in remarks(worn)
    assert line(worn, "Shaft after the repair").row.values == (60.002, 60.015)
    assert not lines(sound, "Shaft after the repair")
    assert not card_of(design("6312 C3", "k5", "H6")).answer


def test_a_turn_has_a_fraction_only_where_a_fitter_can_judge_it():
    # At 14 threads per inch, 0.001…0.010 in are 5.04…50.4°, and 0.001 in alone is 1/71 turn.
    hub = {"arrangement__nut_threads_per_inch": 14}
    card = card_of(TRAILER_HUB, arrangement__end_play_um=[25.4, 254], **hub)
    assert line(card, "Back the nut off from zero play").row.values == pytest.approx((5.04, 50.4))
    assert line(card, "… within that").row.values == ("1/12 turn (1/2 flat)",)
    assert "turn" not in [
        each.row.unit for each in card_of(TRAILER_HUB, arrangement__end_play_um=25.4, **hub).lines
    ]
    assert "14 threads per inch" in remarks(card_of(TRAILER_HUB, arrangement__nut_pitch_mm=25.4 / 14))
