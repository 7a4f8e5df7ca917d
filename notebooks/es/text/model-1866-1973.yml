# The Spanish of model-1866-1973.ipynb. Model-translated.
# `python -m scripts.spanish` lists what is missing or stale; docs/layout.md has the rules.

? "# Model life tables for Costa Rica, 1866–1973"
: "# Tablas modelo de mortalidad para Costa Rica, 1866–1973"

? "**How long did Costa Ricans live in 1910, a year with no census?**"
: "**¿Cuánto vivían los costarricenses en 1910, un año sin censo?**"

? "Births and infant deaths were registered that year, but the nearest censuses were taken in 1892 and 1927, so there is no population to divide adult deaths by. A *model life table* fills such a gap. Death rates at different ages rise and fall together, so a family of typical tables lets one number stand for the whole schedule. Héctor Pérez Brignoli asked which family suits Costa Rica. He set five of its life tables against three well-known systems, and adapted the one that came closest."
: "Ese año se registraron los nacimientos y las defunciones infantiles, pero los censos más cercanos son los de 1892 y 1927, de modo que no hay una población entre la cual dividir las defunciones de adultos. Una *tabla modelo* llena ese vacío. Las tasas de mortalidad de las distintas edades suben y bajan juntas, así que, con una familia de tablas típicas, una sola cifra representa toda la curva. Héctor Pérez Brignoli se preguntó qué familia conviene a Costa Rica. Comparó cinco tablas de vida del país con tres sistemas conocidos, y adaptó el que más se acercaba."

? "> Héctor Pérez Brignoli, *Costa Rica, 1866-1973: tablas modelo de mortalidad*. The scan shows no year."
: "> Héctor Pérez Brignoli, *Costa Rica, 1866-1973: tablas modelo de mortalidad*. La copia digitalizada no indica el año."

? "You will learn how the three systems work, how to choose among them, how to get a whole table from one figure, and how far to trust it. If life tables are new to you, start with the [primer](extras/primer.ipynb). For a model table of your own, or to compare your life table with the systems, open the template [fit-model](templates/fit-model.ipynb)."
: "Aprenderá cómo funcionan los tres sistemas, cómo elegir entre ellos, cómo obtener toda una tabla a partir de una cifra y hasta dónde confiar en ella. Si no conoce las tablas de vida, empiece por la [introducción](extras/primer.ipynb). Para obtener su propia tabla modelo, o comparar su tabla de vida con los sistemas, abra la plantilla [fit-model](templates/fit-model.ipynb)."

? "Years lived by those who die before age 1"
: "Años vividos por quienes mueren antes de cumplir 1 año"

? "Years lived after age 1 by those who die at 1-4"
: "Años vividos desde la edad 1 por quienes mueren de 1-4 años"

? "a and b in L80 as l (a + b l); None recovers Ortega's"
: "a y b de L80 como l (a + b l); con None se recuperan los de Ortega"

? "The same at age 85, for the model tables"
: "Lo mismo a los 85 años, para las tablas modelo"

? "Logit standard: 1927, 1950, 1963, mean, west or general"
: "Estándar de los logitos: 1927, 1950, 1963, mean, west o general"

? "Youngest age in the logit regressions"
: "Primera edad de las regresiones de logitos"

? "Slope B of the Brass table in the comparison"
: "Pendiente B de la tabla de Brass en la comparación"

? "20q45 from 5q0, high mortality: intercept, slope"
: "20q45 en función de 5q0, con mortalidad alta: intercepto y pendiente"

? "`study` is our link to the source, whose numbered tables are called *cuadros* and its figures *gráficos*. `study.inputs` reads a cuadro, `study.show` and `study.say` display a table or a sentence, `study.beside` sets a result next to the printed one, and `study.save` keeps it for the files that the last cell writes. `graficos` holds the code of the figures, and `solved` serves only the worked solutions."
: "`study` es nuestro enlace con la fuente, cuyos *cuadros* y *gráficos* citamos con su numeración original. `study.inputs` lee un cuadro, `study.show` y `study.say` muestran un cuadro o una frase, `study.beside` pone un resultado junto al impreso, y `study.save` lo reserva para los archivos que escribe la última celda. `graficos` contiene el código de los gráficos, y `solved` solo se usa en las soluciones del docente."

? "## The data"
: "## Los datos"

? "The study starts from ${}_nq_x$, the probability that someone who reaches age $x$ dies in the next $n$ years, for both sexes together. The age groups are under 1, 1–4, 5–9 and so on up to the *open group*, 80 and over. A row is labelled with the first age of its group."
: "El estudio parte de ${}_nq_x$, la probabilidad de que quien cumple la edad $x$ muera en los $n$ años siguientes, para ambos sexos. Los grupos de edad son menores de 1 año, 1–4, 5–9, y así hasta el *grupo abierto*, de 80 años y más. Cada fila lleva la edad inicial de su grupo."

? "Mortality fell at every age, by most among children and young adults, and yet the three curves keep one shape: high in infancy, lowest at 10–14, then rising. That likeness is what makes model tables possible. The study had five tables, and the scan that we work from has lost two of them."
: "La mortalidad bajó en todas las edades, sobre todo en los niños y los adultos jóvenes, y sin embargo las tres curvas conservan la misma forma: alta en la infancia, mínima a los 10–14 años y luego creciente. Esa semejanza hace posibles las tablas modelo. El estudio tenía cinco tablas, y la copia digitalizada con que trabajamos perdió dos."

? "| Table | Where it comes from | In the scan | | --- | --- | --- | | 1866 | The 1864 census and parish deaths of 1865–67, two of them bad years. Deaths raised by 25%, infant mortality raised further, the curve smoothed by eye | Missing (cuadro 1) | | 1927 | The 1927 census and registered deaths. Rates raised by 15% and smoothed by eye | Cuadro 2 | | 1950, 1963 | Official tables for 1949–51 and 1962–64 | Cuadros 3 and 4 | | 1973 | The official table for 1972–74 | Illegible (cuadro 5) |"
: "| Tabla | Origen | En la copia digitalizada |\n| --- | --- | --- |\n| 1866 | El censo de 1864 y las defunciones parroquiales de 1865–67, con dos años de crisis. Defunciones aumentadas en un 25 %, mortalidad infantil aumentada aún más, curva suavizada gráficamente | Falta (cuadro 1) |\n| 1927 | El censo de 1927 y las defunciones registradas. Tasas aumentadas en un 15 % y suavizadas gráficamente | Cuadro 2 |\n| 1950, 1963 | Tablas oficiales de 1949–51 y 1962–64 | Cuadros 3 y 4 |\n| 1973 | Tabla oficial de 1972–74 | Ilegible (cuadro 5) |"

