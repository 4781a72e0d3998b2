# The ten-storey frame of Park and Lee (2020), with doubler plates and sized viscous dampers.
#
# From the paper: the storeys, bays and sections, the damper bay, the 25.4 mm doublers, β and the design drift.
# The paper gives no mass, steel, bracing or hazard. Those below are ordinary values, and are marked "assumed".
name: Ten-storey steel frame of Park and Lee (2020)

building:
  storeys: {count: 10, height: 3.5}
  bays_x: {count: 3, width: 6}
  materials:
    steel: {grade: A992}                      # assumed
  columns:
    # Assumed: braced about the weak axis at third points. Unbraced, the lower columns
    # are force-controlled, and fail their member check with or without dampers.
    - {section: W14X26, unbraced_length: 1.17}
  beams:
    - {section: W12X14}
  floors:
    - {mass: 10}                              # assumed

hazard: {code: asce7, sds: 1.0, sd1: 0.6, tl: 8}   # assumed
objectives:
  - {level: LS, earthquake: DBE}

ground_motions:
  records:
    # The paper used Imperial Valley 1979: see the example steel-imperial-valley.
    - builtin:el-centro-1940
    - builtin:loma-prieta-1989
    - builtin:san-fernando-1971

retrofits:
  doublers:
    doubler_plates: {thickness: 25.4}
  smrpf:
    doubler_plates: {thickness: 25.4}
    viscous_dampers: {at: {bays: 2}, drift: 2.5%, beta: 0.3}
  smrpf-0.6:                                  # not in the paper: the largest β that it advises
    doubler_plates: {thickness: 25.4}
    viscous_dampers: {at: {bays: 2}, drift: 2.5%, beta: 0.6}
