template: indirect
place: experimental census area, Costa Rica
own_data: [data, children, orphanhood]
example:
  children: data-raw/examples/children.csv
  orphanhood: data-raw/examples/orphanhood.csv
  fathers_age: 32.97
  place: the example files
parameters:
  data: {type: str, default: ""}
  children: {type: str, default: ""}
  orphanhood: {type: str, default: ""}
  standard: {type: str, default: west}
  fathers_age: {type: float, default: null, least: 22, most: 48}
  mothers_age: {type: float, default: null, least: 18, most: 38}
  fertility_age: {type: float, default: null, least: 18, most: 38}
  child_method: {type: str, default: brass, choices: [brass, sullivan, trussell]}
  adult_method: {type: str, default: brass-hill, choices: [brass-hill, timaeus]}
  family: {type: str, default: west, choices: [west, north, east, south]}
  oldest: {type: int, default: 59, choices: [14, 19, 24, 29, 34, 39, 44, 49, 54, 59, 64]}
  rounds: {type: int, default: null, least: 1, most: 1000}
  a0: {type: float, default: null, least: 0, most: 1}
  closure: {type: str, default: fitted, choices: [log, fitted]}
  open_age: {type: int, default: 85, choices: [80, 85, 90]}
  census_date: {type: float, default: null, least: 1800, most: 2200}
  draws: {type: int, default: 2000, least: 100, most: 100000}
  seed: {type: int, default: 1968, least: 0, most: 4294967296}
