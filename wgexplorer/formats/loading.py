"""Opening a file: its content says which format it has."""

from pathlib import PurePath

from wgexplorer.core.coxeter.group import CoxeterGroup, GroupLike
from wgexplorer.core.errors import InputError
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.support.parsing import integer, plain
from wgexplorer.core.support.progress import reporting
from wgexplorer.core.support.wording import quoted
from wgexplorer.formats.common.errors import Fault, NeedsNumber
from wgexplorer.formats.common.files import PathLike, as_path, decode, read_file


def load(path: PathLike, group: GroupLike | None = None, number: int | None = None) -> WGraph:
    """The W-graph in a file: our JSON, packed or not, or one of Coxeter 3, the Atlas software, CHEVIE or PyCox.

    Parameters
    ----------
    path : str or Path
        The content of the file tells its format, whatever its name is.
    group : str, matrix or CoxeterGroup, optional
        For a file that does not name its own group.
    number : int, optional
        Which graph to take from one of CHEVIE's tables, or from a list of CHEVIE's or PyCox's, counted from 1.

    Raises
    ------
    InputError
        With the name of the file, the line and the cause.

    Examples
    --------
    >>> import tempfile, wgexplorer as wg
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     wg.wgraph((3, 2)).save(f"{folder}/graph.json")
    ...     wg.load(f"{folder}/graph.json")
    <W-graph of the Specht module (3,2): 5 vertices, 6 edges>
    """
    path = as_path(path)
    return read(read_file(path), str(path), group, number)


def read(data: bytes, name: str, group: GroupLike | None = None, number: int | str | None = None) -> WGraph:
    r"""The W-graph in the bytes of a file.

    Parameters
    ----------
    data : bytes
    name : str
        For messages, and for a graph that has no name of its own.
    group, number : optional
        As for ``load``. The number may be text.

    Examples
    --------
    >>> read(b"0:{1}:{(1,1)}\n1:{2}:{(0,1)}\n", "cell.txt", group="A2")
    <W-graph of cell.txt: 2 vertices, 1 edge>
    """
    from wgexplorer.formats.detection import graph_in  # the readers load only when they are needed

    if not isinstance(data, bytes | bytearray | memoryview):
        raise InputError(f"The content of a file must be bytes, not {quoted(data)}. For a path, use load.")
    given = None if group is None else CoxeterGroup(group)
    wanted = _read_number(number)
    name = "".join(c if c.isprintable() else "\ufffd" for c in str(name))
    try:
        with reporting():
            return graph_in(decode(bytes(data)), PurePath(name).name, given, wanted)
    except Fault as fault:
        raise InputError(f"{name}{f', line {fault.line}' if fault.line else ''}: {fault}") from None
    except InputError as error:
        raise type(error)(f"{name}: {error}") from None
    except RecursionError:
        raise InputError(f"{name}: The data is nested too deeply to be a graph. Write the file again.") from None


def _read_number(number: int | str | None) -> int | None:
    if not isinstance(number, str):
        return None if number is None else integer(number, "The number of a graph")
    if not plain(number).isdecimal():
        raise NeedsNumber(f"The number of a graph is a whole number, such as 3, and not {quoted(number)}.")
    return int(plain(number))
