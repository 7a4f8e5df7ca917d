title: "Model life tables for Costa Rica, 1866–1973"
citation: "Héctor Pérez Brignoli, Costa Rica, 1866-1973: tablas modelo de mortalidad. The scan shows no year."
source:
  en: "Pérez Brignoli, Costa Rica, 1866-1973: tablas modelo de mortalidad"
  es: "Pérez Brignoli, Costa Rica, 1866-1973: tablas modelo de mortalidad"

published:
  data: ""
  q5: null
  q0: null
  e0: null
  vital: ""
  a0: 0.3
  a1: 1.24
  closure_80: null
  closure_85: null
  standard: "1927"
  first_age: 5
  beta: 1.0
  equation_1: [0.20417, 0.632282]
  equation_2: [0.092476, 1.255634]
  switch_q5: 0.14

unstated:
  - "Ortega's closure is named but not printed. It has the form L = l (a + b l). At age 80 its two constants are recovered from L80 of 1927 and 1963, which leaves 1950 as a check. At 85 they are recovered from cuadro 12's L85 and level 21's e0, which leaves the other ten levels and cuadro 13."
  - "The coefficients of Ledermann's réseau 1 are not printed. They are recovered from the probabilities of cuadro 11 by weighted least squares. Cuadros 12 and 13 and the Ledermann rows of cuadro 6 are independent checks."
  - "Cuadro 6 sums over the 17 age groups from 0 to 75-79. Its Coale-Demeny tables are for both sexes, at 105 male births per 100 female."
  - "Cuadro 6's Brass rows have B = 1 and the A that gives the observed e0, not the A of cuadro 7. The rule was found by trial against those two rows; it has no fitted constant."
  - "Cuadro 7 is least squares on ages 5 to 80. Cuadro 9 uses ages 1 to 80 and the opposite sign of the logit."
  - "Equations [1] and [2] were fitted to entries rounded to three decimals. Each line and its two surviving points fix the lost third point: 5q0 = 0.544 and 20q45 = 0.545 in 1866, 0.062 and 0.181 in 1973. Both printed values of r² then follow."

slips:
  cuadro-11-level-21: "Cuadro 11 prints level 21's 20q45 as 0.1540, which equation [2] gives when the 5q0 of 0.0499 loses its last digit. Only this cell shows it: the level's probabilities use the right value, 0.1551."

findings:
  - table: cuadro-06
    rows: [1866-ledermann, 1866-west, 1866-north, 1866-east, 1866-south, 1866-brass,
           1973-ledermann, 1973-west, 1973-north, 1973-east, 1973-south, 1973-brass]
    status: unrecoverable
    note: &lost "Needs the table of 1866 or 1973, which the scan has lost. A reconstruction cannot stand in for it here."
  - table: cuadro-06
    rows: [1927-west, 1927-north, 1927-east, 1927-south]
    status: open
    gap: 0.00076
    note: "Up to 20% off at the table's own e0 of 39.53, which the text prescribes. The author probably used 39: the four printed sums imply 39.00, 39.02 (or 39.60), 38.98 and 38.98, and the text mentions a West table with an e0 of 39 for another purpose. But 39 was found by fitting these cells, and at 39 three of the four sums still miss by more than rounding (up to 0.5%). At 39.53 West is 4% ahead of the study's choice, North."
  - table: cuadro-06
    rows: [1950-east]
    columns: [sum]
    status: open
    gap: 0.000005
    note: "Printed 0.001920 against 0.001924. Seventeen times the printed mean is also 0.001924, so the sum may have been rounded to five decimals and padded with a zero."
  - table: cuadro-06
    rows: [1950-west, 1950-north, 1963-west]
    status: approximate
    gap: 0.000017
    note: "Within 0.5%. Coale and Demeny's tables are published by sex and level, and the study does not say how it got one for both sexes at a given e0. Of 72 ways (interpolating q or l, over one or two levels, mixing the sexes in l or in q at ratios from 1 to 1.06, with three definitions of e0), the typical one is 6% off the printed sums and the best 0.2% on average (with 1927 at an e0 of 39). None reproduces them all."
  - {table: cuadro-07, rows: ["1866", "1973"], columns: [error], status: unrecoverable, note: *lost}
  - table: cuadro-07
    rows: ["1950"]
    columns: [error]
    status: open
    gap: 0.0003
    note: "Printed 0.02255 against 0.02226, though the same regression gives the printed A and B, and the same formula gives 1963's error. A misprint of 0.02225 would explain it, but nothing else in the study repeats the number."
  - table: cuadro-08
    status: unrecoverable
    note: "The Swedish and French tables are not in the scan. The pair 0.5407, 1.12 is printed for both Sweden in 1921 and France in 1925-27, so one of them is probably a copying error."
  - table: cuadro-09
    rows: ["35"]
    columns: [B]
    status: open
    gap: 0.0003
    note: &cut "Printed 1.0660 and -0.1360 against 1.0663 and -0.1368, while the other ten fitted values agree to four decimals. Both would follow from a value cut to three decimals and padded with a zero; the neighbouring rows are too far apart to prove it."
  - {table: cuadro-09, rows: ["45"], columns: [A], status: open, gap: 0.0008, note: *cut}
  - table: cuadro-10
    status: unrecoverable
    note: "The fit's input, the modified standard of Ewbank, Gómez de León and Stoto, is not in the scan, nor is their iterative procedure, and no public copy was found. The rows for 1866 and 1973 also need the lost tables. Least squares on Brass's unmodified standard, over four age ranges, gives A within 0.02 but not B, k or l. On that standard the printed rows return the three surviving tables' lx within 0.009 at ages 5-70, which is too loose to recover the modified one."
  - table: cuadro-11
    rows: [20q45]
    columns: [level_17]
    status: open
    gap: 0.00007
    note: "Printed 0.2343 where equation [2] gives 0.23436. The last digit looks cut, though the other levels are rounded. The level's probabilities fit the unrounded value."
  - table: cuadro-13
    rows: [20q45]
    columns: [entry]
    status: open
    gap: 0.07
    note: "Printed 441.66 where the 5q0 beside it, 375.5, gives 441.59. A 5q0 of 375.6, perhaps an earlier trial, would give the printed value, but nothing else in the study shows that number. The table's probabilities follow from 375.5."
  - table: text
    rows: [correction-1866, ratio-1866-registered]
    status: unrecoverable
    note: "Needs the 1864 census and the parish deaths by age, which the study does not print."
  - {table: text, rows: [median-1866, median-1973], status: unrecoverable, note: *lost}
  - table: text
    rows: [e0-1866]
    status: open
    gap: 2.5
    note: "The text gives 21.56; the table rebuilt from cuadro 7 gives 24.06. The text has the better support: equation [1] implies a 5q0 of 0.544 in 1866 (cuadro 7: 0.497), and Ledermann's table for that entry has an e0 of 22.0. Cuadro 10's row, on Brass's general standard, gives a 5q0 of 0.43 and an e0 of 25.9, near the 0.45 and 26.2 that undoing the text's correction of q0 gives (4q1/q0 of 1.678 for 0.95). So cuadros 7 and 10 may describe earlier versions of the table."
  - table: text
    rows: [e0-1973]
    status: unrecoverable
    note: "The 1973 table is illegible. Its reconstruction from cuadro 7 gives 68.25 against the text's 68.26, but is not that table."
