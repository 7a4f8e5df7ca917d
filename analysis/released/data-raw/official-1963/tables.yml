cuadro-08:
  title: {en: 'Census count, survey additions and adjusted population, 1 April 1963', es: 'Población censada, adiciones
      de la encuesta y población ajustada, 1 de abril de 1963'}
  rows: &age {en: Age, es: Edad}
  row_labels: &total_row
    total: &total {en: Total, es: Total}
  columns:
    census_total:
      label: {en: 'Census, both sexes', es: 'Censo, ambos sexos'}
      unit: persons
    census_male:
      label: {en: 'Census, men', es: 'Censo, hombres'}
      unit: persons
      input: &age_groups ['0', '1', '5', '10', '15', '20', '25', '30', '35', '40', '45', '50', '55', '60', '65', '70',
        '75', '80', '85']
    census_female:
      label: {en: 'Census, women', es: 'Censo, mujeres'}
      unit: persons
      input: *age_groups
    survey_total:
      label: {en: 'Added by the survey, both sexes', es: 'Agregado por la encuesta, ambos sexos'}
      unit: persons
      input: ['10', '45']  # they mend the women's cells, so they cannot also check them
    survey_male:
      label: {en: 'Added by the survey, men', es: 'Agregado por la encuesta, hombres'}
      unit: persons
      input: *age_groups
    survey_female:
      label: {en: 'Added by the survey, women', es: 'Agregado por la encuesta, mujeres'}
      unit: persons
      input: *age_groups
    enumerated_total:
      label: {en: 'Census plus survey, both sexes', es: 'Censo más encuesta, ambos sexos'}
      unit: persons
    enumerated_male:
      label: {en: 'Census plus survey, men', es: 'Censo más encuesta, hombres'}
      unit: persons
    enumerated_female:
      label: {en: 'Census plus survey, women', es: 'Censo más encuesta, mujeres'}
      unit: persons
    adjusted_total:
      label: {en: 'Adjusted population, both sexes', es: 'Población ajustada, ambos sexos'}
      unit: persons
      carry: {'0': 0.51, '1': 4.1, '5': 5.1, '10': 0.5, '15': 0.5, '20': 0.5, '25': 0.5, '30': 0.5, '35': 0.5, '40': 0.5,
        '45': 0.5, '50': 0.5, '55': 0.5, '60': 0.5, '65': 0.5, '70': 0.5, total: 23.1}
      why: ages 0-9 add cohorts that cuadro 9 rounds twice, a smoothed group adds two rounded sexes, and the total
        adds them all
    adjusted_male:
      label: {en: 'Adjusted population, men', es: 'Población ajustada, hombres'}
      unit: persons
      carry: {'0': 0.51, '1': 4.1, '5': 5.1, total: 16.6}
      why: ages 0-9 add cohorts that cuadro 9 rounds twice, and the total adds those 10 cohorts and 13 smoothed
        groups, each rounded
    adjusted_female:
      label: {en: 'Adjusted population, women', es: 'Población ajustada, mujeres'}
      unit: persons
      carry: {'0': 0.51, '1': 4.1, '5': 5.1, total: 16.6}
      why: ages 0-9 add cohorts that cuadro 9 rounds twice, and the total adds those 10 cohorts and 13 smoothed
        groups, each rounded
cuadro-09:
  title: {en: 'Children under 15, estimated from the births and deaths of 1948-1962', es: 'Menores de 15 años, estimados
      con los nacimientos y defunciones de 1948-1962'}
  rows: {en: Age at the end of 1962, es: Edad a fines de 1962}
  columns:
    births_total:
      label: {en: 'Births, both sexes', es: 'Nacimientos, ambos sexos'}
      unit: births
    births_male:
      label: {en: 'Births, men', es: 'Nacimientos, hombres'}
      unit: births
      input: &cohorts ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '10', '11', '12', '13', '14']
    births_female:
      label: {en: 'Births, women', es: 'Nacimientos, mujeres'}
      unit: births
      input: *cohorts
    deaths_total:
      label: {en: 'Corrected deaths, both sexes', es: 'Defunciones corregidas, ambos sexos'}
      unit: deaths
      carry: &subtotal_carry {0-4: 2.5, 5-9: 2.5, 10-14: 2.5, 0-14: 7.5}
      why: a subtotal adds 5 or 15 cohorts whose deaths were each rounded to a whole number
    deaths_male:
      label: {en: 'Corrected deaths, men', es: 'Defunciones corregidas, hombres'}
      unit: deaths
      carry: *subtotal_carry
      why: a subtotal adds 5 or 15 cohorts whose deaths were each rounded to a whole number
    deaths_female:
      label: {en: 'Corrected deaths, women', es: 'Defunciones corregidas, mujeres'}
      unit: deaths
      carry: *subtotal_carry
      why: a subtotal adds 5 or 15 cohorts whose deaths were each rounded to a whole number
    survivors_total:
      label: {en: 'Alive at the end of 1962, both sexes', es: 'Vivos a fines de 1962, ambos sexos'}
      unit: persons
      carry: *subtotal_carry
      why: a subtotal adds 5 or 15 cohorts whose deaths were each rounded to a whole number
    survivors_male:
      label: {en: 'Alive at the end of 1962, men', es: 'Vivos a fines de 1962, hombres'}
      unit: persons
      carry: *subtotal_carry
      why: a subtotal adds 5 or 15 cohorts whose deaths were each rounded to a whole number
    survivors_female:
      label: {en: 'Alive at the end of 1962, women', es: 'Vivos a fines de 1962, mujeres'}
      unit: persons
      carry: *subtotal_carry
      why: a subtotal adds 5 or 15 cohorts whose deaths were each rounded to a whole number
    april_total:
      label: {en: 'On 1 April 1963, both sexes', es: 'Al 1 de abril de 1963, ambos sexos'}
      unit: persons
      carry: &april_carry {'0': 0.51, '1': 0.51, '2': 0.51, '3': 0.51, '4': 0.51, '5': 0.51, '6': 0.51, '7': 0.51, '8': 0.51,
        '9': 0.51, '10': 0.51, '11': 0.51, '12': 0.51, '13': 0.51, '14': 0.51, 0-4: 5.1, 5-9: 5.1, 10-14: 5.1, 0-14: 15.2}
      why: each cohort's deaths were rounded to a whole number before growth, and a subtotal adds 5 or 15 cohorts
        that were rounded again
    april_male:
      label: {en: 'On 1 April 1963, men', es: 'Al 1 de abril de 1963, hombres'}
      unit: persons
      carry: *april_carry
      why: each cohort's deaths were rounded to a whole number before growth, and a subtotal adds 5 or 15 cohorts
        that were rounded again
    april_female:
      label: {en: 'On 1 April 1963, women', es: 'Al 1 de abril de 1963, mujeres'}
      unit: persons
      carry: *april_carry
      why: each cohort's deaths were rounded to a whole number before growth, and a subtotal adds 5 or 15 cohorts
        that were rounded again
cuadro-10:
  title: {en: Deaths to the end of 1962 among boys born in 1948-1962, es: Defunciones hasta fines de 1962 de los
      niños nacidos en 1948-1962}
  rows: {en: Age at the end of 1962, es: Edad a fines de 1962}
  row_labels:
    diagram: {en: Inside of the diagram, es: Interior del diagrama}
  columns:
    deaths:
      label: {en: Deaths of the cohort, es: Defunciones de la cohorte}
      unit: deaths
      input: *cohorts
    triangle:
      label: {en: Upper Lexis triangle, es: Triángulo superior de Lexis}
      unit: deaths
cuadro-11:
  title: {en: Deaths to the end of 1962 among girls born in 1948-1962, es: Defunciones hasta fines de 1962 de las
      niñas nacidas en 1948-1962}
  rows: {en: Age at the end of 1962, es: Edad a fines de 1962}
  row_labels:
    1960-0: {en: 'Year 1960, age 0', es: 'Año 1960, edad 0'}
    1961-0: {en: 'Year 1961, age 0', es: 'Año 1961, edad 0'}
    1962-0: {en: 'Year 1962, age 0', es: 'Año 1962, edad 0'}
    1961-1: {en: 'Year 1961, age 1', es: 'Año 1961, edad 1'}
    1962-1: {en: 'Year 1962, age 1', es: 'Año 1962, edad 1'}
    1962-2: {en: 'Year 1962, age 2', es: 'Año 1962, edad 2'}
    diagram: {en: Inside of the diagram, es: Interior del diagrama}
  columns:
    deaths:
      label: {en: Deaths of the cohort, es: Defunciones de la cohorte}
      unit: deaths
      input: *cohorts
    triangle:
      label: {en: Upper Lexis triangle, es: Triángulo superior de Lexis}
      unit: deaths
      input: [1960-0, 1961-0, 1961-1, 1962-1, 1962-2]
cuadro-12:
  title: {en: 'Deaths of the cohorts of 1948-1962, registered and corrected', es: 'Defunciones de las cohortes
      de 1948-1962, inscritas y corregidas'}
  rows: {en: Age at the end of 1962, es: Edad a fines de 1962}
  columns:
    registered_total:
      label: {en: 'Registered, both sexes', es: 'Inscritas, ambos sexos'}
      unit: deaths
    registered_male:
      label: {en: 'Registered, men', es: 'Inscritas, hombres'}
      unit: deaths
    registered_female:
      label: {en: 'Registered, women', es: 'Inscritas, mujeres'}
      unit: deaths
      input: ['1', '3', '6']  # they mend cuadro 11; rows 0 and 2 are checked from its triangles
    corrected_total:
      label: {en: 'Corrected, both sexes', es: 'Corregidas, ambos sexos'}
      unit: deaths
    corrected_male:
      label: {en: 'Corrected, men', es: 'Corregidas, hombres'}
      unit: deaths
    corrected_female:
      label: {en: 'Corrected, women', es: 'Corregidas, mujeres'}
      unit: deaths
cuadro-13:
  title: {en: 'Children under 15: the census against births and deaths', es: 'Menores de 15 años: el censo frente
      a los nacimientos y defunciones'}
  rows: *age
  columns:
    census:
      label: {en: Census, es: Censo}
      unit: persons
      input: ['1', '2', '3', '4']
    vital:
      label: {en: From births and deaths, es: Según nacimientos y defunciones}
      unit: persons
      carry: &cuadro_13_carry {'0': 0.51, '1': 0.51, '2': 0.51, '3': 0.51, '4': 0.51, 0-4: 5.1, 5-9: 5.1, 10-14: 5.1}
      why: each cohort's deaths were rounded to a whole number before growth, and a subtotal adds 5 or 15 cohorts
        that were rounded again
    difference:
      label: {en: Difference, es: Diferencia}
      unit: persons
      carry: *cuadro_13_carry
      why: each cohort's deaths were rounded to a whole number before growth, and a subtotal adds 5 or 15 cohorts
        that were rounded again
    percent:
      label: {en: 'Difference, % of the census', es: 'Diferencia, % del censo'}
      unit: per cent
cuadro-14:
  title: {en: 'Registered deaths by age, both sexes, 1962-1964', es: 'Defunciones inscritas por edad, ambos sexos,
      1962-1964'}
  rows: *age
  row_labels: *total_row
  columns:
    '1962': {label: '1962', unit: deaths, input: ['25']}  # mends cuadro 16
    '1963': {label: '1963', unit: deaths}
    '1964': {label: '1964', unit: deaths, input: ['30']}  # mends cuadro 16
    mean:
      label: {en: Yearly mean, es: Promedio anual}
      unit: deaths a year
cuadro-15:
  title: {en: 'Registered deaths by age, men, 1962-1964', es: 'Defunciones inscritas por edad, hombres, 1962-1964'}
  rows: *age
  row_labels: *total_row
  columns:
    '1962':
      label: '1962'
      unit: deaths
      input: *age_groups
    '1963':
      label: '1963'
      unit: deaths
      input: *age_groups
    '1964':
      label: '1964'
      unit: deaths
      input: *age_groups
    mean:
      label: {en: Yearly mean, es: Promedio anual}
      unit: deaths a year
cuadro-16:
  title: {en: 'Registered deaths by age, women, 1962-1964', es: 'Defunciones inscritas por edad, mujeres, 1962-1964'}
  rows: *age
  row_labels: *total_row
  columns:
    '1962':
      label: '1962'
      unit: deaths
      input: *age_groups
    '1963':
      label: '1963'
      unit: deaths
      input: *age_groups
    '1964':
      label: '1964'
      unit: deaths
      input: *age_groups
    mean:
      label: {en: Yearly mean, es: Promedio anual}
      unit: deaths a year
cuadro-17:
  title: {en: 'Hospital deaths missing from the register, July 1962 to June 1963', es: 'Defunciones hospitalarias
      no inscritas, julio de 1962 a junio de 1963'}
  rows: *age
  row_labels:
    total: *total
    0m: {en: Under 1 month, es: Menos de 1 mes}
    1m: {en: 1-5 months, es: 1-5 meses}
    6m: {en: 6-11 months, es: 6-11 meses}
    '1': {en: 1-4, es: 1-4}
    '5': {en: 5-14, es: 5-14}
    '15': {en: 15-24, es: 15-24}
    '25': {en: 25-34, es: 25-34}
    '35': {en: 35-44, es: 35-44}
    '45': {en: 45-54, es: 45-54}
    '55': {en: 55-64, es: 55-64}
    '65': {en: 65+, es: 65+}
  columns:
    unregistered:
      label: {en: Unregistered deaths, es: Defunciones no inscritas}
      unit: deaths
      input: [0m, 1m, 6m, '1', '5', '15', '25', '35', '45', '55', '65']
    percent:
      label: {en: '% of the total', es: '% del total'}
      unit: per cent
cuadro-18:
  title: {en: 'Probability of dying by three formulas, both sexes, 1963, with the study''s rounding (per 1,000)', es: 'Probabilidad de morir
      según tres fórmulas, ambos sexos, 1963, con el redondeo del estudio (por mil)'}
  rows: *age
  note: Computed with the author's rounding rules, which were found by trial.
  columns:
    linear: {label: 2nm / (2 + nm), unit: 'deaths per 1,000 alive at the start of the age group'}
    reed_merrell: {label: Reed-Merrell, unit: 'deaths per 1,000 alive at the start of the age group'}
    greville: {label: Greville, unit: 'deaths per 1,000 alive at the start of the age group'}
text:
  title: {en: Numbers quoted in the text and the notes, es: Cifras citadas en el texto y las notas}
  rows: {en: Quantity, es: Cantidad}
  row_labels:
    survey_added: {en: Added by the survey, es: Agregados por la encuesta}
    survey_percent: {en: 'Added, % of the census', es: 'Agregados, % del censo'}
    birth_increase: {en: 'Increase of births, %', es: 'Aumento de los nacimientos, %'}
    growth: {en: 'Yearly growth, %', es: 'Crecimiento anual, %'}
    separation_0: {en: 'Separation factor, age 0', es: 'Factor de separación, edad 0'}
    separation_1: {en: 'Separation factor, later ages', es: 'Factor de separación, demás edades'}
    index_1: {en: Age-quality index 1, es: Índice de calidad de la edad 1}
    index_2: {en: Age-quality index 2, es: Índice de calidad de la edad 2}
    index_3: {en: Age-quality index 3, es: Índice de calidad de la edad 3}
    index_4: {en: Age-quality index 4, es: Índice de calidad de la edad 4}
    index_5: {en: Age-quality index 5, es: Índice de calidad de la edad 5}
    hospital_omission: {en: 'Hospital deaths unregistered, %', es: 'Omisión hospitalaria, %'}
    death_increase: {en: 'Increase of deaths, %', es: 'Aumento de las defunciones, %'}
    m20: {en: 'Death rate, 20-24', es: 'Tasa de mortalidad, 20-24'}
    q20: {en: 'Probability of dying, 20-24', es: 'Probabilidad de morir, 20-24'}
  columns:
    value:
      label: {en: Value, es: Valor}
      unit: as each row says
      input: [birth_increase, growth, separation_0, separation_1, death_increase]
    meaning: {text: true}
