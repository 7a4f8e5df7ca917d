# Spanish for the figures and exported tables of official-1963.
Age (years): Edad (años)

"Preference for the last digit of age: {where}": "Preferencia por el último dígito de la edad: {where}"
Last digit: Último dígito
Myers' blended share less 10 (%): Porcentaje combinado de Myers menos 10

"Child deaths by birth cohort: {place}, {sex}": "Defunciones de menores por cohorte: {place}, {sex}"
1 January of the year: 1 de enero del año
Exact age: Edad exacta
"Born in {year}:\n{n:,.0f} deaths": "Cohorte de {year}:\n{n:,.0f} defunciones"

"The population before and after adjustment: {where}": "La población antes y después del ajuste: {where}"
"The population by age: {where}": "La población por edad: {where}"
Males (left) and females (right): Hombres (izquierda) y mujeres (derecha)
Adjusted less census: Ajustada menos censada
Census: Censo
Adjusted: Ajustada
Thousands of people: Miles de personas
Per cent of the census count: Porcentaje de la población censada

"Death rates and survivors: {where}": "Tasas de mortalidad y sobrevivientes: {where}"
Deaths per 1,000 person-years: Defunciones por 1 000 años-persona
Survivors of 100,000: Sobrevivientes de 100 000
Rates stand at the middle of each age group; the open group and any zero rates are left out.: Las tasas se sitúan en el centro de cada grupo de edad; se omiten el grupo abierto y las tasas nulas.

"Life expectancy and the allowance for unregistered deaths: {where}": "Esperanza de vida y ajuste por defunciones no inscritas: {where}"
"Points: the share used here, with {level:g}% bootstrap intervals.": "Puntos: la corrección aplicada, con intervalos de confianza del {level:g} %."
Life expectancy at birth (years): Esperanza de vida al nacer (años)
"Life expectancy at age {x} (years)": "Esperanza de vida a la edad {x} (años)"
Added to registered deaths (%): Aumento de las defunciones inscritas (%)

"Completeness of death registration: {where}, {sex}": "Integridad del registro de defunciones: {where}, {sex}"
"Filled points are fitted; numbers beside points are ages. c: completeness; r: growth.": "El ajuste usa los puntos rellenos; los números junto a ellos son edades. c: integridad; r: crecimiento."
"Growth balance: c = {c:.2f}": "Ecuación de equilibrio: c = {c:.2f}"
"Preston-Coale: c = {c:.2f}": "Preston-Coale: c = {c:.2f}"
Registered death rate, ages x and over: Tasa de mortalidad registrada, edades x y más
Entry rate: Tasa de entrada
Population from deaths / counted: Población según defunciones / censada
Assumed here: Supuesto usado
"Filled points are fitted; numbers beside points are ages. c: completeness. The points should lie on the line at left, and be level at right.": "El ajuste usa los puntos rellenos; los números junto a ellos son edades. c: integridad. Los puntos deben caer sobre la recta a la izquierda y alinearse horizontalmente a la derecha."
"Generalised growth balance: c = {c:.2f}": "Ecuación de equilibrio general: c = {c:.2f}"
Entry rate less growth rate: Tasa de entrada menos tasa de crecimiento
Extinct generations: Generaciones extintas
"Censuses as counted (seg): c = {c:.2f}": "Censos sin ajustar (seg): c = {c:.2f}"
"Coverage made equal (ggb-seg): c = {c:.2f}": "Cobertura censal igualada (ggb-seg): c = {c:.2f}"

# Titles of the saved tables
Indices of the quality of age reporting: Índices de calidad de la declaración de la edad
Deaths of each birth cohort, by separation factors: Defunciones de cada cohorte, según factores de separación
Population, registered deaths and corrected rates: Población, defunciones inscritas y tasas corregidas
Life tables: Tablas de vida
Life expectancy after each correction: Esperanza de vida después de cada corrección
Probability of dying by three formulas, from unrounded rates (per 1,000): Probabilidad de morir según tres fórmulas, con tasas sin redondear (por 1 000)
Life expectancy under other rules for ax: Esperanza de vida con otras reglas para ax
Life expectancy with its intervals: Esperanza de vida con sus intervalos
Life expectancy by the share added to deaths: Esperanza de vida según el aumento de las defunciones
Completeness of adult death registration: Integridad del registro de defunciones de adultos

# Their columns
index: índice
value: valor
cohort: cohorte
census: censo
adjusted: ajustada
cohort_deaths: defunciones de las cohortes
as counted: sin corregir
people missed: subenumeración
children from births: niños según nacimientos
smoothing: suavizamiento
growth to mid-year: crecimiento a mitad de año
unregistered deaths: defunciones no inscritas
linear: lineal
reed_merrell: Reed-Merrell
greville: Greville
study: estudio
un: Naciones Unidas
coale-demeny: Coale-Demeny
constant-hazard: riesgo constante
chiang_lower: Chiang, límite inferior
chiang_upper: Chiang, límite superior
bootstrap_lower: remuestreo, límite inferior
bootstrap_upper: remuestreo, límite superior
death_omission: aumento de las defunciones
first_age: primera edad
last_age: última edad
completeness: integridad
growth: crecimiento
coverage: cobertura del primer censo respecto al segundo

# Their values
un-age-sex: índice de edad y sexo de las Naciones Unidas
whipple: Whipple
myers: Myers
growth-balance: ecuación de equilibrio
preston-coale: Preston-Coale
ggb: ecuación de equilibrio generalizada (ggb)
seg: generaciones extintas (seg)
ggb-seg: generaciones extintas ajustadas (ggb-seg)