? "So even the tables that we call *observed* are estimates, the oldest most of all. The cuadros were transcribed by a language model (\"model-transcribed\"), and the [audit](audits/model-1866-1973.ipynb) lists each digit that had to be corrected, with its evidence."
: "Así pues, aun las tablas que llamamos *observadas* son estimaciones, sobre todo la más antigua. Un modelo de lenguaje transcribió los cuadros, y la [auditoría](audits/model-1866-1973.ipynb) enumera cada dígito que hubo que corregir, con su evidencia."

? "## The five tables"
: "## Las cinco tablas"

? "### Step 1. From probabilities to a life table"
: "### Paso 1. De las probabilidades a la tabla de vida"

? "Start 100,000 births and let the probabilities thin them out, leaving $l_x$ survivors at age $x$:"
: "Partimos de 100 000 nacimientos y les aplicamos las probabilidades, con lo que quedan $l_x$ sobrevivientes a la edad $x$:"

? "In the code, `cumprod` multiplies down a column, and `shift` moves each product to the next age."
: "En el código, `cumprod` acumula los productos de una columna, y `shift` pasa cada uno a la edad siguiente."

? "Those who die in a group live ${}_na_x$ years of it: `a0` and `a1` in the first two, and half of every later one. That gives the years lived in the group, ${}_nL_x$, and the life expectancy $e_x$:"
: "Quienes mueren en un grupo viven en él ${}_na_x$ años: `a0` y `a1` en los dos primeros, y la mitad del intervalo en los demás. De ahí se obtienen el tiempo vivido en el grupo, ${}_nL_x$, y la esperanza de vida, $e_x$:"

? "The open group needs a rule of its own, a *closure*. The study names Ortega's without printing it. In its tables the years left at 80 rise in a straight line with the number who get there:"
: "El grupo abierto necesita su propia regla, el *cierre* de la tabla. El estudio menciona la de Ortega, pero no la escribe. En sus tablas, los años por vivir a los 80 aumentan linealmente con el número de quienes llegan a esa edad:"

? "Two points fix a line, so the printed $L_{80}$ of 1927 and 1963 give us $a$ and $b$. (`x or y` means: `x` if you have set it, and otherwise `y`.)"
: "Dos puntos determinan una recta, así que las $L_{80}$ impresas de 1927 y 1963 nos dan $a$ y $b$. (`x or y` significa: `x` si usted lo indicó y, si no, `y`.)"

? "At 80, a = {a:.3f} and b = {b:.7f}."
: "A los 80 años, a = {a:.3f} y b = {b:.7f}."

? "The package's `from_qx` applies equations (1) to (3). The table of 1950 had no part in finding the closure, so it is the one to check."
: "La función `from_qx` del paquete aplica las ecuaciones (1) a (3). La tabla de 1950 no intervino en el cálculo del cierre, y por eso sirve para comprobarlo."

? "### Step 2. Brass's logits, and stand-ins for the two lost tables"
: "### Paso 2. Los logitos de Brass, y sustitutas para las dos tablas perdidas"

? "William Brass noticed that one survival curve is nearly a straight-line function of another, once both are turned into *logits*, $Y_x$. With one table chosen as the *standard*, $s$:"
: "William Brass observó que una curva de sobrevivientes es una función casi lineal de otra, una vez transformadas ambas en *logitos*, $Y_x$. Si se elige una tabla como *estándar*, $s$:"

? "$A$ sets the level: the higher it is, the more survive. $B$ tilts the curve: above 1, the young do better and the old worse than in the standard. (Most texts turn the fraction upside down, so that their $\\alpha$ is $-A$.) A standard and two numbers thus make a whole table."
: "$A$ determina el nivel: cuanto mayor es, más personas sobreviven. $B$ inclina la curva: si pasa de 1, a los jóvenes les va mejor y a los viejos peor que en el estándar. (La mayoría de los textos invierte la fracción, de modo que su $\\alpha$ es $-A$.) Con un estándar y dos números se tiene, pues, toda una tabla."

? "at age 0 all are alive, and there is no logit"
: "en la edad 0 todos están vivos, y no hay logito"

? "equation (1), solved for q"
: "ecuación (1), despejando q"

? "Cuadro 7's A and B for the lost tables"
: "A y B del cuadro 7 para las tablas perdidas"

? "Those values are on the standard of 1927, and are enough to rebuild an outline of each lost table. We label them **reconstructed** wherever they appear. They have the age pattern of 1927, tilted. Whatever was peculiar to 1866 or 1973 is gone, so they cannot test how well a model fits."
: "Esos valores se refieren al estándar de 1927, y bastan para esbozar cada tabla perdida. Las rotulamos como **reconstruidas** dondequiera que aparecen. Tienen el patrón por edad de 1927, inclinado. Lo peculiar de 1866 o de 1973 se perdió, así que no sirven para evaluar el ajuste de un modelo."

? "both sets, in order of year"
: "ambos conjuntos, en orden cronológico"

? "This is gráfico 1. (The scan has no pictures, so the gráficos are redrawn from their captions and the text.) Half of a generation was dead before 45 in 1927, and not until after 70 in 1963."
: "Este es el gráfico 1. (La copia digitalizada no tiene imágenes, así que los gráficos se redibujaron según sus títulos y el texto.) En 1927, la mitad de una generación moría antes de los 45 años; en 1963, la mitad pasaba de los 70."

? "The study's text gives a life expectancy of 68.26 for 1973, which the reconstruction matches. For 1866 it gives 21.56, and the reconstruction is two and a half years higher. We return to that in step 6."
: "El texto del estudio da para 1973 una esperanza de vida de 68,26, que coincide con la reconstrucción. Para 1866 da 21,56, y la reconstrucción es dos años y medio mayor. Volveremos a esto en el paso 6."

? "By hand. In 1927, 70,224 of 100,000 births reached age 5. Cuadro 7 gives $A = 0.47638$ and $B = 0.99353$ for 1950. How many survivors to age 5 does equation (4) predict for 1950? The observed number is 84,846."
: "A mano. En 1927, 70 224 de cada 100 000 nacidos llegaban a los 5 años. El cuadro 7 da $A = 0{,}47638$ y $B = 0{,}99353$ para 1950. ¿Cuántos sobrevivientes a los 5 años predice la ecuación (4) para 1950? El valor observado es 84 846."

? "Take the logit, apply the line, and turn the result back into survivors. The line is a compromise over sixteen ages, so it misses this one by about a thousand."
: "Calcule el logito, aplique la recta y convierta el resultado de nuevo en sobrevivientes. La recta es un compromiso entre dieciséis edades, y en esta yerra por cerca de mil."

? "## Which system suits Costa Rica?"
: "## ¿Qué sistema conviene a Costa Rica?"

? "### Step 3. Three systems"
: "### Paso 3. Tres sistemas"

