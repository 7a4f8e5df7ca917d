# The Spanish of brass-1968.ipynb. Model-translated.
# `python -m scripts.spanish` lists what is missing or stale; docs/layout.md has the rules.

? "# A life table from three census questions: Costa Rica, 1968"
: "# Una tabla de vida a partir de tres preguntas censales: Costa Rica, 1968"

? "**Can a life table be built without one death certificate?**"
: "**¿Se puede construir una tabla de vida sin un solo certificado de defunción?**"

? "In March 1968 an experimental census of a small part of Costa Rica asked women how many children they had borne and how many were still alive, and asked everyone whether their father was alive. The study that we follow turns those answers into a life table for men, by William Brass's methods. It prints each step in *cuadros* (numbered tables), with an annex of *tablas*."
: "En marzo de 1968, un censo experimental de una pequeña zona de Costa Rica preguntó a las mujeres cuántos hijos habían tenido y cuántos seguían vivos, y a todas las personas, si su padre vivía. El estudio que seguimos convierte esas respuestas en una tabla de vida masculina, con los métodos de William Brass. Presenta cada paso en *cuadros* numerados, con un anexo de *tablas*."

? "> A paper applying the logit system to the experimental census, whose data it takes from CELADE, > Serie A, no. 108. The scan has no title page, so its author and date are unknown."
: "> Trabajo que aplica el sistema logito al censo experimental, cuyos datos toma de CELADE, Serie A, n.º 108. La copia digitalizada no tiene portada, por lo que se desconocen el autor y la fecha."

? "You will learn to turn children who have died into a probability of dying, to turn living fathers into adult survival, to join the two with the logit system, and to say when the result applied and how far chance can move it. If life tables are new to you, start with the [primer](extras/primer.ipynb). To use these methods on your own census, open the template [indirect](templates/indirect.ipynb)."
: "Aprenderá a convertir los hijos fallecidos en una probabilidad de morir y los padres vivos en sobrevivencia adulta, a unir ambas con el sistema logito, y a decir a qué época corresponde el resultado y cuánto puede variar por azar. Si no conoce las tablas de vida, empiece por la [introducción](extras/primer.ipynb). Para aplicar estos métodos a su propio censo, abra la plantilla [indirect](templates/indirect.ipynb)."

? "Mean age of fertility, for Brass's multipliers; None: from tabla 3"
: "Edad media de la fecundidad, para los multiplicadores de Brass; None: según la tabla 3"

? "Source of q(2) for the fit: brass, sullivan or trussell"
: "Origen de q(2) para el ajuste: brass, sullivan o trussell"

? "Coale-Demeny family, for Trussell's method and to split l2 by sex"
: "Familia de Coale y Demeny, para el método de Trussell y para separar l2 por sexo"

? "Mothers' mean age at their children's birth; None: from tabla 3"
: "Edad media de las madres al nacer sus hijos; None: según la tabla 3"

? "Fathers' mean age at their children's birth; None: from tablas 3 and 4"
: "Edad media de los padres al nacer sus hijos; None: según las tablas 3 y 4"

? "From orphanhood to adult survival: brass-hill or timaeus"
: "De la orfandad a la sobrevivencia adulta: brass-hill o timaeus"

? "Or brass-general, west, north, east, south, or an lx file"
: "O bien brass-general, west, north, east, south, o un archivo con lx"

? "Open age group: log (the study's rule) or fitted (follow the fitted curve)"
: "Grupo abierto: log (la regla del estudio) o fitted (sigue la curva ajustada)"

? "Date of the census, in years"
: "Fecha del censo, en años"

? "in the language of the figures"
: "en el idioma de los gráficos"

? "People are grouped by age, and a row is labelled with the first age of its group: 20 is 20–24. The answers come down to three ratios:"
: "Las personas se agrupan por edad, y cada fila lleva la edad inicial de su grupo: 20 es 20–24. Las respuestas se resumen en tres cocientes:"

? "- $P$, the mean *parity*: children ever born for each woman, childless women included. - $D$, the proportion of those children who have died. - $S$, the proportion of respondents whose father is alive."
: "- $P$, la *paridez* media: hijos nacidos vivos por mujer, incluidas las que no han tenido hijos.\n- $D$, la proporción de esos hijos que han fallecido.\n- $S$, la proporción de informantes con el padre vivo."

? "the methods stop at 60-64"
: "los métodos llegan hasta 60-64"

? "The figure shows $D$ and $1 - S$. Both rise, because the older the person who answers, the longer the children or the father have been at risk. They already look like the deaths of a life table. The whole method is a way to put the right ages under them. Here are the counts behind the left one."
: "El gráfico muestra $D$ y $1 - S$. Ambas aumentan, porque cuanto mayor es quien responde, más tiempo han estado expuestos sus hijos o su padre. Ya se parecen a las defunciones acumuladas de una tabla de vida. Todo el método consiste en asignarles las edades correctas. Estos son los datos del panel izquierdo."

? "Children born and surviving, by the mother's age"
: "Hijos nacidos vivos y sobrevivientes, por edad de la madre"

? "The counts are small: women aged 20–24, on whom the study will rest, report just 37 dead children. And women over 50 report no more children than those aged 45–49, and mostly fewer. They may have had fewer, or may have left some out, most likely ones who died long ago. That is one reason to trust young mothers most."
: "Las cifras son pequeñas: las mujeres de 20–24 años, en quienes se apoyará el estudio, declaran apenas 37 hijos fallecidos. Y las mayores de 50 no declaran más hijos que las de 45–49, sino casi siempre menos. Puede que hayan tenido menos, o que hayan omitido algunos, sobre todo los que murieron hace mucho. Es una de las razones para confiar más en las madres jóvenes."

