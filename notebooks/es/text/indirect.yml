# The Spanish of indirect.ipynb. Model-translated.
# `python -m scripts.spanish` lists what is missing or stale; docs/layout.md has the rules.

? "# Mortality from census questions on children and parents"
: "# La mortalidad según las preguntas censales sobre hijos y padres"

? "Set `data` to a file with `age` and the answers to either question or both ([formats](../../docs/formats.md)). Then run all the cells."
: "Indique en `data` un archivo con la edad (`age`) y las respuestas a una de las dos preguntas, o a ambas ([formatos](../../docs/formats.md)). Luego ejecute todas las celdas."

? "| Your columns | You get | | --- | --- | | `women`, `born`, and `surviving` or `dead` | Child mortality | | `total`, and `father_alive`, `mother_alive` or both | Adult mortality. Set the parents' mean ages too | | Both sets, in `data` or in the two files `children` and `orphanhood` | Those, and a life table for each sex of parent |"
: "| Sus columnas | Lo que obtiene |\n| --- | --- |\n| `women`, `born`, y `surviving` o `dead` | La mortalidad en la niñez |\n| `total`, y `father_alive`, `mother_alive` o ambas | La mortalidad adulta. Indique también la edad media de padres y madres |\n| Los dos juegos, en `data` o en los archivos `children` y `orphanhood` | Lo anterior, y una tabla de vida para el sexo de cada progenitor |"

? "Your file, with the columns of children, of orphanhood, or of both"
: "Su archivo, con las columnas de hijos, las de orfandad o ambas"

? "Your file with age, women, born, and surviving or dead"
: "Su archivo con age, women, born, y surviving o dead"

? "Your file with age, total, and father_alive, mother_alive or both"
: "Su archivo con age, total, y father_alive, mother_alive o ambas"

? "Fathers' mean age at their children's birth; None assumes 32"
: "Edad media de los padres al nacer sus hijos; con None se supone 32"

? "Mothers' mean age at their children's birth; None assumes 26"
: "Edad media de las madres al nacer sus hijos; con None se supone 26"

? "Date of the census, such as 2011.4, to date the estimates"
: "Fecha del censo, como 2011.4, para fechar las estimaciones"

? "Or north, east, south, brass-general, or your file with age and lx"
: "O bien north, east, south, brass-general, o su archivo con age y lx"

? "Coale-Demeny family, for child mortality and to split it by sex"
: "Familia de Coale y Demeny, para la mortalidad en la niñez y su separación por sexo"

? "Source of q(2): brass, sullivan or trussell"
: "Origen de q(2): brass, sullivan o trussell"

? "Mean age of fertility, for Brass's multipliers from age 30"
: "Edad media de la fecundidad, para los multiplicadores de Brass desde los 30 años"

? "Adult survival for the life table: brass-hill or timaeus"
: "Sobrevivencia adulta para la tabla de vida: brass-hill o timaeus"

? "Part of a year lived by infants who die; None takes the UN's rules for ax"
: "Fracción de año vivida por los fallecidos menores de un año; con None, las reglas de la ONU para ax"

? "With several places or years, the figures by age show the first. The tables hold them all. Older people tell of earlier years, so one census gives a trend."
: "Si hay varios lugares o años, los gráficos por edad muestran el primero. Los cuadros los incluyen todos. Las personas mayores informan sobre años más lejanos, de modo que un solo censo da una tendencia."

? "**Children.** The proportion dead $D$ among the children of each five-year group of women, times a multiplier that depends on the mean parities $P$, is `qx`, the probability of dying by age `x`. `q5` is the risk by age 5 that it implies in the model `family`. Distrust the estimate from mothers aged 15–19."
: "**Hijos.** La proporción $D$ de hijos fallecidos de cada grupo quinquenal de mujeres, por un multiplicador que depende de las parideces medias $P$, da `qx`, la probabilidad de morir antes de la edad `x`. `q5` es la probabilidad de morir antes de los 5 años que le corresponde en la familia modelo (`family`). Tome con reserva la estimación de las madres de 15–19 años."

? "**Parents.** The proportion of respondents aged about `N` whose parent is alive gives `ratio`, the parents' survival from `base_age` to `x`. `q15_60` is the risk of dying between 15 and 60 that it implies in the `standard`. The same mean ages of parents serve all your groups. Foster parents reported as parents make mortality look too low, and no correction is made for HIV."
: "**Padres.** La proporción de informantes de edad cercana a `N` con el progenitor vivo da la relación de sobrevivencia de los progenitores (`ratio`) entre la edad base (`base_age`) y `x`. `q15_60` es la probabilidad de morir entre los 15 y los 60 años que le corresponde en el estándar (`standard`). Se usan las mismas edades medias de padres y madres en todos sus grupos. Declarar a los padres de crianza como biológicos hace subestimar la mortalidad, y no se corrige el efecto del VIH."

? "**Life tables.** A line in Brass's logits, $Y = \\alpha + \\beta\\,Y_s$, joins survival to age 2 with the parents' survival on the `standard`, which supplies all the ages between. Children and adults refer to different years, so where mortality is falling the table overstates that of the census year."
: "**Tablas de vida.** Una recta en los logitos de Brass, $Y = \\alpha + \\beta\\,Y_s$, une la sobrevivencia hasta los 2 años con la de los progenitores sobre el estándar (`standard`), que aporta todas las edades intermedias. Niños y adultos se refieren a años distintos; por eso, si la mortalidad está bajando, la tabla sobrestima la del año del censo."

? "The intervals cover chance alone. They leave out clustering in families, errors of reporting and the choice of model."
: "Los intervalos solo reflejan el azar. No consideran la correlación dentro de las familias, los errores de declaración ni la elección del modelo."

? "[Methods](../../docs/methods.md) gives the assumptions, limits and sources, and [the lesson](../brass-1968.ipynb) works through each step."
: "En [Métodos](../../docs/methods.md) están los supuestos, los límites y las fuentes, y [la lección](../brass-1968.ipynb) desarrolla cada paso."

? "Open age group: fitted (follow the curve) or log (L is l log10 l)"
: "Grupo abierto: fitted (sigue la curva) o log (L es l log10 l)"