? "A system is a stock of tables, and an *entry* is the figure that picks one out."
: "Un sistema es una colección de tablas, y la *entrada* es la cifra con que se escoge una."

? "**Coale and Demeny** sorted 192 mostly European tables into four `FAMILIES`. *West* is the average one. Against it, *North* has low infant and old-age mortality, *East* has both high, and *South* has high mortality under 5 and over 65. The study enters each family with the observed $e_0$. Here are four populations that live exactly as long as Costa Rica's in 1950, and die at different ages."
: "**Coale y Demeny** clasificaron 192 tablas, en su mayoría europeas, en cuatro familias (`FAMILIES`). La *Oeste* es la promedio. Frente a ella, la *Norte* tiene baja mortalidad infantil y en la vejez; la *Este*, alta en ambas, y la *Sur*, alta antes de los 5 años y después de los 65. El estudio entra a cada familia con la $e_0$ observada. Estas cuatro poblaciones viven exactamente lo mismo que la de Costa Rica en 1950, pero mueren a edades distintas."

? "qx per 1,000, at the e0 of 1950"
: "qx por 1 000, con la e0 de 1950"

? "**Brass's system** is equation (4), and any table can be its standard. The study tried a West table, Brass's own general standard, the mean of its five tables and others, saw little difference, and kept 1927. To leave a single entry it holds $B$ at 1 (`beta`). It does not say how it then chose $A$, but its results follow if $A$ gives the observed $e_0$. `brentq` finds that $A$: it searches between two limits for the value at which a function is zero."
: "**El sistema de Brass** es la ecuación (4), y cualquier tabla puede servirle de estándar. El estudio probó una tabla Oeste, el estándar general de Brass, el promedio de sus cinco tablas y otros más; vio poca diferencia y se quedó con 1927. Para tener una sola entrada, fija $B$ en 1 (`beta`). No dice cómo eligió entonces $A$, pero sus resultados se obtienen si $A$ reproduce la $e_0$ observada. `brentq` encuentra ese $A$: busca entre dos límites el valor en que una función se anula."

? "numbers that the study gives in its text"
: "cifras que el estudio da en el texto"

? "The life expectancy of 1950 takes A = {A:.3f}."
: "La esperanza de vida de 1950 corresponde a A = {A:.3f}."

? "**Ledermann** used *two* entries: ${}_5q_0$, the probability of dying before age 5, and ${}_{20}q_{45}$, that of dying between 45 and 65. In the code they are `q5` and `q45`."
: "**Ledermann** usó *dos* entradas: ${}_5q_0$, la probabilidad de morir antes de los 5 años, y ${}_{20}q_{45}$, la de morir entre los 45 y los 65. En el código son `q5` y `q45`."

? "Ledermann's two entries"
: "Las dos entradas de Ledermann"

? "Across 154 life tables he regressed each probability of dying on the two. His first set of such regressions, or network (*réseau 1*), has three coefficients for each age group:"
: "Con 154 tablas de vida, calculó la regresión de cada probabilidad de morir sobre ambas. Su primer conjunto de regresiones, o red (*réseau 1*), tiene tres coeficientes por grupo de edad:"

? "The study does not print the coefficients, and we found no public copy. But its cuadro 11 is eleven tables made with them, so we can run the regressions again on those. The cuadro gives each table's ${}_5q_0$. Its ${}_{20}q_{45}$ comes from one of two straight lines, which step 6 explains."
: "El estudio no publica los coeficientes, y no encontramos una copia pública. Pero su cuadro 11 consta de once tablas construidas con ellos, así que podemos repetir las regresiones con esas tablas. El cuadro da la ${}_5q_0$ de cada una. Su ${}_{20}q_{45}$ proviene de una de dos rectas, que se explican en el paso 6."

? "a column for each table, or level"
: "una columna por tabla, o nivel"

? "Each entry governs the ages near it: $b_1$ is largest in childhood, and $b_2$ at 45–59. Here is equation (5) as a function. If we have the right coefficients, it will return a table that they were not fitted to, and step 8 makes that test. For now, try it on 1950."
: "Cada entrada gobierna las edades cercanas: $b_1$ es máximo en la niñez, y $b_2$, a los 45–59 años. A continuación, la ecuación (5) como función. Si tenemos los coeficientes correctos, reproducirá una tabla con la que no se ajustaron; el paso 8 hace esa prueba. Por ahora, apliquémosla a 1950."

? "qx per 1,000, from the entries of 1950"
: "qx por 1 000, con las entradas de 1950"

? "By hand. In 1927, ${}_5q_0$ was 0.29776 and ${}_{20}q_{45}$ was 0.40109. At ages 20–24, $b_0 = -1.6533$, $b_1 = 0.5315$ and $b_2 = 0.7641$. How many of 1,000 people aged 20 does Ledermann expect to die before 25? The observed number is 34.1."
: "A mano. En 1927, ${}_5q_0$ era 0,29776 y ${}_{20}q_{45}$ era 0,40109. A los 20–24 años, $b_0 = -1{,}6533$, $b_1 = 0{,}5315$ y $b_2 = 0{,}7641$. De 1 000 personas de 20 años, ¿cuántas morirían antes de los 25 según Ledermann? El valor observado es 34,1."

? "Both entries go into equation (5) per 1,000, and the result comes out per 1,000. It is nearly a third too high. The next step shows that this is no accident."
: "Ambas entradas se introducen por 1 000 en la ecuación (5), y el resultado sale por 1 000. Excede al observado en casi un tercio. El paso siguiente muestra que no es casualidad."

? "**A fourth system is left out.** The United Nations had recently published tables for developing countries, with a Latin American and a Chilean pattern among them. The author sets them aside because they cover too little of the range that a historian needs. He notes that they start at a life expectancy of 40, above that of both his oldest tables. (They do print tables for 35, which is still far above 1866.) We try them at the end."
: "**Un cuarto sistema queda fuera.** Las Naciones Unidas acababan de publicar tablas para países en desarrollo, con un patrón latinoamericano y uno chileno, entre otros. El autor las descarta porque cubren muy poco del rango que necesita un historiador. Señala que empiezan en una esperanza de vida de 40 años, superior a la de sus dos tablas más antiguas. (En realidad incluyen tablas para 35, que sigue muy por encima de 1866.) Las probaremos al final."

? "### Step 4. Compare"
: "### Paso 4. Comparar"

? "The study uses two measures. The ratio $R_x$ shows *at which ages* a model fails. The sum of squared differences $S$, over the groups up to 75–79, ranks the models: the smaller, the better."
: "El estudio usa dos medidas. La razón $R_x$ muestra *en qué edades* falla un modelo. La suma de cuadrados de las diferencias, $S$, hasta el grupo de 75–79 años, ordena los modelos: cuanto menor, mejor."

