# A small railway: two MSCs, five cells, two group calls. `npx vgcs validate .` checks your changes.
# Digits stay as typed, so 001 needs no quotes. Commented-out keys show their defaults.

network:
  mcc: 001
  mnc: 01
  countryCode: 49
  ndc: 1835
  groupCallPrefix: 50 # a group call's number is +49 1835 50, then its reference
  # talkerPriorities: yes
  # talkerChannel: group # or dedicated
  # radio: ideal # or gsm, with frame timing and collisions
  # timers: { txx: 3s, t1: 5s, notification: 1s, radioLoss: 1s, linkLoss: 2s }
  # dtmf: { startTalking: "1*", stopTalking: "0*", terminate: "#9" }

# Each MSC and BSS is a process. So are each MSC's registers (city-gcr, city-vlr), and hlr, smsc, sms-gmsc and mobiles.
mscs:
  city:
    bss:
      city-1: { cells: [station, depot] }
      city-2: { cells: [bridge] }
  coast:
    bss:
      coast-1: { cells: [junction, harbour] }

groupCalls:
  mainline: # its reference is the area ID, then the group ID: 12345200
    groupId: 200
    areaId: 12345
    anchor: city # coast has cells in the area too, so it is a relay
    cells: [station, bridge, junction, harbour]
    priority: 2 # eMLPP, from highest: A, B, 0 to 4
    dispatchers:
      mayOriginate: [control]
      mayTerminate: [control]
  yard:
    groupId: 500
    areaId: 12346
    anchor: city
    cells: [depot]
    # noActivity: 60s
    # ciphered: no

# Under `groups`, each group ID has a list of rights: privileged, emergency, emergencyReset.
subscribers:
  anna: { cell: station, info: Train 101, groups: { 200: [] } }
  ben: { cell: bridge, groups: { 200: [] } }
  clara: { cell: junction, groups: { 200: [] } }
  guard: { cell: harbour, info: Guard, groups: { 200: [privileged, emergency, emergencyReset] } }
  shunter: { cell: depot, groups: { 500: [] } }
  crew: { count: 20, cells: [station, bridge, junction, harbour], groups: { 200: [] } } # crew-1 to crew-20

dispatchers:
  control: { number: +49 30 1000, line: fixed }

# To put an element at an address of your choice, or to replace it with your own:
# elements:
#   coast: { address: 127.0.0.1:2905 }
#   coast-gcr: { command: [./my-gcr] }
