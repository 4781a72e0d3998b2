# A study of the dampers' share of the storey shear, on the quickstart frame.
base: quickstart.yaml
vary:
  retrofits.dampers.viscous_dampers.beta: {from: 0.1, to: 0.6, step: 0.1}
