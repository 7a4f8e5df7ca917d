# The Spanish of primer.ipynb. Model-translated.
# `python -m scripts.spanish` lists what is missing or stale; docs/layout.md has the rules.

? "# A life table, column by column"
: "# La tabla de vida, columna por columna"

? "How long did people live in Costa Rica in 1970? Most of those born that year are still alive, so their average life cannot be measured yet. A **life table** answers a question that can be settled at once: *if a group of newborns met, at each age, the risk of dying that people of that age ran in 1970, how long would they live on average?* The answer is the **life expectancy at birth**."
: "¿Cuánto vivía la gente en Costa Rica en 1970? La mayoría de quienes nacieron ese año sigue con vida, así que aún no se puede medir su vida media. La **tabla de vida** responde una pregunta que sí se puede resolver de inmediato: *si un grupo de recién nacidos corriera, en cada edad, el riesgo de morir que tenían las personas de esa edad en 1970, ¿cuánto viviría en promedio?* La respuesta es la **esperanza de vida al nacer**."

? "This notebook builds such a table from two columns of counts. It needs arithmetic and no demography, and teaches the little Python that it uses. Each step adds a column:"
: "Este cuaderno construye esa tabla a partir de dos columnas de datos. Basta con saber aritmética; no hace falta demografía, y lo poco de Python que se usa se explica aquí. Cada paso agrega una columna:"

? "| Column | What it says about an age group | | --- | --- | | $n$ | How many years wide it is | | $m_x$ | Its death rate: deaths per year lived | | $a_x$ | How long those who die in it have lived in it | | $q_x$ | The probability of dying in it, for someone who enters it | | $l_x$ | How many of 100,000 newborns enter it | | $d_x$ | How many of them die in it | | $L_x$ | The years that they live in it | | $T_x$ | The years that they live in it and in all later groups | | $e_x$ | The years left, on average, to someone who enters it |"
: "| Columna | Qué dice de un grupo de edad |\n| --- | --- |\n| $n$ | Cuántos años abarca |\n| $m_x$ | Su tasa de mortalidad: defunciones por año vivido |\n| $a_x$ | Los años que viven dentro del grupo quienes mueren a esas edades |\n| $q_x$ | La probabilidad de morir en él, para quien lo inicia |\n| $l_x$ | Cuántos de 100 000 recién nacidos llegan a él |\n| $d_x$ | Cuántos de ellos mueren en él |\n| $L_x$ | Los años que viven en él |\n| $T_x$ | Los años que viven en él y en todos los siguientes |\n| $e_x$ | Los años que le quedan, en promedio, a quien lo inicia |"

? "The subscript $x$ is the age at which the group starts. Books often add the width on the left, so ${}_5q_{20}$ is the probability of dying between the 20th and the 25th birthday."
: "El subíndice $x$ es la edad en que empieza el grupo. Los libros suelen anotar la amplitud a la izquierda: ${}_5q_{20}$ es la probabilidad de morir entre las edades exactas 20 y 25."

? "To run a grey cell, click it and press Shift+Enter. Go from top to bottom. The first two only set things up: `run.show` will display a table, `run.say` a sentence and `run.draw` a figure, and `t` puts a figure's words into the language chosen in `lang`."
: "Para ejecutar una celda gris, haga clic en ella y presione Mayús+Enter (Mayús es la tecla Shift, ⇧). Avance de arriba abajo. Las dos primeras solo preparan el trabajo: `run.show` mostrará un cuadro, `run.say` una frase y `run.draw` un gráfico, y `t` pone los rótulos de los gráficos en el idioma elegido en `lang`."

? "## The counts"
: "## Los datos"

? "We need the people living at each age in the middle of the year, and the deaths at each age. Both come from the anexos of Javier Pérez Astorga's study of causes of death (CELADE, 1974)."
: "Necesitamos la población de cada edad a mitad de año y las defunciones de cada edad. Ambas provienen de los anexos del estudio de Javier Pérez Astorga sobre causas de muerte (CELADE, 1974)."

