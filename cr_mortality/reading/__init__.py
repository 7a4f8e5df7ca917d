"""The stages behind `cr_mortality.read_table`, which is their only public face.

Each stage hands a plain value from `shapes` to the next. None imports a later one, and `pipeline`
alone calls them.

    grid        containers, workbooks, delimited    bytes -> Grid
    blocks      panels, blocks                      Grid -> Panels -> Blocks: headings, captions
    records     headings, columns, captions,        Blocks -> Tables -> long Records, with keys
                records, keys
    selection   selection                           the user's filters, sums and scales
    meaning     causes, age_groups, schedules       Records -> Schedules of contiguous ages
    checks      totals, values                      totals, blanks and impossible values
    result      pairing, cohorts, result            two files joined, diagonals, the tidy frame

Beneath them, `words`, `names`, `age_labels` and `numbers` read one cell, with the words of
vocabulary.toml. `landmarks`, `guesses`, `missing`, `sums`, `options`, `source` and `advice` serve
several stages. `account` says in words what they made of a file.
"""
