name: An emergency talker pre-empts the caller
topology: ../topology.yaml
override: # merged into the topology, for this scenario only
  subscribers:
    guard: { info: Stop all trains }
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, guard: { uplink: busy } }

  - press: { by: guard, priority: emergency }
  - expect:
      guard: { state: talking, emergency: yes } # a mobile sends no reset until it is shown emergency mode
      anna: { state: listening, cause: preempted }
      ben: { emergency: yes, talkerInfo: Stop all trains }

  - resetEmergency: guard
  - expect: { ben: { emergency: no }, guard: { state: talking, emergency: no } }
