# The Spanish of causes-1960-1970.ipynb. Model-translated.
# `python -m scripts.spanish` lists what is missing or stale; docs/layout.md has the rules.

? "# Mortality by cause in Costa Rica, 1960–1970"
: "# La mortalidad por causas en Costa Rica, 1960–1970"

? "**How much longer would people live if one group of diseases disappeared?**"
: "**¿Cuánto más viviría la gente si desapareciera un grupo de enfermedades?**"

? "In 1974 Javier Pérez Astorga answered for Costa Rica. He built life tables for 1960 and 1970, split their deaths into five groups of causes, and rebuilt each table five times with one group taken away. We repeat his work from the counts. A *cuadro* is one of his tables, a *gráfico* a figure, and an *anexo* a table of his appendix."
: "En 1974, Javier Pérez Astorga respondió esa pregunta para Costa Rica. Construyó tablas de vida (que él llama *tablas de mortalidad*) para 1960 y 1970, distribuyó sus defunciones en cinco grupos de causas y rehízo cada tabla cinco veces, eliminando un grupo cada vez. Repetimos su trabajo desde los datos básicos, y citamos sus *cuadros*, *gráficos* y *anexos* con la numeración original."

? "> Javier Pérez Astorga, *Costa Rica: mortalidad por causas en el período 1960-1970*. Trabajo final de > investigación, Curso Básico de Demografía. San José: CELADE, 1974."
: "> Javier Pérez Astorga, *Costa Rica: mortalidad por causas en el período 1960-1970*. Trabajo final de > investigación, Curso Básico de Demografía. San José: CELADE, 1974."

? "You will learn to find the chance of eventually dying of a cause and the years gained by deleting it, to tell a change in risk from a change in the population's ages, and to say which ages and causes lie behind a rise in life expectancy. If life tables are new to you, start with the [primer](extras/primer.ipynb). To use the method on your own deaths, open the template [delete-causes](templates/delete-causes.ipynb)."
: "Aprenderá a calcular la probabilidad de llegar a morir de una causa y los años que se ganan al eliminarla, a distinguir un cambio en los riesgos de un cambio en la estructura por edad, y a identificar las edades y causas que explican un aumento de la esperanza de vida. Si no conoce las tablas de vida, empiece por la [introducción](extras/primer.ipynb). Para aplicar el método a sus propias defunciones, abra la plantilla [delete-causes](templates/delete-causes.ipynb)."

? "The first cell lists the study's assumptions. You need not read it now: most are explained at the step that uses them. A list of numbers holds a value for 1960 and one for 1970, or one for both."
: "La primera celda enumera los supuestos del estudio. No hace falta leerla ahora: casi todos se explican en el paso que los usa. Una lista de números contiene un valor para 1960 y otro para 1970, o uno solo para ambos."

? "Groups of causes to spread over the others, age by age"
: "Grupos de causas que se prorratean entre los demás, edad por edad"

? "Take the level of mortality from the yearly deaths of anexos 1 and 2"
: "Tomar el nivel de la mortalidad de las defunciones anuales de los anexos 1 y 2"

? "Share added to registered deaths at age 0"
: "Proporción que se agrega a las defunciones registradas de edad 0"

? "Share added to registered deaths from age 1"
: "Proporción que se agrega a las defunciones registradas desde la edad 1"

? "Use the author's graphic adjustment of two 1960 rates"
: "Usar el ajuste gráfico que el autor hizo a dos tasas de 1960"

? "Rule for ax: midpoint, un, coale-demeny or constant-hazard"
: "Regla para ax: midpoint, un, coale-demeny o constant-hazard"

? "Open age group: corona, ortega, log or rate (one over its death rate)"
: "Grupo abierto: corona, ortega, log o rate (el inverso de su tasa)"

? "Years that the deaths are a mean of, for the bootstrap"
: "Número de años de defunciones promediados, para el remuestreo"

? "`study` is our link to the source. `study.inputs` reads a cuadro, `study.show` and `study.say` display a table or a sentence, and `study.beside` sets a result next to the numbers that the study printed. `solved` serves only the worked solutions."
: "`study` es nuestro enlace con la fuente. `study.inputs` lee un cuadro, `study.show` y `study.say` muestran un cuadro o una frase, y `study.beside` pone un resultado junto a las cifras impresas en el estudio. `solved` solo se usa en las soluciones del docente."

? "The study follows a United Nations grouping of causes by how they respond to public health measures."
: "El estudio sigue una clasificación de las Naciones Unidas, que agrupa las causas según su respuesta a las medidas sanitarias."

? "| Group | Causes | | --- | --- | | I | Infectious and parasitic diseases, influenza, pneumonia, and bronchitis under age 5 | | II | Cancer | | III | Cardiovascular disease, and bronchitis after age 5 | | IV | Violence | | V | All other causes |"
: "| Grupo | Causas |\n| --- | --- |\n| I | Enfermedades infecciosas y parasitarias, gripe, neumonía, y bronquitis antes de los 5 años |\n| II | Cáncer |\n| III | Enfermedades cardiovasculares, y bronquitis después de los 5 años |\n| IV | Violencia |\n| V | Las demás causas |"

? "One year's deaths in a small country are noisy, so \"1960\" is the mean of 1959–61, and \"1970\" that of 1969–71. Some certificates name no usable cause. The author has already shared these *ill-defined* deaths among the five groups, in proportion to their size. To treat a whole group that way, name it in `ill_defined`. The figures are drawn by `draw`, whose code you need not read."
: "En un país pequeño las defunciones de un año fluctúan mucho; por eso \"1960\" es el promedio de 1959–61, y \"1970\", el de 1969–71. Algunos certificados no indican una causa utilizable. El autor ya prorrateó estas causas *mal definidas* entre los cinco grupos. Para tratar así a un grupo entero, indíquelo en `ill_defined`. Los gráficos los dibuja `draw`, cuyo código no hace falta leer."

