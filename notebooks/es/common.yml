# Spanish for the words that every notebook's figures and exported tables share.
"Source: {source}.": "Fuente: {source}."
"Source: {files}, with cr-mortality.": "Fuente: {files}, con cr-mortality."
"Source: your entry, with cr-mortality.": "Fuente: valor indicado, con cr-mortality."
"Source: recomputed from {source}.": "Fuente: recalculado a partir de {source}."
"Source: recomputed, with changed settings, from {source}.": "Fuente: recalculado, con otros supuestos, a partir de {source}."
"Source: {source}. As printed, after the errata; not recomputed.": "Fuente: {source}. Cifras impresas, con las erratas corregidas; no recalculadas."
"Cells as printed, not recomputed: {count}.": "Celdas impresas, no recalculadas: {count}."
your entry: valor indicado
age: edad
sex: sexo
year: año
table: tabla
cause: causa
method: método
population: población
deaths: defunciones
male: hombres
female: mujeres
total: total
ex_lower: ex, límite inferior
ex_upper: ex, límite superior
printed: impreso
Both sexes: Ambos sexos
Males: Hombres
Females: Mujeres
