# An override that puts the lab on two hosts. Write their names or IP addresses in place of these.
elements:
  north: { address: "192.0.2.1:7400" }
  north-1: { address: "192.0.2.1:7401" }
  north-gcr: { address: "192.0.2.1:7402" }
  north-vlr: { address: "192.0.2.1:7403" }
  hlr: { address: "192.0.2.1:7404" }
  smsc: { address: "192.0.2.1:7405" }
  sms-gmsc: { address: "192.0.2.1:7406" }

  south: { address: "192.0.2.2:7400" }
  south-1: { address: "192.0.2.2:7401" }
  south-gcr: { address: "192.0.2.2:7402" }
  south-vlr: { address: "192.0.2.2:7403" }
  mobiles: { address: "192.0.2.2:7404" }
