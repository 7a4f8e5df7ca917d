title: "A male life table from the 1968 experimental census"
citation: >-
  Paper applying Brass's logit system to the experimental census of Costa Rica of March 1968,
  whose data it takes from CELADE, Serie A, no. 108. The scan has no title page, author or date;
  the text refers to the life table of 1973.
source:
  en: "the Brass-logit study of Costa Rica's 1968 experimental census"
  es: "un estudio del censo experimental de Costa Rica de 1968 (sistema logito de Brass)"

published:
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
    The rule that updates beta is not printed. We take the slope from the point at age 2 to the mean
    of the ten adult points: cuadro 4 prints those means, and the rule gives its fourth round. The
    slopes of rounds 2 and 3 are the author's trial values.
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
    Round 2 of cuadro 4 multiplies its first row by l(32.5) = 0.86267, in keeping with the 0.8626
    printed below it, and the other nine by 0.86207.
  sign-at-70: >-
    Rounds 2 to 4 of cuadro 4 give the logit at age 70 a minus sign although fewer than half survive.
    The wrong sign enters the printed means, and the final beta if it was taken from them, as we infer.
  stale-rates: >-
    Cuadro 6's mx at 15-19, 20-24 and 25-29 are not the dx / Lx that the paper prescribes. They fit l20
    near 88,290 and l25 near 87,850, not the 88,629 and 87,785 beside them. Those two values are
    recovered from two of the rates, and the third bears them out.

unchecked:
  - >-
    The final alpha, beta and life table. The paper has no fit tied to the boys' l2, so the print checks
    the same arithmetic on its both-sexes anchor.
  - The rule for the next beta, which is inferred from the one slope that it gives, and the rounds after the fourth.
  - The mean age of fertility and the standard at 32.5, beyond the cells that they were chosen to fit.
  - The standard at age 90, which is read from one logit of cuadro 4.
  - Tablas 1 and 2, apart from the cells between which cuadros 1 and 3 interpolate.
  - Trussell's and Timæus's estimates and their dates, the other choices, the bootstrap and the simulated mothers.

confirmed: []  # no outside source bears on a cell of this study

findings:
  - table: cuadro-01
    rows: &by-mean-age ["30", "35", "40", "45", "50", "55", "60"]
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
      Round 2's beta is a trial value, illegible in the scan. Its first row implies 1.098, which gives
      alpha = +0.0033 and l(32.5) = 0.86266, so the minus sign of the scanned -0.003 is suspect.
  - {table: cuadro-04, rows: ["45", base], columns: [l2], status: open, gap: 0.001, note: *round-2}
  - table: cuadro-04
    rows: [beta]
    columns: [Y3]
    status: open
    gap: 0.003
    note: >-
      A trial value: the author chose his slopes "de tanteo" and states no rule, so it cannot be
      recomputed and is no slip.
  - table: cuadro-06
    rows: ["30"]
    columns: [mx]
    status: open
    gap: 0.00001
    note: >-
      One unit too high in its last digit, for no known reason. It follows the three rates of the slip
      stale-rates, and nothing else uses it.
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

