# The Spanish of adjust-census.ipynb. Model-translated.
# `python -m scripts.spanish` lists what is missing or stale; docs/layout.md has the rules.

? "# Life tables from a census and registered deaths"
: "# Tablas de vida a partir de un censo y las defunciones registradas"

? "Set `data` to a file with `age`, `population`, a year's `deaths` and, if you have them, `sex`, `year` or a place ([formats](../../docs/formats.md)). Then run all the cells. No correction is made until you ask for it. To learn how many deaths go unregistered, give a `second` census too."
: "Indique en `data` un archivo con la edad (`age`), la población (`population`), las defunciones de un año (`deaths`) y, si los tiene, el sexo (`sex`), el año (`year`) o el lugar ([formatos](../../docs/formats.md)). Luego ejecute todas las celdas. No se hace ninguna corrección que usted no pida. Para estimar el subregistro de defunciones, agregue un segundo censo en `second`."

? "Your file: age, sex, population, deaths"
: "Su archivo: edad, sexo, población, defunciones"

? "Number of years that the deaths in your file are the mean of"
: "Número de años que promedian las defunciones de su archivo"

? "Share added to registered deaths, such as 0.1 for 10%"
: "Proporción que se agrega a las defunciones registradas; 0.1 es un 10 %"

? "Share added to the census at every age"
: "Proporción que se agrega al censo en todas las edades"

? "From census day to the middle of the period of the deaths"
: "Meses desde el censo hasta la mitad del período de las defunciones"

? "Your file of children: year, age, sex, deaths, births"
: "Su archivo de niños: año, edad, sexo, defunciones, nacimientos"

? "With cohorts: lower Lexis triangles' shares by age, as [0.85, 0.5]"
: "Con cohorts: peso del triángulo inferior de Lexis por edad, como [0.85, 0.5]"

? "With cohorts: births less deaths replace the census under this age"
: "Con cohorts: bajo esta edad, nacimientos menos defunciones sustituyen al censo"

? "With cohorts: share added to registered births"
: "Con cohorts: proporción que se agrega a los nacimientos registrados"

? "With cohorts: from the end of its last year to census day"
: "Con cohorts: meses desde el fin de su último año hasta el censo"

? "Part of a year lived by infants who die, for L0 only; None takes L0 as d0 / m0"
: "Fracción de año vivida por los fallecidos menores de un año, solo para L0; con None, L0 es d0 / m0"

? "A later census (age, sex, population); deaths are then the mean in between"
: "Un censo posterior (edad, sexo, población); las defunciones son entonces el promedio intercensal"

? "With second: years from the first census to it; None takes years"
: "Con second: años entre los dos censos; con None se usa years"

? "With second: life expectancy at the open age, or the males' and females'"
: "Con second: esperanza de vida en la edad del grupo abierto, o la de hombres y la de mujeres"

? "{measure} in {where} ({sex}) is **{ex:.2f} years**. Chance alone leaves it between {lower:.2f} and {upper:.2f} ({level:.0%} interval)."
: "{measure} en {where} ({sex}): **{ex:.2f} años**. Si solo se considera el error aleatorio, está entre {lower:.2f} y {upper:.2f} (intervalo del {level:.0%})."

? "Life expectancy and its intervals (years)"
: "Esperanza de vida y sus intervalos de confianza (años)"

? "With several places or years, the figures by age show the first. The tables hold them all."
: "Si hay varios lugares o años, los gráficos por edad muestran el primero. Los cuadros los incluyen todos."

? "Unregistered deaths usually matter more than chance. The lines show what each share added to the deaths would do, and the bars show chance."
: "El subregistro de defunciones suele pesar más que el azar. Las líneas muestran el efecto de cada corrección de las defunciones, y las barras, el error aleatorio."

? "The life tables put deaths at the middle of each age group, infants' too, which overstates infant mortality a little. The table after them shows what today's rules would give: `study` is this method, and `un` is the default of `tablas lifetable`."
: "Las tablas de vida sitúan las defunciones en la mitad de cada grupo de edad, incluso en el primer año, lo que sobrestima un poco la mortalidad infantil. El cuadro que las sigue muestra lo que darían las reglas actuales: «estudio» (`study`) es este método, y «Naciones Unidas» (`un`), el que usa `tablas lifetable` si no se indica otro."

