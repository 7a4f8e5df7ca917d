template: graduate
own_data: [data, population]
example: {data: data-raw/examples/single-ages.csv}
parameters:
  data: {type: str, default: ""}
  population: {type: str, default: ""}
  method: {type: str, default: lowess, choices: [lowess, topals, as-given]}
  standard: {type: str, default: ""}
  correct_bias: {type: bool, default: true}
  fit_from: {type: int, default: 60, least: 20, most: 100}
  fit_to: {type: int, default: null, least: 29}
  gompertz_from:
    type: int
    default: 85
    least: 40
    most: 130
    lesson: {most: 110, hint: since later observed rates are blank}
  blend_years: {type: int, default: 5, least: 0, most: 20}
  bandwidth: {type: float, default: 0.1, above: 0, most: 1}
  smooth_from: {type: int, default: 5, least: 0, most: 30}
  smooth_logs: {type: bool, default: true}
  a0: {type: float, default: null, least: 0, most: 1}
  last_age: {type: int, default: 115, least: 100, most: 130}
  closing_years: {type: float, default: 0.0, least: 0, most: 5}
  kannisto_from: {type: int, default: 80, least: 20, most: 100}
  annuity_age: {type: int, default: 65, least: 0, most: 129}
  interest: {type: float, default: 0.04, above: -0.5, below: 1, hint: such as 0.04 for 4%}
  payments: {type: int, default: 1, least: 1, most: 365, hint: such as 12 for monthly}
  level: {type: float, default: 0.95, above: 0, below: 1, hint: such as 0.95}
  draws: {type: int, default: 1000, choices: [0], least: 100, most: 20000}
  seed: {type: int, default: 2012, least: 0}