? "This is gráfico 1. The grey bars are the UN's model of a young population with about the same life expectancy. In both years Costa Rica has much less of group III than the model, and more of group V, the remainder. What was filed there is missing from the named groups, and the author himself suspects that group III is too small."
: "Este es el gráfico 1. Las barras grises son el modelo de las Naciones Unidas para una población joven con una esperanza de vida parecida. En ambos años, Costa Rica tiene mucho menos del grupo III que el modelo, y más del grupo V, el residual. Lo que se clasificó ahí falta en los grupos específicos, y el propio autor sospecha que el grupo III está subestimado."

? "Here are the counts for 1970. A row is labelled with the first age of its group: under 1, 1–4, 5–9 and so on, up to the *open group*, 85 and over."
: "Estos son los datos de 1970. Cada fila lleva la edad inicial de su grupo: menores de 1 año, 1–4, 5–9, y así hasta el *grupo abierto*, de 85 años y más."

? "Registered deaths a year by group, and the population, 1970"
: "Defunciones anuales registradas por grupo de causas, y población, 1970"

? "Besides the vague causes, these data have two weaknesses."
: "Además de las causas imprecisas, estos datos tienen dos debilidades."

? "- **Deaths went unregistered.** The study cites a 1964 check that found 15% of hospital deaths missing from the register, and later checks that found 3.7%. - **The population is borrowed** from the censuses of 1963 and 1973, moved back three years with its age structure unchanged. The deaths are corrected for omission, but the people that a census misses are not put back. Notice the 45,345 infants, against some 51,700 children at each age from 5 to 9."
: "- **Había subregistro de defunciones.** El estudio cita una revisión de 1964 según la cual faltaba en el registro el 15 % de las defunciones hospitalarias, y otras posteriores que encontraron un 3,7 %.\n- **La población se estimó** a partir de los censos de 1963 y 1973, llevándolos tres años atrás sin cambiar su estructura por edad. Las defunciones se corrigen por omisión, pero no se repone a las personas que el censo omite. Observe los 45 345 menores de un año, frente a unos 51 700 niños en cada edad de 5 a 9."

? "The cuadros were transcribed from a scan by a language model (\"model-transcribed\"). A misread digit is corrected only on evidence from inside the source, and the [audit](audits/causes-1960-1970.ipynb) lists each case."
: "Un modelo de lenguaje transcribió los cuadros de una copia digitalizada. Un dígito mal leído solo se corrige con evidencia de la propia fuente, y la [auditoría](audits/causes-1960-1970.ipynb) enumera cada caso."

? "### Step 1. Average the deaths"
: "### Paso 1. Promediar las defunciones"

? "Anexos 1 and 2 give each year's deaths from all causes. About 1 in 100 has no age in the first period, and 1 in 200 in the second. These are *prorated*: each age receives them in proportion to the deaths it already has. (`prorate` wants the ages across, and `.T` turns a table on its side.)"
: "Los anexos 1 y 2 dan las defunciones de cada año por todas las causas. Cerca de 1 de cada 100 es de edad ignorada en el primer período, y 1 de cada 200 en el segundo. Estas se *prorratean*: cada edad las recibe en proporción a las defunciones que ya tiene. (`prorate` espera las edades en las columnas, y `.T` transpone un cuadro.)"

? "Anexo 3, under age 20: mean deaths of 1959-61"
: "Anexo 3, menores de 20 años: promedio de las defunciones de 1959-61"

? "The author's means stand a death or two from ours, as sums of five rounded groups may. To follow him we go on from his. For 1970 they are the sums of the groups. For 1960 his life table rests on anexo 3's *corrected* deaths, which already have 20% and 15% added (step 2) and do not quite follow from his means. We take that column and divide the addition out. `yearly_counts` switches to our own means."
: "Los promedios del autor difieren de los nuestros en una o dos defunciones, como puede ocurrir al sumar cinco grupos redondeados. Para seguirlo, continuamos con los suyos. En 1970 son las sumas de los grupos. En 1960 su tabla de vida se basa en las defunciones *corregidas* del anexo 3, que ya incluyen aumentos del 20 % y el 15 % (paso 2) y no se deducen exactamente de sus promedios. Tomamos esa columna y le quitamos el aumento. Con `yearly_counts` se usan nuestros propios promedios."

? "Registered deaths a year"
: "Defunciones anuales registradas"

? "### Step 2. Correct the deaths and compute rates"
: "### Paso 2. Corregir las defunciones y calcular las tasas"

? "With $D_x$ registered deaths a year in the age group that starts at $x$, a population $P_x$, and $u_x$ unregistered deaths for each registered one (the *omission*), the death rate is"
: "Si en el grupo de edad que empieza en $x$ hay $D_x$ defunciones anuales registradas, una población $P_x$ y $u_x$ defunciones no registradas por cada registrada (la *omisión*), la tasa central de mortalidad es"

? "The study takes $u$ as 20% for infants and 15% for everyone else in 1960, and as 5% for infants alone in 1970. `for_each` labels such a list of settings with its years."
: "Para 1960, el estudio fija $u$ en 20 % para los menores de un año y en 15 % para los demás; para 1970, en 5 %, solo para los menores de un año. `for_each` rotula con sus años una lista de supuestos como esta."

? "Corrected deaths per 1,000 people"
: "Defunciones corregidas por 1 000 habitantes"

