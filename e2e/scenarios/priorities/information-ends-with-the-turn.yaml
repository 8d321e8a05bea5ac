# 11.3.7.1, 13.1.3: a talker's information is repeated every T2 until its turn ends, and is not shown for the next talker.
name: A talker's information is repeated through a reset, and stops when another takes the uplink
topology: ../../topologies/one-msc.yaml
override:
  network: { timers: { t2: 300ms }, bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
covers: [PRI-11, PRI-9]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { dave: { uplink: free } }
  - press: { by: dave, priority: emergency }
  - expect: { dave: talking, ben: { talkerInfo: Dave, emergency: true } }
  - resetEmergency: ben
  - expect: { cleo: { emergency: false, talkerPriority: normal, talkerInfo: Dave } }
  - expectFlow: [home -> next UPLINK_BUSY emergency=false, &info home -> next ADDITIONAL_INFO talkerInfo=Dave, *info, *info]
  - press: { by: cleo, priority: privileged }
  - expect: { cleo: talking, ben: { talkerPriority: privileged, talkerInfo: none }, dave: { cause: preempted, talkerInfo: none } }
  - hangUp: controller
  - expectNo: [any -> any ADDITIONAL_INFO]
