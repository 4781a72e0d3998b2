# A study of the doubler plates' thickness, on the frame of Park and Lee (2020).
base: steel-dampers.yaml
set:                              # for every variant; null removes a key
  retrofits.smrpf: null
  retrofits.smrpf-0.6: null
  analyses: [modal, time_history]
vary:
  retrofits.doublers.doubler_plates.thickness: {from: 0, to: 25, step: 5}
