"""numba's cache of compiled code, made so that a damaged file or a full disk costs only the time to compile."""

import pickle
import zlib
from contextlib import suppress
from typing import Any

from numba.core.caching import CompileResultCacheImpl, FunctionCache
from numba.core.serialize import dumps


class _CheckedCode(CompileResultCacheImpl):
    """Code with a checksum. A file may still unpickle when a block of it is lost, and its code would then be run."""

    def reduce(self, cres: Any) -> tuple[int, bytes]:
        content = dumps(super().reduce(cres))
        return zlib.crc32(content), content

    def rebuild(self, target_context: Any, payload: tuple[int, bytes]) -> Any:
        checksum, content = payload
        if zlib.crc32(content) != checksum:
            raise ValueError("The cached code is damaged.")
        return super().rebuild(target_context, pickle.loads(content))


class DiskCache(FunctionCache):
    """The cache of one kernel. What cannot be read is compiled again, and what cannot be written is not kept."""

    _impl_class = _CheckedCode

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        try:
            return super().load_overload(sig, target_context)
        except Exception:  # a damaged pickle can raise anything
            with suppress(OSError):
                self.flush()  # saving reads the index, so it must be a sound one
            return None

    def save_overload(self, sig: Any, data: Any) -> None:
        with suppress(Exception):  # on a full disk, a damaged index is still there
            super().save_overload(sig, data)
