# The Spanish of delete-causes.ipynb. Model-translated.
# `python -m scripts.spanish` lists what is missing or stale; docs/layout.md has the rules.

? "# Years of life lost to each cause of death"
: "# Años de vida perdidos por cada causa de muerte"

? "Set `data` to a file with `age`, `population`, a column of deaths for each cause and, if you have them, `sex`, `year` or a place ([formats](../../docs/formats.md)). The causes must cover every death once. Then run all the cells. No correction is made until you ask for it."
: "Indique en `data` un archivo con la edad (`age`), la población (`population`), una columna de defunciones por cada causa y, si los tiene, el sexo (`sex`), el año (`year`) o el lugar ([formatos](../../docs/formats.md)). Cada defunción debe figurar en una causa, y solo en una. Luego ejecute todas las celdas. No se hace ninguna corrección que usted no pida."

? "Your file: age, population and a column of deaths for each cause"
: "Su archivo: edad, población y una columna de defunciones por causa"

? "Causes to spread over the others, age by age"
: "Causas que se prorratean entre las demás, edad por edad"

? "Years that the deaths are a mean of, for the intervals"
: "Años que promedian las defunciones, para los intervalos"

? "Share added to deaths at age 0: one value, or one a table"
: "Proporción que se agrega a las defunciones de edad 0: un valor, o uno por tabla"

? "Share added to deaths from age 1: one value, or one a table"
: "Proporción que se agrega a las defunciones desde la edad 1: un valor, o uno por tabla"

? "Rule for ax: un, midpoint, coale-demeny or constant-hazard"
: "Regla para ax: un, midpoint, coale-demeny o constant-hazard"

? "Open age group: rate (one over its death rate), corona, ortega or log"
: "Grupo abierto: rate (el inverso de su tasa), corona, ortega o log"

? "The figures show two tables at most: the earliest and the latest year, or else the first two groups. The tables hold them all."
: "Los gráficos muestran a lo sumo dos tablas: las del primer y el último año o, si no, las de los dos primeros grupos. Los cuadros las incluyen todas."

? "The gains are by Chiang's method (`chiang`), which the answer quotes, and by Pérez Astorga's (`published`). The files also hold each cause's lifetime risk, and the life table without it."
: "Las ganancias se calculan por el método de Chiang (`chiang`), que es el citado en el resultado, y por el de Pérez Astorga (`published`). Los archivos contienen además la probabilidad de llegar a morir de cada causa y la tabla de vida que resulta al eliminarla."

? "Years of life expectancy gained from {1} to {2}"
: "Años de esperanza de vida ganados de {1} a {2}"

? "If a part $R$ of an age group's deaths remains once a cause is deleted, Chiang's method turns the probability $p$ of surviving the group into $p^R$, and divides life expectancy in the open group by $R$. That overstates the gain from a cause that dominates the open group. Pérez Astorga's method counts those who are spared as exposed for half the group. Both suppose that they are no frailer than anyone else. **The gains from different causes cannot be added up.**"
: "Si al eliminar una causa queda una proporción $R$ de las defunciones de un grupo de edad, el método de Chiang convierte la probabilidad $p$ de sobrevivir en $p^R$, y divide entre $R$ la esperanza de vida del grupo abierto. Esto sobrestima la ganancia por una causa que predomine en ese grupo. El método de Pérez Astorga considera a quienes se salvan expuestos al riesgo durante la mitad del intervalo. Ambos suponen que no son más frágiles que los demás. **Las ganancias por distintas causas no se pueden sumar.**"

? "With two or more tables, Arriaga's method divides the gap in life expectancy among ages and causes, and these parts do add up. It compares the first and last year of each series or, if there is one year, the first group with each of the others. It cannot tell a disease that spreads from one that is diagnosed better."
: "Con dos o más tablas, el método de Arriaga descompone la diferencia de esperanza de vida por edad y causa, y estas contribuciones sí se suman. Compara el primer año de cada serie con el último o, si hay un solo año, el primer grupo con cada uno de los demás. No distingue una enfermedad que se extiende de una que se diagnostica mejor."

? "The intervals come from redrawing every count of deaths. They cover chance and nothing else, and are too narrow where deaths are very few. [Methods](../../docs/methods.md) gives the formulas and their sources, and [the lesson](../causes-1960-1970.ipynb) works through each step."
: "Los intervalos se obtienen por remuestreo de todas las cifras de defunciones. Solo reflejan el error aleatorio, y son demasiado estrechos cuando hay muy pocas defunciones. En [Métodos](../../docs/methods.md) están las fórmulas y sus fuentes, y [la lección](../causes-1960-1970.ipynb) desarrolla cada paso."

? "infectious"
:

? "other"
:
