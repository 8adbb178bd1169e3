# Every fitting standard unit is rated, and the smallest that meets the requirements is taken.
vocabularies:
  - id: series
    terms:
      gost: {title: {en: GOST series, uk: ряд за ГОСТ}}
      tu-3612: {title: {en: TU 3612-024 series, uk: ряд за ТУ 3612-024}, also: [tu]}

quantities:
  - {name: apparatus, kind: text, title: {en: Standard unit, uk: Стандартний апарат}}
  - {name: series, kind: text, choices: series, title: {en: Standard series, uk: Стандартний ряд}}
  - name: least_area_margin
    title: {en: Least area margin, uk: Найменший допустимий запас поверхні}
    symbol: {en: χ_min, uk: χ_мін}
    display: "%"
    allowed: fraction
    typical: [5 %, 30 %]

rules:
  - id: default-series
    title: {en: The series of the design manuals, uk: Ряд із посібників з проєктування}
    output: series
    default: gost
    sources: [{work: dytnersky}]

  - id: default-least-area-margin
    title: {en: The usual least margin, uk: Звичайний найменший запас}
    output: least_area_margin
    default: 10 %
    when: task == "design"
    sources: [{work: sumdu-condenser, eq: §2.2}, {work: sumdu-gas-cooler, eq: §2.1}]

  - id: design-kettle
    title: {en: A liquid that boils in the shell needs a vapour space, uk: "Рідині, що кипить у кожусі, потрібен паровий простір"}
    output: construction
    default: kettle
    when: (task == "design" or given(apparatus)) and cold.process == "boiling" and cold.side == "shell"
    priority: 2
    sources: [{work: sumdu-evaporator, eq: §2.1}, {work: sumdu-reboiler, eq: §2.4}]

  - id: design-vertical-evaporator
    title: {en: A liquid boils in vertical tubes, uk: Рідина кипить у вертикальних трубах}
    output: orientation
    default: vertical
    when: task == "design" and cold.process == "boiling" and cold.side == "tubes"
    priority: 2
    sources: [{work: gost-units}]

  - id: choose-unit
    title:
      en: The standard unit of the smallest area that meets every requirement
      uk: Стандартний апарат найменшої площі, що задовольняє всі вимоги
    output: apparatus
    inputs: {Q: duty, dt: log_mean_dt}
    select:
      table: standard-units
      take: row.name
      # A liquid that boils in the tubes makes one pass, and a vapour that condenses there at most two.
      where: >
        Q > 0 and dt > 0
        and (construction == "kettle" and row.series == "kettle"
          or construction == "fixed" and series == "tu-3612" and row.series == "tu-3612"
          or construction == "fixed" and series == "gost" and (row.series == "general"
            or row.series == "condenser" and hot.process == "condensing" and hot.side == "shell"
            or row.series == "evaporator" and cold.process == "boiling"))
        and (row.passes == 1 or cold.process != "boiling" or cold.side == "shell")
        and (row.passes <= 2 or hot.process != "condensing" or hot.side == "shell")
      fixed:
        shell: shell.diameter
        tube: tubes.outer_diameter
        wall: tubes.wall
        passes: tubes.passes
        tubes: tubes.count
        length: tubes.length
      checks: [area-margin-sufficient, critical-flux, pass-correction-not-steep,
        pressure-drop-share, liquid-velocity-limit, nozzle-fits-the-shell]
      limits: true
      minimise: [area, shell.diameter, required_area]
      show: [area, area_margin, overall_coefficient, hot.pressure_drop, cold.pressure_drop]
    when: task == "design" and not (given(tubes.count) and given(tubes.length))
    if_free: [area]
    sources:
      - {work: sumdu-condenser, eq: §2.2}
      - {work: sumdu-reboiler, eq: §2.4}
      - {work: sumdu-evaporator, eq: §2.1}
      - {work: sumdu-gas-cooler, eq: §2.1}
      - {work: kpi-heater, eq: §5.1}
    # 1000 kW/(500·40) = 50 m², and 55.6 m² with the margin. Of the 3 m units, 240 tubes of 25 mm give 56.5 m².
    examples:
      - {task: design, duty: 1000 kW, log_mean_dt: 40 K, mean_dt: 40 K, overall_coefficient: 500 W/(m²·K), tubes.length: 3 m,
         hot.fluid: water, hot.t_in: 90 °C, hot.t_out: 70 °C, cold.fluid: water, cold.t_in: 30 °C, cold.t_out: 50 °C, apparatus: D600-d25-z2-L3}

  - id: area-margin-sufficient
    title: {en: The area has the required margin, uk: Поверхня має потрібний запас}
    inputs: {F: area, F_r: required_area, chi: least_area_margin}
    check: F_r <= (1 - chi)*F
    when: task == "design"
    sources: [{work: sumdu-condenser, eq: §2.2}]
    examples: [{F: 95, F_r: 84.8, chi: 10 %, passes: true}, {F: 95, F_r: 92, chi: 10 %, passes: false}]
