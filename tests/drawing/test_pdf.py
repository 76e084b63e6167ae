"""The PDF that a notebook keeps with each picture."""

import base64
import re
import shutil
import zlib
from pathlib import Path

import pytest
import reportlab
from reportlab import rl_config

import wgexplorer as wg
from wgexplorer.core.graphs.labels import Labels
from wgexplorer.drawing import pdf, pdf_fonts
from wgexplorer.drawing.marks import Line, Sector, Text

pytestmark = pytest.mark.filterwarnings("error::UserWarning")
VERA = Path(reportlab.__file__).parent / "fonts" / "Vera.ttf"


def unpacked(file):
    """The file as text, with its streams unpacked."""

    def unpack(match):
        stream = match[1].strip()
        return zlib.decompress(base64.a85decode(stream[:-2]) if stream.endswith(b"~>") else match[1])

    return re.sub(rb"(?s)stream\r?\n(.*?)endstream", unpack, file).decode("latin-1")


def printed(thing):
    return unpacked(base64.b64decode(thing._repr_mimebundle_()["application/pdf"]))


def labelled(text):
    G = wg.wgraph((2, 1))
    return wg.WGraph(G.group, G.masks, G.store, name="a file", labels=Labels(texts=[text, "b"]))


@pytest.fixture
def fonts(tmp_path, monkeypatch):
    """The only folder of fonts. It is empty."""
    monkeypatch.setattr(rl_config, "TTFSearchPath", [str(tmp_path)])
    caches = pdf_fonts._font_for, pdf_fonts._loaded, pdf_fonts._files
    for cache in caches:
        cache.cache_clear()
    yield tmp_path
    for cache in caches:
        cache.cache_clear()


@pytest.mark.parametrize("options", [{"vertex": 5}, {"dots": True}, {"layout": "step", "vertex": 5}])
def test_the_pdf_paints_every_shape_and_writes_every_text(options):
    figure = wg.wgraph((3, 2)).draw(**options)
    svg, page = figure.svg(), printed(figure)
    assert len(re.findall(r"(?m)^[fSB]$", page)) == len(re.findall("<(?:rect|circle|path|polygon)", svg))
    assert page.count("1 0 0 -1 ") == svg.count("<text")


def test_marks_are_where_the_svg_has_them():
    marks = [
        Sector((20, 20), 10, "#ff0000", (0, 0.25)),
        Line([(0, 0), (1, 2), (3, 4), (5, 6)], "#000000", curved=True),
        Text((50, 20), "00", 20, "#000000", anchor="end"),  # a digit of Helvetica is 0.556 wide
    ]
    page = " ".join(unpacked(pdf.document(marks, (-10, 0, 100, 40), 0.5)).split())
    assert "/MediaBox [ 0 0 50 20 ]" in page and ".5 0 0 -0.5 5 20 cm" in page
    assert re.search(r"20 20 m 20 10 l [\d. ]+ 30 20 c f", page) and "0 0 m 1 2 3 4 5 6 c S" in page
    assert "1 0 0 -1 27.8 27 Tm" in page


@pytest.mark.parametrize(("text", "foreign"), [("Łukasz", "Ł"), ("Жуков", "Жуков"), ("Nguye\u0302\u0303n", "ễ")])
def test_a_label_in_another_alphabet_is_embedded(text, foreign):
    if not any(re.match("(?i)liberationsans|arial|dejavusans", path.name) for path in pdf_fonts._files()):
        pytest.skip("needs Liberation Sans, Arial or DejaVu Sans")
    file = printed(labelled(text))
    assert "/FontFile2" in file and "ZapfDingbats" not in file  # which has the black square
    assert all(f"<{ord(c):04X}>" in file for c in foreign) and file == printed(labelled(text))


def test_western_text_and_formulas_need_no_font(fonts):
    file = printed(labelled("é\tß μ ∅ q⁻¹"))
    assert "/FontFile" not in file and "ZapfDingbats" not in file and "U+" not in file


def test_a_damaged_font_is_passed_over(fonts):
    (fonts / "Arial.ttf").write_bytes(VERA.read_bytes()[:500])
    shutil.copy(VERA, fonts)
    assert "BitstreamVeraSans" in printed(labelled("Łukasz"))


@pytest.mark.parametrize(("text", "point"), [("aЖ", "U+0416"), ("😀", "U+1F600"), ("\x00", "U+FFFD")])
def test_a_character_that_no_font_has_is_named(fonts, text, point):
    with pytest.warns(UserWarning, match=f"cannot show {re.escape(point)}, .* SVG"):
        file = printed(labelled(text))
    assert f"([{point}])" in file and "ZapfDingbats" not in file


def test_hebrew_is_not_printed_backwards():
    with pytest.warns(UserWarning, match=r"U\+05D0, U\+05D1"):
        assert "([U+05D0][U+05D1])" in printed(labelled("אב"))
