"""Sphinx settings. scripts/site.py gathers the pages that they apply to."""

from typing import Any

from sphinx.application import Sphinx

project = html_title = "cr-mortality"
extensions = ["myst_nb", "sphinx-mathjax-offline", "sphinx.ext.autodoc", "sphinx.ext.napoleon"]
exclude_patterns = ["downloads", "data-raw"]

nb_execution_mode = "off"  # the notebooks are committed executed
nb_render_markdown_format = "myst"
myst_enable_extensions = ["dollarmath", "amsmath"]
myst_dmath_double_inline = True
myst_heading_anchors = 3

default_role = "code"  # of `text` in a docstring
autodoc_member_order = "bysource"
autodoc_typehints = "none"  # the docstrings give each parameter's kind and unit
autodoc_preserve_defaults = True
add_module_names = False  # the page's title is the module
napoleon_google_docstring = False
napoleon_use_param = False  # or else parameters that share a description each repeat it
napoleon_custom_sections = [("Attributes", "params_style")]
smartquotes = False  # an option's value can be copied
napoleon_use_rtype = False
napoleon_attr_annotations = False

html_theme = "furo"
templates_path = ["_templates"]
html_static_path = ["_static"]
html_css_files = ["site.css"]
html_copy_source = False
html_show_copyright = False


def _keep_colon(
    app: Sphinx, what: str, name: str, obj: Any, options: Any, lines: list[str]
) -> None:
    """Give a property an empty type. Napoleon takes whatever precedes a colon for one."""
    if what == "property" and lines:
        lines[0] = f": {lines[0]}"


def _is_noise(app: Sphinx, what: str, name: str, obj: Any, skip: bool, options: Any) -> bool | None:
    """Leave out IPython's callbacks, and a named tuple's "Alias for field number 0"."""
    is_field = str(obj.__doc__).startswith("Alias for field number")
    return True if is_field or name in ("before_cell", "after_cell") else None


def setup(app: Sphinx) -> None:
    """Adjust what autodoc makes of the docstrings."""
    app.connect("autodoc-process-docstring", _keep_colon, priority=400)  # before napoleon
    app.connect("autodoc-skip-member", _is_noise)
