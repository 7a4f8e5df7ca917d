# The Spanish of complete-2005-2010.ipynb. Model-translated.
# `python -m scripts.spanish` lists what is missing or stale; docs/layout.md has the rules.

? "# Complete life tables to age 115: Costa Rica, 2005–2010"
: "# Tablas de vida completas hasta los 115 años: Costa Rica, 2005–2010"

? "**How do you get from death rates that jump about by chance to a table that can price a pension?**"
: "**¿Cómo se pasa de unas tasas de mortalidad que fluctúan al azar a una tabla que sirva para calcular el costo de una pensión?**"

? "A pension fund needs the risk of dying at every single age, up to the oldest that anyone reaches. A life table with a row for each of them is called *complete*. Raw rates will not do for one, above all past 100, where they rest on a handful of people whose ages may be wrong. Luis Rosero Bixby made such tables for Costa Rica's pensions supervisor. He replaced the oldest rates by a law of mortality and smoothed the whole curve, which demographers call *graduating* it."
: "Un fondo de pensiones necesita el riesgo de morir en cada edad simple, hasta la más alta que alguien alcance. Una tabla de vida con una fila para cada una se llama *completa*. Las tasas observadas no bastan, sobre todo después de los 100 años, donde se basan en un puñado de personas cuya edad puede estar equivocada. Luis Rosero Bixby elaboró esas tablas para la Superintendencia de Pensiones de Costa Rica. Sustituyó las tasas de las edades más avanzadas por una ley de mortalidad y suavizó toda la curva, lo que en demografía se llama *ajustarla* o graduarla."

? "> Luis Rosero Bixby, *Tablas de vida de Costa Rica 2005-2010*. Centro Centroamericano de > Población, Universidad de Costa Rica, San José, July 2012."
: "> Luis Rosero Bixby, *Tablas de vida de Costa Rica 2005-2010*. Centro Centroamericano de Población, Universidad de Costa Rica, San José, julio de 2012."

? "You will learn to extend death rates with Gompertz's law, to smooth them with lowess, to turn them into a life table and the price of a pension, and to tell which choices that price hangs on. As in the report, a *cuadro* is a table, an *anexo* an appendix and a *gráfico* a figure. If life tables are new to you, start with the [primer](extras/primer.ipynb). To graduate your own rates, open the template [graduate](templates/graduate.ipynb)."
: "Aprenderá a extrapolar las tasas con la ley de Gompertz, a suavizarlas con lowess, a convertirlas en una tabla de vida y en el costo de una pensión, y a reconocer de qué supuestos depende ese costo. Citamos los *cuadros*, *anexos* y *gráficos* con la numeración del informe. Si no conoce las tablas de vida, empiece por la [introducción](extras/primer.ipynb). Para ajustar sus propias tasas, abra la plantilla [graduate](templates/graduate.ipynb)."

? "The first cell lists the assumptions: the study's down to `closing_years`, then those of our additions. You need not read it now, since each is explained at the step that uses it. Later, change one and run all the cells again."
: "La primera celda enumera los supuestos: los del estudio hasta `closing_years`, y luego los de nuestros agregados. No hace falta leerla ahora, pues cada uno se explica en el paso que lo usa. Más adelante, cambie alguno y vuelva a ejecutar todas las celdas."

? "Years lived by infants who die; None takes each sex's from cuadro 1"
: "Años vividos por los fallecidos menores de un año; con None, los de cada sexo en el cuadro 1"

? "First age of our own fit of Gompertz's law; the study's line stays"
: "Primera edad de nuestro ajuste de la ley de Gompertz; la recta del estudio no cambia"

? "Last age of our own fits; None means the oldest"
: "Última edad de nuestros ajustes; con None, la más alta"

? "First age of our fit of Kannisto's law"
: "Primera edad de nuestro ajuste de la ley de Kannisto"

? "The death rate $m_x$ is the number of deaths at age $x$ divided by the *exposure*, the person-years lived at that age. Anexos 1.1 (men) and 1.2 (women) print the observed rates. Our tables have the ages down and the sexes across."
: "La tasa de mortalidad $m_x$ es el número de defunciones de edad $x$ dividido entre la *exposición*, los años-persona vividos en esa edad. Los anexos 1.1 (hombres) y 1.2 (mujeres) presentan las tasas observadas. En nuestros cuadros, las edades van en las filas y los sexos en las columnas."

? "The scale is logarithmic: each grid line is ten times the one below. The points scatter where deaths are few, among children and centenarians, and some ages past 109 have no rate at all. From about 40 to 100 they keep close to a straight line."
: "La escala es logarítmica: cada línea de la cuadrícula vale diez veces la anterior. Los puntos se dispersan donde hay pocas defunciones, en niños y centenarios, y algunas edades después de los 109 años no tienen tasa. Aproximadamente entre los 40 y los 100 siguen de cerca una recta."