? "The author plotted these rates and lowered two of them by eye, at 55–59 and 65–69 in 1960. No formula gives his values, so we read them from cuadro 6. We keep each as a ratio to the rate it replaced, so that it follows any change in the omission."
: "El autor graficó estas tasas y bajó a ojo dos de 1960, las de 55–59 y 65–69 años. Ninguna fórmula da sus valores, así que los leemos del cuadro 6. Guardamos cada uno como razón con respecto a la tasa que sustituyó, para que acompañe cualquier cambio en la omisión."

? "ages 55 and 65"
: "edades 55 y 65"

? "On a logarithmic scale, adult death rates rise almost in a straight line. The two points above it in 1960 are what we would see if the census had drawn people from those groups to the round ages 60 and 70. The same ages stand out a little in 1970, where the author changed nothing."
: "En escala logarítmica, las tasas de los adultos suben casi en línea recta. Los dos puntos de 1960 que sobresalen son lo que cabría esperar si, en el censo, las edades redondas 60 y 70 hubieran atraído a personas de esos grupos. Las mismas edades destacan un poco en 1970, donde el autor no cambió nada."

? "### Step 3. Build the life tables"
: "### Paso 3. Construir las tablas de vida"

? "A life table follows $l_0 = 100{,}000$ births through those rates. Of the $l_x$ who enter a group $n$ years wide, $d_x$ die in it, after living a fraction $f$ of it on average. Doering and Forbes's short method, which the study uses, gives the person-years lived in the group as $L_x = l_x / (1/n + (1 - f)\\,m_x)$. Since $d_x = m_x L_x$, the probability of surviving the group is"
: "Una tabla de vida somete a esas tasas $l_0 = 100\\,000$ nacimientos. De los $l_x$ que inician un intervalo de $n$ años, mueren en él $d_x$, tras vivir en promedio una fracción $f$ del intervalo. El método abreviado de Doering y Forbes, que usa el estudio, da el tiempo vivido como $L_x = l_x / (1/n + (1 - f)\\,m_x)$. Como $d_x = m_x L_x$, la probabilidad de sobrevivir al intervalo es"

? "The study never prints $f$. Its tables imply 0.5 from age 1 on, which is the rule `midpoint`, and at age 0 the values in `f0` (the audit shows how). The package's `from_mx` knows such rules, and gives them in years, as $a_x = n f$."
: "El estudio nunca publica $f$. De sus tablas se deduce que vale 0,5 a partir de la edad 1, que es la regla `midpoint`, y en la edad 0, los valores de `f0` (la auditoría muestra cómo). La función `from_mx` del paquete conoce estas reglas y las expresa en años, como $a_x = n f$."

? "the open group has no width"
: "el grupo abierto no tiene amplitud"

? "Probability of surviving each group under age 20"
: "Probabilidad de sobrevivir a cada intervalo, antes de los 20 años"

? "By hand. In 1970 there were 45,345 infants, and 3,556 infant deaths were registered a year. Add 5% for omission and take $f = 0.275$. How many of 100,000 births reach their first birthday?"
: "A mano. En 1970 había 45 345 menores de un año, y se registraban 3 556 defunciones infantiles anuales. Agregue un 5 % por omisión y tome $f = 0{,}275$. De 100 000 nacidos, ¿cuántos cumplen un año?"

? "Equation (1) gives $m_0 = 0.08234$, and equation (2), with $n = 1$, the share who survive. Fewer die than $100{,}000\\, m_0$, because those who die do not live the whole year."
: "La ecuación (1) da $m_0 = 0{,}08234$, y la (2), con $n = 1$, la proporción que sobrevive. Mueren menos de $100\\,000\\, m_0$, porque quienes mueren no viven el año completo."

? "The rest of the table follows from $p$ and $f$:"
: "El resto de la tabla se deduce de $p$ y $f$:"

? "The sign $\\sum$ adds up: here, the $L$ of every group from $x$ on. The open group needs a rule of its own, a *closure*. The usual one is $L = l / m$. The study takes a line that Rodolfo Corona fitted to the region's life tables, and which ignores the observed rate:"
: "El signo $\\sum$ indica una suma: aquí, la de las $L$ de todos los grupos a partir de $x$. El grupo abierto necesita su propia regla, el *cierre* de la tabla. La habitual es $L = l / m$. El estudio usa una recta que Rodolfo Corona ajustó a las tablas de vida de la región, y que prescinde de la tasa observada:"

? "$$L_{85} = 6.23\\, l_{85} - 11{,}672.27. \\tag{4}$$"
: "$$L_{85} = 6{,}23\\, l_{85} - 11\\,672{,}27. \\tag{4}$$"

? "In the code, `shift(1)` gives the group before and `shift(-1)` the group after, and `[::-1]` runs from the oldest age down."
: "En el código, `shift(1)` da el grupo anterior y `shift(-1)` el siguiente, y `[::-1]` recorre las edades de mayor a menor."

? "We differ from the print in the last digits, because the author rounded as he went. Here is 1970, where his rate at 10–14 also rests on about one death more than the five groups add up to. `study.save` keeps both tables for the files that the last cell writes, and `all_columns` adds $n$, $m$ and $a$."
: "Diferimos de lo impreso en los últimos dígitos, porque el autor redondeaba sobre la marcha. A continuación, 1970, donde además su tasa de 10–14 años se basa en cerca de una defunción más que la suma de los cinco grupos. `study.save` reserva ambas tablas para los archivos que escribe la última celda, y `all_columns` agrega $n$, $m$ y $a$."

? "Life expectancy at birth went from **{e[1960]:.2f} to {e[1970]:.2f} years**."
: "La esperanza de vida al nacer pasó de **{e[1960]:.2f} a {e[1970]:.2f} años**."

? "### Step 4. Split the table's deaths by cause"
: "### Paso 4. Distribuir por causa las defunciones de la tabla"

