"""A lesson that is given a user's data runs the study's template, and writes under its own name."""

import os
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import nbformat

from cr_mortality import paths
from cr_mortality.errors import notify
from cr_mortality.i18n import Message
from cr_mortality.i18n.notebooks import translate_notebook
from cr_mortality.notebook import cells, display, execution
from cr_mortality.notebook.base import use_language
from cr_mortality.notebook.ipynb import read_notebook
from cr_mortality.notebook.settings_file import SettingsFile
from cr_mortality.notebook.template import RESULTS_NAME
from cr_mortality.output.writing import write_atomically


def _given(method: SettingsFile, namespace: dict[str, Any], asked: Sequence[str]) -> dict[str, Any]:
    """Return what the user set: by papermill, or by a variable that is not at its default.

    A name that only the template knows may also be one of the lesson's results, such as a frame
    called `population`, so it counts only if it holds a plain value.
    """
    given = {}
    for name, parameter in (method.template_parameters | method.lesson_parameters).items():
        value = namespace.get(name)
        plain = type(value) in (str, int, float, bool, list, dict) or isinstance(value, Path)
        if name in asked or (plain and value != parameter.default):
            given[name] = str(value) if isinstance(value, Path) else value
    return given


def has_own_data(method: SettingsFile, namespace: dict[str, Any], asked: Sequence[str]) -> bool:
    """Whether the user has named a file, or has given papermill a value to enter a model with."""
    given, parameters = _given(method, namespace, asked), method.template_parameters
    return any(
        parameters[name].convert(given[name]) not in ("", None)
        for name in method.own_data
        if name in given and (name in asked or isinstance(given[name], str))
    )


def _refuse_if_misleading(method: SettingsFile, name: str, value: Any) -> None:
    """Refuse a setting that would do nothing here, if its notebook's settings file says so."""
    if refusal := method.refusal(name):
        parameters = method.template_parameters | method.lesson_parameters
        raise parameters[name].refusal(Message.verbatim(refusal), value)


def point_out_idle(method: SettingsFile, namespace: dict[str, Any], asked: Sequence[str]) -> None:
    """Give notice of each setting that does less in the lesson than the user may expect."""
    for name, parameter in method.template_parameters.items():
        only_for_data = name in asked and name not in method.lesson_parameters
        if only_for_data and (value := parameter.convert(namespace[name])) != parameter.default:
            _refuse_if_misleading(method, name, value)
            notify(
                Message(
                    "Parameter {name} goes with your own data, and has no effect here.", name=name
                )
            )
    for name, parameter in method.lesson_parameters.items():
        if method.caution(name) and namespace[name] != parameter.default:
            caution = Message.verbatim(method.caution(name))
            notify(Message("Parameter {name} {caution}.", name=name, caution=caution))


def run_template(method: SettingsFile, namespace: dict[str, Any], asked: Sequence[str]) -> None:
    """Run the template with the settings that the user gave the lesson, display it, and stop."""
    given = _given(method, namespace, asked)
    lang = method.lesson_parameters["lang"].convert(given.get("lang", "en"))
    use_language(method.study, lang)
    for name in [name for name in given if name not in method.template_parameters]:
        value = method.lesson_parameters[name].convert(given.pop(name))
        if value is not False:
            _refuse_if_misleading(method, name, value)
            display.show_notice(
                Message(
                    "Parameter {name} belongs to the study, and has no effect on your data.",
                    name=name,
                )
            )
    path = Path("notebooks", "templates", f"{method.template}.ipynb")
    display.say(
        Message(
            "This lesson keeps to the study's data. Yours go to the template {path}, whose "
            "results follow. Open that notebook to work on them. The lesson stops here.",
            path=path.as_posix(),
        )
    )
    template = read_notebook(paths.locate(method.root, path))
    template = translate_notebook(template, method.root, method.template, lang)
    defaults = {name: method.template_parameters[name].default for name in method.own_data}
    execution.inject(template, defaults | method.handed_over | given)
    try:
        execution.execute(template, {RESULTS_NAME: method.study})
    finally:
        execution.replay(template.cells)
    if staged := os.environ.get(paths.OUT_VARIABLE):
        write_atomically(
            Path(staged, "notebooks", f"{method.study}.ipynb"), nbformat.v4.writes(template)
        )
    warnings.filterwarnings("ignore", "To exit")  # IPython's advice on meeting SystemExit
    cells.stop_here()