? "One year's deaths go up and down by chance and with epidemics, so we average 1969, 1970 and 1971. A few death certificates give no age. We share those deaths among the ages in proportion, so that none is lost."
: "Las defunciones de un año suben y bajan por azar y por las epidemias, así que promediamos 1969, 1970 y 1971. Unos pocos certificados no indican la edad. Para no perder esas defunciones, las prorrateamos entre las edades."

? "Each row is named by the age at which it starts, and $n$ is the distance to the next row. So row 0 is the infants, row 1 is ages 1 to 4, and row 5 is ages 5 to 9. The last row is everyone aged 85 or more. It has no width, and is called the **open group**. A table with groups like these is *abridged*; one with a row for every year of age is *complete*."
: "Cada fila lleva el nombre de la edad en que empieza, y $n$ es la distancia hasta la siguiente. Así, la fila 0 corresponde a los menores de un año; la fila 1, a las edades de 1 a 4, y la fila 5, a las de 5 a 9. La última reúne a todas las personas de 85 años y más. No tiene amplitud definida y se llama **grupo abierto**. Una tabla con grupos como estos es *abreviada*; si tiene una fila por cada año de edad, es *completa*."

? "Population and yearly deaths, both sexes, 1970"
: "Población y defunciones anuales, ambos sexos, 1970"

? "## Step 1. The death rate, $m_x$"
: "## Paso 1. La tasa central de mortalidad, $m_x$"

? "Deaths alone say little about risk: there are more at 1-4 than at 85 and over, because there are far more children. So we divide by the time for which people were at risk. One person alive for one year is a **person-year**, and the population in the middle of the year is a good estimate of the person-years lived during it."
: "Por sí solas, las defunciones dicen poco del riesgo: hay más a los 1-4 años que a los 85 y más, porque hay muchos más niños. Por eso dividimos entre el tiempo de exposición al riesgo. Una persona que vive un año aporta un **año-persona**, y la población a mitad de año es una buena estimación de los años-persona vividos en él."

? "$$m_x = \\frac{\\text{deaths}_x}{\\text{population}_x}$$"
: "$$m_x = \\frac{\\text{defunciones}_x}{\\text{habitantes}_x}$$"

? "For infants, {deaths:,.0f} ÷ {population:,.0f} = {mx:.4f} deaths per person-year. That is {times:.0f} times the rate of the safest group, which starts at age {safest}."
: "En los menores de un año, {deaths:,.0f} ÷ {population:,.0f} = {mx:.4f} defunciones por año-persona. Es {times:.0f} veces la tasa del grupo de menor riesgo, que empieza a los {safest} años."

? "Rates this different fit in one figure only on a logarithmic scale, where equal distances are equal *ratios*. Nearly every population shows this shape: high at birth, lowest at about ten, and in later life close to a straight line, which means that the rate doubles every so many years."
: "Tasas tan dispares solo caben en un gráfico con escala logarítmica, donde distancias iguales representan *razones* iguales. Casi todas las poblaciones muestran esta forma: alta al nacer, mínima hacia los diez años y casi recta en las edades mayores, lo que significa que la tasa se duplica cada cierto número de años."

? "## Step 2. When in the group people die, $a_x$"
: "## Paso 2. En qué momento del intervalo se muere, $a_x$"

? "Someone who dies aged 20-24 has lived part of those five years. The average part is $a_x$. Our counts do not give it, so here we must assume something. If deaths are spread evenly it is half the width, 2.5 years."
: "Quien muere entre los 20 y los 24 años ha vivido una parte de ese quinquenio. El promedio de esa parte es $a_x$. Nuestros datos no lo dan, así que hay que hacer un supuesto. Si las defunciones se distribuyen uniformemente, es la mitad de la amplitud: 2,5 años."

