childrens-q-taken-as-rates:
  old: "qx / (1 - (1 - ax) * qx), rates.loc[5:]"
  new: "qx, rates.loc[5:]"
childrens-observed-rates-kept:
  old: "rates = with_children(observed, child_qx, infant_years)"
  new: "rates = observed.copy()"
a0-of-the-period-before:
  old: 'study.inputs("cuadro-01").loc["2005-2010"]'
  new: 'study.sources.printed("cuadro-01").loc["2000-2005"]'
line-through-probabilities:
  old: '{"male": men["mx"], "female": women["mx"]}'
  new: '{s: study.sources.printed(t)["qx"] for s, t in [("male", "anexo-1.1"), ("female", "anexo-1.2")]}'
law-at-mid-age:
  old: 'np.outer(ages, line["slope"])'
  new: 'np.outer(ages + 0.5, line["slope"])'
geometric-blend:
  old: "(rates + law) / 2"
  new: "(rates * law) ** 0.5"
law-a-year-late:
  old: "joined.loc[gompertz_from:] = law"
  new: "joined.loc[gompertz_from + 1 :] = law"
window-weights-squared:
  old: 'np.sqrt(window["weight"])'
  new: 'window["weight"]'
rates-smoothed-without-logarithms:
  old: "bandwidth, logs=logs)"
  new: "bandwidth, logs=False)"
constant-hazard:
  old: "qx = mx / (1 + (1 - ax) * mx)"
  new: "qx = 1 - np.exp(-mx)"
infants-live-half-a-year:
  old: "Lx = (lx - dx) + ax * dx"
  new: "Lx = lx - dx / 2"
closed-by-the-last-rate:
  old: "closing_years or 1 / mx.loc[last_age]"
  new: "1 / mx.loc[last_age]"
years-summed-from-the-next-age:
  old: "Tx = Lx[::-1].cumsum()[::-1]"
  new: "Tx = Lx[::-1].cumsum()[::-1] - Lx"
annuity-in-arrears:
  old: "discounted.sum() / lx.loc[x]"
  new: "discounted.sum() / lx.loc[x] - 1"
