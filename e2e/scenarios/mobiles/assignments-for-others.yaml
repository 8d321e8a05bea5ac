# TS 44.018 3.3.1.1.3: a mobile takes only the assignment with its request reference, in the cell where it asked.
name: A mobile passes over assignments that are not its own
topology: ../../topologies/one-msc.yaml
only: virtual
steps:
  - delay: { between: [mobiles, home], by: 200ms }
  - call: { by: anna, group: 200 }
  - expectFlow: [anna -> home CHANNEL_REQUEST]
  - together:
      - inject: away -> anna IMMEDIATE_ASSIGNMENT access=last connection=5 cell=yonder
      - inject: home -> anna IMMEDIATE_ASSIGNMENT access=1 connection=5
  - expectFlow: [anna -> home CM_SERVICE_REQUEST]
  - { expectNo: [anna -> any CM_SERVICE_REQUEST connection=5], for: 1ms }
  - { expect: { anna: talking }, within: 5s }
