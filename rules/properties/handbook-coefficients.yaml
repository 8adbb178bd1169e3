# Coefficients for the substances and properties that CoolProp lacks. Temperatures are in kelvin.
# Those of the VDI Heat Atlas stand as the `chemicals` package 1.5.2 transcribes them. A cross-checked table
# was compared with the independent correlations of Perry's handbook, from the same package.
# scripts/fit_property_tables.py makes the three fitted tables.
tables:
  # Molar mass, melting point and critical point.
  - id: fluid-constants
    title: {en: Constants of substances, uk: Сталі речовин}
    sources: [{work: vdi-heat-atlas}]
    status: opened
    columns: {fluid: text, molar_mass: kg/kmol, t_melt: K, t_c: K, p_c: kPa}
    rows:
      - [acetic acid, 60.05, 289.95, 591.95, 5786]
      - [propanol, 60.1, 146.85, 536.75, 5175]
      - [isopropanol, 60.1, 185.25, 508.25, 4762]
      - [butanol, 74.12, 183.75, 563.05, 4423]
      - [ethyl acetate, 88.11, 189.65, 523.2, 3830]
      - [chloroform, 119.38, 209.65, 536.45, 5554]
      - [carbon tetrachloride, 153.82, 250.25, 556.35, 4560]
      - [chlorobenzene, 112.56, 227.85, 632.35, 4519]
      - [ethylene glycol, 62.07, 260.05, 719.15, 8200]

  # ρ = ρ_c + a τ^0.35 + b τ^(2/3) + c τ + d τ^(4/3), where τ = 1 − T/T_c.
  - id: liquid-densities
    title: {en: Density of liquids, uk: Густина рідин}
    sources: [{work: vdi-heat-atlas}]
    status: cross-checked
    columns: {fluid: text, t_min: K, t_max: K, t_c: K, rho_c: kg/m³, a: kg/m³, b: kg/m³, c: kg/m³, d: kg/m³}
    rows:
      - [acetic acid, 289.95, 533, 591.95, 334, 925.3897, -312.7993, 340.0633, 29.7204]
      - [propanol, 146.85, 483, 536.75, 274, 816.2709, -549.2099, 696.9841, -232.082]
      - [isopropanol, 185.25, 457, 508.25, 273, 865.9165, -744.0943, 975.9052, -381.1278]
      - [butanol, 183.75, 507, 563.05, 270, 777.2534, -446.842, 578.8813, -172.9538]
      - [ethyl acetate, 189.65, 471, 523.2, 308, 660.3752, 8.8513, 207.168, 1.5101]
      - [chloroform, 209.65, 483, 536.45, 508, 1175.1441, -347.5847, 842.3866, -239.1385]
      - [carbon tetrachloride, 250.25, 501, 556.35, 557, 1168.441, -175.3077, 535.7568, -28.0071]
      - [chlorobenzene, 227.85, 569, 632.35, 366, 780.6202, -22.5318, 178.8073, 71.8433]
      - [ethylene glycol, 260.05, 647, 719.15, 325, 1305.5931, -1374.2561, 1691.0501, -665.0358]

  # μ = e exp(a x^(1/3) + b x^(4/3)), where x = (c − T)/(T − d). CoolProp has the pentanes, but 10 to 20 % too low.
  - id: liquid-viscosities
    title: {en: Viscosity of liquids, uk: В’язкість рідин}
    sources: [{work: vdi-heat-atlas}]
    status: cross-checked
    columns: {fluid: text, t_min: K, t_max: K, a: "1", b: "1", c: K, d: K, e: Pa·s}
    rows:
      - [acetic acid, 289.95, 440, 1.74793, 1.33728, 482.347, 41.78, 9.963e-05]
      - [propanol, 230, 410, 4.91749, 0.83615, 482.98, 73.079, 1.026e-05]
      - [isopropanol, 230, 457, 3.07172, 3.84587, 580.414, -62.691, 7.42e-06]
      - [butanol, 230, 507, 4.35655, 1.01095, 742.263, 26.911, 2.14e-06]
      - [ethyl acetate, 230, 471, 2.87505, 3.82999, 701.624, -475.816, 8.53e-06]
      - [chloroform, 230, 483, 0.61822, 0.98765, 660.257, -29.324, 9.188e-05]
      - [carbon tetrachloride, 250.25, 501, 0.83033, 2.29078, 562.119, -73.328, 9.929e-05]
      - [chlorobenzene, 230, 569, 2.62728, -3e-05, 685.399, 159.643, 1.868e-05]
      - [ethylene glycol, 260.05, 450, -2.46697, 5.00103, 587.004, 10.679, 0.00132759]
      - [acetone, 230, 457, 1.65496, 0.5733, 610.687, 11.477, 2.915e-05]
      - [diethyl ether, 230, 420, 2.19245, 3.83507, 520.594, -370.873, 2.04e-05]
      - [pentane, 230, 423, 2.80331, 0.25074, 474.455, 32.856, 1.653e-05]
      - [isopentane, 230, 414, 1.34155, 1.33584, 426.654, -16.753, 5.28e-05]

  # λ = a + b T + c T² + d T³ + e T⁴, in W/(m·K).
  - id: liquid-conductivities
    title: {en: Thermal conductivity of liquids, uk: Теплопровідність рідин}
    sources: [{work: vdi-heat-atlas}]
    status: cross-checked
    columns: {fluid: text, t_min: K, t_max: K, a: "1", b: "1", c: "1", d: "1", e: "1"}
    rows:
      - [acetic acid, 289.95, 533, 0.1726, 0.0001538, -8.18e-07, 2.87e-10, 7.46e-13]
      - [propanol, 146.85, 483, 0.2219, -0.0002331, 6.7e-08, -9.7e-11, 3.9e-14]
      - [isopropanol, 185.25, 457, 0.2028, -0.0002238, -3.1e-08, 8.3e-11, -6.9e-14]
      - [butanol, 183.75, 507, 0.2139, -0.0002011, -4.4e-08, 1.78e-10, -2.15e-13]
      - [ethyl acetate, 189.65, 471, 0.2487, -0.0003472, 1.4e-08, -1.83e-10, 2.89e-13]
      - [chloroform, 209.65, 483, 0.1773, -0.0001965, -2e-08, 2e-11, 5e-15]
      - [carbon tetrachloride, 250.25, 501, 0.1509, -0.0001298, -1.56e-07, -7.1e-11, 3.98e-13]
      - [chlorobenzene, 227.85, 569, 0.1831, -0.0001817, -3.4e-08, 4.5e-11, -1.6e-14]
      - [ethylene glycol, 260.05, 647, 0.1125, 0.0006626, -8.8e-08, -2.3e-09, 1.597e-12]
      - [acetone, 178.35, 457, 0.2871, -0.0004233, 1.9e-08, -1.48e-10, 2.28e-13]
      - [diethyl ether, 156.75, 420, 0.2499, -0.0004131, 3.6e-08, -8.6e-11, 7.3e-14]

  # r = (R T_c/M) (a τ^(1/3) + b τ^(2/3) + c τ + d τ² + e τ⁶).
  - id: latent-heats
    title: {en: Latent heat of liquids, uk: Теплота пароутворення рідин}
    sources: [{work: vdi-heat-atlas}]
    status: cross-checked
    columns: {fluid: text, t_min: K, t_max: K, t_c: K, molar_mass: kg/kmol, a: "1", b: "1", c: "1", d: "1", e: "1"}
    rows:
      - [acetic acid, 289.95, 533, 591.95, 60.05, 6.68664, 15.01449, -22.086618, 3.077691, 17.355072]
      - [propanol, 146.85, 483, 536.75, 60.1, 7.09691, 11.44183, -0.591839, -4.892172, -6.194349]
      - [isopropanol, 185.25, 457, 508.25, 60.1, 14.13231, -18.02015, 33.713095, -20.808299, -7.959708]
      - [butanol, 183.75, 507, 563.05, 74.12, 4.03015, 18.33568, -4.805636, -3.203926, 0.121902]
      - [ethyl acetate, 189.65, 471, 523.2, 88.11, 8.65545, 3.3011, -0.160488, -0.850538, 1.010147]
      - [chloroform, 209.65, 483, 536.45, 119.38, 7.16193, 6.32194, -5.851382, 2.576553, -2.746384]
      - [carbon tetrachloride, 250.25, 501, 556.35, 153.82, 6.79262, 4.7499, -2.315979, -0.172679, 3.053272]
      - [chlorobenzene, 227.85, 569, 632.35, 112.56, 8.17299, 1.26513, 1.758153, -2.4344, 3.109045]
      - [ethylene glycol, 260.05, 647, 719.15, 62.07, 8.13928, 4.42093, 5.642486, -7.124221, 6.367364]

  # σ = a τ^b.
  - id: surface-tensions
    title: {en: Surface tension of liquids, uk: Поверхневий натяг рідин}
    sources: [{work: vdi-heat-atlas}]
    status: opened
    columns: {fluid: text, t_min: K, t_max: K, t_c: K, a: N/m, b: "1"}
    rows:
      - [acetic acid, 289.95, 533, 591.95, 0.05749, 1.07671]
      - [propanol, 146.85, 483, 536.75, 0.04419, 0.78485]
      - [isopropanol, 185.25, 457, 508.25, 0.04172, 0.77686]
      - [butanol, 183.75, 507, 563.05, 0.04839, 0.91063]
      - [ethyl acetate, 189.65, 471, 523.2, 0.05977, 1.11993]
      - [chloroform, 209.65, 483, 536.45, 0.06931, 1.17639]
      - [carbon tetrachloride, 250.25, 501, 556.35, 0.06666, 1.21285]
      - [chlorobenzene, 227.85, 569, 632.35, 0.07269, 1.24185]
      - [ethylene glycol, 260.05, 647, 719.15, 0.0713, 0.74162]

  # ln(p/p_c) = (T_c/T) (a τ + b τ^1.5 + c τ^2.5 + d τ⁵).
  - id: vapour-pressures
    title: {en: Vapour pressure of liquids, uk: Тиск насиченої пари рідин}
    sources: [{work: vdi-heat-atlas}]
    status: cross-checked
    columns: {fluid: text, t_c: K, p_c: kPa, a: "1", b: "1", c: "1", d: "1"}
    rows:
      - [acetic acid, 591.95, 5786, -9.34304, 3.77735, -3.59092, -1.57006]
      - [propanol, 536.75, 5175, -8.60671, 2.17353, -8.04678, 3.69194]
      - [isopropanol, 508.25, 4762, -8.44737, 1.17402, -6.97876, 0.69248]
      - [butanol, 563.05, 4423, -8.3312, 2.0553, -8.17754, 0.19316]
      - [ethyl acetate, 523.2, 3830, -7.89734, 2.16798, -3.5239, -3.10641]
      - [chloroform, 536.45, 5554, -7.32485, 1.69599, -0.93627, -5.8959]
      - [carbon tetrachloride, 556.35, 4560, -7.11728, 1.96174, -2.059, -3.26771]
      - [chlorobenzene, 632.35, 4519, -7.41321, 2.18452, -2.95675, -1.66197]
      - [ethylene glycol, 719.15, 8200, -7.85575, 1.06762, -5.14271, -1.6566]

  # 1000 K/T = a + b x + c x² + d x³ + e x⁴, where x = ln(p/0.1 MPa): fitted to the vapour pressures above.
  - id: boiling-points
    title: {en: Boiling point of liquids, uk: Температура кипіння рідин}
    sources: [{work: vdi-heat-atlas}]
    status: cross-checked
    columns: {fluid: text, p_min: kPa, p_max: kPa, a: "1", b: "1", c: "1", d: "1", e: "1"}
    rows:
      - [acetic acid, 1.4, 2310, 2.55998, -0.213944, -0.00203239, 0.000155622, 3.54686e-05]
      - [propanol, 1, 2080, 2.70293, -0.19247, -0.00395868, -0.000364228, -1.83858e-05]
      - [isopropanol, 1, 1870, 2.81663, -0.198342, -0.00428216, -0.000345867, -1.79947e-05]
      - [butanol, 1, 1830, 2.56057, -0.184638, -0.00471414, -0.000382786, -1.92487e-05]
      - [ethyl acetate, 1, 1700, 2.85803, -0.247952, -0.004265, -3.67438e-06, 2.27286e-05]
      - [chloroform, 1, 2610, 2.99515, -0.274662, -0.00445459, 0.000317205, 6.1427e-05]
      - [carbon tetrachloride, 1.2, 2200, 2.86176, -0.269781, -0.00415328, 0.000140034, 4.36676e-05]
      - [chlorobenzene, 1, 2110, 2.47159, -0.225067, -0.00319203, 2.88076e-06, 2.05162e-05]
      - [ethylene glycol, 1, 3480, 2.12872, -0.151376, -0.00286531, -0.000187903, -8.38968e-06]

  # ln ρ = a + b u + c u² + d u³ + e u⁴, in kg/m³, where u = 1000 K/T: fitted to what Clapeyron’s equation makes of the tables above.
  # The ideal gas law would not do, since the vapour of acetic acid is largely double molecules.
  - id: vapour-densities
    title: {en: Density of saturated vapours, uk: Густина насиченої пари}
    sources: [{work: vdi-heat-atlas}]
    status: opened
    columns: {fluid: text, t_min: K, t_max: K, a: "1", b: "1", c: "1", d: "1", e: "1"}
    rows:
      - [acetic acid, 290, 533, 29.47831, -30.78509, 14.68896, -3.519692, 0.3077053]
      - [propanol, 282, 483, 30.41651, -30.19649, 14.1114, -3.388347, 0.2944046]
      - [isopropanol, 272, 457, 28.82057, -26.12889, 11.30591, -2.570654, 0.2106671]
      - [butanol, 298, 507, 34.75641, -38.24281, 19.19681, -4.790544, 0.4323604]
      - [ethyl acetate, 254, 471, 26.09454, -22.59501, 9.183068, -1.940302, 0.1485502]
      - [chloroform, 239, 483, 23.58729, -18.49544, 6.967102, -1.383159, 0.09883067]
      - [carbon tetrachloride, 250, 501, 23.42444, -19.27612, 7.734385, -1.633797, 0.1249886]
      - [chlorobenzene, 289, 569, 22.8196, -21.72076, 9.988119, -2.455955, 0.218988]
      - [ethylene glycol, 358, 647, 26.5733, -31.85755, 18.36653, -5.613282, 0.6157557]

  # c = a + b θ + c θ² + d θ³, in J/(kg·K), where θ = T/100 K: fitted to Perry’s table 2-153 and, above its
  # range, to the saturation tables of the VDI Heat Atlas where they have the substance.
  - id: liquid-heat-capacities
    title: {en: Specific heat of liquids, uk: Теплоємність рідин}
    sources: [{work: perry}, {work: vdi-heat-atlas}]
    status: opened
    columns: {fluid: text, t_min: K, t_max: K, a: "1", b: "1", c: "1", d: "1"}
    rows:
      - [acetic acid, 289.81, 520, -3523.23, 3933.7, -939.245, 83.0085]
      - [propanol, 230, 453, -3766.27, 5262.12, -1708.63, 214.542]
      - [isopropanol, 230, 443, 5882.23, -5250.67, 2006.24, -205.138]
      - [butanol, 230, 485, -6491, 7633.17, -2349.08, 266.42]
      - [ethyl acetate, 230, 450, 1593.76, 142.505, -63.3765, 18.4211]
      - [chloroform, 233.15, 366, 1045.82, -139.337, 36.1945, -3.80269e-13]
      - [carbon tetrachloride, 250.33, 389, -4893.38, 5828.96, -1975.95, 223.996]
      - [chlorobenzene, 230, 360, -11616, 13626.5, -4795.13, 563.993]
      - [ethylene glycol, 260.15, 493, 572.579, 703.689, -29.7825, 3.70525e-13]

  # μ = a + b T + c T² + d T³ + e T⁴, in Pa·s, at low pressure.
  - id: gas-viscosities
    title: {en: Viscosity of gases and vapours, uk: В’язкість газів і пари}
    sources: [{work: vdi-heat-atlas}]
    status: cross-checked
    columns: {fluid: text, t_min: K, t_max: K, a: "1", b: "1", c: "1", d: "1", e: "1"}
    rows:
      - [acetic acid, 290, 800, -2.958e-07, 2.9595e-08, 3.77e-13, 0, 0]
      - [propanol, 150, 800, -1.4675e-06, 3.2078e-08, -5.72e-12, 0, 0]
      - [isopropanol, 185, 800, -1.1534e-06, 3.1142e-08, -5.033e-12, 0, 0]
      - [butanol, 184, 800, -1.1787e-06, 2.894e-08, -5.708e-12, 0, 0]
      - [ethyl acetate, 190, 800, -9.641e-07, 3.0876e-08, -7.229e-12, 0, 0]
      - [chloroform, 210, 800, -6.453e-07, 3.8402e-08, -6.457e-12, 0, 0]
      - [carbon tetrachloride, 250, 800, -7.132e-07, 3.9021e-08, -1.0535e-11, 0, 0]
      - [chlorobenzene, 228, 800, -5.654e-07, 2.8115e-08, -4.142e-12, 0, 0]
      - [ethylene glycol, 260, 800, -5.6e-07, 3.0619e-08, -3.555e-12, 0, 0]
      - [acetone, 178, 800, -4.063e-07, 2.6639e-08, -5.33e-13, 0, 0]
      - [diethyl ether, 157, 800, -8.933e-07, 3.0626e-08, -7.705e-12, 0, 0]
      - [carbon monoxide, 150, 800, 1.384e-07, 7.4306e-08, -6.2996e-11, 3.948e-14, -1.032e-17]
      - [hydrogen sulfide, 250, 550, 5.4442e-06, 1.0851e-08, 4.4565e-11, 0, 0]
      - [sulfur dioxide, 200, 800, -1.3559e-06, 5.123e-08, -1.1626e-11, 0, 0]

  # λ = a + b T + c T² + d T³ + e T⁴, in W/(m·K), at low pressure.
  - id: gas-conductivities
    title: {en: Thermal conductivity of gases, uk: Теплопровідність газів}
    sources: [{work: vdi-heat-atlas}]
    status: cross-checked
    columns: {fluid: text, t_min: K, t_max: K, a: "1", b: "1", c: "1", d: "1", e: "1"}
    rows:
      - [acetone, 178, 800, -0.001474, 1.2e-05, 1.0358e-07, 0, 0]
      - [diethyl ether, 157, 800, -0.000513, 1.8e-05, 1.1568e-07, 0, 0]
      - [carbon monoxide, 150, 800, -0.000783, 0.000103, -6.759e-08, 3.945e-11, -9.47e-15]
      - [hydrogen sulfide, 250, 550, -0.037786, 0.000366, -9.8022e-07, 1.34111e-09, -6.6284e-13]
      - [sulfur dioxide, 200, 800, 0.000358, 1.3e-05, 6.952e-08, -3.207e-11, -8.3e-15]
