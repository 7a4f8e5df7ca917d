title: Complete life tables, 2005-2010
citation: >-
  Luis Rosero Bixby, Tablas de vida de Costa Rica 2005-2010. Centro Centroamericano de Población,
  Universidad de Costa Rica, San José, July 2012.
source:
  en: Rosero Bixby, Tablas de vida de Costa Rica 2005-2010 (CCP, 2012)
  es: Rosero Bixby, Tablas de vida de Costa Rica 2005-2010 (CCP, 2012)

published:
  data: ""
  population: ""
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
    rows: [revision-2000-male, revision-2000-female]
    status: unrecoverable
    note: >-
      These rest on the life tables before 2005. They contradict cuadro 2 as printed, which has the
      sexes the other way round (the slip revision-sexes).
  - table: text
    rows: [correlation]
    status: approximate
    gap: 0.004
    note: >-
      The report does not say which ages it correlates. Those of gráfico 2, 0-100, give 0.995. Ages
      0-99 give the printed 0.998, but that reading was found by trial, so it is no check.
