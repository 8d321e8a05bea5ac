# 4.2.2.1: a cell gives up a channel to which nobody listens. A press that crosses that release asks for the channel again.
name: A press outlives the release of its channel on demand
topology:
  mscs:
    msc: { bss: { home: { cells: [here] }, abroad: { cells: [border] } } }
  groupCalls:
    own: { groupId: 200, areaId: 1, anchor: msc, cells: all, channels: onDemand }
  subscribers:
    me: { cell: here, groups: [200] }
    mate: { cell: border, groups: [200] }
only: virtual
covers: [NOT-7, NOT-8]
steps:
  - call: { by: mate, group: 200 }
  - expect: { mate: talking, me: { uplink: busy } }
  - release: mate
  - expect: { me: { uplink: free } }
  - leave: me
  - expectFlow: [home -> here UPLINK_FREE replyRequest]
  # The release follows an unanswered request by one second, and the burst arrives just after it.
  - wait: 900ms
  - delay: { between: [mobiles, home], by: 200ms }
  - join: { by: me, call: own }
  - press: me
  - expectFlow: [me -> home UPLINK_ACCESS, home -> here CHANNEL_RELEASE cause=noListeners]
  - expect: { me: talking }
