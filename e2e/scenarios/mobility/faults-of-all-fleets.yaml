name: A fault that names the mobiles reaches every fleet
topology: ../../topologies/three-msc.yaml
override: { network: { fleets: 3 } }
covers: [NOT-10]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { driver1: listening, driver2: listening, driver3: listening }
  - kill: mobiles
  - start: mobiles
  - expect: { driver1: listening, driver2: listening, driver3: listening }
  - cut: [mobiles, west-1]
  - expect: { driver4: idle, supervisor: idle, driver1: listening }
    within: 5s
  - heal: [west-1, mobiles]
  - expect: { driver4: listening, supervisor: listening }
    within: 5s
