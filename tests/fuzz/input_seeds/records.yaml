- symbol: a
  count: 5
- symbol: n
  count: 2
- symbol: s
  count: 1
