"""``wgexplorer sheet``: write a problem sheet for a small shape, and its solutions."""

import os
from collections.abc import Sequence

from wgexplorer.cli.parser import Parser
from wgexplorer.cli.shape import ideal_of_shape, print_warnings
from wgexplorer.core.errors import InputError
from wgexplorer.core.support.notices import collecting_notices
from wgexplorer.core.support.wording import quoted
from wgexplorer.formats.common.files import as_path, require_writable, write_files
from wgexplorer.formats.export import problem_sheet


def sheet(arguments: Sequence[str]) -> None:
    """Run the subcommand on the words that follow ``sheet``."""
    parser = Parser(prog="wgexplorer sheet", description="Write a problem sheet in LaTeX, and its worked solutions.")
    limit = f"at most {problem_sheet.MOST_BOXES} boxes and {problem_sheet.MOST_TABLEAUX} standard tableaux"
    parser.add_argument("shape", nargs="+", metavar="SHAPE", help=f"a shape such as 3,2, with {limit}")
    parser.add_argument("file", metavar="FILE", help="such as week3.tex; the solutions go in week3-solutions.tex")
    parser.add_argument("--force", action="store_true", help="replace the two files if they exist")
    given = parser.parse_intermixed_args(arguments)
    path = as_path(given.file)
    if path.suffix.lower() != ".tex":
        raise InputError(f"A sheet is a LaTeX file, and {quoted(given.file)} does not end in .tex. Try sheet.tex.")
    with collecting_notices() as notices:
        ideal = ideal_of_shape(given.shape, "A sheet is for a small shape, such as 3,2")
    print_warnings(notices)
    solutions = path.with_stem(f"{path.stem}-solutions")
    files = {path: problem_sheet.write(ideal), solutions: problem_sheet.write(ideal, solved=True)}
    for target in files:
        require_writable(target)
        if os.path.lexists(target) and not given.force:
            raise InputError(f"{target} exists already. Choose another name, or add --force to replace it.")
    write_files(files)
    print(f"Wrote {path} and {solutions}. Compile each with pdflatex.")
