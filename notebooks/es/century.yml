"Both sexes": "Ambos sexos"
"Men": "Hombres"
"Women": "Mujeres"
"Men and women": "Hombres y mujeres"
"Age (years)": "Edad (años)"
"Life expectancy at birth in Costa Rica, 1866-2010": "Esperanza de vida al nacer en Costa Rica, 1866-2010"
"1866 was an unusually deadly year. Hollow marks come from a model. The dotted line only guides the eye.": "1866 fue un año de mortalidad excepcional. Los puntos sin relleno vienen de un modelo. La línea punteada es solo una guía."
"Pérez Brignoli (to 1950) and Rosero Bixby (from 1950-1955)": "Pérez Brignoli (hasta 1950) y Rosero Bixby (desde 1950-1955)"
"The older estimates of life expectancy lie below the revision of 2012": "Las estimaciones anteriores de la esperanza de vida quedan por debajo de la revisión de 2012"
"For both sexes, Rosero Bixby's two series are mixed. The bar is the 95% interval of the 1968 census.": "Para ambos sexos se combinan las dos series de Rosero Bixby. La barra es el intervalo del 95 % del censo de 1968."
"1866, reconstructed": "1866, reconstruida"
"1910, model": "1910, modelo"
"Pérez Brignoli, Pérez Astorga, the DGEC, the 1968 census study and Rosero Bixby": "Pérez Brignoli, Pérez Astorga, la DGEC, el estudio del censo de 1968 y Rosero Bixby"
"recomputed from Pérez Brignoli, Pérez Astorga, the DGEC and Rosero Bixby": "recalculado a partir de Pérez Brignoli, Pérez Astorga, la DGEC y Rosero Bixby"
"Survivors to each age in Costa Rica, 1866-2010": "Sobrevivientes a cada edad en Costa Rica, 1866-2010"
"Survivors of 100 births": "Sobrevivientes de 100 nacimientos"
"Each curve ends at its table's open age group.": "Cada curva termina en el grupo de edad abierto de su tabla."
"{sex}\n{a} to {b}\n+{gain:.1f} years": "{sex}\n{a} a {b}\n+{gain:.1f} años"
"The ages that added to life expectancy at birth in Costa Rica": "Contribución de cada edad al aumento de la esperanza de vida al nacer en Costa Rica"
"Arriaga's decomposition. The last two panels compare tables from different studies.": "Descomposición de Arriaga. Los dos últimos paneles comparan tablas de estudios distintos."
"Years gained": "Años ganados"
"Ages under 60": "Menores de 60 años"
"60 and over": "60 años y más"
"How far the revision of 2012 lies above the older life expectancies": "Diferencia entre la revisión de 2012 y las estimaciones anteriores de la esperanza de vida"
"Rosero Bixby's printed series, interpolated to each date. For both sexes, his two are mixed.": "Serie impresa de Rosero Bixby, interpolada a cada fecha. Para ambos sexos se combinan sus dos tablas."
"Years of life expectancy": "Años de esperanza de vida"

# Exported tables
"Life expectancy at birth, by source": "Esperanza de vida al nacer, según la fuente"
"Survival to ages 5 and 60": "Sobrevivencia a los 5 y a los 60 años"
"Years of life expectancy gained, by age": "Años de esperanza de vida ganados, por edad"
"Gains at 60 and over, from the printed series": "Ganancias a partir de los 60 años, según la serie impresa"
"Rosero Bixby's revision less each older estimate, in years": "Revisión de Rosero Bixby menos cada estimación anterior, en años"
"1968 census": "Censo de 1968"
period: período
kind: tipo
origin: origen
source: fuente
study: estudio
observed: observada
indirect: indirecta
model: modelo
reconstructed: reconstruida
recomputed: recalculada
printed: impresa
"% reaching 5": "% que llega a los 5"
"% reaching 60": "% que llega a los 60"
median age at death: edad mediana al morir
from: desde
to: hasta
contribution: contribución
gain: ganancia
from 60 on: desde los 60
"% from 60 on": "% desde los 60"
under 60: antes de los 60
revision: revisión
gap: diferencia
dating: efecto de la fecha
"{first} to {last}": "{first} a {last}"
