# The Spanish of the notices and other phrases in the package's source. Model-translated.
# `python -m scripts.spanish` lists what is missing or stale; docs/layout.md has the rules.

? "missing or infinite"
:

? ". analysis.{1} takes a whole tidy frame, with all its groups"
:

? "{1}: the rows for both sexes together are used"
: "{1}: se usan las filas de ambos sexos"

? ", and the {1} counted once"
: ", y {1} se cuenta una sola vez"

? "{1}: the two sexes are added up{2}"
: "{1}: se suman los dos sexos{2}"

? "{1}: ages {2} to {3} are used. Left out, as empty, open, too wide or outside the method's range: the rows that start at {4}"
: "{1}: se usan las edades de {2} a {3}. Por estar vacías, ser abiertas o muy amplias, o quedar fuera del alcance del método, se omiten las filas que empiezan en {4}"

? "is repeated"
:

? "follows {1:n}: ages must rise"
:

? "every death is ill-defined in {1} of the age groups; there the causes take their shares of the deaths at all ages"
: "en {1} de los grupos de edad todas las defunciones son de causa mal definida; ahí se reparten según la distribución por causas de todas las edades"

? "age {1}+: one cause has all the deaths, so deleting it would let the group live for ever. It keeps its life expectancy, and that cause's gain is a lower bound. A lower open age avoids this"
: "{1} años y más: todas las defunciones son de una sola causa, y al eliminarla nadie moriría. El grupo conserva su esperanza de vida, y la ganancia por esa causa es un mínimo. Esto se evita con un grupo abierto que empiece antes"

? "Whipple's index"
: "el índice de Whipple"

? "Myers' index"
: "el índice de Myers"

? "the age-sex index"
: "el índice de edad y sexo"

? "ages {1}-{2}"
: "edades {1}-{2}"

? "children were born, but there are no women"
:

? "the number surviving is negative"
:

? "more children survive than were born"
:

? "the mean age of fertility"
: "la edad media de la fecundidad"

? "{1} is {2:n}, outside Brass's table ({3:n} to {4:n}): its nearest column is used"
: "{1} es {2}, fuera de la tabla de Brass (de {3} a {4}): se usa la columna más cercana"

? "births in {1}"
:

? "deaths at age {1} in {2}"
:

? "the growth balance"
: "la ecuación de equilibrio"

? "the population is far from stable"
: "la población dista de ser estable"

? "the Preston-Coale method"
: "el método de Preston y Coale"

? "the generalised growth balance"
: "la ecuación de equilibrio generalizada"

? "check the censuses' order and dates"
: "revise el orden y las fechas de los censos"

? "the method of extinct generations"
: "el método de las generaciones extintas"

? "the second census"
: "el segundo censo"

? "table [{1}], "
: "tabla [{1}], "

? "the closure's result"
:

? "{1}age {2}: mx = {3:n} is too high for the {4} formula, so a constant hazard gives qx = {5:n}"
: "{1}edad {2}: mx = {3} es demasiado alta para la fórmula {4}; con una fuerza de mortalidad constante se obtiene qx = {5}"

? " (likewise in {1:n} more age groups)."
: " (ocurre lo mismo en otros {1} grupos de edad)."

? "mx is {} in the open group. Give a rate above 0, a lower open age or a closure"
:

? "the closure gives no plausible life expectancy for {} survivors of 100,000. Choose another closure"
:

? "the open group's life expectancy is {}; closure must be above 0 years"
:

? "at ages {1:n} to {2:n}"
:

? "in an empty range of ages"
:

? "Sprague's formula"
: "la fórmula de Sprague"

? "Sprague's formula gave negative counts at ages {1}; they are set to zero, keeping the totals"
: "La fórmula de Sprague dio cifras negativas en las edades {1}; se igualan a cero, sin alterar los totales"

? "the logit"
:

? "{1} is held at 0: the standard is {2} one half at fewer than two ages"
: "{1} se fija en 0: el estándar está {2} de un medio en menos de dos edades"

? "5q0 and 20q45 lie away from the tables that Ledermann's coefficients were recovered from: his model is an extrapolation here."
: "5q0 y 20q45 se alejan de las tablas con que se recuperaron los coeficientes de Ledermann: aquí su modelo es una extrapolación."

? " Give a probability, not a percentage or a figure per 1,000."
:

? "Pérez Brignoli's system"
: "el sistema de Pérez Brignoli"

? "80 or above"
:

? "it is left out"
: "se omite"

? "it counts as 1"
: "se toma como 1"

? "survival from age {1:n} to {2} is {3:n}: {4}"
: "la probabilidad de sobrevivir de los {1} a los {2} años es {3}: {4}"

? "no level of the standard gives survival of {1:n} to age {2}: left out"
: "ningún nivel del estándar da una probabilidad de {1} de sobrevivir hasta los {2} años: se omite"

? "the survivorship ratios"
:

? "the standard"
:

? "the standard's ages"
:

? "the standard's lx"
:

? "the open group has a mean age at death above {1}. Check its rate, or the options open_age and closure"
: "la edad media al morir del grupo abierto pasa de {1} años. Revise su tasa, o las opciones open_age y closure"

? "the interval takes the closure as exact"
: "el intervalo supone exacto el cierre de la tabla"

? "ax is at most 1 in every wide group, like a share of the interval, but it is taken in years"
: "ax no pasa de 1 en ningún grupo amplio, como si fuera una fracción del intervalo, pero se interpreta en años"

? "the {1} formula sets its own ax from age 5"
: "la fórmula {1} determina sus propios ax a partir de los 5 años"

? "infants are not a group of their own, so the first group's ax is half its width, which is too high. A column ax can set it"
: "los menores de un año no forman un grupo aparte, por lo que el ax del primer grupo es la mitad de su amplitud, un valor excesivo. Puede indicarlo en una columna ax"

? "Reed and Merrell's forms for ages 0 and 1-4 allow for children missed by the census, so the table's mx there is below the observed rate"
: "las fórmulas de Reed y Merrell para 0 y 1-4 años compensan la omisión censal de niños, por lo que ahí la mx de la tabla es menor que la tasa observada"

? "and {1:n} more"
: "y {1} más"

? "the last age group is closed, so its life expectancy comes from the column ex"
: "el último grupo de edad es cerrado, por lo que su esperanza de vida se toma de la columna ex"

? "deaths are taken as mx times population"
: "las defunciones se calculan como mx por la población"

? "If read_table left the causes out, read the file with read_table(FILE, other=\"values\")"
:

? "all any total totals totales tot sum suma todas todos overall allcause allcauses"
:

? "death deaths dx ndx defunciones muertes fallecidos obitos óbitos"
:

? "cause causes causa causas de las por of from number grand general combined"
:

? "a cause that is not listed at some age counts as 0 deaths there"
: "si una causa no figura en alguna edad, se le asignan ahí 0 defunciones"

? "{1} (cause)"
: "{1} (causa)"

? "the count of {1}"
:

? ". If it is, add a column with the true total"
: ". Si es una de ellas, agregue una columna con el verdadero total"

? "{1} is the total of the causes, and is not counted as one{2}"
: "{1} es el total de las causas, y no se cuenta como una más{2}"

? "{1} less the causes"
:

? "{1} is taken for all causes. What the others leave of it is \"{2}\""
: "{1} se toma como el total de las causas. Lo que queda al restarle las demás es \"{2}\""