? "The cuadros were transcribed from a poor scan by a language model (\"model-transcribed\"). A misread digit is corrected only on evidence from inside the source, and the [audit](audits/brass-1968.ipynb) lists each case."
: "Un modelo de lenguaje transcribió los cuadros de una copia digitalizada de mala calidad. Un dígito mal leído solo se corrige con evidencia de la propia fuente, y la [auditoría](audits/brass-1968.ipynb) enumera cada caso."

? "Steps 1 and 2 measure the survival of children, and steps 3 and 4 that of fathers. Steps 5 to 7 join them into one life table."
: "Los pasos 1 y 2 miden la sobrevivencia de los hijos, y los pasos 3 y 4, la de los padres. Los pasos 5 a 7 las unen en una tabla de vida."

? "### Step 1. From dead children to probabilities of dying"
: "### Paso 1. De los hijos fallecidos a las probabilidades de morir"

? "The children of women aged 20–24 were born about two years ago on average, so the share of them who have died is close to $q(2)$, the probability of dying before age 2. Older women's children stand likewise for the ages $x$ = 3, 5, 10 and so on. A multiplier $k$ near 1, worked out on model populations, corrects what is left of the difference:"
: "Los hijos de las mujeres de 20–24 años nacieron hace unos dos años en promedio, de modo que la proporción de fallecidos se acerca a $q(2)$, la probabilidad de morir antes de los 2 años. Del mismo modo, los hijos de las mujeres mayores representan las edades $x$ = 3, 5, 10, etc. Un multiplicador $k$ cercano a 1, calculado con poblaciones modelo, corrige la diferencia restante:"

? "The study states what this takes for granted:"
: "El estudio enuncia los supuestos:"

? "1. Fertility and mortality at each age have stayed the same over the years in question. 2. The women who lived to answer had the same experience as all women, the dead included."
: "1. La fecundidad y la mortalidad por edad se han mantenido constantes en los años considerados.\n2. Las mujeres que sobrevivieron para responder tuvieron la misma experiencia que todas las mujeres, incluidas las fallecidas."

? "The earlier childbearing starts, the longer the children have been at risk, and the smaller $k$ is. The parities $P_1, P_2, P_3$ of the three youngest groups measure that: a high $P_1/P_2$ means an early start. Brass's table of $k$ (tabla 1) is looked up with $P_1/P_2$ for those three groups, and with the mean age of fertility for the rest. The study does not print that age. We weight each age of tabla 3 by last year's births per woman, and take off the half year that the mothers have aged since."
: "Cuanto más temprana es la fecundidad, más tiempo han estado expuestos los hijos y menor es $k$. Eso lo miden las parideces $P_1, P_2, P_3$ de los tres grupos más jóvenes: un $P_1/P_2$ alto indica un inicio temprano. A la tabla de $k$ de Brass (tabla 1) se entra con $P_1/P_2$ para esos tres grupos, y con la edad media de la fecundidad para los demás. El estudio no publica esa edad. Ponderamos cada edad de la tabla 3 por los nacimientos del último año por mujer, y restamos el medio año que las madres han envejecido desde entonces."

? "last year's births, and the midpoint of each age group"
: "los nacimientos del último año y la edad central de cada grupo"

? "the parameter, if you have set it"
: "el parámetro, si usted lo indicó"

? "P1/P2 is {a:.3f}, and the mean age is {m:.2f}."
: "P1/P2 es {a:.3f}, y la edad media, {m:.2f}."

? "The study checks Brass against Sullivan, whose multipliers are straight lines in $P_2/P_3$. We add Trussell's, today's usual choice, which use both ratios. Each covers its own range of mothers' ages. `study.beside` sets a result next to the numbers that the study printed."
: "El estudio contrasta a Brass con Sullivan, cuyos multiplicadores son funciones lineales de $P_2/P_3$. Agregamos los de Trussell, hoy los más usados, que emplean ambos cocientes. Cada método abarca distintas edades de las madres. `study.beside` pone un resultado junto a las cifras impresas en el estudio."

? "equation (1), for each method's column"
: "ecuación (1), para la columna de cada método"

? "Cuadro 1, ages 15 to 64: Brass's q(1), q(2), q(3), q(5) … q(35)"
: "Cuadro 1, de 15 a 64 años: q(1), q(2), q(3), q(5) … q(35) según Brass"

? "Our multipliers are within 0.001 of the printed ones. Gráfico 1 sets the estimates against the national life table of 1963. (The scan has lost the pictures, so our gráficos follow their captions and the text. The national tables come from the [model-tables study](model-1866-1973.ipynb).)"
: "Nuestros multiplicadores no difieren de los impresos en más de 0,001. El gráfico 1 compara las estimaciones con la tabla de vida nacional de 1963. (La copia digitalizada perdió las imágenes, así que nuestros gráficos se guían por sus títulos y por el texto. Las tablas nacionales provienen del [estudio de tablas modelo](model-1866-1973.ipynb).)"

? "for the groups 0, 1-4, 5-9 … 30-34"
: "para los grupos 0, 1-4, 5-9 … 30-34"

? "tabla 5 has these two ages, on the logit scale of step 5"
: "la tabla 5 trae estas dos edades, en la escala de logitos del paso 5"

? "Where they overlap, the three methods can hardly be told apart. Their estimates lie below the 1963 table up to age 10, and ever further above it later. They are not one life table: the higher $x$, the longer ago those children were born. The study reads the gap as the mark of higher mortality in the past, so the first assumption fails. The point at age 1 is no better, for it rests on two deaths among the children of teenagers. The study keeps only $q(2)$, as the most recent estimate that it can trust."
: "Donde se traslapan, los tres métodos apenas se distinguen. Sus estimaciones quedan por debajo de la tabla de 1963 hasta los 10 años, y después cada vez más por encima. No forman una sola tabla de vida: cuanto mayor es $x$, hace más tiempo que nacieron esos hijos. El estudio atribuye la diferencia a una mortalidad más alta en el pasado, con lo que no se cumple el primer supuesto. El punto de la edad 1 no es mejor, pues se basa en dos defunciones de hijos de adolescentes. El estudio conserva solo $q(2)$, la más reciente de las estimaciones que considera confiables."

