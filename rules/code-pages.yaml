# How the code page of a text that is not Unicode is told: each reading has a cost in bits, and the cheapest is taken.
# The words of units.yaml are cheap whatever their letters.

# What each page costs to begin with. Windows-1251 is what most users' programs save.
pages: {cp1251: 0, cp1252: 2, cp866: 4, koi8-u: 5, cp1125: 8}

# About -log2 of a small letter's share in Ukrainian and Russian technical text.
letters:
  3.5: оа
  4: ниетір
  4.5: вкс
  5: лумдп
  5.5: зя
  6: бгьчы
  6.5: хйцю
  7: жшїє
  8: щф
  10: эёъґ

# Signs that are typed in calculations, and Western letters, which are cheap only beside Latin ones.
unit_signs: °·²³µ
signs: "∙±×№«»–—…’“”„•§\u00a0"
western: àáâãäåæçèéêëíîïñòóôõöøùúûüýßšžœ
