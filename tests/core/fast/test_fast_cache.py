"""When numba is loaded, and where what it compiles is kept."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import wgexplorer as wg
from wgexplorer.core import fast
from wgexplorer.core.fast.compiling import COMPILING, SIGNATURES

HELPER = "from .compiling import inline\n\n@inline\ndef shift(x):\n    return x + {}\n"
PROBE = (
    "from .compiling import kernel\nfrom .helper import shift\n\n@kernel('i8')\ndef probe(x):\n    return shift(x)\n"
)
CALL = """
from wgexplorer.core.fast.compiling import ready
from wgexplorer.core.fast.probe import probe
ready(probe)
print(probe(10), "loaded" if probe.stats.cache_hits else "compiled")
"""


def run(code, folder, **variables):
    inherited = {name: value for name, value in os.environ.items() if name != "NUMBA_CACHE_DIR"}
    environment = inherited | {name: str(value) for name, value in variables.items()}
    done = subprocess.run([sys.executable, "-c", code], cwd=folder, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


@pytest.fixture
def copy(tmp_path):
    """The kernels' folder in a copy of the package, with one more kernel, which calls a function in another file."""
    shutil.copytree(Path(wg.__file__).parent, tmp_path / "wgexplorer", ignore=shutil.ignore_patterns("__pycache__"))
    folder = tmp_path / "wgexplorer" / "core" / "fast"
    (folder / "helper.py").write_text(HELPER.format(1))
    (folder / "probe.py").write_text(PROBE)
    return folder


def test_small_graphs_never_import_numba(tmp_path):
    code = """
import sys, wgexplorer as wg
G = wg.wgraph(wg.regular("I2(5)xI2(5)xI2(5)xA1"))
G.cells(), G.molecules(), wg.basis(G.ideal).step(len(G)).lines(5), wg.wgraph((4, 2, 1)).verify(), wg.check((3, 2))
print(len(G), "numba" in sys.modules, len(wg.wgraph((4, 4, 3, 1))), "numba" in sys.modules)
"""
    assert run(code, tmp_path) == "2000 False 2970 True"


def test_editing_what_a_kernel_calls_compiles_it_again(copy, tmp_path):
    assert run(CALL, tmp_path) == "11 compiled"
    assert run(CALL, tmp_path) == "11 loaded"
    (copy / "helper.py").write_text(HELPER.format(200))
    assert run(CALL, tmp_path) == "210 compiled"


def damage(folder, suffix, change):
    (path,) = (folder / "__pycache__").glob(f"probe.*{suffix}")
    path.write_bytes(change(path.read_bytes()))


def without_a_block(content):
    """Zeros in the compiled code, which leave the pickle around it sound."""
    return content[:256] + bytes(512) + content[768:]


def test_a_damaged_cache_is_compiled_again_and_mended(copy, tmp_path):
    assert run(CALL, tmp_path) == "11 compiled"
    for suffix, change in (
        (".nbi", lambda content: b""),
        (".nbc", lambda content: b""),
        (".nbi", lambda content: content[:-20]),
        (".nbc", without_a_block),
    ):
        damage(copy, suffix, change)
        assert run(CALL, tmp_path) == "11 compiled"
    assert run(CALL, tmp_path) == "11 loaded"


@pytest.mark.skipif(sys.platform == "win32", reason="needs a limit on the size of files")
def test_a_full_disk_loses_only_the_cache(copy, tmp_path):
    full = f"import resource\nresource.setrlimit(resource.RLIMIT_FSIZE, (0, 0)){CALL}"
    assert run(full, tmp_path) == "11 compiled"
    assert run(CALL, tmp_path) == "11 compiled"
    damage(copy, ".nbi", lambda content: b"")
    assert run(full, tmp_path) == "11 compiled"


@pytest.mark.skipif(sys.platform == "win32", reason="the user's cache folder is not set by these variables")
def test_a_package_that_cannot_be_written_uses_the_users_cache(copy, tmp_path):
    (copy / "__pycache__").write_text("")  # unlike permissions, a file in the way stops root too
    home = {"HOME": tmp_path / "home", "XDG_CACHE_HOME": tmp_path / "home" / "cache"}
    assert run(CALL, tmp_path, **home) == "11 compiled"
    assert run(CALL, tmp_path, **home) == "11 loaded"
    nowhere = dict.fromkeys(home, copy / "__pycache__")
    assert run(CALL, tmp_path, **nowhere) == "11 compiled"


def test_the_first_compile_says_so_and_can_be_cancelled(tmp_path):
    code = f"""
import wgexplorer as wg
def cancel(stage, fraction):
    if stage == {COMPILING!r}:
        raise InterruptedError
try:
    wg.wgraph((4, 4, 3, 1), progress=cancel)
except InterruptedError:
    print("cancelled", wg.wgraph((4, 4, 3, 1)).weights())
"""
    assert run(code, tmp_path, NUMBA_CACHE_DIR=tmp_path / "empty") == "cancelled {1: 22890}"


def test_nothing_is_left_to_compile_after_warming_up():
    fast.warm_up()
    assert all(len(compiled.signatures) == 1 for compiled in SIGNATURES)
    table = wg.from_table("A6", wg.regular("A6").table)
    for I in (wg.specht((4, 4, 3, 1)), wg.specht("5,4,3,1/2"), wg.regular("A2~", 40), table):
        G = wg.wgraph(I)
        G.verify(), G.cells(), G.restrict([1, 2]).molecules(), wg.basis(I).step(len(I)).lines(5)
    assert all(len(compiled.signatures) == 1 for compiled in SIGNATURES)
