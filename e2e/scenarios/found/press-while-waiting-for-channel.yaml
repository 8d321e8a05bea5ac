name: A press waits for the channel on demand in the mobile's new cell
topology:
  mscs:
    msc: { bss: { home: { cells: [ here ] } } }
    neighbour: { bss: { abroad: { cells: [ border ] } } }
  groupCalls:
    own: { groupId: 200, areaId: 1, anchor: msc, cells: all, priority: 2, channels: onDemand }
  subscribers:
    me: { cell: border, groups: { 200: [ emergencyReset ] } }
    mate: { cell: border, groups: { 200: [ emergency ] } }
only: virtual
covers: [NOT-7]
steps:
  - call: { by: mate, group: 200 }
  - expect: { mate: talking }
  - release: mate
  - expect: { me: { uplink: free } }
  - delay: { between: [ mobiles, home ], by: 200ms }
  - move: { by: me, to: here }
  - press: me
  - expect: { me: talking }