? "That is wrong for the youngest. Many infant deaths come in the first weeks, and at 1-4 most come early too. We take 0.3 years for infants and 1.5 years for ages 1-4, round figures that suit mortality as high as this. Exercise 3 asks how much they matter."
: "Eso no vale para los más pequeños. Muchas defunciones infantiles ocurren en las primeras semanas, y a los 1-4 años también se concentran al inicio. Tomamos 0,3 años para los menores de un año y 1,5 para los de 1-4, cifras redondas adecuadas para una mortalidad tan alta. El ejercicio 3 examina cuánto influyen."

? "The first four groups"
: "Los primeros cuatro grupos"

? "## Step 3. The probability of dying, $q_x$"
: "## Paso 3. La probabilidad de morir, $q_x$"

? "A rate is not a probability. The rate divides deaths by *years lived*. The probability divides them by the *people who entered the group*, and covers all its $n$ years."
: "Una tasa no es una probabilidad. La tasa divide las defunciones entre los *años vividos*. La probabilidad las divide entre las *personas que iniciaron el intervalo*, y abarca sus $n$ años."

? "To get from one to the other, follow one person into the group. With probability $1 - q_x$ she lives all $n$ years. With probability $q_x$ she dies, after $a_x$ years on average. The rate is her expected deaths over her expected years:"
: "Para pasar de una a otra, sigamos a una persona que inicia el intervalo. Con probabilidad $1 - q_x$ vive los $n$ años. Con probabilidad $q_x$ muere, al cabo de $a_x$ años en promedio. La tasa es el cociente entre sus defunciones esperadas y sus años esperados:"

? "Solved for $q_x$, that is"
: "Al despejar $q_x$ se obtiene"

? "Everyone who enters the open group dies in it, so its $q_x$ is 1."
: "Todos los que llegan al grupo abierto mueren en él, de modo que su $q_x$ es 1."

? "From rates to probabilities"
: "De las tasas a las probabilidades"

? "At ages 20-24, where few die, the probability ({young[qx]:.4f}) is almost five times the rate ({young[mx]:.5f}). At 80-84 it is only {times:.1f} times the rate, because many do not live to run the risk for all five years."
: "A los 20-24 años, cuando mueren pocos, la probabilidad ({young[qx]:.4f}) es casi cinco veces la tasa ({young[mx]:.5f}). A los 80-84 es solo {times:.1f} veces la tasa, porque muchos no llegan a estar expuestos los cinco años."

? "## Step 4. Survivors and deaths, $l_x$ and $d_x$"
: "## Paso 4. Sobrevivientes y defunciones, $l_x$ y $d_x$"

? "Now we leave the real population and imagine 100,000 newborns. That number, the **radix**, is only a convention. At each age a share $q_x$ of those still alive die, and the rest go on:"
: "Dejemos ahora la población real e imaginemos 100 000 recién nacidos. Ese número, la **raíz** de la tabla, es solo una convención. En cada edad muere una proporción $q_x$ de los que siguen vivos, y los demás continúan:"

? "100,000 newborns, followed to the end"
: "100 000 recién nacidos, seguidos hasta su extinción"

? "Of the 100,000, {l1:,.0f} have a first birthday and {l65:,.0f} reach 65. The deaths add up to {total:,.0f}, as they must."
: "De los 100 000, {l1:,.0f} cumplen un año y {l65:,.0f} llegan a los 65. Las defunciones suman {total:,.0f}, como debe ser."

? "## Step 5. Years lived in each group, $L_x$"
: "## Paso 5. El tiempo vivido en cada grupo, $L_x$"

? "Those who get through a group live $n$ years in it, and those who die live $a_x$:"
: "Quienes sobreviven al intervalo viven en él $n$ años, y quienes mueren, $a_x$:"

? "The open group has no $n$, but it has a rate. A rate is deaths over years lived, and all $l_{85}$ die there, so"
: "El grupo abierto no tiene $n$, pero sí una tasa. Como la tasa es el cociente entre defunciones y años vividos, y los $l_{85}$ mueren todos ahí,"

