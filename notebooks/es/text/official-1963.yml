# The Spanish of official-1963.ipynb. Model-translated.
# `python -m scripts.spanish` lists what is missing or stale; docs/layout.md has the rules.

? "# The official life tables of 1963"
: "# Las tablas de vida oficiales de 1963"

? "**How long did Costa Ricans live in 1963, when the census missed one infant in eight and nobody knew how many deaths went unregistered?**"
: "**¿Cuánto vivían los costarricenses en 1963, cuando el censo omitía a uno de cada ocho menores de un año y nadie sabía cuántas defunciones quedaban sin registrar?**"

? "A death rate is deaths over population, and the statistics office trusted neither. It rebuilt the count of children from birth records, smoothed the ages of adults, and added 10% to the deaths. Its chapter on method prints the data and each step in *cuadros* (numbered tables). The finished life tables are missing from the scan that we work from, but the steps lead to them all the same."
: "Una tasa de mortalidad es el cociente entre defunciones y población, y la oficina de estadística no confiaba en ninguna de las dos. Reconstruyó el número de niños con los registros de nacimientos, suavizó las edades de los adultos y agregó un 10 % a las defunciones. Su capítulo metodológico presenta los datos y cada paso en *cuadros* numerados. Las tablas de vida finales faltan en la copia digitalizada con que trabajamos, pero los pasos conducen a ellas de todos modos."

? "> Dirección General de Estadística y Censos, \"Método seguido en la construcción de las tablas\", > chapter III of Costa Rica's life tables for 1963, cuadros 8–18. The scan has no title page."
: "> Dirección General de Estadística y Censos, \"Método seguido en la construcción de las tablas\", capítulo III de las tablas de vida de Costa Rica de 1963, cuadros 8–18. La copia digitalizada no tiene portada."

? "You will learn to judge the ages that a census reports, to follow a year's births through a Lexis diagram, to turn death rates into a life table, and to tell which assumptions the answer hangs on. If life tables are new to you, start with the [primer](extras/primer.ipynb). To use this method on your own census, open the template [adjust-census](templates/adjust-census.ipynb)."
: "Aprenderá a evaluar la declaración de la edad en un censo, a seguir los nacimientos de un año en un diagrama de Lexis, a convertir tasas de mortalidad en una tabla de vida y a reconocer de qué supuestos depende el resultado. Si no conoce las tablas de vida, empiece por la [introducción](extras/primer.ipynb). Para aplicar este método a su propio censo, abra la plantilla [adjust-census](templates/adjust-census.ipynb)."

? "Add the people found by the post-enumeration survey"
: "Agregar a las personas que encontró la encuesta postcensal"

? "Further share added to the census at every age"
: "Proporción adicional que se agrega al censo en todas las edades"

? "Lexis shares at age 0 and later, for step 2's example"
: "Factores de separación en la edad 0 y después, para el ejemplo del paso 2"

? "Share added to registered births"
: "Proporción que se agrega a los nacimientos registrados"

? "Share added to registered deaths"
: "Proporción que se agrega a las defunciones registradas"

? "From the end of 1962 to census day"
: "Meses desde el fin de 1962 hasta el censo"

? "Births less deaths replace the census under this age: 0, 1, 5, 10 or 15"
: "Bajo esta edad, nacimientos menos defunciones sustituyen al censo: 0, 1, 5, 10 o 15"

? "From census day to the middle of 1962-64"
: "Meses desde el censo hasta la mitad de 1962-64"

? "The census was taken on 1 April 1963. Its ages are *abridged* into groups: under 1, 1–4, 5–9 and so on, up to the *open group*, 85 and over. Most tables below have the ages down and the sexes across, and a row is labelled with the first age of its group."
: "El censo se levantó el 1 de abril de 1963. Las edades se presentan en forma *abreviada*, por grupos: menores de 1 año, 1–4, 5–9, y así hasta el *grupo abierto*, de 85 años y más. En casi todos los cuadros que siguen, las edades van en las filas y los sexos en las columnas, y cada fila lleva la edad inicial de su grupo."

? "The wide base is that of a population with many births. Now look at the bars from age 50 up. They should shrink evenly, but they go down in pairs: 55–59 is hardly larger than 60–64. People who do not know their age round it, above all to 50, 60 and 70. This is called *heaping*."
: "La base ancha es propia de una población de alta natalidad. Observe ahora las barras a partir de los 50 años. Deberían acortarse de manera regular, pero bajan por pares: la de 55–59 apenas supera a la de 60–64. Quien no sabe su edad la redondea, sobre todo a 50, 60 y 70. Es la llamada *preferencia de dígitos*."

? "The deaths are those registered in 1962, 1963 and 1964 (cuadros 15 and 16). The study takes their mean, so that no single year's epidemic sets the result."
: "Las defunciones son las registradas en 1962, 1963 y 1964 (cuadros 15 y 16). El estudio las promedia, para que la epidemia de un solo año no determine el resultado."

? "a column for each year"
: "una columna por año"

? "Registered deaths, both sexes"
: "Defunciones registradas, ambos sexos"

? "Two in every five deaths were of infants, so whatever is wrong with the count of infants will matter a great deal. Their number also climbs from year to year, which may in part be better registration."
: "Dos de cada cinco defunciones eran de menores de un año, así que cualquier error en su recuento pesará mucho. Además, su número aumenta de un año a otro, quizá en parte por una mejora del registro."

? "The cuadros were transcribed from a scan by a language model (\"model-transcribed\"). A misread digit is corrected only on evidence from inside the source, such as a total, and the [audit](audits/official-1963.ipynb) lists each case."
: "Un modelo de lenguaje transcribió los cuadros de una copia digitalizada. Un dígito mal leído solo se corrige con evidencia de la propia fuente, como un total, y la [auditoría](audits/official-1963.ipynb) enumera cada caso."

? "### How well are ages reported?"
: "### ¿Qué tan bien se declara la edad?"

? "Three indices put a number on the damage. The *sex ratio* is men per 100 women, and *single ages* are counted year by year, not in groups."
: "Tres índices cuantifican el problema. El *índice de masculinidad* es el número de hombres por cada 100 mujeres, y las *edades simples* van año por año, sin agrupar."