? "{1} is the same at every age, like a code, but is counted as a cause of death. If it is not one, remove it or name it with the option by"
: "{1} vale lo mismo en todas las edades, como un código, pero se cuenta como causa de muerte. Si no lo es, elimine la columna o indíquela en la opción by"

? "adjusting a census"
:

? "only population and deaths are used, not {1}"
: "solo se usan la población y las defunciones, no {1}"

? "the last group, from age {1}, is taken as open"
: "el último grupo, que empieza a los {1} años, se toma como abierto"

? "single ages are added into five-year groups; tablas lifetable keeps them apart"
: "las edades simples se suman en grupos quinquenales; tablas lifetable las mantiene separadas"

? "a life table needs people in two or more age groups, and deaths after the first"
:

? ". The other groups get the same open age"
: ". En las demás tablas el grupo abierto empieza a la misma edad"

? "ages {1} and over are joined, for lack of people or deaths{2}."
: "se agrupan las edades de {1} y más, por falta de población o de defunciones{2}."

? "age {1}: no population. Use wider age groups"
:

? "more deaths than people. Are the two columns swapped?"
: "hay más defunciones que habitantes. ¿Están intercambiadas las dos columnas?"

? "a whole number"
: "un número entero"

? "a number"
:

? "of {1} or more"
:

? "from {1} to {2}"
:

? "over {1:n} of the deaths are at ages {2} and over, in an open group or past last_age, and are left out of the fit. The law supplies the rates at those ages"
: "más del {1} de las defunciones ocurren a los {2} años o más, en un grupo abierto o después de last_age, y no entran en el ajuste. En esas edades las tasas salen de la ley"

? ". Where deaths are so few, life expectancy tends to come out too high"
: ". Con tan pocas defunciones, la esperanza de vida tiende a sobrestimarse"

? "ages without deaths were pooled with the nearest age that has some"
: "las edades sin defunciones se agruparon con la más cercana que sí tiene"

? "the rates pass {1} before the table closes. There ax is 1/(m + 0.5), not a half, to keep q below 1"
: "las tasas pasan de {1:n} antes del cierre de la tabla. Ahí ax es 1/(m + 0,5), y no un medio, para que q sea menor que 1"

? "male males men man hombre hombres masculino h"
:

? "female females women woman mujer mujeres femenino f"
:

? "total both bothsexes ambos ambossexos"
:

? "age {1}, "
: "edad {1}, "

? "Left out of the {1} frame, for want of a match in the other: {2}."
: "Por no tener pareja en el otro conjunto de datos, se omite de uno ({1}): {2}."

? "{1} is rounded so far that it is 0 at some ages, and life expectancy may be off by {2:n} years. Give more decimals, lx or counts"
: "{1} está tan redondeada que vale 0 en algunas edades, y la esperanza de vida puede errar en {2} años. Aporte más decimales, lx o cifras absolutas"

? "e{1} is {2:n} here and {3:n} in the file"
: "e{1} es {2} aquí y {3} en el archivo"

? "life expectancy differs from the file's own ex by more than rounding and ax explain"
: "la esperanza de vida difiere de la ex del archivo más de lo que explican el redondeo y ax"

? "the open group's life expectancy differs from the file's own ex, and the ages just below it follow. The option closure sets it"
: "la esperanza de vida del grupo abierto difiere de la ex del archivo, y con ella la de las edades anteriores. Se puede fijar con la opción closure"

? "the oldest ages have no deaths or no population, and join a wider open group"
: "las edades más avanzadas no tienen defunciones o población, y se incorporan a un grupo abierto más amplio"

? "every rate is {}, so life expectancy has no bound"
:

? "the open group's rate is 0, so the last age with deaths opens a wider one"
: "la tasa del grupo abierto es 0, así que este se amplía desde la última edad con defunciones"

? "qx is {}, above 1. Probabilities per 1,000 must be divided by 1,000 first"
:

? "nobody survives to the last age, so the table ends earlier"
: "nadie sobrevive hasta la última edad, por lo que la tabla termina antes"

? "the last row is taken as the open group, with qx = 1"
: "la última fila se toma como grupo abierto, con qx = 1"

? "{1}+ has qx = {2:n}"
: "{1}+ tiene qx = {2}"

? "the open group's life expectancy comes from the column {1}"
: "la esperanza de vida del grupo abierto se toma de la columna {1}"

? "{1}age {2}+: {3} does not say how long the open group lives. Give closure: its life expectancy in years{4}."
:

? "a group is wider than those on both sides, as it would be if a row were missing"
: "un grupo es más amplio que sus dos vecinos, como si faltara una fila"

? "the last age group is closed, but its rate is applied to all later ages, which overstates life expectancy. The option closure sets another ending"
: "el último grupo de edad es cerrado, pero su tasa se aplica a todas las edades siguientes, lo que sobrestima la esperanza de vida. La opción closure permite otro cierre"

? "taken as {1}+"
: "se toma como {1}+"

? "the data end at {1}+, and are not extrapolated"
: "los datos terminan en {1}+, y no se extrapolan"

? "the data start at age {1}"
: "los datos empiezan en la edad {1}"

? "it would split the group {1}"
: "dividiría el grupo {1}"

? ". read_table(frame) reads other headings"
:

? "Some replicates had no death in the open group and were given one: few deaths."
: "Algunas réplicas no tuvieron defunciones en el grupo abierto y se les asignó una: hay pocas defunciones."

? "growth has no effect until you set months_to_midyear, the time over which it acts."
: "growth no tiene efecto mientras no indique months_to_midyear, el lapso durante el cual actúa."

? "months_to_midyear and months_to_census have no effect until you set growth."
: "months_to_midyear y months_to_census no tienen efecto mientras no indique growth."

? "birth_omission has no effect until you set cohorts and replace_below."
: "birth_omission no tiene efecto mientras no indique cohorts y replace_below."

? "over {1:n} of the annuity is paid after age {2}, where the table ends (see open_share). That part rests on the table's life expectancy at that age, and on an assumed Gompertz curve"
: "más del {1} de la renta se paga después de los {2} años, donde termina la tabla (véase open_share). Esa parte depende de la esperanza de vida de la tabla a esa edad y de una curva de Gompertz supuesta"

? "without {1}, those who reach {2} would live past {3} on average. Such a gain says more about the open group than about the cause. Use a higher open age, or pool more deaths"
: "sin {1}, quienes cumplen {2} años vivirían en promedio más allá de los {3}. Una ganancia así dice más del grupo abierto que de la causa. Haga que el grupo abierto empiece más tarde, o reúna más defunciones"

? "{1} is analysed as a cause. To prorate it, name it in ill_defined"
: "{1} se analiza como una causa. Para prorratearla, indíquela en ill_defined"

? "infants are not a group of their own, so the first group's ax is only a rough one"
: "los menores de un año no forman un grupo aparte, por lo que el ax del primer grupo es solo aproximado"

? "the table starts at age {1}, so infant_omission has no effect"
: "la tabla empieza en la edad {1}, por lo que infant_omission no tiene efecto"

? "the UN age-sex index is left out: {1}"
: "se omite el índice de edad y sexo de las Naciones Unidas: {1}"

? "an index is left out: {1}"
: "se omite un índice: {1}"

? "the last age, {1}, is taken as a single year of age"
: "la última edad, {1}, se toma como edad simple"

? "following cohorts"
:

? "the {1} frame lacks {2}, counted there as no deaths"
: "en uno de los dos conjuntos de datos ({1}) falta {2}; se supone que ahí no causó defunciones"