? "By hand: in a survey, 800 women aged 20–24 have borne 1,000 children, of whom 910 survive, and 700 women aged 25–29 have borne 1,750. Estimate $q(2)$ with Sullivan's multiplier, $k = 1.30 - 0.54\\,P_2/P_3$."
: "A mano: en una encuesta, 800 mujeres de 20–24 años han tenido 1 000 hijos, de los cuales sobreviven 910, y 700 mujeres de 25–29 han tenido 1 750. Estime $q(2)$ con el multiplicador de Sullivan, $k = 1{,}30 - 0{,}54\\,P_2/P_3$."

? "$P_2 = 1.25$ and $P_3 = 2.5$, so $k = 1.30 - 0.54 \\times 0.5 = 1.03$. With $D = 0.09$, $q(2) = 0.0927$."
: "$P_2 = 1{,}25$ y $P_3 = 2{,}5$, de modo que $k = 1{,}30 - 0{,}54 \\times 0{,}5 = 1{,}03$. Con $D = 0{,}09$, $q(2) = 0{,}0927$."

? "### Step 2. From both sexes to boys"
: "### Paso 2. De ambos sexos a los varones"

? "Write $l(x) = 1 - q(x)$ for the proportion of births who survive to age $x$. The counts mix boys and girls, but the table is to be for men. Coale and Demeny's *model life tables* come in four families (age patterns), each at 24 levels of mortality. We find the level of the West family that has our $l(2)$ for both sexes, and read the boys' $l(2)$ there. `np.interp` does both, along straight lines between the levels."
: "Llamemos $l(x) = 1 - q(x)$ a la proporción de nacidos que sobreviven hasta la edad $x$. Los datos mezclan niños y niñas, pero la tabla ha de ser masculina. Las *tablas modelo* de Coale y Demeny comprenden cuatro familias (patrones por edad), cada una con 24 niveles de mortalidad. Buscamos el nivel de la familia Oeste que tiene nuestra $l(2)$ de ambos sexos, y leemos en él la $l(2)$ masculina. `np.interp` hace las dos cosas, interpolando linealmente entre niveles."

? "l(2) at each level"
: "l(2) en cada nivel"

? "Survival to age 2 is {both:.5f} for both sexes, and **{l2:.5f}** for boys."
: "La probabilidad de sobrevivir hasta los 2 años es {both:.5f} para ambos sexos y **{l2:.5f}** para los varones."

? "The study prints 0.91372 for boys."
: "El estudio publica 0,91372 para los varones."

? "### Step 3. How old were the fathers?"
: "### Paso 3. ¿Qué edad tenían los padres?"

? "A father was alive when his child was conceived, so a respondent aged 20 reports on some 21 years of his survival. To know *which* years, we need $M$, the fathers' mean age at the birth of their children. The study has no births by the father's age, so it estimates"
: "Todo padre estaba vivo al concebir a su hijo, así que un informante de 20 años da cuenta de unos 21 años de su sobrevivencia. Para saber *cuáles* años, necesitamos $M$, la edad media de los padres al nacer sus hijos. El estudio no dispone de nacimientos por edad del padre, y estima"

? "$$M = \\text{mothers' mean age at the births} + (\\text{grooms' mean age} - \\text{brides' mean age}) \\tag{2}$$"
: "$$M = \\text{edad media de las madres} + (\\text{edad media de los novios} - \\text{edad media de las novias}) \\tag{2}$$"

? "from tablas 3 and 4 (the marriages are those of the whole country in 1968). This time each age is weighted by its births, not by births per woman. The mothers gave their ages at the census, so the study moves them back to mid-1967. We round both terms as it does."
: "con las tablas 3 y 4 (los matrimonios son los de todo el país en 1968). Esta vez cada edad se pondera por sus nacimientos, y no por los nacimientos por mujer. Las madres declararon su edad en el censo, por lo que el estudio la retrotrae a mediados de 1967. Redondeamos ambos términos como lo hace el autor."

? "Mothers were {m:.1f}, the gap is {gap:.2f}, and M is **{M:.2f}** years."
: "Las madres tenían {m:.1f} años, la diferencia es de {gap:.2f} y M vale **{M:.2f}** años."

? "### Step 4. From living fathers to adult survival"
: "### Paso 4. De los padres vivos a la sobrevivencia adulta"

? "The fathers of respondents aged about $N$ have been at risk for about $N$ years, from about age $M$. Brass and Hill turn that into $R$, survival from a fixed *base age* of 32.5 to the age $x = 35 + N$. They average the two groups of respondents on either side of age $N$: for $N = 20$, $S(15)$ of those aged 15–19 and $S(20)$ of those aged 20–24. The weights $W$ (tabla 2) depend on $M$. They make up for the fathers' not all being 32.5 at the start, and for the extra 2.5 years that bring $x$ to a round age:"
: "Los padres de los informantes de edad cercana a $N$ han estado expuestos unos $N$ años, aproximadamente desde la edad $M$. Brass y Hill convierten eso en $R$, la probabilidad de sobrevivir desde una *edad base* fija, 32,5 años, hasta la edad $x = 35 + N$. Promedian los dos grupos de informantes contiguos a la edad $N$: para $N = 20$, $S(15)$, de los de 15–19 años, y $S(20)$, de los de 20–24. Las ponderaciones $W$ (tabla 2) dependen de $M$. Compensan que no todos los padres tuvieran 32,5 años al inicio, y los 2,5 años adicionales que hacen de $x$ una edad redonda:"

