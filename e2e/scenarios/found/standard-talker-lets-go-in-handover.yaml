name: A talker that lets go while its new BSS waits for the MSC leaves that BSS nothing to clear
only: virtual
topology:
  network: { aInterface: 3gpp, talkerChannel: dedicated }
  mscs: { msc: { bss: { home: { cells: [here] }, away: { cells: [there] } } } }
  groupCalls: { own: { groupId: 200, areaId: 1, anchor: msc, cells: all, priority: 2 } }
  subscribers:
    me: { cell: here, groups: [200] }
    mate: { cell: there, groups: [200] }
steps:
  - call: { by: me, group: 200 }
  - expect: { me: talking, mate: listening }
  - delay: { between: [away, msc], by: 100ms }
  - move: { by: me, to: there }
  - expectFlow: [msc -> away UPLINK_REQUEST_ACKNOWLEDGE]
  - delay: { between: [home, msc], by: 300ms }
  - release: me
  - expectFlow: [away -> msc UPLINK_RELEASE_INDICATION, away -> msc UPLINK_REQUEST_CONFIRM]
  - expectNo: [away -> msc CLEAR_COMPLETE]
    for: 1s
  - expect: { me: { state: listening, uplink: free }, mate: { uplink: free } }