? "$$R_x = \\frac{{}_nq_x}{{}_nq_x^{\\text{model}}}, \\qquad S = \\sum_x \\left({}_nq_x - {}_nq_x^{\\text{model}}\\right)^2. \\tag{6}$$"
: "$$R_x = \\frac{{}_nq_x}{{}_nq_x^{\\text{modelo}}}, \\qquad S = \\sum_x \\left({}_nq_x - {}_nq_x^{\\text{modelo}}\\right)^2. \\tag{6}$$"

? "`six_models` returns a frame with a column of ${}_nq_x$ for each model. `axis=\"index\"` lines a table's own ${}_nq_x$ up with each of those columns, age by age. First, 1963 alone."
: "`six_models` devuelve un cuadro con una columna de ${}_nq_x$ por modelo. `axis=\"index\"` alinea las ${}_nq_x$ de una tabla con cada una de esas columnas, edad por edad. Primero, solo 1963."

? "At 20–24, for instance, the risk of dying in 1963 was half of what Ledermann expects. Now do the same for every table, and add up the squares as cuadro 6 does."
: "A los 20–24 años, por ejemplo, el riesgo de morir en 1963 era la mitad del esperado según Ledermann. Hagamos ahora lo mismo con todas las tablas, y sumemos los cuadrados como en el cuadro 6."

? "Cuadro 6: S for the three surviving tables"
: "Cuadro 6: S para las tres tablas que se conservan"

? "Ledermann's model is the closest in all three years, as the study found in all five. (Brass's zero for 1927 does not count: that table is its standard.) No family of Coale and Demeny's wins steadily: the study names West for 1866 and 1950, and North for the rest. But the contest is unequal: Ledermann's model is told two facts about a table, and the others only one."
: "El modelo de Ledermann es el más cercano en los tres años, como lo fue en los cinco del estudio. (El cero de Brass en 1927 no cuenta: esa tabla es su estándar.) Ninguna familia de Coale y Demeny se impone siempre: el estudio señala la Oeste para 1866 y 1950, y la Norte para los demás años. Pero la competencia es desigual: el modelo de Ledermann recibe dos datos de cada tabla, y los otros, solo uno."

? "Our sums for the families in 1927 are up to 20% off the print, and put West just ahead of North. The author may have entered them with an $e_0$ of 39 instead of 39.53; the audit weighs that."
: "Nuestras sumas para las familias en 1927 difieren de las impresas hasta en un 20 %, y ponen a la Oeste apenas por delante de la Norte. Puede que el autor haya entrado con una $e_0$ de 39 en vez de 39,53; la auditoría examina esa posibilidad."

? "Gráficos 2.2 to 2.4 show the ratios. A perfect model would keep $R_x$ at 1. Below 1, fewer people died than the model expects."
: "Los gráficos 2.2 a 2.4 muestran las razones. Con un modelo perfecto, $R_x$ se mantendría en 1. Si es menor que 1, murieron menos personas de las que espera el modelo."

? "No family stays near 1 at all ages, and the one that is nearest changes with the age and the year. Gráficos 2.1 and 2.5 are those of the lost tables. Ours show only how the pattern of 1927 looks when it is moved to another level."
: "Ninguna familia se mantiene cerca de 1 en todas las edades, y la más cercana cambia con la edad y el año. Los gráficos 2.1 y 2.5 corresponden a las tablas perdidas. Los nuestros solo muestran cómo se ve el patrón de 1927 llevado a otro nivel."

? "Gráficos 3.1 and 3.2 set the same five tables against Ledermann."
: "Los gráficos 3.1 y 3.2 comparan las mismas cinco tablas con Ledermann."

? "The three surviving tables share one fault. From about age 10 to 35 the ratios fall below 1, and in 1963 to a half: Ledermann expects too many deaths of young people. Because it is so regular, the author suspects a real trait of Costa Rican mortality and not bad data. He leaves it uncorrected, since few die at those ages. That is also why $S$ hardly notices it. (The wild line for 1973 is our stand-in's doing: it still divides child deaths as 1927 did.)"
: "Las tres tablas que se conservan comparten una desviación. Aproximadamente entre los 10 y los 35 años las razones bajan de 1, y en 1963 llegan a un medio: Ledermann espera demasiadas defunciones de jóvenes. Por ser tan regular, el autor sospecha que es un rasgo real de la mortalidad costarricense, y no un defecto de los datos. No la corrige, pues a esas edades mueren pocos. Por lo mismo, $S$ casi no la refleja. (La línea errática de 1973 se debe a nuestra tabla sustituta, que sigue repartiendo las defunciones de niños como en 1927.)"

? "### Step 5. Could the logit do better?"
: "### Paso 5. ¿Daría mejor resultado el sistema logito?"

? "Set $B$ free, and a regression on the logits, from `first_age` on, gives $A$ and $B$ for each table. Its standard error is the typical miss in $Y_x$. The package takes survivors as proportions, and returns the usual $\\alpha = -A$."
: "Si se deja libre $B$, una regresión de los logitos, desde `first_age`, da $A$ y $B$ para cada tabla. Su error estándar es la desviación típica del ajuste en $Y_x$. El paquete recibe los sobrevivientes como proporciones, y devuelve el habitual $\\alpha = -A$."

? "The lines fit well, but that is not enough. To predict a table from one figure, $B$ must move with the level in some regular way. In Costa Rica it goes from 1.12 in 1866 down to 0.93 in 1963, and up again to 1.06. It wanders in Sweden and France too (cuadro 8). Only among model tables is it orderly, as cuadro 9 shows for women of the South family. Without saying so, that cuadro starts at age 1 and prints $\\alpha$."
: "Las rectas se ajustan bien, pero eso no basta. Para estimar una tabla con una sola cifra, $B$ debe variar con el nivel de manera regular. En Costa Rica baja de 1,12 en 1866 a 0,93 en 1963, y vuelve a subir a 1,06. También es errático en Suecia y Francia (cuadro 8). Solo en las tablas modelo se comporta con orden, como muestra el cuadro 9 para las mujeres de la familia Sur. Sin advertirlo, ese cuadro empieza en la edad 1 y presenta $\\alpha$."

? "every level against the one whose e0 is 40"
: "cada nivel frente al que tiene una e0 de 40"

? "Ewbank, Gómez de León and Stoto add two parameters, which bend the standard before the line is fitted: $\\kappa$ at the ages where more than half survive, and $\\lambda$ at the rest."
: "Ewbank, Gómez de León y Stoto agregan dos parámetros, que curvan el estándar antes de ajustar la recta: $\\kappa$ en las edades en que sobrevive más de la mitad, y $\\lambda$ en las demás."

