# What a person can be asked for when inputs are missing. Nothing else is offered while these would do.
data:
  - {for: [stream], names: [fluid, mass_flow, pressure, t_in, t_out]}
  - {for: [tubes], names: [outer_diameter, wall, length, count, passes]}
  - {for: [vessel], names: [diameter, design_pressure, design_temperature, material, thickness, opening.bore]}
  - {for: [shell], names: [length]}
  - {for: [baffles], names: [count]}
  - {for: [flange], names: [medium_temperature, material]}
  - {for: [tank], names: [mass_flow, storage_time]}
  - {for: [pump], names: [fluid, mass_flow, lift, suction.length, discharge.length]}
  - {for: [earthing], names: [soil_resistivity]}
  - {for: [economics], names: [material_price, old_cost, old_pressure_drop, old_repair_cycle, new_repair_cycle]}
  - {for: [parts], names: [count, standard, unified]}

  # What a handbook, a drawing or an earlier step of one's own gives.
  - for: [stream]
    names: [density, viscosity, heat_capacity, conductivity, latent_heat, t_sat, velocity, film_coefficient]
    alternative: true
  - names: [duty, area, overall_coefficient, mean_dt, larger_dt, smaller_dt,
            tubes.inner_diameter, tubes.conductivity, tubes.material,
            shell.allowable_stress, head.allowable_stress, tank.density, pump.density, pump.viscosity,
            flange.hub_thickness, flange.thickness, bolts.diameter, tubesheet.thickness]
    alternative: true