? "The study pooled five years of registered deaths and raised them slightly for late and missing registration. Its exposure comes from a population rebuilt backwards from the 2011 census. It prints **neither the deaths nor the exposure**, so we start from the rates. The anexos were transcribed from a scan by a language model (\"model-transcribed\"), and the [audit](audits/complete-2005-2010.ipynb) checks them."
: "El estudio reunió cinco años de defunciones registradas y las aumentó levemente por inscripción tardía y subregistro. Su exposición proviene de una población retroproyectada desde el censo de 2011. No publica **ni las defunciones ni la exposición**, así que partimos de las tasas. Un modelo de lenguaje transcribió los anexos de una copia digitalizada, y la [auditoría](audits/complete-2005-2010.ipynb) los verifica."

? "### Step 1. Take the children's risks from births"
: "### Paso 1. Obtener los riesgos de los niños a partir de los nacimientos"

? "Under age 5 the study uses *Greville's method*, which needs no count of the population. That is a safeguard, since censuses often miss small children. The method follows each year's births and subtracts their deaths, to count those who reach age $x$ during a year, $E_x$, and those aged $x$ on 1 January, $N_x$. If $D'_x$ of the first die at that age before the year ends, and $D''_x$ of the second before their next birthday, the probability of dying at age $x$ is"
: "Antes de los 5 años, el estudio usa el *método de Greville*, que no requiere un recuento de la población. Es una precaución, pues los censos suelen omitir a los niños pequeños. El método sigue los nacimientos de cada año y les resta sus defunciones, para estimar cuántos cumplen la edad $x$ durante un año, $E_x$, y cuántos tienen esa edad el 1 de enero, $N_x$. Si $D'_x$ de los primeros mueren a esa edad antes de terminar el año, y $D''_x$ de los segundos antes de su siguiente cumpleaños, la probabilidad de morir a la edad $x$ es"

? "The report names the method, but prints neither the formula nor any births, so these counts for infants are **made up**."
: "El informe menciona el método, pero no publica la fórmula ni los nacimientos, así que estas cifras de menores de un año son **ficticias**."

? "born this year; dead by 31 December"
: "nacidos este año; fallecidos al 31 de diciembre"

? "last year's births less their deaths; dead before turning 1"
: "nacidos el año pasado menos sus defunciones; fallecidos antes de cumplir 1 año"

? "In the example, q0 is {q:.5f}."
: "En el ejemplo, q0 es {q:.5f}."

? "The anexos do print the results, $q_0$ to $q_4$. We turn those into rates, so that one curve holds every age. With $a_x$ the part of the year lived by those who die in it,"
: "Los anexos sí presentan los resultados, de $q_0$ a $q_4$. Los convertimos en tasas, para tener todas las edades en una sola curva. Si $a_x$ es la fracción del año que viven quienes mueren en él,"

? "The study takes $a_x = \\tfrac12$, except for infants, who mostly die in their first days. Its cuadro 1 gives their $a_0$, which fell from about 0.32 in the early 1950s to 0.12 for boys and 0.13 for girls."
: "El estudio toma $a_x = \\tfrac12$, salvo en los menores de un año, que mueren sobre todo en los primeros días. Su cuadro 1 da el $a_0$, que bajó de cerca de 0,32 a inicios de la década de 1950 a 0,12 en los niños y 0,13 en las niñas."

? "from births"
: "según nacimientos"

? "Children's death rates"
: "Tasas de mortalidad de los niños"

? "The two sources nearly agree. That is no surprise, since the study's population was itself rebuilt to agree with the births."
: "Las dos fuentes casi coinciden. No es de extrañar, pues la población del estudio se reconstruyó precisamente para que concordara con los nacimientos."

? "### Step 2. Gompertz's law for the oldest ages"
: "### Paso 2. La ley de Gompertz para las edades más avanzadas"

? "Past 90 the observed rates turn erratic. The author also holds them to be too low, because some of the very old are younger than they say. He trusts a regularity instead: adult mortality rises by a nearly constant percentage with each year of age, so its logarithm is a straight line."
: "Después de los 90 años, las tasas observadas se vuelven erráticas. El autor sostiene además que son demasiado bajas, porque algunos ancianos exageran su edad. Prefiere confiar en una regularidad: la mortalidad adulta aumenta en un porcentaje casi constante con cada año de edad, de modo que su logaritmo es una recta."

? "He fitted it to ages 60 and over by *Poisson regression*, in which each age weighs as much as the deaths behind it. We cannot repeat that without his counts, and he does not print $\\alpha$ and $\\beta$. But smoothing leaves a straight line as it is, so the oldest *adjusted* rates of his final tables are the law itself. We **recover** the line from those at ages 92–114, which are too far from any observed rate that he kept for the smoothing to mix it in. `np.polyfit` fits it by least squares, to each column."
: "La ajustó a las edades de 60 y más por *regresión de Poisson*, en la que cada edad pesa según sus defunciones. Sin sus datos no podemos repetir el ajuste, y no publica $\\alpha$ ni $\\beta$. Pero el suavizamiento deja intacta una recta, así que las tasas *ajustadas* de las últimas edades de sus tablas son la ley misma. **Recuperamos** la recta con las de 92–114 años, tan alejadas de las tasas observadas que conservó que el suavizamiento no las mezcla con ellas. `np.polyfit` la ajusta por mínimos cuadrados a cada columna."

? "Gompertz's law: the intercept α and the slope β"
: "Ley de Gompertz: el intercepto α y la pendiente β"