? "This **closes** the table. It also gives the one $a_x$ that we left empty."
: "Con esto se **cierra** la tabla. Se obtiene además el único $a_x$ que habíamos dejado en blanco."

? "Years lived in the last four groups"
: "Tiempo vivido en los últimos cuatro grupos"

? "In a picture, $l_x$ is a curve that falls with age. Each $L_x$ is people times years: the area of a block under that curve."
: "En un gráfico, $l_x$ es una curva que desciende con la edad. Cada $L_x$ es un producto de personas por años: el área de un bloque bajo esa curva."

? "## Step 6. Life expectancy, $T_x$ and $e_x$"
: "## Paso 6. La esperanza de vida, $T_x$ y $e_x$"

? "$T_x$ is all the years still to be lived from age $x$: the blocks to the right of $x$, added up from the oldest age back. Shared among the $l_x$ people who will live them, they give the life expectancy at that age."
: "$T_x$ es el total de años que quedan por vivir desde la edad $x$: los bloques a la derecha de $x$, acumulados desde la última edad hacia atrás. Repartidos entre las $l_x$ personas que los vivirán, dan la esperanza de vida a esa edad."

? "Life table, both sexes, 1970"
: "Tabla de vida, ambos sexos, 1970"

? "## Reading the table"
: "## Cómo leer la tabla"

? "Life expectancy is an average over everyone, including those who die as babies. It is not the age at which most people die, and it does not run down by a year for each year lived."
: "La esperanza de vida es un promedio de todos, incluidos quienes mueren en la infancia. No es la edad a la que muere la mayoría, ni disminuye un año por cada año vivido."

? "- The 100,000 newborns live {T0:,.0f} years in all, so **life expectancy at birth is {e0:.2f} years**.\n- A one-year-old can expect {e1:.2f} more, which is more than a newborn: the dangerous first year is behind her.\n- Someone who turns 65 can expect {e65:.2f} more years, to age {until:.1f}.\n- Half the newborns live past {median:.0f}, well beyond the average."
: "- Los 100 000 recién nacidos viven en total {T0:,.0f} años, así que **la esperanza de vida al nacer es de {e0:.2f} años**.\n- Quien cumple un año puede esperar vivir otros {e1:.2f}, más que un recién nacido: ya superó el peligroso primer año.\n- Quien cumple 65 puede esperar vivir {e65:.2f} años más, hasta los {until:.1f}.\n- La mitad de los recién nacidos pasa de los {median:.0f} años, bastante más que el promedio."

? "Nor is it a forecast. This is a **period** table: it sums up the mortality of one moment. The real babies of 1970 reach each age years later, when its death rate is different."
: "Tampoco es un pronóstico. Esta es una tabla **de momento**, o de período: resume la mortalidad de una época. Los niños que realmente nacieron en 1970 llegan a cada edad años después, cuando su tasa de mortalidad ya es otra."

? "## The same in one line"
: "## Lo mismo en una línea"

? "`analysis.life_table` does all six steps. Given the same counts and the same $a_x$, it should give the same table. If you have changed a step above, the cell shows by how much they differ."
: "`analysis.life_table` hace los seis pasos. Con los mismos datos y los mismos $a_x$ debe dar la misma tabla. Si usted cambió algún paso, la celda siguiente muestra cuánto difieren."

? "Life expectancy at birth is {e0:.2f} years. At any age, the two tables' life expectancies differ by at most {gap:.4f} years."
: "La esperanza de vida al nacer es de {e0:.2f} años. En cualquier edad, las esperanzas de vida de las dos tablas difieren a lo sumo en {gap:.4f} años."

