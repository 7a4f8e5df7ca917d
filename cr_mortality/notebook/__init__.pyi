from .base import Notebook, use_language
from .exercises import check, solved
from .template import Template

__all__ = ["Notebook", "Template", "check", "solved", "use_language"]
