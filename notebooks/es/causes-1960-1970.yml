# Spanish for the figures and exported tables of causes-1960-1970.
infections: infecciosas
cancer: cáncer
cardiovascular: cardiovasculares
violence: violencia
other causes: otras causas
The remaining causes: Las demás causas
"The {count} causes with most deaths are drawn.": "Se muestran las {count} causas con más defunciones."
"Death rates by age: {place}, {table}": "Tasas centrales de mortalidad por edad: {place}, {table}"
Age at the start of the group (years): Edad al inicio del grupo (años)
Age (years): Edad (años)
Deaths per person-year: Defunciones por año-persona
Used in the life table: Usada en la tabla de mortalidad
Corrected deaths over population: Defunciones corregidas ÷ población
"Deaths by cause: {place}": "Defunciones por causa: {place}"
Per cent of deaths: Porcentaje de las defunciones
Registered: Registradas
UN model: Modelo de la ONU
"Probability of dying of each cause: {place}, {table}": "Probabilidad de morir por cada causa: {place}, {table}"
Probability of dying within the age group: Probabilidad de morir en el grupo de edad
"Years gained by deleting {part:g}% of a cause: {place}": "Años ganados al eliminar el {part:g} % de una causa: {place}"
Years gained: Años ganados
"Lines are 95% bootstrap intervals; a short one is hidden by its point.": "Las líneas son intervalos de confianza del 95 %; el punto oculta los más cortos."
"Pérez Astorga's method": Método de Pérez Astorga
All causes: Todas las causas
Chiang: Chiang
Mortality rises in the open group: Mortalidad creciente en el grupo abierto
It is constant (textbook): Constante (regla clásica)
"Years gained, as the textbook's rule overstates them": "Años ganados según la regla clásica, que los sobrestima"
"Cause-deleted tables, textbook's rule": Tablas con eliminación de causas, según la regla clásica
sheet gains-gompertz: Años ganados (Gompertz)
textbook_gain: ganancia con la regla clásica
"Life expectancy from {a} to {b}: {change:+.2f} years by age and cause, {place}": "Esperanza de vida de {a} a {b}: {change:+.2f} años por edad y causa, {place}"
"Time lived before age {end}, {a} to {b}: {change:+.4f} years by cause, {place}": "Tiempo vivido antes de los {end} años, de {a} a {b}: {change:+.4f} años por causa, {place}"
"Years lived between age and end, with 95% bootstrap intervals": "Esperanza de vida temporaria, con intervalos de confianza del 95 %"
end: hasta la edad
Contribution (years): Contribución (años)
Life tables: Tablas de mortalidad
"Life expectancy, with 95% bootstrap intervals": "Esperanza de vida, con intervalos de confianza del 95 %"
Deaths and probabilities of dying by cause: Defunciones y probabilidades de morir por causa
Cause-deleted life tables: Tablas de mortalidad con eliminación de causas
"Years gained by deleting each cause, with 95% bootstrap intervals": "Años ganados al eliminar cada causa, con intervalos de confianza del 95 %"
"Arriaga's decomposition by age and cause, in years": "Descomposición de Arriaga por edad y causa, en años"
share: proporción
lifetime_risk: probabilidad eventual
gain: ganancia
gain_lower: ganancia, límite inferior
gain_upper: ganancia, límite superior
from: de
to: a
contribution: contribución
published: publicado
chiang: Chiang
