# How much further from collapse dampers take the quickstart frame.
# For FEMA P695's 22 pairs, install the extra `p695` and write `records: [builtin:p695-far-field]`.
name: Three-storey steel frame, up to collapse

building:
  storeys: [4.0, 3.6, 3.6]
  bays_x: {count: 3, width: 6}
  tributary_width: 9
  materials:
    steel: {grade: A992}
  columns:
    - {section: W14X132}
  beams:
    - {section: W18X40}
    - {section: W16X36, storeys: 3}
  floors:
    - {dead: 6.0, live: 2.5}
    - {storeys: 3, dead: 5.0, live: 1.0}

hazard: {code: asce7, sds: 1.0, sd1: 0.6, tl: 8}
objectives:
  - {level: LS, earthquake: MCE}

ground_motions:
  records:
    - builtin:el-centro-1940
    - builtin:loma-prieta-1989
    - builtin:san-fernando-1971
    - {synthetic: 4, seed: 1}

retrofits:
  dampers:
    viscous_dampers: {at: {bays: 2}, drift: 2%, beta: 0.3}

ida: {runs: 18, resolution: 10%}
