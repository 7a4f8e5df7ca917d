deaths-of-1963-alone:
  old: '"male": male_deaths.mean(axis="columns")'
  new: '"male": male_deaths["1963"]'
survey-left-out:
  old: enumerated = (census + added) *
  new: enumerated = census *
triangles-swapped:
  old: cohort_deaths(D, lower=separation)
  new: cohort_deaths(D, lower=[1 - f for f in separation])
childrens-deaths-not-raised:
  old: births - (1 + omission) * died
  new: births - died
compound-growth-to-the-census:
  old: alive * (1 + growth * months_to_census / 12)
  new: alive * (1 + growth) ** (months_to_census / 12)
smoothing-stops-at-69:
  old: smoothed.loc[10:70] = P_hat.loc[10:70]
  new: smoothed.loc[10:65] = P_hat.loc[10:65]
ages-10-to-14-replaced-too:
  old: "< replace_below]\n    older = population.loc[replace_below:]"
  new: "< 15]\n    older = population.loc[15:]"
no-omission:
  old: corrected = (1 + omission) * with_total(deaths)
  new: corrected = with_total(deaths)
omission-as-a-share-of-all-deaths:
  old: corrected = (1 + omission) * with_total(deaths)
  new: corrected = with_total(deaths) / (1 - omission)
no-growth-to-mid-year:
  old: with_total(population) * (1 + growth * months / 12)
  new: with_total(population)
constant-hazard-for-the-linear-formula:
  old: q = 2 * n * m / (2 + n * m)
  new: q = 1 - np.exp(-n * m)
reed-merrell-for-the-linear-formula:
  old: def life_table(m, formula=formula)
  new: def life_table(m, formula="reed-merrell")
infants-weights-swapped:
  old: a0 * lx.loc[0] + (1 - a0) * lx.loc[1]
  new: (1 - a0) * lx.loc[0] + a0 * lx.loc[1]
open-group-lives-five-years:
  old: Lx = dx / m
  new: Lx = (dx / m).where(m.index < 85, 5 * lx)