? "| Index | What it looks at | With true ages | Needs | | --- | --- | --- | --- | | United Nations age-sex index | Jumps in size and sex ratio from one group to the next | Near 0 | Five-year groups, by sex | | Whipple's | Ages 23–62 that end in 0 or 5 | 100 | Single ages | | Myers' | Preference for any last digit | 0 | Single ages |"
: "| Índice | Qué examina | Con edades bien declaradas | Requiere |\n| --- | --- | --- | --- |\n| De edad y sexo, de las Naciones Unidas | Saltos en el tamaño y en el índice de masculinidad de un grupo al siguiente | Cerca de 0 | Grupos quinquenales, por sexo |\n| De Whipple | Edades de 23–62 terminadas en 0 o 5 | 100 | Edades simples |\n| De Myers | Preferencia por cualquier dígito final | 0 | Edades simples |"

? "The functions of `analysis`, the Python package that comes with these lessons, take *tidy* tables, with a row for each sex and age. `tidy` makes one from our tables (you need not follow how), and `age_quality` then computes every index that the data allow."
: "Las funciones de `analysis`, el paquete de Python que acompaña estas lecciones, reciben datos en *formato largo*, con una fila por sexo y edad. `tidy` pasa nuestros cuadros a ese formato (no hace falta entender cómo), y `age_quality` calcula todos los índices que los datos permiten."

? "The more the groups zigzag, the higher the UN index: after the adjustments below it is under 10. The study quotes 24.6 for what seems to be this index, over ages that it does not state. It prints no single ages past 4, so we return to the other two indices at the end."
: "Cuanto más zigzaguean los grupos, mayor es el índice de las Naciones Unidas: tras los ajustes que siguen, baja de 10. El estudio cita 24,6 para lo que parece ser este índice, sin decir en qué edades. No publica edades simples después de los 4 años, así que volveremos a los otros dos índices al final."

? "Steps 1 to 4 mend the population. Steps 5 to 7 turn it, with the deaths, into a life table."
: "Los pasos 1 a 4 corrigen la población. Los pasos 5 a 7 la convierten, junto con las defunciones, en una tabla de vida."

? "### Step 1. Add the people whom the census missed"
: "### Paso 1. Agregar a quienes el censo omitió"

? "A *post-enumeration survey* goes back to a sample of areas and counts again. The study adds its estimate of the people missed, by age and sex. (For men over 80 it is negative: the survey found too many.) `census_omission` lets you add a flat share besides."
: "Una *encuesta postcensal* vuelve a una muestra de áreas y cuenta de nuevo. El estudio agrega la omisión que estimó esa encuesta, por edad y sexo. (En los hombres mayores de 80 años es negativa: había personas de más.) Con `census_omission` puede agregar además una proporción uniforme."

? "the cuadro leaves one cell empty"
: "el cuadro deja una celda vacía"

? "The count goes from {before:,.0f} to {after:,.0f} people."
: "La población pasa de {before:,.0f} a {after:,.0f} personas."

? "### Step 2. Follow each year's births to the end of 1962"
: "### Paso 2. Seguir los nacimientos de cada año hasta el fin de 1962"

? "Surveys miss small children too. But if few migrate, the children alive are simply those born, less those who died. The difficulty is that deaths are tabulated by calendar year and age, not by year of birth: an infant who died in 1962 was born in 1962 or in 1961."
: "Las encuestas también omiten a los niños pequeños. Pero si hay poca migración, los niños vivos son simplemente los nacidos menos los fallecidos. La dificultad está en que las defunciones se tabulan por año calendario y edad, y no por año de nacimiento: un menor de un año fallecido en 1962 pudo nacer en 1962 o en 1961."

? "A *Lexis diagram* sorts the deaths by year of birth. Time runs across and age up, so a *cohort*, those born in one year, moves along a diagonal. Each square holds the deaths $D(t, x)$ of year $t$ at age $x$, and the diagonal cuts it into two triangles that belong to two cohorts. The lower triangle gets a share $f_x$, the *separation factor*, and the upper one the rest. The study takes $f_0 = 0.7$, because infants mostly die soon after birth, and 0.5 at later ages."
: "El *diagrama de Lexis* ordena las defunciones por año de nacimiento. El tiempo va en el eje horizontal y la edad en el vertical, de modo que una *generación* o cohorte, los nacidos en un mismo año, avanza por una diagonal. Cada cuadrado contiene las defunciones $D(t, x)$ del año $t$ a la edad $x$, y la diagonal lo divide en dos triángulos que pertenecen a dos generaciones. Al inferior le toca una proporción $f_x$, el *factor de separación*, y al superior, el resto. El estudio toma $f_0 = 0{,}7$, porque la mayoría de las muertes infantiles ocurre poco después del nacimiento, y 0,5 en las demás edades."

? "Cuadro 11 is such a diagram for girls. Little of it is legible in our copy, but enough to follow the three youngest cohorts. The next cell recovers five squares from their upper triangles, which hold 0.3 or 0.5 of each, and takes the sixth from cuadro 16."
: "El cuadro 11 es uno de estos diagramas, para las niñas. En nuestra copia se lee poco de él, pero basta para seguir a las tres generaciones más jóvenes. La celda siguiente deduce cinco cuadrados a partir de sus triángulos superiores, que contienen 0,3 o 0,5 de cada uno, y toma el sexto del cuadro 16."

? "labelled by year and age"
: "rotulado por año y edad"

? "Deaths of girls, D(t, x)"
: "Defunciones de niñas, D(t, x)"

? "Each shade is a cohort. The one born in year $c$ loses the sum of its triangles, up to the end of 1962:"
: "Cada tono es una generación. La nacida en el año $c$ pierde la suma de sus triángulos, hasta el fin de 1962:"

? "The sign $\\sum_x$ means a sum over the ages $x$. Here it is written out for the girls born in 1961. `cohort_deaths` does it for every cohort."
: "El signo $\\sum_x$ indica una suma sobre las edades $x$. Aquí la desarrollamos para las niñas nacidas en 1961. `cohort_deaths` la calcula para todas las generaciones."