? "Pérez Astorga published 66.18 years from these counts. He added 5% to the infant deaths for those never registered, chose other values of $a_x$ under age 5, and closed the table by another rule. Such choices are what this course is about. Five lessons follow, each on one study of Costa Rica: the next is on [the tables of 1963](../official-1963.ipynb), and the one after it on [his](../causes-1960-1970.ipynb). [The methods page](../../docs/methods.md) has every rule."
: "Con estos datos, Pérez Astorga publicó 66,18 años. Agregó un 5 % a las defunciones infantiles por subregistro, eligió otros valores de $a_x$ antes de los 5 años y cerró la tabla con otra regla. De decisiones como esas trata este curso. Siguen cinco lecciones, cada una sobre un estudio de Costa Rica: la próxima, sobre [las tablas de 1963](../official-1963.ipynb), y luego otra sobre [el de Pérez Astorga](../causes-1960-1970.ipynb). Todas las reglas están en [la página de métodos](../../docs/methods.md) (en inglés)."

? "## Exercises"
: "## Ejercicios"

? "### Exercise 1"
: "### Ejercicio 1"

? "By hand. A town has 4,000 people aged 60-64, and 100 of them die in a year. What is the probability that someone who turns 60 there dies before 65? Take $a_x = 2.5$, and answer between 0 and 1, with four decimals."
: "A mano. Un pueblo tiene 4 000 habitantes de 60-64 años, y en un año mueren 100 de ellos. ¿Cuál es la probabilidad de que alguien que cumple 60 años ahí muera antes de los 65? Tome $a_x = 2{,}5$, y responda con un número entre 0 y 1, con cuatro decimales."

? "The rate is 100 ÷ 4,000 = 0.025. Five times that, 0.125, is a little too high, since those who die stop being at risk. Step 3 allows for it: 0.125 ÷ (1 + 2.5 × 0.025)."
: "La tasa es 100 ÷ 4 000 = 0,025. Cinco veces esa cifra, 0,125, es un poco excesivo, pues quienes mueren dejan de estar expuestos. El paso 3 lo toma en cuenta: 0,125 ÷ (1 + 2,5 × 0,025)."

? "### Exercise 2"
: "### Ejercicio 2"

? "A pension starts at 65. By the table, what is the probability that a worker who turns 20 lives to draw it? One column is enough. Give four decimals."
: "Una pensión empieza a los 65 años. Según la tabla, ¿qué probabilidad tiene un trabajador que cumple 20 de llegar a cobrarla? Basta una columna. Use cuatro decimales."

? "Of the $l_{20}$ who reach 20, $l_{65}$ reach 65, so it is $l_{65} / l_{20}$. Dividing by 100,000 instead would count the risks of childhood, which this worker has already survived."
: "De los $l_{20}$ que llegan a los 20 años, $l_{65}$ llegan a los 65, así que es $l_{65} / l_{20}$. Dividir entre 100 000 sería contar los riesgos de la niñez, que este trabajador ya superó."

? "### Exercise 3"
: "### Ejercicio 3"

? "Which matters more, the assumption about $a_x$ or the quality of the counts? Copy the cell under \"The same in one line\", and try two changes, one at a time: half the width at every age (`ax=\"midpoint\"`), and 10% more deaths at every age (`deaths=1.1 * table[\"deaths\"]`). As your answer, give the years of life expectancy at birth that the second change takes away, with two decimals."
: "¿Qué pesa más, el supuesto sobre $a_x$ o la calidad de los datos? Copie la celda de «Lo mismo en una línea» y pruebe dos cambios, uno a la vez: la mitad de la amplitud en todas las edades (`ax=\"midpoint\"`) y un 10 % más de defunciones en cada edad (`deaths=1.1 * table[\"deaths\"]`). Responda, con dos decimales, cuántos años de esperanza de vida al nacer se pierden con el segundo cambio."

? "The counts matter far more. That is why the studies spend most of their pages on them."
: "Los datos pesan mucho más. Por eso los estudios les dedican la mayor parte de sus páginas."

? "Half the width at every age moves life expectancy by {change:+.2f} years."
: "Tomar la mitad de la amplitud en todas las edades cambia la esperanza de vida en {change:+.2f} años."