? "The slope says how fast mortality rises: by about a tenth with each year of age. The intercept is the height of the line at age 0, far from the ages that it describes. Gráfico 1 sets the law against the data."
: "La pendiente indica con qué rapidez aumenta la mortalidad: cerca de una décima parte por año de edad. El intercepto es la altura de la recta en la edad 0, lejos de las edades que describe. El gráfico 1 compara la ley con los datos."

? "each age × each slope"
: "cada edad × cada pendiente"

? "Up to 99 the law stays close to the points, though most of the men's lie a little above it. From 100 nearly every point lies below it, so there it raises the rates. The author means it to, and warns that past 100 his tables express a theory and not a measurement."
: "Hasta los 99 años la ley sigue de cerca los puntos, aunque la mayoría de los masculinos queda un poco por encima. Desde los 100, casi todos quedan por debajo, de modo que ahí la ley eleva las tasas. Esa es la intención del autor, quien advierte que después de los 100 años sus tablas expresan una teoría y no una medición."

? "The women's adjusted rate is 0.208139 at age 95 and 0.569556 at 105. By equation (3), in how many years does their mortality double?"
: "La tasa ajustada de las mujeres es 0,208139 a los 95 años y 0,569556 a los 105. Según la ecuación (3), ¿cada cuántos años se duplica su mortalidad?"

? "The slope is $\\beta = \\ln(0.569556 / 0.208139) / 10 = 0.1007$. The rate doubles when its logarithm has risen by $\\ln 2$, which takes $\\ln 2 / \\beta$ years. Men's mortality doubles more slowly, in 7.4 years, so the two lines meet at about age 113."
: "La pendiente es $\\beta = \\ln(0{,}569556 / 0{,}208139) / 10 = 0{,}1007$. La tasa se duplica cuando su logaritmo aumenta en $\\ln 2$, lo que toma $\\ln 2 / \\beta$ años. La mortalidad masculina se duplica más despacio, cada 7,4 años, por lo que las dos rectas se cruzan hacia los 113."

? "### Step 3. Join the law to the observed rates"
: "### Paso 3. Empalmar la ley con las tasas observadas"

? "The study keeps the observed rates up to 79 and uses the law from 85. At 80–84 we take the **mean of the two**, which softens the joint. The report mentions no such blend: we infer it, because its printed rates cannot be matched without it."
: "El estudio conserva las tasas observadas hasta los 79 años y usa la ley desde los 85. A los 80–84 tomamos el **promedio de ambas**, lo que suaviza el empalme. El informe no menciona ese promedio: lo deducimos porque sin él no se reproducen sus tasas."

? "Men's rates at the joint"
: "Tasas masculinas en el empalme"

? "### Step 4. Smooth with lowess"
: "### Paso 4. Suavizar con lowess"

? "*Lowess* fits a straight line to the ages around $x$, giving the nearer ones more weight, and keeps the line's value at $x$. Then it moves on to the next age. The *bandwidth* is the share of all $S$ smoothed ages that each line sees: a wider one removes more noise, but also flattens real bends. The study used the version in the program Stata, which takes $k$ ages on each side, fewer at the ends, and gives age $j$ the weight $w_j$:"
: "*Lowess* ajusta una recta a las edades vecinas de $x$, con más peso para las más cercanas, y conserva el valor de la recta en $x$. Luego pasa a la edad siguiente. El *ancho de banda* es la proporción de las $S$ edades suavizadas que interviene en cada recta: cuanto mayor es, más fluctuaciones elimina, pero también aplana más las curvaturas reales. El estudio usó la versión del programa Stata, que toma $k$ edades a cada lado, menos en los extremos, y da a la edad $j$ el peso $w_j$:"

? "$$k = \\left\\lfloor \\frac{S \\cdot \\text{bandwidth} - 0.5}{2} \\right\\rfloor, \\qquad w_j = \\left(1 - \\left|\\frac{j - x}{1.0001\\,\\Delta}\\right|^3\\right)^3. \\tag{4}$$"
: "$$k = \\left\\lfloor \\frac{S \\cdot \\text{ancho de banda} - 0{,}5}{2} \\right\\rfloor, \\qquad w_j = \\left(1 - \\left|\\frac{j - x}{1{,}0001\\,\\Delta}\\right|^3\\right)^3. \\tag{4}$$"

? "The brackets $\\lfloor\\ \\rfloor$ round down, and $\\Delta$ is the distance to the farthest age in the window. Here is the window for men aged 40."
: "Los corchetes $\\lfloor\\ \\rfloor$ redondean hacia abajo, y $\\Delta$ es la distancia a la edad más lejana de la ventana. Esta es la ventana de los hombres de 40 años."

? "the last age is left out"
: "se excluye la última edad"

? "Men's rates around age 40, and their weights"
: "Tasas masculinas alrededor de los 40 años, y sus pesos"

? "We fit the line to the **logarithms** of the rates, on which the curve is nearly straight. Like the blend, this is not in the report, and we infer it from the printed rates."
: "Ajustamos la recta a los **logaritmos** de las tasas, escala en que la curva es casi recta. Al igual que el promedio del empalme, esto no figura en el informe, y lo deducimos de las tasas impresas."

