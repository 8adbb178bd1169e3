# Condensate is cooled below saturation on flooded tubes, which pass heat far less well than those under vapour.
quantities:
  - name: subcooling_duty
    title: {en: Heat of subcooling the condensate, uk: Теплота переохолодження конденсату}
    symbol: {en: Q_sub, uk: Q_п.ох}
    unit: W
    display: kW
    typical: [0.1 kW, 5 MW]
  - name: subcooling_dt
    title: {en: Mean temperature difference in the subcooling zone, uk: Середня різниця температур у зоні переохолодження}
    symbol: {en: Δt_sub, uk: Δt_п.ох}
    unit: K
    typical: [2 K, 200 K]
  - name: subcooling_coefficient
    title: {en: Overall coefficient in the subcooling zone, uk: Коефіцієнт теплопередачі в зоні переохолодження}
    symbol: {en: K_sub, uk: K_п.ох}
    unit: W/(m²·K)
    typical: [30 W/(m²·K), 1000 W/(m²·K)]
    spread: 1

rules:
  - id: subcooling-duty
    title: {en: Cooling from saturation to the outlet, uk: Охолодження від температури насичення до кінцевої}
    output: {Q: subcooling_duty}
    inputs: {G: hot.mass_flow, c: hot.heat_capacity, t_s: hot.t_sat, t2: hot.t_out}
    formula: G*c*(t_s - t2)
    when: hot.process == "condensing" and t_s > t2
    if_fixed: [hot.t_out]
    sources: [{work: sumdu-condenser, eq: §1.2}]
    examples: [{G: 8000 kg/h, c: 2460, t_s: 88 °C, t2: 25 °C, Q: 344.4 kW}]

  - id: subcooling-dt
    title: {en: The condensate meets the entering coolant, uk: Конденсат охолоджується холодним теплоносієм на його вході}
    output: {dt: subcooling_dt}
    inputs: {t_s: hot.t_sat, t2: hot.t_out, t: cold.t_in}
    formula: (t_s - t2)/log((t_s - t)/(t2 - t))
    when: hot.process == "condensing" and cold.process == "sensible" and t_s > t2
    if_fixed: [hot.t_out]
    sources: [{work: sumdu-condenser, eq: §1.2}]
    examples: [{t_s: 88 °C, t2: 25 °C, t: 7 °C, dt: 41.9}]

  - id: subcooling-dt-boiling
    title: {en: The condensate heats the boiling liquid, uk: Конденсат віддає теплоту киплячій рідині}
    output: {dt: subcooling_dt}
    inputs: {t_s: hot.t_sat, t2: hot.t_out, t: cold.t_sat}
    formula: (t_s - t2)/log((t_s - t)/(t2 - t))
    when: hot.process == "condensing" and cold.process == "boiling" and t_s > t2
    if_fixed: [hot.t_out]
    sources: [{work: sumdu-evaporator, eq: "3"}]
    examples: [{t_s: 111.7 °C, t2: 90 °C, t: 83.8 °C, dt: 14.4}]

  # The upper ends of the ranges for free flow, since only the condensate is still.
  - id: subcooling-coefficient-water
    title: {en: Nearly still water on flooded tubes, uk: Майже нерухомий конденсат водяної пари на затоплених трубах}
    output: {K: subcooling_coefficient}
    lookup: {table: overall-coefficients, take: row.most, where: row.service == "water_water" and row.flow == "free"}
    when: hot.fluid == "water" and cold.fluid == "water"
    assumed: true
    priority: 1
    sources: [{work: dytnersky}]
    examples: [{K: 340}]

  - id: subcooling-coefficient
    title: {en: Nearly still condensate on flooded tubes, uk: Майже нерухомий конденсат на затоплених трубах}
    output: {K: subcooling_coefficient}
    lookup: {table: overall-coefficients, take: row.most, where: row.service == "organic_liquids" and row.flow == "free"}
    assumed: true
    sources: [{work: dytnersky}, {work: sumdu-condenser, eq: "19"}]
    examples: [{K: 60}]

  # Where the coolant's own film is the poorer, as with a gas, the flooded zone cannot do better than the rest.
  - id: required-area-with-subcooling
    title: {en: The condensing and the subcooling zones, uk: Зони конденсації та переохолодження}
    output: {F: required_area}
    inputs: {Q: duty, Q_s: subcooling_duty, K: overall_coefficient, dt: mean_dt, K_s: subcooling_coefficient, dt_s: subcooling_dt}
    formula: (Q - Q_s)/(K*dt) + Q_s/(min(K_s, K)*dt_s)
    when: hot.process == "condensing" and hot.t_sat - hot.t_out > [1 K]
    if_fixed: [hot.t_out]
    priority: 1
    sources: [{work: hexrules}]
    examples: [{Q: 1100 kW, Q_s: 100 kW, K: 800, dt: 50, K_s: 100, dt_s: 40, F: 50}]