? "$$R = \\frac{l(35+N)}{l(32.5)} = W(N)\\,S(N-5) + \\bigl(1 - W(N)\\bigr)\\,S(N). \\tag{3}$$"
: "$$R = \\frac{l(35+N)}{l(32{,}5)} = W(N)\\,S(N-5) + \\bigl(1 - W(N)\\bigr)\\,S(N). \\tag{3}$$"

? "The study lists three conditions, after Brass:"
: "Siguiendo a Brass, el estudio enumera tres condiciones:"

? "1. A father's risk of dying is unrelated to how many of his children survive. A man with six living children is reported six times, and one with none is never reported. 2. Mortality has not changed, in level or in age pattern, since the oldest respondents were born. 3. The model of fertility behind the weights suits the population. This is the more doubtful for men, who have children over a longer and less definite span of ages."
: "1. El riesgo de morir de un padre no guarda relación con el número de sus hijos sobrevivientes. Un hombre con seis hijos vivos es declarado seis veces, y uno sin hijos, ninguna.\n2. Ni el nivel ni el patrón por edad de la mortalidad han cambiado desde que nacieron los informantes de más edad.\n3. El modelo de fecundidad en que se basan las ponderaciones se adapta a la población. Esto es más dudoso en los hombres, cuyo período reproductivo es más largo y menos definido."

? "It adds that Brass himself did not think the question on fathers reliable, and would use it only for want of anything better. In the code, `shift(1)` gives the group before."
: "Agrega que el propio Brass no consideraba confiable la pregunta sobre el padre, y que solo la usaría a falta de algo mejor. En el código, `shift(1)` da el grupo anterior."

? "the base is 37.5 if M is over 36"
: "la base es 37.5 si M pasa de 36"

? "labelled by x"
: "rotulado por x"

? "today's regression, equation (8) below"
: "la regresión actual: ecuación (8), más adelante"

? "Cuadro 3: the weights, and survival from the base age"
: "Cuadro 3: ponderaciones y sobrevivencia desde la edad base"

? "Survival from age 35 to age x"
: "Probabilidad de sobrevivir desde los 35 años hasta la edad x"

? "Four in five men who reached 32.5 went on to 60. From $N = 40$ the weights are negative: there the formula no longer averages but extrapolates, and magnifies any error in $S$."
: "Cuatro de cada cinco hombres que alcanzaron los 32,5 años llegaron a los 60. A partir de $N = 40$ las ponderaciones son negativas: ahí la fórmula ya no promedia, sino que extrapola, y amplifica cualquier error de $S$."

? "In cuadro 2, 45.067% of those aged 40–44 and 54.401% of those aged 35–39 have a living father. Tabla 2 gives $W(40) = -0.034$ for $M = 33$ and $0.133$ for $M = 34$. By how much does $l(75)/l(32.5)$ change if the fathers were 34 and not 33? Explain the sign."
: "Según el cuadro 2, tienen el padre vivo el 45,067 % de las personas de 40–44 años y el 54,401 % de las de 35–39. La tabla 2 da $W(40) = -0{,}034$ para $M = 33$ y $0{,}133$ para $M = 34$. ¿Cuánto cambia $l(75)/l(32{,}5)$ si los padres tenían 34 años en vez de 33? Explique el signo."

? "By equation (3) the change is $\\Delta W \\times (S(35) - S(40))$. It is positive: if the same share of *older* men has survived, mortality at each age must be lower. The table of choices, further down, shows that this one year adds about half a year to $e_0$."
: "Por la ecuación (3), el cambio es $\\Delta W \\times (S(35) - S(40))$. Es positivo: si sobrevivió la misma proporción de hombres *de más edad*, la mortalidad en cada edad tiene que ser menor. El cuadro de supuestos alternativos, más adelante, muestra que ese año agrega cerca de medio año a $e_0$."

? "### Step 5. A standard to fill the gaps"
: "### Paso 5. Un estándar para llenar los vacíos"

? "We now have survival to age 2, and survival among adults *given* that they reached the base age. Nothing connects the two. Brass's idea is to stretch $l$ into its *logit* $Y$, which rises with age and is 0 where half survive. The logits of one life table, plotted against another's, lie close to a straight line:"
: "Ya tenemos la sobrevivencia hasta los 2 años y la de los adultos, *condicionada* a que llegaron a la edad base. Nada las conecta. La idea de Brass es transformar $l$ en su *logito* $Y$, que crece con la edad y vale 0 cuando sobrevive la mitad. Los logitos de una tabla de vida, graficados contra los de otra, quedan casi en línea recta:"

? "A known table, the *standard*, supplies the shape $Y_s$. A higher $\\alpha$ lowers survival to every age. A higher $\\beta$ tilts the curve about the age that half the standard's births reach, here about 70: it raises survival to earlier ages and lowers it to later ones. The author tried several standards, and kept the one that best lined up his points: the Costa Rican male table of 1963 (cuadro 5), which `read_standard` fetches. `standard_survivors` reads it at any age, along a smooth curve."
: "Una tabla conocida, el *estándar*, aporta la forma $Y_s$. Un $\\alpha$ mayor reduce la sobrevivencia en todas las edades. Un $\\beta$ mayor hace girar la curva en torno a la edad que alcanza la mitad de los nacidos del estándar, aquí unos 70 años: aumenta la sobrevivencia antes de esa edad y la reduce después. El autor probó varios estándares y se quedó con el que mejor alineaba sus puntos: la tabla masculina de Costa Rica de 1963 (cuadro 5), que se obtiene con `read_standard`. `standard_survivors` la lee en cualquier edad, sobre una curva suave."

