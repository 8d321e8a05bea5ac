# docs/scenarios.md: a reset makes every element end its calls, and forget its short messages.
name: A reset ends an MSC's calls, preparations, telephone calls and deliveries, and tells its peers
topology: ../../topologies/control-room.yaml
override: { network: { timers: { linkLoss: 100s } } }
only: virtual
covers: [CALL-10, CALL-12]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected, driver3: listening }
  - dial: { by: clerk, to: visitor }
  - expect: { visitor: { paged: call } }
  - loseRadio: driver2
  - sms: { by: controller, to: driver2, text: Hello }
  - expectFlow: [north -> north-1 PAGING reason=sms]
  - reset: all
  - expectFlow: [south -> north ABORT cause=normalClearing]
  - expectFlow: [north -> south SEND_GROUP_CALL_END_SIGNAL_ACK cause=normalClearing]
  - expectFlow: [north -> sms-gmsc MT_FORWARD_SM_RES cause=networkFailure]
  - expectFlow: [west -> any REL cause=normalClearing]
  - wait: 1s
  - dial: { by: driver2, to: clerk }
  - expect: { clerk: connected }
  - expectNo: [north -> hlr READY_FOR_SM]
  - hangUp: clerk
  - expect: { driver2: idle }

  # A relay that waits for its IAM, and a connection that is not in use yet.
  - delay: { between: [north, south], by: 300ms }
  - call: { by: driver1, group: 200 }
  - expectFlow: [south -> north PREPARE_GROUP_CALL_ACK]
  - delay: { between: [west, west-vlr], by: 300ms }
  - sms: { by: visitor, to: clerk, text: Hello }
  - expectFlow: [west -> west-vlr PROCESS_ACCESS_REQ]
  - reset: all
  - expectFlow: [south -> north ABORT cause=normalClearing, south -> south-gcr VGCS_TERMIN]
  - expectFlow: [west -> west-1 CLEAR_COMMAND connection cause=callControl]
