title: "Mortality by cause, 1960-1970"
citation: "Javier Pérez Astorga, Costa Rica: mortalidad por causas en el período 1960-1970. Trabajo final de investigación, Curso Básico de Demografía. San José: CELADE, 1974."
source:
  en: "Pérez Astorga (CELADE, 1974)"
  es: "Pérez Astorga (CELADE, 1974)"
published:
  ill_defined: []
  yearly_counts: false
  infant_omission: [0.20, 0.05]
  later_omission: [0.15, 0.0]
  adjust_by_eye: true
  f0: [0.3274, 0.275]
  ax_rule: midpoint
  closure: corona
  removed: 1.0
  years_pooled: 3
  draws: 1000
  seed: 1974
unstated:
  - "The separation factor f is not printed. At age 0 it is recovered from the infant death rate and the L0 of cuadros 6 and 7, which therefore count as inputs: 0.3274 in 1960 and 0.275 in 1970. It is 0.5 at every later age, 1-4 included."
  - "The 1960 rates at 55-59 and 65-69 were read off a graph. They are taken from cuadro 6 as inputs."
  - "Anexo 3's corrected deaths are a printed result, but 9 of the 19 miss the mean beside them times 1.20 or 1.15, by up to 2.1 deaths. The 1960 table starts from them as inputs, with the correction divided out, so every later cell of 1960 rests on them. Starting from the means moves e0 by less than 0.01 years."
  - "Nine of anexo 4's rates imply deaths that are not the whole numbers beside them: 1.2 more at 10-14, and within 0.26 elsewhere. The 1970 table starts from the printed counts, and its tolerances carry half a death at each age."
  - "An omission of 20% means that registered deaths are multiplied by 1.20, not divided by 0.80 (anexo 3)."
  - "The cause-deleted tables keep the all-cause separation factors and Corona's closure, so the cause is not deleted from 85 on (Lx of anexos 23-32)."
  - "Shares and deaths by cause are rounded so that each row adds to its total (anexos 7-10)."
unchecked:
  - "The prorating of ill-defined causes: anexos 5 and 6 are printed with it done."
  - "The omission of 1960: it is divided out of anexo 3's corrected deaths and multiplied back, so no life table tests its size."
  - "The two rates of 1960 that were read off a graph, and f at age 0, which is recovered from the print."
  - "The projection of the censuses back to 1960 and 1970: the populations are inputs."
  - "The lesson's standardisation, Chiang's tables, the bootstrap and the decomposition, which the study does not have."
confirmed:
  - "Anexo 3's population is 1,185,775 times the age shares of the unadjusted 1963 census (cuadro 8 of the 1963 study), rounded to 0.01%, to within 1.2 persons. The shares at 1-4 and 85+ are one unit lower, which brings their sum from 100.02 to 100."
slips:
  cuadro-06-deaths: "Cuadro 6, 55-59: dx is 5,070 where 0.0142 x 357,105 gives 5,071. qx and l60 are computed from it."
  anexos-13-17-survivors: "Anexos 13-17 copy l55 from cuadro 6 as 73,954 where it is 73,956."
  anexo-13-numerator: "Anexo 13, 30-34: 82,983 + 95 is given as 83,088 where 83,078 is due."
  anexo-13-divisor: "Anexo 13, 55-59: divides by 73,274 where 73,724 is due."
  anexo-14-numerator: "Anexo 14, 45-49: px is 0.97582, which is 77,399 / 79,317; the row's numerator is 77,499, and 0.97708 is due."
  anexo-14-divisor: "Anexo 14, 70-74: px is 0.78866, which is 40,727 / 51,641; the row's divisor is 50,641, and 0.80423 is due."
  anexo-16-divisor: "Anexo 16, age 0: 100,000 - 38 is given as 99,964 where 99,962 is due."
  anexo-25-survivors: "Anexo 25 copies l55 as 75,536 where 75,576 is due. Only e55 is computed from it."
  anexo-29-survivors: "Anexo 29 copies l80 as 42,201 where 43,201 is due. L75, L80 and e80 are computed from it; l85 is not."
