cuadro-01:
  title: {en: "Life table, both sexes, 1865–67", es: "Tabla de mortalidad, ambos sexos, 1865–67"}
  lost: "The page with the table of 1865-67 is not in the scan."
cuadro-02:
  title: {en: "Life table, both sexes, 1927", es: "Tabla de mortalidad, ambos sexos, 1927"}
  rows: {en: Age, es: Edad}
  row_labels: &ratios
    birth: {en: Birth, es: Nacimiento}
    75-plus: {en: "75+", es: "75 y más"}
  columns:
    mx: {label: mx, unit: deaths per person-year, input: ["80"], why: &single "The author's program kept about seven significant digits, and the closure is recovered from two values of L80 printed as whole years"}
    qx: {label: qx, unit: probability, input: true}
    # q0 is garbled and is restored from l1, so neither l1 nor d0 can check it.
    lx: {label: lx, unit: "survivors per 100,000 births", input: ["0", "1"], why: *single}
    dx: {label: dx, unit: "deaths per 100,000 births", input: ["0"], why: *single}
    Lx: {label: Lx, unit: "person-years per 100,000 births", input: ["80"], why: *single}
    Tx: {label: Tx, unit: "person-years per 100,000 births", input: ["80"], why: *single}
    ex: {label: ex, unit: years, input: ["80"], why: *single}
    Px: {label: Px, unit: five-year survival ratio, why: *single}
cuadro-03:
  title: {en: "Life table, both sexes, 1949–51", es: "Tabla de mortalidad, ambos sexos, 1949–51"}
  rows: {en: Age, es: Edad}
  row_labels: *ratios
  columns:
    mx: {label: mx, unit: deaths per person-year, why: *single}
    qx: {label: qx, unit: probability, input: true}
    lx: {label: lx, unit: "survivors per 100,000 births", input: ["0"], why: *single}
    dx: {label: dx, unit: "deaths per 100,000 births", why: *single}
    Lx: {label: Lx, unit: "person-years per 100,000 births", why: *single}
    Tx: {label: Tx, unit: "person-years per 100,000 births", why: *single}
    ex: {label: ex, unit: years, why: *single}
    Px: {label: Px, unit: five-year survival ratio, why: *single}
cuadro-04:
  title: {en: "Life table, both sexes, 1962–64", es: "Tabla de mortalidad, ambos sexos, 1962–64"}
  rows: {en: Age, es: Edad}
  row_labels: *ratios
  columns:
    mx: {label: mx, unit: deaths per person-year, input: ["80"], why: *single}
    qx: {label: qx, unit: probability, input: true}
    lx: {label: lx, unit: "survivors per 100,000 births", input: ["0"], why: *single}
    dx: {label: dx, unit: "deaths per 100,000 births", why: *single}
    Lx: {label: Lx, unit: "person-years per 100,000 births", input: ["80"], why: *single}
    Tx: {label: Tx, unit: "person-years per 100,000 births", input: ["80"], why: *single}
    ex: {label: ex, unit: years, input: ["80"], why: *single}
    Px: {label: Px, unit: five-year survival ratio, why: *single}
cuadro-05:
  title: {en: "Life table, both sexes, 1972–74", es: "Tabla de mortalidad, ambos sexos, 1972–74"}
  lost: "The table of 1972-74 was scanned sideways, and none of its numbers can be read."
cuadro-06:
  title:
    en: "Squared differences in qx between each observed table and six models"
    es: "Diferencias al cuadrado en qx entre cada tabla observada y seis modelos"
  rows: {en: "Table and model", es: "Tabla y modelo"}
  row_labels:
    1866-ledermann: {en: "1866, Ledermann", es: "1866, Ledermann"}
    1866-west: {en: "1866, West", es: "1866, Oeste"}
    1866-north: {en: "1866, North", es: "1866, Norte"}
    1866-east: {en: "1866, East", es: "1866, Este"}
    1866-south: {en: "1866, South", es: "1866, Sur"}
    1866-brass: {en: "1866, Brass", es: "1866, Brass"}
    1927-ledermann: {en: "1927, Ledermann", es: "1927, Ledermann"}
    1927-west: {en: "1927, West", es: "1927, Oeste"}
    1927-north: {en: "1927, North", es: "1927, Norte"}
    1927-east: {en: "1927, East", es: "1927, Este"}
    1927-south: {en: "1927, South", es: "1927, Sur"}
    1927-brass: {en: "1927, Brass", es: "1927, Brass"}
    1950-ledermann: {en: "1950, Ledermann", es: "1950, Ledermann"}
    1950-west: {en: "1950, West", es: "1950, Oeste"}
    1950-north: {en: "1950, North", es: "1950, Norte"}
    1950-east: {en: "1950, East", es: "1950, Este"}
    1950-south: {en: "1950, South", es: "1950, Sur"}
    1950-brass: {en: "1950, Brass", es: "1950, Brass"}
    1963-ledermann: {en: "1963, Ledermann", es: "1963, Ledermann"}
    1963-west: {en: "1963, West", es: "1963, Oeste"}
    1963-north: {en: "1963, North", es: "1963, Norte"}
    1963-east: {en: "1963, East", es: "1963, Este"}
    1963-south: {en: "1963, South", es: "1963, Sur"}
    1963-brass: {en: "1963, Brass", es: "1963, Brass"}
    1973-ledermann: {en: "1973, Ledermann", es: "1973, Ledermann"}
    1973-west: {en: "1973, West", es: "1973, Oeste"}
    1973-north: {en: "1973, North", es: "1973, Norte"}
    1973-east: {en: "1973, East", es: "1973, Este"}
    1973-south: {en: "1973, South", es: "1973, Sur"}
    1973-brass: {en: "1973, Brass", es: "1973, Brass"}
  columns:
    sum:
      label: {en: Sum, es: Suma}
      unit: squared probability
      input: [1927-brass]  # the standard against itself: zero by definition
      carry: {1963-ledermann: 0.00000045, 1963-west: 0.00000045, 1963-north: 0.00000045, 1963-east: 0.00000045, 1963-south: 0.00000045, 1963-brass: 0.00000045}
      why: "The models' q have five decimals; they are entered with an e0 of two decimals, or come from coefficients fitted to five-decimal q; the sums for 1963 have six decimals and a padding zero"
    mean:
      label: {en: Mean, es: Media}
      unit: squared probability
      input: [1927-brass]  # the standard against itself: zero by definition
      carry: {1950-north: 0.00000045, 1963-east: 0.00000045}
      why: "One seventeenth of the sum's rounding; two means have six decimals and a padding zero, as their own sums show"