? "$$Y_x = A + B\\,Z_x, \\qquad Z_x = \\frac{e^{2\\kappa Y^s_x} - 1}{2\\kappa} \\text{ if } Y^s_x \\ge 0, \\qquad Z_x = \\frac{1 - e^{-2\\lambda Y^s_x}}{2\\lambda} \\text{ otherwise.} \\tag{7}$$"
: "$$Y_x = A + B\\,Z_x, \\qquad Z_x = \\frac{e^{2\\kappa Y^s_x} - 1}{2\\kappa} \\text{ si } Y^s_x \\ge 0, \\qquad Z_x = \\frac{1 - e^{-2\\lambda Y^s_x}}{2\\lambda} \\text{ en otro caso.} \\tag{7}$$"

? "Cuadro 10 fits them on a modified standard that the study does not print, so we cannot recompute it. Here they are on Brass's general standard, beside the error of a straight line on that same standard."
: "El cuadro 10 los ajusta con un estándar modificado que el estudio no publica, así que no podemos recalcularlo. Aquí se ajustan con el estándar general de Brass, junto al error de una recta con ese mismo estándar."

? "Four parameters, on the general standard"
: "Cuatro parámetros, con el estándar general"

? "For 1950 and 1963 the errors shrink to about a sixth of the line's, but now there are three numbers to guess besides the level. Over his five tables the author found no order in them. He keeps the logit as a tool for comparing and adjusting tables, and builds on Ledermann."
: "En 1950 y 1963 los errores se reducen a cerca de un sexto de los de la recta, pero ahora hay que adivinar tres números además del nivel. En sus cinco tablas, el autor no les encontró ningún orden. Conserva el logito como instrumento para comparar y ajustar tablas, y se basa en Ledermann."

? "## A system for Costa Rica"
: "## Un sistema para Costa Rica"

? "### Step 6. From two entries to one"
: "### Paso 6. De dos entradas a una"

? "Ledermann needs two entries, and for 1910 no adult death rate is known. So the study predicts the adult entry from the child one, with two regressions that it numbers [1] and [2]. We call them lines:"
: "Ledermann requiere dos entradas, y de 1910 no se conoce ninguna tasa de mortalidad adulta. Por eso el estudio estima la entrada adulta a partir de la de la niñez, con dos regresiones que numera [1] y [2]. Las llamamos rectas:"

? "$${}_{20}q_{45} = \\begin{cases} 0.20417 + 0.632282\\;{}_5q_0 & \\text{line 1, through 1866, 1927 and 1950,} \\\\ 0.092476 + 1.255634\\;{}_5q_0 & \\text{line 2, through 1950, 1963 and 1973.} \\end{cases} \\tag{8}$$"
: "$${}_{20}q_{45} = \\begin{cases} 0{,}20417 + 0{,}632282\\;{}_5q_0 & \\text{recta 1, con 1866, 1927 y 1950,} \\\\ 0{,}092476 + 1{,}255634\\;{}_5q_0 & \\text{recta 2, con 1950, 1963 y 1973.} \\end{cases} \\tag{8}$$"

? "Line 1 serves up to a life expectancy of 55, which is a ${}_5q_0$ of about 0.14 (`switch_q5`), and line 2 beyond it."
: "La recta 1 rige hasta una esperanza de vida de 55 años, es decir, una ${}_5q_0$ cercana a 0,14 (`switch_q5`), y la recta 2, de ahí en adelante."

? "The two lines, and the 5q0 that each serves"
: "Las dos rectas, y los valores de 5q0 en que rige cada una"

? "Each line went through a lost table, so we cannot fit it again. But the reasoning can run backwards. The residuals $u$ of a regression satisfy $\\sum u = 0$ and $\\sum u\\;{}_5q_0 = 0$, so a line and two of its three points fix the third. The author seems to have rounded his points to three decimals. The printed $r^2$, 0.9966 and 0.895, take no part in this, and serve as the check."
: "Cada recta se ajustó con una tabla perdida, así que no podemos repetir el ajuste. Pero se puede razonar a la inversa. Los residuos $u$ de una regresión cumplen $\\sum u = 0$ y $\\sum u\\;{}_5q_0 = 0$, de modo que una recta y dos de sus tres puntos determinan el tercero. Al parecer, el autor redondeó sus puntos a tres decimales. Los $r^2$ impresos, 0,9966 y 0,895, no intervienen en el cálculo y sirven de comprobación."

? "the lost residual is minus the sum of these two"
: "el residuo perdido es la suma de estos dos, con signo contrario"

? "The lost tables' entries, implied by the lines"
: "Entradas de las tablas perdidas, deducidas de las rectas"

? "This is gráfico 4. Two lines describe a century of decline, but each rests on three points only."
: "Este es el gráfico 4. Dos rectas describen un siglo de descenso, pero cada una se basa en solo tres puntos."

? "It also shows that **the study disagrees with itself about 1866**. Line 1 implies a ${}_5q_0$ of 0.544, for which Ledermann gives a life expectancy of 22.0, near the text's 21.56. Cuadro 7 implies 0.497. Quote the text's figure: our reconstruction is probably too favourable."
: "También muestra que **el estudio se contradice sobre 1866**. La recta 1 implica una ${}_5q_0$ de 0,544, con la que Ledermann da una esperanza de vida de 22,0, cercana a los 21,56 del texto. El cuadro 7 implica 0,497. Cite la cifra del texto: nuestra reconstrucción es probablemente demasiado optimista."

? "### Step 7. The eleven levels"
: "### Paso 7. Los once niveles"

? "The model tables end at 85, where equation (3) has other constants. Two more printed cells fix them: $L_{85}$ in cuadro 12, and the $e_0$ of the last table of cuadro 11, less the years lived before 85."
: "Las tablas modelo terminan a los 85 años, donde la ecuación (3) tiene otras constantes. Las determinan otras dos cifras impresas: $L_{85}$ en el cuadro 12, y la $e_0$ de la última tabla del cuadro 11, menos los años vividos antes de los 85."

? "survivors to 85, and years lived before it"
: "sobrevivientes a los 85 años, y años vividos antes"

? "At 85, a = {a:.3f} and b = {b:.7f}."
: "A los 85 años, a = {a:.3f} y b = {b:.7f}."

? "That completes the system. Equation (8) gives ${}_{20}q_{45}$, equation (5) gives every ${}_nq_x$, and step 1 gives the table. Cuadro 11 does this for eleven *levels*, five years of life expectancy apart."
: "Con esto el sistema queda completo. La ecuación (8) da ${}_{20}q_{45}$, la (5) da cada ${}_nq_x$, y el paso 1, la tabla. El cuadro 11 lo hace para once *niveles*, separados por cinco años de esperanza de vida."

? "the open group"
: "el grupo abierto"

? "entry 5q0"
: "5q0 de entrada"

? "entry 20q45"
: "20q45 de entrada"

? "own 5q0"
: "5q0 de la tabla"

