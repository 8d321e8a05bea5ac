# 4.2.2.2: the network takes a while to notice a talker's loss of contact. The mobile that is back by then releases that turn before it asks again.
name: A mobile releases a turn that it lost with its radio contact once, in that call, and only while the network may hold it
topology: ../../topologies/one-msc.yaml
only: virtual
covers: [NOT-10]
steps:
  - dial: { by: controller, to: drivers }
  - &free { expect: { anna: { uplink: free } } }
  - press: anna
  - &talking { expect: { anna: talking }, within: 300ms, for: 100ms }
  - loseRadio: anna
  - expectNo: [anna -> any UPLINK_RELEASE]
  - together: [regainRadio: anna, press: anna]
  - expectFlow: [anna -> home UPLINK_RELEASE cause=radioInterfaceFailure turn, anna -> home UPLINK_ACCESS]
  - *talking
  - release: anna
  - *free
  - press: anna
  - *talking
  - &none { expectNo: [anna -> any UPLINK_RELEASE], for: 1ms }

  - loseRadio: anna
  - wait: 1800ms
  - together: [regainRadio: anna, press: anna]
  - expectFlow: [anna -> home UPLINK_RELEASE cause=radioInterfaceFailure]
  - *talking
  - loseRadio: anna
  - wait: 2100ms
  - together: [regainRadio: anna, press: anna]
  - *talking
  - *none

  # A turn that ends with its cell is over for the network too.
  - failCell: here
  - expect: { anna: idle, dave: { uplink: free } }
  - restoreCell: here
  - *free
  - press: anna
  - *talking
  - *none

  - together: [loseRadio: anna, dial: { by: controller, to: alarm }]
  - expect: { guard: listening }
  - wait: 50ms
  - regainRadio: anna
  - expect: { anna: { call: alarm, uplink: free, registered: true } }
  - press: anna
  - *talking
  - *none
