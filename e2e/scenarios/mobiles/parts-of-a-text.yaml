# TS 23.040 9.2.3.24.1. Each TPDU is an SMS-DELIVER in UCS-2, whose header ends with a reference, the count of parts and this part's number.
name: A terminal puts the parts of a text in order, and does not mix them with another text's
topology: ../../topologies/one-msc.yaml
only: virtual
steps:
  # "B" is part 2 of reference 7. The parts 1 that follow are of another reference, count or sender.
  - inject: smsc -> controller MESSAGE_TRANSFER shortMessage.id=a shortMessage.tpdu=44089194030100000842101021000000080500030702020042
  - inject: smsc -> controller MESSAGE_TRANSFER shortMessage.id=b shortMessage.tpdu=44089194030100000842101021000000080500030802010058
  - inject: smsc -> controller MESSAGE_TRANSFER shortMessage.id=c shortMessage.tpdu=44089194030100000842101021000000080500030703010058
  - inject: smsc -> controller MESSAGE_TRANSFER shortMessage.id=d shortMessage.tpdu=44089194030200000842101021000000080500030702010058
  - { expect: { controller: { inbox: [] } }, for: 50ms }
  # "A" was taken an hour later, which is still in time.
  - inject: smsc -> controller MESSAGE_TRANSFER shortMessage.id=e shortMessage.tpdu=44089194030100000842101031000000080500030702010041
  - expect: { controller: { inbox: [AB] } }
  # The reference is free again, and a part whose number it has already begins a new text.
  - inject: smsc -> controller MESSAGE_TRANSFER shortMessage.id=f shortMessage.tpdu=44089194030100000842101021000000080500030703010043
  - inject: smsc -> controller MESSAGE_TRANSFER shortMessage.id=g shortMessage.tpdu=44089194030100000842101021000000080500030703020058
  - inject: smsc -> controller MESSAGE_TRANSFER shortMessage.id=h shortMessage.tpdu=44089194030100000842101021000000080500030703020044
  - inject: smsc -> controller MESSAGE_TRANSFER shortMessage.id=i shortMessage.tpdu=44089194030100000842101021000000080500030703030045
  - { expect: { controller: { inbox: [AB] } }, for: 50ms }
  - inject: smsc -> controller MESSAGE_TRANSFER shortMessage.id=j shortMessage.tpdu=44089194030100000842101021000000080500030703010043
  - expect: { controller: { inbox: [AB, CDE] } }
  # So does a part from two hours later.
  - inject: smsc -> controller MESSAGE_TRANSFER shortMessage.id=k shortMessage.tpdu=44089194030100000842101041000000080500030802020047
  - inject: smsc -> controller MESSAGE_TRANSFER shortMessage.id=l shortMessage.tpdu=44089194030100000842101041000000080500030802010046
  - expect: { controller: { inbox: [AB, CDE, FG] } }
  # Texts without an id cannot be known as repetitions.
  - &plain { inject: smsc -> controller MESSAGE_TRANSFER shortMessage.tpdu=0408919403010000004210102100000002c834 }
  - *plain
  - expect: { controller: { inbox: [AB, CDE, FG, Hi, Hi] } }
  # A report of a failure that names no text changes nothing.
  - sms: { by: controller, to: friend, text: Hello }
  - expect: { controller: { report: accepted } }
  - inject: smsc -> controller MESSAGE_TRANSFER shortMessage.id=m shortMessage.tpdu=0601089194030100421010210000004210102100000041
  - expectFlow: [controller -> smsc DELIVERY_REPORT id=m cause=none]
  - expect: { controller: { report: accepted, inbox: [AB, CDE, FG, Hi, Hi] } }