cuadro-07:
  title:
    en: "Brass's parameters, with the 1927 table as the standard"
    es: "Parámetros de Brass, con la tabla de 1927 como estándar"
  rows: {en: Table, es: Tabla}
  columns:
    A: {label: A, unit: "logit, ½ ln(l / (1 - l))", input: ["1866", "1973"], why: &whole "The logits were taken from lx printed as whole survivors"}
    B: {label: B, unit: slope, input: ["1866", "1973"], why: *whole}
    error: {label: {en: Standard error, es: Error estándar}, unit: logit, why: *whole}
cuadro-08:
  title:
    en: "Brass's parameters for Swedish and French women"
    es: "Parámetros de Brass para las mujeres de Suecia y Francia"
  rows: {en: Table, es: Tabla}
  row_labels:
    sweden-1758-63: {en: "Sweden, 1758–63", es: "Suecia, 1758–63"}
    sweden-1801: {en: "Sweden, 1801", es: "Suecia, 1801"}
    sweden-1821: {en: "Sweden, 1821", es: "Suecia, 1821"}
    sweden-1841: {en: "Sweden, 1841", es: "Suecia, 1841"}
    sweden-1881: {en: "Sweden, 1881", es: "Suecia, 1881"}
    sweden-1901: {en: "Sweden, 1901", es: "Suecia, 1901"}
    sweden-1921: {en: "Sweden, 1921", es: "Suecia, 1921"}
    sweden-1941: {en: "Sweden, 1941", es: "Suecia, 1941"}
    sweden-1967: {en: "Sweden, 1967", es: "Suecia, 1967"}
    france-1700-70: {en: "France, 1700–70", es: "Francia, 1700–70"}
    france-1805-07: {en: "France, 1805–07", es: "Francia, 1805–07"}
    france-1825-27: {en: "France, 1825–27", es: "Francia, 1825–27"}
    france-1845-47: {en: "France, 1845–47", es: "Francia, 1845–47"}
    france-1885-87: {en: "France, 1885–87", es: "Francia, 1885–87"}
    france-1905-07: {en: "France, 1905–07", es: "Francia, 1905–07"}
    france-1925-27: {en: "France, 1925–27", es: "Francia, 1925–27"}
    france-1947-50: {en: "France, 1947–50", es: "Francia, 1947–50"}
    france-1967: {en: "France, 1967", es: "Francia, 1967"}
  columns:
    A: {label: A, unit: "logit, ½ ln(l / (1 - l))"}
    B: {label: B, unit: slope}
cuadro-09:
  title:
    en: "Brass's parameters for Coale and Demeny's South females, with level 9 as the standard"
    es: "Parámetros de Brass para el modelo Sur femenino de Coale y Demeny, con el nivel 9 como estándar"
  rows: {en: Table, es: Tabla}
  row_labels:
    "25": {en: Level 3, es: Nivel 3}
    "30": {en: Level 5, es: Nivel 5}
    "35": {en: Level 7, es: Nivel 7}
    "40": {en: Level 9, es: Nivel 9}
    "45": {en: Level 11, es: Nivel 11}
    "50": {en: Level 13, es: Nivel 13}
    "55": {en: Level 15, es: Nivel 15}
  columns:
    e0: {label: e0, unit: years, input: true}
    A: {label: A, unit: "logit, ½ ln((1 - l) / l)", input: ["40"]}  # the standard itself
    B: {label: B, unit: slope, input: ["40"]}
