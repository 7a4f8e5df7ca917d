# The Spanish of century.ipynb. Model-translated.
# `python -m scripts.spanish` lists what is missing or stale; docs/layout.md has the rules.

? "# A century and a half of Costa Rican mortality"
: "# Siglo y medio de mortalidad en Costa Rica"

? "**How much longer did Costa Ricans come to live, at which ages were the years gained, and how far do five studies, written decades apart, agree?**"
: "**¿Cuánto se alargó la vida de los costarricenses, en qué edades se ganaron esos años y hasta dónde concuerdan cinco estudios escritos con décadas de diferencia?**"

? "This notebook sets their results side by side. It fits nothing new: every number comes from the files that the five lessons and their audits leave in `data-derived/`. If $l_x$ and $e_0$ are new to you, start with the [primer](primer.ipynb)."
: "Este cuaderno compara sus resultados. No hace ningún ajuste nuevo: todas las cifras provienen de los archivos que las cinco lecciones y sus auditorías dejan en `data-derived/`. Si no conoce $l_x$ y $e_0$, empiece por la [introducción](primer.ipynb)."

? "| Study, linked to its lesson | Years | Sexes | Made from | | --- | --- | --- | --- | | [Pérez Brignoli](../model-1866-1973.ipynb) | 1866–1973 | Together | His tables for 1866 and 1927, official ones for 1950, 1963 and 1973, and a model | | [Pérez Astorga](../causes-1960-1970.ipynb) | 1960, 1970 | Together | Deaths by cause, and censuses moved back three years | | [Dirección General de Estadística y Censos](../official-1963.ipynb) (DGEC) | 1963 | Apart and together | The census, births, and the deaths of 1962–64 | | [The 1968 census study](../brass-1968.ipynb) | 1968 | Men | Questions on surviving children and fathers | | [Rosero Bixby](../complete-2005-2010.ipynb) | 1950–2010 | Apart | Deaths, and a population rebuilt backwards from the 2011 census |"
: "| Estudio, con enlace a su lección | Años | Sexos | Fuentes |\n| --- | --- | --- | --- |\n| [Pérez Brignoli](../model-1866-1973.ipynb) | 1866–1973 | En conjunto | Sus tablas de 1866 y 1927, las oficiales de 1950, 1963 y 1973, y un modelo |\n| [Pérez Astorga](../causes-1960-1970.ipynb) | 1960, 1970 | En conjunto | Defunciones por causa, y censos retrotraídos tres años |\n| [Dirección General de Estadística y Censos](../official-1963.ipynb) (DGEC) | 1963 | Por separado y en conjunto | El censo, los nacimientos y las defunciones de 1962–64 |\n| [El estudio del censo de 1968](../brass-1968.ipynb) | 1968 | Hombres | Preguntas sobre hijos sobrevivientes y orfandad paterna |\n| [Rosero Bixby](../complete-2005-2010.ipynb) | 1950–2010 | Por separado | Defunciones, y una población retroproyectada desde el censo de 2011 |"

? "`derived` reads one of those files. `run.show` and `run.say` display a table or a sentence, and `run.save` keeps a result for the files that the last cell writes. Folded cells only draw; a click opens them."
: "`derived` lee uno de esos archivos. `run.show` y `run.say` muestran un cuadro o una frase, y `run.save` reserva un resultado para los archivos que escribe la última celda. Las celdas plegadas solo dibujan; se abren con un clic."

? "## The estimates"
: "## Las estimaciones"

? "The estimates are not all of one kind."
: "No todas las estimaciones son del mismo tipo."

? "| Kind | What it rests on | Weak point | | --- | --- | --- | | Observed | Registered deaths over a census population, after the author's corrections | The corrections | | Indirect | Census answers about relatives, joined by a standard table | Small counts; the standard | | Model | Child mortality alone; a model supplies the other ages | Adults were not observed | | Reconstructed | Two printed parameters of a table that the scan has lost | It is our stand-in, not the author's table |"
: "| Tipo | En qué se basa | Punto débil |\n| --- | --- | --- |\n| Observada | Defunciones registradas y población censal, con las correcciones del autor | Las correcciones |\n| Indirecta | Respuestas censales sobre parientes, unidas por una tabla estándar | Las cifras pequeñas; el estándar |\n| Modelo | Solo la mortalidad en la niñez; un modelo aporta las demás edades | No se observó a los adultos |\n| Reconstruida | Dos parámetros impresos de una tabla que falta en la copia digitalizada | Es una sustituta nuestra, no la tabla del autor |"

