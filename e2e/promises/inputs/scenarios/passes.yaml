name: A call with a pre-emption, a dispatcher and a short message
topology: ../topology.yaml
override: { subscribers: { crew: null, shunter: null } }
covers: [CALL-1]
steps:
  - call: { by: ada, group: 020 }
  - expect: { ada: talking, ben: { state: listening, uplink: busy } }
  - press: { by: ben, priority: emergency }
  - expectTalker: [ada, ben]
  - expect: { ben: talking, ada: { cause: preempted, talkerInfo: Guard } }
  - expectFlow: [south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkRequest talkerPriority=emergency]
  - record: { by: ada, to: heard.wav }
  - speak: { by: ben, for: 100ms }
  - wait: 500ms
  - together: [{ release: ben }, { dial: { by: desk, to: drivers } }]
  - expect: { desk: connected }
  - sms: { by: desk, to: drivers, text: Weiche 7 gestört }
  - expect: { ada: { inbox: [Weiche 7 gestört] } }
    within: 2s
  - dtmf: { by: desk, digits: "#8" }
  - expect: { drivers: none }
  - kill: south-gcr
  - start: south-gcr
  - expectNo: [any -> any VGCS_SETUP]
    for: 100ms
