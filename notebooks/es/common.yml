# Spanish for the words that every notebook's figures and exported tables share.
"Source: {source}.": "Fuente: {source}."
"Source: {files}, with cr-mortality.": "Fuente: {files}, con cr-mortality."
"Source: your entry, with cr-mortality.": "Fuente: valor indicado, con cr-mortality."
"Source: recomputed from {source}.": "Fuente: recalculado a partir de {source}."
"Source: recomputed, with changed settings, from {source}.": "Fuente: recalculado, con otros supuestos, a partir de {source}."
"Source: {source}. As printed, after the errata; not recomputed.": "Fuente: {source}. Cifras impresas, con las erratas corregidas; no recalculadas."
"Cells as printed, not recomputed: {count}.": "Celdas impresas, no recalculadas: {count}."
your entry: valor indicado
# Documents, workbooks and the comparison of areas.
"{age}+": "{age} y más"
Contents: Índice
Summary: Resumen
"Annex: long tables": "Anexo: cuadros extensos"
See the annex for “{title}”.: Véase en el anexo «{title}».
"Notices in this report: {count}": "Avisos en este informe: {count}"
Notes: Notas
note: nota
Notices: Avisos
Settings: Parámetros
parameter: parámetro
option: opción
value: valor
FILE: archivo
name: nombre
status: estado
study: estudio
folder: carpeta
ok: terminada
failed: fallida
pending: pendiente
years: años
Years: Años
Median: Mediana
lower limit: límite inferior
upper limit: límite superior
Age (years): Edad (años)
Life table: Tabla de vida
Life tables: Tablas de vida
"Data: {files}": "Datos: {files}"
Life expectancy at birth: Esperanza de vida al nacer
"Life expectancy at age {age}": "Esperanza de vida a la edad {age}"
Life expectancy at the first age of each table: Esperanza de vida a la edad inicial de cada tabla
"Life expectancy at birth, in years: {each}.": "Esperanza de vida al nacer, en años: {each}."
"{what}, with {p:g}% intervals": "{what}, con intervalos de confianza del {p:g} %"
"{what}: **{ex:.2f} years**.": "{what}: **{ex:.2f} años**."
"The {p:g}% interval runs from {lower:.2f} to {upper:.2f}.": "El intervalo de confianza del {p:g} % va de {lower:.2f} a {upper:.2f}."
"{what}: from **{low:.2f} years** in {lowest} to **{high:.2f}** in {highest}. The median of the {count} is {median:.2f}.": "{what}: entre **{low:.2f} años** en {lowest} y **{high:.2f}** en {highest}. La mediana de los {count} valores es {median:.2f}."
"{what}, from highest to lowest": "{what}, de mayor a menor"
"{what}, {first} to {last}": "{what}, de {first} a {last}"
"Lines are {p:g}% intervals. Where they overlap, the order may be chance.": "Las líneas son intervalos de confianza del {p:g} %. Donde se traslapan, el orden puede deberse al azar."
"Bands are {p:g}% intervals.": "Las bandas son intervalos de confianza del {p:g} %."
The order is that of the mean of the sexes.: El orden es el del promedio de los sexos.
"The {half} highest and the {half} lowest of {count} are drawn.": "Se muestran los {half} valores más altos y los {half} más bajos de un total de {count}."
"Left out for lack of that year or those ages: {count}.": "Se omiten por no tener datos de ese año o de esas edades: {count}."
"Where the data stop at age {ages}, the results count only the years and deaths before it: ex is not a whole life expectancy.": "Donde los datos terminan en la edad {ages}, los resultados cuentan solo los años y las defunciones anteriores: ex no es una esperanza de vida completa."
"Years lived between ages {age} and {end:g}": "Esperanza de vida temporaria entre las edades {age} y {end:g}"
up to age: hasta la edad
"Each grey line is one of the {count}.": "Cada línea gris es una de las {count} series."
Death rates and survivors by age: Tasas de mortalidad y sobrevivientes por edad
Deaths per person-year (log scale): Tasa central (escala logarítmica)
Survivors of 100,000: Sobrevivientes de 100 000
Read these results with the notices below.: Estos resultados deben leerse junto con los avisos que siguen.
"For the whole tables, add -o and a name such as tables.xlsx.": "Para obtener las tablas completas, agregue -o y un nombre como tablas.xlsx."
? "n: years in the age group. mx: deaths per person-year. ax: years lived in the group by those who die in it. qx: probability of dying in it. lx: survivors at its start, of 100,000. dx: deaths. Lx: person-years lived in it. Tx: person-years lived from its start on. ex: life expectancy at its start, in years."
: "n: amplitud del grupo de edad. mx: tasa central de mortalidad. ax: años vividos en el grupo por quienes mueren en él. qx: probabilidad de morir. lx: sobrevivientes a la edad exacta x, de 100 000. dx: defunciones. Lx: tiempo vivido en el grupo. Tx: tiempo vivido desde la edad x. ex: esperanza de vida a la edad x, en años."
sheet life-tables: Tablas de vida
sheet life-table: Tabla de vida
sheet life-expectancy: Esperanza de vida
sheet intervals: Intervalos
sheet adult-mortality: Mortalidad adulta
sheet child-mortality: Mortalidad en la niñez
sheet child-mortality-by-sex: Mortalidad en la niñez por sexo
sheet choices: Otros supuestos
sheet errors: Errores estándar
sheet logit-fit: Ajuste logito
sheet logit-fits: Ajustes logito
sheet logit-points: Puntos del ajuste logito
sheet parities: Paridez media
sheet standard: Estándar
sheet cause-deleted: Eliminación de causas
sheet deaths-by-cause: Defunciones por causa
sheet decomposition: Descomposición
sheet gains: Años ganados
sheet gompertz: Coeficientes de Gompertz
sheet kannisto-life-tables: Tablas con ley de Kannisto
sheet chiang-intervals: Intervalos de Chiang
sheet hypothetical-margins: Márgenes hipotéticos
sheet printed-series: Serie impresa
sheet rates: Tasas
sheet tails: Edades avanzadas
sheet comparison: Comparación de modelos
sheet entries: Valores de entrada
sheet lost-entries: Entradas de las tablas perdidas
sheet equations: Ecuaciones
sheet ledermann-coefficients: Coeficientes de Ledermann
sheet model-ratios: Razones respecto al modelo
sheet out-of-sample: Validación externa
sheet rules: Cierres y factores
sheet sensitivity: Sensibilidad
sheet age-quality: Declaración de la edad
sheet ax-rules: Reglas para ax
sheet cohort-deaths: Defunciones por cohorte
sheet completeness: Integridad del registro
sheet corrections: Correcciones
sheet omission: Omisión de defunciones
sheet population-deaths: Población y defunciones
sheet q-formulas: Fórmulas para qx
age: edad
sex: sexo
year: año
table: tabla
cause: causa
method: método
population: población
deaths: defunciones
male: hombres
female: mujeres
total: total
ex_lower: ex, límite inferior
ex_upper: ex, límite superior
printed: impreso
Both sexes: Ambos sexos
Males: Hombres
Females: Mujeres
