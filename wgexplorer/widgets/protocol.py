"""The messages between a live explorer and its page. The scripts' types are made from these records.

The page sends a ``Request``, and gets exactly one ``Reply``. The figure itself travels apart, as the records of
``wgexplorer.web.messages``.
"""

from typing import Literal, NotRequired, TypedDict


class Request(TypedDict):
    """A command of ``commands.COMMANDS``."""

    id: str  # "VIEW:NUMBER", where VIEW tells the views of one explorer apart
    command: str
    arguments: dict[str, object]


class Reply(TypedDict):
    """The answer to a request. It has one of ``result``, ``error`` and ``cancelled``."""

    id: str
    serial: int  # the page holds the reply back until its values have reached this number
    result: NotRequired[object]
    error: NotRequired[str]
    needs: NotRequired[Literal["group", "number"]]  # what must be said before a file can be opened
    cancelled: NotRequired[bool]
    notices: NotRequired[list[str]]  # what the user should be told although the work went on


class Status(TypedDict, total=False):
    """The progress of the oldest slow job. It is empty when there is none."""

    title: str
    stage: str
    fraction: float | None
    seconds: int  # how long it has run, which also shows the page that the kernel is alive


class MatrixChoice(TypedDict, total=False):
    """Which matrix the Matrices tab shows."""

    s: int
    word: str  # as it was typed. Unless it is empty, T_w is shown in place of T_s
    basis: str
    at_one: bool


class View(TypedDict, total=False):
    """What each view of an explorer chooses for itself. A view leaves alone whatever is missing here."""

    tab: str
    hide: list[str]
    moved: dict[int, tuple[float, float]]
    predict: bool
    matrices: MatrixChoice
    text_size: int  # per cent
    panel: bool  # whether the tabs are on show


class ExportView(TypedDict):
    """How the page shows the picture that is to be exported."""

    building: bool  # whether the construction is on show, rather than the finished graph
    hide: list[str]
    moved: dict[int, tuple[float, float]]


class Ahead(TypedDict):
    """The result of ``ahead``: what ``go`` would change."""

    serial: int  # of the state that it would start from
    messages: dict[str, str]  # the JSON of each, by name


class Shared(TypedDict):
    """The result of ``share``."""

    python: str
    address: str | None
    graph: int  # the token of the graph that they describe


class Download(TypedDict):
    """The result of ``export``. The content of the file is the reply's buffer."""

    name: str
    mime: str


class Example(TypedDict):
    """An entry of the Examples menu."""

    group: str
    title: str
    address: str
    tab: str
    caption: str  # HTML


class Format(TypedDict):
    """An entry of the Export menu."""

    name: str
    title: str
    suffix: str


class Menus(TypedDict):
    """What never changes in the life of an explorer."""

    boxes: dict[str, tuple[str, ...]]  # the text boxes of each kind of ideal
    firsts: dict[str, str]  # the address that each kind opens on
    exampleMenu: list[Example]
    formats: list[Format]
    largestFile: int
    app: bool  # whether the explorer has the whole page, and its address
    complaint: str | None  # shown as the explorer opens
    notices: list[str]  # these too
    pending: str | None  # an address that takes long. The page follows it once it can show progress and Cancel


class GeneratorClass(TypedDict):
    """Conjugate generators, which share a parameter."""

    generators: list[int]
    chips: str  # HTML


class ParameterControl(TypedDict):
    """What the page needs to offer parameters."""

    values: list[int]  # for each generator
    classes: list[GeneratorClass]
    greatest: int
    hasStrip: bool
