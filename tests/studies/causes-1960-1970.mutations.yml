unknown-ages-dropped:
  old: 'prorate(with_age.T.to_numpy(), without_age.to_numpy()).mean(axis=0)'
  new: 'with_age.mean(axis="columns")'
omission-as-share-of-all-deaths:
  old: '(1 + u) * D / population'
  new: 'D / (1 - u) / population'
no-omission:
  old: '(1 + u) * D / population'
  new: 'D / population'
no-adjustment-by-eye:
  old: 'mx = observed * by_eye'
  new: 'mx = observed'
infants-live-half-a-year:
  old: 'f.loc[0] = for_each(YEARS, f0, "f0")[year]'
  new: 'f.loc[0] = 0.5'
constant-hazard-survival:
  old: '1 - m / (1 / n + (1 - f) * m)'
  new: 'np.exp(-n * m)'
f-counted-from-the-end:
  old: 'n * (l.shift(-1) + f * d)'
  new: 'n * (l - f * d)'
closed-by-the-rate:
  old: 'return rules[closure]'
  new: 'return rules["rate"]'
shares-of-1970-in-both-years:
  old: 'deaths[year].div(deaths[year].sum(axis="columns"), axis="index")'
  new: 'deaths[1970].div(deaths[1970].sum(axis="columns"), axis="index")'
rate-in-place-of-probability:
  old: 'dx_i[year].div(tables[year]["lx"]'
  new: 'dx_i[year].div(tables[year]["Lx"]'
lifetime-risk-over-the-radix:
  old: 'still_to_die[year].div(tables[year]["lx"], axis="index")'
  new: 'still_to_die[year] / 100_000'
the-spared-face-no-other-risk:
  old: 'table["lx"].shift(-1) + W, table["lx"] - W'
  new: 'table["lx"].shift(-1) + 2 * W, table["lx"]'
gain-over-1960-in-both-years:
  old: '["ex"] - ex[year]'
  new: '["ex"] - ex[1960]'
arriaga-with-survivors-of-1970:
  old: 'from_here_on = tables[1960]["lx"]'
  new: 'from_here_on = tables[1970]["lx"]'
