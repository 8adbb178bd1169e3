# The two streams, the parts of the apparatus, and what every subject uses.
scopes:
  - id: hot
    title: {en: Hot stream, uk: Гарячий теплоносій}
    of: {en: of the hot stream, uk: гарячого теплоносія}
    subscript: "1"
    groups: [stream, flow]
    links: {other: cold}
  - id: cold
    title: {en: Cold stream, uk: Холодний теплоносій}
    of: {en: of the cold stream, uk: холодного теплоносія}
    subscript: "2"
    groups: [stream, flow]
    links: {other: hot}
  - id: tubes
    title: {en: Tubes, uk: Труби}
    of: {en: of the tubes, uk: труб}
    subscript: {en: t, uk: т}
    groups: [part]
  - id: shell
    title: {en: Shell, uk: Кожух}
    of: {en: of the shell, uk: кожуха}
    subscript: {en: sh, uk: к}
    groups: [part, vessel]
  - id: head
    title: {en: Head, uk: Днище}
    of: {en: of the head, uk: днища}
    subscript: {en: hd, uk: дн}
    groups: [part, vessel]

vocabularies:
  - id: task
    terms:
      rating: {title: {en: rating, uk: перевірний розрахунок}}
      sizing: {title: {en: sizing of a part, uk: розрахунок окремої деталі}}
      design: {title: {en: design, uk: проєктний розрахунок}}

quantities:
  - {name: task, kind: text, choices: task, title: {en: Kind of calculation, uk: Вид розрахунку}}
  - {name: gravity, symbol: g, unit: m/s², title: {en: Acceleration of gravity, uk: Прискорення вільного падіння}}

rules:
  - id: gravity
    title: {en: Acceleration of gravity, uk: Прискорення вільного падіння}
    output: gravity
    constant: 9.81 m/s²
    sources: [{work: sumdu-condenser, eq: "10"}]

  - id: task-rating
    title: {en: A given apparatus is rated, uk: Розраховується заданий апарат}
    output: task
    constant: rating
    sources: [{work: hexrules}]
