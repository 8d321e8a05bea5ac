name: With one BSS, osmo-msc carries a call and its speech as it is
topology:
  mscs:
    msc: { bss: { east: { cells: [e1, e2] } } }
  groupCalls:
    drivers: { groupId: 200, areaId: 10001, anchor: msc, cells: all }
  subscribers:
    anna: { cell: e1, groups: [200] }
    ben: { cell: e2, groups: [200] }
covers: [CALL-1, UP-1, UP-8, CALL-10]
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, ben: { state: listening, uplink: busy } }
  - speak: { by: anna, for: 3s }
  - expect: { ben: { hears: [anna] } }
  - release: anna
  - expect: { ben: { uplink: free } }

  - press: ben
  - expect: { ben: talking }
  - speak: { by: ben, for: 3s }
  - expect: { anna: { hears: [ben] } }
  - end: { by: ben, force: true }
  - expect: { ben: { state: talking, cause: notAuthorized } }
  - release: ben
  - expect: { anna: { uplink: free } }

  - press: anna
  - expect: { anna: talking }
  - end: anna
  - expect: { drivers: { cells: [] }, anna: idle, ben: idle }
