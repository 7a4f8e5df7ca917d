# Where a count, a coefficient or a heading of tabla 1 was restored from a printed result, that
# result is marked as an input wherever it is printed: it can no longer serve as a check.

cuadro-01:
  title: {en: "Probabilities of dying in childhood, from children born and surviving", es: "Probabilidades de morir en la niñez, según hijos nacidos vivos y sobrevivientes"}
  rows: {en: "Mothers' age", es: "Edad de las madres"}
  row_labels:
    "15": "15–19"
    "20": "20–24"
    "25": "25–29"
    "30": "30–34"
    "35": "35–39"
    "40": "40–44"
    "45": "45–49"
    "50": "50–54"
    "55": "55–59"
    "60": "60–64"
    "65": "65+"
    "unknown": {en: "Not stated", es: "Sin declaración"}
  columns:
    women: {label: {en: "Women", es: "Mujeres"}, unit: "persons", input: true}
    born: {label: {en: "Children born", es: "Hijos nacidos vivos"}, unit: "persons", input: true}
    surviving: {label: {en: "Children surviving", es: "Hijos sobrevivientes"}, unit: "persons", input: true}
    alive:
      label: {en: "Proportion alive", es: "Proporción de vivos"}
      unit: "proportion"
      input: ["50"]
      carry: 0.0000005
      why: &six "quotients were rounded to six decimals and then to five: 0.8684547 is printed as 0.86846, and 0.9660545 as 0.96606"
    dead: {label: {en: "Proportion dead", es: "Proporción de muertos"}, unit: "proportion", input: ["50"], carry: 0.0000005, why: *six}
    multiplier:
      label: {en: "Multiplier", es: "Multiplicador"}
      unit: "ratio"
      input: ["15"]
      why: "the first three rows: P1/P2 was rounded to three decimals, like the headings of tabla 1"
    x: {label: "x", unit: "years", input: true}
    qx:
      label: "q(x)"
      unit: "probability"
      input: ["15"]
      why: "the multiplier was rounded to three decimals and the proportion dead to five"

cuadro-02:
  title: {en: "People whose father is alive, by age", es: "Personas con padre vivo, por edad"}
  rows: {en: "Respondents' age", es: "Edad de los informantes"}
  row_labels:
    "5": "5–9"
    "10": "10–14"
    "15": "15–19"
    "20": "20–24"
    "25": "25–29"
    "30": "30–34"
    "35": "35–39"
    "40": "40–44"
    "45": "45–49"
    "50": "50–54"
    "55": "55–59"
    "60": "60–64"
  columns:
    total: {label: {en: "Respondents", es: "Informantes"}, unit: "persons", input: true}
    father_alive: {label: {en: "Father alive", es: "Con padre vivo"}, unit: "persons", input: true}
    proportion: {label: {en: "Proportion", es: "Proporción"}, unit: "proportion", input: ["20", "30", "45"], carry: 0.0000005, why: *six}

cuadro-03:
  title: {en: "Male survivorship from the proportions with a living father", es: "Supervivencia masculina según las proporciones con padre vivo"}
  rows: "N"
  columns:
    younger: {label: "S(N−5)", unit: "proportion", input: ["25", "35", "50"], carry: 0.0000005, why: *six}
    older: {label: "S(N)", unit: "proportion", input: ["20", "30", "45"], carry: 0.0000005, why: *six}
    weight: {label: "W(N)", unit: "weight"}
    complement: {label: "1 − W(N)", unit: "weight"}
    ratio:
      label: "l(35+N) / l(32.5)"
      unit: "probability"
      why: "the weight was rounded to three decimals and the proportions to five"