? "The system's levels"
: "Los niveles del sistema"

? "Compare the two columns of ${}_5q_0$. The entry only feeds the regressions, and nothing forces the $q_0$ and ${}_4q_1$ that they predict to add up to it. So **a model table's own ${}_5q_0$ is not its entry**: it is 1 to 3% lower."
: "Compare las dos columnas de ${}_5q_0$. La entrada solo alimenta las regresiones, y nada obliga a que las $q_0$ y ${}_4q_1$ estimadas la reproduzcan. Por eso **la ${}_5q_0$ de una tabla modelo no es igual a su entrada**: es de un 1 a un 3 % menor."

? "Does a national system differ enough from a borrowed one to matter? Gráficos 5.1 and 5.2 set two levels beside West and South."
: "¿Difiere un sistema nacional de uno prestado lo bastante como para que importe? Los gráficos 5.1 y 5.2 comparan dos niveles con las familias Oeste y Sur."

? "The study reads level 5 as closer to South at ages 20–60, and level 13 as closer to West, with smaller differences among all three. At both levels it lies between the two families at most adult ages."
: "El estudio ve el nivel 5 más cerca de la Sur a los 20–60 años, y el nivel 13 más cerca de la Oeste, con menores diferencias entre las tres curvas. En ambos niveles, el sistema queda entre las dos familias en la mayoría de las edades adultas."

? "The two lines do not meet at the switch. For ${}_5q_0 = 0.14$, how many more years of life expectancy does line 2 give than line 1? Use `system_table`. What would that do to a yearly series of estimates?"
: "Las dos rectas no empalman en el punto de cambio. Para ${}_5q_0 = 0{,}14$, ¿cuántos años más de esperanza de vida da la recta 2 que la recta 1? Use `system_table`. ¿Cómo afectaría eso a una serie anual de estimaciones?"

? "A series that crosses the switch would show a sudden gain that never happened. Switching where the study's lines cross, near ${}_5q_0 = 0.179$, removes it: try `switch_q5 = 0.179`."
: "Una serie que cruce ese punto mostraría una ganancia repentina que nunca ocurrió. El salto desaparece si el cambio se hace donde se cortan las rectas del estudio, cerca de ${}_5q_0 = 0{,}179$: pruebe con `switch_q5 = 0.179`."

? "### Step 8. Two years without a census"
: "### Paso 8. Dos años sin censo"

? "For 1919–21 the registers of births and child deaths give a ${}_5q_0$ of 0.36595, which goes straight in. None of cuadro 12's probabilities went into our coefficients, so this is also their test."
: "Para 1919–21, los registros de nacimientos y de defunciones de niños dan una ${}_5q_0$ de 0,36595, que sirve directamente de entrada. Ninguna probabilidad del cuadro 12 intervino en nuestros coeficientes, así que esta es también su prueba."

? "For 1910 the registers give only $q_0$. The author tried values of ${}_5q_0$ until the table had that infant mortality."
: "Para 1910, los registros solo dan $q_0$. El autor tanteó valores de ${}_5q_0$ hasta que la tabla tuvo esa mortalidad infantil."

? "5q0 tried"
: "5q0 de prueba"

? "The answer lies between 0.37 and 0.38. The package's `System` takes our coefficients and assumptions, and its `enter` finishes the search with `brentq`. It returns the ${}_5q_0$ and the line to use."
: "La solución está entre 0,37 y 0,38. La clase `System` del paquete recibe nuestros coeficientes y supuestos, y su método `enter` termina la búsqueda con `brentq`. Devuelve la ${}_5q_0$ y la recta que corresponde usar."

? "Life expectancy at birth was **{early:.2f} years in 1910** and **{late:.2f} in 1919–21**."
: "La esperanza de vida al nacer era de **{early:.2f} años en 1910** y de **{late:.2f} en 1919–21**."

? "Suppose that the registers of 1910 missed 15% of infant deaths and 5% of births. Correct the $q_0$ of 0.22564, and use `costa_rica.enter` and `system_table` to find the new life expectancy at birth."
: "Suponga que los registros de 1910 omitieron el 15 % de las defunciones infantiles y el 5 % de los nacimientos. Corrija la $q_0$ de 0,22564, y use `costa_rica.enter` y `system_table` para calcular la nueva esperanza de vida al nacer."

? "True deaths are the registered ones over 0.85, and true births the registered ones over 0.95. The two omissions partly cancel, yet life expectancy falls by almost four years: the system carries a change in infant mortality to every age."
: "Las defunciones reales son las registradas divididas entre 0,85, y los nacimientos reales, los registrados divididos entre 0,95. Las dos omisiones se compensan en parte, pero aun así la esperanza de vida baja casi cuatro años: el sistema traslada a todas las edades un cambio en la mortalidad infantil."

? "### What the author concludes"
: "### Las conclusiones del autor"

? "1. The five tables span a wide range of mortality, and agree well enough for a model system to be used. 2. Of the systems tried, Ledermann's first network fits them most closely and most consistently. 3. **Latin America has one or more age patterns of its own.** He holds that much evidence already points that way, and that Costa Rica's departures from the mostly European systems add to it. The United Nations' tables are only a start on describing those patterns. Historians also need tables for very high mortality, and there he finds every existing system seriously wanting."
: "1. Las cinco tablas abarcan un amplio rango de mortalidad, y son lo bastante coherentes como para usar un sistema de tablas modelo.\n2. De los sistemas probados, la primera red de Ledermann es la que se ajusta mejor y con más regularidad.\n3. **América Latina tiene uno o varios patrones por edad propios.** El autor sostiene que ya hay mucha evidencia en ese sentido, y que las desviaciones de Costa Rica con respecto a los sistemas de origen europeo la refuerzan. Las tablas de las Naciones Unidas son apenas un primer paso en la descripción de esos patrones. Los historiadores necesitan además tablas de mortalidad muy alta, y en eso encuentra serias deficiencias en todos los sistemas existentes."

? "### Test the system on tables it has not seen"
: "### Probar el sistema con tablas que no se usaron para construirlo"

? "First put the finished system on equal terms with Coale and Demeny's families, by telling it only $e_0$. (`left_out` skips a table, with a notice, if your settings put it beyond the system's range.)"
: "Pongamos primero el sistema en igualdad de condiciones con las familias de Coale y Demeny, dándole solo $e_0$. (`left_out` omite una tabla, con un aviso, si los supuestos que usted eligió la dejan fuera del rango del sistema.)"

? "S when every model is told only e0"
: "S cuando todos los modelos reciben solo e0"

