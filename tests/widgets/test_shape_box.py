"""The Shape box shows the warnings of the shape's reader."""

from asking import ask

import wgexplorer as wg


def test_the_other_reading_is_offered_once():
    explorer = wg.explore((2, 1))
    assert "write 3,2." in ask(explorer, "load", form={"shape": "(32)"})["notices"][0]
    assert explorer.address == "?shape=(32,)" and "notices" not in ask(explorer, "load", address=explorer.address)
    assert "write 2,1,1." in ask(explorer, "load", form={"shape": "(21^2)"})["error"]