findings:
  - table: cuadro-02
    columns: ["1970"]
    status: open
    gap: 0.01
    note: "Anexo 4's population gives shares up to 0.0096 points away, in both directions. Nothing is computed from them."
  - table: cuadro-03
    columns: ["1960"]
    status: open
    gap: 0.016
    note: "Anexo 5's mean deaths give shares up to 0.016 points away, in both directions. Nothing is computed from them."
  - table: anexo-04
    rows: [10]
    columns: [mx]
    status: approximate
    gap: 0.000005
    note: &better "The author's rate at 10-14 implies 148.2 deaths, and anexo 2 gives 148.0 to 148.7. The lesson takes the 147 of anexos 4 and 6, which is the worse figure."
  - {table: cuadro-07, rows: [10], columns: [mx], status: approximate, gap: 0.000005, note: *better}
  - {table: cuadro-07, rows: [10], columns: [qx], status: approximate, gap: 0.000025, note: *better}
  - table: text
    rows: [crude-rate-1970]
    status: unrecoverable
    note: "Quoted from the statistical yearbook, whose population is not printed. Anexo 2's deaths over anexo 4's population give 6.8."
  - table: text
    rows: [growth-1960, growth-1970, omission-1964, omission-later]
    status: unrecoverable
    note: "The census counts and the studies of registration behind these figures are not in the scan."
