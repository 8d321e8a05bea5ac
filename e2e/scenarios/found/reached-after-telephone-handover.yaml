# 11.3.1.3, tables 1 and 2: a mobile in dedicated mode is reached on the connection that it has, whichever MSC's cell it is in.
name: A text and a second caller reach a subscriber whose telephone call has gone to another MSC's cell
topology: ../../topologies/three-msc.yaml
covers: [NOT-5]
steps:
  - dial: { by: shunter2, to: driver3 }
  - expect: { driver3: { paged: call } }
  - answer: driver3
  - expect: { driver3: dedicated, shunter2: dedicated }
  - move: { by: driver3, to: w2 }
  - expectFlow: [west-1 -> driver3 PHYSICAL_INFORMATION]
  - expectNo: [driver3 -> any LOCATION_UPDATING_REQUEST]

  - sms: { by: driver1, to: driver3, text: Platform 4 }
  - expect: { driver3: { state: dedicated, cell: w2, registered: true, inbox: [Platform 4] } }
  - dial: { by: visitor, to: driver3 }
  - expect: { visitor: { state: idle, cause: busy } }

  - hangUp: driver3
  - expectFlow: [driver3 -> west-1 LOCATION_UPDATING_REQUEST, west-1 -> driver3 LOCATION_UPDATING_ACCEPT]
  - sms: { by: driver1, to: driver3, text: Platform 5 }
  - expect: { driver3: { state: idle, inbox: [Platform 4, Platform 5] } }
