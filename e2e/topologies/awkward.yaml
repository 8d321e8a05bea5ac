# For `vgcs explore`: what three-msc.yaml lacks. Short timers, full cells, relays that refuse, an anchor without a
# cell of its own, callers outside the area, and subscribers with the wrong keys.
network:
  fleets: 2
  authentication: delayed
  authenticateTalkers: everyTurn
  supraPlmnGroups: [200]
  alwaysActiveGroups: [299]
  timers: { txx: 600ms, t1: 700ms, tbb: 100ms, ttv: 200ms, uplinkReply: 600ms }
  sms: { confidentiality: false, privacy: false, validity: 5s }

mscs:
  east:
    bss:
      east-1: { cells: [{ name: e1, capacity: 1 }, e2] }
      east-2: { cells: [{ name: e3, capacity: 1, rate: half }] }
  west:
    groupCallNumbers: 1
    bss:
      west-1: { cells: [w1, { name: w2, capacity: 2 }] }
  hub:
    bss:
      hub-1: { cells: [h1] }

groupCalls:
  line:
    groupId: 200
    areaId: 1
    anchor: hub
    cells: [e1, e2, e3, w1, w2]
    priority: 3
    ciphered: true
    noActivity: 2s
    maxTalk: 1500ms
    acknowledgeTo: desk
    dispatchers: { called: [desk, rover], mayOriginate: [desk, rover], mayTerminate: [rover] }
  alarm:
    groupId: 299
    areaId: 1
    anchor: east
    cells: [e1, e3, w2]
    originateFrom: [e1, e2, e3, w1, w2, h1]
    priority: 0
    noActivity: 3s
    dispatchers: { called: [desk], mayOriginate: [rover], mayTerminate: [desk] }
  yard:
    groupId: 500
    areaId: 2
    anchor: west
    cells: all
    unknownAt: [hub]
    channels: onDemand
    noActivity: 5s
    dispatchers: { mayOriginate: [desk] }

subscribers:
  chief:
    cell: e1
    info: Chief
    groups: { 200: &all [privileged, emergency, emergencyReset], 299: *all, 500: *all }
  deputy: { cell: w2, groups: { 200: *all, 299: *all, 500: [privileged] } }
  crew: { count: 6, cells: all, groups: { 200: [privileged], 299: [], 500: [] } }
  sleeper: { cell: e3, nchMonitoring: reduced, groups: [200, 299, 500] }
  guest: { cell: e2, roaming: true, groups: [200, 500] }
  impostor: { cell: w1, wrongKey: true, groups: { 200: [], 500: [emergency] } }
  keyless: { cell: e2, groupKeys: false, groups: [200, 299] }
  stranger: { cell: h1 }

dispatchers:
  desk: { number: +49 30 1000, line: fixed }
  rover: { number: +49 1835 1000900, line: mobile, cell: w1 }
