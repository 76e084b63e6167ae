"""Run the course's notebooks and save their outputs: python scripts/refresh_notebooks.py [NOTEBOOK ...]

What is saved reads well where nothing runs, and is the same each time: no widgets, timings or progress bars.
"""

import re
import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbformat import NotebookNode

from wgexplorer.drawing.svg import image

FOLDER = Path(__file__).resolve().parent.parent / "notebooks"
METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}


def course() -> list[Path]:
    return sorted(FOLDER.glob("[0-9][0-9]-*.ipynb"))


def still(data: dict[str, str]) -> dict[str, str]:
    """A MIME bundle without its widget, and with each picture as an <img> for the screen and a PDF for print."""
    kinds = ("text/html", "text/latex", "text/plain", "application/pdf")
    kept: dict[str, str] = {kind: data[kind] for kind in kinds if kind in data}
    if found := re.search(r"(?s)<svg.*</svg>", kept.get("text/html", "")):
        kept["text/html"] = kept["text/html"].replace(found[0], image(found[0]))
    elif "image/svg+xml" in data:
        kept.setdefault("text/html", image(data["image/svg+xml"]))
    return kept


def tidy(outputs: list[NotebookNode]) -> list[NotebookNode]:
    """Still outputs, with printed text in one piece however it arrived, and without the line of a progress bar."""
    kept: list[NotebookNode] = []
    for output in outputs:
        if output.output_type != "stream":
            output.data, output.metadata = still(output.data), {}
        elif kept and kept[-1].get("name") == output.name:
            kept[-1].text += output.text
            continue
        kept.append(output)
    for output in kept:
        if output.output_type == "stream":
            output.text = re.sub(r"\r[^\n]*\r", "", output.text)
    return [output for output in kept if output.get("text") != ""]


def refresh(notebook: NotebookNode) -> NotebookNode:
    """Run a notebook in a new kernel, and leave in it only what is to be saved."""
    resources = {"metadata": {"path": str(FOLDER)}}
    NotebookClient(notebook, timeout=600, record_timing=False, store_widget_state=False, resources=resources).execute()
    notebook.metadata = nbformat.from_dict(METADATA)
    for cell in notebook.cells:
        cell.metadata = {}
        if cell.cell_type == "code":
            cell.outputs = tidy(cell.outputs)
    return notebook


if __name__ == "__main__":
    for path in map(Path, sys.argv[1:] or course()):
        text = nbformat.writes(refresh(nbformat.read(path, as_version=4))) + "\n"
        path.write_text(text, encoding="utf-8", newline="\n")
        print(f"{path.name}: {path.stat().st_size / 1000:,.0f} kB")