? "a single factor serves both ages"
: "si indica un solo factor, se usa en ambas edades"

? "Of the girls born in 1961, {n:,.0f} had died by the end of 1962."
: "De las niñas nacidas en 1961, {n:,.0f} habían muerto al final de 1962."

? "Deaths of each cohort by the end of 1962"
: "Defunciones de cada generación hasta el fin de 1962"

? "Suppose that infants died evenly through their first year, so that $f_0 = 0.5$. With the table of girls' deaths and equation (1), how many girls born in 1961 would have died by the end of 1962?"
: "Suponga que las muertes infantiles se distribuyen uniformemente en el primer año, de modo que $f_0 = 0{,}5$. Con el cuadro de defunciones de niñas y la ecuación (1), ¿cuántas niñas nacidas en 1961 habrían muerto al final de 1962?"

? "The cohort crosses three triangles: the lower one at age 0 in 1961, the upper one at age 0 in 1962, and the lower one at age 1 in 1962. The total moves little, because what the cohort gives up in one year it takes in the next. Only the newest cohort, with its single triangle, depends much on $f_0$."
: "La generación atraviesa tres triángulos: el inferior de la edad 0 en 1961, el superior de la edad 0 en 1962 y el inferior de la edad 1 en 1962. El total varía poco, porque lo que la generación cede en un año lo recibe en el siguiente. Solo la más reciente, con su único triángulo, depende mucho de $f_0$."

? "### Step 3. Count the children again, from births"
: "### Paso 3. Volver a contar a los niños, a partir de los nacimientos"

? "The study did that sum for all fifteen cohorts born in 1948–1962, and its totals survive (cuadros 10 and 11). We go on from those totals, so `separation` changes the example above and no life table. Each cohort is now labelled with its age at the end of 1962."
: "El estudio hizo esa suma para las quince generaciones de 1948–1962, y sus totales se conservan (cuadros 10 y 11). Continuamos con esos totales, por lo que `separation` cambia el ejemplo anterior, pero ninguna tabla de vida. Ahora cada generación se identifica por su edad al final de 1962."

? "The births of cuadro 9 are already estimates. They allow for late registration, and add 2% for births never registered. We take the 2% out, so that `birth_omission` can put it back."
: "Los nacimientos del cuadro 9 ya son estimaciones. Consideran la inscripción tardía y agregan un 2 % por los que nunca se inscriben. Quitamos ese 2 %, para que `birth_omission` pueda reponerlo."

? "deaths so far"
: "defunciones acumuladas"

? "The cohorts of 1948-1962, as registered"
: "Las generaciones de 1948-1962, según los registros"

? "Add a share $\\beta$ to a cohort's births $B_c$ and a share $\\omega$ to its deaths $D_c$. The difference is the number of children aged $x = 1962 - c$ at the end of 1962. Census day came three months later. By then each age held slightly younger cohorts, which were larger, so the study lets every age grow at the population's yearly rate $r$:"
: "Agregamos una proporción $\\beta$ a los nacimientos $B_c$ de una generación y una proporción $\\omega$ a sus defunciones $D_c$. La diferencia es el número de niños de edad $x = 1962 - c$ al final de 1962. El censo fue tres meses después. Para entonces, cada edad correspondía a generaciones algo más jóvenes, que eran más numerosas; por eso el estudio hace crecer todas las edades a la tasa anual $r$ de la población:"

? "In the code, $\\beta$ (beta) is `birth_omission`, $\\omega$ (omega) is `death_omission` and $r$ is `growth`. We write each step as a function of $\\omega$, because later we will try other values of it. `study.beside` sets a result next to the numbers that the study printed."
: "En el código, $\\beta$ (beta) es `birth_omission`, $\\omega$ (omega) es `death_omission` y $r$ es `growth`. Escribimos cada paso en función de $\\omega$, porque luego probaremos otros valores. `study.beside` pone un resultado junto a las cifras impresas en el estudio."

? "We agree with the print to within one child: the office rounded at each step, and we do not. Now compare with the census, as cuadro 13 does for both sexes together."
: "Coincidimos con lo impreso, con un niño de diferencia a lo sumo: la oficina redondeó en cada paso, y nosotros no. Comparemos ahora con el censo, como hace el cuadro 13 para ambos sexos."

? "ages 1 to 4"
: "edades 1 a 4"

? "Cuadro 13, ages 0 to 4: the census against births and deaths"
: "Cuadro 13, de 0 a 4 años: el censo frente a los nacimientos y las defunciones"

? "The cuadro divides the shortfall by the census count. Divided by the estimate from births, it is one infant in eight. The census fell further short still at age 1. At 10–14, in a row of the cuadro that is not shown here, it found *more* children than the births allow. The study replaces only the ages under 10."
: "El cuadro divide el faltante entre la población censada. Si se divide entre la estimada con los nacimientos, es uno de cada ocho menores de un año. En la edad 1, la omisión del censo fue aún mayor. A los 10–14 años, en una fila del cuadro que aquí no se muestra, el censo encontró *más* niños de los que permiten los nacimientos. El estudio solo sustituye las edades menores de 10 años."

? "### Step 4. Smooth the adults, and put the population together"
: "### Paso 4. Suavizar las edades de los adultos y armar la población"

? "To undo heaping, the study replaces each five-year group from 10 to 74 by a weighted sum of itself and its four neighbours:"
: "Para corregir la preferencia de dígitos, el estudio sustituye cada grupo quinquenal de 10 a 74 años por una suma ponderada de ese grupo y sus cuatro vecinos:"

? "These weights leave a smooth curve (any polynomial up to the third degree) alone, and remove a regular zigzag entirely. In the code, `shift(1)` gives the group before and `shift(-1)` the group after."
: "Estas ponderaciones no alteran una curva suave (cualquier polinomio hasta de tercer grado) y eliminan por completo un zigzag regular. En el código, `shift(1)` da el grupo anterior y `shift(-1)` el siguiente."

? "0 and 1-4 make one group of five years"
: "0 y 1-4 forman un solo grupo quinquenal"

? "What smoothing does to each group (%)"
: "Efecto del suavizamiento en cada grupo (%)"

