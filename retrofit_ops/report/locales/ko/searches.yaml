# The least retrofit.

"The least retrofit that was found to pass. Each verdict is that of a full run of optimized.yaml.": "목표성능을 만족하는 것으로 확인된 최소 보강안이다. 각 판정은 optimized.yaml의 전체 해석 결과이다."
"{} designs were tried.": "설계안 {0}개를 검토하였다."
"Minimised:": "최소화 대상:"
Cost at the prices given: 입력한 단가에 따른 비용
"Quantities, as a share of the formula design's": 공식 설계 대비 물량비
Cost: 비용
Design: 설계안
Storeys: 층별 결과
Demand over limit: 허용값 대비 응답비
formula: 공식 설계
scaled formula: 비례 조정한 공식 설계
optimum: 최적안
nearest: 가장 근접한 안
Passes: 만족
Fails: 불만족
Not confirmed: 미확인
"Viscous dampers along {}": "{0}방향 점성댐퍼"
"Cost against the worst demand over limit, for each design tried. Above 1 a design fails.": "검토한 설계안별 비용과 허용값 대비 최대 응답비. 1을 넘으면 불만족이다."
"What each storey is given, and how near it comes to its limits.": "층별 보강량과 허용값 대비 응답비."
"no design that was tried passes. The nearest is shown, and must not be built.": "검토한 설계안 중 만족하는 것이 없다. 가장 근접한 안을 표시하였으며, 이대로 시공해서는 안 된다."
"no design whose braced bays are all of type I was found to pass.": "모든 보강 구면이 I형이면서 만족하는 설계안을 찾지 못하였다."
"the objectives are met with no retrofit at all.": "보강하지 않아도 목표성능을 만족한다."
"the search used up its budget, so a better design may exist.": "탐색 한도에 도달하였으므로 더 나은 설계안이 있을 수 있다."
"the search was interrupted, so a better design may exist.": "탐색이 중단되었으므로 더 나은 설계안이 있을 수 있다."
"it was not searched, since its modes could not be found.": "고유모드를 구하지 못하여 탐색하지 않았다."
"The designs are fitted to the static analyses, with no margin. Prove them by time history.": "설계안은 정적해석에 여유 없이 맞춘 것이다. 시간이력해석으로 검증하여야 한다."
"The designs are fitted to this one record, with no margin, and may fail under others. Check them on another suite.": "설계안은 지진파 1개에 여유 없이 맞춘 것이므로 다른 지진파에서는 불만족일 수 있다. 다른 지진파군으로 확인하여야 한다."
"The designs are fitted to these {} records, with no margin, and may fail under others. Check them on another suite.": "설계안은 지진파 {0}개에 여유 없이 맞춘 것이므로 다른 지진파에서는 불만족일 수 있다. 다른 지진파군으로 확인하여야 한다."
"β = {} is the least that passes these analyses, so it leaves no margin.": "β = {0}은(는) 이 해석을 만족하는 최솟값이므로 여유가 없다."
"no β up to 1 was found to pass; {} comes nearest, and is used.": "1 이하에서 만족하는 β를 찾지 못하여, 가장 근접한 {0}을(를) 사용하였다."

# Incremental dynamic analysis.

"Incremental dynamic analysis. For every scheme, the intensity is Sa at {} s and 5 % damping.": "증분동적해석. 모든 보강안의 지진강도는 주기 {0} s, 감쇠비 5 %의 Sa이다."
Collapse margin: 붕괴여유비
"The collapse margin ratio (CMR) is the median intensity at collapse over the MCE's. Bounds are at 90 % confidence. It is not adjusted for spectral shape, and the dispersions are from record to record only, so this is no FEMA P695 acceptance check.": "붕괴여유비(CMR)는 붕괴강도의 중앙값을 MCE의 강도로 나눈 값이며, 상·하한의 신뢰수준은 90 %이다. 스펙트럼 형상을 보정하지 않았고 분산도는 지진파 간 변동만 반영하므로 FEMA P695의 적합성 판정이 아니다."
IDA curves: IDA 곡선
Fragility: 취약도
Records: 지진파 수
Probability: 확률
Runs with no answer: 해를 얻지 못한 해석
Median at collapse: 붕괴강도 중앙값
Median: 중앙값
Dispersion: 분산도
Lower bound: 하한
Upper bound: 상한
Times as built: 보강 전 대비
Probability at the MCE: MCE에서의 확률
Beyond: 초과 수준
"Beyond {}": "{0} 초과"
"IDA curves. One turns flat where the building collapses. A run with no answer is marked on the axis.": "IDA 곡선. 붕괴한 강도에서 수평이 되며, 해를 얻지 못한 해석은 세로축에 표시하였다."
"Fragilities. A band moves the median across its 90 % confidence interval. Dots are the records.": "취약도 곡선. 띠는 중앙값의 90 % 신뢰구간이고, 점은 각 지진파이다."
"The suite has {}, where FEMA P695 uses {} records. Heed the fragilities' bounds.": "취약도는 지진파 {0}개에 근거한다 (FEMA P695는 {1}개). 신뢰구간에 유의하여야 한다."
"{} of its runs gave no answer. They are not counted as collapses; if they hide some, the margin is smaller than shown.": "해석 {0}건에서 해를 얻지 못하였다. 붕괴로 세지 않았으므로, 그중 붕괴가 있다면 여유비는 표시된 값보다 작다."
"no collapse was found under {} of the records. More `runs` may find it.": "지진파 {0}개에서 붕괴를 찾지 못하였다. `runs`를 늘리면 찾을 수 있다."
"fewer than three records bracket {~}, so it has no fragility.": "{0} 수준의 구간이 정해진 지진파가 3개 미만이어서 취약도를 구하지 않았다."
"Dampers have their nominal properties here, whatever `bounds` says.": "여기서는 `bounds`와 관계없이 댐퍼의 공칭 물성을 사용하였다."
"Dampers keep working beyond their stroke in the model, which raises the collapse margin.": "모델에서는 댐퍼가 스트로크를 넘어서도 작동하므로 붕괴여유비가 커진다."
"The model is in doubt: {~}.": "모델에 불확실한 점이 있다: {0}."
"the brackets of {~} are too wide to show its dispersion. More `runs` would narrow them.": "{0} 수준의 구간이 넓어 분산도를 가릴 수 없다. `runs`를 늘리면 좁아진다."
