name: A call, speech and a short message cross the relay
topology: topology.yaml
steps:
  - expect: { drivers: none, sven: { state: idle, inbox: [] } }
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, sven: listening }
  - release: anna
  - expect: { sven: { uplink: free } }

  - press: sven
  - expect: { sven: talking, anna: { state: listening, uplink: busy } }
  - expectFlow:
      - south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkRequest
      - north -> south FORWARD_GROUP_CALL_SIGNALLING uplinkRequestAck
  - speak: { by: sven, for: 1s }
  - expect: { anna: { hears: [sven] } }

  - sms: { by: anna, to: drivers, text: Track 2 closed }
  - expect: { sven: { inbox: [Track 2 closed] } }
