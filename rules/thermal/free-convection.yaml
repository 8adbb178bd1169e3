# Whether free convection stirs a laminar flow in the tubes.
vocabularies:
  - id: free_convection
    terms:
      strong: {title: {en: significant, uk: суттєва}}
      weak: {title: {en: neglected, uk: не враховується}}

quantities:
  - name: free_convection
    for: [stream]
    kind: text
    choices: free_convection
    title: {en: Free convection in the flow, uk: Вільна конвекція в течії}

rules:
  # A liquid known only by its stated properties has no expansion coefficient.
  # One that is too viscous to stir itself even at the whole mean difference falls below the limit of Gr·Pr.
  - id: free-convection-strong
    title: {en: Free convection stirs the flow, uk: Вільна конвекція перемішує потік}
    for: [stream]
    output: free_convection
    inputs: {Gr: grashof, Pr: prandtl, beta: expansion_coefficient}
    constant: strong
    when: >-
      (given(beta) or not given(viscosity) or wall_viscosity != viscosity)
      and (given(film_dt) or given(t_wall) or phase == "gas" or Gr*Pr*mean_dt/film_dt >= 800000)
    priority: 1
    sources: [{work: hexrules}]

  - id: free-convection-weak
    title: {en: Free convection is weak or cannot be estimated, uk: Вільна конвекція слабка або її не можна оцінити}
    for: [stream]
    output: free_convection
    constant: weak
    sources: [{work: hexrules}]