cuadro-04:
  title: {en: "Four rounds of the fit of Y = α + β·Ys to paternal orphanhood", es: "Cuatro rondas del ajuste de Y = α + β·Ys a la orfandad de padre"}
  rows: {en: "Exact age", es: "Edad exacta"}
  row_labels:
    "beta": "β"
    "alpha": "α"
    "mean": {en: "Mean", es: "Media"}
    "base": "l(32.5)"
  columns:
    ratio:
      label: "l(x) / l(32.5)"
      unit: "probability"
      why: "the weight was rounded to three decimals and the proportions to five"
    l1:
      label: {en: "lx, round 1", es: "lx, ronda 1"}
      unit: "proportion"
      why: "the standard's logit at 32.5 was rounded to four decimals, and l(32.5) to five"
    Ys: {label: "Ys", unit: "logit", input: ["90"]}
    Y1:
      label: {en: "Y, round 1", es: "Y, ronda 1"}
      unit: "logit"
      input: ["beta"]
      why: "it is the logit of a rounded l; alpha and the mean come from logits rounded to four decimals"
    l2:
      label: {en: "lx, round 2", es: "lx, ronda 2"}
      unit: "proportion"
      why: "the standard's logit at 32.5 was rounded to four decimals, and l(32.5) to five"
    Y2:
      label: {en: "Y, round 2", es: "Y, ronda 2"}
      unit: "logit"
      why: "it is the logit of a rounded l; alpha and the mean come from logits rounded to four decimals"
    l3:
      label: {en: "lx, round 3", es: "lx, ronda 3"}
      unit: "proportion"
      why: "the standard's logit at 32.5 was rounded to four decimals, and l(32.5) to five"
    Y3:
      label: {en: "Y, round 3", es: "Y, ronda 3"}
      unit: "logit"
      why: "it is the logit of a rounded l; alpha and the mean come from logits rounded to four decimals"
    l4:
      label: {en: "lx, round 4", es: "lx, ronda 4"}
      unit: "proportion"
      why: "the standard's logit at 32.5 was rounded to four decimals, and l(32.5) to five"
    Y4:
      label: {en: "Y, round 4", es: "Y, ronda 4"}
      unit: "logit"
      why: "it is the logit of a rounded l; alpha and the mean come from logits rounded to four decimals"

cuadro-05:
  title: {en: "Logits and male survivors on the 1963 standard", es: "Logitos y sobrevivientes masculinos según el estándar de 1963"}
  rows: {en: "Exact age", es: "Edad exacta"}
  columns:
    standard: {label: {en: "Standard lx", es: "lx estándar"}, unit: "proportion; the radix at age 0", input: true}
    odds: {label: "(1 − lx) / lx", unit: "ratio", input: ["1", "20", "30", "35", "60"]}
    Ys:
      label: "Ys"
      unit: "logit"
      why: "it is the logarithm of odds rounded to five decimals"
    Y:
      label: "Y"
      unit: "logit"
      why: "Ys was rounded to five decimals, and so were the odds behind it"
    lx:
      label: {en: "Fitted lx", es: "lx ajustada"}
      unit: "proportion"
      why: "Y and Ys were rounded to five decimals"

cuadro-06:
  title: {en: "Abridged male life table, 1968 experimental census", es: "Tabla abreviada de mortalidad masculina, censo experimental de 1968"}
  rows: {en: "Age", es: "Edad"}
  columns:
    lx:
      label: "lx"
      unit: "survivors per 100,000 births"
      input: ["0"]
      why: "it is cuadro 5's last column, whose logits were rounded to five decimals"
    dx: {label: "dx", unit: "deaths per 100,000 births", why: &tip "in the first two rows, l1 lies so near 92,828.5 that the rounding of its logit decides the last digit"}
    qx: {label: "qx", unit: "probability", why: *tip}
    mx:
      label: "mx"
      unit: "deaths per person-year"
      carry: 0.000005
      why: "qx was rounded to five decimals and Lx to a whole number; in the first two rows, l1 lies so near 92,828.5 that the rounding of its logit decides the last digit"
    Lx: {label: "Lx", unit: "person-years", why: *tip}
    Tx:
      label: "Tx"
      unit: "person-years"
      why: "it adds values of Lx that were each rounded to a whole number; in the first two rows, l1 lies so near 92,828.5 that the rounding of its logit decides the last digit"
    ex: {label: "ex", unit: "years", why: *tip}

tabla-01:
  title: {en: "Brass's multipliers for the proportion of children dead (UN Manual IV)", es: "Multiplicadores de Brass para la proporción de hijos muertos (Manual IV, ONU)"}
  rows: {en: "Mothers' age", es: "Edad de las madres"}
  row_labels:
    "15": "15–19"
    "20": "20–24"
    "25": "25–29"
    "30": "30–34"
    "35": "35–39"
    "40": "40–44"
    "45": "45–49"
    "50": "50–54"
    "55": "55–59"
    "60": "60–64"
    "parity-ratio": "P1/P2"
    "mean-age": {en: "Mean age", es: "Edad media"}
    "median-age": {en: "Median age", es: "Edad mediana"}
  columns:
    c1: {label: "(1)", unit: "ratio; years in the last two rows", input: true}
    c2: {label: "(2)", unit: "ratio; years in the last two rows", input: true}
    c3: {label: "(3)", unit: "ratio; years in the last two rows", input: true}
    c4: {label: "(4)", unit: "ratio; years in the last two rows", input: true}
    c5: {label: "(5)", unit: "ratio; years in the last two rows", input: true}
    c6: {label: "(6)", unit: "ratio; years in the last two rows", input: true}
    c7: {label: "(7)", unit: "ratio; years in the last two rows", input: true}
    c8: {label: "(8)", unit: "ratio; years in the last two rows", input: true}

