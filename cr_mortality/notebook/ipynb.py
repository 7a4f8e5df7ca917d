"""Notebooks as files: read without their outputs, and written the same on every machine."""

from pathlib import Path

import nbformat
from nbformat import NotebookNode


def read_notebook(path: Path) -> NotebookNode:
    """Return a notebook without its stored outputs."""
    notebook = nbformat.convert(nbformat.reader.reads(path.read_text(encoding="utf-8")), 4)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs, cell.execution_count = [], None
    return notebook


def normalise(notebook: NotebookNode) -> bytes:
    """Return an executed notebook without times, paths, random ids or the Python version.

    It also loses the sheets that its outputs carried for a report.
    """
    notebook.metadata = {
        "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
        "language_info": {"name": "python", "pygments_lexer": "ipython3"},
    }
    for cell in notebook.cells:
        kept = cell.metadata.keys() - {"papermill", "execution", "editable", "trusted"}
        cell.metadata = {key: cell.metadata[key] for key in kept if cell.metadata[key]}
        if "injected-parameters" in cell.metadata.get("tags", ()):
            cell.id = "injected-parameters"
        if cell.cell_type == "code":
            cell.outputs = _join_streams(cell.outputs)
            for output in cell.outputs:
                output.get("metadata", {}).pop("sheet", None)
    return (nbformat.v4.writes(notebook) + "\n").encode()


def _join_streams(outputs: list[NotebookNode]) -> list[NotebookNode]:
    """Join printed text, which reaches the notebook in pieces that depend on timing."""
    joined: list[NotebookNode] = []
    for output in outputs:
        if output.output_type == "stream" and joined and joined[-1].get("name") == output.name:
            joined[-1].text += output.text
        else:
            joined.append(output)
    return joined