? "if you choose a model family, l2 sets its level"
: "si elige una familia modelo, l2 determina su nivel"

? "The standard at six ages, and its logits"
: "El estándar en seis edades, y sus logitos"

? "In the 1963 standard 69,590 of 100,000 men reach age 60. Use equations (4) and (5) to find the proportion who do so when $\\alpha = -0.2$ and $\\beta = 1.1$. Which parameter does more to raise it?"
: "En el estándar de 1963, 69 590 de cada 100 000 hombres llegan a los 60 años. Con las ecuaciones (4) y (5), halle la proporción que llega cuando $\\alpha = -0{,}2$ y $\\beta = 1{,}1$. ¿Cuál parámetro contribuye más a elevarla?"

? "$Y_s = \\tfrac12\\ln(0.3041/0.6959) = -0.414$. The slope lowers the logit by only 0.041, and $\\alpha$ by 0.2. So $Y = -0.655$."
: "$Y_s = \\tfrac12\\ln(0{,}3041/0{,}6959) = -0{,}414$. La pendiente reduce el logito en solo 0,041, y $\\alpha$, en 0,2. Por lo tanto, $Y = -0{,}655$."

? "The study first uses logits to choose between Brass and Sullivan (tablas 5 and 6). It smooths each one's $l(2)$, $l(3)$ and $l(5)$ by equation (5), with $\\beta = 1$, the 1963 table for both sexes as the standard, and the mean gap between the logits as $\\alpha$."
: "El estudio usa primero los logitos para decidir entre Brass y Sullivan (tablas 5 y 6). Suaviza $l(2)$, $l(3)$ y $l(5)$ de cada uno con la ecuación (5), tomando $\\beta = 1$, la tabla de ambos sexos de 1963 como estándar y la diferencia media entre los logitos como $\\alpha$."

? "Survival of both sexes to age x, smoothed"
: "Sobrevivencia suavizada hasta la edad x, ambos sexos"

? "The two are within a few thousandths, and the study goes on with Brass's $l(2)$, unsmoothed."
: "Ambos difieren en unas pocas milésimas, y el estudio continúa con la $l(2)$ de Brass, sin suavizar."

? "### Step 6. The fit, round by round"
: "### Paso 6. El ajuste, por aproximaciones sucesivas"

? "To place the adult ratios on the logit scale we need $l$ at the base age. That depends on $\\beta$, which depends on the adult ratios. The author breaks the circle by what he calls *tanteo*, trial and error. He starts from $\\beta = 1$, plots the points after each round, and stops at the fourth, when they look straight. He gives no rule for the next $\\beta$. Equation (6) is ours, inferred from the means that he prints under cuadro 4. On his own figures it returns his last slope, though not the two before. A round has three moves:"
: "Para llevar las relaciones de los adultos a la escala de logitos necesitamos $l$ en la edad base. Esta depende de $\\beta$, que a su vez depende de esas relaciones. El autor rompe el círculo por *tanteo*. Parte de $\\beta = 1$, grafica los puntos después de cada iteración y se detiene en la cuarta, cuando los ve alineados. No da ninguna regla para el siguiente $\\beta$. La ecuación (6) es nuestra, deducida de los promedios que anota al pie del cuadro 4. Con sus propias cifras reproduce su última pendiente, aunque no las dos anteriores. Cada iteración tiene tres operaciones:"

? "1. Make the line pass through the child estimate: $\\alpha = Y(2) - \\beta\\,Y_s(2)$. 2. Read $l$ at the base age from the line, and multiply the adult ratios $R$ by it. 3. Take the logits of those, and aim the line at their mean. The bars are means over the adult ages:"
: "1. Hacer pasar la recta por la estimación de la niñez: $\\alpha = Y(2) - \\beta\\,Y_s(2)$.\n2. Leer en la recta $l$ en la edad base, y multiplicar por ella las relaciones $R$ de los adultos.\n3. Calcular los logitos de esos productos y dirigir la recta hacia su promedio. Las barras indican promedios de las edades adultas:"

? "other settings can give a ratio that is no probability"
: "con otros supuestos, una relación puede no ser una probabilidad"

? "move 1"
: "operación 1"

? "move 2"
: "operación 2"

? "move 3"
: "operación 3"

? "The first round"
: "Primera iteración"

? "Now hand each round's slope to the next, until it stops changing. The last round is the fit."
: "Ahora pasamos la pendiente de cada iteración a la siguiente, hasta que deje de cambiar. La última es el ajuste."

? "The fit, round by round"
: "El ajuste, iteración por iteración"

? "Four rounds were indeed enough. The study ends at $\\alpha = -0.0158$ and $\\beta = 1.081$, a little apart from us. The main reason is that its cuadro 4 ties the line to the $l(2)$ of both sexes, and not to the boys' $l(2)$ that it had worked out for the purpose. The [audit](audits/brass-1968.ipynb) replays its rounds. Gráfico 2 is the author's test: do the points lie along the line?"
: "En efecto, bastaban cuatro iteraciones. El estudio llega a $\\alpha = -0{,}0158$ y $\\beta = 1{,}081$, algo distintos de los nuestros. La razón principal es que su cuadro 4 ata la recta a la $l(2)$ de ambos sexos, y no a la $l(2)$ masculina que había calculado con ese fin. La [auditoría](audits/brass-1968.ipynb) repite sus iteraciones. El gráfico 2 es la prueba del autor: ¿quedan los puntos sobre la recta?"

? "Roughly. The last three come from the oldest respondents, through the most negative weights, and stray: 80 above the line, 85 and 90 below it. Those two pull the line down, which leaves every point from 55 to 80 above it. At those ages the fitted table will have more survivors than the reports imply."
: "Más o menos. Los tres últimos provienen de los informantes de más edad, con las ponderaciones más negativas, y se desvían: el de 80 años por encima de la recta, y los de 85 y 90 por debajo. Estos dos la arrastran hacia abajo, con lo que todos los puntos de 55 a 80 quedan por encima. En esas edades la tabla ajustada tendrá más sobrevivientes de los que implican las declaraciones."