cuadro-10:
  title:
    en: "The four parameters of Ewbank, Gómez de León and Stoto"
    es: "Los cuatro parámetros de Ewbank, Gómez de León y Stoto"
  rows: {en: Table, es: Tabla}
  columns:
    A: {label: A, unit: "logit, ½ ln(l / (1 - l))"}
    B: {label: B, unit: slope}
    k: {label: κ, unit: bend at young ages}
    l: {label: λ, unit: bend at old ages}
cuadro-11:
  title:
    en: "Model life tables for Costa Rica: probabilities of dying by level, both sexes"
    es: "Tablas modelo para Costa Rica: probabilidades de muerte por nivel, ambos sexos"
  rows: {en: Age, es: Edad}
  row_labels:
    e0: {en: e0, es: e0}
    5q0: {en: "Entry 5q0", es: "Entrada 5q0"}
    20q45: {en: "Entry 20q45", es: "Entrada 20q45"}
  columns:
    level_1:
      label: {en: Level 1, es: Nivel 1}
      unit: probability; e0 in years
      input: &fitted ["0", "1", "5", "10", "15", "20", "25", "30", "35", "40", "45", "50", "55", "60", "65", "70", "75", "80", "85", "5q0"]
      why: &recovered "The coefficients and the closure are recovered from rounded cells"
    level_3:
      label: {en: Level 3, es: Nivel 3}
      unit: probability; e0 in years
      input: *fitted
      why: *recovered
    level_5:
      label: {en: Level 5, es: Nivel 5}
      unit: probability; e0 in years
      input: *fitted
      why: *recovered
    level_7:
      label: {en: Level 7, es: Nivel 7}
      unit: probability; e0 in years
      input: *fitted
      why: *recovered
    level_9:
      label: {en: Level 9, es: Nivel 9}
      unit: probability; e0 in years
      input: *fitted
      why: *recovered
    level_11:
      label: {en: Level 11, es: Nivel 11}
      unit: probability; e0 in years
      input: *fitted
      why: *recovered
    level_13:
      label: {en: Level 13, es: Nivel 13}
      unit: probability; e0 in years
      input: *fitted
      why: *recovered
    level_15:
      label: {en: Level 15, es: Nivel 15}
      unit: probability; e0 in years
      input: *fitted
      why: *recovered
    level_17:
      label: {en: Level 17, es: Nivel 17}
      unit: probability; e0 in years
      input: *fitted
      why: *recovered
    level_19:
      label: {en: Level 19, es: Nivel 19}
      unit: probability; e0 in years
      input: *fitted
      why: *recovered
    level_21:
      label: {en: Level 21, es: Nivel 21}
      unit: probability; e0 in years
      input: ["e0", "0", "1", "5", "10", "15", "20", "25", "30", "35", "40", "45", "50", "55", "60", "65", "70", "75", "80", "85", "5q0"]
      why: *recovered
cuadro-12:
  title: {en: "Model life table for 1919–21", es: "Tabla modelo de mortalidad para 1919–21"}
  rows: {en: Age, es: Edad}
  row_labels:
    5q0: {en: 5q0, es: 5q0}
    20q45: {en: 20q45, es: 20q45}
  columns:
    qx: {label: qx, unit: probability, input: ["85"], why: *recovered}
    lx: {label: lx, unit: "survivors per 100,000 births", input: ["0"], why: *recovered}
    Lx: {label: Lx, unit: "person-years per 100,000 births", input: ["85"], why: *recovered}
    ex: {label: ex, unit: years, input: ["85"], why: *recovered}
    entry: {label: {en: "Entry, per 1,000", es: "Entrada, por 1000"}, unit: "probability per 1,000", input: ["5q0"], why: *recovered}
cuadro-13:
  title: {en: "Model life table for 1910", es: "Tabla modelo de mortalidad para 1910"}
  rows: {en: Age, es: Edad}
  row_labels:
    5q0: {en: 5q0, es: 5q0}
    20q45: {en: 20q45, es: 20q45}
  columns:
    qx: {label: qx, unit: probability, input: ["0", "85"], why: *recovered}
    lx: {label: lx, unit: "survivors per 100,000 births", input: ["0", "1"], why: *recovered}
    Lx: {label: Lx, unit: "person-years per 100,000 births", why: *recovered}
    ex: {label: ex, unit: years, why: *recovered}
    entry: {label: {en: "Entry, per 1,000", es: "Entrada, por 1000"}, unit: "probability per 1,000", why: *recovered}
text:
  title: {en: Numbers quoted in the text, es: Cifras citadas en el texto}
  rows: {en: Figure, es: Cifra}
  columns:
    value:
      label: {en: Value, es: Valor}
      unit: see the meaning
      input:
        - deaths-1865
        - deaths-1866
        - deaths-1867
        - ratio-1866-adopted
        - correction-1927
        - census-omission-1927
        - birth-omission-1927
        - death-omission-1927
        - a0
        - a1
        - west-e0
        - intercept-1
        - slope-1
        - intercept-2
        - slope-2
    meaning: {text: true}
