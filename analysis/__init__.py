"""What belongs to the five studies of Costa Rican mortality: their lessons and their audits.

The methods are in the library `cr_mortality`, whose functions on DataFrames are also here.
__init__.pyi lists the public names.
"""

import sys
from importlib import import_module
from typing import Any

import lazy_loader

import cr_mortality
from analysis.released import MovedModules, is_moved

_own, _, _own_names = lazy_loader.attach_stub(__name__, __file__)
__all__ = sorted([*cr_mortality.__all__, *_own_names])

sys.meta_path.insert(0, MovedModules())


def __getattr__(name: str) -> Any:
    if name in cr_mortality.__all__:
        return getattr(cr_mortality, name)
    if is_moved(f"{__name__}.{name}"):
        return import_module(f"{__name__}.{name}")
    return _own(name)


def __dir__() -> list[str]:
    return __all__
