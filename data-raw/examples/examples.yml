# What each example holds. A column's value is its unit; a label has none.
census-deaths.csv:
  title: Population and mean yearly deaths by sex, 1963
  source: official-1963, cuadros 8 (census plus survey), 15 and 16
  columns: {age: null, sex: null, population: persons, deaths: deaths a year}
children.csv:
  title: Children ever born and surviving, 1968
  source: brass-1968, cuadro 1
  columns: {age: null, women: women, born: children, surviving: children}
cohort-deaths.csv:
  title: Births and deaths of girls, 1960-62
  source: official-1963, cuadro 9's births, and deaths rebuilt from the legible part of cuadro 11
  columns: {year: null, sex: null, age: null, deaths: deaths, births: births}
deaths-by-cause.csv:
  title: Population and mean yearly deaths by cause, 1960 and 1970
  source: causes-1960-1970, anexos 3 to 6
  columns:
    year: null
    age: null
    population: persons
    infectious: deaths a year
    cancer: deaths a year
    cardiovascular: deaths a year
    violence: deaths a year
    other: deaths a year
observed-qx.csv:
  title: Probabilities of dying, 1950
  source: model-1866-1973, cuadro 3
  columns: {age: null, qx: probability}
orphanhood.csv:
  title: Respondents with a living father, 1968
  source: brass-1968, cuadro 2
  columns: {age: null, total: persons, father_alive: persons}
orphanhood-both-parents.csv:
  title: Respondents with a living father, 1968, and a constructed column for mothers
  source: brass-1968, cuadro 2; mother_alive is expected from tabla 3 and the 1963 table, not observed
  columns: {age: null, total: persons, father_alive: persons, mother_alive: persons}
simulated-births-and-deaths.csv:
  title: Simulated births and child deaths
  source: Simulated from model-1866-1973's table for 1919-21, not observed
  columns: {year: null, age: null, deaths: deaths, births: births}
simulated-first-census.csv:
  title: A simulated census of an ageing population, and 80% of the mean deaths of the next ten years
  source: Simulated, not observed; two_censuses(1, registered=0.8) in tests/populations.py
  columns: {age: null, population: persons, deaths: deaths a year}
simulated-second-census.csv:
  title: The same simulated population ten years later
  source: Simulated, not observed; two_censuses(1, registered=0.8) in tests/populations.py
  columns: {age: null, population: persons}
single-ages.csv:
  title: Constructed deaths and exposure by single age
  source: complete-2005-2010, anexos 1.1 and 1.2; Lx as exposure, times the observed rate as deaths
  columns: {sex: null, age: null, deaths: deaths, exposure: person-years}
standard.csv:
  title: Male survivors, 1963
  source: brass-1968, cuadro 5
  columns: {age: null, lx: "survivors per 100,000 births"}