? "With one entry it still wins in 1927 and 1963, but loses to West in 1950. And this is no fair test, because its lines were fitted to these very tables. A fair one holds some tables back. [The study of causes of death](causes-1960-1970.ipynb) prints two, for 1960 and 1970, that had no part in his system."
: "Con una sola entrada sigue ganando en 1927 y 1963, pero pierde ante la Oeste en 1950. Y la prueba no es justa, porque sus rectas se ajustaron con estas mismas tablas. Una prueba justa reserva algunas. [El estudio de causas de muerte](causes-1960-1970.ipynb) presenta dos, de 1960 y 1970, que no intervinieron en el sistema."

? "with more decimals than the print"
: "con más decimales que los impresos"

? "q45 by the line"
: "q45 según la recta"

? "Two unseen tables: their entries"
: "Entradas de dos tablas no utilizadas en el ajuste"

? "In both years the line expects too many adults to die. Now give each system only what a historian would have, ${}_5q_0$, and let it predict the rest. The United Nations' two patterns from Latin America, which the author set aside, join in, since these years are within their range. $S$ (`sum`) is dominated by the old ages, where probabilities are large, so beside it stands `percent_error`, the mean distance of $R_x$ from 1, which weighs all ages alike."
: "En ambos años, la recta espera demasiadas defunciones de adultos. Demos ahora a cada sistema solo lo que tendría un historiador, ${}_5q_0$, y dejemos que estime el resto. Se suman los dos patrones de las Naciones Unidas de origen latinoamericano, que el autor descartó, pues estos años están dentro de su rango. En $S$ (`sum`) dominan las edades avanzadas, donde las probabilidades son grandes; por eso la acompaña el error porcentual (`percent_error`), la distancia media entre $R_x$ y 1, que da igual peso a todas las edades."

? "Every model promises too short a life: for its level of child mortality, Costa Rica's adults survived unusually well. His own system is 3 to 4 years too low. The United Nations' Latin American pattern does better than it by every measure, and has the smallest $S$ of all, which supports his third conclusion. But it is still about 3 years too low, and the Chilean pattern about 4. For life expectancy, and for all ages weighed alike, the best predictor is a European family: South misses by about one year."
: "Todos los modelos subestiman la duración de la vida: para su nivel de mortalidad en la niñez, los adultos de Costa Rica tenían una sobrevivencia excepcional. El sistema del autor se queda corto en 3 a 4 años. El patrón latinoamericano de las Naciones Unidas lo supera en todas las medidas y tiene la menor $S$ de todos, lo que respalda su tercera conclusión. Pero aún se queda corto en unos 3 años, y el chileno, en unos 4. Para la esperanza de vida, y si todas las edades pesan igual, la mejor estimación es la de una familia europea: la Sur yerra en cerca de un año."

? "This is a small test. The two tables come from the same registers as those behind line 2, but another author corrected them for omission in another way, and that is part of any miss. They say nothing of line 1, which gives 1910 and 1919–21. And the United Nations built their patterns from Latin American tables, so Costa Rica may not be wholly new to them."
: "Es una prueba modesta. Las dos tablas provienen de los mismos registros que las de la recta 2, pero otro autor las corrigió por omisión de otra manera, y eso es parte de cualquier error. No dicen nada de la recta 1, que es la que da 1910 y 1919–21. Además, las Naciones Unidas construyeron sus patrones con tablas latinoamericanas, así que Costa Rica puede no serles del todo ajena."

? "### How uncertain is a model table?"
: "### ¿Qué tan incierta es una tabla modelo?"

? "The study prints no counts by age, so no confidence interval can be given. Chance is the lesser worry in any case. The two larger ones can be measured by changing an assumption: that the age pattern is the right one, and that the entry is right."
: "El estudio no publica cifras absolutas por edad, así que no se puede dar un intervalo de confianza. En todo caso, el azar es lo que menos preocupa. Las dos dudas mayores se pueden medir cambiando un supuesto: que el patrón por edad es el correcto, y que la entrada es correcta."

? "Life expectancy at birth under other assumptions (years)"
: "Esperanza de vida al nacer según distintos supuestos (años)"

? "The age pattern alone moves 1910 anywhere from 31 to 40 years. It moves 1919–21 only from 31 to 35, because ${}_5q_0$ says more than $q_0$: the families differ sharply in how they divide child deaths between infancy and ages 1–4. These ranges are not probabilities. They leave out errors in the tables behind the lines, and whatever made one year unusual."
: "Solo con cambiar el patrón por edad, 1910 varía de 31 a 40 años. En cambio, 1919–21 solo varía de 31 a 35, porque ${}_5q_0$ informa más que $q_0$: las familias difieren mucho en cómo reparten las defunciones de niños entre el primer año y las edades 1–4. Estos rangos no son probabilísticos. No consideran los errores de las tablas en que se basan las rectas, ni lo que haya tenido de excepcional un año."

? "The study's tables give 33.27 years for 1910 and 34.01 for 1919–21. May a historian write that life expectancy rose in that decade? What evidence would you look for?"
: "Las tablas del estudio dan 33,27 años para 1910 y 34,01 para 1919–21. ¿Puede un historiador afirmar que la esperanza de vida aumentó en ese decenio? ¿Qué evidencia buscaría usted?"

? "Not from these tables. They say only that child mortality was a little lower in 1919–21: their $q_0$ differ by about 2%, which a small change in registration would produce. Adult mortality was not observed in either period, so an epidemic among adults would leave no trace in them. Useful evidence would be a yearly series of infant deaths and births, to see whether 1910 was typical; a check of the civil register against parish books; and the ages of the adult dead, set against a population projected back from the 1927 census."
: "No con estas tablas. Solo dicen que la mortalidad en la niñez era algo menor en 1919–21: sus $q_0$ difieren en cerca del 2 %, lo que podría deberse a un pequeño cambio en el registro. La mortalidad adulta no se observó en ninguno de los dos períodos, así que una epidemia entre adultos no dejaría huella en ellas. Servirían una serie anual de defunciones infantiles y nacimientos, para ver si 1910 fue un año típico; un cotejo del registro civil con los libros parroquiales, y las edades de los adultos fallecidos, comparadas con una población retroproyectada desde el censo de 1927."

? "## Behind the oldest tables: four methods, simulated"
: "## Detrás de las tablas más antiguas: cuatro métodos, simulados"

? "To build the tables of 1866 and 1927 the study used methods for which it prints no data. So we try them where the truth is known: on a **simulated** population that dies as in level 7, and whose births grow by 2% a year. `l_single` is its proportion surviving to each single age."
: "Para construir las tablas de 1866 y 1927, el estudio usó métodos cuyos datos no publica. Por eso los probamos donde se conoce la verdad: en una población **simulada**, con la mortalidad del nivel 7 y nacimientos que crecen un 2 % anual. `l_single` es la proporción que sobrevive hasta cada edad simple."