? "The census and the survey found 23,092 men aged 45–49, then 21,367, 13,604, 13,163 and 7,502 in the next four groups. By hand, smooth the group 55–59. Why does it move so far?"
: "El censo y la encuesta dieron 23 092 hombres de 45–49 años, y 21 367, 13 604, 13 163 y 7 502 en los cuatro grupos siguientes. Suavice a mano el grupo de 55–59. ¿Por qué cambia tanto?"

? "Apply equation (3). The group lies between those that hold ages 50 and 60, two favourite round numbers, and had lost men to both."
: "Aplique la ecuación (3). El grupo está entre los que contienen las edades 50 y 60, dos números redondos muy atractivos, y había cedido hombres a ambos."

? "Last, the children of step 3 take the place of the youngest groups. The order matters, and only cuadro 8 reveals it: smooth first, then replace."
: "Por último, los niños del paso 3 sustituyen a los grupos más jóvenes. El orden importa, y solo el cuadro 8 lo revela: primero se suaviza y después se sustituye."

? "In the figure, the zigzag on the right is heaping being undone."
: "En el gráfico, el zigzag de la derecha es la corrección de la preferencia de dígitos."

? "### Step 5. Death rates"
: "### Paso 5. Las tasas de mortalidad"

? "The deaths of 1962–64 centre on 1 July 1963, so the population $P$ grows for three more months. The yearly deaths $D$ are raised by $\\omega$ at every age. The death rate of the group that starts at age $x$ is"
: "Las defunciones de 1962–64 se centran en el 1 de julio de 1963, así que la población $P$ crece tres meses más. Las defunciones anuales $D$ se aumentan en la proporción $\\omega$ en todas las edades. La tasa central de mortalidad del grupo que empieza en la edad $x$ es"

? "The study's $\\omega$ of 10% is a judgement. A check of hospital records in 1962–63 had found about 14% of hospital deaths unregistered, and registrars were posted to the hospitals in 1964. Note that *adding* 10% supposes that 1 death in 11 is missing, not 1 in 10."
: "El estudio fija $\\omega$ en 10 % a su criterio. Una revisión de 1962–63 había encontrado sin registrar cerca del 14 % de las defunciones hospitalarias, y en 1964 se asignaron registradores a los hospitales. Observe que *agregar* un 10 % supone que falta 1 defunción de cada 11, y no 1 de cada 10."

? "### Step 6. From rates to probabilities"
: "### Paso 6. De las tasas a las probabilidades"

? "A rate $m$ divides deaths by the years lived in an age group. A life table needs the probability $q$ that someone who enters the group dies in it. If the group is $n$ years wide, and those who die live half of them, then"
: "La tasa $m$ divide las defunciones entre los años vividos en un grupo de edad. La tabla de vida necesita la probabilidad $q$ de que quien inicia el intervalo muera en él. Si este abarca $n$ años, y quienes mueren viven la mitad, entonces"

? "Everyone who reaches the open group dies in it, so its $q$ is 1. Cuadro 18 prints $1{,}000\\,q$ for both sexes together."
: "Todos los que llegan al grupo abierto mueren en él, de modo que su $q$ es 1. El cuadro 18 presenta $1\\,000\\,q$ para ambos sexos."

? "1, 4, 5, 5, ... with none for 85+"
: "1, 4, 5, 5, ... y ninguna para 85+"

? "Cuadro 18, first column: the probability of dying (per 1,000)"
: "Cuadro 18, primera columna: probabilidad de morir (por 1 000)"

? "The two columns are close, but not equal. The office seems to have rounded each sex's deaths to whole numbers before it divided. The audit tries that rounding, finds every printed digit, and shows that it is worth less than 0.01 years of life expectancy."
: "Las dos columnas se parecen, pero no son iguales. Al parecer, la oficina redondeó a enteros las defunciones de cada sexo antes de dividir. La auditoría prueba ese redondeo, reproduce todos los dígitos impresos y muestra que su efecto en la esperanza de vida es menor que 0,01 años."

? "Start with $l_0 = 100{,}000$ births. In each group $d$ of the $l$ who enter die, and together they all live $L$ years there. $T$ adds up the years still to be lived, and $e$ is life expectancy:"
: "Partimos de $l_0 = 100\\,000$ nacimientos. En cada grupo mueren $d$ de los $l$ que lo inician, y entre todos viven ahí $L$ años. $T$ acumula los años que quedan por vivir, y $e$ es la esperanza de vida:"

? "$L = d / m$ is the rate's definition turned round. With equation (5) it gives the primer's $L$ for $a = n / 2$. In the open group $d = l$, so those who reach 85 live $1 / m$ more years on average."
: "$L = d / m$ se despeja de la definición de la tasa. Con la ecuación (5), da la misma $L$ de la introducción cuando $a = n / 2$. En el grupo abierto $d = l$, de modo que quienes cumplen 85 años viven en promedio $1 / m$ años más."

? "Infants are the exception to $L = d / m$. Those who die live only $a_0 = 0.3$ of their first year, so the study sets"
: "Los menores de un año son la excepción a $L = d / m$. Los que mueren viven solo $a_0 = 0{,}3$ de su primer año, por lo que el estudio usa"

? "The function's first two lines can wait: they hand any `formula` but the study's to the package."
: "Las dos primeras líneas de la función pueden esperar: encargan al paquete cualquier `formula` que no sea la del estudio."

? "all the earlier groups survived"
: "sobrevivir a todos los grupos anteriores"

? "added up from the oldest group down"
: "acumulado desde el último grupo hacia atrás"

? "Life table, both sexes"
: "Tabla de vida, ambos sexos"

? "The first number in the last column answers our question. It is how long newborns would live if they met, at every age, the death rates of 1962–64. We build a table for each sex too, and save all three. `all_columns` adds $n$, $a$ and the table's own rate, $d / L$, to the file; for infants that is a little above the observed rate, because of equation (7). These are the tables that the scan lacks; the originals, rounded on the way, will have differed in their last digits."
: "El primer número de la última columna responde nuestra pregunta. Es lo que vivirían los recién nacidos si estuvieran sujetos, en cada edad, a las tasas de mortalidad de 1962–64. Construimos también una tabla por sexo, y guardamos las tres. `all_columns` agrega al archivo $n$, $a$ y la tasa de la propia tabla, $d / L$, que en los menores de un año supera un poco a la observada, a causa de la ecuación (7). Son las tablas que faltan en la copia digitalizada; las originales, redondeadas sobre la marcha, diferirían en los últimos dígitos."