? "### Exercise 4"
: "### Ejercicio 4"

? "Why not just average the ages of those who died in 1970? Work out that average, taking each death to happen at age $x + a_x$, which is `table.index + table[\"ax\"]`. Multiply those ages by the deaths, add up, and divide by the total of deaths. Why is it so far from the life expectancy? What would have to be true of a population for the two to agree?"
: "¿Por qué no promediar simplemente las edades de quienes murieron en 1970? Calcule ese promedio, suponiendo que cada defunción ocurre a la edad $x + a_x$, es decir, `table.index + table[\"ax\"]`. Multiplique esas edades por las defunciones, sume y divida entre el total de defunciones. ¿Por qué se aleja tanto de la esperanza de vida? ¿Cómo tendría que ser una población para que ambos coincidieran?"

? "The ages of the dead depend on how many people there are at each age, and not only on their risk. After decades of rapid growth Costa Rica had many children and few old people, so many of its dead were young. The table's own deaths, $d_x$, are free of that, and their mean age is exactly $e_0$. The two agree in a population with no migration whose yearly births and death rates have not changed for a lifetime. It is called *stationary*, and its size at each age is proportional to $L_x$."
: "Las edades de los fallecidos dependen de cuántas personas hay en cada edad, y no solo de su riesgo. Tras décadas de rápido crecimiento, Costa Rica tenía muchos niños y pocos ancianos, y por eso muchos de sus muertos eran jóvenes. Las defunciones de la tabla, $d_x$, están libres de ese efecto, y su edad media es exactamente $e_0$. Ambos promedios coinciden en una población sin migración cuyos nacimientos anuales y tasas de mortalidad no han cambiado durante toda una vida. Se la llama *estacionaria*, y su tamaño en cada edad es proporcional a $L_x$."

? "The mean age of the table's deaths is {mean:.2f} years. That of the real ones is:"
: "La edad media de las defunciones de la tabla es de {mean:.2f} años. La de las reales es:"

? "## Saving the results"
: "## Guardar los resultados"

? "The last cell writes the table and the two figures to files."
: "La última celda guarda en archivos la tabla y los dos gráficos."

? "### Reading the code"
: "### Cómo leer el código"

? "`table` is the table above. These few forms are enough for the exercises. You need not follow every line of the cells, since the text above each says what it does."
: "`table` es el cuadro anterior. Estas pocas formas bastan para los ejercicios. No hace falta entender cada línea de las celdas, porque el texto anterior dice qué hace cada una."

? "| Python | Means | | --- | --- | | `rate = 100 / 4000` | Divide, and call the result `rate`. `*` multiplies | | `table[\"deaths\"]` | A whole column. Arithmetic on a column is done on each of its rows | | `table.index` | The ages, which name the rows and are not a column | | `table.loc[20, \"deaths\"]` | One number: row 20 of that column | | `table[\"deaths\"].sum()` | The total of a column | | `print(rate)` | Display a value | | `# a note` | A comment, which Python skips |"
: "| Python | Significa |\n| --- | --- |\n| `rate = 100 / 4000` | Dividir, y llamar `rate` al resultado. `*` multiplica |\n| `table[\"deaths\"]` | Toda una columna, la de defunciones. Una operación con una columna se hace en cada fila |\n| `table.index` | Las edades, que dan nombre a las filas y no son una columna |\n| `table.loc[20, \"deaths\"]` | Un solo número: la fila 20 de esa columna |\n| `table[\"deaths\"].sum()` | La suma de una columna |\n| `print(rate)` | Mostrar un valor |\n| `# una nota` | Un comentario, que Python ignora |"

? "A red box is an error, and does no harm. Read its last line. If it says `NameError`, you have probably skipped a cell: run them again from the top."
: "Un recuadro rojo es un error, y no daña nada. Lea su última línea. Si dice `NameError`, probablemente se saltó una celda: vuelva a ejecutarlas desde arriba."