? "{1} and {2} start at different ages, so they are not compared."
: "{1} y {2} empiezan en edades distintas, por lo que no se comparan."

? "{1} and {2} have different age groups, and are rebuilt on those they share for the decomposition. It adds up to {3:n} years, where their own tables give {4:n}."
: "{1} y {2} tienen grupos de edad distintos, y para la descomposición se recalculan con los que comparten. Esta suma {3} años, mientras que las tablas originales dan {4}."

? "the rows end at age {1}, whose contribution includes all the later ages"
: "las filas terminan en la edad {1}, cuya contribución incluye la de todas las edades siguientes"

? "the tables have different age groups, and are compared on the bounds they share"
: "las tablas tienen grupos de edad distintos, y se comparan en los límites que comparten"

? " for every table"
: " en todas las tablas"

? "the single ages end at {1}, so gompertz_from is {2}{3}"
: "las edades simples terminan en {1}, por lo que gompertz_from es {2}{3}"

? "before the law takes over"
: "antes de aplicar la ley"

? "at all ages"
: "en todas las edades"

? "the annuity stops at {1}, when over 0.1% live. Raise last_age"
: "la renta cesa a los {1} años, cuando aún vive más del 0,1 %. Aumente last_age"

? "a law needs deaths at {1} ages, so kannisto_from is {2} for every table, not {3}"
: "para ajustar una ley se necesitan defunciones en {1} edades, por lo que kannisto_from es {2} en todas las tablas, y no {3}"

? "For fathers_age, average the fathers' ages over one year's registered births. Without those, take the mothers' mean age at the birth of their children and add the years by which husbands are older than wives on average, from marriage records or the census"
: "Para fathers_age, promedie la edad de los padres en los nacimientos registrados en un año. A falta de ese dato, tome la edad media de las madres al nacer sus hijos y súmele la diferencia media de edad entre los cónyuges, según los matrimonios o el censo"

? "For mothers_age, average the mothers' ages over one year's births: the sum of births times the midpoint of each age group, divided by all births, less 0.5 if the ages are those at the census and the births those of the year before it"
: "Para mothers_age, promedie la edad de las madres en los nacimientos de un año: sume los nacimientos multiplicados por la edad central de cada grupo, divida entre el total y reste 0,5 si las edades son las del censo y los nacimientos los del año anterior"

? "{1} gives no probability for mothers aged {2}-{3}: left out"
: "{1} no da ninguna probabilidad para las madres de {2}-{3} años: se omiten"

? "some groups of mothers report no dead child: their qx of 0 rests on too few births"
: "algunos grupos de madres no declaran hijos fallecidos: su qx de 0 se basa en muy pocos nacimientos"

? "Trussell's regression dates mothers aged {1}-{2} after the census: the parities are unusual, so their date is left out"
: "la regresión de Trussell da para las madres de {1}-{2} años una fecha posterior al censo: las parideces son atípicas, y se omite esa fecha"

? "the estimates from mothers aged 50 and over have no date, and are seldom reliable"
: "las estimaciones de las madres de 50 años y más no tienen fecha, y rara vez son confiables"

? "the {1}s are left out: {2}"
: "se omite la orfandad de {1}: {2}"

? "the {1}s' estimates from N = {2} on have no date: the dating formula fails where few parents survive, or they are very old"
: "las estimaciones por orfandad de {1} no tienen fecha a partir de N = {2}: la fórmula falla cuando sobreviven pocos progenitores, o son muy ancianos"

? "{1} is not set, so {2:n} years is ASSUMED, the middle of Brass and Hill's table. Each year of error moves e0 by about half a year or more: set it (-p {3} YEARS) before you quote the result. {4}"
: "no se indicó {1}, así que se SUPONEN {2} años, el centro de la tabla de Brass y Hill. Cada año de error cambia e0 en cerca de medio año o más: indique el valor (-p {3} AÑOS) antes de citar el resultado. {4}"

? "the choice {1} is skipped: {2}"
: "se omite la variante {1}: {2}"

? "{1}s_age one year more"
: "{1}s_age con un año más"

? "standard {1}"
: "estándar {1}"

? "women aged 20-24 report no dead child, so the bootstrap cannot bound q(2)"
: "las mujeres de 20-24 años no declaran hijos fallecidos, por lo que el remuestreo no da un intervalo para q(2)"

? "{1} of {2} draws have no fit, so the {3} interval is too narrow"
: "{1} de {2} réplicas no admiten ajuste, por lo que el intervalo ({3}) es demasiado estrecho"

? "child mortality"
: "mortalidad en la niñez"

? "adult mortality"
: "mortalidad adulta"

? "l2 lies outside the Coale-Demeny levels: the sexes are split as at the nearest"
: "l2 queda fuera de los niveles de Coale y Demeny: se separa por sexo como en el nivel más cercano"

? "the {1} β is far from 1: the child and adult reports disagree, or the standard suits neither"
: "β ({1}) se aleja mucho de 1: las declaraciones sobre niños y adultos no concuerdan, o el estándar no se adapta a ninguna"

? "there is no {1} interval, because some draws give no life table ({2})"
: "no hay intervalo ({1}), porque algunas réplicas no dan una tabla de vida ({2})"

? "Choose it with -p reading '{\"year\": \"YEAR\"}'"
:

? "If it is the sex, add -p reading '{\"columns\": {\"{1}\": \"sex\"}}'"
:

? "a life table needs the columns deaths and population, or mx, or qx, or lx"
:

? "deaths but no population. Add that column, or its file as the option population"
:

? ": {1} has too few decimals"
: ": {1} tiene muy pocos decimales"

? "the tables are built from {1}, not from {2}{3}"
: "las tablas se construyen con {1}, y no con {2}{3}"

? "sex {1} is not male, female or total, so ax under age 5 follows the rule for both sexes"
: "el sexo {1} no es male, female ni total, por lo que antes de los 5 años ax sigue la regla de ambos sexos"

? "{1} pattern"
: "patrón {1}"

? "The table of other assumptions leaves out those that are not good for this {1}: {2}."
: "El cuadro de otros supuestos omite los que no sirven para este valor de {1}: {2}."

? "the comparison"
: "la comparación"

? "Ledermann's, Brass's and Pérez Brignoli's models are for both sexes together."
: "Los modelos de Ledermann, Brass y Pérez Brignoli son para ambos sexos en conjunto."

? "Not every model suits these data."
: "No todos los modelos se adaptan a estos datos."

? "{1} ({2:n} of {3:n} tables)"
: "{1} ({2} de {3} tablas)"

? "the ranking"
: "la clasificación"

? "The {1}-parameter logit fit"
: "El ajuste logito de {1} parámetros"

? "the predictions from 5q0"
: "las estimaciones a partir de 5q0"

? "Out of range, and left out of {1}"
: "Fuera de rango, y sin incluir en {1}"

? "In {1}, but extrapolated"
: "En {1}, pero por extrapolación"

? "The last qx is below 1, so its group is read as closed, ending at age {1}."
: "La última qx es menor que 1, por lo que su grupo se toma como cerrado, hasta los {1} años."

? "No ex or mx for ages {1}+: Coale and Demeny's rule closes the table."
: "No hay ex ni mx para {1} años y más: la tabla se cierra con la regla de Coale y Demeny."

? "Survivors at ages {1} are interpolated."
: "Se interpolan los sobrevivientes de las edades {1}."

