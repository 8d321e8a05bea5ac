name: An emergency press wins from a caller in set-up and from a mobile that is sending a text
topology: ../../topologies/three-msc.yaml
override: { network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } } }
only: virtual
covers: [PRI-8, SMS-10]
steps:
  - call: { by: guard, group: 200 }
  - press: { by: guard, priority: emergency }
  - expect: { guard: { state: talking, talkerPriority: emergency }, supervisor: { emergency: true } }
  - resetEmergency: supervisor
  - expect: { guard: { state: talking, talkerPriority: normal }, supervisor: { emergency: false } }

  - delay: { between: [sms-gmsc, smsc], by: 900ms }
  - sms: { by: supervisor, to: visitor, text: On my way }
  - expectFlow: [supervisor -> west-1 RP_DATA]
  - press: { by: supervisor, priority: emergency }
  - expect: { supervisor: { state: talking, emergency: true } }
    within: 300ms
  - release: supervisor
  - expect: { supervisor: { state: listening, report: accepted }, visitor: { inbox: [On my way] } }
    within: 10s
    for: 3s
