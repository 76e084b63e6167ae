"""The command's export, where it differs from G.save."""

import pytest

import wgexplorer as wg
from wgexplorer.cli import export, main
from wgexplorer.formats import read
from wgexplorer.formats.export import pictures


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("format", [[], ["--format", "json.gz"], ["--format", "chevie"]])
def test_a_dash_is_standard_output(format, capsysbinary, tmp_path):
    assert main(["export", "3,2", "-", *format]) == 0
    assert read(capsysbinary.readouterr().out, "g").edges() == wg.wgraph((3, 2)).edges()
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["g.txt"], "give --format"),
        (["missing/g.json"], "folder does not exist"),
        ([".", "--format", "dot"], "is a directory"),
        (["g.json", "--vertex", "2"], "takes no options"),
        (["g.json", "--numbering", "sage"], "goes with --group"),
    ],
)
def test_the_file_is_checked_before_the_work(arguments, message, capsys, monkeypatch):
    monkeypatch.setattr(export, "wgraph", lambda ideal: pytest.fail("The work began."))
    assert main(["export", "3,2", *arguments]) == 2
    assert message in capsys.readouterr().err


@pytest.mark.parametrize("group", [["B3", "--numbering", "chevie"], ["B3 (chevie)"], ["cartan=2 -2 0;-1 2 -1;0 -1 2"]])
def test_another_numbering(group):
    assert main(["export", "g.json", "--group", *group]) == 0
    assert wg.load("g.json").group.matrix[0] == (1, 4, 2)


@pytest.mark.filterwarnings("error")
def test_tikz_past_the_memory_of_pdflatex_is_written_with_a_warning(capsys, monkeypatch, tmp_path):
    G = wg.wgraph((3, 2))
    G.save("small.tikz")
    monkeypatch.setattr(pictures, "PDFLATEX_WORDS", 0)
    with pytest.warns(UserWarning, match="lualatex.*SVG"):
        G.save("large.tikz")
    assert main(["export", "3,2", "command.tikz"]) == 0
    assert capsys.readouterr().err.startswith("wgexplorer: warning: This TikZ")
    assert len({path.read_text() for path in tmp_path.iterdir()}) == 1


@pytest.mark.parametrize("element", ["s2 s1", "permutation=3,1,2,4"])
def test_the_cell_of_an_element(element, capsys):
    assert main(["export", "--group", "A3", "--element", element, "cell.json"]) == 0
    G = wg.load("cell.json")
    assert G.is_left_cell and [G.label(v) for v in G] == ["s1", "s2s1", "s3s2s1"]
    assert main(["export", "3,1", "--element", element, "cell.json"]) == 2
    assert "--element goes with --group" in capsys.readouterr().err


def test_unequal_parameters(capsys):
    assert main(["export", "--group", "B3", "--parameters", "1,1,2", "b3.json"]) == 0
    assert len(wg.load("b3.json").cells()) == 16
    assert main(["export", "--group", "B3", "--parameters", "1,2,2", "b3.json"]) != 0
    assert "s1 and s2 are conjugate" in capsys.readouterr().err
    assert main(["export", "--group", "B3", "--element", "s1", "--parameters", "1,1,2", "b3.json"]) == 2


@pytest.mark.parametrize(
    ("words", "advice"),
    [
        ("export --group B3 --parameters 1 1 2 g.json", 'quotes: --parameters "1 1 2"'),
        ("export g.json --group B3 --parameters=1, 1, 2", 'quotes: --parameters "1, 1, 2"'),
        ("export 2,1 --parameters 1 1 g.json", 'quotes: --parameters "1 1"'),
        ("export --group B3 --element s1 s2 g.json", 'quotes: --element "s1 s2"'),
        ("export --format json --group B3 --element s1 s2 g", 'quotes: --element "s1 s2"'),
        ("export --group affine A2 --max-length 2 -", 'quotes: --group "affine A2"'),
        ("atlas A2 x A1 g.csv", "quotes"),
        ("export B3", '--group "B3"'),
        ("export B3 g.json", '--group "B3"'),
        ("export A2 x A1 g.json", '--group "A2 x A1"'),
        ("app B3", "choose the group in the explorer"),
        ("sheet B3 g.tex", "is a group"),
    ],
)
def test_a_slip_on_the_command_line_is_told_how_to_mend_it(words, advice, capsys, tmp_path):
    assert main(words.split()) == 2
    error = capsys.readouterr().err
    assert advice in error and "wg." not in error and not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "words", ["--parameters 1,1 2 1 g.json", "--parameters 1 2 g.json", "--parameters 1 1 1 g.json"]
)
def test_a_shape_may_follow_the_parameters(words):
    assert main(["export", *words.split()]) == 0


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("words", [["export", "(32)", "g.json"], ["sheet", "(3,2", "g.tex"]])
def test_the_warning_on_a_shape_is_a_line_of_the_command(words, capsys):
    assert main(words) == 0
    error = capsys.readouterr().err
    assert error.startswith("wgexplorer: warning: ") and "3,2" in error
