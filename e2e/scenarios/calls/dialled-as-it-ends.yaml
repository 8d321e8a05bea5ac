# 11.4, 11.5: the GCR's "on-going" is out of date if the call has ended since the question, and a cancelled preparation answers nothing.
name: An MSC copes with a register's answer that crosses the end of the call
topology: ../../topologies/two-areas.yaml
override: { mscs: { neighbour: { groupCallNumbers: 0 } } }
only: virtual
covers: [CALL-4, DIS-2, CALL-6, SMS-2]
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking }
  - delay: { between: [msc, msc-gcr], by: 200ms }
  - dial: { by: controller, to: drivers }
  - expectFlow: [msc -> msc-gcr VGCS_ATR_REQ]
  - end: anna
  - expectFlow: [msc-gcr -> msc VGCS_ATR_RES cause=userBusy, msc -> msc-gcr VGCS_ATR_REQ]
  - expect: { controller: connected }
  - heal: [msc, msc-gcr]
  - dtmf: { by: controller, digits: "#9" }
  - expect: { drivers: none, anna: idle }

  - delay: { between: [neighbour, neighbour-vlr], by: 700ms }
  - call: { by: anna, group: 200 }
  - expectFlow: [neighbour -> neighbour-vlr ALLOCATE_GROUP_CALL_NUMBER]
  - sms: { by: controller, to: drivers, text: Hello }
  - expectFlow: [msc-gcr -> msc GCR_SMS_INTERROGATION_RES]
  - { expectNo: [msc -> sms-gmsc MT_FORWARD_SM_FOR_VGCS_RES], for: 50ms }
  - failCell: here
  - { expectFlow: [msc -> sms-gmsc MT_FORWARD_SM_FOR_VGCS_RES ongoing=false], within: 200ms }
  - expectFlow: [neighbour-vlr -> neighbour ALLOCATE_GROUP_CALL_NUMBER_ACK]
  - { expectNo: [neighbour -> msc PREPARE_GROUP_CALL_ACK, msc -> any VGCS_SMS], for: 1s }
  - { expectNo: [neighbour -> neighbour-gcr VGCS_TERMIN], beyond: 1 }

  # The VLR dies with the question.
  - delay: { between: [msc, msc-vlr], by: 200ms }
  - call: { by: foreman, group: 300 }
  - expectFlow: [msc -> msc-vlr SEND_INFO_OUT]
  - kill: msc-vlr
  - { expectFlow: [msc -> away TERMINATION cause=networkFailure], within: 3s }
  - start: msc-vlr

  # Only the return of the GCR is news for the service centre, and only once.
  - kill: msc-gcr
  - wait: 2500ms
  - sms: { by: controller, to: yard, text: Hello }
  - expectFlow: [msc -> sms-gmsc MT_FORWARD_SM_FOR_VGCS_RES ongoing=false cause=networkFailure]
  - kill: away
  - start: away
  - expectNo: [&alert msc -> sms-gmsc ALERT_SERVICE_CENTRE]
  - start: msc-gcr
  - expectFlow: [*alert, msc -> sms-gmsc MT_FORWARD_SM_FOR_VGCS_RES cause=none]
  - kill: msc-gcr
  - start: msc-gcr
  - expectNo: [*alert]
