# The Spanish that several notebooks share. Model-translated.
# `python -m scripts.spanish` lists what is missing or stale; docs/layout.md has the rules.

? "## Set-up"
: "## Preparación"

? "The first cell lists the study's assumptions. You need not read it now: most are explained at the step that uses them. Later, change one and run all the cells again."
: "La primera celda enumera los supuestos del estudio. No hace falta leerla ahora: casi todos se explican en el paso que los usa. Más adelante, cambie alguno y vuelva a ejecutar todas las celdas."

? "Oldest respondents whose orphanhood is used: 14, 19, 24 and so on up to 64"
: "Edad máxima de los informantes de orfandad: 14, 19, 24, y así hasta 64"

? "Stop the logit fit after this many rounds; None runs it until it converges"
: "Número de iteraciones del ajuste logito; con None, hasta que converja"

? "Part of a year lived by infants who die"
: "Fracción de año vivida por los fallecidos menores de un año"

? "Start of the open age group: 80, 85 or 90"
: "Inicio del grupo abierto: 80, 85 o 90"

? "Bootstrap draws"
: "Réplicas del remuestreo"

? "Seed of the bootstrap"
: "Semilla del remuestreo"

? "Name shown in titles"
: "Nombre para los títulos"

? "Language of the results: en or es"
: "Idioma de los resultados, los gráficos y los cuadros exportados: \"en\" (inglés) o \"es\" (español)"

? "Figure files to write: any of svg, png, pdf; or none"
: "Formatos de los gráficos: svg, png, pdf, en cualquier combinación; o none"

? "Folder for the results; empty means runs/latest"
: "Carpeta de los resultados; si queda vacía, runs/latest"

? "`study` is our link to the source. `study.inputs` reads a cuadro, `study.show` and `study.say` display a table or a sentence, and `study.save` keeps a result for the files that the last cell writes. `draw` holds the code of the figures, and `solved` serves only the worked solutions."
: "`study` es nuestro enlace con la fuente. `study.inputs` lee un cuadro, `study.show` y `study.say` muestran un cuadro o una frase, y `study.save` reserva un resultado para los archivos que escribe la última celda. `draw` contiene el código de los gráficos, y `solved` solo se usa en las soluciones del docente."

? "`study` is our link to the source. `study.inputs` reads a cuadro, `study.show` and `study.say` display a table or a sentence, and `study.save` keeps a result for the files that the last cell writes. `draw` and `graficos` hold the code of the figures, and `solved` serves only the worked solutions."
: "`study` es nuestro enlace con la fuente. `study.inputs` lee un cuadro, `study.show` y `study.say` muestran un cuadro o una frase, y `study.save` reserva un resultado para los archivos que escribe la última celda. `draw` y `graficos` contienen el código de los gráficos, y `solved` solo se usa en las soluciones del docente."

? "## The data, and what is wrong with it"
: "## Los datos y sus defectos"

? "## The method, step by step"
: "## El método, paso a paso"

? "#### Exercise 1"
: "#### Ejercicio 1"

? "#### Exercise 2"
: "#### Ejercicio 2"

? "#### Exercise 3"
: "#### Ejercicio 3"

? "### Step 7. The life table"
: "### Paso 7. La tabla de vida"

? "## What does the answer hang on?"
: "## ¿De qué depende el resultado?"

? "#### Exercise 4"
: "#### Ejercicio 4"

? "## How we would do it today"
: "## Cómo se haría hoy"

? "#### Exercise 5"
: "#### Ejercicio 5"

? "## What we have learnt"
: "## Qué aprendimos"

? "true"
: "valor verdadero"

? "Years lived by infants who die; empty leaves it to ax_rule"
: "Años vividos por los fallecidos menores de un año; si queda vacío, decide ax_rule"

? "Fraction of each cause that is deleted"
: "Fracción de cada causa que se elimina"

? "Life expectancy at birth (years)"
: "Esperanza de vida al nacer (años)"

? "### How much is chance?"
: "### ¿Cuánto se debe al azar?"

? "all ages"
: "todas las edades"

? "Years of life expectancy gained from 1960 to 1970"
: "Años de esperanza de vida ganados de 1960 a 1970"

? "all"
: "todas"

? "Age from which the law replaces the observed rates"
: "Edad desde la cual la ley sustituye a las tasas observadas"

? "Years before that age which take the mean of observed rate and law"
: "Años anteriores a esa edad en que se promedian la tasa observada y la ley"

? "Share of the smoothed ages in each lowess window"
: "Proporción de las edades suavizadas que abarca cada ventana de lowess"

? "First age that is smoothed"
: "Primera edad que se suaviza"

? "Smooth the logarithms of the rates, not the rates themselves"
: "Suavizar los logaritmos de las tasas, y no las tasas mismas"

? "Age at which the table closes"
: "Edad en que se cierra la tabla"

? "Life expectancy at the last age; 0 means 1/m"
: "Esperanza de vida en la última edad; 0 significa 1/m"

? "Age at which the life annuity starts"
: "Edad en que empieza la renta vitalicia"

? "Yearly interest rate of the annuity, 0.04 for 4%"
: "Tasa de interés anual de la renta; 0.04 es un 4 %"

? "Coverage of the intervals"
: "Nivel de confianza de los intervalos"

? "Bootstrap draws; 0 skips the bootstrap"
: "Réplicas del remuestreo; con 0 se omite"

? "The same at low mortality"
: "Lo mismo con mortalidad baja"

? "equation_1 serves from this 5q0 upward, equation_2 below it"
: "equation_1 rige desde esta 5q0 hacia arriba, y equation_2 por debajo"

? "Yearly growth rate of the population"
: "Tasa anual de crecimiento de la población"

? "Smooth the five-year groups from 10 to 74"
: "Suavizar los grupos quinquenales de 10 a 74 años"

? "From m to q: linear, constant-hazard, reed-merrell or greville"
: "De m a q: linear, constant-hazard, reed-merrell o greville"

? "Bootstrap replicates"
: "Réplicas del remuestreo"

? "First and last age that the completeness methods fit"
: "Primera y última edad del ajuste en los métodos de integridad del registro"

? "Name shown in titles; empty means the name of your file"
: "Nombre para los títulos; si queda vacío, el de su archivo"

? "Options for reading your file, such as {\"sheet\": \"2020\", \"decimal\": \",\"}"
: "Opciones para leer su archivo, como {\"sheet\": \"2020\", \"decimal\": \",\"}"

? "## The answer"
: "## Resultado"

? "## Figures"
: "## Gráficos"

? "## Tables"
: "## Cuadros"

? "## Warnings"
: "## Advertencias"

? "## Settings"
: "## Parámetros"

? "## Method"
: "## Método"

? "Options for reading your files, such as {\"sheet\": \"2020\", \"decimal\": \",\"}"
: "Opciones para leer sus archivos, como {\"sheet\": \"2020\", \"decimal\": \",\"}"

? "For a low open age: horiuchi-coale or kannisto; None takes one over its rate"
: "Si el grupo abierto empieza temprano: horiuchi-coale o kannisto; con None, el inverso de su tasa"

? "Open group's yearly growth, for horiuchi-coale; None estimates it"
: "Crecimiento anual del grupo abierto, para horiuchi-coale; con None se estima"

? "With skip, leave out a table that cannot be built, under a notice"
: "Con skip, se omite con un aviso la tabla que no se pueda construir"

? "Costa Rica"
:
