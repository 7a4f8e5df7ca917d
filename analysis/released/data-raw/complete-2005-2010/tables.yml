cuadro-01:
  title:
    en: Years lived by infants who die in their first year, 1950-2010
    es: Años vividos por quienes mueren en su primer año, 1950-2010
  rows: {en: Period, es: Periodo}
  columns:
    male: {label: {en: Men, es: Hombres}, unit: years, input: ["2005-2010"]}
    female: {label: {en: Women, es: Mujeres}, unit: years, input: ["2005-2010"]}

cuadro-02:
  title:
    en: Life expectancy at birth and at 60, and survivors to 60, 1950-2010
    es: Esperanza de vida al nacer y a los 60 años, y sobrevivientes a los 60, 1950-2010
  rows: {en: Period, es: Periodo}
  row_labels:
    previous-1995-2000: {en: "1995-2000, earlier estimate", es: "1995-2000, estimación previa"}
    previous-2000-2005: {en: "2000-2005, earlier estimate", es: "2000-2005, estimación previa"}
  columns:
    e0_male: {label: {en: "e0, men", es: "e0, hombres"}, unit: years}
    e0_female: {label: {en: "e0, women", es: "e0, mujeres"}, unit: years}
    e0_gap: {label: {en: "e0, women less men", es: "e0, mujeres menos hombres"}, unit: years}
    e60_male: {label: {en: "e60, men", es: "e60, hombres"}, unit: years}
    e60_female: {label: {en: "e60, women", es: "e60, mujeres"}, unit: years}
    l60_male:
      label: {en: "l60, men", es: "l60, hombres"}
      unit: survivors per 100,000 births
      why: &rounded >-
        the author worked from unrounded rates, probabilities and a0; the notebook starts from
        the printed ones and carries their rounding through the whole chain
    l60_female:
      label: {en: "l60, women", es: "l60, mujeres"}
      unit: survivors per 100,000 births
      why: *rounded

anexo-1.1:
  title:
    en: Complete life table, men, 2005-2010
    es: Tabla de vida completa, hombres, 2005-2010
  rows: {en: Age, es: Edad}
  columns: &life-table
    mx_observed:
      label: {en: Observed mx, es: mx observada}
      unit: deaths per person-year
      input: true
    mx:
      label: {en: Adjusted mx, es: mx ajustada}
      unit: deaths per person-year
      why: *rounded
      # The Gompertz line is recovered from these cells.
      input:
        ["92", "93", "94", "95", "96", "97", "98", "99", "100", "101", "102", "103", "104",
         "105", "106", "107", "108", "109", "110", "111", "112", "113", "114"]
    qx: {label: qx, unit: probability, input: ["0", "1", "2", "3", "4"], why: *rounded}
    lx: {label: lx, unit: "survivors per 100,000 births", why: *rounded}
    dx: {label: dx, unit: "deaths per 100,000 births", why: *rounded}
    Lx: {label: Lx, unit: "person-years per 100,000 births", why: *rounded}
    Tx: {label: Tx, unit: "person-years per 100,000 births", why: *rounded}
    ex: {label: ex, unit: years, why: *rounded}

anexo-1.2:
  title:
    en: Complete life table, women, 2005-2010 (the report's heading says 1995-2000)
    es: Tabla de vida completa, mujeres, 2005-2010 (el título del informe dice 1995-2000)
  rows: {en: Age, es: Edad}
  columns: *life-table

text:
  title: {en: Results quoted in the text, es: Resultados citados en el texto}
  rows: {en: Result, es: Resultado}
  row_labels:
    e0-male: {en: "e0, men", es: "e0, hombres"}
    e0-female: {en: "e0, women", es: "e0, mujeres"}
    e0-male-discussion: {en: "e0, men, in the discussion", es: "e0, hombres, en la discusión"}
    e60-male: {en: "e60, men", es: "e60, hombres"}
    e60-female: {en: "e60, women", es: "e60, mujeres"}
    correlation: {en: "Correlation, observed and adjusted mx", es: "Correlación, mx observada y ajustada"}
    gap-1950: {en: "Gap in e0, 1950-1955", es: "Brecha en e0, 1950-1955"}
    gap-2005: {en: "Gap in e0, 2005-2010", es: "Brecha en e0, 2005-2010"}
    gain-last-period: {en: Gain in e0 in the last period, es: Ganancia en e0 en el último quinquenio}
    gain-since-1950: {en: Gain in e0 since 1950, es: Ganancia en e0 desde 1950}
    revision-1995-male: {en: "Revision of e0, men, 1995-2000", es: "Revisión de e0, hombres, 1995-2000"}
    revision-1995-female: {en: "Revision of e0, women, 1995-2000", es: "Revisión de e0, mujeres, 1995-2000"}
    revision-2000-male: {en: "Revision of e0, men, 2000-2005", es: "Revisión de e0, hombres, 2000-2005"}
    revision-2000-female: {en: "Revision of e0, women, 2000-2005", es: "Revisión de e0, mujeres, 2000-2005"}
    unregistered-percent: {en: "Unregistered deaths, % of uncertified", es: "Subregistro, % de las no certificadas"}
    correction-percent: {en: "Bound of that correction, %", es: "Cota de esa corrección, %"}
    late-2009: {en: "Late registration, 2009", es: "Inscripción tardía, 2009"}
    late-2010: {en: "Late registration, 2010", es: "Inscripción tardía, 2010"}
    late-2011: {en: "Late registration, 2011", es: "Inscripción tardía, 2011"}
    usa-male: {en: "e0, men, United States", es: "e0, hombres, Estados Unidos"}
    usa-female: {en: "e0, women, United States", es: "e0, mujeres, Estados Unidos"}
    canada-male: {en: "e0, men, Canada", es: "e0, hombres, Canadá"}
    canada-female: {en: "e0, women, Canada", es: "e0, mujeres, Canadá"}
  columns:
    value: {label: {en: Value, es: Valor}, unit: as the meaning says}
    meaning: {text: true}
