"""The stages behind `cr_mortality.read_table`, which is their only public face.

Each stage hands a plain value from `shapes` to the next. None imports a later one, and `pipeline`
alone calls them.

    grid        containers, workbooks, delimited    bytes -> Grid
    blocks      panels, blocks                      Grid -> Panels -> Blocks: headings, captions
    long form   headings, column_roles, captions,   Blocks -> HeadedBlocks -> LongForm, with keys
                long_form, keys
    selection   selection                           the user's filters, sums and scales
    meaning     causes, age_groups, schedules       LongForm -> Schedules of ordered ages
    checks      values                              blanks and impossible values
    result      pairing, cohorts, result            two files joined, diagonals, the tidy frame

Beneath them, `words`, `lexicon`, `age_labels` and `numbers` read one cell, with the words of
vocabulary.toml. `landmarks`, `proposals`, `totals`, `options` and `source` serve several stages.
`reader` runs the pipeline, and has `advice` prove the options that a refusal offers. `account`
says in words what the stages made of a file.
"""