kinds:
  - {table: cuadro-06, rows: ["85"], columns: [qx], kind: trivial, note: "Everyone in the open group dies."}

  - {table: cuadro-03, columns: [younger, older], kind: copy, note: "Cuadro 2's proportions."}
  - {table: cuadro-04, columns: [ratio], kind: copy, note: "Cuadro 3's last column."}
  - table: cuadro-04
    rows: ["45", "50", "55", "60", "65", "70", "75", "80", "85"]
    columns: [Ys]
    kind: copy
    note: "Cuadro 5's logits, to four decimals."
  - {table: cuadro-06, columns: [lx], kind: copy, note: "Cuadro 5's last column, times the radix."}
  - {table: cuadro-06, rows: ["85"], columns: [dx, Tx], kind: copy, note: "In the open group, dx is lx and Tx is Lx."}
  - {table: tabla-05, columns: [qx], kind: copy, note: "Cuadro 1's q(x)."}
  - {table: tabla-05, rows: [foot], columns: [lx_fit], kind: copy, note: "The fitted l2 above it."}
  - {table: tabla-06, rows: [foot], columns: [lx_fit], kind: copy, note: "The fitted l2 above it."}
  - {table: text, rows: [l2-brass, l2-both], kind: copy, note: "Tabla 5's l2."}
  - {table: text, rows: [sullivan-3, sullivan-5], kind: copy, note: "Tabla 6's q(x)."}
  - {table: text, rows: [fathers-age-cuadro-03], kind: copy, note: "The age worked out under tabla 4."}
  - {table: text, rows: [e0], kind: copy, note: "Cuadro 6's e0."}
  - table: text
    rows: [alpha-1, base-1, alpha, beta, alpha-cuadro-05, beta-cuadro-05]
    kind: copy
    note: "Also printed under cuadro 4."

  - table: cuadro-01
    rows: *by-mean-age
    columns: [multiplier, qx]
    kind: fitted
    note: "The rule for the mean age of fertility was chosen for its fit to these multipliers."
  - {table: cuadro-01, rows: ["40"], columns: [alive, dead], kind: fitted, note: &twice "The rounding to six decimals and then to five was found on this cell."}
  - {table: cuadro-02, rows: ["5"], kind: fitted, note: *twice}
  - {table: cuadro-02, rows: ["40"], kind: fitted, note: "It is evidence for the erratum in this row's total."}
  - {table: cuadro-04, rows: [alpha], kind: fitted, note: "The slip both-sexes-anchor was made here, and found from these cells."}
  - {table: cuadro-04, rows: [base], kind: fitted, note: "The curve for the standard at 32.5 was chosen for its fit to these cells."}
  - {table: cuadro-04, rows: [beta, mean], columns: [Y1, Y2, Y3, Y4], kind: fitted, note: "The rule for the next beta was inferred from these cells."}
  - {table: cuadro-04, columns: [l2], kind: fitted, note: "The slip round-2-start was made here, and its 0.86207 is recovered from this column."}
  - {table: cuadro-04, rows: ["45"], columns: [Y2], kind: fitted, note: "Round 2's beta is recovered from this row."}
  - {table: cuadro-04, rows: ["70"], columns: [Y2, Y3, Y4], kind: fitted, note: "The slip sign-at-70 was made here."}
  - {table: cuadro-06, rows: ["15", "20", "25"], columns: [mx], kind: fitted, note: "The slip stale-rates was made here, and is recovered from these rates."}
  - {table: tabla-05, rows: ["2"], columns: [gap], kind: fitted, note: &gap "It is evidence for the erratum in this row's Ys."}
  - {table: tabla-06, rows: ["2"], columns: [gap], kind: fitted, note: *gap}
  - {table: tabla-06, rows: ["2"], columns: [lx], kind: fitted, note: "It is 1 less the q(2) from which Sullivan's intercept was restored."}
  - {table: text, rows: [age-gap], kind: fitted, note: "Its line restores both mean ages, and through the grooms' a count of tabla 4."}

inconsistent:
  - {table: cuadro-01, rows: ["40"], columns: [alive], note: "1360 / 1566 is 0.8684547, which gives 0.86846 only if rounded first to six decimals."}
  - {table: cuadro-01, rows: ["40"], columns: [qx], note: "It is 1.032 x 0.13155, the proportion dead rounded once, not the 0.13154 printed beside it."}
  - {table: cuadro-02, rows: ["5"], columns: [proportion], note: "1736 / 1797 is 0.9660545, which gives 0.96606 only if rounded first to six decimals."}
  - table: cuadro-04
    rows: ["50", "55", "60", "65", "70", "75", "80", "85", "90"]
    columns: [l2]
    note: "The ratio times 0.86207, not the 0.8626 printed below: the slip round-2-start."
  - {table: cuadro-04, rows: ["70"], columns: [Y2, Y3, Y4], note: "The l beside it is under a half, so the logit is positive: the slip sign-at-70."}
  - {table: cuadro-04, rows: [alpha], columns: [Y2], note: "This round's l(32.5) implies +0.003. The sign may be the scan's or the typist's."}
  - {table: cuadro-05, rows: ["1"], columns: [lx], note: "The logit beside it gives 0.928286, just past the half. Cuadro 6 has 92,828 by its d0, L0 and l2 + d1."}
  - {table: cuadro-06, rows: ["30"], columns: [mx], note: "1038 / 431770 is 0.002404."}
  - {table: cuadro-06, rows: ["15", "20", "25"], columns: [mx], note: "Not the dx / Lx beside it: the slip stale-rates."}
  - {table: tabla-05, rows: ["3"], columns: [Y_fit, qx_fit], note: "Ys plus the mean gap is -1.1635, and the printed q belongs to -1.1262. The scanned -1.1362 is neither."}
