# Dispatchers in every position: on fixed lines, and mobile in the anchor's area, a relay's and outside the calls.
mscs:
  north:
    bss:
      north-1: { cells: [n1, n2] }
  south:
    bss:
      south-1: { cells: [s1, s2] }
  west:
    bss:
      west-1: { cells: [w1] }

groupCalls:
  drivers: # +49 1835 50 10001200
    groupId: 200
    areaId: 10001
    anchor: north
    cells: [n1, n2, s1, s2]
    priority: 2
    dispatchers:
      mayOriginate: [controller, clerk, stationmaster, signaller, inspector]
      mayTerminate: [controller, stationmaster, signaller, inspector]
  alarm: # +49 1835 50 10001299
    groupId: 299
    areaId: 10001
    anchor: north
    cells: [n1, n2, s1, s2]
    priority: 0
    dispatchers:
      called: [controller, stationmaster, signaller, inspector]
      mayTerminate: [controller]

subscribers:
  driver1: { cell: n1, groups: { 200: [], 299: [] } }
  driver2: { cell: n2, groups: { 200: [], 299: [] } }
  driver3: { cell: s1, groups: { 200: [], 299: [] } }
  driver4: { cell: s2, groups: { 200: [] } }
  guard: { cell: s2, groups: { 200: [emergency, emergencyReset], 299: [emergency, emergencyReset] } }
  visitor: { cell: w1, msisdn: +49 1835 1000777 }

dispatchers:
  controller: { number: +49 30 1000, line: fixed }
  clerk: { number: +49 30 1001, line: fixed }
  stationmaster: { number: +49 1835 1000901, line: mobile, cell: n1 }
  signaller: { number: +49 1835 1000902, line: mobile, cell: s1 }
  inspector: { number: +49 1835 1000903, line: mobile, cell: w1 }
