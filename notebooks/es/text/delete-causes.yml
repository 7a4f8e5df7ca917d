# The Spanish of delete-causes.ipynb. Model-translated.
# `python -m scripts.spanish` lists what is missing or stale; docs/layout.md has the rules.

? "# Years of life gained by deleting each cause of death"
: "# Años de vida ganados al eliminar cada causa de muerte"

? "Set `data` to a file with `age`, `population`, a column of deaths for each cause and, if you have them, `sex`, `year` or a place ([formats](../../docs/formats.md)). The causes must cover every death once. Then run all the cells. No correction is made until you ask for it."
: "Indique en `data` un archivo con la edad (`age`), la población (`population`), una columna de defunciones por cada causa y, si los tiene, el sexo (`sex`), el año (`year`) o el lugar ([formatos](../../docs/formats.md)). Cada defunción debe figurar en una causa, y solo en una. Luego ejecute todas las celdas. No se hace ninguna corrección que usted no pida."

? "Your file: age, population and a column of deaths for each cause"
: "Su archivo: edad, población y una columna de defunciones por causa"

? "Causes to spread over the others, age by age"
: "Causas que se prorratean entre las demás, edad por edad"

? "Years that the deaths are a mean of, for the intervals"
: "Número de años de defunciones promediados, para los intervalos"

? "Share added to deaths at age 0: one value, or one a table"
: "Proporción que se agrega a las defunciones de edad 0: un valor, o uno por tabla"

? "Share added to deaths from age 1: one value, or one a table"
: "Proporción que se agrega a las defunciones desde la edad 1: un valor, o uno por tabla"

? "Rule for ax: un, midpoint, coale-demeny or constant-hazard"
: "Regla para ax: un, midpoint, coale-demeny o constant-hazard"

? "Open age group: rate (one over its death rate), corona, ortega or log"
: "Grupo abierto: rate (el inverso de su tasa), corona, ortega o log"

? "The figures by cause show two tables at most: the earliest and the latest year, or else the first two groups. The tables hold them all. To see another group, choose its rows with `reading`, as in `{\"where\": {\"canton\": \"Escazú\"}}`."
: "Los gráficos por causa muestran a lo sumo dos tablas: las del primer y el último año o, si no, las de los dos primeros grupos. Los cuadros las incluyen todas. Para ver otro grupo, elija sus filas con `reading`, como en `{\"where\": {\"canton\": \"Escazú\"}}`."

? "With two or more tables, Arriaga's method divides the gap in life expectancy among ages and causes, and these parts do add up. It compares the first and last year of each series or, if there is one year, the first group with each of the others. It cannot tell a disease that spreads from one that is diagnosed better."
: "Con dos o más tablas, el método de Arriaga descompone la diferencia de esperanza de vida por edad y causa, y estas contribuciones sí se suman. Compara el primer año de cada serie con el último o, si hay un solo año, el primer grupo con cada uno de los demás. No distingue una enfermedad que se extiende de una que se diagnostica mejor."

? "The intervals come from redrawing every count of deaths. They cover chance and nothing else, and are too narrow where deaths are very few. [Methods](../../docs/methods.md) gives the assumptions, limits and sources, and [the lesson](../causes-1960-1970.ipynb) works through each step."
: "Los intervalos se obtienen por remuestreo de todas las cifras de defunciones. Solo reflejan el error aleatorio, y son demasiado estrechos cuando hay muy pocas defunciones. En [Métodos](../../docs/methods.md) están los supuestos, los límites y las fuentes, y [la lección](../causes-1960-1970.ipynb) desarrolla cada paso."

? "infectious"
:

? "other"
:

? "Deaths from the causes in `ill_defined` are shared among the others. The deaths are then raised by the omissions and divided by the population, and those rates make a life table. Its deaths are given the causes of the registered ones. The open group lives $1 / m$ years, which is too long if it starts at a low age and is growing: `extend` then corrects it for the growth (`horiuchi-coale`) or carries on the last closed rates (`kannisto`)."
: "Las defunciones por las causas de `ill_defined` se prorratean entre las demás. Luego se corrigen por subregistro y se dividen entre la población, y con esas tasas se construye una tabla de vida. Las defunciones de la tabla se distribuyen por causa igual que las registradas. El grupo abierto vive $1 / m$ años, lo cual es demasiado si empieza a una edad temprana y está creciendo: en ese caso, `extend` lo corrige por el crecimiento (`horiuchi-coale`) o extrapola las tasas de los últimos grupos cerrados (`kannisto`)."

? "The gains that the answer quotes let mortality go on rising in the open age group. The textbook's rule (`textbook_gain`) holds it constant there, and overstates them. That rule also gives the saved tables `gains` and `cause-deleted`, by Chiang's method (`chiang`) and by Pérez Astorga's (`published`)."
: "Las ganancias citadas en el resultado suponen que la mortalidad sigue aumentando en el grupo de edad abierto. La regla clásica (`textbook_gain`) la supone constante ahí, y las sobrestima. Con esa regla se calculan también los cuadros guardados `gains` y `cause-deleted`, por el método de Chiang (`chiang`) y por el de Pérez Astorga («publicado», o `published`)."

? "If a part $R$ of an age group's deaths remains once a cause is deleted, Chiang's method turns the probability $p$ of surviving the group into $p^R$. Pérez Astorga's counts those who are spared as exposed for half the group. Both suppose that they are no frailer than anyone else. **The gains from different causes cannot be added up.**"
: "Si al eliminar una causa queda una proporción $R$ de las defunciones de un grupo de edad, el método de Chiang convierte la probabilidad $p$ de sobrevivir en $p^R$. El de Pérez Astorga considera a quienes se salvan expuestos al riesgo durante la mitad del intervalo. Ambos suponen que no son más frágiles que los demás. **Las ganancias por distintas causas no se pueden sumar.**"

? "Inside the open group, mortality is taken to rise by about 10% a year (Gompertz's law), from the level that gives the group its life expectancy. That mortality is then multiplied by $R$. The textbook's rule divides the life expectancy by $R$ instead, which is right only if mortality no longer rises with age."
: "Dentro del grupo abierto se supone que la mortalidad aumenta cerca de un 10 % por año de edad (ley de Gompertz), desde el nivel que da al grupo su esperanza de vida. Luego esa mortalidad se multiplica por $R$. La regla clásica, en cambio, divide la esperanza de vida entre $R$, lo cual solo es correcto si la mortalidad ya no aumenta con la edad."