? "np.polyfit squares the weights that it is given"
: "np.polyfit eleva al cuadrado los pesos que recibe"

? "At age 40 the line gives a rate of {m:.6f}."
: "A los 40 años, la recta da una tasa de {m:.6f}."

? "`smooth_rates` does the same at every age. It wants the ages across, so `.T` turns the table on its side and back. `study.beside` sets a result next to the numbers that the study printed."
: "`smooth_rates` hace lo mismo en todas las edades. Las espera en las columnas, así que `.T` transpone el cuadro y luego lo devuelve a su forma. `study.beside` pone un resultado junto a las cifras impresas en el estudio."

? "Anexo 1.1 at seven ages: men's adjusted rates"
: "Anexo 1.1 en siete edades: tasas ajustadas de los hombres"

? "Smooth the men's rate at age 20 yourself, from `observed.loc[15:25, \"male\"]`. You need fit no line: in a window that is symmetric about $x$, the line passes at $x$ through the weighted mean. Give the adjusted rate per 1,000."
: "Suavice usted la tasa masculina de los 20 años, a partir de `observed.loc[15:25, \"male\"]`. No necesita ajustar una recta: en una ventana simétrica alrededor de $x$, el valor de la recta en $x$ es el promedio ponderado. Dé la tasa ajustada por 1 000."

? "Take the weights of equation (4) with $\\Delta = 5$, average the logarithms, and undo the logarithm. The outermost ages weigh next to nothing, so the window really has nine. Anexo 1.1 prints 0.001156."
: "Tome los pesos de la ecuación (4) con $\\Delta = 5$, promedie los logaritmos y calcule el antilogaritmo. Las edades extremas casi no pesan, así que en la práctica la ventana tiene nueve. El anexo 1.1 da 0,001156."

? "Gráfico 2 shows the whole curve."
: "El gráfico 2 muestra la curva completa."

? "It has the three parts of human mortality: the fall through childhood, a hump in young adults, above all men, that is usually put down to accidents and violence, and the straight climb of ageing."
: "Tiene los tres tramos de la mortalidad humana: el descenso durante la niñez; una joroba en los adultos jóvenes, sobre todo hombres, que suele atribuirse a los accidentes y la violencia, y el ascenso rectilíneo del envejecimiento."

? "The report judges the fit by the correlation of the two series, 0.998. But almost any smooth curve would correlate well with rates that span several powers of ten. Their ratio is a harder test. It should scatter around 1, and a run of ages on one side means that the level was changed, not only the noise."
: "El informe juzga el ajuste por la correlación entre las dos series, 0,998. Pero casi cualquier curva suave se correlacionaría bien con tasas que abarcan varias potencias de diez. La razón entre ambas es una prueba más exigente. Debería dispersarse alrededor de 1, y varias edades seguidas del mismo lado indican que se cambió el nivel, además de quitar las fluctuaciones."

? "On the study's settings, the ratios from 25 to 80 scatter evenly. Men's have a run above 1 at 18–21, where lowess has shaved the hump, and another at most ages from 82 to 98, where the law lies a little too low. Past 100 most observed rates are well under the adjusted ones."
: "Con los supuestos del estudio, las razones de los 25 a los 80 años se reparten de manera pareja. Las masculinas superan 1 a los 18–21, donde lowess recortó la joroba, y en la mayoría de las edades de 82 a 98, donde la ley queda un poco baja. Después de los 100, casi todas las tasas observadas son muy inferiores a las ajustadas."

? "### Step 5. From rates to a life table"
: "### Paso 5. De las tasas a la tabla de vida"

? "A life table follows 100,000 newborns through these rates. Equation (2), turned round, gives the probability of dying. From it come the survivors $l_x$, the deaths $d_x$ and the years lived at each age, $L_x$:"
: "La tabla de vida somete a estas tasas 100 000 recién nacidos. Al invertir la ecuación (2) se obtiene la probabilidad de morir. De ella salen los sobrevivientes $l_x$, las defunciones $d_x$ y los años vividos en cada edad, $L_x$:"

? "Adding $L$ from age $x$ upwards gives $T_x$, the years still to be lived, and life expectancy is $e_x = T_x / l_x$. The study closes the table at 115: all who get there die within the year, living half of it."
: "Al acumular $L$ desde la edad $x$ se obtiene $T_x$, los años que quedan por vivir, y la esperanza de vida es $e_x = T_x / l_x$. El estudio cierra la tabla a los 115 años: todos los que llegan mueren en ese año, tras vivir la mitad."

? "Past $m_x = 2$, half a year would give $q_x > 1$. The study's table closes before its rates reach 1.5. In case you raise `last_age`, we take $a_x = 1/(m_x + \\tfrac12)$ wherever that is under a half, a rule of our own."
: "Por encima de $m_x = 2$, medio año daría $q_x > 1$. La tabla del estudio se cierra antes de que sus tasas lleguen a 1,5. Por si usted aumenta `last_age`, tomamos $a_x = 1/(m_x + \\tfrac12)$ donde eso sea menor que un medio; la regla es nuestra."

? "a half, unless the rate passes 1.5"
: "un medio, salvo que la tasa pase de 1.5"

? "survival through all younger ages"
: "sobrevivir a todas las edades anteriores"

