"""``wgexplorer site``: write the gallery to a folder."""

import hashlib
import os
from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from signal import SIG_DFL, SIGINT, signal

from wgexplorer.cli.parser import Parser
from wgexplorer.core.errors import InputError
from wgexplorer.formats.common.files import as_path, read_file, require_writable, write_file, write_files

RECORD = ".wgexplorer-site"
"""The file that lists the digest of each file of a gallery. Only a file that has one of those may be replaced."""

_MOST_PROCESSES = 4


def site(arguments: Sequence[str]) -> None:
    """Run the subcommand on the words that follow ``site``."""
    parser = Parser(prog="wgexplorer site", description="Write a gallery of web pages, which needs no server.")
    parser.add_argument("folder", metavar="FOLDER", help="a new or empty folder, or one that holds such a gallery")
    folder = as_path(parser.parse_args(arguments).folder)

    from wgexplorer.web.gallery.exhibits import exhibits, shared_files
    from wgexplorer.web.gallery.index import index_page

    files, shown = {"index.html": index_page(), **shared_files()}, exhibits()
    _prepare(folder, [*files, *(name for exhibit in shown for name in exhibit.file_names)])
    print(f"Writing {len(shown)} pages. This takes up to half a minute.", flush=True)
    workers = min(os.cpu_count() or 1, _MOST_PROCESSES)
    try:
        with ProcessPoolExecutor(workers, get_context("spawn"), signal, (SIGINT, SIG_DFL)) as pool:  # Ctrl-C ends them
            for job in [pool.submit(exhibit.files) for exhibit in shown]:
                files |= job.result()
    except BrokenExecutor:
        raise InputError(
            "A process that was making the pages was killed, perhaps for lack of memory, so no page was written. "
            "Close other programs, and run this again."
        ) from None
    write_gallery(folder, files)
    print(f"Open {(folder / 'index.html').resolve().as_uri()}, or copy the folder to any web host.")


def write_gallery(folder: Path, files: Mapping[str, str]) -> None:
    """Write all of these files, unless that would replace one that somebody else wrote or changed."""
    known = _prepare(folder, files)
    contents = {name: text.encode() for name, text in files.items()}
    digests = set(map(_digest, contents.values()))
    write_file(folder / RECORD, _record(known | digests))  # so that what a power cut leaves is still known as ours
    write_files({folder / name: content for name, content in contents.items()} | {folder / RECORD: _record(digests)})


def _digest(content: bytes) -> str:
    """Blind to line endings, which git may change at a checkout."""
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()


def _record(digests: set[str]) -> bytes:
    return "".join(f"{digest}\n" for digest in sorted(digests)).encode()


def _prepare(folder: Path, names: Iterable[str]) -> set[str]:
    """Make the folder, or refuse it. Return the digests in its record."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        present = set(os.listdir(folder))
    except OSError as error:
        cause = "it is a file" if isinstance(error, FileExistsError) else (error.strerror or str(error)).lower()
        raise InputError(f"{folder} cannot hold the gallery: {cause}. Give a new or empty folder.") from None
    require_writable(folder / RECORD)
    if RECORD not in present:
        if visible := [name for name in present if not name.startswith(".")]:
            raise InputError(
                f"{folder} has files of its own, such as {min(visible)}. "
                f"Give a new or empty folder, such as {folder / 'gallery'}."
            )
        return set()
    known = set(read_file(folder / RECORD).decode(errors="replace").split())
    for path in (folder / name for name in names):
        if os.path.lexists(path) and (not path.is_file() or _digest(read_file(path)) not in known):
            raise InputError(f"{path} is not as wgexplorer wrote it. Move it away, or give another folder.")
    return known
