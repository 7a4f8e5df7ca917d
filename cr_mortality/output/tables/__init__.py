"""Tables for a reader. `Sheet` is the one model, and each other module renders it.

sheet      The model: title, headings, rows of text and numbers, source line and language.
layout     From a tidy result to a sheet fit for print.
markup     Plain text, HTML and Markdown.
latex      LaTeX.
pages      Word and Typst (PDF), fitted to the page.
workbook   Excel.

In every format a user's text stays text.
"""