? "Equation (5) now gives $l$ at every age, and the other columns follow as in the [primer](extras/primer.ipynb), here by the package's `from_lx`. The study lets infants who die live $a_0 = 0.29$ years, and everyone else half the interval. It closes the table with $L_{85} = l_{85} \\log_{10} l_{85}$, counting $l_{85}$ per 100,000 births. That rule can never allow more than five years of life at 85. The alternative, `closure = \"fitted\"`, follows the curve to age 115."
: "La ecuación (5) da ahora $l$ en todas las edades, y las demás funciones se obtienen como en la [introducción](extras/primer.ipynb), aquí con `from_lx`, del paquete. El estudio supone que los fallecidos menores de un año viven $a_0 = 0{,}29$ años, y los demás, la mitad del intervalo. Cierra la tabla con $L_{85} = l_{85} \\log_{10} l_{85}$, donde $l_{85}$ se expresa por 100 000 nacimientos. Esa regla nunca admite más de cinco años de vida a los 85. La alternativa, `closure = \"fitted\"`, sigue la curva hasta los 115 años."

? "at age 0 all are alive"
: "en la edad 0 todos están vivos"

? "Cuadro 6, four columns: the male life table"
: "Cuadro 6, cuatro columnas: tabla de vida masculina"

? "With α = {alpha:.4f} and β = {beta:.3f}, life expectancy at birth is **{e0:.2f} years**."
: "Con α = {alpha:.4f} y β = {beta:.3f}, la esperanza de vida al nacer es de **{e0:.2f} años**."

? "The study's slightly different line gives 63.02. Gráficos 3 and 4 set the table against its standard."
: "La recta del estudio, levemente distinta, da 63,02. Los gráficos 3 y 4 comparan la tabla con su estándar."

? "The census curve starts higher, since fewer children die, and its $\\beta$ above 1 brings it down to the standard in old age."
: "La curva del censo empieza más arriba, porque mueren menos niños, y su $\\beta$ mayor que 1 la hace bajar hasta el estándar en la vejez."

? "The original gráfico 4 adds the national tables of 1950 and 1973, which we have only for both sexes. That of 1973 is illegible in the model-tables study, so its curve is that lesson's *reconstruction*, whose level means more than its shape."
: "El gráfico 4 original agrega las tablas nacionales de 1950 y 1973, que solo tenemos para ambos sexos. La de 1973 es ilegible en el estudio de tablas modelo, así que su curva es la *reconstrucción* de aquella lección, más confiable en el nivel que en la forma."

? "at the end of each age group"
: "al final de cada grupo de edad"

? "The study finds the curve acceptable beside the national ones. But its likeness to the 1963 table proves little. Between age 2 and the base age the fit uses nothing from the census, and the shape there is the standard's own."
: "El estudio encuentra aceptable la curva frente a las nacionales. Pero su parecido con la tabla de 1963 prueba poco. Entre los 2 años y la edad base, el ajuste no usa ningún dato del censo, y ahí la forma es la del propio estándar."

? "What follows repeats the steps thousands of times, so we hand them to the package. `Chain` takes the same reports and the same assumptions."
: "Lo que sigue repite los pasos miles de veces, así que se los encargamos al paquete. `Chain` recibe las mismas declaraciones y los mismos supuestos."

? "The same answer: {e0:.2f} years."
: "El mismo resultado: {e0:.2f} años."

? "### The choices"
: "### Los supuestos"

? "Change one choice at a time. Each row names the parameter that would do the same. `oldest 44` drops the respondents aged 45 and over, and with them the three points that strayed."
: "Cambiemos un supuesto a la vez. Cada fila describe el cambio, que también puede hacerse con un parámetro. La fila «informantes menores de 45 años» excluye a los mayores, y con ellos los tres puntos que se desviaban."

? "Life expectancy at birth under other choices (years)"
: "Esperanza de vida al nacer según distintos supuestos (años)"

? "The child method hardly matters, and today's pair, Trussell with Timæus, gives almost the study's answer. The standard matters most: the same reports give anything from 60.0 to 63.9 years. And the oldest respondents, the least reliable, are worth a whole year."
: "El método para la niñez casi no influye, y la combinación actual, Trussell con Timæus, da casi el resultado del estudio. Lo que más pesa es el estándar: las mismas declaraciones dan desde 60,0 hasta 63,9 años. Y los informantes de más edad, los menos confiables, representan un año entero."

? "### Chance"
: "### El azar"

? "The study gives no margin of error. A *bootstrap* supplies one: draw many censuses that could have happened, and put each through the whole chain. The *standard error* is the standard deviation of the results, and the 95% interval holds the middle 95% of them."
: "El estudio no da un margen de error. El remuestreo (*bootstrap*) permite obtenerlo: se sortean muchos censos que pudieron haber ocurrido y se somete cada uno a todo el procedimiento. El *error estándar* es la desviación estándar de los resultados, y el intervalo del 95 % contiene el 95 % central de ellos."

? "Births are drawn as Poisson counts, which moves the parities and so $k$. Then each child dies with probability $D$, and each father is alive with probability $S$: binomial draws. The births of tabla 3 are redrawn too, unless you have given a mean age yourself."
: "Los nacimientos se sortean con una distribución de Poisson, lo que altera las parideces y, por tanto, $k$. Luego cada hijo muere con probabilidad $D$ y cada padre está vivo con probabilidad $S$: son sorteos binomiales. También se sortean los nacimientos de la tabla 3, salvo que usted haya indicado una edad media."

