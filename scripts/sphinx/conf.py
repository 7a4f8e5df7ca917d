"""Sphinx settings. scripts/site.py gathers the pages that they apply to."""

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
napoleon_use_rtype = False

html_theme = "furo"
templates_path = ["_templates"]
html_static_path = ["_static"]
html_css_files = ["site.css"]
html_copy_source = False
html_show_copyright = False
