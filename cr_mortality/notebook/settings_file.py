"""What a study's lesson and its template accept: notebooks/settings/<study>.yml.

A template that belongs to no study has a file under its own name.

The parameters cell of a notebook is the user's to edit, so types, limits and the study's own
choices are kept apart from it. The file's keys are:

template, own_data  The template's name, and the parameters that bring a user's data.
example             What the template runs on when it is given none.
handed_over         Defaults that differ from the template's when the lesson hands over.
place               The lesson's name for titles, if not Costa Rica.
parameters          For each, its `type` and limits (`least`, `above`, `most`, `below`, `choices`,
                    `items`, and a `hint`). A `default` makes it the template's, and a value under
                    `published` in study.yml makes it the lesson's. `lesson` holds other limits or a
                    `caution` for the lesson. `refusal` makes it an error, not a notice, in the
                    notebook that has no use for it.
"""

from dataclasses import dataclass, fields
from functools import cached_property
from pathlib import Path
from typing import Any

from cr_mortality import paths
from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.ledger.sources import Sources
from cr_mortality.notebook.parameters import Limits, Parameter, declared
from cr_mortality.paths import read_yaml

_FOLDER = Path("notebooks", "settings")
_LIMITS = [limit.name for limit in fields(Limits)]

OUTPUT = {
    "lang": Parameter("lang", "str", "en"),
    "formats": Parameter("formats", "str", "svg,png"),
    "out": Parameter("out", "str", ""),
}


@dataclass
class SettingsFile:
    """The settings file of a `study`, or of a template that has none, in the copy at `root`."""

    root: Path
    study: str

    @classmethod
    def of_template(cls, root: Path, template: str) -> "SettingsFile":
        """Return the file whose template is called `template`."""
        for folder in (root, paths.installed_root()):
            for path in sorted((folder / _FOLDER).glob("*.yml")):
                if read_yaml(path).get("template") == template:
                    return cls(root, path.stem)
        raise InputError(
            Message(
                "No file in {folder}/ describes a template {name!r}.",
                folder=_FOLDER.as_posix(),
                name=template,
            )
        )

    @cached_property
    def _file(self) -> dict[str, Any]:
        return read_yaml(paths.locate(self.root, _FOLDER / f"{self.study}.yml"))

    @property
    def template(self) -> str:
        """The template's name; empty if the study has none."""
        return self._file.get("template", "")

    @property
    def own_data(self) -> list[str]:
        """The template's parameters that bring a user's data."""
        return self._file.get("own_data", [])

    @property
    def example(self) -> dict[str, Any]:
        """What the template runs on when it is given no data."""
        return self._file.get("example", {})

    @property
    def handed_over(self) -> dict[str, Any]:
        """The defaults that differ from the template's when the lesson hands a user's data over."""
        return self._file.get("handed_over", {})

    @property
    def key(self) -> dict[str, str]:
        """What the numerals I to V in the lesson's tables stand for, in each language."""
        return self._file.get("key", {})

    def refusal(self, name: str) -> str:
        """Why a parameter of one notebook is an error in the other; empty if it is only idle."""
        return self._file["parameters"].get(name, {}).get("refusal", "")

    def caution(self, name: str) -> str:
        """What a reader of the lesson should know on changing a parameter; usually nothing."""
        return self._file["parameters"].get(name, {}).get("lesson", {}).get("caution", "")

    def _parameter(self, name: str, default: Any, **own: Any) -> Parameter:
        entry = self._file["parameters"][name] | own
        limits = Limits(**{key: entry[key] for key in _LIMITS if key in entry})
        return Parameter(name, entry["type"], default, limits=limits)

    @cached_property
    def lesson_parameters(self) -> dict[str, Parameter]:
        """The study's assumptions. Each default is the value that the study chose."""
        entries = self._file["parameters"]
        published = Sources(self.study, self.root).about["published"]
        choices = {
            name: self._parameter(name, value, **entries[name].get("lesson", {}))
            for name, value in published.items()
            if name in entries and name not in self.own_data
        }
        place = Parameter("place", "str", self._file.get("place", "Costa Rica"))
        return choices | {"place": place} | OUTPUT

    @cached_property
    def template_parameters(self) -> dict[str, Parameter]:
        """The template's options. Each default is neutral."""
        options = {
            name: self._parameter(name, entry["default"])
            for name, entry in self._file["parameters"].items()
            if "default" in entry
        }
        shared = {
            "errors": Parameter("errors", "str", "raise", limits=Limits(choices=("raise", "skip"))),
            "place": Parameter("place", "str", ""),
            "reading": Parameter("reading", "dict", {}),
        }
        return options | shared | OUTPUT


def settings_of(root: Path, name: str) -> SettingsFile | None:
    """Return the file of the lesson or template `name`, if the compendium at `root` has one."""
    methods = (SettingsFile(root, path.stem) for path in sorted((root / _FOLDER).glob("*.yml")))
    return next((method for method in methods if name in (method.study, method.template)), None)


def accepted(root: Path, name: str) -> dict[str, Parameter]:
    """Return the parameters that a run of the notebook `name` may be given.

    A lesson also takes its template's, since it hands a user's data over to it. Only types are
    checked at this point: the limits depend on which of the two ends up running.
    """
    own = declared(root / paths.notebook_path(root, name))
    method = settings_of(root, name)
    if method is None:
        return own
    known = method.template_parameters
    if name != method.template:  # the template's default wins where it allows None
        optional = {key: p for key, p in known.items() if p.default is None}
        known = known | method.lesson_parameters | optional
    return own | {key: Parameter(key, p.type, p.default) for key, p in known.items()}
