# The Spanish of explorer.ipynb. Model-translated.
# `python -m scripts.spanish` lists what is missing or stale; docs/layout.md has the rules.

? "# Explorer: move an assumption, watch the life table"
: "# Explorador: cambie un supuesto y observe la tabla de vida"

? "Each of the five studies rests on a choice that its author could have made otherwise. Here each choice is a slider. Guess what will happen before you move it. For single steps, click it and use the arrow keys."
: "Cada uno de los cinco estudios depende de un supuesto que su autor pudo haber elegido de otro modo. Aquí cada supuesto es un control deslizante. Antes de moverlo, trate de adivinar qué pasará. Para avanzar paso a paso, haga clic en él y use las teclas de flecha."

? "**The sliders need a running notebook.** On the website or on GitHub you see only the text and the code. To use them, run this in your copy of the compendium:"
: "**Los controles solo funcionan en un cuaderno en ejecución.** En el sitio web o en GitHub solo se ven el texto y el código. Para usarlos, ejecute esto en su copia del compendio:"

? "Without make, install `jupyterlab` and `ipywidgets` with pip and run `jupyter lab`. Then open `notebooks/extras/explorer.ipynb` and choose *Run*, *Run All Cells*. Nothing here writes a file."
: "Si no tiene make, instale `jupyterlab` e `ipywidgets` con pip y ejecute `jupyter lab`. Luego abra `notebooks/es/explorer.ipynb` y elija *Run*, *Run All Cells*. Este cuaderno no escribe ningún archivo."

? "Every experiment draws the same three panels, with the starting table dashed and yours solid:"
: "Todos los experimentos dibujan los mismos tres paneles, con la tabla inicial en línea discontinua y la suya en línea continua:"

? "| Panel | Column of the life table | Look for | | --- | --- | --- | | Death rates | $m_x$, on a log scale | Equal steps up are equal *proportional* rises | | Survivors | $l_x$, per 100 births | The area under the curve is life expectancy at birth, $e_0$ | | Change in years left to live | Your $e_x$ less the starting $e_x$ | The ages that gain or lose |"
: "| Panel | Función de la tabla de vida | En qué fijarse |\n| --- | --- | --- |\n| Tasa central (de mortalidad) | $m_x$, en escala logarítmica | Distancias iguales son aumentos *proporcionales* iguales |\n| Sobrevivientes | $l_x$, por 100 nacimientos | El área bajo la curva es la esperanza de vida al nacer, $e_0$ |\n| Cambio en los años por vivir | La $e_x$ actual menos la inicial | Las edades que ganan o pierden |"

? "The [primer](primer.ipynb) explains those columns."
: "La [introducción](primer.ipynb) explica esas funciones."

? "## Setting up"
: "## Preparación"

? "Each experiment is a short function from a choice to a life table, and you can edit it. `derived` reads a result that a lesson has left in `data-derived/`. An `Experiment` gives each of the function's arguments a `Slider`, and `explore` displays them."
: "Cada experimento es una función breve que convierte un supuesto en una tabla de vida, y usted puede editarla. `derived` lee un resultado que una lección dejó en `data-derived/`. Un `Experiment` asigna un control (`Slider`) a cada argumento de la función, y `explore` los muestra."

? "## Deaths that nobody registered"
: "## Las defunciones que nadie registró"

? "The [official tables of 1963](../official-1963.ipynb) add 10% to the registered deaths at every age. That figure was a judgement: a check of hospital records had found about 14% of hospital deaths unregistered. The share acts twice. It raises the deaths, and it lowers the number of children, whom the study counts as births less deaths."
: "Las [tablas oficiales de 1963](../official-1963.ipynb) agregan un 10 % a las defunciones registradas de todas las edades. La cifra se fijó a criterio: una revisión había encontrado sin registrar cerca del 14 % de las defunciones hospitalarias. La corrección actúa dos veces: aumenta las defunciones y reduce el número de niños, que el estudio estima como nacimientos menos defunciones."

