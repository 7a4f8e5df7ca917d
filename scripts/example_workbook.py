"""Write data-raw/examples/cantones.xlsx: simulated cantons, laid out as an office would."""

from datetime import datetime

import numpy as np
import pandas as pd
import xlsxwriter

from cr_mortality.methods.ages import regroup
from cr_mortality.methods.life_table import from_mx
from scripts import ROOT

_EXAMPLES = ROOT / "data-raw" / "examples"
_AGE = [0, 1, *range(5, 90, 5)]
_LABELS = ["Menos de 1", "1 a 4", *(f"{x} a {x + 4}" for x in _AGE[2:-1]), "85 y más"]
_SEXES = {"male": "Hombres", "female": "Mujeres"}


def rows() -> list[list[str | int]]:
    """Give each canton a multiple of single-ages.csv's rates, and their stationary population."""
    rng = np.random.RandomState(np.random.PCG64(2010))
    national, table = pd.read_csv(_EXAMPLES / "single-ages.csv"), []
    for letter in "ABCDEFGHIJKL":
        share, level = rng.uniform(0.02, 0.08), rng.uniform(0.8, 1.25)
        for sex, counts in national.groupby("sex", sort=False):
            age = counts["age"].astype(str).str.rstrip("+").astype(int).to_numpy()
            dying, exposed = regroup(age, counts[["deaths", "exposure"]].to_numpy().T, _AGE)
            mx = level * dying / exposed
            population = share * from_mx(_AGE, mx).Lx
            deaths = rng.poisson(mx * population)
            for label, people, died in zip(_LABELS, population, deaths, strict=True):
                table.append([f"Cantón {letter}", _SEXES[sex], label, round(people), int(died)])
    return table


if __name__ == "__main__":
    with xlsxwriter.Workbook(_EXAMPLES / "cantones.xlsx") as book:
        book.set_properties({"created": datetime(2000, 1, 1)})
        page, bold = book.add_worksheet("Cuadro 1"), book.add_format({"bold": True})
        page.set_column(0, 4, 15)
        page.write(0, 0, "Población y defunciones por cantón, sexo y grupo de edad", bold)
        page.write_row(2, 0, ["Cantón", "Sexo", "Grupo de edad", "Población", "Defunciones"], bold)
        for i, row in enumerate(table := rows(), 3):
            page.write_row(i, 0, row)
        page.write(len(table) + 4, 0, "Fuente: datos simulados. Los cantones son ficticios.")