? "added up from the oldest age"
: "acumulado desde la última edad"

? "Life expectancy (years)"
: "Esperanza de vida (años)"

? "`table[\"ex\"]` has a column for each sex, and so has every other function of the table. The report prints one table for each sex instead, which `.xs` picks out. Here are both, beside the print. `all_columns` adds $m_x$, $a_x$ and the width of each age group to the file that we save."
: "`table[\"ex\"]` tiene una columna por sexo, como todas las demás funciones de la tabla. El informe, en cambio, presenta una tabla por sexo, que se extrae con `.xs`. Aquí están las dos, junto a las impresas. `all_columns` agrega al archivo que guardamos $m_x$, $a_x$ y la amplitud de cada grupo de edad."

? "On the study's settings they differ by one in the last digit at most, because we started from rounded rates. The rate of 2 at age 115 is only the closure: one death for each half year lived. The agreement of $m_x$ at 92–114 proves nothing, since we took the law from there. At 5–91 it proves less than it seems to, since we chose the blend and the logarithms to fit those ages."
: "Con los supuestos del estudio, difieren a lo sumo en una unidad del último dígito, porque partimos de tasas redondeadas. La tasa de 2 a los 115 años es solo el cierre: una defunción por cada medio año vivido. La coincidencia de $m_x$ a los 92–114 no prueba nada, pues de ahí tomamos la ley. A los 5–91 prueba menos de lo que parece, pues elegimos el empalme y los logaritmos para reproducir esas edades."

? "By hand: in anexo 1.1, 86,725 men reach age 60, and their adjusted rate at that age is 0.009500. How many reach 61?"
: "A mano: en el anexo 1.1, 86 725 hombres llegan a los 60 años, y su tasa ajustada a esa edad es 0,009500. ¿Cuántos llegan a los 61?"

? "By equation (5) with $a = \\tfrac12$, $q_{60} = 0.0095 / 1.00475 = 0.009455$. It is a little below the rate, because those who die are exposed for only half the year. The survivors are $86{,}725 \\times (1 - 0.009455)$."
: "Por la ecuación (5), con $a = \\tfrac12$, $q_{60} = 0{,}0095 / 1{,}00475 = 0{,}009455$. Es algo menor que la tasa, porque quienes mueren solo están expuestos medio año. Los sobrevivientes son $86\\,725 \\times (1 - 0{,}009455)$."

? "## What the tables say"
: "## Qué dicen las tablas"

? "Life expectancy at birth is the mean age at death, and the column $d_x$ shows what that mean hides."
: "La esperanza de vida al nacer es la edad media al morir, y la columna $d_x$ muestra lo que ese promedio oculta."

? "The commonest age at death lies six to eight years above the mean, which the early deaths pull down."
: "La edad modal al morir supera en seis a ocho años a la media, que baja por las muertes tempranas."

? "### Beside other countries"
: "### Comparación con otros países"

? "The report ranks Costa Rica first in Latin America, and second on the American mainland. It quotes two countries from the Human Mortality Database; the figures for the United States are for 2007."
: "El informe sitúa a Costa Rica en el primer lugar de América Latina y en el segundo de América continental. Cita dos países de la Human Mortality Database; las cifras de Estados Unidos son de 2007."

? "Canada, as quoted"
: "Canadá, según el informe"

? "Costa Rica, our tables"
: "Costa Rica, nuestras tablas"

? "United States, as quoted"
: "Estados Unidos, según el informe"

? "Costa Ricans lead the United States by about a year, and trail Canada by under two. The report gives no figures for the rest of Latin America, so that part of the ranking cannot be checked from it."
: "Costa Rica aventaja a Estados Unidos en cerca de un año, y queda a menos de dos de Canadá. El informe no da cifras del resto de América Latina, así que no permite verificar esa parte de la comparación."

? "### Sixty years of progress"
: "### Sesenta años de progreso"

? "The author made such tables for every five years since 1950, and revised two earlier estimates. Cuadro 2 sums them up. Only the last pair is printed in full, so the other rows are **as printed**, not recomputed."
: "El autor elaboró tablas como estas para cada quinquenio desde 1950, y revisó dos estimaciones anteriores. El cuadro 2 las resume. Solo el último par se publica completo, así que las demás filas son **cifras impresas**, no recalculadas."

? "Cuadro 2, as printed: life expectancy and survivors to 60"
: "Cuadro 2, cifras impresas: esperanza de vida y sobrevivientes a los 60 años"

? "Life expectancy at birth rose by 18 years for men and 20 for women, so the gap between them doubled. The author puts much of the gain down to fewer early deaths: of 100 boys born, 64 reached 60 in the first table and 87 in the last."
: "La esperanza de vida al nacer aumentó 18 años en los hombres y 20 en las mujeres, con lo que la brecha entre los sexos se duplicó. El autor atribuye buena parte de la ganancia a la reducción de las muertes prematuras: de 100 varones nacidos, llegaban a los 60 años 64 en la primera tabla y 87 en la última."

? "What a pension fund pays for is life after 60, and there he finds that progress sped up in the last decade. To see it, take every second period and subtract the one before."
: "Lo que paga un fondo de pensiones es la vida después de los 60 años, y ahí el autor encuentra que el progreso se aceleró en el último decenio. Para verlo, tomamos un período de cada dos y le restamos el anterior."

