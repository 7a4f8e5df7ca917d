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
unstated:
  - Growth is simple, a factor of 1 + 0.035/4 a quarter. The infants of cuadros 8 and 9 show it, and the other 14 cohorts check it.
  - The same factor takes the population from 1 April to 1 July 1963. Cuadro 18 shows it.
  - The smoother runs on census plus survey, before ages 0-9 are replaced. Cuadro 8 shows it at 10-19.
  - >-
    Cuadro 18 rounds each sex's mean deaths, corrected deaths and population to whole numbers before
    adding the sexes, and keeps six decimals in m and q. Its Reed-Merrell column is interpolated
    linearly between rates 0.001 apart. These rules, inferred from the cuadro itself, give every cell
    to the last digit; without them 6 of its 52 closed-group cells agree and the gap reaches 0.5 per
    1,000. The ledger follows them for cuadro 18 and the q of the text's worked example. The saved
    tables do not; the rules would lower e0 by 0.006 years.
  - Cuadro 9 splits each year's births by a fixed share, 51.2% boys. All 15 years show it.
  - Reed and Merrell's special forms apply at ages 0 and 1-4. They give the printed 73.88 and 29.94.
unchecked:
  - The life tables are lost, so nothing printed checks l, d, L, T or e, the life expectancy of 63.33 included.
  - The a0 of 0.3 and the open group's L = l / m follow the chapter's formulas, and no printed result checks them.
  - No death rate or probability is printed for one sex alone.
  - The separation factors are checked on two cohorts of girls. The life tables start from the printed cohort totals.
  - The intervals, the other rules for ax and the estimates of completeness are ours, not the study's.
confirmed:
  - >-
    The unlabelled 122.5 and 124.5 are Whipple's index for men and women. The 1963 census by single age
    (United Nations DemoData) gives exactly those figures.
  - >-
    The unlabelled 11.6 and 11.2 are Myers' index for men and women, on the scale from 0 to 180. The same
    counts give 11.6 and 11.3, blending ages 10-88; the chapter does not state its span.
kinds:
  - {table: cuadro-08, rows: [65], columns: [enumerated_female], kind: copy, note: "The survey adds no one, so it repeats the census."}
  - table: cuadro-08
    rows: [75, 80, 85]
    columns: &adjusted [adjusted_total, adjusted_male, adjusted_female]
    kind: copy
    note: These ages are not adjusted, and repeat census plus survey.
  - {table: cuadro-08, rows: [0], columns: *adjusted, kind: fitted, note: "The infants show that growth is simple, not compound."}
  - {table: cuadro-08, rows: [10, 15], columns: *adjusted, kind: fitted, note: These groups show that smoothing comes before the children are replaced.}
  - {table: cuadro-09, rows: [0, 5-9], columns: [april_total, april_male, april_female], kind: copy, note: Cuadro 8's adjusted population.}
  - {table: cuadro-12, columns: [registered_male], kind: copy, note: Cuadro 10's totals.}
  - {table: cuadro-12, rows: [4, 5, 7, 8, 9, 10, 11, 12, 13, 14], columns: [registered_female], kind: copy, note: Cuadro 11's totals.}
  - {table: cuadro-12, columns: [corrected_total, corrected_male, corrected_female], kind: copy, note: Cuadro 9 prints the same deaths.}
  - {table: cuadro-13, rows: [0, 5-9, 10-14], columns: [census], kind: copy, note: Cuadro 8's census.}
  - {table: cuadro-13, columns: [vital], kind: copy, note: Cuadro 9's children on census day.}
  - {table: cuadro-17, rows: [total], columns: [percent], kind: trivial, note: Shares add up to 100.}
  - {table: cuadro-18, rows: [85], kind: trivial, note: Everyone dies in the open group.}
  - {table: cuadro-18, kind: fitted, note: The rounding rules and Reed and Merrell's special forms were inferred from these cells.}
  - {table: text, rows: [survey_added], kind: copy, note: Cuadro 8's total.}
  - {table: text, rows: [q20], kind: copy, note: "Cuadro 18's 9.01, with one more digit."}
inconsistent:
  - table: cuadro-08
    rows: [15, 35, 45, 70]
    columns: [adjusted_total]
    note: The sum of the two sexes, each smoothed and rounded, is one person from the smoothed total.
  - table: cuadro-09
    rows: [9]
    columns: [april_female]
    note: 19,485 × 1.00875 = 19,655.49 is rounded up, so that the sexes add up to 39,764.
  - table: cuadro-12
    rows: [7]
    columns: [corrected_male]
    note: 2,994 × 1.1 = 3,293.4 is rounded up, so that the sexes add up to 6,113.
  - table: cuadro-17
    rows: [55]
    columns: [percent]
    note: 39 of 701 is 5.56%, rounded down so that the column adds up to 100.0.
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
      0-74 and 22.8 on ages 0-69.
  - table: text
    rows: [index_2, index_3, index_4, index_5]
    status: unrecoverable
    note: >-
      Myers' and Whipple's indices by sex, as the census by single age confirms. Their labels are
      lost, and the chapter does not print single ages.
  - table: text
    rows: [hospital_omission]
    status: unrecoverable
    note: The number of hospital deaths, of which 701 were unregistered, is not printed.