? "Standard errors and 95% intervals"
: "Errores estándar e intervalos de confianza del 95 %"

? "The study sets its result beside the 61.87 years of the national table for 1962–64, and calls the difference practically insignificant. Can the two be told apart?"
: "El estudio compara su resultado con los 61,87 años de la tabla nacional de 1962–64, y califica la diferencia de prácticamente insignificante. ¿Es posible distinguirlos?"

? "Standard error of e0 when each source alone is redrawn (years)"
: "Error estándar de e0 al remuestrear cada fuente por separado (años)"

? "They cannot: a quarter of the draws fall below the national figure. That does not show that the two agree, only that the census is too small to tell. Most of the doubt comes from the 37 dead children. And the interval is too narrow, for it leaves out:"
: "No: la cuarta parte de las réplicas queda por debajo de la cifra nacional. Eso no demuestra que coincidan, sino que el censo es demasiado pequeño para saberlo. Casi toda la incertidumbre proviene de los 37 hijos fallecidos. Y el intervalo es demasiado estrecho, pues no considera:"

? "- **Clustering.** Siblings report on the same father, and deaths cluster among one mother's children. - **Errors of reporting:** forgotten children, misstated ages, foster fathers reported as fathers. - **The model,** whose weight the table of choices shows. - **Coverage.** As the study says, the census covered a small area, and was not meant to measure the country's mortality."
: "- **La correlación dentro de las familias.** Los hermanos informan sobre el mismo padre, y las defunciones se concentran en los hijos de ciertas madres.\n- **Los errores de declaración:** hijos olvidados, edades mal declaradas, padres de crianza declarados como biológicos.\n- **El modelo,** cuyo peso se ve en el cuadro de supuestos.\n- **La cobertura.** Como advierte el estudio, el censo abarcó una zona pequeña y no pretendía medir la mortalidad del país."

? "The study's $q(2)$ rests on 37 deaths among 509 children, with $k = 1.087$. Treating the deaths as binomial, how many children would women aged 20–24 have to report for a 95% margin of ±0.005 on $q(2)$?"
: "La $q(2)$ del estudio se basa en 37 defunciones entre 509 hijos, con $k = 1{,}087$. Si las defunciones son binomiales, ¿cuántos hijos tendrían que declarar las mujeres de 20–24 años para que el margen de $q(2)$, al 95 %, fuera de ±0,005?"

? "The margin is $1.96\\,k\\sqrt{D(1-D)/B}$ for $B$ births. Solving for $B$ asks for a census some 24 times as large."
: "Con $B$ nacimientos, el margen es $1{,}96\\,k\\sqrt{D(1-D)/B}$. Al despejar $B$ resulta un censo unas 24 veces mayor."

? "### When did these risks apply?"
: "### ¿A qué época corresponden estos riesgos?"

? "Both methods suppose that mortality stands still, and it was falling. The study ends on that warning: its table reflects the years before 1968, and a rapid fall makes the method overstate adult mortality. The author hopes that the error is small, because risk rises so steeply with age that most of the fathers must have died shortly before the census. He had no way to check. Later methods suppose only that mortality changes *steadily*, and put a date on each estimate."
: "Ambos métodos suponen una mortalidad constante, y esta venía bajando. El estudio termina con esa advertencia: su tabla refleja los años anteriores a 1968, y con un descenso rápido el método sobrestima la mortalidad adulta. El autor confía en que el error sea pequeño, porque el riesgo crece tanto con la edad que la mayoría de los padres debió de morir poco antes del censo. No tenía cómo comprobarlo. Los métodos posteriores solo suponen que la mortalidad cambia *de manera regular*, y asignan una fecha a cada estimación."

? "Trussell's regressions (UN Manual X, 1983) give both the multiplier and the time $T$, in years before the census, with coefficients for each group of mothers and each Coale-Demeny family:"
: "Las regresiones de Trussell (Manual X de las Naciones Unidas, 1983) dan tanto el multiplicador como el tiempo $T$, en años antes del censo, con coeficientes para cada grupo de madres y cada familia de Coale y Demeny:"

? "To make the groups comparable, `child_mortality` also gives `q5`, the $q(5)$ of the model table that has each $q(x)$."
: "Para que los grupos sean comparables, `child_mortality` da también `q5`, la $q(5)$ de la tabla modelo que corresponde a cada $q(x)$."

? "Trussell's estimates, and their dates"
: "Estimaciones de Trussell y sus fechas de referencia"

? "Timæus (1992) replaced the weights of equation (3) by regressions, with coefficients of their own for each $N$. For fathers,"
: "Timæus (1992) sustituyó las ponderaciones de la ecuación (3) por regresiones, con coeficientes propios para cada $N$. Para los padres,"

? "The first row, $N = 10$, is an exception. In populations whose mortality is known, its coefficients come close to survival to 50, not 45, so the table has two estimates for $x = 50$. Trust the second more ([Methods](../docs/methods.md) says why). `adult_mortality` dates each ratio, and turns it into `q15_60`, the probability that a 15-year-old dies before 60, by equation (5) with $\\beta = 1$."
: "La primera fila, $N = 10$, es una excepción. En poblaciones de mortalidad conocida, sus coeficientes se aproximan a la sobrevivencia hasta los 50 años, y no hasta los 45, por lo que el cuadro tiene dos estimaciones para $x = 50$. Confíe más en la segunda (en [Métodos](../docs/methods.md) se explica por qué). `adult_mortality` fecha cada relación y la convierte en `q15_60`, la probabilidad de que una persona de 15 años muera antes de los 60, mediante la ecuación (5) con $\\beta = 1$."

? "Timæus's estimates, and their dates"
: "Estimaciones de Timæus y sus fechas de referencia"

