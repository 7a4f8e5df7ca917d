cuadro-01:
  title: {en: "Crude death rates, 1930-1970", es: "Tasas brutas de mortalidad, 1930-1970"}
  rows: {en: "Period", es: "Período"}
  columns:
    rate: {label: {en: "Rate", es: "Tasa"}, unit: "deaths a year per 1,000 persons", input: true}
    index: {label: {en: "Index", es: "Índice"}, unit: "1930-1934 = 100"}
cuadro-02:
  title: {en: "Population by broad age group, 1960 and 1970", es: "Población por grandes grupos de edad, 1960 y 1970"}
  rows: &age {en: "Age", es: "Edad"}
  row_labels: &total {total: {en: Total, es: Total}}
  columns:
    "1960": {label: "1960", unit: "per cent"}
    "1970": {label: "1970", unit: "per cent"}
cuadro-03:
  title: {en: "Mean deaths by broad age group, 1960 and 1970", es: "Defunciones promedio por grandes grupos de edad, 1960 y 1970"}
  rows: *age
  row_labels: *total
  columns:
    "1960": {label: "1960", unit: "per cent"}
    "1970": {label: "1970", unit: "per cent", carry: {45: 0.01}, why: "the rounded shares add to 100.01, and the author takes one unit from the last to force the total to 100"}
# For 1959-1961 the counts and the percentages correct each other, and two totals size the errata
# of anexo 1. Cells used that way are inputs.
cuadro-04:
  title: {en: "Deaths from ill-defined causes", es: "Defunciones por causas mal definidas"}
  rows: {en: "Deaths", es: "Defunciones"}
  row_labels: {total: {en: "Total", es: "Total"}, ill_defined: {en: "Ill-defined causes", es: "Causas mal definidas"}, percent: {en: "Per cent", es: "Porcentaje"}}
  columns:
    "1959": {label: "1959", unit: "deaths; per cent in the last row", input: ["total", "ill_defined", "percent"]}
    "1960": {label: "1960", unit: "deaths; per cent in the last row", input: ["ill_defined", "percent"]}
    "1961": {label: "1961", unit: "deaths; per cent in the last row", input: ["total", "ill_defined", "percent"]}
    "1969": {label: "1969", unit: "deaths; per cent in the last row", input: ["ill_defined"]}
    "1970": {label: "1970", unit: "deaths; per cent in the last row", input: ["ill_defined"]}
    "1971": {label: "1971", unit: "deaths; per cent in the last row", input: ["ill_defined"]}
cuadro-05:
  title: {en: "Deaths by cause group against the UN models, 1960 and 1970", es: "Defunciones por grupo de causas frente a los modelos de la ONU, 1960 y 1970"}
  rows: {en: "Cause group", es: "Grupo de causas"}
  row_labels: {I: {en: "Group I", es: "Grupo I"}, II: {en: "Group II", es: "Grupo II"}, III: {en: "Group III", es: "Grupo III"}, IV: {en: "Group IV", es: "Grupo IV"}, V: {en: "Group V", es: "Grupo V"}, total: {en: "All causes", es: "Todas las causas"}}
  columns:
    observed_1960: {label: {en: "Costa Rica, 1960", es: "Costa Rica, 1960"}, unit: "per cent of deaths", carry: 0.01, why: &forced "the author moves one unit of the last digit between groups so that each row adds to its total; upstream rounding is carried by a first-order bound"}
    model_1960: {label: {en: "UN model, e0 = 62", es: "Modelo de la ONU, e0 = 62"}, unit: "per cent of deaths", input: true}
    observed_1970: {label: {en: "Costa Rica, 1970", es: "Costa Rica, 1970"}, unit: "per cent of deaths", carry: 0.01, why: *forced}
    model_1970: {label: {en: "UN model, e0 = 66", es: "Modelo de la ONU, e0 = 66"}, unit: "per cent of deaths", input: true}
