# A three-storey steel frame that drifts too far, and the viscous dampers that fix it.
# Bare numbers are kN, m, t and s; section sizes are mm, stresses MPa and area loads kPa.
name: Three-storey steel frame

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

retrofits:
  dampers:
    viscous_dampers: {at: {bays: 2}, drift: 2%, beta: 0.3}
