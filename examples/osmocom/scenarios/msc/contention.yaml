# osmo-msc 1.13 passes only with --tolerate misaddressed-uplink-commands: see docs/interop.md.
name: Under osmo-msc a call is set up, two BSSs contend for its uplink, and the caller ends it
topology:
  mscs:
    msc:
      bss:
        east: { cells: [e1, e2] }
        west: { cells: [w1] }
  groupCalls:
    drivers: { groupId: 200, areaId: 10001, anchor: msc, cells: all }
  subscribers:
    anna: { cell: e1, groups: [200] }
    ben: { cell: e2, groups: [200] }
    cleo: { cell: w1, groups: [200] }
covers: [CALL-1, UP-4, UP-8, CALL-10]
steps:
  - call: { by: anna, group: 200 }
  - expect:
      drivers: { cells: [e1, e2, w1] }
      anna: { state: talking, channel: group }
      ben: { state: listening, uplink: busy }
      cleo: { state: listening, uplink: busy }
  - release: anna
  - expect: { ben: { uplink: free }, cleo: { uplink: free } }

  - together: [press: ben, press: cleo]
  - expectTalker: [ben, cleo]
    for: 1s
  - expect: { anna: { uplink: busy } }
  - together: [release: ben, release: cleo]
  - expect: { anna: { uplink: free }, ben: { uplink: free }, cleo: { uplink: free } }

  - press: anna
  - expect: { anna: talking, cleo: { uplink: busy } }
  - end: anna
  - expect: { drivers: { cells: [] }, anna: idle, ben: idle, cleo: idle }
