# The class pack's own words, model-translated from en.yml.
readme: LEAME.md
start: 00-empiece-aqui.ipynb
contents: Índice
previous: Anterior
next: Siguiente
class: Clase {number}
work: Sus cálculos
answer: Su respuesta{number}, en lugar de None y con punto decimal
sliders: "**Los controles solo funcionan en un cuaderno en ejecución.** Elija *Run*, *Run All Cells*. Este cuaderno no escribe ningún archivo."
students: >-
  Cada ejercicio tiene una celda vacía para trabajar. Si la respuesta es un número, la celda
  siguiente dice `answer = None`: escriba su número en lugar de `None`, con punto decimal (0.25, no
  0,25), y ejecútela. Le dirá «Correcto», o que su número es muy alto o muy bajo. Ejecute antes las
  celdas anteriores.
teachers: "**Esta es la copia del docente:** a cada ejercicio le sigue su solución."
page: |
  # Empiece aquí: tablas de vida de Costa Rica

  Estudie los cuadernos en este orden. Cada uno termina con un enlace al siguiente.

  {order}

  Haga clic en una celda y presione Mayús+Enter para ejecutarla, de arriba abajo, o elija *Run*,
  *Run All Cells*. {exercises}

  Los cuadernos guardan sus cuadros y gráficos en `runs/latest/`. En `templates/` están las plantillas
  para sus propios datos. Las auditorías (`audits/`) y el manual (`docs/`) están en inglés. Un modelo
  de lenguaje tradujo lo demás.

  ## Instalar en su computadora

  Necesita Python 3.11 o posterior, e internet la primera vez. Abra una terminal en esta carpeta.

  En Linux o macOS:

  ```sh
  python3 -m venv .venv
  .venv/bin/python -m pip install -r requirements.txt
  .venv/bin/python -m jupyterlab 00-empiece-aqui.ipynb
  ```

  En Windows:

  ```bat
  py -m venv .venv
  .venv\Scripts\python -m pip install -r requirements.txt
  .venv\Scripts\python -m jupyterlab 00-empiece-aqui.ipynb
  ```

  La última línea abre esta página en su navegador. No cierre la terminal mientras trabaja. Los demás
  días basta con esa línea.

  ## Sin instalar nada

  - **Colab:** suba un cuaderno. En el panel *Archivos*, suba `install/{wheel}`.
    Ejecute `%pip install {wheel}` en una celda nueva al principio, y
    reinicie la sesión si se le pide. Repítalo en cada sesión. Ahí no funcionan los enlaces entre cuadernos.
  - **Binder:** el docente pone esta carpeta en un repositorio Git público y le da su dirección a
    Binder, que lee `requirements.txt` y `runtime.txt`. Descargue su trabajo antes de salir.

  ## Qué se probó

  La instalación con `pip` y los cuadernos en JupyterLab, sobre Linux con Python 3.11.
  No se han probado Windows, macOS, Colab ni Binder.