? "Years of life expectancy at 60 gained in the decade up to each period"
: "Años de esperanza de vida a los 60 ganados en el decenio anterior a cada período"

? "After two slow decades, men gained 1.4 years and women 1.6. That is an acceleration, though the 1970s were faster still. Progress has come in bursts, which makes it hard to forecast."
: "Tras dos decenios lentos, los hombres ganaron 1,4 años y las mujeres 1,6. Es una aceleración, aunque la década de 1970 fue aún más rápida. El progreso ha llegado por oleadas, lo que dificulta proyectarlo."

? "### The price of a pension"
: "### El costo de una pensión"

? "The report stops at the tables. A fund goes on to the *life annuity* $\\ddot a_x$ (no relation of $a_x$): the money needed at age $x$ to pay 1 on that birthday and on every later one reached alive, when money earns interest $i$. The payment $t$ years ahead is discounted, and weighted by the chance of living to collect it."
: "El informe termina en las tablas. Un fondo pasa de ellas a la *renta vitalicia* $\\ddot a_x$ (que no tiene relación con $a_x$): el capital necesario a la edad $x$ para pagar 1 en ese cumpleaños y en cada uno de los siguientes que se alcancen con vida, si el dinero gana un interés $i$. El pago de dentro de $t$ años se descuenta y se pondera por la probabilidad de vivir para cobrarlo."

? "The package's `analysis.annuity` does this for any life table. It also values the payments after the table's last age, which our sum leaves out, so the two agree only if almost nobody gets there."
: "La función `analysis.annuity` del paquete lo hace con cualquier tabla de vida. Valora además los pagos posteriores a la última edad de la tabla, que nuestra suma omite, así que ambas solo coinciden si casi nadie llega a esa edad."

? "each row by its own factor"
: "cada fila por su propio factor"

? "by equation (6)"
: "según la ecuación (6)"

? "An annuity of 13 means that a pension of 1,000 a year costs 13,000 on the day it starts."
: "Una renta de 13 significa que una pensión de 1 000 al año cuesta 13 000 el día en que empieza."

? "Let mortality fall by 1% a year, so that a woman of 65 meets the adjusted rate at age $65 + t$ multiplied by $0.99^t$. By what percentage does her annuity at 4% rise? Use `life_table` and `annuity`."
: "Suponga que la mortalidad baja un 1 % anual, de modo que a una mujer de 65 años le toca, a la edad $65 + t$, la tasa ajustada multiplicada por $0{,}99^t$. ¿En qué porcentaje aumenta su renta al 4 %? Use `life_table` y `annuity`."

? "Lower each rate by the years that she takes to reach it, and build the table again. The rates under 65 do not enter her annuity. Keep the answer in mind for the next section: this modest progress costs the fund ten times as much as any change in the law of old-age mortality."
: "Reduzca cada tasa según los años que ella tarda en llegar a esa edad, y reconstruya la tabla. Las tasas anteriores a los 65 no intervienen en su renta. Recuerde el resultado para la sección siguiente: este modesto progreso le cuesta al fondo diez veces más que cualquier cambio en la ley de mortalidad de la vejez."

? "### Fitting the law ourselves"
: "### Nuestro propio ajuste de la ley"

? "A fit needs counts, so we make **stand-ins**: the table's $L_x$ as exposure, and that times the observed rate as deaths. They keep every rate as it is, and only set how much each age weighs. The package takes them as a *tidy* table, with a row for each sex and age; its column `n` says that each row is one year wide. `Graduation` then fits the law by Poisson regression and repeats steps 3 to 5. (With the usual choices, `analysis.graduate(stand_ins)` does so in one call.)"
: "Un ajuste requiere cifras absolutas, así que creamos unos **datos sustitutos**: la $L_x$ de la tabla como exposición, y su producto por la tasa observada como defunciones. No alteran ninguna tasa; solo determinan el peso de cada edad. El paquete los recibe en *formato largo*, con una fila por sexo y edad; la columna `n` indica que cada fila abarca un año. `Graduation` ajusta entonces la ley por regresión de Poisson y repite los pasos 3 a 5. (Con las opciones habituales, `analysis.graduate(stand_ins)` lo hace en una sola llamada.)"

? "none where no rate is printed"
: "ninguna donde no hay tasa impresa"

? "Gompertz's law"
: "Ley de Gompertz"

? "The lines are close, but not the same. A Poisson fit gives back exactly the deaths that it was fitted to, so we can test the published line: apply it to the exposure from age 60, and compare."
: "Las rectas se parecen, pero no son iguales. Una regresión de Poisson reproduce exactamente el total de defunciones con que se ajustó, lo que permite poner a prueba la recta publicada: la aplicamos a la exposición desde los 60 años y comparamos."

? "Deaths from age 60 ÷ those that the published law implies"
: "Defunciones desde los 60 años ÷ esperadas según la ley publicada"

