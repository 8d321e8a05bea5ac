# An override that puts all the BSSs of the suite's three-msc.yaml under one MSC, and its calls at the lowest eMLPP level.
mscs:
  north: { bss: { south-1: { cells: [s1, s2] }, south-2: { cells: [s3] }, west-1: { cells: [w1, w2] } } }
  south: null
  west: null
groupCalls:
  drivers: { priority: 4 }
  alarm: { anchor: north, priority: 4 }
  shunting: { anchor: north, priority: 4 }
