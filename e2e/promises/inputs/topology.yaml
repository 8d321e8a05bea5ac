network:
  mnc: 01
  timers: { t1: 4 s, txx: 2500ms }
  dtmf: { terminate: "#8" }
  sms: { validity: 2h 30min, capacity: 500 }
mscs:
  north: { bss: { north-1: { cells: [n1, { name: n2, id: 77, lac: 9, capacity: 4, rate: half }] } } }
  south: { bss: { south-1: { cells: s1 } }, groupCallNumbers: 10 }
groupCalls:
  drivers:
    groupId: 020
    areaId: 101
    anchor: north
    cells: all
    priority: 2
    ciphered: yes
    maxTalk: 1min
    dispatchers: { mayOriginate: desk, mayTerminate: [desk] }
  shunting: { groupId: 500, areaId: 7, anchor: south, cells: [s1], channels: onDemand }
subscribers:
  ada: { cell: n1, groups: [020] }
  ben: { cell: s1, groups: { 020: [privileged, emergency, emergencyReset] }, info: Guard, msisdn: +49 1835 77 }
  crew: { count: 2, cells: [n2, s1], groups: [020] }
  shunter: { cell: s1, groups: [500] }
dispatchers:
  desk: { number: +49 30 1000 }