# Of two cells that print the same result, the later in the calculation is the copy.
kinds:
  - {table: cuadro-01, rows: [1930-1934], columns: [index], kind: trivial, note: "The base of the index."}
  - {table: cuadro-02, rows: [total], kind: trivial, note: &hundred "Shares add to 100."}
  - {table: cuadro-03, rows: [total], kind: trivial, note: *hundred}
  - {table: cuadro-05, rows: [total], kind: trivial, note: *hundred}
  - {table: anexo-07, columns: [all], kind: trivial, note: *hundred}
  - {table: anexo-08, columns: [all], kind: trivial, note: *hundred}
  - {table: cuadro-06, rows: [0], columns: [lx], kind: trivial, note: &radix "The radix."}
  - {table: cuadro-07, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-13, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-14, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-15, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-16, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-17, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-18, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-19, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-20, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-21, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-22, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-23, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-24, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-25, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-26, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-27, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-28, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-29, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-30, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-31, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: anexo-32, rows: [0], columns: [lx], kind: trivial, note: *radix}
  - {table: cuadro-08, rows: [0], columns: [all], kind: trivial, note: *radix}
  - {table: cuadro-10, rows: [0], columns: [all], kind: trivial, note: *radix}
  - {table: anexo-09, rows: [total], columns: [all], kind: trivial, note: *radix}
  - {table: anexo-10, rows: [total], columns: [all], kind: trivial, note: *radix}
  - {table: cuadro-06, rows: [85], columns: [qx], kind: trivial, note: &certain "Everyone dies."}
  - {table: cuadro-07, rows: [85], columns: [qx], kind: trivial, note: *certain}
  - {table: text, rows: [lifetime-15-1960-all, lifetime-15-1970-all], kind: trivial, note: *certain}
  - {table: cuadro-04, rows: [total], kind: copy, note: "The totals of anexos 1 and 2."}
  - {table: cuadro-05, kind: copy, note: "The total rows of anexos 7 and 8."}
  - {table: anexo-03, columns: [deaths], kind: copy, note: "Anexo 5's deaths from all causes."}
  - {table: anexo-04, rows: [1, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85], columns: [corrected], kind: copy, note: "Anexo 6's deaths from all causes."}
  - {table: cuadro-06, columns: [mx], kind: copy, note: &rates "The rates of anexo 3 or 4."}
  - {table: cuadro-07, columns: [mx], kind: copy, note: *rates}
  - {table: cuadro-06, rows: [0], columns: [qx], kind: copy, note: &infants "The deaths at age 0, over the radix."}
  - {table: cuadro-07, rows: [0], columns: [qx], kind: copy, note: *infants}
  - {table: anexo-11, rows: [0], kind: copy, note: *infants}
  - {table: anexo-12, rows: [0], kind: copy, note: *infants}
  - {table: cuadro-06, rows: [85], columns: [dx, Tx], kind: copy, note: &open "In the open group, d is l and T is L."}
  - {table: cuadro-07, rows: [85], columns: [dx, Tx], kind: copy, note: *open}
  - {table: anexo-23, rows: [85], columns: [Tx], kind: copy, note: *open}
  - {table: anexo-24, rows: [85], columns: [Tx], kind: copy, note: *open}
  - {table: anexo-25, rows: [85], columns: [Tx], kind: copy, note: *open}
  - {table: anexo-26, rows: [85], columns: [Tx], kind: copy, note: *open}
  - {table: anexo-27, rows: [85], columns: [Tx], kind: copy, note: *open}
  - {table: anexo-29, rows: [85], columns: [Tx], kind: copy, note: *open}
  - {table: anexo-30, rows: [85], columns: [Tx], kind: copy, note: *open}
  - {table: anexo-31, rows: [85], columns: [Tx], kind: copy, note: *open}
  - {table: anexo-32, rows: [85], columns: [Tx], kind: copy, note: *open}
  - {table: anexo-28, rows: [85], columns: [Tx_thousands], kind: copy, note: *open}
  - {table: cuadro-08, columns: [all], kind: copy, note: &life-table "A column of cuadro 6 or 7."}
  - {table: cuadro-10, columns: [all], kind: copy, note: *life-table}
  - {table: anexo-09, columns: [all], kind: copy, note: *life-table}
  - {table: anexo-10, columns: [all], kind: copy, note: *life-table}
  - {table: cuadro-08, rows: [0, 85], kind: copy, note: &ends "The total and the last row of anexo 9 or 10."}
  - {table: cuadro-10, rows: [0, 85], kind: copy, note: *ends}
  - {table: cuadro-09, rows: [0, 85], kind: copy, note: &risks "The total of anexo 9 or 10 over the radix, and the last row of anexo 11 or 12."}
  - {table: cuadro-11, rows: [0, 85], kind: copy, note: *risks}
  - {table: cuadro-12, columns: [e0, e1, e15, e30, e45, e65], kind: copy, note: "The ex of cuadros 6 and 7 and anexos 23-32."}
  - {table: anexo-13, columns: [dx, cause], kind: copy, note: &worksheet "Columns of cuadro 6 or 7, and of anexo 9 or 10."}
  - {table: anexo-13, rows: [0, 1, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 60, 65, 70, 75, 80, 85], columns: [lx], kind: copy, note: *worksheet}
  - {table: anexo-15, columns: [lx, dx, cause], kind: copy, note: *worksheet}
  - {table: anexo-16, columns: [lx, dx, cause], kind: copy, note: *worksheet}
  - {table: anexo-17, columns: [lx, dx, cause], kind: copy, note: *worksheet}
  - {table: anexo-18, columns: [lx, dx, cause], kind: copy, note: *worksheet}
  - {table: anexo-19, columns: [lx, dx, cause], kind: copy, note: *worksheet}
  - {table: anexo-21, columns: [lx, dx, cause], kind: copy, note: *worksheet}
  - {table: anexo-22, columns: [lx, dx, cause], kind: copy, note: *worksheet}
  - {table: anexo-14, columns: [lx, dx], kind: copy, note: *worksheet}
  - {table: anexo-20, columns: [lx, dx], kind: copy, note: *worksheet}
  - {table: anexo-23, columns: [px], kind: copy, note: &px "The worksheet's px."}
  - {table: anexo-24, columns: [px], kind: copy, note: *px}
  - {table: anexo-25, columns: [px], kind: copy, note: *px}
  - {table: anexo-26, columns: [px], kind: copy, note: *px}
  - {table: anexo-27, columns: [px], kind: copy, note: *px}
  - {table: anexo-28, columns: [px], kind: copy, note: *px}
  - {table: anexo-29, columns: [px], kind: copy, note: *px}
  - {table: anexo-30, columns: [px], kind: copy, note: *px}
  - {table: anexo-31, columns: [px], kind: copy, note: *px}
  - {table: anexo-32, columns: [px], kind: copy, note: *px}
  - {table: anexo-23, rows: [1], columns: [lx], kind: copy, note: &first "The px at age 0, times the radix."}
  - {table: anexo-24, rows: [1], columns: [lx], kind: copy, note: *first}
  - {table: anexo-25, rows: [1], columns: [lx], kind: copy, note: *first}
  - {table: anexo-26, rows: [1], columns: [lx], kind: copy, note: *first}
  - {table: anexo-27, rows: [1], columns: [lx], kind: copy, note: *first}
  - {table: anexo-28, rows: [1], columns: [lx], kind: copy, note: *first}
  - {table: anexo-29, rows: [1], columns: [lx], kind: copy, note: *first}
  - {table: anexo-30, rows: [1], columns: [lx], kind: copy, note: *first}
  - {table: anexo-31, rows: [1], columns: [lx], kind: copy, note: *first}
  - {table: anexo-32, rows: [1], columns: [lx], kind: copy, note: *first}
  - {table: text, rows: [e0-1960, e0-1970, lifetime-15-1960-I, lifetime-15-1960-II, lifetime-15-1960-III, lifetime-15-1960-IV, lifetime-15-1960-V, lifetime-15-1970-I, lifetime-15-1970-II, lifetime-15-1970-III, lifetime-15-1970-IV, lifetime-15-1970-V], kind: copy, note: "Quoted from cuadros 6, 7, 9 and 11."}
  - {table: cuadro-06, rows: [1], columns: [Lx], kind: fitted, note: &half "It shows that f is one half at 1-4."}
  - {table: cuadro-07, rows: [1], columns: [Lx], kind: fitted, note: *half}
  - {table: anexo-23, rows: [0, 85], columns: [Lx], kind: fitted, note: &kept "It shows that the table keeps f at age 0, or Corona's closure."}
  - {table: anexo-24, rows: [0, 85], columns: [Lx], kind: fitted, note: *kept}
  - {table: anexo-25, rows: [0, 85], columns: [Lx], kind: fitted, note: *kept}
  - {table: anexo-26, rows: [0, 85], columns: [Lx], kind: fitted, note: *kept}
  - {table: anexo-27, rows: [0, 85], columns: [Lx], kind: fitted, note: *kept}
  - {table: anexo-28, rows: [0, 85], columns: [Lx], kind: fitted, note: *kept}
  - {table: anexo-29, rows: [0, 85], columns: [Lx], kind: fitted, note: *kept}
  - {table: anexo-31, rows: [0, 85], columns: [Lx], kind: fitted, note: *kept}
  - {table: anexo-32, rows: [0, 85], columns: [Lx], kind: fitted, note: *kept}
  - {table: anexo-30, rows: [85], columns: [Lx], kind: fitted, note: *kept}
  - {table: cuadro-06, rows: [55], columns: [dx], kind: fitted, note: &slip "The cell where a slip was made."}
  - {table: anexo-13, rows: [55], columns: [lx], kind: fitted, note: *slip}
  - {table: anexo-13, rows: [30], columns: [numerator], kind: fitted, note: *slip}
  - {table: anexo-13, rows: [55], columns: [denominator], kind: fitted, note: *slip}
  - {table: anexo-14, rows: [45], columns: [px], kind: fitted, note: *slip}
  - {table: anexo-14, rows: [70], columns: [px], kind: fitted, note: *slip}
  - {table: anexo-16, rows: [0], columns: [denominator], kind: fitted, note: *slip}
  - {table: anexo-25, rows: [55], columns: [lx], kind: fitted, note: *slip}
  - {table: anexo-29, rows: [80], columns: [lx], kind: fitted, note: *slip}
