name: Paging reorganisation is announced on the SACCH, and paging works after it
topology: ../../topologies/three-msc.yaml
covers: [NOT-5]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver3: { uplink: busy } }

  - reorganisePaging: n1
  - expectFlow: [north-1 -> n1 PAGING_REORGANISATION call=drivers, north-1 -> n1 SYSTEM_INFORMATION pagingConfiguration=1]
  - sms: { by: driver1, to: visitor, text: Mind the gap }
  - expect: { visitor: { inbox: [Mind the gap] } }