tabla-02:
  title: {en: "Weights W(N) for paternal orphanhood, by base age and fathers' mean age M", es: "Ponderaciones W(N) para la orfandad de padre, según edad base y edad media M de los padres"}
  rows: "N"
  columns:
    b32_m28: {label: {en: "Base 32.5, M = 28", es: "Base 32,5; M = 28"}, unit: "weight", input: true}
    b32_m29: {label: {en: "Base 32.5, M = 29", es: "Base 32,5; M = 29"}, unit: "weight", input: true}
    b32_m30: {label: {en: "Base 32.5, M = 30", es: "Base 32,5; M = 30"}, unit: "weight", input: true}
    b32_m31: {label: {en: "Base 32.5, M = 31", es: "Base 32,5; M = 31"}, unit: "weight", input: true}
    b32_m32: {label: {en: "Base 32.5, M = 32", es: "Base 32,5; M = 32"}, unit: "weight", input: true}
    b32_m33: {label: {en: "Base 32.5, M = 33", es: "Base 32,5; M = 33"}, unit: "weight", input: true}
    b32_m34: {label: {en: "Base 32.5, M = 34", es: "Base 32,5; M = 34"}, unit: "weight", input: true}
    b32_m35: {label: {en: "Base 32.5, M = 35", es: "Base 32,5; M = 35"}, unit: "weight", input: true}
    b32_m36: {label: {en: "Base 32.5, M = 36", es: "Base 32,5; M = 36"}, unit: "weight", input: true}
    b37_m36: {label: {en: "Base 37.5, M = 36", es: "Base 37,5; M = 36"}, unit: "weight", input: true}
    b37_m37: {label: {en: "Base 37.5, M = 37", es: "Base 37,5; M = 37"}, unit: "weight", input: true}
    b37_m38: {label: {en: "Base 37.5, M = 38", es: "Base 37,5; M = 38"}, unit: "weight", input: true}
    b37_m39: {label: {en: "Base 37.5, M = 39", es: "Base 37,5; M = 39"}, unit: "weight", input: true}
    b37_m40: {label: {en: "Base 37.5, M = 40", es: "Base 37,5; M = 40"}, unit: "weight", input: true}
    b37_m41: {label: {en: "Base 37.5, M = 41", es: "Base 37,5; M = 41"}, unit: "weight", input: true}
    b37_m42: {label: {en: "Base 37.5, M = 42", es: "Base 37,5; M = 42"}, unit: "weight", input: true}
    b37_m43: {label: {en: "Base 37.5, M = 43", es: "Base 37,5; M = 43"}, unit: "weight", input: true}
    b37_m44: {label: {en: "Base 37.5, M = 44", es: "Base 37,5; M = 44"}, unit: "weight", input: true}

tabla-03:
  title: {en: "Women who reported a birth in the last year, by age", es: "Mujeres que declararon un nacimiento en el último año, por edad"}
  rows: {en: "Mothers' age", es: "Edad de las madres"}
  row_labels:
    "15": "15–19"
    "20": "20–24"
    "25": "25–29"
    "30": "30–34"
    "35": "35–39"
    "40": "40–44"
    "45": "45–49"
  columns:
    midpoint: {label: {en: "Central age", es: "Edad central"}, unit: "years", input: true}
    births: {label: {en: "Women", es: "Mujeres"}, unit: "persons", input: true}

