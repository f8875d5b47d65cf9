"""Numbers inside descriptions, by kind of spelling. The expected meanings are model-labelled."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearingfit.errors import Refusal
from bearingfit.standards.designations import read_designation
from bearingfit.standards.designations.rewriting import with_class
from support import ONE_OF_EACH, reference

FACTS = (
    "size",
    "clearance_class",
    "tolerance_class",
    "tapered_bore",
    "contact_angle_deg",
    "closure",
    "sleeve",
)

# description | the plain designation that says the same
SAME = """
Ball bearing 6205 | 6205
Bearing,Ball,6319 C3 | 6319 C3
Bearing,Roller,NU230 C3,Fan 2 | NU 230 C3
BRG 6310 2RS C3 | 6310-2RS C3
2x 6205 | 6205
BEARING (EQV. 32006X) | 32006
22218 EK C3 WITH ADAPTER SLEEVE (H318) AND LOCK NUT (KM-18) | 22218 EK C3 + H318
2311 (N311) | N 311
30207 (7207) | 30207
7207 (30207) | 30207
6001 2Z/С3 | 6001-2Z C3
6202/HN3C3 | 6202 C3
6202/VQ9C3 | 6202 C3
Bearing,6317,M,C4,FAG,spare | 6317 C4
BEARING,BALL:6308-2RS1 | 6308-2RS
Bearing,NU,2210 | NU 2210
Bearing,2,2205 | 2205
Bearing,7310,B side | 7310
BRG6205ZZ | 6205 ZZ
6205 ball bearing C3 | 6205 C3
Bearing 6205, sealed | 6205-2RS
Spherical roller bearing 22218 E tapered bore | 22218 EK
22218 E RACK 4 | 22218 E
Bearing 6203 2RS 5/8" bore | 6203-2RS-5/8
BEARING,BALL,6203,17MM ID,40MM OD,12MM WD | 6203
BEARING,BALL,6203,12MM,40MM | 6203
Rillenkugellager DIN 625 - 6205-2RS (25 × 52 × 15 mm) | 6205-2RS
Pos. 623 Lager 6205 | 6205
Pendelrollenlager 22218 E1 K mit Spannhülse H318 | 22218 K + H318
Roulement à rouleaux coniques 30205 | 30205
Rodamiento rígido de bolas 6205 2RS C3 SKF | 6205-2RS C3
4 × Rodamiento 608ZZ (22 × 8 × 7 mm) | 608 ZZ
Подшипник 22218 ЕК С3 с втулкой Н318 | 22218 EK C3 + H318
Подшипник 180205 (6205-2RS), 10 шт. | 6205-2RS
深沟球轴承6205 | 6205
Łożysko kulkowe 6205 | 6205
6205 x 2 | 6205
10 x 608 | 608
6205 (6205-2RS C3) | 6205-2RS C3
6814 2RS (61814) | 6814-2RS
Motor 315M 1450 rpm 6300 V bearing 6319 C3 | 6319 C3
Motor DE 6310 | 6310
12-34-56-789-0 BEARING 6322 C3 | 6322 C3
100234 6205 2RS | 6205-2RS
Housing SNL 516 with bearing 22216 EK + H316 | 22216 EK + H316
Thrust bearing 7310 BECBM | 7310 BECBM
NU210ECM (equivalent NSK) | NU 210 ECM
BEARING, BALL, 25 MM ID, 52 MM OD, 15 MM WD, 6205-2Z, SKF | 6205-2Z
Bearing NU 210 EA, 2 ea | NU 210 EA
Bearing 6205 in stock | 6205
Bearing FR156 | FR156
4 bolt flange bearing UCF208 | UCF208
Bearing housing unit UCP205-16, 1" bore | UCP205-16
Needle bearing without inner ring RNA4905 | RNA4905
Lager AS 6310 C3 | 6310 C3
Bearing 6205 not sealed | 6205
BEARING 6310 FOR PUMP 2301 A/B | 6310
Tapered roller bearing, cone LM11949, cup LM11910 | LM11949/LM11910
Flanged ball bearing F695 | F695
Miniature bearing MR85 shielded 5x8x2.5 | MR85ZZ
"""


def facts(text):
    reading = read_designation(text)
    return {name: getattr(reading, name) for name in FACTS}


@pytest.mark.parametrize(("text", "plain"), [line.split(" | ") for line in SAME.strip().splitlines()])
def test_a_description_reads_as_its_designation(text, plain):
    assert facts(text) == facts(plain)
    assert read_designation(text).cautions == () or "VQ9" in text


FAMILIES = ("LM67048/10", "25580/25520/Q", "R4 ZZ", "MR85ZZ", "F695", "NCF 3010 CV", "UCP205-16", "HK1612")
WRAPPINGS = (
    "Bearing,{},Fan 2",
    "2x {} (spare)",
    "Wälzlager {} für Pumpe 3",
    "Roulement {}, 4 pcs",
    "RODAMIENTO {} MOTOR 15 KW",
    "BEARING (EQV. {})",
)


@pytest.mark.parametrize("wrapping", WRAPPINGS)
def test_every_type_is_found_in_a_description(wrapping):
    for designation in (*ONE_OF_EACH, *FAMILIES):
        assert facts(wrapping.format(designation)) == facts(designation), designation


def test_every_outside_designation_is_found_in_a_description():
    for row in reference("designations.csv"):
        try:
            plain = facts(row["designation"])
        except Refusal:
            plain = None
        for text in (wrapping.format(row["designation"]) for wrapping in WRAPPINGS):
            if plain is None:
                with pytest.raises(Refusal):
                    read_designation(text)
            else:
                assert facts(text) == plain, text


@pytest.mark.parametrize(
    ("text", "outline", "clearance", "closure"),
    [
        ("65BC03J30X", ("6313", 65, 140, 33), "C3", None),
        ("90RU03M0", ("NU 318", 90, 190, 43), "CN", None),
        ("DE BRG 30BC02XPP3OA26", ("6206", 30, 62, 16), "C3", "gap"),
        ("65BC02", ("6213", 65, 120, 23), None, None),
        ("308 TN9 C3", ("308", 40, 90, 23), "C3", None),
    ],
)
def test_numbers_that_are_read_with_a_caution(text, outline, clearance, closure):
    reading = read_designation(text)
    size = reading.size
    assert (size.name, size.bore_mm, size.outside_mm, size.width_mm) == outline
    assert (reading.clearance_class, reading.closure) == (clearance, closure)
    assert ("ABMA" if "0" in text[4:] else "filling slots") in reading.cautions[0]


def test_sizes_beside_the_usual_series():
    small, tapered = read_designation("16100").size, read_designation("332/22").size
    assert (small.type, small.bore_mm, small.outside_mm, small.width_mm) == ("deep_groove_ball", 10, 28, 8)
    assert (tapered.type, tapered.bore_mm) == ("tapered_roller", 22)


def test_what_was_ignored_is_kept():
    reading = read_designation("Bearing,Roller,NU230 C3,Fan 2")
    assert (reading.found, reading.ignored) == ("NU230 C3", ("BEARING,ROLLER", "FAN 2"))
    assert "FAN 2" in reading.notes[0]


def test_stainless_is_the_bearings_only_where_it_describes_the_bearing():
    assert read_designation("Stainless steel bearing 6205").ring_material == "stainless"
    assert read_designation("Bearing 6205 with stainless shields").ring_material is None


def test_the_class_is_changed_inside_a_description():
    assert with_class("Bearing,6319 C3,Fan 2", "clearance_class", "C4") == "Bearing,6319 C4,Fan 2"
    assert with_class("Bearing 6319 C3, conveyor C3", "clearance_class", "C4") is None


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Bearing 6205, conveyor C3", "If it is the clearance"),
        ("Bearing 6310 pump 6201", "6201 is taken as the number of something else"),
        ("Bearing motor 6205", "may be another"),
        ("Bearing Goulds 3316", "may be another"),
        ("6205 widget", "may be another"),
        ("Bearing,Ball,NU230", "the text says ball"),
        ("Bearing 6205 25x52x18", "Check width_mm"),
        ("Ceramic bearing 6205", "another design"),
    ],
)
def test_caution(text, words):
    assert words in " ".join(read_designation(text).cautions)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("6205ZZ/6206ZZ", "two bearings, 6205ZZ and 6206ZZ"),
        ("DE 6310 C3 NDE 6208", "6310 C3 and 6208"),
        ("6205 C3 (6205 C4)", "6205 C3 and 6205 C4"),
        ("NU 210 or NJ 210", "NU 210 and NJ 210"),
        ("Bearing 6205 C3, clearance C4", "C3 and C4"),
        ("Подшипник 32205", "32205, NU 205"),
        ("Roller bearing 2311", "2311, N 311"),
        ("Подшипник 180205", "Did you mean 6205-2RS"),
        ("Bearing 2210 NU", "2210, NU 2210"),
        ("Bearing 6205 25x62x17", "measures 25 × 52 × 15"),
        ("Timken cup 6320", "tapered roller"),
        ("Bearing,C,2210", "toroidal"),
        ("Bearing C 2215 (replaces 22215)", "toroidal"),
        ("Bearing 6299", "6299 is not in the tables"),
        ("Bearing 25x52x15", "dimensions, but no bearing number"),
        ("Rillenkugellager DIN 625", "no bearing number"),
        ("Bearing for pump 6201", "something else"),
        ("Motor 6205", "nothing says"),
        ("315M", "motor frame"),
        ("213T", "motor frame"),
        ("SNL 3134", "housing"),
        ("Lagergehäuse für 22216", "housing"),
        ("6205 bearing housing", "housing"),
        ("Seal for bearing 6205", "a seal"),
        ("6205 seal kit", "a seal"),
        ("BEARING LOCK NUT (KM-24)", "nut"),
        ("Adapter sleeve H2319 for 22319 K", "adapter sleeve"),
        ("Adapter sleeve H320 with nut for bearing 22220 EK", "adapter sleeve"),
        ("Grease for bearing 6205", "something for a bearing"),
        ("Inner ring of NU 210", "single ring"),
        ("BS2-2210-2RS/VT143", "sealed spherical"),
        ('UCP205 1" bore', "has a bore of 25 mm"),
        ("H318", "sleeve"),
        ("Electrode 7018", "not a rolling bearing"),
    ],
)
def test_refusal(text, words):
    with pytest.raises(Refusal) as refusal:
        read_designation(text)
    assert words in str(refusal.value)


PIECES = """6205 22218 K C3 NU 210 H318 SNW x 2 1/2 " mm bore with for bearing pump seal ( ) , / - + . SKF 25x52x15
0x0x0 Подшипник С 65BC03 adapter sealed ID Ø 5/8 °"""


@settings(deadline=None, max_examples=300, database=None)
@given(st.lists(st.sampled_from([*PIECES.split(), " ", " ", " "]), max_size=10), st.sampled_from(["", " "]))
def test_any_description_is_read_or_refused(pieces, space):
    try:
        size = read_designation(space.join(pieces)).size
    except Refusal:
        return
    assert 0 < size.bore_mm < size.outside_mm