? "Coale and Demeny's {1} ({2})"
: "el modelo {1} de Coale y Demeny ({2})"

? "Pérez Brignoli's system has no {1} tables: this one is for both sexes."
: "El sistema de Pérez Brignoli no tiene tablas de {1}: esta es de ambos sexos."

? "5q0 = {1:n} enters Ledermann's regressions as a predictor. The table that comes out has a 5q0 of {2:n}."
: "5q0 = {1} entra como variable explicativa en las regresiones de Ledermann. La tabla resultante tiene una 5q0 de {2}."

? "{1} = {2:n} falls in the step between the two equations, so equation 2 is used beyond switch_q5, at 5q0 = {3:n}."
: "{1} = {2} cae en el salto entre las dos ecuaciones, por lo que se usa la ecuación 2 más allá de switch_q5, con 5q0 = {3}."

? "the United Nations' {1} pattern ({2})"
: "el patrón {1} de las Naciones Unidas ({2})"

? "log-quadratic is"
: "el modelo log-cuadrático"

? "Coale and Demeny's families are"
: "las familias de Coale y Demeny"

? "The United Nations' patterns are good for an e0 from 35 to about 70, and this table has {1:n}: it is an extrapolation. At that level {2} the safer choice."
: "Los patrones de las Naciones Unidas sirven para una e0 de 35 a unos 70 años, y esta tabla tiene {1}: es una extrapolación. En ese nivel es más seguro usar {2}."

? "the log-quadratic model ({1})"
: "el modelo log-cuadrático ({1})"

? "This log-quadratic table has a 5q0 of {1:n}. Below {2} the model's curves turn, and young adults die more as children die less: do not rely on its ages under 40."
: "Esta tabla log-cuadrática tiene una 5q0 de {1}. Por debajo de {2:n} las curvas del modelo se invierten, y la mortalidad de los adultos jóvenes sube al bajar la de los niños: no confíe en las edades menores de 40 años."

? "This log-quadratic table has a 5q0 of {1:n}. Above 0.35 take it as an extrapolation, and compare it with Coale and Demeny's families."
: "Esta tabla log-cuadrática tiene una 5q0 de {1}. Por encima de 0,35 considérela una extrapolación, y compárela con las familias de Coale y Demeny."

? "It is within reach of: {1}."
: "Ese valor está al alcance de: {1}."

? "No other system reaches it."
: "Ningún otro sistema alcanza ese valor."

? "{1} is left out: {2}."
: "{1} se omite: {2}."

? "an estimate of completeness is left out: {1}"
: "se omite una estimación de la integridad del registro: {1}"

? "The two censuses differ in {1}, but are taken to be of the same place."
: "Los dos censos difieren en {1}, pero se supone que son del mismo lugar."

? "The time between the censuses is given as {1:n}, and the methods suit {2} to {3} years. Check it, and distrust the estimates of completeness."
: "Se indicó un período intercensal de {1}, y los métodos sirven para períodos de {2} a {3} años. Revíselo, y tome con reserva las estimaciones de integridad."

? "the age structure is not that of a stable population, or ages are misreported, so do not correct deaths by these estimates of completeness. Where births or mortality have fallen, both methods can agree and be far too low. A second census avoids this"
: "la estructura por edad no es la de una población estable, o la edad está mal declarada: no corrija las defunciones con estas estimaciones de integridad. Si la natalidad o la mortalidad han bajado, los dos métodos pueden coincidir y quedarse muy cortos. Un segundo censo evita el problema"

? "the censuses seem to differ in coverage by more than {1:n}, or people migrated. That biases the completeness by seg. Prefer ggb-seg, which allows for coverage, though not for migration"
: "la cobertura de los censos parece diferir en más del {1}, o hubo migración. Eso sesga la integridad según seg. Prefiera ggb-seg, que toma en cuenta la cobertura, aunque no la migración"

? "the completeness by ggb-seg varies with age, so distrust all three methods. The usual causes are migration, misreported ages and small counts"
: "la integridad según ggb-seg varía con la edad: tome con reserva los tres métodos. Suele deberse a la migración, a la mala declaración de la edad o a cifras pequeñas"

? "the estimates of completeness are more than {1} apart, so they cannot fix the omission. The methods' assumptions fail, or the counts are small"
: "las estimaciones de integridad difieren en más de {1:n}, por lo que no permiten fijar el subregistro. No se cumplen los supuestos de los métodos, o las cifras son pequeñas"

? "a completeness above {1:n} is not credible as a share of deaths. The census may have missed many people, the deaths may be of several years or of non-residents, or the methods' assumptions fail"
: "una integridad mayor que {1} no es creíble como proporción de las defunciones. Puede que el censo haya omitido a mucha gente, que las defunciones sean de varios años o de no residentes, o que no se cumplan los supuestos de los métodos"

? "a completeness below {1:n} is not credible as a basis for correcting deaths: so few are unlikely to have the ages of the rest. Check that they cover a whole year and the census's area"
: "una integridad menor que {1} no sirve de base para corregir las defunciones: es improbable que tan pocas tengan la distribución por edad de las demás. Compruebe que abarquen un año completo y toda el área del censo"

? "standard, if it is not a frame with age and lx,"
:

? "{1} holds a {2} table, which serves as the {3} standard"
: "{1} contiene una tabla de {2}, que se usa como estándar para {3}"

? "Greville's method"
: "el método de Greville"

? "Of a year's deaths, the younger cohort is given 70% at age 0 and half at ages 1 to 4."
: "De las defunciones de un año, se asigna a la generación más joven el 70 % en la edad 0 y la mitad en las edades de 1 a 4."

? "the register"
:

? " and {1} more"
: " y {1} más"

? "Edited or not written by us, so kept in {1} before being replaced: {2}."
: "Archivos editados o ajenos, que se guardaron en {1} antes de reemplazarlos: {2}."

? "Python 3"
:

? "Stopped: {1}"
:

? "File: {1}"
:

? "Sheets: {1}"
:

? ", split by {1}"
:

? ", decimal mark \"{1}\""
:

? "Cells: A1:{1}{2}{3}{4}"
:

? "  Headings: {1}"
:

? "... and {1} more blocks"
:

? "Inferred, dropped or repaired:"
:

? "  Row {1}: {2}"
:

? "Block {1}: {2}"
:

? "  Title: {1}"
:

? "  Captions: {1}"
:

? "  Ages: {1}"
:

? "  Totals, unknown and open ages: {1}"
:

? "  ... and {1} more columns"
:

? "Result: {1:n} table(s), {2:n} rows"
:

? "  Key {1}: {2}"
:

? "  Values: {1}"
:

? "{1} ... {2} ({3} in all)"
:

? "Try: {1}"
: "Pruebe con: {1}"

? " (in a notebook, reading {1})"
: " (en un cuaderno, reading {1})"

? "left out {1} table(s) with no values, such as {2}."
: "se omiten las tablas sin valores ({1}), como {2}."

? "dropped {1}: age {2} includes them."
: "se descarta {1}: ya se incluye en la edad {2}."

? "do not make up a whole year"
:

? "have rates, which do not add up"
:

? "added {1} into age {2}."
: "se suma {1} a la edad {2}."

? "the open-ended group starts after the last age with a value: at {1}."
: "el grupo abierto empieza después de la última edad con datos: en {1}."

? "age groups that are not listed count as 0, which agrees with the totals."
: "los grupos de edad que no figuran se toman como 0, lo que concuerda con los totales."

? "1 year"
:

? "ages alone"
:

? "exact ages, such as {1}"
: "edades exactas, como {1}"

? "ignored {1} row(s) outside the table, from row {2}."
: "se pasan por alto las filas ajenas al cuadro ({1}), a partir de la fila {2}."

? "{1} is not an age"
:

? "the age is blank"
:

? "{1}. Write it in years, like 0, 1-4, 85+, Unknown or Total."
:

? " If the row is no part of the table, the option range leaves it out."
:

? "sheet's name"
: "nombre de la hoja"

? "file's name"
: "nombre del archivo"

? "took the sex, {1}, from \"{2}\" in the file's name."
: "el sexo, {1}, se tomó de \"{2}\" en el nombre del archivo."

? ", sheet "
: ", hoja "

? "took the sex, {1}, from the sheet's name."
: "el sexo, {1}, se tomó del nombre de la hoja."

? "took the sex, {1}, from the title."
: "el sexo, {1}, se tomó del título."

? "the rows above the men's and the women's were read as both sexes."
: "las filas que preceden a las de hombres y mujeres se leyeron como de ambos sexos."

? "the rows that follow \"Total\" were read as both sexes."
: "las filas que siguen a \"Total\" se leyeron como de ambos sexos."

? " For all causes together, add up their deaths. {1}"
: " Para el conjunto de las causas, sume sus defunciones. {1}"

? "each {1} is a table of its own, as if nobody died of anything else."
: "cada {1} forma una tabla aparte, como si nadie muriera de otra cosa."

? "the population differs from that given for another cause."
: "la población difiere de la indicada para otra causa."

? "a cause that is not listed at some age counts as 0 deaths there."
: "si una causa no figura en alguna edad, se le asignan ahí 0 defunciones."

? "read {1} as the deaths from all causes, not as one more cause."
: "{1} se leyó como las defunciones por todas las causas, y no como una causa más."

? "the causes"
: "las causas"

? "{1} (remainder)"
: "{1} (resto)"

? "the total less the causes named is the cause {1}."
: "el total menos las causas indicadas forma la causa {1}."

? "blank counts were read as 0, which agrees with the totals."
: "las celdas en blanco se leyeron como 0, lo que concuerda con los totales."

? "checked the total of all causes, and dropped it."
: "se verificó el total de las causas, y se descartó."

? "the option cohort needs single years of age."
:

? "the option cohort needs every year and the same ages in each, but the next is absent."
:

? "left out the cohorts of {1} to {2}, which the file does not follow to its last age."
: "se omiten las generaciones de {1} a {2}, que el archivo no sigue hasta su última edad."

? "its ex follows each cohort through the years, so it is meant as a generation table."
: "su ex sigue a cada cohorte a través de los años, de modo que se trata de una tabla por generación."

? "read column {1} as the ages."
: "la columna {1} se leyó como la edad."

? "ignored the actuarial columns {1}."
: "se pasan por alto las columnas actuariales {1}."

? "read {1} as {2}, not as widths."
: "{1} se leyó como {2}, y no como la amplitud de los grupos."

? "read {1} as survivors, lx, not as person-years."
: "{1} se leyó como sobrevivientes, lx, y no como años-persona."

? "read {1} as {2}."
: "se leyó {1} como {2}."

? "two columns are headed lx: read the first as lx and the second as Lx."
: "hay dos columnas con el encabezado lx: la primera se leyó como lx y la segunda como Lx."

? "read {1} as a table each."
: "{1} se leyeron como tablas separadas."

? "took the values from {1}."
: "los valores se tomaron de {1}."

? "read the Total alone. {1} can be a table each. {2}"
: "solo se leyó el Total. {1} pueden leerse como tablas separadas. {2}"

? "{1} is taken as one year's deaths. If it is the sum of several years, divide it by their number with the option scale."
: "{1} se toma como las defunciones de un año. Si es la suma de varios, divídala entre el número de años con la opción scale."

? "Save the table as CSV or xlsx."
:

? "the option sheet was not used, since this is not a workbook."
: "no se usó la opción sheet, porque el archivo no es un libro de cálculo."

? "an archive"
:

? "the workbook in it"
:

? "read as {1}. If accents look wrong, set the option encoding."
: "se leyó como {1}. Si las tildes se ven mal, indique la opción encoding."

? "blank cells of {1} took the label above them."
: "las celdas en blanco de {1} tomaron el rótulo de la fila anterior."

? "read sex 1 as male and 2 as female. If not, set the option sex to 1=female,2=male."
: "el sexo 1 se leyó como hombres y el 2 como mujeres. Si no es así, indique 1=female,2=male en la opción sex."

? "the sex is blank."
:

? "\"M\" may be male or mujeres. Set the option sex to M=male or M=female."
:

? "A column that was not read may hold it."
:

? "Add that column, or give its file as the option population: --population FILE."
:

? "Give the file of deaths first, and this one as the option population."
:

? "If one is named otherwise, set the option columns to NAME={1}."
:

? "If all rows are of one {1}, set the option {2}."
:

? "Values per 1,000 or in thousands are read once an option gives their scale."
:

? "If each row is one death, the option records counts them."
:

? "Say which columns hold them, with the option columns."
:

? " If it is in another file, give that as the option population."
:

? " or for "
:

? "It has {1}."
:

? " per 1000"
:

? "{1} is not a number."
:

? "{1} is not a number when the decimal mark is \"{2}\". Correct it, or set the option decimal to \"{3}\"."
:

? "used the population in {1}, not this file's own."
: "se usó la población de {1}, y no la de este archivo."

? "left out {1:n} deaths below the population's first age."
: "se omiten {1} defunciones de edades menores que la primera de la población."

? "{1} and {2} have different age groups. Used the coarser, the last starting at {3}."
: "{1} y {2} tienen grupos de edad distintos. Se usaron los más amplios; el último empieza en {3}."

? "Keep one with the option year or where, or add them up with the option sum."
:

? "only the {1} is said to be {2}. Check that both are."
: "solo en {1} se indica que se trata de {2}. Compruebe que sea así en ambos archivos."

? "matched its groups to {1} without case or accents."
: "sus grupos se emparejaron con {1} sin distinguir mayúsculas ni tildes."

? "ignored {1} group(s) with no {2}."
: "se pasan por alto los grupos ({1}) que no tienen {2}."

? "matched {1} to {2}, by their labels."
: "se emparejó {1} con {2}, según sus rótulos."

? "the total {1} is the sum of male and female."
: "el total de {1} es la suma de hombres y mujeres."

? "read the comma in {1} as thousands (option decimal)."
: "la coma de {1} se leyó como separador de miles (opción decimal)."

? "read {1} as {2:n}, as the totals require."
: "{1} se leyó como {2}, según lo exigen los totales."

? "column {1}"
: "columna {1}"

? "ignored the rows of {1}, which is not a measure that is known."
: "se pasan por alto las filas de {1}, que no es una medida conocida."

? "read the values as {1}, from the {2} (option measure)."
: "los valores se leyeron como {1}, según: {2} (opción measure)."

? "ignored the column(s) {1}. The option columns can say what they hold."
: "columnas que no se usaron: {1}. Con la opción columns puede indicar qué contienen."

? "It has only ages and values."
:

? "to group by"
:

? "to add up over"
:

? "to choose rows by"
:

? "it has no column {1}, which the option columns names."
: "no tiene la columna {1}, que se menciona en la opción columns."