? "Here is every life table that the lessons rebuild for a date. The 1963 table in Pérez Brignoli is that of Romero and others, and is not the DGEC's."
: "Estas son todas las tablas de vida con fecha que las lecciones recalculan. La de 1963 que usa Pérez Brignoli es la de Romero y otros, no la de la DGEC."

? "study, its key for the table, source, period, middle of the period, kind"
: "estudio, su clave para la tabla, fuente, período, mitad del período, tipo"

? "a study without sexes has both together"
: "si un estudio no distingue el sexo, es de ambos sexos"

? "Romero et al."
: "Romero y otros"

? "Pérez Astorga"
:

? "Rosero Bixby"
:

? "That makes {count} life tables, counting each sex apart."
: "En total son {count} tablas de vida, contando cada sexo por separado."

? "Other values are **printed, not recomputed**: a study gives the result, but the scan lacks the table behind it. They are Rosero Bixby's series before 2005, Pérez Brignoli's figures for 1866 and 1973, and the men's figure of Romero and others, which the 1968 study quotes. `printed` looks one up in the ledger of a study's audit, which lists every number that the study prints."
: "Otros valores son **cifras impresas, no recalculadas**: un estudio da el resultado, pero en la copia digitalizada falta la tabla de la que proviene. Son la serie de Rosero Bixby anterior a 2005, las cifras de Pérez Brignoli para 1866 y 1973, y la cifra masculina de Romero y otros, que cita el estudio de 1968. `printed` los busca en el cotejo de la auditoría de cada estudio, que enumera todas sus cifras impresas."

? "Estimates of life expectancy"
: "Estimaciones de la esperanza de vida"

? "## Life expectancy, 1866–2010"
: "## La esperanza de vida, 1866–2010"

? "Two of the studies span the whole period between them: Pérez Brignoli's up to 1950, for both sexes together, and Rosero Bixby's from then on. The other three fall in 1960–1970, and get a closer look further down."
: "Entre dos de los estudios cubren todo el período: el de Pérez Brignoli hasta 1950, para ambos sexos, y el de Rosero Bixby de ahí en adelante. Los otros tres corresponden a 1960–1970, y se examinan más abajo."

? "The pace can be read within each study, without crossing from one sex to another."
: "El ritmo se puede medir dentro de cada estudio, sin pasar de un sexo a otro."

? "first e0"
: "e0 inicial"

? "last e0"
: "e0 final"

? "years gained a decade"
: "años ganados por decenio"

? "The pace of the rise"
: "El ritmo del aumento"

? "The fastest rise came between 1927 and 1950, and the slowest after 1980. The first row is the least certain. Pérez Brignoli warns that 1866 and 1867 were unusually deadly years, so his table is a low point and not the normal level of its time. Nothing here shows the path from there to 1910."
: "El aumento más rápido ocurrió entre 1927 y 1950, y el más lento, después de 1980. La primera fila es la más incierta. Pérez Brignoli advierte que 1866 y 1867 fueron años de mortalidad excepcional, de modo que su tabla marca un mínimo, y no el nivel normal de la época. Nada de lo que hay aquí muestra la trayectoria desde entonces hasta 1910."

? "Here are the estimates of all five studies. `total` means both sexes together."
: "Estas son las estimaciones de los cinco estudios. `total` significa ambos sexos."

? "### Two values for 1866"
: "### Dos valores para 1866"

? "The page with the 1866 table is missing from the scan. The study's text gives its life expectancy, and its cuadro 7 gives two parameters from which the table can be rebuilt. They do not agree. A third clue is the study's equation [1], which was fitted through the lost table and so reveals its child mortality."
: "En la copia digitalizada falta la página con la tabla de 1866. El texto del estudio da su esperanza de vida, y el cuadro 7, dos parámetros con los que se puede reconstruir. No concuerdan. Una tercera pista es la ecuación [1] del estudio, que se ajustó con la tabla perdida y revela así su mortalidad en la niñez."

? "The text says **{text:.2f}** years and the reconstruction **{e0:.2f}**. In the reconstruction {dead:.1%} die before age 5, where equation [1] implies {q5:.1%}; the model table for that figure has a life expectancy of {implied:.1f}."
: "El texto dice **{text:.2f}** años, y la reconstrucción, **{e0:.2f}**. En la reconstrucción muere antes de los 5 años el {dead:.1%}, mientras que la ecuación [1] implica el {q5:.1%}; la tabla modelo para esa cifra tiene una esperanza de vida de {implied:.1f}."