? "Life expectancy at birth was **{e:.2f} years**."
: "La esperanza de vida al nacer era de **{e:.2f} años**."

? "It was {men:.2f} for men and {women:.2f} for women."
: "Era de {men:.2f} en los hombres y de {women:.2f} en las mujeres."

? "On a logarithmic scale, adult rates that rise by a constant factor each year make a straight line."
: "En escala logarítmica, las tasas de los adultos forman una recta si crecen cada año en un factor constante."

? "The line wobbles from 50 to 74, and the study's own smoothing is the main cause. The ages of the dead are heaped like those of the living, so in a rate the two errors partly cancel, until only the population is smoothed. To see it, set `smooth` to `False` in the first cell and run all the cells. Then put it back to `True`."
: "La línea ondula entre los 50 y los 74 años, sobre todo a causa del propio suavizamiento del estudio. Las edades de los fallecidos se redondean igual que las de los vivos, de modo que en la tasa los dos errores se compensan en parte, hasta que se suaviza solo la población. Para verlo, ponga `smooth` en `False` en la primera celda y ejecute todas las celdas. Después vuelva a ponerlo en `True`."

? "Equation (5) supposes that infants who die live half a year, and equation (7) that they live 0.3. The study cannot be right both times. Cuadro 18's $q_0$ of 81.16 per 1,000 comes by equation (5) from the study's rate of 0.08459. The general formula, for those who die having lived $a$ years in the group, is $q = n\\,m / (1 + (n - a)\\,m)$. From that rate, what is $q_0$ per 1,000 if $a = 0.3$? Give two decimals."
: "La ecuación (5) supone que los fallecidos menores de un año viven medio año, y la (7), que viven 0,3. El estudio no puede tener razón en ambas. La $q_0$ del cuadro 18, 81,16 por 1 000, se obtiene con la ecuación (5) a partir de la tasa del estudio, 0,08459. La fórmula general, si quienes mueren han vivido $a$ años en el grupo, es $q = n\\,m / (1 + (n - a)\\,m)$. Con esa tasa, ¿cuánto vale $q_0$ por 1 000 si $a = 0{,}3$? Use dos decimales."

? "Earlier deaths mean fewer years lived, so the same rate is reached with fewer deaths per birth. The study's infant mortality is about 1.3 per 1,000 too high for its own assumption."
: "Si las muertes son más tempranas, se viven menos años, y la misma tasa se alcanza con menos defunciones por nacimiento. Para su propio supuesto, el estudio sobrestima la mortalidad infantil en cerca de 1,3 por 1 000."

? "### Each correction"
: "### Cada corrección"

? "Switch the corrections on one at a time. A larger population lowers the rates and lengthens life; more deaths shorten it."
: "Apliquemos las correcciones una por una. Una población mayor reduce las tasas y alarga la vida; más defunciones la acortan."

? "Life expectancy at birth after each correction (years)"
: "Esperanza de vida al nacer después de cada corrección (años)"

? "On the study's settings, the work on the population adds a year and a quarter, and the 10% added to the deaths takes away nearly two. Smoothing, which changed some groups by a tenth, hardly matters to life expectancy: it only moves people between neighbouring ages. What a step is worth depends a little on the order. The survey adds a third of a year here, but only 0.18 once births have replaced the children that it found."
: "Con los supuestos del estudio, las correcciones de la población agregan un año y cuarto, y el 10 % añadido a las defunciones resta casi dos. El suavizamiento, que cambió algunos grupos en una décima parte, apenas influye en la esperanza de vida: solo traslada personas entre edades vecinas. El efecto de cada paso depende un poco del orden. Aquí la encuesta agrega un tercio de año, pero solo 0,18 una vez que los nacimientos sustituyen a los niños que encontró."

? "### The unregistered deaths"
: "### El subregistro de defunciones"

? "The largest correction is also the least certain, so try it from 0% to 20%. It acts twice: it raises the deaths, and it lowers the number of children who survive to be counted."
: "La corrección más grande es también la más incierta, así que la variamos del 0 % al 20 %. Actúa dos veces: aumenta las defunciones y reduce el número de niños que sobreviven para ser contados."

? "Life expectancy at birth by the share added to deaths"
: "Esperanza de vida al nacer según la corrección de las defunciones"

? "The study adds 10% at every age. Keep its total of unregistered deaths, but give them the ages of the unregistered hospital deaths in the table above. By what percentage must infant deaths be raised? Give one decimal."
: "El estudio agrega un 10 % en todas las edades. Mantenga su total de defunciones no registradas, pero distribúyalas por edad como las defunciones hospitalarias no registradas del cuadro anterior. ¿En qué porcentaje hay que aumentar las defunciones infantiles? Use un decimal."

? "Infants are half of the unregistered deaths and two fifths of the registered ones, so they need more than 10%. As a child's death costs more years than an adult's, $e_0$ would be lower. This supposes that the deaths missed at home had the same ages as those missed in hospitals, which nobody knew."
: "Los menores de un año son la mitad de las defunciones no registradas y dos quintas partes de las registradas, así que necesitan más del 10 %. Como la muerte de un niño resta más años que la de un adulto, $e_0$ sería menor. Esto supone que las defunciones omitidas en los hogares tenían las mismas edades que las omitidas en los hospitales, algo que nadie sabía."

? "### The formula from $m$ to $q$"
: "### La fórmula para pasar de $m$ a $q$"

? "Cuadro 18 compares equation (5) with two formulas that allow for the rise of mortality within a group. Here $e$ is not life expectancy but the number 2.718…, the base of natural logarithms:"
: "El cuadro 18 compara la ecuación (5) con dos fórmulas que consideran el aumento de la mortalidad dentro de cada grupo. Aquí $e$ no es la esperanza de vida, sino el número 2,718…, la base de los logaritmos naturales:"

