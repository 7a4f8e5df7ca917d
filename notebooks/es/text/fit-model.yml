# The Spanish of fit-model.ipynb. Model-translated.
# `python -m scripts.spanish` lists what is missing or stale; docs/layout.md has the rules.

? "# Model life tables"
: "# Tablas modelo de mortalidad"

? "For a whole life table from one figure, set one of `q5`, `q0`, `e0` or `vital`, and choose a `system`. To see which system fits a life table of yours, set `data` to a file with `age`, `qx` and, if you have them, `sex`, `year` or a place ([formats](../../docs/formats.md)). You may do both. Then run all the cells."
: "Para obtener toda una tabla de vida a partir de una sola cifra, indique `q5`, `q0`, `e0` o `vital`, y elija un sistema en `system`. Para ver qué sistema se ajusta a una tabla suya, indique en `data` un archivo con la edad (`age`), `qx` y, si los tiene, el sexo (`sex`), el año (`year`) o el lugar ([formatos](../../docs/formats.md)). Puede hacer ambas cosas. Luego ejecute todas las celdas."

? "| `system` | Age pattern | Good for a life expectancy of | | --- | --- | --- | | `log-quadratic` | Wilmoth and others (2012): the usual one at each level of child mortality | About 35 to 78 for men, and to 86 for women | | `west`, `north`, `east`, `south` | Coale and Demeny's families, mostly from Europe | 20 to 77.5 for women, a little less for men | | `latin-american`, `chilean`, `south-asian`, `far-eastern`, `un-general` | The United Nations' patterns for developing countries (1982) | 35 to 70 | | `costa-rica` | Pérez Brignoli's system, for both sexes together | 20 to 70 |"
: "| `system` | Patrón por edad | Sirve para una esperanza de vida de |\n| --- | --- | --- |\n| `log-quadratic` | Wilmoth y otros (2012): el habitual en cada nivel de mortalidad en la niñez | Unos 35 a 78 años en hombres, y hasta 86 en mujeres |\n| `west`, `north`, `east`, `south` | Familias de Coale y Demeny, de origen sobre todo europeo | 20 a 77,5 en mujeres, y algo menos en hombres |\n| `latin-american`, `chilean`, `south-asian`, `far-eastern`, `un-general` | Patrones de las Naciones Unidas para países en desarrollo (1982) | 35 a 70 |\n| `costa-rica` | Sistema de Pérez Brignoli, para ambos sexos en conjunto | 20 a 70 |"

? "Your life table (age, qx), to compare with all the systems"
: "Su tabla de vida (edad, qx), para compararla con todos los sistemas"

? "Enter the system with this probability of dying before age 5"
: "Entrar al sistema con esta probabilidad de morir antes de los 5 años"

? "Enter the system with this probability of dying before age 1"
: "Entrar al sistema con esta probabilidad de morir antes de cumplir 1 año"

? "Enter the system with this life expectancy at birth, in years"
: "Entrar al sistema con esta esperanza de vida al nacer, en años"

? "Enter it with your births and deaths under 5 (year, age, deaths, births)"
: "Entrar con sus nacimientos y defunciones de menores de 5 años (año, edad, defunciones, nacimientos)"

? "The system to enter, such as west, latin-american or costa-rica"
: "Sistema al que se entra, como west, latin-american o costa-rica"

? "The systems to compare: all, or classic (without the UN's and log-quadratic)"
: "Sistemas que se comparan: all, o classic (sin los de la ONU ni log-quadratic)"

? "male, female or total: for the entry, and for data with no column of sex"
: "male, female o total: para la entrada, y para datos sin columna de sexo"

? "With data: logit standard, general, west, 1927, 1950, 1963 or mean"
: "Con data: estándar de los logitos; general, west, 1927, 1950, 1963 o mean"

? "With data: youngest age in the logit regressions"
: "Con data: primera edad de las regresiones de logitos"

? "With data: slope B of the Brass table in the comparison"
: "Con data: pendiente B de la tabla de Brass en la comparación"

? "In costa-rica: years lived by those who die before age 1"
: "En costa-rica: años vividos por quienes mueren antes de cumplir 1 año"

? "In costa-rica: years lived after age 1 by those who die at 1-4"
: "En costa-rica: años vividos desde la edad 1 por quienes mueren de 1-4 años"

? "In costa-rica: a and b in L85 as l (a + b l); None is Ortega's"
: "En costa-rica: a y b de L85 como l (a + b l); con None, los de Ortega"

? "In costa-rica: 20q45 from 5q0, intercept and slope"
: "En costa-rica: intercepto y pendiente de 20q45 en función de 5q0"

? "A model table spreads one figure over all ages with a borrowed age pattern, so it says nothing new about the ages that you did not measure. Where violence or HIV kills many young adults, no system here will show it. `log-quadratic` makes the logarithm of each death rate a quadratic in that of 5q0. The United Nations' patterns shift the logits of qx, and Coale and Demeny's families follow regressions on life expectancy at 10. `costa-rica`, which the results call `perez-brignoli`, predicts the probability of dying between 45 and 65 from 5q0, and every age from those two by Ledermann's regressions. With `vital`, 5q0 comes from Greville's method."
: "Una tabla modelo extiende una cifra a todas las edades mediante un patrón prestado, por lo que no dice nada nuevo de las edades que usted no midió. Si la violencia o el VIH matan a muchos adultos jóvenes, ninguno de estos sistemas lo mostrará. En `log-quadratic`, el logaritmo de cada tasa es una función cuadrática del de 5q0. Los patrones de las Naciones Unidas desplazan los logitos de qx, y las familias de Coale y Demeny siguen regresiones sobre la esperanza de vida a los 10 años. `costa-rica`, que en los resultados se llama `perez-brignoli`, estima con 5q0 la probabilidad de morir entre los 45 y los 65 años, y con ambas, todas las edades, mediante las regresiones de Ledermann. Con `vital`, 5q0 se obtiene por el método de Greville."

? "A table of yours is closed by its own `ex` or `mx`, or else by Coale and Demeny's rule, and is put on the ages 0, 1, 5, … 80. The models are ranked by the `sum` of squared differences in qx, in which the old ages weigh most. Ledermann's model is given the table's 5q0 and 20q45 and the others only its life expectancy, so it starts with an advantage. The predictions give every system 5q0 alone: a positive `e0_error` promises too long a life. In the logit fits, A is the level (higher is longer life), B the tilt between young and old, and kappa and lambda bend the two ends."
: "Su tabla se cierra con su propia `ex` o `mx` o, en su defecto, con la regla de Coale y Demeny, y se lleva a las edades 0, 1, 5, … 80. Los modelos se ordenan por la suma (`sum`) de cuadrados de las diferencias en qx, en la que pesan más las edades avanzadas. El de Ledermann recibe la 5q0 y la 20q45 de la tabla, y los demás solo su esperanza de vida, así que parte con ventaja. En las predicciones, todos reciben únicamente 5q0: un `e0_error` positivo indica que se sobrestima la duración de la vida. En los ajustes de logitos, A es el nivel (cuanto mayor, más larga la vida), B la relación entre la mortalidad de jóvenes y viejos, y kappa y lambda curvan los dos extremos."

? "[Methods](../../docs/methods.md) gives the assumptions, limits and sources, and [the lesson](../model-1866-1973.ipynb) works through each step."
: "En [Métodos](../../docs/methods.md) están los supuestos, los límites y las fuentes, y [la lección](../model-1866-1973.ipynb) desarrolla cada paso."

? "second"
: "segundo"

? "second_sum"
: "suma del segundo"
