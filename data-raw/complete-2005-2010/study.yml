title: Complete life tables, 2005-2010
citation: >-
  Luis Rosero Bixby, Tablas de vida de Costa Rica 2005-2010. Centro Centroamericano de Población,
  Universidad de Costa Rica, San José, July 2012.
source:
  en: Rosero Bixby, Tablas de vida de Costa Rica 2005-2010 (CCP, 2012)
  es: Rosero Bixby, Tablas de vida de Costa Rica 2005-2010 (CCP, 2012)

published:
  fit_from: 60
  fit_to: null
  gompertz_from: 85
  blend_years: 5
  bandwidth: 0.1
  smooth_from: 5
  smooth_logs: true
  a0: null
  last_age: 115
  closing_years: 0.5
  kannisto_from: 80
  annuity_age: 65
  interest: 0.04
  level: 0.95
  draws: 1000
  seed: 2012

unstated:
  - >-
    The Gompertz coefficients are not printed, nor are the counts they were fitted to. They are
    recovered by least squares from the logarithms of the adjusted rates at ages 92-114, which
    therefore count as inputs.
  - >-
    At ages 80-84 the rate that enters the smoother is the mean of the observed and the Gompertz
    rate. The report mentions no such blend, but its adjusted rates at 76-88 need it.
  - >-
    Lowess runs on the logarithms of the rates, at ages 5-114. The report says only that the
    rates were smoothed.
  - >-
    The adjusted rates at ages 0-4 and 115 are the life table's own d/L, not smoothed rates.
  - >-
    The report does not say which ages its correlation of 0.998 covers. The ledger takes those of
    gráfico 2, 0-100, for both sexes together, and does not count it as reproduced.

slips:
  revision-sexes: >-
    The text gives the revision of 0.3 years in e0 for 2000-2005 to men. Cuadro 2 shows that it
    is women's (80.33 to 80.64); men's is 0.13 (75.86 to 75.99).

findings:
  - table: cuadro-01
    rows:
      ["1950-1955", "1955-1960", "1960-1965", "1965-1970", "1970-1975", "1975-1980",
       "1980-1985", "1985-1990", "1990-1995", "1995-2000", "2000-2005"]
    status: unrecoverable
    note: The infant deaths by days and months of age behind these values are not in the report.
  - table: cuadro-02
    rows:
      ["1950-1955", "1955-1960", "1960-1965", "1965-1970", "1970-1975", "1975-1980",
       "1980-1985", "1985-1990", "1990-1995", "1995-2000", "2000-2005", "previous-1995-2000",
       "previous-2000-2005"]
    status: unrecoverable
    note: The life tables before 2005, and their rates, are not in the report.
  - table: text
    rows: [unregistered-percent, correction-percent, late-2009, late-2010, late-2011]
    status: unrecoverable
    note: The observed rates already hold this correction, and the deaths are not printed.
  - table: text
    rows: [usa-male, usa-female, canada-male, canada-female]
    status: unrecoverable
    note: Quoted from the Human Mortality Database, whose tables are not in the report.
  - table: text
    rows: [gap-1950, gain-last-period, gain-since-1950, revision-1995-male, revision-1995-female]
    status: unrecoverable
    note: >-
      These rest on the life tables before 2005. They agree roughly with cuadro 2 as printed: a gap
      of 2.50 years; for men and women, gains of 0.65 and 0.96 in the last period and of 17.93 and
      20.39 since 1950, and revisions of 0.05 and 0.13.
  - table: text
    rows: [correlation]
    status: approximate
    gap: 0.004
    note: >-
      The report does not say which ages it correlates. Those of gráfico 2, 0-100, give 0.995, and
      ages 0-99 give the printed 0.998. A choice of ages made to fit one number is no check.

