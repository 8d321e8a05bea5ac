name: Nominated listeners acknowledge a call when it ends
topology: ../../topologies/short-messages.yaml
override:
  groupCalls: { open: { acknowledgeTo: controller } }
  subscribers: { sven: { acknowledges: false } }
covers: [NOT-13]
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, nils: listening, sara: listening, sven: listening }
  - leave: nils
  - expect: { nils: idle, controller: { acknowledgedBy: [] } }
    for: 300ms
  - end: anna
  - expect:
      controller: { acknowledgedBy: [nils, sara], inbox: [] }
      sara: { state: idle, report: none }
    for: 300ms