cuadro-06:
  title: {en: "Abridged life table, both sexes, 1960", es: "Tabla de mortalidad abreviada, ambos sexos, 1960"}
  rows: *age
  columns:
    mx: {label: "mx", unit: "deaths per person-year", input: ["55", "65"], why: &rounded "the author's rounded deaths, rates, shares and survivors, carried to this cell by a first-order bound"}
    qx: &qx {label: "qx", unit: "probability", why: *rounded}
    lx: &lx {label: "lx", unit: "survivors per 100,000 births", why: *rounded}
    dx: &dx {label: "dx", unit: "deaths per 100,000 births", why: *rounded}
    Lx: &gives-f0 {label: "Lx", unit: "person-years per 100,000 births", input: ["0"], why: *rounded} # f0 is recovered from L0
    Tx: &Tx {label: "Tx", unit: "person-years per 100,000 births", why: *rounded}
    ex: &ex {label: "ex", unit: "years", why: *rounded}
cuadro-07:
  title: {en: "Abridged life table, both sexes, 1970", es: "Tabla de mortalidad abreviada, ambos sexos, 1970"}
  rows: *age
  columns:
    mx: &mx {label: "mx", unit: "deaths per person-year", why: *rounded}
    qx: *qx
    lx: *lx
    dx: *dx
    Lx: *gives-f0
    Tx: *Tx
    ex: *ex