? "So quote the text's value. The reconstruction is the only curve that we have for 1866, and it is probably too favourable. The conflict itself stays open."
: "Cite, pues, el valor del texto. La reconstrucción es la única curva que tenemos de 1866, y probablemente es demasiado optimista. La contradicción queda sin resolver."

? "## Who survived to each age"
: "## Cuántos llegaban a cada edad"

? "The area under a survival curve is the life expectancy. The early tables are for both sexes together and the latest is for each sex, so they get separate panels."
: "El área bajo la curva de sobrevivientes es la esperanza de vida. Las tablas antiguas son de ambos sexos y la más reciente es por sexo, así que van en paneles distintos."

? "panel, table, its name, colour, dash"
: "panel, tabla, su nombre, color, trazo"

? "The cliff at the left of each early curve is the death of children. As it shrinks the curve turns into a rectangle: nearly everyone lives to old age, and then dies within some thirty years."
: "La caída abrupta a la izquierda de cada curva antigua es la mortalidad en la niñez. A medida que se reduce, la curva se vuelve rectangular: casi todos llegan a la vejez, y luego mueren en un lapso de unos treinta años."

? "## The ages that the gains came from"
: "## En qué edades se ganaron los años"

? "Arriaga's method splits the difference between two life expectancies among the ages at which death rates changed. With the earlier table as 1 and the later as 2, the ages from $x$ on add"
: "El método de Arriaga reparte la diferencia entre dos esperanzas de vida entre las edades en que cambiaron las tasas. Si 1 es la tabla anterior y 2 la posterior, las edades desde $x$ aportan"

? "and an age group adds the difference between two such terms. That is what `analysis.decompose` computes. It needs only $l_x$ and $e_x$, so keeping the same six rows of every table gives six broad age groups. Here is the gain from 1927 to 1950."
: "y un grupo de edad aporta la diferencia entre dos de esos términos. Eso es lo que calcula `analysis.decompose`. Solo requiere $l_x$ y $e_x$, de modo que, al conservar las mismas seis filas de cada tabla, se obtienen seis grandes grupos de edad. Esta es la ganancia de 1927 a 1950."

? "Years of life expectancy gained from 1927 to 1950"
: "Años de esperanza de vida ganados de 1927 a 1950"

? "Now the same for five pairs. Only observed tables enter. A model or reconstructed table would just hand back the age pattern that was assumed in making it."
: "Ahora, lo mismo para cinco pares. Solo se usan tablas observadas. Una tabla modelo o reconstruida se limitaría a devolver el patrón por edad que se supuso al construirla."

? "The figure shows the same numbers. The spans differ in length, so compare the shapes."
: "El gráfico muestra las mismas cifras. Los períodos tienen distinta duración, así que compare las formas."

? "A child who is saved gains a whole life, so the first few years of age weigh heavily."
: "Un niño que se salva gana toda una vida, y por eso las primeras edades pesan tanto."

? "Ages under 5 gave {a:.0%} to {b:.0%} of each of these gains."
: "Los menores de 5 años aportaron del {a:.0%} al {b:.0%} de cada una de estas ganancias."

? "Rosero Bixby's series shows when the weight moved to old age. It prints no earlier tables, but it does give $l_{60}$ and $e_{60}$, which is all that equation 1 needs at age 60."
: "La serie de Rosero Bixby muestra cuándo el peso se trasladó a la vejez. No incluye las tablas anteriores, pero sí da $l_{60}$ y $e_{60}$, que es todo lo que requiere la ecuación 1 a los 60 años."

? "Since 1980 the gains have been much smaller, and a far larger part of them has come after 60. That part is what a pension fund pays for."
: "Desde 1980 las ganancias han sido mucho menores, y una parte mucho mayor se ha dado después de los 60 años. Esa es la parte que paga un fondo de pensiones."

? "## Where the studies disagree"
: "## En qué discrepan los estudios"

? "### Two tables for 1963"
: "### Dos tablas para 1963"

? "The DGEC and Romero and others built tables for the same years. The table splits the gap between them by age."
: "La DGEC, por un lado, y Romero y otros, por otro, construyeron tablas para los mismos años. El cuadro descompone por edad la diferencia entre ellas."

? "DGEC less Romero, both sexes, by age"
: "DGEC menos Romero, ambos sexos, por edad"

? "They give {a:.2f} and {b:.2f} years. Adding {same:.1%} to the deaths in place of 10% would close the gap. Adding nothing would raise the DGEC's figure by {none:.2f} years."
: "Dan {a:.2f} y {b:.2f} años. La diferencia desaparecería si se agregara a las defunciones un {same:.1%} en lugar del 10 %. Si no se agregara nada, la cifra de la DGEC subiría {none:.2f} años."

