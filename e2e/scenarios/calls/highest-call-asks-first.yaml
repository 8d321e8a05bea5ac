# TS 23.067 4: where a cell's room is short, the call of the higher eMLPP level has it.
name: When a cell returns, the calls ask for it in the order of their priorities
topology: ../../topologies/one-msc.yaml
override: { groupCalls: { alarm: { dispatchers: { mayOriginate: [controller] } } } }
only: virtual
covers: [CALL-14]
steps:
  - failCell: next
  - dial: { by: controller, to: yard }
  - expect: { controller: { call: yard } }
  - dial: { by: controller, to: alarm }
  - expect: { controller: { call: alarm } }
  - dial: { by: controller, to: works }
  - expect: { controller: { call: works } }
  - restoreCell: next
  - expectFlow:
      - msc -> home VGCS_ASSIGNMENT_REQUEST call=alarm
      - msc -> home VGCS_ASSIGNMENT_REQUEST call=yard
      - msc -> home VGCS_ASSIGNMENT_REQUEST call=works
