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

? "The gains are by Chiang's method (`chiang`), which the answer quotes, and by Pérez Astorga's (`published`). The files also hold each cause's lifetime risk, and the life table without it."
: "Las ganancias se calculan por el método de Chiang (`chiang`), que es el citado en el resultado, y por el de Pérez Astorga («publicado», o `published`). Los archivos contienen además la probabilidad de llegar a morir de cada causa y la tabla de vida que resulta al eliminarla."

? "Years of life expectancy gained from {1} to {2}"
: "Años de esperanza de vida ganados de {1} a {2}"

? "If a part $R$ of an age group's deaths remains once a cause is deleted, Chiang's method turns the probability $p$ of surviving the group into $p^R$, and divides life expectancy in the open group by $R$. That overstates the gain from a cause that dominates the open group. Pérez Astorga's method counts those who are spared as exposed for half the group. Both suppose that they are no frailer than anyone else. **The gains from different causes cannot be added up.**"
: "Si al eliminar una causa queda una proporción $R$ de las defunciones de un grupo de edad, el método de Chiang convierte la probabilidad $p$ de sobrevivir en $p^R$, y divide entre $R$ la esperanza de vida del grupo abierto. Esto sobrestima la ganancia por una causa que predomine en ese grupo. El método de Pérez Astorga considera a quienes se salvan expuestos al riesgo durante la mitad del intervalo. Ambos suponen que no son más frágiles que los demás. **Las ganancias por distintas causas no se pueden sumar.**"

? "With two or more tables, Arriaga's method divides the gap in life expectancy among ages and causes, and these parts do add up. It compares the first and last year of each series or, if there is one year, the first group with each of the others. It cannot tell a disease that spreads from one that is diagnosed better."
: "Con dos o más tablas, el método de Arriaga descompone la diferencia de esperanza de vida por edad y causa, y estas contribuciones sí se suman. Compara el primer año de cada serie con el último o, si hay un solo año, el primer grupo con cada uno de los demás. No distingue una enfermedad que se extiende de una que se diagnostica mejor."

? "The intervals come from redrawing every count of deaths. They cover chance and nothing else, and are too narrow where deaths are very few. [Methods](../../docs/methods.md) gives the assumptions, limits and sources, and [the lesson](../causes-1960-1970.ipynb) works through each step."
: "Los intervalos se obtienen por remuestreo de todas las cifras de defunciones. Solo reflejan el error aleatorio, y son demasiado estrechos cuando hay muy pocas defunciones. En [Métodos](../../docs/methods.md) están los supuestos, los límites y las fuentes, y [la lección](../causes-1960-1970.ipynb) desarrolla cada paso."

? "infectious"
:

? "other"
:

? "None unless the data stop short of old age"
: "None, salvo que los datos terminen antes de la vejez"

? "**{top[gain]:.2f} years** (95% interval {top[gain_lower]:.2f} to {top[gain_upper]:.2f}) to a life expectancy of {ex:.2f} at age {age}. "
: "**{top[gain]:.2f} años** (intervalo del 95 %: de {top[gain_lower]:.2f} a {top[gain_upper]:.2f}) a la esperanza de vida a los {age} años, que es de {ex:.2f}. "

? "**{top[gain]:.4f} years** (95% interval {top[gain_lower]:.4f} to {top[gain_upper]:.4f}) to the {ex:.3f} **years lived between ages {age} and {end}**. The data stop at age {end}, so no gain counts the later life of those who are spared. "
: "**{top[gain]:.4f} años** (intervalo del 95 %: de {top[gain_lower]:.4f} a {top[gain_upper]:.4f}) a los {ex:.3f} **años vividos entre las edades {age} y {end}**. Los datos terminan en la edad {end}, así que ninguna ganancia cuenta la vida posterior de quienes se salvan. "

? "In {place} ({label}), deleting {removed:.0%} of the deaths from **{top[cause]}** would add "
: "En {place} ({label}), eliminar el {removed:.0%} de las defunciones por **{top[cause]}** agregaría "

? "From {a} to {b}, {measure} changes by **{change:+.{d}f} years** (95% interval {limits[0]:+.{d}f} to {limits[1]:+.{d}f}). The causes' parts in that run from {most:+.{d}f} ({best}) to {least:+.{d}f} ({worst})."
: "De {a} a {b}, {measure} cambia en **{change:+.{d}f} años** (intervalo del 95 %: de {limits[0]:+.{d}f} a {limits[1]:+.{d}f}). Las contribuciones de las causas van de {most:+.{d}f} ({best}) a {least:+.{d}f} ({worst})."

? "the time lived before age {1}"
: "el tiempo vivido antes de los {1} años"

? "life expectancy"
: "la esperanza de vida"

? "Deaths from the causes in `ill_defined` are shared among the others. The deaths are then raised by the omissions and divided by the population, and those rates make a life table. Its deaths are given the causes of the registered ones. The open group lives $1 / m$ years, which is too long if it starts at a low age and is growing: `extend` then corrects it for the growth (`horiuchi-coale`) or carries on the last closed rates (`kannisto`)."
: "Las defunciones por las causas de `ill_defined` se prorratean entre las demás. Luego se corrigen por subregistro y se dividen entre la población, y con esas tasas se construye una tabla de vida. Las defunciones de la tabla se distribuyen por causa igual que las registradas. El grupo abierto vive $1 / m$ años, lo cual es demasiado si empieza a una edad temprana y está creciendo: en ese caso, `extend` lo corrige por el crecimiento (`horiuchi-coale`) o extrapola las tasas de los últimos grupos cerrados (`kannisto`)."

? "Your file gives {count} tables, and in {led} of them **{leader}** is the cause that ranks first. What follows is for **one group only**, the first in sorted order: `gains.csv` has them all. "
: "Su archivo da {count} tablas, y en {led} de ellas la causa que ocupa el primer lugar es **{leader}**. Lo que sigue se refiere **a un solo grupo**, el primero en orden alfabético o numérico: en `gains.csv` están todos. "

? "Next comes {next[cause]}, with {next[gain]:.{d}f}. "
: "Le sigue {next[cause]}, con {next[gain]:.{d}f}. "

? "A residual category ({passed_over}) gains more, but is a mixture and is not ranked. "
: "Una categoría residual ({passed_over}) da una ganancia mayor, pero es una mezcla y no entra en la comparación. "

? "Years of life before age {1} gained from {2} to {3}"
: "Años de vida antes de los {1} años ganados de {2} a {3}"