? "If a share $s_x^i$ of the registered deaths at age $x$ is due to cause $i$, the same share of the life table's deaths is taken to be. That gives the probability of dying of the cause within the age group:"
: "Si una proporción $s_x^i$ de las defunciones registradas a la edad $x$ se debe a la causa $i$, se le atribuye la misma proporción de las defunciones de la tabla. Así se obtiene la probabilidad de morir por esa causa en el grupo de edad:"

? "The step supposes that unregistered deaths had the same causes as registered ones, which the author warns is not so. In the code, `.mul(column, axis=\"index\")` multiplies every cause by the same column, age by age, and `.div` divides."
: "Este paso supone que las defunciones no registradas tuvieron las mismas causas que las registradas, y el autor advierte que no es así. En el código, `.mul(column, axis=\"index\")` multiplica todas las causas por una misma columna, edad por edad, y `.div` las divide."

? "for each year, a table with the ages down and the causes across"
: "para cada año, un cuadro con las edades en las filas y las causas en las columnas"

? "These are gráficos 2 and 3, on a logarithmic scale so that childhood and old age can be seen at once. Of the named groups, infections (I) lead in early childhood, violence (IV) among young adults, and cancer (II) and cardiovascular disease (III) from middle age on. In 1960 III passes II for good at age 70; in 1970 it does so at 50."
: "Son los gráficos 2 y 3, en escala logarítmica para ver a la vez la niñez y la vejez. Entre los grupos específicos, predominan las infecciones (I) en la primera infancia, la violencia (IV) en los adultos jóvenes, y el cáncer (II) y las enfermedades cardiovasculares (III) a partir de la madurez. En 1960, el grupo III supera definitivamente al II a los 70 años; en 1970, a los 50."

? "### Step 5. What will a person eventually die of?"
: "### Paso 5. ¿De qué llegará a morir una persona?"

? "Add up a cause's deaths from age $x$ to the end of the table, and divide by the people alive at $x$:"
: "Sumamos las defunciones por una causa desde la edad $x$ hasta el final de la tabla, y dividimos entre los sobrevivientes a la edad $x$:"

? "Everyone dies of something, so at each age these *lifetime risks* add to 1."
: "Todos morimos de algo, así que en cada edad estas *probabilidades de llegar a morir* de cada causa suman 1."

? "Cuadro 9 at six ages: lifetime risks, 1960"
: "Cuadro 9 en seis edades: probabilidad de llegar a morir de cada causa, 1960"

? "Cuadro 11 at six ages: lifetime risks, 1970"
: "Cuadro 11 en seis edades: probabilidad de llegar a morir de cada causa, 1970"

? "At the rates of 1970, one newborn in three would die of cardiovascular disease. Yet gráfico 1 gives it only 19% of that year's deaths. Both are right: the real population was young, and few of its people had reached the ages at which that cause strikes."
: "Con las tasas de 1970, uno de cada tres recién nacidos moriría de una enfermedad cardiovascular. Sin embargo, el gráfico 1 le atribuye solo el 19 % de las defunciones de ese año. Ambas cifras son correctas: la población real era joven, y pocos habían llegado a las edades en que esa causa actúa."

? "A lifetime risk can also stay put while the rates fall. That of infections is 14% in both years: fewer children died of them in 1970, but more people lived to meet them in old age, where their rates changed little."
: "La probabilidad de llegar a morir de una causa también puede mantenerse aunque bajen las tasas. La de las infecciones es del 14 % en ambos años: en 1970 murieron de ellas menos niños, pero más personas llegaron a enfrentarlas en la vejez, donde sus tasas cambiaron poco."

? "### Step 6. Delete a cause"
: "### Paso 6. Eliminar una causa"

? "The author states three assumptions:"
: "El autor enuncia tres supuestos:"

? "1. A cause's deaths are spread evenly over time. 2. Those who are spared run the same risk from the other causes as anyone else. They are no frailer. 3. Taking one cause away leaves the risks from the others as they were."
: "1. Las defunciones por una causa se distribuyen uniformemente en el tiempo.\n2. Quienes se salvan corren el mismo riesgo que los demás de morir por las otras causas. No son más frágiles.\n3. Eliminar una causa no altera los riesgos de las otras."

? "By the first, those whom cause $i$ kills have faced the other causes for half the age group. So with $W_x = d_x^i / 2$, the other causes took their $d_x - d_x^i$ deaths from the equivalent of $l_x - W_x$ people. Were they to act alone, the probability of surviving the group would be"
: "Por el primero, quienes mueren de la causa $i$ han estado expuestos a las otras durante la mitad del intervalo. Así, con $W_x = d_x^i / 2$, las otras causas produjeron sus $d_x - d_x^i$ defunciones en el equivalente de $l_x - W_x$ personas. Si actuaran solas, la probabilidad de sobrevivir al intervalo sería"

? "The author has a worksheet for each cause and year. Here is the first, with the probabilities per 100,000. `removed` is 1 when the whole cause goes, and 0.5 when half of it does."
: "El autor presenta una hoja de trabajo por causa y año. Esta es la primera, con las probabilidades por 100 000. `removed` vale 1 si se elimina toda la causa, y 0,5 si se elimina la mitad."

? "as he prints it"
: "como lo presenta el autor"

? "Look at $l_x - W_x$ at ages 55–59. His own figures give 73,954 − 230 = 73,724, close to ours, but he wrote 73,274 and divided by it. That is a *slip*, an error in the author's own arithmetic. The audit finds nine in these thousands of hand calculations."
: "Observe $l_x - W_x$ en las edades 55–59. Sus propias cifras dan 73 954 − 230 = 73 724, casi lo mismo que las nuestras, pero escribió 73 274 y dividió entre ese número. Es un *desliz*, un error de cálculo del propio autor. La auditoría encuentra nueve en estos miles de operaciones hechas a mano."

? "By hand. In the 1960 table 51,961 people reach 70 and 39,407 reach 75; cancer kills 2,640 in between. As your answer, give the probability of surviving from 70 to 75 without cancer, with five decimals. Then a puzzle: anexo 14 prints 0.78866. Which single wrong digit gives that?"
: "A mano. En la tabla de 1960, 51 961 personas llegan a los 70 años y 39 407 a los 75; entre ambas edades mueren de cáncer 2 640. Responda con la probabilidad de sobrevivir de los 70 a los 75 años sin el cáncer, con cinco decimales. Luego, un acertijo: el anexo 14 da 0,78866. ¿Qué dígito equivocado, uno solo, produce ese resultado?"

? "$W = 1{,}320$, so $p^{*} = 40{,}727 / 50{,}641$. Working backwards, $40{,}727 / 0.78866 = 51{,}641$: the author divided by a number 1,000 too large. The scanner is not to blame, because anexo 24 goes on to multiply its survivors by 0.78866."
: "$W = 1\\,320$, de modo que $p^{*} = 40\\,727 / 50\\,641$. A la inversa, $40\\,727 / 0{,}78866 = 51\\,641$: el autor dividió entre un número con 1 000 de más. No es culpa de la digitalización, porque el anexo 24 multiplica luego sus sobrevivientes por 0,78866."

? "Equations (3) and (4) turn each $p^{*}$ into a new life table, with the same $f$. The *gain* is the new life expectancy less the actual one. This is the study's main result, cuadro 12. The function `without` takes a year and the share of deaths to delete at each age, and gives the new table. Step 4 left those shares in `s`, so `without(1970, s[1970][\"I\"]).loc[0, \"ex\"]` is life expectancy at birth in 1970 without infections."
: "Las ecuaciones (3) y (4) convierten cada $p^{*}$ en una nueva tabla de vida, con la misma $f$. La *ganancia* es la nueva esperanza de vida menos la real. Este es el principal resultado del estudio, el cuadro 12. La función `without` («sin») recibe un año y la proporción de las defunciones que se elimina en cada edad, y devuelve la nueva tabla. El paso 4 dejó esas proporciones en `s`, así que `without(1970, s[1970][\"I\"]).loc[0, \"ex\"]` es la esperanza de vida al nacer en 1970 sin las infecciones."

? "Cuadro 12 at four ages: years gained without each group"
: "Cuadro 12 en cuatro edades: años ganados al eliminar cada grupo"

? "Group V is a remainder, so its gain has no medical meaning. Of the named groups, infections cost a newborn the most in 1960, over four years, and cardiovascular disease did in 1970. The slips account for the three rows that stand apart from the print (I and II in 1960, II in 1970), and change neither finding."
: "El grupo V es residual, y su ganancia carece de sentido médico. Entre los grupos específicos, las infecciones eran las que más años restaban a un recién nacido en 1960, más de cuatro; en 1970 eran las enfermedades cardiovasculares. Los deslices explican las tres filas que se apartan de lo impreso (I y II en 1960, II en 1970), y no alteran ninguna de las dos conclusiones."

? "A gain depends on *when* a cause kills as well as on how many it kills, as the author stresses. In 1970 cancer would take more of the newborn than infections (cuadro 11), yet deleting it gains a third less, because a child who is spared has a whole life ahead."
: "Como subraya el autor, la ganancia depende de *cuándo* mata una causa, y no solo de a cuántos. En 1970, morirían más recién nacidos de cáncer que de infecciones a lo largo de su vida (cuadro 11), pero al eliminarlo se gana un tercio menos, porque un niño que se salva tiene toda la vida por delante."

? "A safety campaign halves the deaths from violence (group IV) at every age in 1970. How many years does it add to life expectancy at birth? Give `without` half of that group's share, and subtract the actual life expectancy, `ex.loc[0, 1970]`. Is it half the gain from deleting them all?"
: "Una campaña de prevención reduce a la mitad las muertes violentas (grupo IV) de todas las edades en 1970. ¿Cuántos años agrega a la esperanza de vida al nacer? Pásele a `without` la mitad de la proporción de ese grupo, y reste la esperanza de vida real, `ex.loc[0, 1970]`. ¿Es la mitad de lo que se gana al eliminarlas todas?"

? "Very nearly. Violence is a small part of the risk over a lifetime, so the gain is almost proportional to the fraction removed."
: "Casi exactamente. La violencia es una parte pequeña del riesgo de toda la vida, por lo que la ganancia es casi proporcional a la fracción eliminada."

? "Delete cancer (II) and cardiovascular disease (III) together in 1970. By how many years does the gain at birth exceed the sum of the two separate gains? Why?"
: "Elimine a la vez el cáncer (II) y las enfermedades cardiovasculares (III) en 1970. ¿En cuántos años supera la ganancia al nacer a la suma de las dos ganancias por separado? ¿Por qué?"

? "Causes compete. Someone spared by cancer may still die of heart disease, which limits the first gain; with both gone, that limit is lifted. This is why the gains of cuadro 12 cannot be added."
: "Las causas compiten. Quien se salva del cáncer aún puede morir del corazón, lo que limita la primera ganancia; al eliminar ambas causas, ese límite desaparece. Por eso las ganancias del cuadro 12 no se pueden sumar."

? "## The author's conclusions: risk or age structure?"
: "## Las conclusiones del autor: ¿riesgo o estructura por edad?"

