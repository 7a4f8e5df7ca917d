"""What programs and notebooks written for an earlier release need, and nothing else does.

moved.toml says where each old import path now leads. The modules beside it hold the classes and
functions that only users' copies of the released notebooks still call.
"""

import tomllib
from functools import cache
from importlib import import_module
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import ModuleType
from typing import Any


@cache
def _moves() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("moved.toml").read_text(encoding="utf-8"))


def is_moved(module: str) -> bool:
    """Whether `module` is an import path of an earlier release."""
    return module.startswith("analysis.") and module in _moves()


class _OldModule(ModuleType):
    """Stands at an old path, and finds each name where it is now."""

    def _homes(self) -> list[ModuleType]:
        return [import_module(home) for home in _moves()[self.__name__]]

    def __getattr__(self, name: str) -> Any:
        if name == "__all__":
            return dir(self)
        if not name.startswith("__"):
            if renamed := _moves().get(f"{self.__name__}:{name}"):
                home, _, new_name = renamed.partition(":")
                return getattr(import_module(home), new_name)
            if is_moved(f"{self.__name__}.{name}"):
                return import_module(f"{self.__name__}.{name}")
            for module in self._homes():
                if hasattr(module, name):
                    return getattr(module, name)
        raise AttributeError(f"module {self.__name__!r} has no attribute {name!r}")

    def __dir__(self) -> list[str]:
        prefix = f"{self.__name__}:"
        names = {old.removeprefix(prefix) for old in _moves() if old.startswith(prefix)}
        names |= {name for home in self._homes() for name in dir(home) if name[0] != "_"}
        return sorted(names)


class MovedModules:
    """The import hook that answers the old paths."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        if not is_moved(name):
            return None
        return ModuleSpec(name, self, is_package=True)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return _OldModule(spec.name)

    def exec_module(self, module: ModuleType) -> None:
        """Do nothing: an old module has no code of its own."""
