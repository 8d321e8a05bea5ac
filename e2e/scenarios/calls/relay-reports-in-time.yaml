# 13.1.1: a relay reports before the anchor's Txx, and need not wait for its other cells when its caller's has failed.
name: A relay reports without a slow BSS, aborts without waiting for one, and lets a caller from elsewhere end the call
topology: ../../topologies/three-msc.yaml
override: { network: { timers: { linkLoss: 100s } } }
only: virtual
covers: [CALL-7, CALL-9]
steps:
  - delay: { between: [south, south-2], by: 1400ms }
  - call: { by: driver1, group: 200 }
  - { expectNo: [&report south -> north SEND_GROUP_CALL_END_SIGNAL], for: 1900ms, since: action }
  - { expectFlow: [*report], within: 2400ms, since: action }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver1: { uplink: free } }
  - move: { by: driver1, to: s1 }
  - wait: 1500ms
  - expect: { driver1: { state: listening, uplink: free } }
  - press: driver1
  - expectFlow: [south -> south-1 SET_PARAMETER]
  - wait: 200ms
  - end: driver1
  - expectFlow: [south -> north PROCESS_GROUP_CALL_SIGNALLING releaseGroupCall imsi=driver1]
  - expect: { drivers: none, driver3: idle }
  - wait: 3s

  - delay: { between: [south, south-1], by: 100ms }
  - call: { by: driver3, group: 200 }
  - expectFlow: [south -> south-1 VGCS_ASSIGNMENT_REQUEST cell=s1]
  # The BSS never sees the request, and the script answers it once it has come.
  - deafen: { who: south-1, to: south }
  - wait: 350ms
  - inject: south-1 -> south VGCS_ASSIGNMENT_FAILURE call=drivers instance=last cell=s1 cause=noRadioResourceAvailable
  - { expectFlow: [south -> north ABORT cause=congestion], within: 200ms }
  # The deaf BSS would answer no clearing.
  - kill: south-1
  - start: south-1
