# The Spanish of graduate.ipynb. Model-translated.
# `python -m scripts.spanish` lists what is missing or stale; docs/layout.md has the rules.

? "# Smooth life tables by single age, and the price of a pension"
: "# Tablas de vida suavizadas por edades simples, y el costo de una pensión"

? "A second file with the exposure, if data holds only deaths"
: "Otro archivo con la exposición, si data solo trae las defunciones"

? "First age of the Poisson fit of Gompertz's law"
: "Primera edad del ajuste de la ley de Gompertz por regresión de Poisson"

? "Last age of the Poisson fits; None means the oldest single age"
: "Última edad de las regresiones de Poisson; con None, la mayor edad simple"

? "Years lived by infants who die; None takes it from their death rate"
: "Años vividos por los fallecidos menores de un año; con None, se deduce de su tasa"

? "First age of the fit of Kannisto's law"
: "Primera edad del ajuste de la ley de Kannisto"

? "Observed deaths ÷ those that the adjusted rates imply"
: "Defunciones observadas ÷ esperadas según las tasas ajustadas"

? "[Methods](../../docs/methods.md) gives the assumptions, limits and sources, and [the lesson](../complete-2005-2010.ipynb) works through each step."
: "En [Métodos](../../docs/methods.md) están los supuestos, los límites y las fuentes, y [la lección](../complete-2005-2010.ipynb) desarrolla cada paso."

? "Set `data` to your file ([formats](../../docs/formats.md)), choose a `method`, and run all the cells. The file may have `sex`, `year` or a place."
: "Indique su archivo en `data` ([formatos](../../docs/formats.md)), elija un método en `method` y ejecute todas las celdas. El archivo puede incluir el sexo (`sex`), el año (`year`) o el lugar."

? "| `method` | For | The file has | | --- | --- | --- | | `lowess` | 5,000 deaths or more in each table | Single years of `age`, `deaths` and `exposure` (person-years) | | `topals` | Small areas, or age groups | The same in any age groups, or an abridged life table to split into single ages | | `as-given` | Pricing a pension from finished tables, by period or by `cohort` | `age` and `qx`, `lx` or `mx` |"
: "| `method` | Para | El archivo contiene |\n| --- | --- | --- |\n| `lowess` | 5 000 defunciones o más en cada tabla | Edades simples (`age`), defunciones (`deaths`) y años-persona (`exposure`) |\n| `topals` | Áreas pequeñas, o grupos de edad | Lo mismo, con cualesquiera grupos de edad, o una tabla abreviada que se quiera desagregar en edades simples |\n| `as-given` | Calcular el costo de una pensión con tablas ya terminadas, de período o por generación (`cohort`) | `age` y `qx`, `lx` o `mx` |"

? "Your file: ages, sex, deaths and exposure, or life tables"
: "Su archivo: edades, sexo, defunciones y exposición, o tablas de vida"

? "lowess, topals, or as-given for tables that need no graduation"
: "lowess, topals, o as-given para tablas que no requieren ajuste"

? "A file of rates for TOPALS; empty means all your areas together, by sex"
: "Archivo de tasas para TOPALS; si queda vacío, el conjunto de sus áreas, por sexo"

? "Remove the bias of TOPALS on few deaths and wide age groups"
: "Corregir el sesgo de TOPALS con pocas defunciones y grupos de edad amplios"

? "Payments of the annuity in a year, 12 for monthly"
: "Pagos de la renta por año; 12 si es mensual"

? "Life expectancy {when} in {where} ({sex}) is **{ex:.2f} years**. A pension of 1 a year from age {start}{how} costs **{price:.2f}** on the day it starts, at {percent:g}% interest."
: "La esperanza de vida {when} en {where} ({sex}) es de **{ex:.2f} años**. Una pensión de 1 al año a partir de los {start} años{how} cuesta **{price:.2f}** el día en que empieza, con un interés del {percent:g} %."

? "With several places or years, the figures by age show the first. The tables hold them all."
: "Si hay varios lugares o años, los gráficos por edad muestran el primero. Los cuadros los incluyen todos."

? "**Lowess.** Gompertz's law, $\\ln m_x = \\alpha + \\beta x$, is fitted by Poisson regression to the single ages from `fit_from`. An open group stays out of the fit. The law replaces the observed rates from `gompertz_from`, and is averaged with them in the `blend_years` before. An age without deaths is pooled with the nearest that has some. Stata's lowess then smooths the rates from `smooth_from`. Where deaths are few, smoothing their logarithms sets the rates too low and life expectancy too high."
: "**Lowess.** La ley de Gompertz, $\\ln m_x = \\alpha + \\beta x$, se ajusta por regresión de Poisson a las edades simples a partir de `fit_from`. El grupo abierto no entra en el ajuste. La ley sustituye a las tasas observadas desde `gompertz_from`, y se promedia con ellas en los `blend_years` años anteriores. Una edad sin defunciones se agrupa con la más cercana que sí tiene. Luego las tasas se suavizan desde `smooth_from` con el lowess de Stata. Cuando hay pocas defunciones, suavizar los logaritmos subestima las tasas y sobrestima la esperanza de vida."

? "**TOPALS** multiplies a standard's rates by a curve that is straight, in logarithms, between ages 0, 1, 10, 20, 40, 70 and 99. A penalty keeps the standard's shape where deaths are few, so a small area's rates at any one age say more about the standard than about the area."
: "**TOPALS** multiplica las tasas de un estándar por una curva que, en logaritmos, es recta entre las edades 0, 1, 10, 20, 40, 70 y 99. Una penalización conserva la forma del estándar donde hay pocas defunciones, de modo que la tasa de un área pequeña en una edad dada dice más del estándar que del área."

? "In a graduated table, those who die live half of the year, except infants and at rates above 1.5."
: "En una tabla ajustada, quienes mueren viven la mitad del año, salvo en el primer año de vida y con tasas mayores que 1,5."

? "**The annuity** pays 1 a year from `annuity_age`, in equal `payments` made in advance. With lowess it stops at `last_age`; otherwise `open_share` is the part that is paid after the table ends. A period table takes the rates as frozen, so if mortality goes on falling a real pension will cost more. A cohort's table allows for that."
: "**La renta** paga 1 al año desde `annuity_age`, en cuotas (`payments`) iguales y anticipadas. Con lowess cesa en `last_age`; en los demás casos, `open_share` es la parte que se paga después del final de la tabla. Una tabla de período supone tasas constantes: si la mortalidad sigue bajando, una pensión real costará más. Una tabla por generación sí lo toma en cuenta."

? "**Intervals.** With lowess, a bootstrap redraws the deaths and repeats every step. `bias` is the mean error of the draws, and the limits allow for it. With TOPALS they come from the fit's covariance. Both cover chance alone: not missing deaths, errors in the exposure, misreported ages or the choice of law or standard."
: "**Intervalos.** Con lowess, un remuestreo (*bootstrap*) vuelve a sortear las defunciones y repite todos los pasos. El sesgo (`bias`) es el error medio de las réplicas, y los límites lo toman en cuenta. Con TOPALS, se obtienen de la covarianza del ajuste. Ambos reflejan solo el azar, y no el subregistro, los errores en la exposición, la mala declaración de la edad ni la elección de la ley o del estándar."

? "its tables, summary and intervals are DataFrames"
: "sus atributos tables, summary e intervals son DataFrames"
