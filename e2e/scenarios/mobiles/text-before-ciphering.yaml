# 7.3, 11.3.9.2 a: without the confidentiality indication a talker's text need not wait for ciphering. Any other text does.
name: A caller with delayed authentication sends its text before ciphering only if the network allows that
topology: ../../topologies/one-msc.yaml
override: { network: { authentication: delayed, sms: { confidentiality: false }, timers: { linkLoss: 60s } } }
only: virtual
covers: [SMS-7]
steps:
  - delay: { between: [msc, msc-vlr], by: 400ms }
  - together: [call: { by: anna, group: 200 }, sms: { by: anna, to: friend, text: One }, sms: { by: visitor, to: friend, text: Two }]
  - expect: { anna: talking }
  - { expectFlow: [anna -> home RP_DATA ciphered=false sacch], within: 400ms }
  - expectFlow: [visitor -> home RP_DATA ciphered=true sacch=false]
  - expectNo: [visitor -> home RP_DATA ciphered=false, anna -> home AUTHENTICATION_RESPONSE sacch]
  - { expect: { anna: { state: talking, report: accepted }, visitor: { report: accepted } }, within: 5s }