? "As life expectancy passes from 60 to 70 years, he expects group I's share of the deaths to fall and those of II and III to rise. They did (gráfico 1). But a share can move because the risks changed or because the population's ages did, and cuadro 2 shows that the ages had changed."
: "El autor espera que, al pasar la esperanza de vida de 60 a 70 años, baje el peso del grupo I en las defunciones y suba el de los grupos II y III. Así ocurrió (gráfico 1). Pero ese peso puede variar porque cambian los riesgos o porque cambia la estructura por edad, y el cuadro 2 muestra que esta había cambiado."

? "Cuadro 2: the population by age (%)"
: "Cuadro 2: distribución de la población por edad (%)"

? "Small children became a smaller part of the population, and the old a slightly larger one. The author weighs this in words. We can test it by *standardising*: ask what the deaths of 1970 would have been with that year's rates, but the population of 1960. From the first column to the second only the risks change, and from the second to the third only the ages."
: "Los niños pequeños perdieron peso en la población, y los ancianos ganaron un poco. El autor lo discute sin cuantificarlo. Podemos ponerlo a prueba por *tipificación* (o estandarización): calcular las defunciones que habría habido en 1970 con las tasas de ese año, pero con la población de 1960. De la primera columna a la segunda solo cambian los riesgos, y de la segunda a la tercera, solo la estructura por edad."

? "1970 rates, 1960 ages"
: "tasas de 1970, estructura de 1960"

? "Per cent of the registered deaths"
: "Distribución porcentual de las defunciones registradas"

? "A share also hides the level: it stays the same when every cause falls alike. So here are the same three columns as rates, with the omission added."
: "Un porcentaje, además, oculta el nivel: no varía si todas las causas bajan por igual. Por eso presentamos las mismas tres columnas como tasas, corregidas por omisión."

? "Corrected deaths a year per 100,000 people"
: "Defunciones anuales corregidas por 100 000 habitantes"

? "| Group | The author concludes | The figures say | | --- | --- | --- | | I. Infections | Better living conditions, as well as new medicine, lower their mortality. In Costa Rica this is less plain to see, because the age structure changed. | Their mortality did fall: by a fifth at fixed ages, as did that of all causes (half of it is the omission assumed). The change of ages took off another fifth, and accounts for the whole fall in their *share*. | | II. Cancer | Its share grows as the population ages, even if its rates stay the same. | Its share did grow, by age structure alone: with the ages of 1960, both its rate and its share would have fallen. | | III. Cardiovascular | As fewer die young, more die old; treatment only puts these deaths off. | Age structure gives a third of the rise in its share. The rest is in the registered rates, and may be better diagnosis. | | IV. Violence | With I and V much reduced, and II and III rare in the young, it weighs heavily among deaths before middle age. | Its share rose on both counts, and in 1970 it was the largest group at every age from 15 to 34. |"
: "| Grupo | El autor concluye | Las cifras dicen |\n| --- | --- | --- |\n| I. Infecciones | Su mortalidad baja por las mejores condiciones de vida, además de los avances médicos. En Costa Rica esto es menos notorio, porque cambió la estructura por edad. | Su mortalidad sí bajó: una quinta parte con estructura constante, igual que la de todas las causas (la mitad se debe a la omisión supuesta). El cambio de estructura restó otra quinta parte, y explica todo el descenso de su *peso relativo*. |\n| II. Cáncer | Su peso crece al envejecer la población, aunque sus tasas no cambien. | Su peso sí creció, y solo por la estructura por edad: con la de 1960, habrían bajado tanto su tasa como su peso. |\n| III. Cardiovasculares | Al morir menos jóvenes, mueren más viejos; el tratamiento solo posterga estas muertes. | La estructura por edad explica un tercio del aumento de su peso. El resto está en las tasas registradas, y puede deberse a un mejor diagnóstico. |\n| IV. Violencia | Muy reducidos los grupos I y V, y siendo raros el II y el III en los jóvenes, pesa mucho en las muertes anteriores a la madurez. | Su peso aumentó por ambas razones, y en 1970 era el grupo principal en todas las edades de 15 a 34 años. |"

? "His remark on infections is one sentence: \"Y en el caso de Costa Rica no es tan notorio por los cambios de la estructura por edad\". If it means that the change of ages blurs what medicine and living conditions did, he is right, and he warns earlier that it may exaggerate the fall of the crude death rate (all deaths over the whole population). If it means that the change of ages made the fall look *smaller*, the figures point the other way. He had no standardised rates to go by. Ours, in turn, are only as good as the borrowed populations."
: "Su observación sobre las infecciones ocupa una sola frase: \"Y en el caso de Costa Rica no es tan notorio por los cambios de la estructura por edad\". Si quiere decir que el cambio de estructura enturbia el efecto de la medicina y de las condiciones de vida, tiene razón, y antes advierte que puede exagerar el descenso de la tasa bruta de mortalidad (todas las defunciones entre toda la población). Si quiere decir que hizo parecer *menor* el descenso, las cifras indican lo contrario. Él no contaba con tasas tipificadas. Las nuestras, a su vez, solo son tan confiables como las poblaciones estimadas."

? "He adds that the quality of the death statistics may affect what he sees. The largest doubt of that kind is the omission."
: "Agrega que la calidad de las estadísticas de defunciones puede afectar lo que observa. La mayor duda de ese tipo es la omisión."

? "Each row below changes one choice and keeps the others."
: "Cada fila del cuadro siguiente cambia un supuesto y mantiene los demás."

? "As set above"
: "Con los supuestos indicados"

? "Our own mean deaths"
: "Con nuestros promedios de defunciones"

? "No adjustment by eye"
: "Sin el ajuste gráfico"

? "No correction for omission"
: "Sin corregir la omisión"

? "Today's ax rules and closure"
: "Con las reglas actuales de ax y de cierre"