? "the option measure was not used, since the headings say {1}."
: "no se usó la opción measure, porque los encabezados dicen {1}."

? "the option per was not used, since there is no mx or qx. Counts take scale."
: "no se usó la opción per, porque no hay mx ni qx. Para cifras absolutas se usa scale."

? "the option scale names {1}, which the file does not have."
: "la opción scale menciona {1}, que no está en el archivo."

? "the title says {1}, but values are read as they stand. The option scale multiplies them, like population={2}."
: "el título dice {1}, pero los valores se leen tal cual. La opción scale los multiplica; por ejemplo, population={2}."

? "read {1} to {2} as single years of age. If they are codes for age groups, the results are wrong: write the groups, like 5-9."
: "los valores de {1} a {2} se leyeron como edades simples. Si son códigos de grupos de edad, los resultados son erróneos: escriba los grupos, como 5-9."

? "a spreadsheet turned ages into dates. Read {1}."
: "una hoja de cálculo convirtió edades en fechas. Se leyó {1}."

? "read {1}-{2} as ending before age {3}, and the others alike."
: "se entendió que {1}-{2} termina antes de los {3} años, y lo mismo con los demás grupos."

? "Remove one, name the column that tells the groups apart in the option by, or pick "
:

? "one table with the option range."
:

? "If {1} tells the groups apart, name it in the option by."
:

? " If its rows are parts of one table, add them up with the option sum."
:

? "this age is repeated from row {1}. {2}"
:

? "ages that are not listed, such as {1}, count as 0."
: "las edades que no figuran, como {1}, se toman como 0."

? "it overlaps age {1} in row {2}. Remove one of them."
:

? "dropped {1}: the same ages are listed in detail."
: "se descarta {1}: las mismas edades aparecen en detalle."

? "age {1} in row {2}"
: "edad {1} en la fila {2}"

? "it overlaps {1}. Correct one of them."
:

? "there is a gap after {1}: age {2} is missing. Add its row."
:

? "counted {1} deaths."
: "se contaron {1} defunciones."

? "left out {1}, which cannot be added up."
: "se omite {1}, que no se puede sumar."

? "rows with the same age and the same {1} were added up too."
: "también se sumaron las filas que coinciden en la edad y en {1}."

? "the rows of {1}"
: "las filas de {1}"

? "added up {1} years. The other counts must cover the same years."
: "se sumaron {1} años. Las demás cifras deben abarcar los mismos años."

? "{1} is the same for every {2}, so it was not added up."
: "{1} no cambia con {2}, por lo que no se sumó."

? "a {1} that is not listed at some age counts as 0 there."
: "si un valor de {1} no figura en alguna edad, ahí se toma como 0."

? "{1} is the sum of the others, and was not added again."
: "{1} es la suma de los demás, y no se volvió a sumar."

? "the years"
: "los años"

? "{1} deaths"
: "{1} defunciones"

? "{1} of unknown year are left out."
: "se omiten {1} de año ignorado."

? "0 deaths"
: "0 defunciones"

? "they count only in the file's own total"
: "solo cuentan en el total del propio archivo"

? "they are left out"
: "se omiten"

? "{1} of unknown sex are not shared between the sexes: {2}."
: "{1} de sexo ignorado no se distribuyen entre los sexos: {2}."

? ", row {1}"
: ", fila {1}"

? ", column {1}"
: ", columna {1}"

? "{1}, row {2} (age {3}{4})"
: "{1}, fila {2} (edad {3}{4})"

? "its ages"
: "sus edades"

? "a total of {1} differs from its parts, by no more than rounding."
: "un total de {1} difiere de la suma de sus partes, pero solo por redondeo."

? "checked each Total, and dropped it."
: "se verificó cada Total, y se descartó."

? "dropped each Total."
: "se descartó cada Total."

? "dropped the rows of unknown age."
: "se descartaron las filas de edad ignorada."

? "no {1} has a known age to share these among."
:

? "left out {1} {2} in tables that have none of a known age, such as {3}."
: "se omiten {1} ({2}) en tablas sin ningún caso de edad conocida, como {3}."

? "{1} of unknown age were prorated among the known ages."
: "los casos de edad ignorada ({1}) se prorratearon entre las edades conocidas."

? "ignored {1}, with no values."
: "se pasa por alto {1}, que no tiene valores."

? "Write 0 if there are none."
:

? "Every age needs a value."
:

? "blank counts at the oldest ages, from {1}, were read as 0."
: "las celdas en blanco de las edades más avanzadas, a partir de {1}, se leyeron como 0."

? "dropped the blank rows at the oldest ages, from {1}. The last age with a value is the open group."
: "se descartaron las filas en blanco de las edades más avanzadas, a partir de {1}. La última edad con datos es el grupo abierto."

? "{1} add up to more than {2}."
: "{1} suman más que {2}."

? "{1} is {2}, which is above 1"
:

? ". It is probably per 1,000, per 100,000 or the like: say which with the option per."
:

? "read the sheet {1}, the only one with a column of ages."
: "se leyó la hoja {1}, la única con una columna de edades."

? ", sheet {1}"
: ", hoja {1}"

? " If it is open in another program, close it and try again."
:

? "The audit and the lesson agree on {what}, to nine digits."
:

? "No cell differs."
:

? "{1} was {2} in others, so the results mix them. Set it in the parameters cell, and run all the cells again."
: "{1} valió {2} en otras, y los resultados mezclan esos valores. Fíjelo en la celda de parámetros y vuelva a ejecutar todas las celdas."

? " in some cells and "
: " en unas celdas y "

? "{1} is now {2}, but the results were made with {3}. Set it in the parameters cell, and run all the cells again."
: "{1} vale ahora {2}, pero los resultados se obtuvieron con {3}. Fíjelo en la celda de parámetros y vuelva a ejecutar todas las celdas."

? "Saved in the folder {where}: the data in `data-derived/`, the figures in `figures/`, and an Excel workbook with tables for reports in `exports/`."
: "Los resultados quedaron en la carpeta {where}. Dentro de ella, `data-derived/` tiene los datos; `figures/`, los gráficos, y `exports/`, un libro de Excel y los cuadros para informes."

? "runs/latest (unless a command named another)"
: "runs/latest (salvo que un comando haya indicado otra)"

? "Answer: {1:n} (to within {2})"
: "Respuesta: {1} (con un margen de {2:n})"

? "No answer yet. Give a number, accurate to within {1}."
: "Aún no hay respuesta. Escriba un número, con un error no mayor que {1:n}."

? "The answer should be one number, with a decimal point and no quotes."
: "La respuesta debe ser un solo número, con punto decimal y sin comillas."

? "Not yet: {1} is too high."
: "Todavía no: {1:n} es demasiado alto."

? "Not yet: {1} is too low."
: "Todavía no: {1:n} es demasiado bajo."

? "Parameter {1} {2}."
: "El parámetro {1} {2}."

? "goes with your own data, and has no effect here"
: "se usa con datos propios, y aquí no tiene efecto"

? "belongs to the study, and has no effect on your data"
: "es propio del estudio, y no tiene efecto en sus datos"

? "This lesson keeps to the study's data. Yours go to the template {path}, whose results follow. Open that notebook to work on them. The lesson stops here."
: "Esta lección trabaja solo con los datos del estudio. Los suyos pasan a la plantilla {path}, cuyos resultados aparecen a continuación. Abra ese cuaderno para trabajar con ellos. La lección termina aquí."

? "To exit"
:

