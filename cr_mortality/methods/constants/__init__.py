"""Coefficients published in the literature. Each set is a CSV file in this folder.

Apart from Pérez Brignoli's, none was read from its original publication. Below is the source to
which each is attributed, and how it was obtained and checked.

coale_demeny_coefficients
    Coale and Demeny (1966, 1983). All 544 values are the same in two transcriptions.
coale_demeny_separation_factors
    UN Manual X (1983). Transcribed. Each factor's two pieces meet at q0 = 0.1.
coale_demeny_male_e10
    No publication. Recovered: a line from the female to the male index, fitted to the UN's 1990
    tables.
coale_demeny_child_weights
    No publication seen. Recovered: the weights for l2 and l3 that the UN's 1990 tables imply.
andreev_kingkade_a0
    Andreev and Kingkade (2015). Transcribed. Its segments meet within 0.0003.
horiuchi_coale
    Horiuchi and Coale (1982). One transcription, not compared with another. Checked by simulation.
brass_general_standard
    Brass. Two transcriptions are the same to age 74 and within 0.0003 to 83. They part after that,
    so the oldest ages are uncertain.
brass_child_multipliers
    UN Manual IV, table V-1. Model-transcribed from the 1968 study's tabla 1, the only copy. Nothing
    confirms the cells marked `ocr_repaired` or the headings 0.143 and 0.090.
trussell_coefficients
    UN Manual X, tables 47-48. The same in two transcriptions, and they give the manual's Panama
    example and, in all four families, Bangladesh 1974.
brass_hill_orphanhood_weights
    Brass and Hill (1973); UN Manual X, tables 86-87. The fathers' give the ten weights of the 1968
    study's cuadro 3; their column for M = 36 on base 32.5 is from its tabla 2 alone. Five other
    cells of that tabla, as scanned, differ by 0.002; the study uses none of them. The mothers' come
    from one transcription, not compared with another.
timaeus_1992_orphanhood
    Timæus (1992). The same in two transcriptions. The mothers' give the Iraq 1997 example.
    Refitting Timæus's stable populations gives every row to a unit of its last digit, except the
    fathers' n = 10.
un1982_patterns
    United Nations (1982). The same in two transcriptions of one lineage, and they give the UN's
    extended tables to an e0 of 70.
wilmoth_log_quadratic
    Wilmoth and others (2012). One transcription, not compared with another.
ledermann_network_1
    Ledermann, as used by Pérez Brignoli. Recovered from that study's cuadro 11. A test holds it and
    the next two to what the lesson derives.
perez_brignoli_levels
    Pérez Brignoli, cuadro 11. Each level's model-transcribed 5q0, and the 20q45 that his equations
    give.
perez_brignoli_standards
    Pérez Brignoli, cuadros 2-4 and 7. lx from the model-transcribed qx of 1927, 1950 and 1963, and
    their mean with the two reconstructed tables.
"""

from functools import cache
from importlib.resources import files

import pandas as pd


@cache
def _load(name: str) -> pd.DataFrame:
    with (files(__name__) / f"{name}.csv").open(encoding="utf-8") as file:
        return pd.read_csv(file)


def constant(name: str) -> pd.DataFrame:
    """Return the table of coefficients called `name`, one of those listed above.

    >>> constant("horiuchi_coale").columns.tolist()
    ['open_age', 'alpha', 'beta']
    """
    return _load(name).copy()