? "On the study's settings the line is 4% too low for men and 4% too high for women. Our stand-ins are not the cause: weighting by estimates of the real population leaves the same gaps, as the audit reports. The author's regression may have shared terms between the sexes or the periods; the report does not say."
: "Con los supuestos del estudio, la recta queda un 4 % baja en los hombres y un 4 % alta en las mujeres. No se debe a nuestros datos sustitutos: al ponderar con estimaciones de la población real quedan las mismas diferencias, como indica la auditoría. La regresión del autor pudo tener términos comunes a los sexos o a los períodos; el informe no lo dice."

? "### Gompertz or Kannisto?"
: "### ¿Gompertz o Kannisto?"

? "Whether mortality keeps climbing past 100 is disputed. The report sides with Gavrilov and Gavrilova, who found no slowdown in data of high quality. The usual alternative is Kannisto's law, which starts like Gompertz's and levels off towards a rate of 1. It has an intercept $\\alpha'$ and a slope $\\beta'$ of its own:"
: "Se discute si la mortalidad sigue aumentando después de los 100 años. El informe coincide con Gavrilov y Gavrilova, quienes no hallaron desaceleración en datos de alta calidad. La alternativa habitual es la ley de Kannisto, que empieza como la de Gompertz y se estabiliza hacia una tasa de 1. Tiene su propio intercepto $\\alpha'$ y su propia pendiente $\\beta'$:"

? "A *tail*, the old-age end of the curve, can differ by its formula or by the ages that it is fitted to. To tell the two apart, we also fit Gompertz's law to the same ages as Kannisto's (`gompertz-oldest`)."
: "Una *cola*, el extremo de la curva en la vejez, puede diferir por su fórmula o por las edades con que se ajusta. Para separar ambos efectos, ajustamos también la ley de Gompertz a las mismas edades que la de Kannisto (`gompertz-oldest`)."

? "The lower panels magnify the gaps. Up to 95 the laws are within a tenth of one another. Then Kannisto's bends away, to about half the published rate at 115. Does that matter? Each tail goes through steps 3 to 5. `annuity_change` is in per cent of the published table's annuity, and `l100` counts the survivors to 100."
: "Los paneles inferiores amplían las diferencias. Hasta los 95 años, las leyes no difieren en más de una décima parte. Luego la de Kannisto se aparta, hasta cerca de la mitad de la tasa publicada a los 115. ¿Tiene importancia? Sometemos cada cola a los pasos 3 a 5. El cambio en la renta (`annuity_change`) es un porcentaje de la renta de la tabla publicada, y `l100` son los sobrevivientes a los 100 años."

? "by sex, then by tail"
: "por sexo, y luego por cola"

? "On the study's settings no tail moves the annuity by more than a third of 1%. Compare the last two rows of each sex: the formula alone is worth 0.02% at most, and the rest comes from how the line was fitted. Two laws fitted to the same deaths nearly agree on their total, so the one that is lower at the very end is higher before it. Had the data stopped at 80, the law would be a guess and the choice would matter more."
: "Con los supuestos del estudio, ninguna cola cambia la renta en más de un tercio del 1 %. Compare las dos últimas filas de cada sexo: la fórmula por sí sola representa a lo sumo un 0,02 %, y el resto proviene de cómo se ajustó la recta. Dos leyes ajustadas a las mismas defunciones casi coinciden en el total, de modo que la más baja al final es más alta antes. Si los datos terminaran a los 80 años, la ley sería una conjetura y la elección pesaría más."

? "Nearly all the observed rates from age 100 lie below the Gompertz line. Is that a real slowdown or an error in the data? What evidence would settle it, and which tail should a pensions supervisor use meanwhile?"
: "Desde los 100 años, casi todas las tasas observadas quedan por debajo de la recta de Gompertz. ¿Es una desaceleración real o un error de los datos? ¿Qué evidencia lo resolvería, y qué cola debería usar mientras tanto un supervisor de pensiones?"

? "There is no single answer. A good one makes these points."
: "No hay una respuesta única. Una buena respuesta señala lo siguiente."

? "- Chance alone would scatter the rates on both sides of the line, so the shortfall is systematic. Single rates say little, though: 0.500000 and 2.000000 look like ratios of very small counts. - Both explanations predict it. If the frail die first, the survivors' mortality rises more slowly. If ages are overstated, younger people inflate the exposure. Rates alone cannot tell the two apart. - Ages checked against birth records could. So could exposure rebuilt from the deaths of cohorts that have died out, which does not rely on a census. - For a pension at 65 it hardly matters. The level of the line and future progress deserve the supervisor's attention first."
: "- El azar dispersaría las tasas a ambos lados de la recta, así que la diferencia es sistemática. Con todo, cada tasa dice poco: 0,500000 y 2,000000 parecen cocientes de cifras muy pequeñas.\n- Las dos explicaciones la predicen. Si los frágiles mueren primero, la mortalidad de los sobrevivientes aumenta más despacio. Si se exagera la edad, personas más jóvenes inflan la exposición. Las tasas por sí solas no permiten distinguirlas.\n- Sí lo permitiría verificar las edades con los registros de nacimientos. También reconstruir la exposición con las defunciones de generaciones extintas, lo que no depende de un censo.\n- Para una pensión a los 65 años casi no importa. El supervisor debería atender primero el nivel de la recta y el progreso futuro."

