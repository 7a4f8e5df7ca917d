# Figures
"a simulated stable population": "una población estable simulada"
"Age (years)": "Edad (años)"
"{year} (reconstructed)": "{year} (reconstruida)"
"Observed": "Observada"
"Model table": "Tabla modelo"
"Reconstructed: the study's table is lost, and its stand-in from cuadro 7 borrows the age pattern of 1927.": "Reconstruida: la tabla del estudio se perdió, y la que se obtiene del cuadro 7 toma el patrón por edad de 1927."
"Survivors by age, {place}": "Sobrevivientes por edad, {place}"
"Survivors of 100,000 births": "Sobrevivientes de 100 000 nacimientos"
"West": "Oeste"
"North": "Norte"
"East": "Este"
"South": "Sur"
"UN Latin American": "Latinoamericano (ONU)"
"UN Chilean": "Chileno (ONU)"
"UN South Asian": "Sudasiático (ONU)"
"UN Far Eastern": "Lejano Oriente (ONU)"
"UN General": "General (ONU)"
"Log-quadratic": "Log-cuadrático"
"Age at the start of the group (years)": "Edad al inicio del grupo (años)"
"Observed qx / model qx": "qx observada / qx del modelo"
"{place}, {year}, against Coale and Demeny's families": "{place}, {year}: comparación con las tablas modelo de Coale y Demeny"
"{place}, {years}, against Ledermann's réseau 1": "{place}, {years}: comparación con la red 1 de Ledermann"
"{place} against the closest models": "{place}: comparación con las tablas modelo de mejor ajuste"
"Reconstructed from cuadro 7": "Reconstruida con el cuadro 7"
"Child and adult mortality, {place}, 1866–1973": "Mortalidad en la niñez y mortalidad adulta, {place}, 1866–1973"
"Probability of dying before age 5": "Probabilidad de morir antes de los 5 años"
"Probability of dying between 45 and 65": "Probabilidad de morir entre los 45 y los 65"
"The tables of 1866 and 1973 are lost; their points are reconstructions.": "Las tablas de 1866 y 1973 se perdieron; sus puntos son reconstrucciones."
"Model tables with a life expectancy of {e0:.1f} years": "Tablas modelo con una esperanza de vida de {e0:.1f} años"
"Probability of dying (log scale)": "Probabilidad de morir (escala log.)"
"The tables of 1960 and 1970, predicted from 5q0 alone": "Tablas de mortalidad de 1960 y 1970: comparación con las tablas modelo estimadas a partir de la 5q0"
"the tables of Pérez Astorga (1974), and the model systems": "las tablas de Pérez Astorga (1974) y los sistemas de tablas modelo"
"model table for {entry}": "tabla modelo para {entry}"
"Its own 5q0 is {own:.4f}.": "La 5q0 de la tabla resultante es {own:.4f}."
"Probability of dying in each age group, {place}": "Probabilidad de morir en cada grupo de edad, {place}"
"Reconstructed qx / model qx": "qx reconstruida / qx del modelo"
"Table's qx / model qx": "qx de la tabla / qx del modelo"
"Reconstructed from the lines": "Reconstruida con las rectas"
"Line {k}": "Recta {k}"
"Both sexes. Level {level} of Pérez Brignoli's system for {place}, and Coale and Demeny's West and South.": "Ambos sexos. Nivel {level} del sistema de Pérez Brignoli para {place}, y familias Oeste y Sur de Coale y Demeny."
"Model table: {system}, {sex}, entered with {entry}.": "Tabla modelo: {system}, {sex}, con {entry} como parámetro de entrada."
"Completeness of death registration: {where}, {sex}": "Integridad del registro de defunciones: {where}, {sex}"
"Filled points are fitted; numbers beside points are ages. c: completeness; r: growth.": "El ajuste usa los puntos rellenos; los números junto a ellos son edades. c: cobertura; r: crecimiento."
"Growth balance: c = {c:.2f}": "Ecuación de equilibrio: c = {c:.2f}"
"Preston-Coale: c = {c:.2f}": "Preston-Coale: c = {c:.2f}"
Registered death rate, ages x and over: Tasa de mortalidad registrada, edades x y más
Entry rate: Tasa de entrada
Population from deaths / counted: Población según defunciones / censada
Assumed here: Supuesto usado

