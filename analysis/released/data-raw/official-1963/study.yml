title: The official life tables of 1963
citation: >-
  Dirección General de Estadística y Censos, "Método seguido en la construcción de las tablas",
  chapter III of Costa Rica's life tables for 1963, cuadros 8-18. The scan has no title page.
source:
  en: Dirección General de Estadística y Censos, life tables of 1963
  es: Dirección General de Estadística y Censos, tablas de vida de 1963
published:
  death_omission: 0.10
  birth_omission: 0.02
  survey: true
  census_omission: 0.0
  separation: [0.7, 0.5]
  replace_below: 10
  smooth: true
  growth: 0.035
  months_to_census: 3.0
  months_to_midyear: 3.0
  formula: linear
  a0: 0.3
  fit_ages: [10, 65]
  level: 0.95
  draws: 2000
  seed: 1963
  data: ""
  years: 1
  cohorts: ""
unstated:
  - Growth is simple, a factor of 1 + 0.035/4 a quarter. Cuadro 9's last three columns show it.
  - The same factor takes the population from 1 April to 1 July 1963. Cuadro 18 shows it.
  - The smoother runs on census plus survey, before ages 0-9 are replaced. Cuadro 8 shows it at 10-19.
  - >-
    Cuadro 18 rounds each sex's mean deaths, corrected deaths and population to whole numbers before
    adding the sexes, and keeps six decimals in m and q. Its Reed-Merrell column is interpolated
    linearly between rates 0.001 apart. Found by trial, these rules give every cell to the last
    digit; without them 6 of its 52 closed-group cells agree and the gap reaches 0.5 per 1,000. The
    ledger's computed values for cuadro 18 and the text's worked example follow these rules, and
    cuadro 18's are rounded to its two decimals. The saved tables, q-formulas.csv included, do not; the rules would lower e0 by 0.006 years.
  - Cuadro 9 splits each year's births by a fixed share, 51.2% boys. All 15 years show it.
  - Reed and Merrell's special forms apply at ages 0 and 1-4. They give the printed 73.88 and 29.94.
slips:
  cuadro-12-boys-1955: >-
    Cuadro 12, boys born in 1955: 2,994 × 1.1 = 3,293.4 is printed as 3,294, probably to make the
    sexes add up to 6,113. It carries into cuadro 9.
  cuadro-17-forced-sum: >-
    Cuadro 17, ages 55-64: 39 of 701 is 5.56% and is printed as 5.5, probably to make the column
    add up to 100.0. Nothing depends on it.
findings:
  - table: cuadro-10
    rows: [diagram]
    status: unrecoverable
    note: The scan runs the digits of the boys' Lexis triangles together. Only the cohorts' totals survive.
  - table: cuadro-11
    rows: [diagram]
    status: unrecoverable
    note: >-
      The scan runs the digits of the girls' Lexis triangles together. The totals survive, and six
      triangles of 1960-62 can be placed from the ends of their rows.
  - table: text
    rows: [index_1]
    status: open
    gap: 1.8
    note: >-
      The label is lost; 24.6 is of the size of the UN age-sex index. The census gives 26.3 on ages
      0-74 and 22.8 on ages 0-69. Upper limits from 60 to 85, the census with the survey, a three-group
      age ratio and sex ratios over one group fewer were tried: the nearest is 24.5, none is 24.6.
  - table: text
    rows: [index_2, index_3, index_4, index_5]
    status: unrecoverable
    note: >-
      The labels are lost. The sizes suggest Myers' and Whipple's indices by sex, which need single
      ages that the chapter does not print.
  - table: text
    rows: [hospital_omission]
    status: unrecoverable
    note: The number of hospital deaths, of which 701 were unregistered, is not printed.
