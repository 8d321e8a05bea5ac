name: A talker that is pre-empted before its text has left sends it as a listener
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SMS-7, SMS-10]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: { uplink: busy } }
  - sms: { by: driver1, to: visitor, text: Still here }
  - press: { by: guard, priority: privileged }
  - expectFlow: [north-1 -> driver1 UPLINK_RELEASE, driver1 -> north-1 CM_SERVICE_REQUEST service=shortMessage]
  - expect: { guard: talking, driver1: { state: listening, report: accepted }, visitor: { inbox: [Still here] } }