cuadro-08:
  title: {en: "Life-table deaths from each age onward, by cause group, 1960", es: "Defunciones de la tabla desde cada edad en adelante, por grupo de causas, 1960"}
  rows: *age
  columns:
    all: {label: {en: "All causes", es: "Todas las causas"}, unit: "deaths per 100,000 births", why: *rounded}
    I: {label: {en: "Group I", es: "Grupo I"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
    II: {label: {en: "Group II", es: "Grupo II"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
    III: {label: {en: "Group III", es: "Grupo III"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
    IV: {label: {en: "Group IV", es: "Grupo IV"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
    V: {label: {en: "Group V", es: "Grupo V"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
cuadro-09:
  title: {en: "Probability of eventually dying of each cause group, 1960", es: "Probabilidad eventual de morir por cada grupo de causas, 1960"}
  rows: *age
  columns:
    I: {label: {en: "Group I", es: "Grupo I"}, unit: "probability", why: *rounded}
    II: {label: {en: "Group II", es: "Grupo II"}, unit: "probability", why: *rounded}
    III: {label: {en: "Group III", es: "Grupo III"}, unit: "probability", why: *rounded}
    IV: {label: {en: "Group IV", es: "Grupo IV"}, unit: "probability", why: *rounded}
    V: {label: {en: "Group V", es: "Grupo V"}, unit: "probability", why: *rounded}
cuadro-10:
  title: {en: "Life-table deaths from each age onward, by cause group, 1970", es: "Defunciones de la tabla desde cada edad en adelante, por grupo de causas, 1970"}
  rows: *age
  columns:
    all: {label: {en: "All causes", es: "Todas las causas"}, unit: "deaths per 100,000 births", why: *rounded}
    I: {label: {en: "Group I", es: "Grupo I"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
    II: {label: {en: "Group II", es: "Grupo II"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
    III: {label: {en: "Group III", es: "Grupo III"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
    IV: {label: {en: "Group IV", es: "Grupo IV"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
    V: {label: {en: "Group V", es: "Grupo V"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
cuadro-11:
  title: {en: "Probability of eventually dying of each cause group, 1970", es: "Probabilidad eventual de morir por cada grupo de causas, 1970"}
  rows: *age
  columns:
    I: {label: {en: "Group I", es: "Grupo I"}, unit: "probability", why: *rounded}
    II: {label: {en: "Group II", es: "Grupo II"}, unit: "probability", why: *rounded}
    III: {label: {en: "Group III", es: "Grupo III"}, unit: "probability", why: *rounded}
    IV: {label: {en: "Group IV", es: "Grupo IV"}, unit: "probability", why: *rounded}
    V: {label: {en: "Group V", es: "Grupo V"}, unit: "probability", why: *rounded}
# The scan sets the gains one line too high. Each is transcribed beside the life expectancies it is computed from.
cuadro-12:
  title: {en: "Life expectancy and years gained without each cause group, 1960 and 1970", es: "Esperanza de vida y años ganados sin cada grupo de causas, 1960 y 1970"}
  rows: {en: "Table", es: "Tabla"}
  row_labels:
    1960-none: {en: "1960, all causes", es: "1960, todas las causas"}
    1960-I: {en: "1960 without group I", es: "1960 sin el grupo I"}
    1960-II: {en: "1960 without group II", es: "1960 sin el grupo II"}
    1960-III: {en: "1960 without group III", es: "1960 sin el grupo III"}
    1960-IV: {en: "1960 without group IV", es: "1960 sin el grupo IV"}
    1960-V: {en: "1960 without group V", es: "1960 sin el grupo V"}
    1970-none: {en: "1970, all causes", es: "1970, todas las causas"}
    1970-I: {en: "1970 without group I", es: "1970 sin el grupo I"}
    1970-II: {en: "1970 without group II", es: "1970 sin el grupo II"}
    1970-III: {en: "1970 without group III", es: "1970 sin el grupo III"}
    1970-IV: {en: "1970 without group IV", es: "1970 sin el grupo IV"}
    1970-V: {en: "1970 without group V", es: "1970 sin el grupo V"}
  columns:
    e0: {label: "e0", unit: "years", why: *rounded}
    e1: {label: "e1", unit: "years", why: *rounded}
    e15: {label: "e15", unit: "years", why: *rounded}
    e30: {label: "e30", unit: "years", why: *rounded}
    e45: {label: "e45", unit: "years", why: *rounded}
    e65: {label: "e65", unit: "years", why: *rounded}
    gain0: {label: {en: "Gain at 0", es: "Ganancia al nacer"}, unit: "years", carry: 0.005, why: &difference "a difference of two life expectancies, each rounded to 0.01; upstream rounding is carried by a first-order bound"}
    gain1: {label: {en: "Gain at 1", es: "Ganancia al cumplir 1 año"}, unit: "years", carry: 0.005, why: *difference}
    gain15: {label: {en: "Gain at 15", es: "Ganancia a los 15 años"}, unit: "years", carry: 0.005, why: *difference}
    gain30: {label: {en: "Gain at 30", es: "Ganancia a los 30 años"}, unit: "years", carry: 0.005, why: *difference}
    gain45: {label: {en: "Gain at 45", es: "Ganancia a los 45 años"}, unit: "years", carry: 0.005, why: *difference}
    gain65: {label: {en: "Gain at 65", es: "Ganancia a los 65 años"}, unit: "years", carry: 0.005, why: *difference}
anexo-01:
  title: {en: "Registered deaths by age, both sexes, 1959-1961", es: "Defunciones registradas por edad, ambos sexos, 1959-1961"}
  rows: *age
  row_labels: {unknown: {en: "Unknown", es: "Ignorada"}, total: {en: "Total", es: "Total"}}
  columns:
    "1959": {label: "1959", unit: "deaths", input: true} # the total sizes an erratum
    "1960": {label: "1960", unit: "deaths", input: &counted ["0", "1", "5", "10", "15", "20", "25", "30", "35", "40", "45", "50", "55", "60", "65", "70", "75", "80", "85", "unknown"]}
    "1961": {label: "1961", unit: "deaths", input: true} # the total sizes three errata
anexo-02:
  title: {en: "Registered deaths by age, both sexes, 1969-1971", es: "Defunciones registradas por edad, ambos sexos, 1969-1971"}
  rows: *age
  row_labels: {unknown: {en: "Unknown", es: "Ignorada"}, total: {en: "Total", es: "Total"}}
  columns:
    "1969": {label: "1969", unit: "deaths", input: *counted}
    "1970": {label: "1970", unit: "deaths", input: *counted}
    "1971": {label: "1971", unit: "deaths", input: *counted}
anexo-03:
  title: {en: "Population, mean and corrected deaths, and death rates, 1960", es: "Población, defunciones promedio y corregidas, y tasas de mortalidad, 1960"}
  rows: *age
  row_labels: *total
  columns:
    population: {label: {en: "Mid-year population", es: "Población a mitad de año"}, unit: "persons", input: &ages ["0", "1", "5", "10", "15", "20", "25", "30", "35", "40", "45", "50", "55", "60", "65", "70", "75", "80", "85"]}
    # The means at four ages locate the errata of anexo 1, so they cannot check it.
    deaths: {label: {en: "Mean deaths", es: "Defunciones promedio"}, unit: "deaths a year", input: ["0", "1", "55", "70"], carry: 2, why: &five "the mean is the sum of five groups' means, each rounded to a whole death"}
    corrected: {label: {en: "Corrected deaths", es: "Defunciones corregidas"}, unit: "deaths a year", input: *ages}
    mx: {label: "mx", unit: "deaths per person-year"}
anexo-04:
  title: {en: "Population, corrected mean deaths and death rates, 1970", es: "Población, defunciones promedio corregidas y tasas de mortalidad, 1970"}
  rows: *age
  row_labels: *total
  columns:
    population: {label: {en: "Mid-year population", es: "Población a mitad de año"}, unit: "persons", input: *ages}
    corrected: {label: {en: "Corrected deaths", es: "Defunciones corregidas"}, unit: "deaths a year"}
    mx: *mx
anexo-05:
  title: {en: "Mean deaths by age and cause group, 1959-1961", es: "Defunciones promedio por edad y grupo de causas, 1959-1961"}
  rows: *age
  row_labels: *total
  columns:
    all: {label: {en: "All causes", es: "Todas las causas"}, unit: "deaths a year"}
    I: {label: {en: "Group I", es: "Grupo I"}, unit: "deaths a year", input: *ages}
    II: {label: {en: "Group II", es: "Grupo II"}, unit: "deaths a year", input: *ages}
    III: {label: {en: "Group III", es: "Grupo III"}, unit: "deaths a year", input: *ages}
    IV: {label: {en: "Group IV", es: "Grupo IV"}, unit: "deaths a year", input: *ages}
    V: {label: {en: "Group V", es: "Grupo V"}, unit: "deaths a year", input: *ages}
anexo-06:
  title: {en: "Mean deaths by age and cause group, 1969-1971", es: "Defunciones promedio por edad y grupo de causas, 1969-1971"}
  rows: *age
  row_labels: *total
  columns:
    all: {label: {en: "All causes", es: "Todas las causas"}, unit: "deaths a year"}
    I: {label: {en: "Group I", es: "Grupo I"}, unit: "deaths a year", input: *ages}
    II: {label: {en: "Group II", es: "Grupo II"}, unit: "deaths a year", input: *ages}
    III: {label: {en: "Group III", es: "Grupo III"}, unit: "deaths a year", input: *ages}
    IV: {label: {en: "Group IV", es: "Grupo IV"}, unit: "deaths a year", input: *ages}
    V: {label: {en: "Group V", es: "Grupo V"}, unit: "deaths a year", input: *ages}
anexo-07:
  title: {en: "Share of each cause group in the deaths at each age, 1960", es: "Peso de cada grupo de causas en las defunciones de cada edad, 1960"}
  rows: *age
  row_labels: *total
  columns:
    all: {label: {en: "All causes", es: "Todas las causas"}, unit: "per cent"}
    I: {label: {en: "Group I", es: "Grupo I"}, unit: "per cent", carry: 0.01, why: *forced}
    II: {label: {en: "Group II", es: "Grupo II"}, unit: "per cent", carry: 0.01, why: *forced}
    III: {label: {en: "Group III", es: "Grupo III"}, unit: "per cent", carry: 0.01, why: *forced}
    IV: {label: {en: "Group IV", es: "Grupo IV"}, unit: "per cent", carry: 0.01, why: *forced}
    V: {label: {en: "Group V", es: "Grupo V"}, unit: "per cent", carry: 0.01, why: *forced}
anexo-08:
  title: {en: "Share of each cause group in the deaths at each age, 1970", es: "Peso de cada grupo de causas en las defunciones de cada edad, 1970"}
  rows: *age
  row_labels: *total
  columns:
    all: {label: {en: "All causes", es: "Todas las causas"}, unit: "per cent"}
    I: {label: {en: "Group I", es: "Grupo I"}, unit: "per cent", carry: 0.01, why: *forced}
    II: {label: {en: "Group II", es: "Grupo II"}, unit: "per cent", carry: 0.01, why: *forced}
    III: {label: {en: "Group III", es: "Grupo III"}, unit: "per cent", carry: 0.01, why: *forced}
    IV: {label: {en: "Group IV", es: "Grupo IV"}, unit: "per cent", carry: 0.01, why: *forced}
    V: {label: {en: "Group V", es: "Grupo V"}, unit: "per cent", carry: 0.01, why: *forced}
anexo-09:
  title: {en: "Life-table deaths by age and cause group, 1960", es: "Defunciones de la tabla por edad y grupo de causas, 1960"}
  rows: *age
  row_labels: *total
  columns:
    all: {label: {en: "All causes", es: "Todas las causas"}, unit: "deaths per 100,000 births", why: *rounded}
    I: {label: {en: "Group I", es: "Grupo I"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
    II: {label: {en: "Group II", es: "Grupo II"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
    III: {label: {en: "Group III", es: "Grupo III"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
    IV: {label: {en: "Group IV", es: "Grupo IV"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
    V: {label: {en: "Group V", es: "Grupo V"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
anexo-10:
  title: {en: "Life-table deaths by age and cause group, 1970", es: "Defunciones de la tabla por edad y grupo de causas, 1970"}
  rows: *age
  row_labels: *total
  columns:
    all: {label: {en: "All causes", es: "Todas las causas"}, unit: "deaths per 100,000 births", why: *rounded}
    I: {label: {en: "Group I", es: "Grupo I"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
    II: {label: {en: "Group II", es: "Grupo II"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
    III: {label: {en: "Group III", es: "Grupo III"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
    IV: {label: {en: "Group IV", es: "Grupo IV"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
    V: {label: {en: "Group V", es: "Grupo V"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
anexo-11:
  title: {en: "Probability of dying of each cause group within the age group, 1960", es: "Probabilidad de morir por cada grupo de causas dentro del grupo de edad, 1960"}
  rows: *age
  columns:
    I: {label: {en: "Group I", es: "Grupo I"}, unit: "probability", why: *rounded}
    II: {label: {en: "Group II", es: "Grupo II"}, unit: "probability", why: *rounded}
    III: {label: {en: "Group III", es: "Grupo III"}, unit: "probability", why: *rounded}
    IV: {label: {en: "Group IV", es: "Grupo IV"}, unit: "probability", why: *rounded}
    V: {label: {en: "Group V", es: "Grupo V"}, unit: "probability", why: *rounded}
anexo-12:
  title: {en: "Probability of dying of each cause group within the age group, 1970", es: "Probabilidad de morir por cada grupo de causas dentro del grupo de edad, 1970"}
  rows: *age
  columns:
    I: {label: {en: "Group I", es: "Grupo I"}, unit: "probability", why: *rounded}
    II: {label: {en: "Group II", es: "Grupo II"}, unit: "probability", why: *rounded}
    III: {label: {en: "Group III", es: "Grupo III"}, unit: "probability", why: *rounded}
    IV: {label: {en: "Group IV", es: "Grupo IV"}, unit: "probability", why: *rounded}
    V: {label: {en: "Group V", es: "Grupo V"}, unit: "probability", why: *rounded}
anexo-13:
  title: {en: "Survival probabilities without group I, 1960", es: "Probabilidades de sobrevivir sin el grupo I, 1960"}
  rows: *age
  columns:
    lx: *lx
    dx: *dx
    cause: &cause {label: {en: "Group's deaths", es: "Defunciones del grupo"}, unit: "deaths per 100,000 births", carry: 1, why: *forced}
    half: &half {label: {en: "W (half of them)", es: "W (la mitad)"}, unit: "deaths per 100,000 births", why: *rounded}
    numerator: &numerator {label: "l(x+n) + W", unit: "survivors per 100,000 births", why: *rounded}
    denominator: &denominator {label: "l(x) - W", unit: "survivors per 100,000 births", why: *rounded}
    px: &px {label: "px", unit: "probability x 100,000", why: *rounded}
anexo-14:
  title: {en: "Survival probabilities without group II, 1960", es: "Probabilidades de sobrevivir sin el grupo II, 1960"}
  rows: *age
  columns:
    lx: *lx
    dx: *dx
    half: *half
    numerator: *numerator
    denominator: *denominator
    px: *px
anexo-15:
  title: {en: "Survival probabilities without group III, 1960", es: "Probabilidades de sobrevivir sin el grupo III, 1960"}
  rows: *age
  columns:
    lx: *lx
    dx: *dx
    cause: *cause
    half: *half
    numerator: *numerator
    denominator: *denominator
    px: *px
anexo-16:
  title: {en: "Survival probabilities without group IV, 1960", es: "Probabilidades de sobrevivir sin el grupo IV, 1960"}
  rows: *age
  columns:
    lx: *lx
    dx: *dx
    cause: *cause
    half: *half
    numerator: *numerator
    denominator: *denominator
    px: *px
anexo-17:
  title: {en: "Survival probabilities without group V, 1960", es: "Probabilidades de sobrevivir sin el grupo V, 1960"}
  rows: *age
  columns:
    lx: *lx
    dx: *dx
    cause: *cause
    half: *half
    numerator: *numerator
    denominator: *denominator
    px: *px
anexo-18:
  title: {en: "Survival probabilities without group I, 1970", es: "Probabilidades de sobrevivir sin el grupo I, 1970"}
  rows: *age
  columns:
    lx: *lx
    dx: *dx
    cause: *cause
    half: *half
    numerator: *numerator
    denominator: *denominator
    px: *px
anexo-19:
  title: {en: "Survival probabilities without group II, 1970", es: "Probabilidades de sobrevivir sin el grupo II, 1970"}
  rows: *age
  columns:
    lx: *lx
    dx: *dx
    cause: *cause
    half: *half
    numerator: *numerator
    denominator: *denominator
    px: *px
anexo-20:
  title: {en: "Survival probabilities without group III, 1970", es: "Probabilidades de sobrevivir sin el grupo III, 1970"}
  rows: *age
  columns:
    lx: *lx
    dx: *dx
    half: *half
    numerator: *numerator
    denominator: *denominator
    px: *px
anexo-21:
  title: {en: "Survival probabilities without group IV, 1970", es: "Probabilidades de sobrevivir sin el grupo IV, 1970"}
  rows: *age
  columns:
    lx: *lx
    dx: *dx
    cause: *cause
    half: *half
    numerator: *numerator
    denominator: *denominator
    px: *px
anexo-22:
  title: {en: "Survival probabilities without group V, 1970", es: "Probabilidades de sobrevivir sin el grupo V, 1970"}
  rows: *age
  columns:
    lx: *lx
    dx: *dx
    cause: *cause
    half: *half
    numerator: *numerator
    denominator: *denominator
    px: *px
anexo-23:
  title: {en: "Life table without group I, both sexes, 1960", es: "Tabla de mortalidad sin el grupo I, ambos sexos, 1960"}
  rows: *age
  columns:
    lx: *lx
    px: *px
    Lx: &person-years {label: "Lx", unit: "person-years per 100,000 births", why: *rounded}
    Tx: *Tx
    ex: *ex
anexo-24:
  title: {en: "Life table without group II, both sexes, 1960", es: "Tabla de mortalidad sin el grupo II, ambos sexos, 1960"}
  rows: *age
  columns:
    lx: *lx
    px: *px
    Lx: *person-years
    Tx: *Tx
    ex: *ex
anexo-25:
  title: {en: "Life table without group III, both sexes, 1960", es: "Tabla de mortalidad sin el grupo III, ambos sexos, 1960"}
  rows: *age
  columns:
    lx: *lx
    px: *px
    Lx: *person-years
    Tx: *Tx
    ex: *ex
anexo-26:
  title: {en: "Life table without group IV, both sexes, 1960", es: "Tabla de mortalidad sin el grupo IV, ambos sexos, 1960"}
  rows: *age
  columns:
    lx: *lx
    px: *px
    Lx: *person-years
    Tx: *Tx
    ex: *ex
anexo-27:
  title: {en: "Life table without group V, both sexes, 1960", es: "Tabla de mortalidad sin el grupo V, ambos sexos, 1960"}
  rows: *age
  columns:
    lx: *lx
    px: *px
    Lx: *person-years
    Tx: *Tx
    ex: *ex
anexo-28:
  title: {en: "Life table without group I, both sexes, 1970", es: "Tabla de mortalidad sin el grupo I, ambos sexos, 1970"}
  rows: *age
  columns:
    lx: *lx
    px: *px
    Lx: *person-years
    Tx_thousands: {label: {en: "Tx (thousands)", es: "Tx (miles)"}, unit: "thousands of person-years per 100,000 births", carry: 0.5, why: "the scan cuts off the last three digits, which truncates rather than rounds; upstream rounding is carried by a first-order bound"}
    ex: *ex
anexo-29:
  title: {en: "Life table without group II, both sexes, 1970", es: "Tabla de mortalidad sin el grupo II, ambos sexos, 1970"}
  rows: *age
  columns:
    lx: *lx
    px: *px
    Lx: *person-years
    Tx: *Tx
    ex: *ex
anexo-30:
  title: {en: "Life table without group III, both sexes, 1970", es: "Tabla de mortalidad sin el grupo III, ambos sexos, 1970"}
  rows: *age
  columns:
    lx: *lx
    px: *px
    Lx: *person-years
    Tx: *Tx
    ex: *ex
anexo-31:
  title: {en: "Life table without group IV, both sexes, 1970", es: "Tabla de mortalidad sin el grupo IV, ambos sexos, 1970"}
  rows: *age
  columns:
    lx: *lx
    px: *px
    Lx: *person-years
    Tx: *Tx
    ex: *ex
anexo-32:
  title: {en: "Life table without group V, both sexes, 1970", es: "Tabla de mortalidad sin el grupo V, ambos sexos, 1970"}
  rows: *age
  columns:
    lx: *lx
    px: *px
    Lx: *person-years
    Tx: *Tx
    ex: *ex
text:
  title: {en: "Figures quoted in the text", es: "Cifras citadas en el texto"}
  rows: {en: "Figure", es: "Cifra"}
  row_labels:
    e0-1960: {en: "Life expectancy at birth, 1960", es: "Esperanza de vida al nacer, 1960"}
    e0-1970: {en: "Life expectancy at birth, 1970", es: "Esperanza de vida al nacer, 1970"}
    gain: {en: "Years gained from 1960 to 1970", es: "Años ganados de 1960 a 1970"}
    lifetime-15-1960-I: {en: "Probability at 15 of eventually dying of group I, 1960", es: "Probabilidad a los 15 años de morir por el grupo I, 1960"}
    lifetime-15-1960-II: {en: "Probability at 15 of eventually dying of group II, 1960", es: "Probabilidad a los 15 años de morir por el grupo II, 1960"}
    lifetime-15-1960-III: {en: "Probability at 15 of eventually dying of group III, 1960", es: "Probabilidad a los 15 años de morir por el grupo III, 1960"}
    lifetime-15-1960-IV: {en: "Probability at 15 of eventually dying of group IV, 1960", es: "Probabilidad a los 15 años de morir por el grupo IV, 1960"}
    lifetime-15-1960-V: {en: "Probability at 15 of eventually dying of group V, 1960", es: "Probabilidad a los 15 años de morir por el grupo V, 1960"}
    lifetime-15-1960-all: {en: "Probability at 15 of eventually dying of any cause, 1960", es: "Probabilidad a los 15 años de morir por cualquier causa, 1960"}
    lifetime-15-1970-I: {en: "Probability at 15 of eventually dying of group I, 1970", es: "Probabilidad a los 15 años de morir por el grupo I, 1970"}
    lifetime-15-1970-II: {en: "Probability at 15 of eventually dying of group II, 1970", es: "Probabilidad a los 15 años de morir por el grupo II, 1970"}
    lifetime-15-1970-III: {en: "Probability at 15 of eventually dying of group III, 1970", es: "Probabilidad a los 15 años de morir por el grupo III, 1970"}
    lifetime-15-1970-IV: {en: "Probability at 15 of eventually dying of group IV, 1970", es: "Probabilidad a los 15 años de morir por el grupo IV, 1970"}
    lifetime-15-1970-V: {en: "Probability at 15 of eventually dying of group V, 1970", es: "Probabilidad a los 15 años de morir por el grupo V, 1970"}
    lifetime-15-1970-all: {en: "Probability at 15 of eventually dying of any cause, 1970", es: "Probabilidad a los 15 años de morir por cualquier causa, 1970"}
    crude-rate-1970: {en: "Crude death rate per 1,000, 1970", es: "Tasa bruta de mortalidad por mil, 1970"}
    growth-1960: {en: "Growth rate that takes the 1963 census back to 1960, per cent", es: "Tasa de crecimiento que lleva el censo de 1963 a 1960, por ciento"}
    growth-1970: {en: "Growth rate that takes the 1973 census back to 1970, per cent", es: "Tasa de crecimiento que lleva el censo de 1973 a 1970, por ciento"}
    omission-1964: {en: "Hospital deaths found unregistered in 1964, per cent", es: "Defunciones hospitalarias sin registrar en 1964, por ciento"}
    omission-later: {en: "Deaths found unregistered in later checks, per cent", es: "Defunciones sin registrar en estudios posteriores, por ciento"}
    omission-infants-1960: {en: "Omission assumed at age 0 in 1960, per cent", es: "Omisión supuesta a la edad 0 en 1960, por ciento"}
    omission-others-1960: {en: "Omission assumed from age 1 in 1960, per cent", es: "Omisión supuesta desde la edad 1 en 1960, por ciento"}
    omission-infants-1970: {en: "Omission assumed at age 0 in 1970, per cent", es: "Omisión supuesta a la edad 0 en 1970, por ciento"}
    radix: {en: "Radix of the life tables", es: "Raíz de las tablas de mortalidad"}
    corona-intercept: {en: "Intercept of Corona's line for L85", es: "Ordenada de la recta de Corona para L85"}
    corona-slope: {en: "Slope of Corona's line for L85", es: "Pendiente de la recta de Corona para L85"}
    model-e0-1960: {en: "Life expectancy of the UN model for 1960", es: "Esperanza de vida del modelo de la ONU para 1960"}
    model-e0-1970: {en: "Life expectancy of the UN model for 1970", es: "Esperanza de vida del modelo de la ONU para 1970"}
  columns:
    value: {label: {en: "Value", es: "Valor"}, unit: "as the row says", input: [omission-infants-1960, omission-others-1960, omission-infants-1970, radix, corona-intercept, corona-slope, model-e0-1960, model-e0-1970], why: *rounded}
    meaning: {text: true}