? "The children are of {1} {2}, and the parents of {3}."
: "Los hijos corresponden a {1} {2}, y los padres a {3}."

? "These are not the study's settings: there is nothing to reproduce."
: "Estos no son los supuestos del estudio: no hay nada que reproducir."

? "Costa Rica"
:

? "system has no effect until you set q5, q0, e0 or vital."
: "system no tiene efecto mientras no indique q5, q0, e0 o vital."

? "Only the system costa-rica uses {1}."
: "Solo el sistema costa-rica usa {1}."

? "These are for {first} to {last}."
: "Corresponden al período de {first} a {last}."

? "a number, with a decimal point"
: "un número, con punto decimal"

? "true or false"
: "True o False"

? "a mapping such as {\"name\": value}"
: "un diccionario, como {\"nombre\": valor}"

? "a list such as [a, b]"
: "una lista, como [a, b]"

? " | None"
:

? "upper right"
:

? "upper center"
:

? "upper left"
:

? "lower left"
:

? "Rosero Bixby, Tablas de vida de Costa Rica 2005-2010 (CCP, 2012)"
:

? "offset points"
:

? "lower right"
:

? "Pérez Brignoli"
:

? "The figures show the first {1} of {2} tables; the saved files hold all."
: "Los gráficos muestran las primeras {1} de {2} tablas; los archivos guardados las contienen todas."

? "**{1:n} reproduce**"
: "**{1} se reproducen**"

? "**{1:n} are distinct results that match as scanned**, another {2:n} agree but prove less, such as copies of other cells"
: "**{1} son resultados independientes que coinciden con la copia digitalizada**, y otras {2} concuerdan pero son una prueba más débil, como las que repiten otra cifra"

? "The ledger has {1:n} cells. Leaving out the inputs and what the scan has lost, {2:n} can be checked: {3}. Not reproduced: {4:n}."
: "El cotejo con los cuadros impresos abarca {1} cifras. Sin contar los datos de partida ni lo que falta en la copia, {2} se pueden verificar: {3}. Sin reproducir: {4}."

? "% reproduced"
:

? "Cells by cuadro and status"
:

? "The author's slips, and e0 (years) with and without each"
:

? "What does not reproduce, or cannot be checked"
:

? "The checkable cells, by what they prove"
:

? "{count:,} cells were also checked against their printed neighbours alone: {agree:,} agree, and the ledger's notes explain {explained:,} that do not."
:

? "Cells that differ"
:

? "# Parameters\n"
:

? "Back to the start"
: "Volver al inicio"

? "Not redrawn: {1}"
: "No se pudo redibujar: {1}"

? "Life expectancy at birth: {1:n} years ({2:n})"
: "Esperanza de vida al nacer: {1} años ({2})"

? "No data were given, so this runs on the example {1}."
: "Como no se indicaron datos, se usa el ejemplo {1}."

? "Skipped {1}: {2}."
: "No se pudo calcular {1}: {2}."

? "Read it with the notices under **Warnings**."
: "Al interpretar este resultado, tenga en cuenta los avisos de la sección **Advertencias**."

? "These are the first rows. {name}.csv has all {n:,}."
: "Estas son las primeras filas. En {name}.csv están las {n:,}."

? "The checks on the data and the settings found nothing to point out."
: "La revisión de los datos y de los parámetros no encontró nada que señalar."

? "Survivors (%)"
: "Sobrevivientes (%)"

? "Change in years left to live"
: "Cambio en los años por vivir"

? "At the start"
: "Al inicio"

? "male"
: "hombres"

? "female"
: "mujeres"

? "father"
: "padre"

? "mother"
: "madre"

? "above"
: "por encima"

? "below"
: "por debajo"

? "Notice"
: "Aviso"

? "Correct."
: "Correcto."

? "Settings"
: "Parámetros"

? "parameter"
: "parámetro"

? "value"
: "valor"

? "Observed"
: "Observadas"

? "Now"
: "Ahora"

? "the table ends at age {1:n} with people alive, and their later payments are left out, so the annuity is too low. analysis.annuity values the open group too."
: "la tabla termina a los {1} años con personas aún vivas, y sus pagos posteriores se omiten, por lo que la renta queda subestimada. analysis.annuity valora también el grupo abierto."

? "fewer than {1:n} deaths at single ages are too few to trust lowess, which then follows the noise and can overstate life expectancy by up to a year. Set method to topals, or pool years or areas"
: "con menos de {1} defunciones en edades simples no se puede confiar en lowess, que sigue las fluctuaciones y puede sobrestimar la esperanza de vida hasta en un año. Ponga topals en method, o agrupe años o áreas"

? "under age {1} the adjusted rates miss the total of deaths by over {2:n}, so life expectancy is biased. Set method to topals"
: "antes de los {1} años, las tasas ajustadas difieren del total de defunciones en más del {2}, lo que sesga la esperanza de vida. Ponga topals en method"

? "fewer than {1:n} person-years or {2} deaths are too few to publish a life table: chance alone can move life expectancy by years. Pool years or areas"
: "con menos de {1} años-persona o {2} defunciones no conviene publicar una tabla de vida: solo por azar, la esperanza de vida puede variar en años. Agrupe años o áreas"

? "n must be 1 or more, and not overlap the next group"
:

? "there are deaths but no exposure"
:

? "the standard is for {1}s, and lends its shape to other tables too"
: "el estándar es de {1}, y presta su forma también a otras tablas"

? "tables that start after age {1:n} have no annuity there, and are left out"
: "las tablas que empiezan después de los {1} años no tienen renta a esa edad, y se omiten"

? "The method {1} makes no use of {2}."
: "El método {1} no usa {2}."

? "all the tables of one sex together have fewer than {1:n} deaths, too few to make their standard. Set standard to a larger population's rates"
: "todas las tablas de un sexo suman menos de {1} defunciones, muy pocas para construir su estándar. Indique en standard las tasas de una población mayor"

? "the closed age groups end at {1:n}, so the rise of mortality after that age is assumed, and life expectancy may be out by more than chance explains"
: "los grupos de edad cerrados terminan a los {1} años, así que el aumento posterior de la mortalidad es un supuesto, y el error de la esperanza de vida puede ser mayor que el aleatorio"

? "the deaths of {1} are taken as one year's. If they are the sum of several years and the population is not, give that number in the option scale, as population=3."
: "las defunciones de {1} se toman como las de un año. Si son la suma de varios años y la población no, indique ese número en la opción scale; por ejemplo, population=3."

? "{1} is not a sex. In the option sex, say whether each of the file's codes is male, female, total or unknown, as in --sex A=male,B=female. Any offered are a guess."
:

? "--sex total"
:

? "--sum sex"
:

? "Only you can say whose {1} it holds: add --sex male or --sex female, or {2} for both sexes together."
:

? "one sheet was not read: {1}"
: "una hoja no se leyó: {1}"

? "the sheet {1} reaches row {2:n} and column {3} with {4:n} values, over the limit of {5:n} cells. Delete any stray cell, or copy the table alone to a new workbook."
: "la hoja {1} llega hasta la fila {2} y la columna {3} con {4} valores, y supera el límite de {5} celdas. Borre las celdas sueltas, o copie solo el cuadro a un libro nuevo."

? "changes step 2's example only: e0 rests on the printed cohort totals"
: "solo cambia el ejemplo del paso 2: e0 se basa en los totales impresos de cada generación"

? "title"
: "título"

? "high"
: "alta"

? "low"
: "baja"

? " to {1:n}"
:

? "the data stop at age {1}, so ex is not a whole life expectancy: ex and Tx count only the years lived before age {2}. For a whole one, add the older ages"
: "los datos terminan en la edad {1}, así que ex no es una esperanza de vida completa: ex y Tx cuentan solo los años vividos antes de los {2}. Para obtener la completa, agregue las edades mayores"

? "the open age is too low for 1/mx to close the table, and life expectancy may be wrong by many years. Only data with older age groups can mend that"
: "el grupo abierto empieza demasiado temprano para cerrar la tabla con 1/mx, y la esperanza de vida puede errar en muchos años. Solo se remedia con datos de grupos de edad mayores"

? "the last closed groups have too few deaths for Kannisto's law, so 1/mx is kept"
: "los últimos grupos cerrados tienen muy pocas defunciones para la ley de Kannisto, por lo que se mantiene 1/mx"

? "Horiuchi and Coale's closure is doubtful here, and may miss by a year or more: the open age is below {1}, or the counts imply no credible growth, as when ages are heaped. Use data with a higher open age if you can"
: "El cierre de Horiuchi y Coale es dudoso en este caso, y puede errar en un año o más: el grupo abierto empieza antes de los {1} años, o las cifras no implican un crecimiento creíble, como ocurre si hay preferencia de dígitos. Si puede, use datos cuyo grupo abierto empiece más tarde"

? "Kannisto's law is doubtful here, and may miss by a year or more: the open age is below {1}, the law gives a longer life than 1/mx, or the last closed rates do not rise as usual. Prefer extend horiuchi-coale"
: "La ley de Kannisto es dudosa en este caso, y puede errar en un año o más: el grupo abierto empieza antes de los {1} años, la ley da una vida más larga que 1/mx, o las tasas de los últimos grupos cerrados no aumentan como es habitual. Prefiera horiuchi-coale en extend"

? "{1}: {2:n} reach it{3}"
: "{1}: llega el {2}{3}"

? ", and e{1} moves {2:n} years"
: ", y e{1} cambia en {2} años"

? "if it grows"
: "si el grupo crece"

? "open_growth (--open-growth) to that group's yearly growth"
: "el crecimiento anual de ese grupo en open_growth (--open-growth)"

? "as it seems to grow"
: "pues el grupo parece crecer"

? "extend (--extend) to horiuchi-coale"
: "horiuchi-coale en extend (--extend)"

? "the open age is low, and closing the table with 1/mx biases life expectancy unless the open group is stationary. Use data with a higher open age if you can. Failing that, set {1}, and report both results: the correction usually comes closer, but it is rough and can overshoot, above all where ages are misreported"
: "el grupo abierto empieza temprano, y cerrar la tabla con 1/mx sesga la esperanza de vida, salvo que ese grupo sea estacionario. Si puede, use datos cuyo grupo abierto empiece más tarde. Si no, indique {1}, y presente ambos resultados: la corrección suele acercarse más, pero es aproximada y puede excederse, sobre todo si la edad está mal declarada"

? ", and e{1} is probably {2:n} to {3:n} years too {4} {5} {6:n} a year"
: ", y e{1} es probablemente de {2} a {3} años más {4} de lo debido, {5} un {6} anual"

? "{1}, or borrow a standard's shape with graduate(..., method=\"topals\") or the template graduate"
: "{1}, o tome prestada la forma de un estándar con graduate(..., method=\"topals\") o con la plantilla graduate"

? "{1} and {2} stop at different ages, so they are not compared."
: "{1} y {2} terminan en edades distintas, por lo que no se comparan."

? "extend and open_growth have no effect on a finished table, with lx and ex"
: "extend y open_growth no tienen efecto en una tabla terminada, con lx y ex"

? "x to x n"
:

? "{1} was added up, but may not be a count. See the option where."
: "se sumó {1}, pero quizá no sea una cifra absoluta. Véase la opción where."

? ", and e{1} moves {2:n} years when the right change is probably {3:n} to {4:n}"
: ", y e{1} cambia en {2} años, cuando el cambio correcto está probablemente entre {3} y {4}"

? "a table with no deaths at any age cannot be estimated, and is left out of the results. Check that its deaths are not missing, or pool years or areas"
: "una tabla sin defunciones en ninguna edad no se puede estimar, y se omite de los resultados. Revise que no falten sus defunciones, o agrupe años o áreas"

? "the deaths do not follow the standard's age pattern, which TOPALS leans on where they are few. That biases life expectancy, by roughly {1:n} years on average, and the limits do not allow for it. Set standard to the rates of a more similar population, or pool years or areas"
: "las defunciones no siguen el patrón por edad del estándar, en el que TOPALS se apoya cuando son pocas. Esto sesga la esperanza de vida, en unos {1} años en promedio, y los intervalos no lo toman en cuenta. Indique en standard las tasas de una población más parecida, o agrupe años o áreas"

? "Not yet: the digits are right, but see which unit the exercise asks for."
: "Todavía no: los dígitos son correctos, pero revise qué unidad pide el ejercicio."

? "Nearly: give more decimals, to be within {1}."
: "Casi: use más decimales, para que el error no pase de {1:n}."

? "at least {limit}"
: "mayor o igual que {limit}"

? "above {limit}"
: "mayor que {limit}"

? "at most {limit}"
: "menor o igual que {limit}"

? "below {limit}"
: "menor que {limit}"

? "one of {listed}"
: "uno de estos: {listed}"

? "{first} and {second}"
: "{first} y {second}"

? "a list of {count} values"
: "una lista de {count} valores"

? "each {allowed}"
: "cada uno {allowed}"

? "must be {allowed}"
: "debe ser {allowed}"

? "takes {expected}"
: "debe ser {expected}"

? "Parameter {name} {rule}; got {value}."
: "El parámetro {name} {rule}; usted escribió {value}."

? "{first}, or else {second}"
: "{first}, o bien {second}"

? "a fraction such as 0.5 for half"
: "una fracción, como 0.5 para la mitad"

? "a share such as 0.1 for 10%"
: "una proporción, como 0.1 para el 10 %"

? "since later observed rates are blank"
: "pues las tasas observadas posteriores están en blanco"

? "such as 0.03 for 3%"
: "como 0.03 para el 3 %"

? "such as 0.035 for 3.5%"
: "como 0.035 para el 3,5 %"

? "such as 0.04 for 4%"
: "como 0.04 para el 4 %"

? "such as 0.95"
: "como 0.95"

? "such as 12 for monthly"
: "como 12 para pagos mensuales"

? "You have changed {1}, but some results are still those of the earlier value. Run all the cells again."
: "Usted cambió {1}, pero algunos resultados siguen siendo los del valor anterior. Vuelva a ejecutar todas las celdas (Run, Run All Cells)."

? "A cell of yours has given a new value to {1}, which the lesson uses here, so this result may be wrong. Unless you meant that, use another name in your cell, such as {2}_1, and run all the cells again."
: "Una celda suya le dio otro valor a {1}, que la lección usa aquí, así que este resultado puede estar mal. Si no era su intención, use otro nombre en su celda, como {2}_1, y ejecute de nuevo todas las celdas."

? "Not yet: the size is right, but see which sign the exercise asks for."
: "Todavía no: la magnitud es correcta, pero revise qué signo pide el ejercicio."

? "Not yet: in Python a point marks the decimals, so write nothing between thousands."
: "Todavía no: en Python el punto marca los decimales, así que no separe los miles."
