"""A sixth study, small enough to run in two seconds, for testing the machinery."""

import shutil

import nbformat
from nbformat.v4 import new_code_cell, new_notebook

PARAMETERS = """\
data: str = ""  # Your file
omission: float = 0.1  # Share added to deaths
smooth: bool = False  # Unused
wait_for: str = "nothing"  # Hang while a file of this name exists
crash: bool = False  # Divide by zero
place: str = "Toyland"  # Name shown in titles
reading: dict = {}  # Options
lang: str = "en"  # Language
formats: str = "svg"  # Figure files
out: str = ""  # Folder"""

CELLS = [
    """\
import os, pathlib, time
import analysis
from analysis.compendium.study import Study
study = Study("toy", globals(), own=["data"], neutral={"omission": 0.0})""",
    """\
if pathlib.Path(wait_for).exists():
    pathlib.Path(f"kernel-{os.getpid()}.pid").touch()
    time.sleep(300)""",
    "1 / (not crash)",
    """\
counts = study.read(data) if data else study.inputs("cuadro-01").rename_axis("age").reset_index()
mx = counts["deaths"] * (1 + omission) / counts["population"]
table = analysis.life_table(counts["age"], mx=mx)
study.cuadro("cuadro-01", table.set_index("age")[["mx"]])
study.save("life-tables", table.assign(place=place)[["place", *table]], "Life table")""",
    "study.finish()",
]

FILES = {
    "cuadro-01.csv": "row,deaths,population,mx\n0,10,100,0.110\n1,5,100,0.955\n5,20,100,0.220\n",
    "errata.csv": "table,row,column,scanned,printed,evidence\ncuadro-01,1,mx,0.955,0.055,5.5/100\n",
    "study.yml": "citation: None\nsource: Toy\npublished: {omission: 0.1}\n",
    "tables.yml": """\
cuadro-01:
  title: Rates
  rows: Age
  columns: {deaths: {input: true}, population: {input: true}, mx: {}}
cuadro-02: {title: Gone, lost: Not in the scan.}
""",
}


def make_toy(folder, root):
    shutil.copytree(root / "notebooks" / "es", folder / "notebooks" / "es")
    (folder / "data-raw" / "toy").mkdir(parents=True)
    for name, text in FILES.items():
        (folder / "data-raw" / "toy" / name).write_text(text, encoding="utf-8")
    cells = [new_code_cell(PARAMETERS, metadata={"tags": ["parameters"]})]
    notebook = new_notebook(cells=[*cells, *map(new_code_cell, CELLS)])
    notebook.metadata.kernelspec = {"name": "python3", "language": "python", "display_name": "3"}
    nbformat.write(notebook, folder / "notebooks" / "toy.ipynb")
    (folder / "mine.csv").write_text("age,deaths,population\n0,10,100\n1,5,100\n5+,20,100\n")
    return folder
