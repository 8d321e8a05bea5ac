# 42.068 4 f: the IMSI of each talker goes into the event records of the MSC that serves it.
name: The anchor and a relay each record their own talkers, with cell and priority
topology: ../../topologies/short-messages.yaml
override: { subscribers: { sven: { groups: { 200: [privileged] } } } }
covers: [UP-13]
steps:
  - call: { by: sara, group: 200 }
  - expect: { sara: talking, sven: { uplink: busy } }
  - expectRecord: [{ record: talker, element: south, call: open, imsi: sara, cell: s1, talkerPriority: normal }]
  - press: { by: sven, priority: privileged }
  - expect: { sven: talking, nils: { talkerPriority: privileged } }
  - expectRecord: [{ record: talker, element: south, call: open, imsi: sven, cell: s1, talkerPriority: privileged }]
  - release: sven
  - expect: { nils: { uplink: free } }
  - press: nils
  - expectRecord: [{ record: talker, element: north, call: open, imsi: nils, cell: n2, talkerPriority: normal }]
  - { expectNoRecord: [{ record: talker }], beyond: 1, for: 100ms }

  - call: { by: anna, group: 300 }
  - expectRecord: [{ record: talker, element: north, call: secret, imsi: anna, cell: n1, talkerPriority: normal }]
