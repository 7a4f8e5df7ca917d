# Spanish for the figures and exported tables of complete-2005-2010 and its template.
Age (years): Edad (años)
Deaths per person-year: Defunciones por año-persona
Observed: Observada
Adjusted: Ajustada
"Observed death rates by single age: {place}": "Tasas de mortalidad observadas por edad simple: {place}"
"Gompertz's law and the observed death rates: {place}": "La ley de Gompertz y las tasas de mortalidad observadas: {place}"
Gompertz: Gompertz
"The law replaces the observed rates from age {age}, where the line is solid.": "La ley sustituye a las tasas observadas desde los {age} años, donde la línea es continua."
"Observed and adjusted death rates: {place}": "Tasas de mortalidad observadas y ajustadas: {place}"
"What the adjustment removed: {place}": "Razón entre las tasas observadas y las ajustadas: {place}"
"Shaded: the ages at which Gompertz's law replaces the observed rates.": "Sombreado: edades en que la ley de Gompertz sustituye a las tasas observadas."
Observed ÷ adjusted rate: Tasa observada ÷ ajustada
"Ages at death in the life table: {place}": "Edades al morir en la tabla de vida: {place}"
"Deaths, of 100,000 at the first age": "Defunciones, de 100 000 a la edad inicial"
"{group}: peak at {age}": "{group}: máximo a los {age}"
"Life expectancy at birth and at 60: {place}, 1950–2010": "Esperanza de vida al nacer y a los 60 años: {place}, 1950–2010"
"Lines: cuadro 2 as printed. Diamonds: recomputed. Crosses: the earlier estimates.": "Líneas: cuadro 2, cifras impresas. Rombos: cifras recalculadas. Cruces: estimaciones previas."
Middle of the five-year period: Mitad del quinquenio
Years: Años
At birth: Al nacer
At age 60: A los 60 años
"Gompertz and Kannisto at the oldest ages: {place}": "Gompertz y Kannisto en las edades más avanzadas: {place}"
"The age after each law is the first that it was fitted to.": "La edad junto a cada ley es la primera usada en su ajuste."
"The fits take the table's Lx as exposure.": "Los ajustes toman la Lx de la tabla como exposición."
As published: Publicada
"Ratio to “{law}”": "Razón respecto a «{law}»"
"Gompertz {age}+": "Gompertz {age}+"
"Kannisto {age}+": "Kannisto {age}+"
"Observed rates and the TOPALS fit: {place}": "Tasas observadas y ajuste TOPALS: {place}"
"An age group's rate is repeated at each of its ages. Rates of 0 cannot be drawn.": "La tasa de cada grupo de edad se repite en sus edades simples. Las tasas nulas no se grafican."
Standard: Estándar
Life expectancy at the first age of each table: Esperanza de vida a la edad inicial de cada tabla
The price of a pension under each table: Valor actual de una renta vitalicia según cada tabla
Years of pension: Años de pensión
The lines are the intervals that chance alone allows.: Las líneas son los intervalos de confianza.
"Survivors in the life table: {place}": "Sobrevivientes de la tabla de vida: {place}"
"Survivors, of 100,000 at the first age": "Sobrevivientes, de 100 000 a la edad inicial"

# Titles of the saved tables
Life tables: Tablas de vida
Life expectancy (years) and the annuity: Esperanza de vida (años) y renta vitalicia
Confidence intervals: Intervalos de confianza
Gompertz coefficients: Coeficientes de Gompertz
Complete life tables: Tablas de vida completas
Death rates at each step: Tasas de mortalidad en cada paso
"Cuadro 2, as printed": "Cuadro 2, cifras impresas"
"cuadro 2 of {report}, as printed and not recomputed": "cuadro 2 de {report}, cifras impresas, no recalculadas"
Effect of the old-age law: Efecto de la ley de mortalidad en edades avanzadas
Life tables with a Kannisto tail: Tablas de vida con cola de Kannisto
Bootstrap intervals: Intervalos por remuestreo
Chiang's intervals on the raw rates: Intervalos de Chiang con las tasas sin ajustar
Hypothetical margins of error: Márgenes de error hipotéticos
"The annuity at {x}, at {p:g}% interest": "Renta vitalicia a los {x} años, con un interés del {p:g} %"
"Margin of error (±, {p:g}%) if a table rested on so many deaths": "Margen de error (±, {p:g} %) según las defunciones en que se base la tabla"

# Their columns
intercept_age: edad del intercepto
intercept: intercepto
slope: pendiente
intercept_se: error estándar del intercepto
slope_se: error estándar de la pendiente
doubling_years: años para duplicarse
observed: observada
gompertz: Gompertz
unsmoothed: sin suavizar
adjusted: ajustada
period: periodo
start: inicio
end: fin
estimate: estimación
origin: origen
tail: cola
annuity: renta vitalicia
annuity_change: cambio en la renta (%)
measure: indicador
lower: límite inferior
upper: límite superior
margin: margen
revised: revisada
previous: previa
"printed, not recomputed": "impreso, no recalculado"
published: publicada
gompertz-oldest: Gompertz, edades avanzadas
kannisto: Kannisto
bias: sesgo
standard: estándar
cohort: cohorte
open_share: proporción del grupo abierto
