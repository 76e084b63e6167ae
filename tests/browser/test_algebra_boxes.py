"""Typing into the tabs."""

from driving import expect


def test_a_product_is_typed_and_lit(app):
    view = app("group=A2&tab=vertex&selected=5")
    expect(view.box("x")).to_be_hidden()
    view.panel.get_by_text("Multiply").click()
    view.box("x").press_sequentially("s1 ")
    view.box("x").press("ArrowLeft")
    view.box("x").press("Enter")
    expect(view.panel).to_contain_text("beyond the left cell")
    expect(view.root.locator(".wg-caption")).to_contain_text("The 2 terms of the product")
    expect(view.box("x")).to_be_focused()
    view.at(1, 6)
    view.box("x").fill("s7")
    view.box("x").press("Enter")
    expect(view.message).to_contain_text("no generator 7")
    expect(view.box("x")).to_have_value("s7")


def test_a_word_has_a_matrix_and_a_trace(app):
    view = app("shape=2,1&tab=matrices")
    view.box("Word").fill("1 2")
    view.box("Word").press("Enter")
    expect(view.panel).to_contain_text("Trace −1 for")
    view.press("T2")
    expect(view.box("Word")).to_have_value("")
