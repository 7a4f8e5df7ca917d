survivors a group early:
  old: "(1 - q).cumprod().shift(1, fill_value=1)"
  new: "(1 - q).cumprod().shift(2, fill_value=1)"
deaths at 1-4 in mid-interval:
  old: "ax={0: a0, 1: a1}"
  new: "ax={0: a0, 1: 2}"
closure of Coale and Demeny at 80:
  old: 'closure_through(lx.loc[80, ["1927", "1963"]], L80)'
  new: "(3.725, 0.0000625)"
logit without its half:
  old: "B * 0.5 * np.log(l_s"
  new: "B * np.log(l_s"
families of women for both sexes:
  old: 'models[family] = coale_demeny(family, e0=e0)["qx"]'
  new: 'models[family] = coale_demeny(family, sex="female", e0=e0)["qx"]'
adult entry from 45 to 60:
  old: "1 - l[65] / l[45]"
  new: "1 - l[60] / l[45]"
network on entries rounded to two decimals:
  old: "fit_network(level_q5, level_q45,"
  new: "fit_network(level_q5, level_q45.round(2),"
squares without the last age group:
  old: '(models.sub(q.loc[:75], axis="index") ** 2)'
  new: '(models.sub(q.loc[:70], axis="index") ** 2)'
logit level with the usual sign:
  old: "-fit.alpha, fit.beta"
  new: "fit.alpha, fit.beta"
cuadro 9 from age 5:
  old: "south.loc[1:]"
  new: "south.loc[5:]"
lost point on the line:
  old: "intercept + slope * q5 - u.sum()"
  new: "intercept + slope * q5"
switch where the lines cross:
  old: "1 if q5 >= switch_q5 else 2"
  new: "1 if q5 >= 0.179 else 2"
closure at 80 used at 85:
  old: "return life_table(q, ortega_85)"
  new: "return life_table(q, ortega_80)"
infant mortality of 1910 taken for 5q0:
  old: 'costa_rica.enter("q0", q0_1910)'
  new: 'costa_rica.enter("q5", q0_1910)'