# In a notice
"Table {name}": "La tabla de {name}"

# Titles of saved tables
"Entries of the model tables": "Parámetros de entrada de las tablas modelo"
"Logit fits": "Parámetros del sistema logito"
"Probabilities of dying by Greville's method": "Probabilidades de muerte por el método de Greville"
"Observed and model probabilities of dying": "Probabilidades de muerte observadas y de los modelos"
"Squared differences in qx": "Diferencias al cuadrado entre las qx observadas y las del modelo"
"Life tables": "Tablas de mortalidad"
"Ledermann's réseau 1, recovered": "Coeficientes estimados de la red 1 de Ledermann"
"Equations that give 20q45 from 5q0": "Ecuaciones de regresión de la 20q45 sobre la 5q0"
"Closures and separation factors": "Fórmulas de cierre y factores de separación"
"Entries of the lost tables, implied by the equations": "Parámetros de entrada de 1866 y 1973, deducidos de las ecuaciones"
"Predictions from 5q0 alone": "Estimaciones con la 5q0 como único parámetro de entrada"
"Life expectancy under other assumptions": "Esperanza de vida al nacimiento según distintos supuestos"

# Their columns
parameters: parámetros
standard: estándar
kappa: kappa
lambda: lambda
error: error estándar
model: modelo
model_qx: qx del modelo
ratio: razón
sum: suma
mean: media
equation: ecuación
intercept: intercepto
slope: pendiente
q5_from: 5q0 desde
q5_to: 5q0 hasta
open_age: edad abierta
ledermann_e0: e0 de Ledermann
model_e0: e0 del modelo
e0_error: error en e0
percent_error: error porcentual
assumption: supuesto
given: dato
entry_q5: 5q0 de entrada
entry_q45: 20q45 de entrada
table_q5: 5q0 de la tabla
q5: 5q0
q45: 20q45
r2: r²

# Their values
1866-reconstructed: 1866 (reconstruida)
1973-reconstructed: 1973 (reconstruida)
observed: observada
entry: tabla modelo
level-1: nivel 1
level-3: nivel 3
level-5: nivel 5
level-7: nivel 7
level-9: nivel 9
level-11: nivel 11
level-13: nivel 13
level-15: nivel 15
level-17: nivel 17
level-19: nivel 19
level-21: nivel 21
west: Oeste
north: Norte
east: Este
south: Sur
ledermann: Ledermann
brass: Brass
perez-brignoli: Pérez Brignoli
latin-american: latinoamericano (ONU)
chilean: chileno (ONU)
south-asian: sudasiático (ONU)
far-eastern: Lejano Oriente (ONU)
un-general: general (ONU)
log-quadratic: log-cuadrático
general: general
the system: el sistema
west pattern: patrón Oeste
north pattern: patrón Norte
east pattern: patrón Este
south pattern: patrón Sur
costa-rica pattern: patrón de Costa Rica
latin-american pattern: patrón latinoamericano (ONU)
chilean pattern: patrón chileno (ONU)
south-asian pattern: patrón sudasiático (ONU)
far-eastern pattern: patrón del Lejano Oriente (ONU)
un-general pattern: patrón general (ONU)
log-quadratic pattern: modelo log-cuadrático
lower adult mortality (k = -1): menor mortalidad adulta (k = -1)
higher adult mortality (k = 1): mayor mortalidad adulta (k = 1)
entry 10% lower: entrada un 10 % menor
entry 10% higher: entrada un 10 % mayor
