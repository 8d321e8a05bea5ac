# 4.2.2.1: a reset lowers only an emergency talker. A later emergency can be reset as the first was.
name: A reset leaves a privileged talker its priority, and a second emergency is reset too
topology: ../../topologies/one-msc.yaml
override: { network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } } }
covers: [PRI-9, PRI-8]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { cleo: { uplink: free } }
  - press: { by: cleo, priority: emergency }
  - expect: { cleo: talking }
  - release: cleo
  - expect: { anna: { uplink: free, emergency: true } }
  - press: { by: anna, priority: privileged }
  - expect: { anna: talking, ben: { talkerPriority: privileged, emergency: true } }
  - resetEmergency: ben
  - expectFlow:
      - home -> next UPLINK_BUSY talkerPriority=privileged emergency=false
      - away -> yonder UPLINK_BUSY talkerPriority=privileged emergency=false
  - expect: { anna: { state: talking, talkerPriority: privileged }, dave: { emergency: false } }
  - press: { by: dave, priority: emergency }
  - expect: { dave: talking, ben: { emergency: true } }
  - resetEmergency: ben
  - expect: { dave: { state: talking, talkerPriority: normal }, cleo: { emergency: false, talkerPriority: normal } }
  - press: { by: cleo, priority: privileged }
  - expect: { cleo: talking, dave: { cause: preempted } }