? "$$\\text{Reed and Merrell:}\\quad q = 1 - e^{-nm - 0.008\\,n^3m^2}, \\qquad \\text{Greville:}\\quad q = \\frac{m}{\\frac1n + m\\left[\\frac12 + \\frac{n}{12}(m - 0.09)\\right]}.$$"
: "$$\\text{Reed y Merrell:}\\quad q = 1 - e^{-nm - 0{,}008\\,n^3m^2}, \\qquad \\text{Greville:}\\quad q = \\frac{m}{\\frac1n + m\\left[\\frac12 + \\frac{n}{12}(m - 0{,}09)\\right]}.$$"

? "The study does not use Greville's under age 5. Reed and Merrell have special forms there, $q_0 = 1 - e^{-m(0.9539 - 0.5509m)}$ and, at 1–4, $q = 1 - e^{-4m(0.9806 - 2.079m)}$."
: "El estudio no usa la de Greville antes de los 5 años. Para esas edades, Reed y Merrell tienen fórmulas especiales: $q_0 = 1 - e^{-m(0{,}9539 - 0{,}5509m)}$ y, a los 1–4 años, $q = 1 - e^{-4m(0{,}9806 - 2{,}079m)}$."

? "Cuadro 18 at seven ages: the other two formulas (per 1,000)"
: "Cuadro 18 en siete edades: las otras dos fórmulas (por 1 000)"

? "Life expectancy is {linear:.2f} years by equation (5), {reed_merrell:.2f} by Reed and Merrell's formula and {greville:.2f} by Greville's."
: "La esperanza de vida es de {linear:.2f} años con la ecuación (5), de {reed_merrell:.2f} con la fórmula de Reed y Merrell y de {greville:.2f} con la de Greville."

? "Among adults the choice hardly matters. Reed and Merrell's longer life comes from their special forms, which allow for the children whom a census misses. Step 3 has already done that, so here they would correct twice."
: "En los adultos casi da igual cuál se elija. La mayor esperanza de vida de Reed y Merrell proviene de sus fórmulas especiales, que compensan la omisión censal de niños. El paso 3 ya lo hizo, de modo que aquí se corregiría dos veces."

? "This part is for a second reading: on a first one, you may go on to Exercise 5. It repeats steps 1 to 7 thousands of times, so we hand them to the package. `AdjustedCensus` takes the same counts and the same assumptions."
: "Esta parte es para una segunda lectura: en la primera puede pasar al ejercicio 5. Repite los pasos 1 a 7 miles de veces, así que se los encargamos al paquete. `AdjustedCensus` recibe los mismos datos y los mismos supuestos."

? "The same answer"
: "El mismo resultado"

? "### Deaths do not fall at the middle of an age group"
: "### Las defunciones no ocurren en la mitad del intervalo"

? "They come early in childhood and, in most adult groups, late. Today's rules estimate $a_x$, the years lived in a group by those who die there, and use it in both $q$ and $L$, as Exercise 3 did for infants. `un` is the United Nations' practice and this package's default. `coale-demeny` changes only the ages under 5, and `constant-hazard` supposes that the risk of dying does not change within a group ([methods](../docs/methods.md))."
: "En la niñez se concentran al inicio y, en la mayoría de los grupos adultos, hacia el final. Las reglas actuales estiman $a_x$, los años vividos en un grupo por quienes mueren en él, y lo usan tanto en $q$ como en $L$, como hizo el ejercicio 3 con los menores de un año. La regla de las Naciones Unidas, `un`, es la que sigue este paquete si no se indica otra. `coale-demeny` solo cambia las edades menores de 5 años, y `constant-hazard` supone que el riesgo de morir no cambia dentro del grupo ([métodos](../docs/methods.md))."

? "Life expectancy at birth by the rule for ax (years)"
: "Esperanza de vida al nacer según la regla para ax (años)"

? "### Heaping on single ages"
: "### La preferencia de dígitos en las edades simples"

? "Beside the UN index of 24.6, the study quotes 11.6, 11.2, 122.5 and 124.5, but the scan has lost their labels. They are Myers' and Whipple's indices, for men and for women. The census by single age, which the United Nations' DemoData holds, gives Whipple's as exactly 122.5 and 124.5, and Myers' as 11.6 and 11.3 (see the [audit](audits/official-1963.ipynb))."
: "Junto al índice de las Naciones Unidas, 24,6, el estudio cita 11,6; 11,2; 122,5 y 124,5, pero la copia digitalizada perdió sus rótulos. Son los índices de Myers y de Whipple, de hombres y de mujeres. El censo por edades simples, que se conserva en DemoData, de las Naciones Unidas, da exactamente 122,5 y 124,5 para el de Whipple, y 11,6 y 11,3 para el de Myers (véase la [auditoría](audits/official-1963.ipynb))."

? "Those counts are not ours to distribute, so to see what the indices measure we **simulate**. Sprague's formula splits the groups into single ages that prefer no digit. Then we let a known share of people round their age to a multiple of 5."
: "No podemos distribuir esos datos, así que, para ver qué miden los índices, recurrimos a una **simulación**. La fórmula de Sprague desagrega los grupos en edades simples sin preferencia por ningún dígito. Luego hacemos que una proporción conocida de las personas redondee su edad a un múltiplo de 5."

? "% who round"
: "% que redondea"

? "Simulated single ages, not the census's"
: "Edades simples simuladas; no son las del censo"

? "Whipple's index rises by about 4 for each 1% who round. So 122.5 and 124.5 are what we would see if some 6% of people rounded. Myers' index runs here from 0 to 90. The study uses the scale from 0 to 180, so its 11.6 and 11.2 are 5.8 and 5.6 on ours: a little more than rounding to 5 alone would give."
: "El índice de Whipple sube unos 4 puntos por cada 1 % que redondea. Así, 122,5 y 124,5 es lo que veríamos si redondeara cerca del 6 % de las personas. Aquí el índice de Myers va de 0 a 90. El estudio usa la escala de 0 a 180, de modo que sus 11,6 y 11,2 son 5,8 y 5,6 en la nuestra: algo más de lo que daría solo el redondeo a múltiplos de 5."

