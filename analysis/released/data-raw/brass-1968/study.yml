title: "A male life table from the 1968 experimental census"
citation: >-
  Paper applying Brass's logit system to the experimental census of Costa Rica of March 1968,
  whose data it takes from CELADE, Serie A, no. 108. The scan has no title page, author or date;
  the text refers to the life table of 1973.
source:
  en: "the Brass-logit study of Costa Rica's 1968 experimental census"
  es: "un estudio del censo experimental de Costa Rica de 1968 (sistema logito de Brass)"

published:
  children: ""
  orphanhood: ""
  standard: costa-rica-1963
  fathers_age: null
  mothers_age: null
  fertility_age: null
  child_method: brass
  adult_method: brass-hill
  family: west
  oldest: 59
  rounds: null
  a0: 0.29
  closure: log
  open_age: 85
  census_date: 1968.2
  draws: 2000
  seed: 1968

unstated:
  - >-
    The mean age of fertility, which selects Brass's multipliers from age 30, is not printed. The
    births of tabla 3 over the women of cuadro 1, less half a year, give 30.38, which puts all
    seven multipliers within 0.001 of the printed ones.
  - >-
    The rule that updates beta is not printed. It is the slope from the point at age 2 to the mean
    of the ten adult points: cuadro 4 prints those means, and the rule gives its fourth round.
  - >-
    The standard's survivors at age 32.5 are not printed. A monotone cubic through cuadro 5 gives
    a logit of -0.8398, which returns the printed l(32.5) of rounds 1, 3 and 4.
  - >-
    The working for the ratio of male to both-sexes l2 is not in the scan. Interpolation between
    the levels of Coale and Demeny's West tables gives the printed 0.99211 within 0.0001.
  - >-
    The paper stops after four rounds. The result here is the converged fit; the printed pair
    (-0.0158, 1.081) serves only to check cuadros 5 and 6.

slips:
  both-sexes-anchor: >-
    Cuadro 4 ties the line to the both-sexes logits at age 2 (-1.2279 and -1.1213, tabla 5), not to
    the male l2 of 0.91372 that the paper computes for the purpose. Its male table has l2 = 0.91445.
  round-2-start: >-
    Round 2 of cuadro 4 multiplies its first row by l(32.5) = 0.86267 and the other nine by 0.86207,
    where the rule of round 4 gives 0.8642.
  round-3-slope: >-
    Round 3 of cuadro 4 takes beta = 1.078, where the rule of round 4 gives 1.083.
  sign-at-70: >-
    Rounds 2 to 4 of cuadro 4 give the logit at age 70 a minus sign although fewer than half survive.
    The wrong sign enters the printed means, and so the final beta.
  stale-rates: >-
    Cuadro 6's mx at 15-19, 20-24 and 25-29 come from l20 near 88,290 and l25 near 87,850, not from the
    88,629 and 87,785 beside them. Those two values are recovered from two of the rates, and the third
    confirms them.

findings:
  - table: cuadro-01
    rows: ["30", "35", "40", "45", "50", "55", "60"]
    columns: [multiplier, qx]
    status: approximate
    gap: 0.001
    note: >-
      The mean age of fertility is not printed. No single value gives all seven multipliers from
      tabla 1; the 30.38 that the data imply gives each within 0.001.
  - table: cuadro-04
    rows: [alpha]
    columns: [Y2]
    status: open
    gap: 0.025
    note: &round-2 >-
      Round 2's alpha (read as -0.003) and l(32.5) do not follow from round 1, and its beta is
      illegible. Tried: slopes from means, mean slopes and least squares, on 8, 9 and 10 points,
      through the male and both-sexes logits at age 2. No rule gives rounds 2, 3 and 4 together.
  - {table: cuadro-04, rows: [base], columns: [l2], status: open, gap: 0.001, note: *round-2}
  - table: cuadro-04
    rows: ["45", "55"]
    columns: [l2]
    status: open
    gap: 0.001
    note: >-
      Round 2's two values of l(32.5) are recovered from these cells, so they cannot check them.
      The other eight rows do.
  - table: cuadro-06
    rows: ["15", "25"]
    columns: [mx]
    status: open
    gap: 0.0008
    note: >-
      These rates do not match the dx and Lx beside them. The l20 and l25 that would explain them
      are recovered from them and printed nowhere, so only the rate at 20-24 is a check.
  - table: cuadro-04
    rows: [beta]
    columns: [Y3]
    status: open
    gap: 0.003
    note: >-
      The rule of round 4 gives 1.083 from the printed mean. The male logits at age 2 would give
      1.0787, but this round's alpha uses the both-sexes ones. The cause is unknown.
  - table: tabla-05
    rows: ["3"]
    columns: [Y_fit, qx_fit, lx_fit]
    status: open
    gap: 0.03
    note: >-
      Ys plus the mean gap is -1.1635. The scan has -1.1362, and a q of 0.0951 that belongs to
      -1.1262, so a slip and a misreading cannot be told apart. Nothing later uses this row.
  - table: text
    rows: [sex-ratio, l2-male]
    status: approximate
    gap: 0.0001
    note: >-
      The author's interpolation in the printed Coale-Demeny tables is not in the scan. These come
      from tables regenerated from the regression coefficients.
