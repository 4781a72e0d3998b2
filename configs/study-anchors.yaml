# A study of the number of anchors that hold a steel brace, on school B of Ahn et al. (2013).
base: school-braces-b.yaml
set:                              # for every variant
  retrofits:
    braces:
      steel_braces: {at: {direction: x, lines: [1, 3], bays: [3, 8]}, section: H-150x150x7x10}
  analyses: {pushover: {patterns: modal}}
vary:
  retrofits.braces.steel_braces.anchors.count: {from: 4, to: 14, step: 2}