? "**Try** 0, which trusts the registers, and then 0.14. The death rates hardly seem to move, yet $e_0$ does. Chance alone gives this $e_0$ a margin of about 0.2 years: how small a change in the assumption moves it as much? In the third panel, why do newborns lose more than five-year-olds?"
: "**Pruebe** con 0, que equivale a confiar en el registro, y luego con 0,14. Las tasas apenas parecen moverse, pero $e_0$ sí cambia. El azar da a esta $e_0$ un margen de unos 0,2 años: ¿qué cambio del supuesto basta para moverla otro tanto? En el tercer panel, ¿por qué pierden más los recién nacidos que los niños de cinco años?"

? "The saved population already allows for the study's 10%."
: "La población guardada ya incorpora el 10 % del estudio."

? "Share added to deaths"
: "Corrección de las defunciones"

? "Costa Rica, 1963, both sexes"
: "Costa Rica, 1963, ambos sexos"

? "## How much to smooth"
: "## Cuánto suavizar"

? "The [tables of 2005–2010](../complete-2005-2010.ipynb) smooth the death rates with lowess. The *bandwidth* is the share of the ages 5–114 that enters each smoothed value. The study's 0.1 takes five ages on either side."
: "Las [tablas de 2005–2010](../complete-2005-2010.ipynb) suavizan las tasas de mortalidad con lowess. El *ancho de banda* es la proporción de las edades 5–114 que interviene en cada valor suavizado. El 0,1 del estudio toma cinco edades a cada lado."

? "**Try** 0.03, where the line chases every dot, and then widen it slowly. Watch the low rates around age 10 and the steep rise through the late teens: they are real, and a wide window erases them. Does $e_0$ warn you when that begins? From 85 the line ignores the dots at any bandwidth, because the study has already replaced those rates by Gompertz's law."
: "**Pruebe** con 0,03, donde la línea persigue cada punto, y luego amplíelo poco a poco. Fíjese en las tasas bajas alrededor de los 10 años y en la fuerte subida al final de la adolescencia: son reales, y una ventana ancha las borra. ¿Le avisa $e_0$ cuando eso empieza a ocurrir? Desde los 85 años la línea ignora los puntos con cualquier ancho de banda, porque el estudio ya sustituyó esas tasas por la ley de Gompertz."

? "Costa Rica, 2005-2010, men"
: "Costa Rica, 2005-2010, hombres"

? "## Brass's α and β"
: "## Los parámetros α y β de Brass"

? "The [study of the 1968 census](../brass-1968.ipynb) bends a standard life table with two numbers:"
: "El [estudio del censo de 1968](../brass-1968.ipynb) transforma una tabla de vida estándar con dos números:"

? "The sliders start at the fit to the census. With $\\alpha = 0$ and $\\beta = 1$ you have the standard itself, the male table of 1963."
: "Los controles parten del ajuste al censo. Con $\\alpha = 0$ y $\\beta = 1$ se obtiene el propio estándar, la tabla masculina de 1963."

? "**Try** raising $\\alpha$ alone: fewer survive to every age. Go back and raise $\\beta$ alone: more children survive and fewer old men, and the curves cross near age 70, where half of the standard is still alive. Then find a very different pair that gives the starting $e_0$. What does that say about comparing two populations by $e_0$ alone?"
: "**Intente** subir solo $\\alpha$: hay menos sobrevivientes en todas las edades. Regrese y suba solo $\\beta$: sobreviven más niños y menos ancianos, y las curvas se cruzan cerca de los 70 años, cuando aún vive la mitad del estándar. Busque luego un par muy distinto que dé la $e_0$ inicial. ¿Qué le dice eso sobre comparar dos poblaciones solo por su $e_0$?"

? "Alpha (level)"
: "Alfa (nivel)"

? "Beta (slope)"
: "Beta (pendiente)"

? "Experimental census of 1968, men"
: "Censo experimental de 1968, hombres"

? "## Removing a cause of death"
: "## Eliminar una causa de muerte"