? "Two checks on the data come first, where they can be made: the quality of the ages in the census, and the share of adults' deaths that seem to be registered."
: "Primero se evalúan los datos de dos maneras, cuando es posible: la calidad de la declaración de la edad en el censo y la proporción de las defunciones de adultos que parece registrarse."

? "the indices of age quality"
: "los índices de calidad de la edad"

? "the completeness of registration"
: "la integridad del registro"

? "The census is raised by `census_omission`, smoothed if you ask, and given children counted from births less deaths if you supply `cohorts`. It is then grown to the middle of the period of the deaths, which are raised by `death_omission`. Males and females are corrected apart, and added up."
: "El censo se corrige por omisión (`census_omission`) y se suaviza si usted lo pide; si aporta `cohorts`, los niños se estiman como nacimientos menos defunciones. Luego la población se lleva a la mitad del período de las defunciones, y estas se corrigen por subregistro (`death_omission`). Hombres y mujeres se corrigen por separado y después se suman."

? "The UN age-sex index, Whipple's index (100 at best) and Myers' (0 at best) rise as ages are misreported. From one census, the two estimates of completeness suppose a population whose birth and death rates have long been constant. Where they have been falling, the two can agree and both be far too low."
: "El índice de edad y sexo de las Naciones Unidas, el de Whipple (100 en el mejor caso) y el de Myers (0 en el mejor caso) aumentan con la mala declaración de la edad. Con un solo censo, las dos estimaciones de la integridad del registro suponen que la natalidad y la mortalidad han sido constantes por largo tiempo. Si han venido bajando, ambas pueden coincidir y quedarse muy cortas."

? "With a `second` census, the estimates are the generalised growth balance (`ggb`), extinct generations (`seg`) and their hybrid (`ggb-seg`). They suppose no migration, and take the counts as you gave them. `coverage` is the first census's over the second's. Everything else then uses the geometric mean of the two as its census. No estimate is applied for you: to correct for a completeness $c$, set `death_omission` to $1/c - 1$, remembering that $c$ says nothing of children."
: "Con un segundo censo (`second`), se aplican la ecuación de equilibrio generalizada (`ggb`), las generaciones extintas (`seg`) y su combinación (`ggb-seg`). Suponen una población cerrada y toman las cifras tal como usted las dio. `coverage` es la cobertura del primer censo con respecto al segundo. El resto de los cálculos usa entonces como censo la media geométrica de ambos. Ninguna estimación se aplica automáticamente: para corregir por una integridad $c$, indique $1/c - 1$ en `death_omission`, y recuerde que $c$ no dice nada de los niños."

? "As published, `seg` and `ggb-seg` need the life expectancy at the open age: give it as `e_open`, from a model life table or a similar country. Without it, those who enter the open group are taken to be its deaths plus its growth. That trusts the count of the oldest people, and for Mozambique raises $c$ by 0.03 to 0.04."
: "Tal como se publicaron, `seg` y `ggb-seg` requieren la esperanza de vida en la edad del grupo abierto: indíquela en `e_open`, tomada de una tabla modelo o de un país parecido. Sin ella, se supone que las entradas al grupo abierto son sus defunciones más su crecimiento. Eso da por bueno el recuento de las personas de más edad, y en Mozambique aumenta $c$ entre 0,03 y 0,04."

? "[Methods](../../docs/methods.md) gives the assumptions, limits and sources, and [the lesson](../official-1963.ipynb) works through each step."
: "En [Métodos](../../docs/methods.md) están los supuestos, los límites y las fuentes, y [la lección](../official-1963.ipynb) desarrolla cada paso."

? "Deaths are put at the middle of each age group, so $q = 2nm / (2 + nm)$, and the open group lives $1 / m$ years. That is too long if the group starts at a low age and is growing: `extend` then corrects it for the growth (`horiuchi-coale`) or carries on the last closed rates (`kannisto`). The intervals cover chance in the deaths and nothing else. They treat an age group with no deaths as certain, so distrust them for very small populations."
: "Las defunciones se sitúan en la mitad de cada grupo de edad, de modo que $q = 2nm / (2 + nm)$, y el grupo abierto vive $1 / m$ años. Eso es demasiado si el grupo empieza a una edad temprana y está creciendo: en ese caso, `extend` lo corrige por el crecimiento (`horiuchi-coale`) o extrapola las tasas de los últimos grupos cerrados (`kannisto`). Los intervalos solo reflejan la variación aleatoria de las defunciones. No atribuyen ningún error a un grupo de edad sin defunciones, así que tómelos con reserva en poblaciones muy pequeñas."