? "On the study's settings, **more than half of the decade's rise rests on the omissions assumed**. The registered deaths alone give 2.05 years, not 4.67. Registration very likely did improve, so the truth should be above the lower figure, but the study's only stated evidence on how much comes from checks like the one in hospitals."
: "Con los supuestos del estudio, **más de la mitad del aumento del decenio depende de las omisiones supuestas**. Las defunciones registradas, sin corregir, dan 2,05 años, y no 4,67. Es muy probable que el registro sí mejorara, de modo que el valor real debería superar la cifra menor; pero la única evidencia que ofrece el estudio sobre cuánto mejoró proviene de revisiones como la de los hospitales."

? "An open question. Anexo 4 has 45,345 infants in 1970, but 258,669 children aged 5–9, or 51,734 for each year of age. What could explain that? How far could it move life expectancy, and what data would settle it?"
: "Pregunta abierta. El anexo 4 da 45 345 menores de un año en 1970, pero 258 669 niños de 5–9 años, es decir, 51 734 por cada año de edad. ¿Qué podría explicarlo? ¿Cuánto podría afectar la esperanza de vida, y con qué datos se resolvería la duda?"

? "Three things could. Births may have been falling. Censuses tend to miss infants. And the study gives 1970 the age structure of 1973, so any fall in births arrives three years early. The last two make the denominator too small and infant mortality too high. Below, the infants are raised to the size of the older cohorts, as a trial and not an estimate. Registered births for 1969–71 would settle it, since infant deaths can be divided by births with no census at all. The same doubt applies to 1960, so the effect on the decade's gain is less clear than the effect on either year."
: "Hay tres explicaciones posibles. Los nacimientos pueden haber estado disminuyendo. Los censos suelen omitir a los menores de un año. Y el estudio asigna a 1970 la estructura por edad de 1973, con lo que cualquier descenso de los nacimientos se adelanta tres años. Las dos últimas reducen el denominador y sobrestiman la mortalidad infantil. Abajo, los menores de un año se igualan al tamaño de las cohortes mayores, como ensayo y no como estimación. Los nacimientos registrados en 1969–71 resolverían la duda, pues las defunciones infantiles se pueden dividir entre los nacimientos sin recurrir al censo. Lo mismo vale para 1960, así que el efecto en la ganancia del decenio es menos claro que el efecto en cada año."

? "Life expectancy at birth would be {effect:.2f} years higher."
: "La esperanza de vida al nacer sería {effect:.2f} años mayor."

? "What follows repeats steps 3 to 6 thousands of times, so we hand them to the package. A `CauseTable` takes the same deaths, rates and assumptions. It calls the study's method `published`: its results are ours, free of the author's slips."
: "Lo que sigue repite los pasos 3 a 6 miles de veces, así que se los encargamos al paquete. `CauseTable` recibe las mismas defunciones, tasas y supuestos. Al método del estudio lo llama `published` («publicado»): sus resultados son los nuestros, sin los deslices del autor."

? "None leaves it to ax_rule"
: "con None, decide ax_rule"

? "The same answer: years gained in 1970"
: "El mismo resultado: años ganados en 1970"

? "### Chiang's cause-deleted table"
: "### La eliminación de causas según Chiang"

? "The method of the statistician Chiang is the usual one today. It supposes that within an age group a cause is a fixed part of the total risk. If $R_x = 1 - s_x^i$ is the part that remains, then"
: "El método del estadístico Chiang es el habitual hoy. Supone que, dentro de un grupo de edad, cada causa es una fracción fija del riesgo total. Si $R_x = 1 - s_x^i$ es la fracción que queda, entonces"

? "The first equation gives almost the same survivors as equation (7). The second matters more. Corona's closure looks only at how many reach 85, so in the study a deleted cause goes on killing after that age. Chiang's errs the other way: it holds the remaining rate constant however long people then live, which overstates the gain from a cause that dominates the open group. For your own data, the package's option `open_group=\"gompertz\"` lets that rate go on rising."
: "La primera ecuación da casi los mismos sobrevivientes que la ecuación (7). La segunda importa más. El cierre de Corona solo considera cuántos llegan a los 85 años, de modo que en el estudio una causa eliminada sigue matando después de esa edad. El de Chiang peca de lo contrario: mantiene constante la tasa restante por mucho que se alargue la vida, lo que sobrestima la ganancia por una causa que predomine en el grupo abierto. Para sus propios datos, la opción `open_group=\"gompertz\"` del paquete deja que esa tasa siga aumentando."

? "Years gained at birth, by the two methods"
: "Años ganados al nacer, según los dos métodos"

? "Among the named groups the methods part most on cardiovascular disease, the great cause of old age: by over a year in 1970. Set `closure = \"rate\"` in the first cell, which closes the study's tables as Chiang does, and they nearly agree. We keep the life tables of both methods for the files."
: "Entre los grupos específicos, los métodos discrepan más en las enfermedades cardiovasculares, la gran causa de muerte de la vejez: más de un año en 1970. Si escribe `closure = \"rate\"` en la primera celda, las tablas del estudio se cierran como las de Chiang, y ambos casi coinciden. Reservamos para los archivos las tablas de vida de los dos métodos."

? "That makes {count} life tables without a cause."
: "En total son {count} tablas de vida con una causa eliminada."

? "The study gives no margins of error. Yet the same risks would not give the same counts twice. A *bootstrap* measures that. It redraws every count of deaths by age and cause from a Poisson distribution, the usual model for rare and independent events, and repeats the whole calculation on each draw. A mean of three years (`years_pooled`) is drawn as three years' deaths. The central 95% of the results is the *95% interval*."
: "El estudio no da márgenes de error. Sin embargo, los mismos riesgos no producirían dos veces las mismas cifras. El remuestreo (*bootstrap*) mide esa variación: vuelve a sortear las defunciones de cada edad y causa con una distribución de Poisson, el modelo habitual para hechos raros e independientes, y repite todo el cálculo con cada réplica. Un promedio de tres años (`years_pooled`) se sortea como las defunciones de tres años. El 95 % central de los resultados es el *intervalo de confianza del 95 %*."

