template: fit-model
own_data: [data, q5, q0, e0, vital]
example: {data: data-raw/examples/observed-qx.csv}
handed_over: {system: costa-rica, compare: classic}
parameters:
  data: {type: str, default: ""}
  q5: &entry {type: float, default: null}
  q0: *entry
  e0: *entry
  vital: {type: str, default: ""}
  system:
    type: str
    default: log-quadratic
    choices: [log-quadratic, west, north, east, south, latin-american, chilean, south-asian, far-eastern, un-general, costa-rica]
  compare: {type: str, default: all, choices: [all, classic]}
  sex: {type: str, default: total, choices: [male, female, total]}
  standard: {type: str, default: general, choices: ["1927", "1950", "1963", mean, west, general]}
  first_age: {type: int, default: 5, choices: [1, 5, 10, 15, 20, 25, 30, 35, 40]}
  beta: {type: float, default: 1.0, least: 0.5, most: 2}
  a0: {type: float, default: 0.3, above: 0, below: 1}
  a1: {type: float, default: 1.24, above: 0, below: 4}
  closure_80: {type: "list[float]", items: 2}
  closure_85: {type: "list[float]", default: null, items: 2}
  equation_1: {type: "list[float]", default: [0.20417, 0.632282], items: 2}
  equation_2: {type: "list[float]", default: [0.092476, 1.255634], items: 2}
  switch_q5: {type: float, default: 0.14, above: 0.05, below: 0.57}
