import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel, QPushButton

from bearingfit import from_dict
from bearingfit.gui.fields import make_field
from bearingfit.gui.files import example
from bearingfit.gui.form import Form
from bearingfit.gui.sharing import SharedBox


def click(button):
    QTest.mouseClick(button, Qt.MouseButton.LeftButton, pos=button.rect().adjusted(8, 8, 0, 0).topLeft())


@pytest.fixture
def rated(window):
    bearing = {"designation": "6310", "dynamic_rating_n": 65000}
    window.document.open(from_dict({"project": {"title": "Fan, 6310"}, "bearing": bearing}), None)
    return window.document


def test_typing_through_other_bearings_leaves_no_trace(user, rated):
    user.type("bearing.designation", "6310 C3")  # 63, 631 and 6310 on the way
    assert rated.design.bearing.dynamic_rating_n == 65000
    assert user.window.notices.isHidden()
    user.type("bearing.designation", "63/22")
    user.type("bearing.designation", "6310")
    assert (rated.design.bearing.dynamic_rating_n, rated.design.project.title) == (65000, "Fan, 6310")


def test_a_cleared_rating_is_announced_and_one_click_or_undo_brings_it_back(user, rated):
    bar = user.window.notices
    user.type("bearing.designation", "6206")
    user.type("shaft.fit", "k5")
    assert (rated.design.bearing.dynamic_rating_n, rated.design.project.title) == (None, "Fan, 6206")
    assert bar.isVisible()
    assert "Dynamic rating C" in bar.findChild(QLabel).text()
    click(bar.findChild(QPushButton))
    assert (rated.design.bearing.designation, rated.design.bearing.dynamic_rating_n) == ("6206", 65000)
    for _ in range(3):
        rated.undo()
    assert (rated.design.bearing.dynamic_rating_n, rated.design.project.title) == (65000, "Fan, 6310")
    assert bar.isHidden()


def test_a_tick_box_follows_an_undo_that_comes_before_its_refresh(window):
    field = make_field(window.document, "shaft.clamped")
    field.refresh(None, None, {})
    field.box.click()
    window.document.undo()
    field.refresh(window.document.given("shaft", "clamped"), None, {})
    assert not field.box.isChecked()


@pytest.fixture
def form(window, qtbot):
    window.document.open(example("gearbox-shaft"), None)
    made = Form(window.document)
    qtbot.addWidget(made)
    made.group("Housing").add("housing.material", "housing.fit", "case.ambient_c")
    made.group("Service").add("case.speed_rpm", "case.inner_ring_c")
    made.group("All", everywhere=True).add("case.outer_ring_c", "housing.material")
    window.document.changed.connect(lambda: made.refresh({}))
    made.refresh({})
    yield made
    window.document.changed.disconnect()


def own_fields(group):
    return [field for field in group.fields if ".material." not in field.name]


def materials(document):
    return [each.housing.material for each in document.design.positions]


def choose(field, value):
    field.box.setCurrentIndex(field.box.findData(value))
    field.box.activated.emit(field.box.currentIndex())


def test_housing_material_and_ambient_are_shared_until_they_are_parted(form):
    document, (material, fit, ambient) = form.document, own_fields(form.groups[0])
    box = form.findChild(SharedBox)
    document.choose_position(1)
    choose(material, "aluminium")
    ambient.enter("40")
    fit.enter("K7")
    assert materials(document) == ["aluminium", "aluminium"]
    assert document.design.cases[0].ambient_c == 40
    assert [each.housing.fit for each in document.design.positions] == ["H7", "K7"]
    box.click()
    choose(material, "bronze")
    assert materials(document) == ["aluminium", "bronze"]
    assert not box.isChecked()
    box.click()
    assert materials(document) == ["bronze", "bronze"]
    assert box.isChecked()


def test_a_parted_ambient_does_not_join_the_others_while_it_is_typed(form):
    document, ambient = form.document, own_fields(form.groups[0])[2]
    document.open(from_dict(document.data | {"case": [{"ambient_c": {"A": 20, "B": 4}}]}), None)
    for text in ("4", "45"):
        ambient.enter(text)
    assert document.data["case"][0]["ambient_c"] == {"A": 45, "B": 4}


def test_headings_and_labels_say_whose_inputs_they_are(form):
    form.document.choose_position(1)
    housing, service, everywhere = form.groups
    assert housing.heading.text() == "Housing · at B"
    assert everywhere.heading.text() == "All · all positions"
    assert [field.label.text() for field in service.fields] == ["Speed", "Inner ring at B"]


def test_a_field_for_all_positions_shows_where_they_differ_and_sets_them_all(form):
    document, (outer_ring, material) = form.document, own_fields(form.groups[2])
    document.type_in(("case", 0, "outer_ring_c"), 60, "Outer ring")
    document.type_in(("position", 1, "housing", "material"), "bronze", "Material")
    assert (outer_ring.line.text(), outer_ring.line.placeholderText()) == ("", "A: 60, B: 70")
    assert material.box.currentIndex() == -1
    assert "B: Bronze" in material.box.placeholderText()
    outer_ring.enter("65")
    choose(material, "steel")
    assert document.design.cases[0].outer_ring_c == 65
    assert materials(document) == ["steel", "steel"]


@pytest.mark.parametrize("name", ["Front", "The non-drive end of the pump"])
@pytest.mark.parametrize("design", ["pump", "pinion"])
def test_a_position_s_name_does_not_push_the_fields_out_of_the_form(user, window, design, name):
    window.resize(1366, 700)
    window.document.open(example(design), None)
    window.document.type_in(("position", 0, "name"), name, "Name")
    for index in range(5):
        form = user.open_tab(index).form
        for group in form.groups:
            group.heading.setChecked(True)
        user.wait_for_results()
        assert form.widget().minimumSizeHint().width() <= form.viewport().width(), index