? "Even perfectly registered deaths vary by chance. A *bootstrap* measures by how much: draw new deaths at every age from a Poisson distribution around the counts, repeat the fit, the join, the smoothing and the table, and see how far the results stray. The *margin of error* is half the width of the range that holds 95% of them."
: "Aun con un registro perfecto, las defunciones varían por azar. El remuestreo (*bootstrap*) mide cuánto: se sortean nuevas defunciones en cada edad, con una distribución de Poisson centrada en las observadas; se repiten el ajuste, el empalme, el suavizamiento y la tabla, y se observa cuánto varían los resultados. El *margen de error* es la mitad de la amplitud del intervalo que contiene el 95 % de ellos."

? "It depends on the number of deaths, which the report does not print, so **no interval can be given for the study**. But a margin shrinks with the square root of the deaths. We can therefore scale that of the stand-ins, which hold about 100,000 of each sex, to other numbers."
: "Depende del número de defunciones, que el informe no publica, así que **no se puede dar un intervalo para el estudio**. Pero el margen disminuye con la raíz cuadrada de las defunciones. Podemos, pues, llevar a otros tamaños el de los datos sustitutos, que tienen unas 100 000 de cada sexo."

? "With 50,000 deaths, chance is worth about 0.15 years of life expectancy at birth and 0.3% of the annuity. Read these as orders of magnitude, since the real population was younger than the stand-ins. They leave out all that is not chance: missing deaths, errors in the population and misreported ages."
: "Con 50 000 defunciones, el azar representa unos 0,15 años de esperanza de vida al nacer y un 0,3 % de la renta. Tómelos como órdenes de magnitud, pues la población real era más joven que la de los datos sustitutos. Dejan fuera todo lo que no es azar: el subregistro, los errores en la población y la mala declaración de la edad."

? "At the rates of 2005–2010, Costa Rican men would live 76.6 years and women 81.6, and at 60 they had 22.1 and 24.9 still ahead. A law and a smoother turn noisy rates into a regular table, at the cost of assuming what happens past 100. That assumption hardly touches the price of a pension, and neither does chance: each is worth a third of 1% or so. Mortality that goes on falling by 1% a year is worth ten times as much, and no period table allows for it."
: "Con las tasas de 2005–2010, los hombres costarricenses vivirían 76,6 años y las mujeres 81,6, y a los 60 les quedaban 22,1 y 24,9. Una ley y un suavizamiento convierten tasas irregulares en una tabla regular, a costa de suponer lo que ocurre después de los 100 años. Ese supuesto apenas afecta el costo de una pensión, y tampoco lo hace el azar: cada uno representa cerca de un tercio del 1 %. Un descenso continuo de la mortalidad del 1 % anual pesa diez veces más, y ninguna tabla de período lo considera."

? "The last cell hands our results to the [audit](audits/complete-2005-2010.ipynb), which compares them with every number that the report prints, in a list called the *ledger*. It then writes the tables, the figures and a workbook."
: "La última celda entrega nuestros resultados a la [auditoría](audits/complete-2005-2010.ipynb), que los compara con cada cifra impresa en el informe, en una lista que llamamos el *cotejo*. Luego guarda los datos, los gráficos y un libro de cálculo."

? "observed male"
: "observada, hombres"

? "observed female"
: "observada, mujeres"

? "from births male"
: "según nacimientos, hombres"

? "from births female"
: "según nacimientos, mujeres"

? "law"
: "ley"

? "joined"
: "empalmada"

? "weight"
: "peso"

? "e0_male"
: "e0, hombres"

? "e0_female"
: "e0, mujeres"

? "e0_gap"
: "e0, brecha"

? "e60_male"
: "e60, hombres"

? "e60_female"
: "e60, mujeres"

? "l60_male"
: "l60, hombres"

? "l60_female"
: "l60, mujeres"

? "previous-1995-2000"
: "1995-2000, estimación anterior"

? "previous-2000-2005"
: "2000-2005, estimación anterior"

? "published intercept"
: "intercepto publicado"

? "published slope"
: "pendiente publicada"

? "refitted intercept"
: "intercepto reajustado"

? "refitted slope"
: "pendiente reajustada"

? "ratio"
: "razón"

? "These are *period* tables: they freeze the rates of five years. As the author warns, real people will probably outlive them, if mortality goes on falling. `analysis.annuity` also takes *cohort* tables, which follow one generation as its rates fall, and monthly pensions (`payments=12`)."
: "Estas son tablas *de período*: congelan las tasas de un quinquenio. Como advierte el autor, si la mortalidad sigue bajando, las personas reales probablemente vivirán más de lo que indican. `analysis.annuity` admite también tablas *por generación*, que siguen a una cohorte mientras bajan sus tasas, y pensiones mensuales (`payments=12`)."

? "Under some 5,000 deaths, as in a canton, lowess follows the noise and overstates life expectancy. There `analysis.graduate(counts, method=\"topals\")` borrows the shape of the curve from a larger population."
: "Con menos de unas 5 000 defunciones, como en un cantón, lowess sigue las fluctuaciones y sobrestima la esperanza de vida. En ese caso, `analysis.graduate(counts, method=\"topals\")` toma prestada la forma de la curva de una población mayor."