? "The agreement is close, but it is no proof of accuracy. Both tables come from the same registers and the same census, and would share their errors."
: "La concordancia es estrecha, pero no prueba que sean exactas. Ambas tablas provienen de los mismos registros y del mismo censo, y compartirían sus errores."

? "### The older tables against the revision of 2012"
: "### Las tablas antiguas frente a la revisión de 2012"

? "Rosero Bixby re-estimated every period since 1950. To compare, we interpolate his series to each older table's date, taking 1960–1965 to centre on 1962.5. The 1950 table falls before his first midpoint and is left out."
: "Rosero Bixby reestimó todos los períodos desde 1950. Para comparar, interpolamos su serie a la fecha de cada tabla antigua, centrando 1960–1965 en 1962,5. La tabla de 1950 es anterior a su primer punto medio, y se excluye."

? "He gives no figure for both sexes together. Where one is needed **we mix his two tables**, as one cohort of 105 boys to 100 girls. The DGEC's three tables let us test that rule."
: "No da cifras de ambos sexos. Cuando hacen falta, **combinamos sus dos tablas**, como una cohorte de 105 niños por cada 100 niñas. Las tres tablas de la DGEC permiten comprobar esa regla."

? "Mixed in this way, the DGEC's men and women give {mixed:.2f} years; its own table for both sexes gives {both:.2f}."
: "Combinados así, los hombres y las mujeres de la DGEC dan {mixed:.2f} años; su propia tabla de ambos sexos da {both:.2f}."

? "The figure sets each older estimate against the revision for the same sex. The 1968 census was so small that its estimate is drawn with an interval, to which we return below."
: "El gráfico compara cada estimación antigua con la revisión para el mismo sexo. El censo de 1968 fue tan pequeño que su estimación se dibuja con un intervalo, al que volveremos más adelante."

? "There are {count} older estimates to compare."
: "Hay {count} estimaciones antiguas por comparar."

? "clear of the interval"
: "sin tapar el intervalo"

? "Equation 1 then splits each gap at age 60. Two rows have only a printed $e_0$ and cannot be split. The last column is how far the gap would move if his periods centred half a year later."
: "La ecuación 1 divide luego cada diferencia a los 60 años. Dos filas solo tienen una $e_0$ impresa, y no se pueden descomponer. La última columna indica cuánto cambiaría la diferencia si sus períodos se centraran medio año después."

? "The figure shows the gaps that can be split."
: "El gráfico muestra las diferencias que se pueden descomponer."

? "blue and orange mean men and women in the other figures"
: "en los otros gráficos, azul y naranja son hombres y mujeres"

? "**What is measured.**"
: "**Lo que se mide.**"

? "The revision lies {low:.1f} to {high:.1f} years above the {count} older observed estimates. Ages 60 and over account for {least:.0%} to {most:.0%} of a gap. Dating moves a gap by at most {dating:.2f} years. For both sexes in 1963 the gap is {gap:.2f}, and the DGEC's correction for unregistered deaths is worth {correction:.2f}."
: "La revisión supera en {low:.1f} a {high:.1f} años a las {count} estimaciones observadas antiguas. Las edades de 60 y más explican del {least:.0%} al {most:.0%} de cada diferencia. La fecha de referencia la cambia a lo sumo en {dating:.2f} años. Para ambos sexos en 1963, la diferencia es de {gap:.2f}, y la corrección de la DGEC por subregistro representa {correction:.2f}."

? "The gap is widest in 1960, which bears on Pérez Astorga's main result."
: "La diferencia es máxima en 1960, lo que afecta el principal resultado de Pérez Astorga."

? "His tables gain {e0:.2f} years in 1960-70; the revision gains {revision:.2f}."
: "Sus tablas ganan {e0:.2f} años en 1960-70; la revisión gana {revision:.2f}."

? "**What the sources say.** The studies correct different things. Pérez Astorga adds 20% to infant deaths and 15% to the rest in 1960, but in 1970 only 5%, to infants. The DGEC adds 10% throughout. Rosero Bixby adds 30% of the deaths that had no medical certificate, and replaces the census counts by a population rebuilt backwards from 2011."
: "**Lo que dicen las fuentes.** Los estudios corrigen cosas distintas. Pérez Astorga agrega en 1960 un 20 % a las defunciones infantiles y un 15 % a las demás, pero en 1970 solo un 5 %, a las infantiles. La DGEC agrega un 10 % en todas las edades. Rosero Bixby agrega el 30 % de las defunciones sin certificación médica, y sustituye las cifras censales por una población retroproyectada desde 2011."

