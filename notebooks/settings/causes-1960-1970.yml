template: delete-causes
own_data: [data]
example: {data: data-raw/examples/deaths-by-cause.csv, years_pooled: 3}
key:
  en: "Groups of causes: I, infectious and parasitic diseases, influenza, pneumonia, and bronchitis under age 5; II, cancer; III, cardiovascular disease, and bronchitis after age 5; IV, violence; V, all other causes."
  es: "Grupos de causas: I, enfermedades infecciosas y parasitarias, gripe, neumonía y bronquitis en menores de 5 años; II, cáncer; III, enfermedades cardiovasculares y bronquitis en mayores de 5 años; IV, violencia; V, las demás causas."
parameters:
  data: {type: str, default: ""}
  ill_defined: {type: "list[str]", default: []}
  yearly_counts: &studys {type: bool, refusal: "applies to the study's data only"}
  adjust_by_eye: *studys
  infant_omission: &shares {type: "list[float]", default: [0.0], least: 0, below: 1, hint: a share such as 0.1 for 10%}
  later_omission: *shares
  f0: {type: "list[float]", default: [], least: 0, below: 1}
  ax_rule: {type: str, default: un, choices: [midpoint, un, coale-demeny, constant-hazard]}
  closure: {type: str, default: rate, choices: [corona, ortega, log, rate]}
  extend: {type: str, default: null, choices: [horiuchi-coale, kannisto]}
  open_growth: {type: float, default: null, least: -0.05, most: 0.1, hint: such as 0.03 for 3%}
  removed: {type: float, default: 1.0, least: 0, most: 1, hint: a fraction such as 0.5 for half}
  years_pooled: {type: int, default: 1, least: 1, most: 100}
  draws: {type: int, default: 1000, least: 100, most: 20000}
  seed: {type: int, default: 1974, least: 0}