? "**Greville's method** gives $q_0$ to $q_4$ with no census, and so supplied the entry for 1919–21. Those who reach age $x$ are the births less their cohort's earlier deaths. A year's deaths at one age belong to two years of birth, and the later one is given 70% of them at age 0, and half at other ages."
: "**El método de Greville** da de $q_0$ a $q_4$ sin necesidad de un censo, y con él se obtuvo la entrada de 1919–21. Quienes cumplen la edad $x$ son los nacidos menos las defunciones anteriores de su generación. Las defunciones de un año en una edad pertenecen a dos generaciones; a la más joven se le asigna el 70 % en la edad 0, y la mitad en las demás."

? "the proportion who die at each age"
: "la proporción que muere en cada edad"

? "in years 1 to 13"
: "en los años 1 a 13"

? "a row for each year, a column for each age"
: "una fila por año y una columna por edad"

? "qx from simulated births and deaths"
: "qx según nacimientos y defunciones simulados"

? "It recovers the truth, as it must when the registers are complete and nobody migrates."
: "Recupera los valores verdaderos, como debe ocurrir si los registros son completos y nadie migra."

? "**From ten-year to five-year survivors.** People round their ages, so the study worked in ten-year groups and then interpolated $l_x$. To see what that costs, drop every other age and put it back."
: "**De sobrevivientes decenales a quinquenales.** Como la gente redondea su edad, el estudio trabajó con grupos decenales y luego interpoló $l_x$. Para ver cuánto se pierde, quitamos una edad de cada dos y la reponemos."

? "Survivors at the ages left out"
: "Sobrevivientes en las edades suprimidas"

? "The error is never above 100 in 100,000 births."
: "El error nunca pasa de 100 por 100 000 nacimientos."

? "**Osculatory interpolation** splits five-year counts into single ages with curves that join smoothly and keep every group's total. The study tried it on the 1864 census. Here Sprague's version repairs a census in which a fifth of the adults next to an age ending in 0 or 5 report that age."
: "**La interpolación osculatoria** desagrega grupos quinquenales en edades simples con curvas que empalman suavemente y conservan el total de cada grupo. El estudio la probó con el censo de 1864. Aquí, la versión de Sprague corrige un censo en que la quinta parte de los adultos con una edad contigua a una terminada en 0 o 5 declara esta última."

? "the births of those now at each age"
: "los nacimientos de quienes hoy tienen cada edad"

? "with an empty open group"
: "con un grupo abierto vacío"

? "A heaped census, repaired"
: "Un censo con preferencia de dígitos, corregido"

? "The peaks at 40 and 45 are gone, and every age is back within 1% of the truth."
: "Desaparecen los picos de los 40 y los 45 años, y todas las edades quedan a menos del 1 % del valor verdadero."

? "**Completeness of death registration.** In a *stable* population, one with constant mortality and growth, the ages of the dead reveal the share $c$ of deaths that are registered. The study corrected 1866 by the method of Preston, Coale, Trussell and Weinstein, and checked its correction of 1927 by Brass's growth balance; [the 1963 lesson](official-1963.ipynb) explains both. Hide a fifth of the deaths, which is what the 25% added in 1866 implies, and both should find $c = 0.8$."
: "**Integridad del registro de defunciones.** En una población *estable*, con mortalidad y crecimiento constantes, las edades de los fallecidos revelan la proporción $c$ de las defunciones que se registra. El estudio corrigió 1866 con el método de Preston, Coale, Trussell y Weinstein, y verificó su corrección de 1927 con la ecuación de equilibrio de Brass; [la lección de 1963](official-1963.ipynb) explica ambos. Si ocultamos la quinta parte de las defunciones, que es lo que implica el 25 % agregado en 1866, los dos deberían dar $c = 0{,}8$."

? "deaths at 85 and over"
: "defunciones de 85 años y más"

? "Estimates, where the truth is 0.8"
: "Estimaciones, cuando el valor verdadero es 0,8"

? "Both come within about 0.01, the cost of working in five-year groups. The filled points lie on the line at the left and are level at the right, as they should be. The two other curves show how a wrong growth rate would tilt them. Real populations are less obliging."
: "Ambos aciertan con un error cercano a 0,01, el costo de trabajar con grupos quinquenales. Los puntos rellenos caen sobre la recta a la izquierda y en una horizontal a la derecha, como debe ser. Las otras dos curvas muestran cómo los inclinaría una tasa de crecimiento errónea. Las poblaciones reales son menos dóciles."

? "Costa Ricans of 1910 could expect to live about 33 years, if adults then died as the study's tables of 1866 to 1950 suggest. A model table adds no information about the year itself: it spreads one figure over all ages with a borrowed pattern, and another pattern gives anything from 31 to 40. Two entries fit better than one. And a system that fits the tables it was made from may still predict others badly."
: "Los costarricenses de 1910 podían esperar vivir unos 33 años, si la mortalidad adulta era la que sugieren las tablas del estudio de 1866 a 1950. Una tabla modelo no agrega información sobre el año mismo: extiende una cifra a todas las edades con un patrón prestado, y con otro patrón se obtiene desde 31 hasta 40. Dos entradas dan mejor ajuste que una. Y un sistema que se ajusta a las tablas con que se construyó puede estimar mal otras."

? "The last cell hands our results to the [audit](audits/model-1866-1973.ipynb), which compares them with every number that the study prints, in a list called the *ledger*. It then writes the tables, the figures and a workbook with the cuadros."
: "La última celda entrega nuestros resultados a la [auditoría](audits/model-1866-1973.ipynb), que los compara con cada cifra impresa en el estudio, en una lista que llamamos el *cotejo*. Luego guarda los datos, los gráficos y un libro de cálculo con los cuadros."

? "error_of_line"
: "error de la recta"

? "level_1"
: "nivel 1"

? "level_3"
: "nivel 3"

? "level_5"
: "nivel 5"

? "level_7"
: "nivel 7"

? "level_9"
: "nivel 9"

? "level_11"
: "nivel 11"

? "level_13"
: "nivel 13"

? "level_15"
: "nivel 15"

? "level_17"
: "nivel 17"

? "level_19"
: "nivel 19"

? "level_21"
: "nivel 21"

? "Greville"
:

? "interpolated"
: "interpolado"

? "reported"
: "declarado"

? "Sprague"
:

? "first_age"
: "primera edad"

? "last_age"
: "última edad"

? "completeness"
: "integridad"

? "growth"
: "crecimiento"

? "growth-balance"
: "ecuación de equilibrio"

? "preston-coale"
: "Preston y Coale"

? "R in 1963"
: "R en 1963"

? "The standard is {standard}."
: "El estándar es {standard}."

? "Cuadro 7, on that standard"
: "Cuadro 7, con ese estándar"

? "The registers give q0 = {q0}."
: "Los registros dan q0 = {q0}."

? "In search of that q0"
: "En busca de esa q0"