kinds:
  - table: anexo-1.1
    rows: [0]
    columns: [lx]
    kind: trivial
    note: The radix.
  - table: anexo-1.1
    rows: [115]
    columns: [mx, qx, ex]
    kind: trivial
    note: The closure sets these, whatever the data.
  - table: anexo-1.1
    rows: [112, 113, 114, 115]
    columns: [lx, dx, Lx, Tx]
    kind: trivial
    note: Printed as 0, as in any table that has died out.
  - table: anexo-1.1
    rows: [111]
    columns: [dx, Lx, Tx]
    kind: copy
    note: The last survivor's 1, repeated from lx.
  - table: anexo-1.1
    rows: [1, 2, 3, 4]
    columns: [mx]
    kind: copy
    note: To six decimals it repeats the input qx.
  - table: anexo-1.1
    rows: [5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 16, 18, 19, 21, 23]
    columns: [qx]
    kind: copy
    note: To six decimals it repeats mx.
  - table: anexo-1.1
    rows: [0]
    columns: [mx]
    kind: fitted
    note: That the children's adjusted rates are d/L was read from these cells.
  - table: anexo-1.1
    rows:
      [5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28,
       29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51,
       52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74,
       75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91]
    columns: [mx]
    kind: fitted
    note: The blend at 80-84 and the smoothing of logarithms were found by trial on these cells.
  - table: anexo-1.2
    rows: [0]
    columns: [lx]
    kind: trivial
    note: The radix.
  - table: anexo-1.2
    rows: [115]
    columns: [mx, qx, ex]
    kind: trivial
    note: The closure sets these, whatever the data.
  - table: anexo-1.2
    rows: [113, 114, 115]
    columns: [lx, dx, Lx, Tx]
    kind: trivial
    note: Printed as 0, as in any table that has died out.
  - table: anexo-1.2
    rows: [112]
    columns: [dx, Lx, Tx]
    kind: copy
    note: The last survivor's 1, repeated from lx.
  - table: anexo-1.2
    rows: [1, 2, 3, 4]
    columns: [mx]
    kind: copy
    note: To six decimals it repeats the input qx.
  - table: anexo-1.2
    rows:
      [5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 16, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 30, 31,
       32, 33, 34, 35, 36, 37, 39, 43]
    columns: [qx]
    kind: copy
    note: To six decimals it repeats mx.
  - table: anexo-1.2
    rows: [0]
    columns: [mx]
    kind: fitted
    note: That the children's adjusted rates are d/L was read from these cells.
  - table: anexo-1.2
    rows:
      [5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28,
       29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51,
       52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74,
       75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91]
    columns: [mx]
    kind: fitted
    note: The blend at 80-84 and the smoothing of logarithms were found by trial on these cells.
  - table: cuadro-02
    rows: ["2005-2010"]
    columns: [e0_male, e0_female, e60_male, e60_female, l60_male, l60_female]
    kind: copy
    note: Repeats the anexos.
  - table: text
    rows: [e0-male, e0-female, e0-male-discussion, e60-male, e60-female, gap-2005]
    kind: copy
    note: Repeats cuadro 2, at most rounded.
  - table: text
    rows: [revision-2000-male, revision-2000-female]
    kind: fitted
    note: The slip was made in these cells, so its replay is bound to match.

inconsistent:
  - table: text
    rows: [revision-2000-male, revision-2000-female]
    note: Cuadro 2 gives 0.13 for men and 0.31 for women, so the text has the sexes exchanged.

unchecked:
  - The observed rates and the corrections to the deaths, since no deaths or exposure are printed.
  - Greville's q0 to q4 and cuadro 1's a0, since no births or infant deaths are printed.
  - The Poisson regression. Its line is recovered from the adjusted rates, and a refit gives another.
  - The rule for rates above 1.5, which the study's rates do not reach before the table closes.
  - The annuities, the other tails and the margins of error, which are our additions.

confirmed:
  - >-
    The R package popstudy distributes Costa Rican death rates by year and single age, whose 2007
    equals the anexos' adjusted rates. Its years 1952, 1957, ..., 2002, with cuadro 1's a0, give all
    77 cells of cuadro 2 for 1950-2005 to the last printed digit.
  - >-
    With popstudy's populations of 2005-2009 as exposure, the observed deaths from age 60 are 1.045
    (men) and 0.953 (women) times those that the published Gompertz lines imply. The lesson's
    stand-ins give 1.040 and 0.961, so they do not cause the misfit.