? "The [study of causes](../causes-1960-1970.ipynb) asks how long people would have lived in 1960 without one group of causes. It removes each group whole, which is the right-hand end of this slider. A health programme removes only a part."
: "El [estudio de causas](../causes-1960-1970.ipynb) pregunta cuánto se habría vivido en 1960 sin un grupo de causas. Elimina cada grupo por completo, lo que corresponde al extremo derecho de este control. Un programa de salud solo elimina una parte."

? "**Try** removing all infections, and then all cardiovascular disease. Which does more for a newborn, and which for someone of 60? Does removing half a cause give half the gain? The method supposes that those who are spared run everyone else's risk of dying from the other causes."
: "**Intente** eliminar todas las infecciones, y luego todas las enfermedades cardiovasculares. ¿Qué beneficia más a un recién nacido, y qué a una persona de 60 años? ¿Eliminar la mitad de una causa da la mitad de la ganancia? El método supone que quienes se salvan corren el mismo riesgo que los demás de morir por las otras causas."

? "All other causes"
: "Las demás causas"

? "Share removed"
: "Proporción eliminada"

? "Costa Rica, 1960, both sexes"
: "Costa Rica, 1960, ambos sexos"

? "## The level of a model table"
: "## El nivel de una tabla modelo"

? "[Pérez Brignoli's model tables](../model-1866-1973.ipynb) give a whole life table from child mortality alone. He prints the odd levels from 1 to 21, five years of $e_0$ apart; between them the slider interpolates the probability of dying before age 5, `q5`. One of two straight lines turns it into `q45`, that of dying between 45 and 65, and Ledermann's regressions give every age from those two."
: "Las [tablas modelo de Pérez Brignoli](../model-1866-1973.ipynb) dan toda una tabla de vida solo con la mortalidad en la niñez. El autor publica los niveles impares del 1 al 21, separados por cinco años de $e_0$; entre ellos, el control interpola la probabilidad de morir antes de los 5 años, `q5`. Una de dos rectas la convierte en `q45`, la de morir entre los 45 y los 65, y con ambas las regresiones de Ledermann dan todas las edades."

? "**Try** to find 1910, whose $e_0$ was about 33 years. At level 1, why does the survival curve fall so far before age 5, and so slowly afterwards? Then step up from 14.5 to 16 with the arrow keys. One step is much larger than the others: there the system changes from one equation for adult mortality to another, and the two do not meet."
: "**Intente** encontrar 1910, cuya $e_0$ era de unos 33 años. En el nivel 1, ¿por qué la curva de sobrevivientes cae tanto antes de los 5 años, y tan despacio después? Luego suba de 14,5 a 16 con las teclas de flecha. Un paso es mucho mayor que los otros: ahí el sistema cambia de ecuación para la mortalidad adulta, y las dos no empalman."

? "Model tables for Costa Rica, both sexes"
: "Tablas modelo para Costa Rica, ambos sexos"

? "## Keeping a result"
: "## Guardar un resultado"

? "The lessons take the same choices as parameters, and save their tables and figures. Change the value in a lesson's first cell, and run all its cells."
: "Las lecciones reciben estos mismos supuestos como parámetros, y guardan sus cuadros y gráficos. Cambie el valor en la primera celda de la lección y ejecute todas sus celdas."

? "To try a method on your own data, open its template: [adjust-census](../templates/adjust-census.ipynb), [graduate](../templates/graduate.ipynb), [indirect](../templates/indirect.ipynb), [delete-causes](../templates/delete-causes.ipynb) or [fit-model](../templates/fit-model.ipynb)."
: "Para probar un método con sus propios datos, abra su plantilla: [adjust-census](../templates/adjust-census.ipynb), [graduate](../templates/graduate.ipynb), [indirect](../templates/indirect.ipynb), [delete-causes](../templates/delete-causes.ipynb) o [fit-model](../templates/fit-model.ipynb)."

? "Cause"
: "Causa"

? "Bandwidth"
: "Ancho de banda"

? "Infections"
: "Infecciones"

? "Cancer"
: "Cáncer"

? "Cardiovascular"
: "Cardiovasculares"

? "Violence"
: "Violencia"

? "Level"
: "Nivel"
