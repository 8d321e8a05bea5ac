name: A caller's emergency press goes out in the call that it joins after user busy
topology: ../../topologies/three-msc.yaml
override:
  network: { radio: gsm }
only: virtual
covers: [CALL-4, PRI-8]
steps:
  - call: { by: driver1, group: 200 }
  - wait: 10ms
  - call: { by: guard, group: 200 }
  - press: { by: guard, priority: emergency }
  - expect: { driver3: { emergency: true } }
    within: 8s
