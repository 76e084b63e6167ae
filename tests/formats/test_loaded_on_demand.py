"""No reader or writer is imported before a file is loaded or saved."""

import subprocess
import sys

import pytest


@pytest.mark.parametrize("code", ["", "wg.explore()", "wg.explore(wg.regular('B2'))"])
def test_readers_and_writers_wait_for_a_file(code):
    program = f"import sys, wgexplorer as wg\n{code}\nprint(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    folders = tuple(f"wgexplorer.formats.{folder}." for folder in ("foreign", "native", "export"))
    assert "wgexplorer.formats" in loaded
    assert {name for name in loaded if name.startswith(folders)} == set()
