# 11.3.7.2, proto/call-control.proto: a digit is a START_DTMF and its STOP_DTMF, in a call that is active.
name: A mobile's digit counts once, when its key is let go, and only in an active call
topology: ../../topologies/control-room.yaml
only: virtual
covers: [DIS-6]
steps:
  - dial: { by: stationmaster, to: drivers }
  - expect: { stationmaster: connected }
  - inject: north-1 -> north CC_CONNECT connection=last transaction=last
  - inject: north-1 -> north RETRIEVE connection=last transaction=last
  - inject: &hash north-1 -> north START_DTMF connection=last transaction=last digit="#"
  - inject: &stop north-1 -> north STOP_DTMF connection=last transaction=last
  - inject: north-1 -> north HOLD connection=last transaction=last
  - inject: north-1 -> north HOLD connection=last transaction=last
  - inject: north-1 -> north RETRIEVE connection=last transaction=last
  - inject: &nine north-1 -> north START_DTMF connection=last transaction=last digit=9
  - inject: *stop
  - { expect: { drivers: ongoing }, for: 200ms }

  # Neither a second STOP_DTMF nor a key that does not exist spoils the sequence.
  - inject: north-1 -> north START_DTMF connection=last transaction=last digit=1
  - inject: *stop
  - inject: north-1 -> north START_DTMF connection=last transaction=last digit=x
  - inject: *stop
  - inject: north-1 -> north START_DTMF connection=last transaction=last digit="*"
  - inject: *stop
  - expect: { stationmaster: { grantTone: true } }
  - inject: north-1 -> north START_DTMF connection=last transaction=7 digit=9
  - inject: north-1 -> north STOP_DTMF connection=last transaction=7
  - inject: north-1 -> north HOLD connection=last transaction=7
  - { expect: { stationmaster: connected }, for: 100ms }

  # Another MSC makes no tones for a call on hold.
  - dial: { by: signaller, to: drivers }
  - expect: { signaller: connected }
  - inject: south-1 -> south HOLD connection=last transaction=last
  - inject: south-1 -> south START_DTMF connection=last transaction=last digit="#"
  - inject: &up south-1 -> south STOP_DTMF connection=last transaction=last
  - inject: south-1 -> south START_DTMF connection=last transaction=last digit=9
  - inject: *up
  - inject: south-1 -> south RETRIEVE connection=last transaction=last
  - { expect: { drivers: ongoing }, for: 700ms }
  - inject: south -> north IAM circuit=last called=4918355010001200 calling=4918351000902
  - expectRecord: [{ record: dropped, element: north, reason: unexpected }]

  # A mobile's call has no tones to hold up, and a call between subscribers takes no digits.
  - dial: { by: driver1, to: visitor }
  - expect: { visitor: { paged: call } }
  - answer: visitor
  - expectFlow: [north -> north-1 CC_CONNECT]
  - inject: west -> north CPG circuit=last held=true
  - inject: west -> north ANM circuit=last
  - { expect: { driver1: dedicated, visitor: dedicated }, for: 100ms }
