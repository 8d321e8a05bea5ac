# For scenarios that play both the MSC and the mobiles of the BSS `home`, with `inject`. The calls have no members, and the
# periods are long, so that the BSS hears only what the steps say. Each scenario makes the built-in MSC deaf to the BSS.
network: { timers: { radioLoss: 5min, t1: 5min, t2: 5min, notification: 5min, facchNotification: 5s, uplinkReply: 5min } }
mscs:
  msc: { bss: { home: { cells: [here, next] }, away: { cells: [far] } } }

x-call: &call { areaId: 1, anchor: msc, cells: all }
groupCalls:
  alarm: { <<: *call, groupId: 299 }
  drivers: { <<: *call, groupId: 200 }
  yard: { <<: *call, groupId: 300 }
  works: { <<: *call, groupId: 400 }

subscribers:
  m: { count: 9, cells: [here] }
  n: { count: 3, cells: [next] }
