template: adjust-census
own_data: [data, cohorts, second]
example: {data: data-raw/examples/census-deaths.csv, years: 3}
parameters:
  data: {type: str, default: ""}
  years: {type: int, default: 1, least: 1, refusal: goes with data}
  cohorts: {type: str, default: ""}
  second: {type: str, default: ""}
  years_between: {type: float, default: null, above: 0, most: 50, refusal: goes with data and second}
  e_open: {type: "list[float]", default: [], above: 0, below: 100, refusal: goes with data and second}
  death_omission: &share {type: float, default: 0.0, least: 0, below: 1, hint: a share such as 0.1 for 10%}
  birth_omission: *share
  census_omission: *share
  survey: {type: bool, refusal: "is the study's own; for yours set census_omission"}
  separation:
    type: list[float]
    default: []
    least: 0
    most: 1
    lesson:
      caution: "changes step 2's example only: e0 rests on the printed cohort totals"
  replace_below: {type: int, default: 0, least: 0, lesson: {least: null, choices: [0, 1, 5, 10, 15]}}
  smooth: {type: bool, default: false}
  growth: {type: float, default: 0.0, least: -0.1, most: 0.1, hint: such as 0.035 for 3.5%}
  months_to_census: &months {type: float, default: 0.0, least: -24, most: 24}
  months_to_midyear: *months
  formula: {type: str, default: linear, choices: [linear, constant-hazard, reed-merrell, greville]}
  a0: {type: float, default: null, least: 0, most: 1}
  extend: {type: str, default: null, choices: [horiuchi-coale, kannisto]}
  open_growth: {type: float, default: null, least: -0.05, most: 0.1, hint: such as 0.03 for 3%}
  fit_ages: {type: "list[int]", default: [10, 65], items: 2, least: 0}
  level: {type: float, default: 0.95, above: 0, below: 1, hint: such as 0.95}
  draws: {type: int, default: 2000, least: 100, most: 100000}
  seed: {type: int, default: 1963, least: 0}