? "the same draws in every version of NumPy"
: "los mismos sorteos en cualquier versión de NumPy"

? "95% intervals for life expectancy at birth (years)"
: "Intervalos del 95 % para la esperanza de vida al nacer (años)"

? "Chance moves the rise by about 0.3 years either way, against 2.6 for the omission. The same draws give an interval for each gain."
: "El azar hace variar el aumento en unos 0,3 años hacia cada lado, frente a los 2,6 de la omisión. Las mismas réplicas dan un intervalo para cada ganancia."

? "The intervals are narrow, and for group III the choice of method matters more than chance. They leave out unregistered deaths, misreported ages, wrong diagnoses and errors in the population."
: "Los intervalos son estrechos, y en el grupo III la elección del método pesa más que el azar. No consideran el subregistro, la mala declaración de la edad, los diagnósticos erróneos ni los errores en la población."

? "### Where did the rise in life expectancy come from?"
: "### ¿De dónde provino el aumento de la esperanza de vida?"

? "Deleting a cause asks what *could* be gained. Arriaga's *decomposition* asks what *was*. Write $\\Delta e_x$ for the rise in $e_x$ from 1960 to 1970, and take $l_x$ from 1960. Then $l_x\\, \\Delta e_x / l_0$ is what all the ages from $x$ on gave to a newborn. Take away what the later groups gave, and the group at $x$ contributes"
: "Al eliminar una causa se pregunta cuánto *podría* ganarse. La *descomposición* de Arriaga pregunta cuánto *se ganó*. Sea $\\Delta e_x$ el aumento de $e_x$ de 1960 a 1970, y tomemos $l_x$ de 1960. Entonces $l_x\\, \\Delta e_x / l_0$ es lo que aportaron a un recién nacido todas las edades desde $x$. Al restar el aporte de los grupos siguientes, la contribución del que empieza en $x$ es"

? "Age 0 gave {first:.2f} years, and all ages {total:.2f}."
: "La edad 0 aportó {first:.2f} años, y todas las edades, {total:.2f}."

? "Each cause then takes the part of $C_x$ that it had in the change of the death rate at that age:"
: "Luego, cada causa recibe de $C_x$ la misma proporción que tuvo en el cambio de la tasa de mortalidad de esa edad:"

? "Unlike the gains from deletion, these parts add up. `by_age_and_cause` applies both equations, and takes care of an age whose $\\Delta m_x$ is near zero. A bar above zero is a cause whose rate fell."
: "A diferencia de las ganancias por eliminación, estas contribuciones sí se suman. `by_age_and_cause` aplica ambas ecuaciones, y resuelve el caso de una edad con $\\Delta m_x$ casi nulo. Una barra por encima de cero indica una causa cuya tasa bajó."

? "all causes"
: "todas las causas"

? "Children under 5 gave two fifths of the rise. By cause, most of it is credited to group V, and group III takes some away. Read that with care: a decomposition cannot tell a disease that spreads from one that is diagnosed better. At older ages deaths leave group V and enter group III, which is what better certificates would do. The international list of causes also changed, though the author converted 1970 to the older one. And the fall in the omission counts here as a fall in every cause."
: "Los menores de 5 años aportaron dos quintas partes del aumento. Por causas, la mayor parte se atribuye al grupo V, y el grupo III resta algo. Hay que leerlo con cautela: una descomposición no distingue una enfermedad que se extiende de una que se diagnostica mejor. En las edades avanzadas, las defunciones pasan del grupo V al III, que es lo que ocurriría con una mejor certificación. También cambió la clasificación internacional de causas, aunque el autor convirtió los datos de 1970 a la anterior. Y la reducción de la omisión cuenta aquí como un descenso de todas las causas."

? "On the study's assumptions, life expectancy rose from 61.5 to 66.2 years in a decade. Infections cost a newborn 4.3 years in 1960 and 3.6 in 1970, when cardiovascular disease had overtaken them with 3.9. A cause's share of a year's deaths tells as much about the population's ages as about its risks; lifetime risks and gains do not depend on those ages. What limits all these results is not chance but the register: how many deaths it missed, and the 42% to 53% that fall in the remainder."
: "Con los supuestos del estudio, la esperanza de vida subió de 61,5 a 66,2 años en un decenio. Las infecciones restaban a un recién nacido 4,3 años en 1960 y 3,6 en 1970, cuando las enfermedades cardiovasculares ya las superaban, con 3,9. El peso de una causa en las defunciones de un año dice tanto de la estructura por edad como de los riesgos; las probabilidades de llegar a morir de ella y las ganancias no dependen de esa estructura. El límite de todos estos resultados no es el azar, sino el registro: las defunciones que omitió, y el 42 % a 53 % que cae en el grupo residual."

? "The last cell hands our results to the [audit](audits/causes-1960-1970.ipynb), which compares them with every number that the study prints, in a list called the *ledger*. It then writes the tables, the figures and a workbook with all 44 cuadros and anexos."
: "La última celda entrega nuestros resultados a la [auditoría](audits/causes-1960-1970.ipynb), que los compara con cada cifra impresa en el estudio, en una lista que llamamos el *cotejo*. Luego guarda los datos, los gráficos y un libro de Excel con los 44 cuadros y anexos."

? "III"
:

? "group"
: "grupo"

? "choice"
: "supuesto"

? "rise"
: "aumento"

? "lower"
: "límite inferior"

? "upper"
: "límite superior"
