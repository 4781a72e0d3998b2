# Studies.

"A parameter study of {} variants.": "변수 조합 {0}개의 매개변수 연구."
"{} jobs were run, and {} reused.": "해석 {0}건을 수행하고 {1}건을 재사용하였다."
"These are the first 1000 rows of study.csv.": "study.csv의 처음 1000행이다."
"And {} more, in summary.json.": "그 밖의 {0}건은 summary.json에 있다."
Variant: 조합
Variants: 변수 조합
Peak drift: 최대 층간변형각
Sum of damper constants: 감쇠계수의 합
Braced bays: 보강 구면 수
"Response against {*}. Lines join the variants that differ in nothing else.": "{0}에 따른 응답. 선은 나머지 변수가 같은 조합을 이은 것이다."