? "The figure shows what the single life table hides: its childhood and its adulthood belong to different years. $q(2)$ describes about 1966, and the fathers' survival 1963 and earlier. The fathers' estimates apply 5 to 13 years before the census, and the earlier ones are about a quarter higher than the two latest. If that is a real fall in mortality, the author's warning matters more than he hoped. But those two rest on the reports about young children, which Exercise 5 gives a reason to doubt."
: "El gráfico muestra lo que una sola tabla de vida oculta: su niñez y su edad adulta corresponden a años distintos. $q(2)$ se refiere aproximadamente a 1966, y la sobrevivencia de los padres, a 1963 y antes. Las estimaciones de los padres se sitúan de 5 a 13 años antes del censo, y las más antiguas superan en cerca de una cuarta parte a las dos más recientes. Si se trata de un descenso real de la mortalidad, la advertencia del autor pesa más de lo que él esperaba. Pero esas dos se basan en lo declarado sobre niños pequeños, y el ejercicio 5 da un motivo para dudar de ello."

? "An open question. Children whose father died early are often raised by a man whom they report as their father. Which respondents does that affect most, and how would it show in gráfico 2 and in the figure of reference dates? Could you tell it from a real fall in mortality with this census alone?"
: "Pregunta abierta. A los niños que pierden temprano a su padre suele criarlos otro hombre, a quien declaran como padre. ¿A cuáles informantes afecta más esto, y cómo se notaría en el gráfico 2 y en el de las fechas de referencia? ¿Podría distinguirlo de un descenso real de la mortalidad solo con este censo?"

? "It inflates $S$ most among young respondents, whose foster fathers are still alive. Their ratios give the points at ages 45 and 50, which would sink below the line. They also give the most recent dates, so adult mortality would seem to have fallen fast, and $e_0$ would be overstated. One census cannot separate that from a real fall. A second census can help, because a cohort's proportion orphaned can only rise; so can asking in what year the father died, or a comparison with registered deaths."
: "Infla $S$ sobre todo entre los informantes jóvenes, cuyos padres de crianza aún viven. Sus relaciones dan los puntos de 45 y 50 años, que caerían por debajo de la recta. También dan las fechas más recientes, de modo que la mortalidad adulta parecería haber bajado con rapidez, y se sobrestimaría $e_0$. Un solo censo no permite distinguir eso de un descenso real. Un segundo censo ayuda, porque la proporción de huérfanos de una cohorte solo puede aumentar; también ayuda preguntar en qué año murió el padre, o comparar con las defunciones registradas."

? "### Mothers as well as fathers"
: "### También las madres"

? "The study mentions the question on mothers but does not apply it. We can **simulate** it, and so try both methods where the truth is known. Let women give birth at the ages of tabla 3 and die as in a model table. A mother who gave birth at age $y$ is alive $z$ years later with probability $l(y+z)/l(y)$, and the mean of that over all births is the proportion whose mother is alive."
: "El estudio menciona la pregunta sobre la madre, pero no la aplica. Podemos **simularla**, y así probar ambos métodos en un caso en que se conoce la verdad. Supongamos que las mujeres dan a luz a las edades de la tabla 3 y mueren según una tabla modelo. Una madre que dio a luz a la edad $y$ sigue viva $z$ años después con probabilidad $l(y+z)/l(y)$, y el promedio de esa probabilidad en todos los nacimientos es la proporción con la madre viva."

? "level 18"
: "nivel 18"

? "Women's survival from 25 to age x, simulated"
: "Sobrevivencia femenina simulada, desde los 25 años hasta la edad x"

? "Even with perfect reports and constant mortality, the weights fall short of the truth by up to 0.026, at the oldest ages. The regression stays within 0.002."
: "Aun con declaraciones perfectas y mortalidad constante, las ponderaciones subestiman el valor verdadero hasta en 0,026 en las edades más avanzadas. La regresión no se aparta más de 0,002."

? "Three questions and a borrowed age pattern do make a life table. Men in the census area could expect to live about 63 years, at the risks of the decade or so before 1968. Chance leaves that anywhere from 60 to 65, and the choice of standard from 60 to 64. So the study's closeness to the national 61.87 is encouraging, but it is not the proof of reliability that the author takes it for. A larger census would narrow the first range. Only knowledge of the true age pattern would narrow the second."
: "Con tres preguntas y un patrón por edad prestado sí se construye una tabla de vida. Los hombres de la zona censada podían esperar vivir unos 63 años, con la mortalidad del decenio anterior a 1968, aproximadamente. Por azar, la cifra puede estar entre 60 y 65, y según el estándar elegido, entre 60 y 64. Así, la cercanía a los 61,87 años del país es alentadora, pero no es la prueba de confiabilidad que el autor ve en ella. Un censo más grande estrecharía el primer rango. El segundo solo se estrecharía conociendo el verdadero patrón por edad."

? "The last cell hands our results to the [audit](audits/brass-1968.ipynb), which compares them with every number that the paper prints, in a list called the *ledger*. It then writes the tables, the figures and a workbook with the cuadros."
: "La última celda entrega nuestros resultados a la [auditoría](audits/brass-1968.ipynb), que los compara con cada cifra impresa en el trabajo, en una lista que llamamos el *cotejo*. Luego guarda los datos, los gráficos y un libro de cálculo con los cuadros."

? "l_base"
: "l en la edad base"

? "next_beta"
: "siguiente beta"

? "round"
: "iteración"

? "parent"
: "progenitor"

? "father"
: "padre"

? "brass_hill"
: "Brass y Hill"

? "timaeus"
: "Timæus"

? "That study's logit has the opposite sign to equation (4), so its intercept changes sign here."
: "El logito de ese estudio tiene el signo contrario al de la ecuación (4), así que su intercepto cambia de signo."