? "**What is conjecture.** The older authors may have added too many deaths. That cannot be the whole story, because the 1970 table adds almost none and still lies below the revision. A rebuilt population larger than the censuses would lower the rates in every year. And the gap narrows from 1960 to 1970 just as Pérez Astorga's correction shrinks, so part of his gain may be that change. Rosero Bixby's report prints neither his populations nor his corrected deaths, so no such explanation can be tested here, and nothing here says which estimate is right."
: "**Lo que es conjetura.** Los autores anteriores pueden haber agregado demasiadas defunciones. Eso no lo explica todo, porque la tabla de 1970 casi no agrega ninguna y aun así queda por debajo de la revisión. Una población reconstruida mayor que la censada reduciría las tasas de todos los años. Y la diferencia se acorta de 1960 a 1970 justo cuando disminuye la corrección de Pérez Astorga, así que parte de su ganancia puede deberse a ese cambio. El informe de Rosero Bixby no publica sus poblaciones ni sus defunciones corregidas, de modo que aquí no se puede comprobar ninguna de estas explicaciones, ni decir cuál estimación es la correcta."

? "### The indirect estimate of 1968"
: "### La estimación indirecta de 1968"

? "The 1968 study finds its result practically the same as the men's table of 1963. The revision is well above both. Can so small a census tell them apart?"
: "El estudio de 1968 considera su resultado prácticamente igual al de la tabla masculina de 1963. La revisión supera con creces a ambos. ¿Permite distinguirlos un censo tan pequeño?"

? "Its men's life expectancy is {e0:.2f} (printed: {was:.2f}), with a 95% interval of {low:.2f} to {high:.2f}. That holds {count} of the two rivals: {a:.2f} for 1963, and the revision's {b:.2f} for 1968. Other standard tables give {least:.1f} to {most:.1f}. And the answers about fathers describe {first:.0f} to {last:.0f}, not 1968."
: "Su esperanza de vida masculina es de {e0:.2f} (cifra impresa: {was:.2f}), con un intervalo del 95 % de {low:.2f} a {high:.2f}. Este {count} cifras rivales: {a:.2f} para 1963, y {b:.2f} para 1968 según la revisión. Otras tablas estándar dan de {least:.1f} a {most:.1f}. Y las respuestas sobre los padres se refieren a los años de {first:.0f} a {last:.0f}, y no a 1968."

? "So the census cannot choose between them, though the revision lies at the edge of its interval. Chance, the standard and the date are each enough to matter, and the paper itself warns that the census covered only a small part of the country."
: "El censo, pues, no permite decidir entre ellas, aunque la revisión queda en el borde de su intervalo. El azar, el estándar y la fecha pesan bastante cada uno por sí solo, y el propio trabajo advierte que el censo abarcó solo una pequeña parte del país."

? "## What to take away"
: "## Conclusiones"

? "- The rise is tens of years and the disagreements are two or three, so the outline is safe. - A change between two *different* studies is not. Joining a table of the 1960s to Rosero Bixby's series counts the gap between them as progress. The last two panels of the gains by age do this, and include it. - Where deaths were registered, the choice of correction matters far more than chance. An interval from counts alone leaves out the larger uncertainty. - Before 1927 there is one lost table and two that rest on child mortality alone."
: "- El aumento es de decenas de años, y las discrepancias, de dos o tres, así que el panorama general es firme.\n- No lo es un cambio medido entre dos estudios *distintos*. Al empalmar una tabla de la década de 1960 con la serie de Rosero Bixby, la diferencia entre ambos se cuenta como progreso. Eso ocurre en los dos últimos paneles de las ganancias por edad.\n- Donde se registraban las defunciones, la corrección elegida pesa mucho más que el azar. Un intervalo basado solo en el número de casos deja fuera la mayor incertidumbre.\n- Antes de 1927 hay una tabla perdida y dos que se basan solo en la mortalidad en la niñez."

? "To move such assumptions yourself, open the [explorer](explorer.ipynb). The last cell saves the tables and figures."
: "Para variar usted estos supuestos, abra el [explorador](explorer.ipynb). La última celda guarda los cuadros y los gráficos."

? "DGEC"
:

? "span"
: "período"

? "years"
: "años"

? "neither"
: "no contiene ninguna de las dos"

? "one"
: "contiene una de las dos"

? "both"
: "contiene las dos"

? "Pérez Brignoli"
:

? "offset points"
:

? "lower left"
:

? "upper right"
:
