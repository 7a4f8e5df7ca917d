title: "Mortality by cause, 1960-1970"
citation: "Javier Pérez Astorga, Costa Rica: mortalidad por causas en el período 1960-1970. Trabajo final de investigación, Curso Básico de Demografía. San José: CELADE, 1974."
source:
  en: "Pérez Astorga (CELADE, 1974)"
  es: "Pérez Astorga (CELADE, 1974)"
published:
  data: ""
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
  - "The separation factor f is not printed. At age 0 it is recovered from the infant death rate and the L0 of cuadros 6 and 7, which therefore count as inputs: 0.3274 in 1960 and 0.275 in 1970. It is 0.5 at every later age, 1-4 included. The ten cause-deleted tables check both."
  - "The 1960 rates at 55-59 and 65-69 were read off a graph. They are taken from cuadro 6 as inputs."
  - "Anexo 3's corrected deaths do not come from the means printed beside them (up to 2.1 deaths apart), but from another set of whole-number means that is not printed and adds to 9,988, the mean of anexo 1's totals. The 1960 table starts from the corrected column, with the study's correction divided out."
  - "Five of anexo 4's rates (30-34, 35-39 and 60-74) imply deaths up to 0.26 above the whole numbers printed beside them. The 1970 table starts from the printed counts, and its tolerances carry half a death at each age."
  - "An omission of 20% means that registered deaths are multiplied by 1.20, not divided by 0.80 (anexo 3)."
  - "The cause-deleted tables keep the all-cause separation factors and Corona's closure, so the cause is not deleted from 85 on (Lx of anexos 23-32)."
  - "Shares and deaths by cause are rounded so that each row adds to its total (anexos 7-10)."
slips:
  cuadro-06-deaths: "Cuadro 6, 55-59: dx is 5,070 where 0.0142 x 357,105 gives 5,071. qx and l60 are computed from it."
  anexo-04-rate: "Anexo 4, 10-14: the rate is 0.000593 where the row's 147 deaths and 249,892 persons give 0.000588. Cuadro 7 is built on it. Anexo 2 gives a mean of 148.7, so the rate may come from a count that is not printed."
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
    note: "Anexo 4's population gives shares up to 0.0096 points away, in both directions. Summing rounded five-year shares, truncating, and forcing the total to 100 do not give the printed ones. Nothing is computed from them."
  - table: cuadro-03
    status: open
    gap: 0.016
    note: "The mean deaths of anexos 5 and 6 give shares up to 0.016 points away. Anexo 1's unrounded means, summing rounded five-year shares and taking the last group as a remainder each explain some cells and spoil others. Nothing is computed from them."
  - table: text
    rows: [crude-rate-1970]
    status: unrecoverable
    note: "Quoted from the statistical yearbook, whose population is not printed. Anexo 2's deaths over anexo 4's population give 6.8."
  - table: text
    rows: [growth-1960, growth-1970, omission-1964, omission-later]
    status: unrecoverable
    note: "The census counts and the studies of registration behind these figures are not in the scan."
read_with: {other: values} # how `tablas batch` must read a file to split it by group