? "Even a complete count of deaths is one outcome of chance. Chiang's formula gives the resulting interval for $e_x$. A *bootstrap* gets it by brute force: draw new counts, rerun all seven steps, and repeat. Each repetition is a *replicate*; `draws` is their number, and `seed` makes them the same in every run. Its interval holds the central 95% of the results."
: "Aun un registro completo de las defunciones es un resultado del azar entre muchos posibles. La fórmula de Chiang da el intervalo correspondiente para $e_x$. El remuestreo (*bootstrap*) lo obtiene a fuerza de cálculo: sortea nuevas cifras, rehace los siete pasos y repite. Cada repetición es una *réplica*; `draws` dice cuántas son, y `seed` hace que sean las mismas en cada ejecución. Su intervalo contiene el 95 % central de los resultados."

? "We draw the three years' deaths, and those of each cohort, as Poisson counts, the usual model for rare and independent events. We draw the survey too. The chapter does not give its size, but under age 80 all its additions but one are multiples of about 20, so we suppose that each person found stands for 20."
: "Sorteamos las defunciones de los tres años, y las de cada generación, con una distribución de Poisson, el modelo habitual para hechos raros e independientes. También sorteamos la encuesta. El capítulo no da su tamaño, pero antes de los 80 años todos sus aumentos, salvo uno, son múltiplos aproximados de 20, así que suponemos que cada persona encontrada representa a 20."

? "Both intervals leave out everything that is not chance: unregistered deaths, misreported ages, errors in the births, and the survey's having sampled whole areas, not single people. The figure sets the two kinds of doubt side by side. The lines are the assumption, and the bars are chance. A bar is worth only about one point of omission either way."
: "Ambos intervalos dejan fuera todo lo que no es azar: el subregistro, la mala declaración de la edad, los errores en los nacimientos y que la encuesta sorteó áreas enteras, no personas sueltas. El gráfico compara los dos tipos de incertidumbre. Las líneas representan el supuesto, y las barras, el azar. Una barra equivale apenas a un punto de omisión hacia cada lado."

? "### Can the data tell how many deaths were missed?"
: "### ¿Pueden los datos revelar cuántas defunciones se omitieron?"

? "Two later methods estimate the *completeness* $c$, the share of deaths that are registered (from here on $c$ is not a cohort), from the ages of the living and the dead alone. Adding 10% supposes $c = 1 / 1.1 = 0.91$. Both methods need a *stable* population: one whose birth and death rates have long been constant, so that every age group grows at the same rate $r$."
: "Dos métodos posteriores estiman la *integridad* del registro, $c$, es decir, la proporción de las defunciones que se registran (en adelante $c$ ya no es una generación), solo con las edades de los vivos y de los fallecidos. Agregar un 10 % supone que $c = 1 / 1{,}1 = 0{,}91$. Ambos métodos requieren una población *estable*: con natalidad y mortalidad constantes por largo tiempo, de modo que todos los grupos de edad crezcan a la misma tasa $r$."

? "**Brass's growth balance.** People enter the ages \"$x$ and over\" by having a birthday and leave by dying, and the difference is growth. So at every $x$"
: "**La ecuación de equilibrio de Brass.** Al grupo de \"$x$ años y más\" se entra al cumplir años y se sale al morir, y la diferencia es el crecimiento. Por lo tanto, para toda $x$,"

? "$$\\text{entry rate} = r + \\frac{\\text{registered death rate}}{c}, \\tag{8}$$"
: "$$\\text{tasa de entrada} = r + \\frac{\\text{tasa de mortalidad registrada}}{c}, \\tag{8}$$"

? "which is a straight line whose slope gives $c$."
: "que es una recta cuya pendiente da $c$."

? "**Preston and Coale's method.** Everyone aged $x$ will die at some later age. So the deaths above $x$, scaled up for growth, give a second count of the population. Its ratio to the census is $c$, and should be the same at every age."
: "**El método de Preston y Coale.** Toda persona de edad $x$ morirá a alguna edad posterior. Por eso las defunciones de mayores de $x$, ajustadas por el crecimiento, dan una segunda estimación de la población. Su cociente con el censo es $c$, y debería ser igual en todas las edades."

? "Both take the mid-year population and the deaths *as registered*. If their assumptions hold, the points on the left lie on the line, and those on the right are level."
: "Ambos usan la población a mitad de año y las defunciones *tal como se registraron*. Si se cumplen sus supuestos, los puntos de la izquierda caen sobre la recta, y los de la derecha quedan en una horizontal."

? "the mid-year population and the registered deaths, as a tidy table"
: "la población a mitad de año y las defunciones registradas, en formato largo"

? "On the left, the points of the youngest ages hook away from the line. On the right, the ratios wander instead of lying level, and the three curves show how far half a point more or less of growth would tilt them. Another test is to fit over other ranges of age than `fit_ages`, which should make no difference."
: "A la izquierda, los puntos de las edades más jóvenes se desvían de la recta. A la derecha, los cocientes oscilan en vez de mantenerse constantes, y las tres curvas muestran cuánto los inclinaría medio punto más o menos de crecimiento. Otra prueba es ajustar en tramos de edad distintos de `fit_ages`, lo que no debería cambiar nada."

? "On the study's settings the estimates run from 0.88 to 1.20, and a value above 1 would mean more deaths registered than occurred, or a census less complete than the register. So these methods can neither confirm the study's 0.91 nor refute it. The study's own cuadros show why."
: "Con los supuestos del estudio, las estimaciones van de 0,88 a 1,20, y un valor mayor que 1 significaría que se registraron más defunciones de las ocurridas, o que el censo es menos completo que el registro. Estos métodos, pues, no confirman ni refutan el 0,91 del estudio. Sus propios cuadros muestran por qué."

