fertility-age-at-the-census:
  old: 'weights=fertility) - 0.5'
  new: 'weights=fertility)'
multipliers-by-the-wrong-parities:
  old: 'brass_multipliers(P1 / P2, mean_fertility_age)'
  new: 'brass_multipliers(P1 / P3, mean_fertility_age)'
girls-l2-for-boys:
  old: 'model_survivors(family, "male")[2]'
  new: 'model_survivors(family, "female")[2]'
mothers-ages-not-moved-back:
  old: 'round(at_census - lag, 1)'
  new: 'round(at_census, 1)'
weights-on-the-wrong-groups:
  old: 'W * S.shift(1) + (1 - W) * S'
  new: 'W * S + (1 - W) * S.shift(1)'
wrong-standard:
  old: 'Standard(read_standard(study, standard))'
  new: 'Standard("west")'
smoothing-by-the-median-gap:
  old: 'gap.mean() + standard_logits'
  new: 'gap.median() + standard_logits'
anchor-on-both-sexes:
  old: 'logit(l2), Ys(2), Ys(base_age)'
  new: 'logit(1 - q2), Ys(2), Ys(base_age)'
ratios-taken-as-survivors:
  old: 'Y = logit(l_base * R_usable)'
  new: 'Y = logit(R_usable)'
stopped-before-it-settles:
  old: '< 1e-9:'
  new: '< 1e-2:'
final-alpha-with-its-sign-flipped:
  old: '"l_base"]].iloc[-1]'
  new: '"l_base"]].iloc[-1] * [-1, 1, 1]'
table-from-minus-alpha:
  old: 'table = life_table(alpha, beta)'
  new: 'table = life_table(-alpha, beta)'
infants-live-half-a-year:
  old: 'ax={0: a0}'
  new: 'ax={0: 0.5}'
closed-by-the-fitted-curve:
  old: 'closure=open_group'
  new: 'closure=np.trapezoid(tail) / lx[-1]'
