# The class pack's own words.
readme: README.md
start: 00-start-here.ipynb
contents: Contents
previous: Previous
next: Next
class: Class {number}
answer: Your answer{number}, to within {within}, in place of None. Change nothing else here
sliders: "**The sliders need a running notebook.** Choose *Run*, *Run All Cells*. Nothing here writes a file."
students: >-
  An exercise has an empty cell to work in. There you can use the lesson's variables, and nothing
  that you do changes them for the lesson. If its answer is a number, the next cell says
  `answer = None`: put your number in place of `None`, with a decimal point and no spaces, commas
  or %, and run the cell. It replies "Correct", or says which way you are off. Answer the
  questions of "why" in a comment or on paper: your teacher has the solutions.
teachers: "**This is the teacher's copy:** each exercise is followed by its solution."
page: |
  # Start here: life tables of Costa Rica

  Work through the notebooks in this order. Each ends with a link to the next.

  {order}

  Click a cell and press Shift+Enter to run it, from the top down, or choose *Run*, *Run All Cells*.
  The notebooks come with their results showing, but you must run them each time that you open them.
  Ctrl+S saves your work. {exercises}

  The notebooks save their tables and figures in `runs/latest/`. `templates/` runs each method on
  your own data, `audits/` checks each lesson against the print, and `docs/` is the manual.

  ## If you see a red box

  It is an error, and does no harm. Go up to the first one, and read its last line.

  | It says | Usually |
  | --- | --- |
  | `NameError` | You skipped a cell, or misspelt a name: `False` and `True` start with a capital |
  | `SyntaxError` | A number has a space or a %, or a bracket is not closed |
  | `KeyError` | The table has no such row or column |
  | `TypeError`, `AttributeError` | A function got the wrong kind of value: compare with an example above |
  | `InputError` | A value in the first cell is not allowed, and the message says why |

  Mend it, and choose *Kernel*, *Restart Kernel and Run All Cells*. Do the same after changing a
  value in the first cell.

  ## Install on a laptop

  You need Python 3.11 or later, from python.org, and the internet the first time. Open a terminal
  in this folder: on most systems, right-click the folder and look for *Terminal*.

  On Linux or macOS:

  ```sh
  python3 -m venv .venv
  .venv/bin/python -m pip install -r requirements.txt
  .venv/bin/python -m jupyterlab 00-start-here.ipynb
  ```

  On Windows:

  ```bat
  py -m venv .venv
  .venv\Scripts\python -m pip install -r requirements.txt
  .venv\Scripts\python -m jupyterlab 00-start-here.ipynb
  ```

  The last line opens this page in your browser. If it does not, paste there the address that the
  terminal shows, and double-click `00-start-here.ipynb` on the left. Leave the terminal open while
  you work, and end with *File*, *Shut Down*. On later days, that line is all you need.

  ## Without installing

  - **Colab:** upload a notebook. In the *Files* panel, upload `install/{wheel}`.
    Run `%pip install {wheel}` in a new first cell, and restart the
    session if asked. Do this in every session. Links between notebooks do not work there.
  - **Binder:** the teacher puts this folder in a public Git repository and gives its address to
    Binder, which reads `requirements.txt` and `runtime.txt`. Download your work before you leave.

  ## What was tested

  The install with `pip`, and the notebooks in JupyterLab, on Linux with Python 3.11 and 3.15.
  Windows, macOS, Colab and Binder have not been tested.