? "- **The population was not stable.** Births grew by 4.0% a year over 1948–62 (cuadro 9). In a stable population every range of ages would give that same growth rate, and the fits give 3.1% to 3.8%. - **Ages were misreported.** Step 4 smoothed the ages of the living, but not those of the dead. - **Omission may have varied with age.** Children under 5 were 66% of the unregistered hospital deaths (cuadro 17) and 53% of the registered deaths. Both methods speak only of older people, so they say nothing about children's deaths."
: "- **La población no era estable.** Los nacimientos crecieron un 4,0 % anual en 1948–62 (cuadro 9). En una población estable, todos los tramos de edad darían esa misma tasa de crecimiento, y los ajustes dan del 3,1 % al 3,8 %.\n- **La edad estaba mal declarada.** El paso 4 suavizó las edades de los vivos, pero no las de los fallecidos.\n- **La omisión pudo variar con la edad.** Los menores de 5 años eran el 66 % de las defunciones hospitalarias no registradas (cuadro 17) y el 53 % de las registradas. Ambos métodos se refieren solo a edades mayores, y nada dicen de las defunciones de niños."

? "Where births have fallen, as in Costa Rica since, the two methods can agree and both be far too low. Today one measures each age group's growth between two censuses instead of supposing it the same: `analysis.completeness(frame, second=census, years=10)`. See [methods](../docs/methods.md#two-censuses)."
: "Donde la natalidad ha bajado, como en Costa Rica desde entonces, los dos métodos pueden coincidir y quedarse muy cortos. Hoy se mide el crecimiento de cada grupo de edad entre dos censos, en lugar de suponerlo igual: `analysis.completeness(frame, second=census, years=10)`. Véase [métodos](../docs/methods.md#two-censuses)."

? "The office can afford one new inquiry to improve its life table: a larger post-enumeration survey, two more years of deaths, or a check of death registration outside hospitals. Which would you choose? Run the notebook again with `survey`, `birth_omission` and `death_omission` changed. More years of deaths would only lessen chance, which is worth about 0.2 years. Write your argument as comments, or on paper."
: "La oficina puede costear una sola investigación más para mejorar su tabla de vida: una encuesta postcensal más grande, dos años más de defunciones o una evaluación del registro de defunciones fuera de los hospitales. ¿Cuál elegiría? Vuelva a ejecutar el cuaderno cambiando `survey`, `birth_omission` y `death_omission`. Más años de defunciones solo reducirían el azar, que representa unos 0,2 años. Escriba su argumento en comentarios o en papel."

? "There is no single answer, but the sizes point one way. On the study's settings, chance is worth about a fifth of a year either way, and five years of deaths in place of three would remove less than a quarter of that. The whole survey is worth about as much, and so is the 2% added to births. Five points more or less of omission are worth nearly a year, and the only evidence on it comes from hospitals, where registration need not be like that of deaths at home. The completeness methods cannot stand in. So check the register, in the countryside and for infants above all, and check births in the same visits: they are the denominator at the ages where the study has most deaths."
: "No hay una respuesta única, pero las magnitudes apuntan en una dirección. Con los supuestos del estudio, el azar representa cerca de un quinto de año hacia cada lado, y usar cinco años de defunciones en vez de tres eliminaría menos de la cuarta parte de eso. Toda la encuesta pesa más o menos lo mismo, igual que el 2 % agregado a los nacimientos. Cinco puntos más o menos de omisión representan casi un año, y la única evidencia al respecto proviene de los hospitales, donde el registro no tiene por qué parecerse al de las muertes en el hogar. Los métodos de integridad no pueden suplirla. Conviene, pues, evaluar el registro, sobre todo en el campo y en los menores de un año, y revisar los nacimientos en las mismas visitas: son el denominador en las edades en que el estudio tiene más defunciones."

? "Costa Ricans of 1963 could expect to live about 63 years, women three more than men. Chance leaves that in doubt by a fifth of a year. The unregistered deaths leave it anywhere from 61.6 to 65.2, for an allowance of 20% down to none, and no arithmetic on these data can narrow that range."
: "Los costarricenses de 1963 podían esperar vivir unos 63 años; las mujeres, tres más que los hombres. El azar deja una incertidumbre de un quinto de año. El subregistro sitúa la cifra entre 61,6 y 65,2, según se corrija en un 20 % o no se corrija, y ningún cálculo con estos datos puede estrechar ese rango."

? "The last cell hands our results to the [audit](audits/official-1963.ipynb), which compares them with every number that the chapter prints, in a list called the *ledger*. Many of those numbers are our inputs, and a few cannot be recomputed. Of the rest, only the 24.6 is left unexplained. The cell then writes the tables, the figures and a workbook with all eleven cuadros."
: "La última celda entrega nuestros resultados a la [auditoría](audits/official-1963.ipynb), que los compara con cada cifra impresa en el capítulo, en una lista que llamamos el *cotejo*. Muchas de esas cifras son nuestros datos de partida, y unas pocas no se pueden recalcular. De las demás, solo el 24,6 queda sin explicar. Luego la celda guarda los datos, los gráficos y un libro de Excel con los once cuadros."

? "age 0"
: "edad 0"

? "age 1"
: "edad 1"

? "age 2"
: "edad 2"

? "births male"
: "nacimientos, hombres"

? "births female"
: "nacimientos, mujeres"

? "deaths so far male"
: "defunciones acumuladas, hombres"

? "deaths so far female"
: "defunciones acumuladas, mujeres"

? "Whipple"
:

? "Myers"
:

? "for the ages 0 to 14"
: "para las edades de 0 a 14"

? "Cuadro 8: the adjusted population"
: "Cuadro 8: la población ajustada"

? "The study's only evidence is the check of hospital records, in cuadro 17. We put its three groups of infants together, and set it beside the register."
: "La única evidencia del estudio es la revisión de los registros hospitalarios, en el cuadro 17. Reunimos sus tres grupos de menores de un año y lo ponemos junto al registro."

? "under 1"
: "menos de 1"

? "unregistered, in hospitals"
: "no registradas, en hospitales"

? "registered, whole country"
: "registradas, todo el país"

? "Deaths in a year: cuadro 17 and the register"
: "Defunciones en un año: el cuadro 17 y el registro"

? "the same sweep as before, a point at a time"
: "el mismo cálculo de antes, de punto en punto porcentual"

? "added"
: "aumento"

? "Life expectancy at birth and its intervals (years)"
: "Esperanza de vida al nacer y sus intervalos de confianza (años)"

? "These are {level:.0%} intervals."
: "Los intervalos son del {level:.0%}."
