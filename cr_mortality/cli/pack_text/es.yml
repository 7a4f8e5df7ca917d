# The class pack's own words, model-translated from en.yml.
readme: LEAME.md
start: 00-empiece-aqui.ipynb
contents: Índice
previous: Anterior
next: Siguiente
class: Clase {number}
answer: Su respuesta{number} en lugar de None, con punto decimal (margen de error ±{within})
sliders: "**Los controles solo funcionan en un cuaderno en ejecución.** Elija *Run*, *Run All Cells*. Este cuaderno no escribe ningún archivo."
students: >-
  Cada ejercicio tiene una celda vacía para trabajar. En ella puede usar las variables de la
  lección, y nada de lo que haga las cambia para el resto de la lección. Si la respuesta es un número, la celda
  siguiente dice `answer = None`: escriba su número en lugar de `None`, con punto decimal y sin
  espacios ni % (1234.5, no 1 234,5), y ejecútela. Le dirá «Correcto», o en qué sentido se
  equivocó. Conteste los «¿por qué?» en un comentario o en papel: su docente tiene las soluciones.
teachers: "**Esta es la copia del docente:** a cada ejercicio le sigue su solución."
page: |
  # Empiece aquí: tablas de vida de Costa Rica

  Estudie los cuadernos en este orden. Cada uno termina con un enlace al siguiente.

  {order}

  Haga clic en una celda y presione Mayús+Enter (Mayús es la tecla Shift, ⇧) para ejecutarla, de
  arriba abajo. Los menús están en inglés: *Run*, *Run All Cells* ejecuta todas las celdas. Los
  cuadernos traen sus resultados a la vista, pero hay que ejecutarlos cada vez que se abren. Ctrl+S
  guarda su trabajo.

  {exercises}

  Los cuadernos guardan sus cuadros y gráficos en `runs/latest/`. En `templates/` están las plantillas
  para sus propios datos. Las auditorías (`audits/`) y el manual (`docs/`) están en inglés. Un modelo
  de lenguaje tradujo lo demás.

  ## Si ve un recuadro rojo

  Es un error, y no daña nada. Suba hasta el primero y lea su última línea.

  | Dice | Lo más probable |
  | --- | --- |
  | `NameError` | Se saltó una celda o escribió mal un nombre: `False` y `True` llevan mayúscula |
  | `SyntaxError` | Un número tiene un espacio o un %, o falta cerrar un paréntesis |
  | `KeyError` | El cuadro no tiene esa fila o esa columna |
  | `TypeError`, `AttributeError` | Una función recibió otra clase de valor: compare con un ejemplo anterior |
  | `InputError` | Un valor de la primera celda no es válido, y el mensaje dice por qué |

  Corríjalo y elija *Kernel*, *Restart Kernel and Run All Cells*, que empieza de cero y ejecuta todo.
  Haga lo mismo después de cambiar un valor de la primera celda.

  ## Instalar en su computadora

  Necesita Python 3.11 o posterior, que se descarga de python.org, e internet la primera vez. Abra
  una terminal en esta carpeta: en casi todos los sistemas, haga clic derecho en la carpeta y busque
  *Terminal*.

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

  La última línea abre esta página en su navegador. Si no se abre, pegue en él la dirección que
  muestra la terminal y haga doble clic en `00-empiece-aqui.ipynb`, a la izquierda. No cierre la
  terminal mientras trabaja; para salir, elija *File*, *Shut Down*. Los demás días basta con esa línea.

  ## Sin instalar nada

  - **Colab:** suba un cuaderno. En el panel *Archivos*, suba `install/{wheel}`.
    Ejecute `%pip install {wheel}` en una celda nueva al principio, y
    reinicie la sesión si se le pide. Repítalo en cada sesión. Ahí no funcionan los enlaces entre cuadernos.
  - **Binder:** el docente pone esta carpeta en un repositorio Git público y le da su dirección a
    Binder, que lee `requirements.txt` y `runtime.txt`. Descargue su trabajo antes de salir.

  ## Qué se probó

  La instalación con `pip` y los cuadernos en JupyterLab, sobre Linux con Python 3.11 y 3.15.
  No se han probado Windows, macOS, Colab ni Binder.