tabla-04:
  title: {en: "Marriages by age of the spouses, Costa Rica, 1968", es: "Matrimonios según edad de los contrayentes, Costa Rica, 1968"}
  rows: {en: "Age group", es: "Grupo de edad"}
  row_labels:
    "10": "<15"
    "15": "15–19"
    "20": "20–24"
    "25": "25–29"
    "30": "30–34"
    "35": "35–39"
    "40": "40–44"
    "45": "45–49"
    "50": "50–54"
    "55": "55–59"
    "60": "60–64"
    "65": "65–69"
    "70": "70–74"
    "75": "75–79"
    "80": "80–84"
    "85": "85+"
  columns:
    brides: {label: {en: "Brides", es: "Esposas"}, unit: "persons", input: true}
    grooms: {label: {en: "Grooms", es: "Esposos"}, unit: "persons", input: true}

tabla-05:
  title: {en: "Brass's child survival, smoothed on the both-sexes standard", es: "Supervivencia en la niñez según Brass, ajustada con el estándar de ambos sexos"}
  rows: {en: "Exact age", es: "Edad exacta"}
  row_labels:
    "foot": {en: "Mean gap; l2", es: "Diferencia media; l2"}
  columns:
    qx:
      label: "q(x)"
      unit: "probability"
      why: "the multipliers' parity ratio and the multipliers were rounded to three decimals"
    lx:
      label: "lx"
      unit: "proportion"
      why: "the multipliers' parity ratio and the multipliers were rounded to three decimals"
    Y:
      label: "Y"
      unit: "logit"
      why: "the multipliers' parity ratio and the multipliers were rounded to three decimals"
    Ys: {label: "Ys", unit: "logit", input: true}
    gap:
      label: "Y − Ys"
      unit: "logit"
      why: "the multipliers' parity ratio and the multipliers were rounded to three decimals, and the logits to four"
    Y_fit:
      label: {en: "Fitted Y", es: "Y ajustado"}
      unit: "logit"
      why: "the multipliers' parity ratio and the multipliers were rounded to three decimals, and the logits to four"
    qx_fit:
      label: {en: "Fitted q(x)", es: "q(x) ajustada"}
      unit: "probability"
      why: "the multipliers' parity ratio and the multipliers were rounded to three decimals, and the logits to four"
    lx_fit:
      label: {en: "Fitted lx", es: "lx ajustada"}
      unit: "proportion"
      why: "the multipliers' parity ratio and the multipliers were rounded to three decimals, and the logits to four; it is 1 less a q of four decimals"

tabla-06:
  title: {en: "Sullivan's child survival, smoothed on the both-sexes standard", es: "Supervivencia en la niñez según Sullivan, ajustada con el estándar de ambos sexos"}
  rows: {en: "Exact age", es: "Edad exacta"}
  row_labels:
    "foot": {en: "Mean gap; l2", es: "Diferencia media; l2"}
  columns:
    qx:
      label: "q(x)"
      unit: "probability"
      input: ["2"]
      why: "P2/P3 was rounded to three decimals and the proportion dead to five"
    lx:
      label: "lx"
      unit: "proportion"
      why: "P2/P3 was rounded to three decimals and the proportion dead to five"
    Y:
      label: "Y"
      unit: "logit"
      why: "P2/P3 was rounded to three decimals and the proportion dead to five"
    Ys: {label: "Ys", unit: "logit", input: true}
    gap:
      label: "Y − Ys"
      unit: "logit"
      why: "P2/P3 was rounded to three decimals and the proportion dead to five, and the logits to four"
    Y_fit:
      label: {en: "Fitted Y", es: "Y ajustado"}
      unit: "logit"
      why: "P2/P3 was rounded to three decimals and the proportion dead to five, and the logits to four"
    qx_fit:
      label: {en: "Fitted q(x)", es: "q(x) ajustada"}
      unit: "probability"
      why: "P2/P3 was rounded to three decimals and the proportion dead to five, and the logits to four"
    lx_fit:
      label: {en: "Fitted lx", es: "lx ajustada"}
      unit: "proportion"
      why: "P2/P3 was rounded to three decimals and the proportion dead to five, and the logits to four"

text:
  title: {en: "Results quoted in the text and under the tables", es: "Resultados citados en el texto y al pie de las tablas"}
  rows: {en: "Quantity", es: "Cantidad"}
  columns:
    value:
      label: {en: "Value", es: "Valor"}
      unit: "see meaning"
      why: "as in the cuadro or tabla that the number comes from"
      input: ["a0", "a0-complement", "e0-1963", "P2", "grooms-age", "sullivan-2",
              "sullivan-a2", "sullivan-b2", "sullivan-a3", "sullivan-b3", "sullivan-a5", "sullivan-b5"]
    meaning: {text: true}