inconsistent:
  - {table: cuadro-06, rows: [55], columns: [dx], note: "The slip cuadro-06-deaths."}
  - {table: anexo-13, rows: [55], columns: [lx], note: &l55 "The slip anexos-13-17-survivors."}
  - {table: anexo-14, rows: [55], columns: [lx], note: *l55}
  - {table: anexo-15, rows: [55], columns: [lx], note: *l55}
  - {table: anexo-16, rows: [55], columns: [lx], note: *l55}
  - {table: anexo-17, rows: [55], columns: [lx], note: *l55}
  - {table: anexo-13, rows: [30], columns: [numerator], note: "The slip anexo-13-numerator."}
  - {table: anexo-13, rows: [55], columns: [denominator], note: "The slip anexo-13-divisor."}
  - {table: anexo-14, rows: [45], columns: [px], note: "The slip anexo-14-numerator."}
  - {table: anexo-14, rows: [70], columns: [px], note: "The slip anexo-14-divisor."}
  - {table: anexo-16, rows: [0], columns: [denominator], note: "The slip anexo-16-divisor."}
  - {table: anexo-25, rows: [55], columns: [lx], note: "The slip anexo-25-survivors."}
  - {table: anexo-29, rows: [80], columns: [lx], note: "The slip anexo-29-survivors."}
  - {table: anexo-25, rows: [50, 55], columns: [Lx], note: &right-l55 "Computed from the right l55, 75,576, and not from the one printed."}
  - {table: anexo-25, rows: [60], columns: [lx], note: *right-l55}
  - {table: anexo-29, rows: [85], columns: [lx], note: "Computed from the right l80, 43,201, and not from the one printed."}
  - {table: anexo-03, rows: [0, 10, 15, 35, 40, 60, 65, 75, 80], columns: [corrected], note: "It is 0.8 to 2.1 deaths from the mean times 1.20 or 1.15. The rate beside it follows from it, so it is not misread."}
  - {table: anexo-04, rows: [10], columns: [mx], note: "The rate implies 148.2 deaths, where the row has 147 and anexo 2 gives 148.0 to 148.7."}
  - {table: anexo-04, rows: [30, 35, 60, 65, 70, 75, 80, 85], columns: [mx], note: "The rate implies deaths within 0.26 of the whole number beside it. Cuadro 7 repeats it, so it is not misread."}
  - {table: anexo-09, rows: [20], columns: [II, V], note: "The printed shares give 53.48 and 288.50, and he has 54 and 288. The row still adds to its total."}
  - {table: anexo-12, rows: [85], columns: [V], note: "One unit above 7,878 / 22,023, which forces the row to add to 1."}
  - {table: anexo-12, rows: [30], columns: [I], note: "82 / 87,561 is 0.000936. Nothing is computed from it, so a misreading cannot be told from a slip."}
  - {table: cuadro-06, rows: [75], columns: [qx], note: "12,800 / 39,407 is 0.324815. Nothing is computed from it, so a misreading cannot be told from a slip."}
  - {table: cuadro-06, rows: [60], columns: [Lx], note: "It is 4 below the 327,030 that l and m give. T60 includes it, so it is not misread, and f is not printed."}
  - {table: cuadro-07, rows: [80], columns: [qx], note: "13,720 / 35,743 is 0.383851, one unit more. Nothing is computed from it."}
  - {table: cuadro-09, rows: [20], columns: [IV], note: &cut "The quotient is cut off at the last digit, not rounded."}
  - {table: anexo-27, rows: [60], columns: [ex], note: *cut}
  - {table: anexo-32, rows: [0], columns: [ex], note: *cut}
  - {table: anexo-29, rows: [0], columns: [Lx], note: &f0 "One unit below what the lesson's f of 0.275 gives. An f of 0.2749 gives it."}
  - {table: anexo-31, rows: [0], columns: [Lx], note: *f0}
  - {table: anexo-32, rows: [0], columns: [Lx], note: *f0}
read_with: {other: values} # how `tablas batch` must read a file to split it by group
