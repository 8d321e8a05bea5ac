# 42.068 4 l: a listener acknowledges a call when it knows that to be over, and can reach the network.
name: An acknowledgement waits for the end of the call and for a registration, and follows a text on its connection
topology: ../../topologies/two-areas.yaml
override:
  groupCalls: { drivers: { acknowledgeTo: controller } }
  subscribers:
    anna: { receivers: 1 }
    ben: &member { cell: here, groups: [200] }
    cleo: *member
    emil: *member
only: virtual
covers: [NOT-13]
steps:
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, anna: listening, emil: listening }
  - together: [call: { by: guard, group: 299 }, leave: ben, loseRadio: cleo, dial: { by: emil, to: friend }]
  - expect: { anna: { call: alarm }, friend: { paged: call } }
  - answer: friend
  - { expect: { controller: { acknowledgedBy: [] } }, for: 7s }
  - end: dave
  - { expect: { controller: { acknowledgedBy: [ben, emil], inbox: [] }, emil: { state: dedicated, report: none }, ben: { state: idle, report: none } }, for: 1s }
  - together: [sms: { by: cleo, to: friend, text: Back }, regainRadio: cleo]
  - expect: { controller: { acknowledgedBy: [ben, emil, cleo] }, cleo: idle }
  - expectFlow: [cleo -> home RP_DATA more, cleo -> home RP_DATA more=false]
  - { expectNo: [cleo -> home CM_SERVICE_REQUEST], beyond: 1 }
  - end: guard
  - expect: { controller: { acknowledgedBy: [anna, ben, emil, cleo] } }
  - { expectNo: [anna -> home RP_DATA], beyond: 1 }

  # A second acknowledgement is recorded, and its sender is listed once.
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, ben: listening }
  - end: dave
  - expectRecord: [{ record: callAcknowledged, call: drivers, by: ben, to: controller }]
  - { expect: { controller: { acknowledgedBy: [anna, ben, emil, cleo] } }, for: 300ms }
