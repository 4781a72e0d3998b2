# An eight-storey steel frame that drifts too far: find the least damping that mends it.
# The frame is made up, with ordinary sizes that step down every two storeys.
name: Eight-storey steel frame

building:
  storeys: [4.5, 3.6, 3.6, 3.6, 3.6, 3.6, 3.6, 3.6]
  bays_x: {count: 3, width: 6}
  tributary_width: 7.5
  materials:
    steel: {grade: A992}
  columns:
    - {section: W14X233}
    - {section: W14X193, storeys: 3-4}
    - {section: W14X145, storeys: 5-6}
    - {section: W14X120, storeys: 7-8}
  beams:
    - {section: W24X68}
    - {section: W24X62, storeys: 3-4}
    - {section: W21X57, storeys: 5-6}
    - {section: W21X44, storeys: 7-8}
  floors:
    - {dead: 6.0, live: 2.5}
    - {storeys: 8, dead: 5.0, live: 1.0}

hazard: {code: asce7, sds: 1.0, sd1: 0.6, tl: 8}
assessment: {drift_limits: {LS: 1.5%}}      # the owner's limit, to spare the cladding
objectives:
  - {level: LS, earthquake: DBE}

ground_motions:
  records:
    - builtin:el-centro-1940
    - builtin:loma-prieta-1989
    - builtin:san-fernando-1971

retrofits:
  dampers:
    viscous_dampers: {at: {bays: 2}}
