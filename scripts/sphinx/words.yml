# The site's own words. The Spanish is model-translated. Fields in braces are filled from the results.
en:
  readme: README.md
  solution: Solution
  show: Show the code
  hide: Hide the code
  downloads: Downloads
  download: Download
  notebook: Notebook
  tables: Tables
  course: The course
  templates: Templates
  audits: Audits
  manual: Manual
  api: API reference
  about: Install and use
  picture: A picture of the experiment with its slider moved. It moves only in JupyterLab.
  decimal: "."
  total: both sexes
  male: men
  female: women
  home: |
    # Mortality in Costa Rica, 1866–2010

    **A Costa Rican newborn could expect about {first} years of life at the death rates of 1866, an
    unusually deadly year. By 2005–2010 it was {male} for men and {female} for women.** The first number is as its study printed
    it, from a table that is lost from the scan. The others are recomputed here.

    {figure}

    Five studies measured that rise, each with the imperfect data of its period. Each is rebuilt here
    from its raw tables, as a lesson.

    | The question | Life expectancy at birth, recomputed |
    | --- | --- |
    {studies}

    [The century](notebooks/extras/century.ipynb) shows which ages the gains came from, and where the
    studies disagree.

    ## Where to start

    - **To learn,** begin with [the life table, column by column](notebooks/extras/primer.ipynb).
    - **To use your own data,** [install it](README.md) and open a [template](notebooks/templates/adjust-census.ipynb).
    - **To check the work,** see [what reproduces and what does not](docs/reproduction.md).
es:
  readme: README.es.md
  solution: Solución
  show: Mostrar el código
  hide: Ocultar el código
  downloads: Descargas
  download: Descargar
  notebook: Cuaderno
  tables: Datos
  course: El curso
  templates: Plantillas
  audits: Auditorías (en inglés)
  manual: Manual (en inglés)
  api: Referencia de la API (en inglés)
  about: Instalación y uso
  picture: Una imagen del experimento con el control desplazado. Solo se mueve en JupyterLab.
  decimal: ","
  total: ambos sexos
  male: hombres
  female: mujeres
  home: |
    # La mortalidad en Costa Rica, 1866–2010

    **Con la mortalidad de 1866, excepcionalmente alta, un recién nacido costarricense podía esperar unos {first} años de vida.
    En 2005–2010 eran {male} para los hombres y {female} para las mujeres.** La primera cifra es la que
    imprimió su estudio, y su tabla falta en la copia digitalizada. Las otras se recalculan aquí.

    {figure}

    Cinco estudios midieron ese aumento, cada uno con los datos imperfectos de su época. Aquí cada uno
    se reconstruye a partir de sus cuadros, en forma de lección.

    | La pregunta | Esperanza de vida al nacer, recalculada |
    | --- | --- |
    {studies}

    [Siglo y medio de mortalidad](notebooks/extras/century.ipynb) muestra en qué edades se ganaron esos
    años y en qué discrepan los estudios.

    ## Por dónde empezar

    - **Para aprender,** empiece por [la tabla de vida, columna por columna](notebooks/extras/primer.ipynb).
    - **Para usar sus propios datos,** [instale el paquete]({readme}) y abra una [plantilla](notebooks/templates/adjust-census.ipynb).
    - **Para comprobar el trabajo,** vea [qué se reproduce y qué no](docs/reproduction.md), en inglés.

    *Un modelo de lenguaje tradujo este sitio del inglés.*
