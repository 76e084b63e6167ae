"""Compiling the kernels: when they are first needed, with a report, and into a cache that cannot go stale."""

import hashlib
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from contextlib import suppress
from pathlib import Path
from typing import Any

import numba
import numpy as np

from wgexplorer.core.fast.disk_cache import DiskCache
from wgexplorer.core.storage import edge_store
from wgexplorer.core.support import engine
from wgexplorer.core.support.progress import report

COMPILING = "Compiling the methods for large graphs (first time only)"
LOADING = "Loading the methods for large graphs"
TICK = 0.1
"""The seconds between two reports, while another thread does the work."""

_SOURCES = b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py")))
_SOURCES += Path(edge_store.__file__).read_bytes()  # kernels use its definition of an arc
_DIGEST = hashlib.sha256(_SOURCES).hexdigest()[:12]

SIGNATURES: dict[Any, str] = {}

# No kernel allocates, so none needs numba's runtime, whose atomic reference counts are slow in an inner loop.
_OPTIONS: dict[str, Any] = {"nogil": True, "error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}
_INLINED: dict[str, Any] = {"forceinline": True, "no_cpython_wrapper": True}

inline: Callable[[Any], Any] = numba.njit(**_OPTIONS, **_INLINED)
"""For a function that only kernels call."""


def kernel(arguments: str) -> Callable[[Any], Any]:
    """For a function that Python calls, with the types of its arguments. ``i8[]`` is a contiguous array."""

    def decorate(function: Any) -> Any:
        # numba watches only the file that a function is in. With the digest of the whole folder in the name that
        # it is cached under, an edit to anything that it calls is noticed too.
        function.__qualname__ += f"_{_DIGEST}"
        compiled = numba.njit(**_OPTIONS)(function)
        with suppress(RuntimeError):  # neither the package's folder nor the user's cache can be written
            compiled._cache = DiskCache(function)  # where cache=True puts numba's own
        SIGNATURES[compiled] = "(" + arguments.replace("[]", "[::1]").replace("[,]", "[:, ::1]") + ",)"
        return compiled

    return decorate


def ready(*kernels: Any) -> None:
    """Load or compile these kernels. Another thread does it, so that this one can report and be interrupted."""
    engine.loaded.update(["numba"], (compiled.__module__.rpartition(".")[2] for compiled in kernels))
    missing = [compiled for compiled in kernels if not compiled.signatures]
    if not missing:
        return
    outcome: Future[None] = Future()

    def compile_all() -> None:
        try:
            for compiled in missing:
                compiled.compile(SIGNATURES[compiled])
            outcome.set_result(None)
        except BaseException as error:
            outcome.set_exception(error)

    threading.Thread(target=compile_all, name="wgexplorer compiler", daemon=True).start()
    while not wait([outcome], TICK).done:
        report(COMPILING if any(compiled.stats.cache_misses for compiled in SIGNATURES) else LOADING)
    outcome.result()


def warm_up() -> None:
    """Compile every kernel, or load it from the cache."""
    ready(*SIGNATURES)


def typed(array: np.ndarray, dtype: Any) -> np.ndarray:
    """The array as a kernel takes it, copied only if need be."""
    return np.require(array, dtype, ["C", "W", "A"])


def signed(masks: np.ndarray) -> np.ndarray:
    """Masks as int64, since numba turns a mixture of signed and unsigned integers into floats."""
    return typed(masks, np.uint64).view(np.int64)
