# 7.3: both directions of the group channel are ciphered, and so is a talker's dedicated channel, with its own key.
name: In a ciphered call a talker is heard and hears on either channel, and nothing of it goes in clear
topology: ../../topologies/one-msc.yaml
override: { groupCalls: { drivers: { ciphered: true } } }
covers: [SEC-2, SEC-3, UP-12, DIS-8, SMS-3]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected, anna: { uplink: free } }
  - press: anna
  - expectFlow: [anna -> home TALKER_INDICATION ciphered, home -> anna SET_PARAMETER ciphered group=drivers]
  - together: [speak: { by: anna, for: 20s }, speak: { by: controller, for: 20s }]
  - expect: { anna: { hears: [controller] }, cleo: { hears: [anna, controller] }, controller: { hears: [anna] } }
  - assign: { by: anna, channel: dedicated }
  - expectFlow: [home -> anna ASSIGNMENT_COMMAND group=drivers ciphered challenge groupChannel=none, anna -> home ASSIGNMENT_COMPLETE channel=dedicated ciphered]
  - expect: { anna: { channel: dedicated, hears: [controller] }, cleo: { hears: [anna, controller] } }
    for: 400ms
  - sms: { by: friend, to: drivers, text: Points locked }
  - expectFlow: [home -> anna VGCS_SMS_INFORMATION channel=dedicated ciphered, home -> next VGCS_SMS_INFORMATION ciphered]
  - expect: { anna: { inbox: [Points locked] }, cleo: { inbox: [Points locked] } }
  - assign: { by: anna, channel: group }
  - expectFlow: [home -> anna ASSIGNMENT_COMMAND channel=dedicated ciphered groupChannel.channel, anna -> home ASSIGNMENT_COMPLETE group=drivers]
  - expect: { anna: { channel: group, hears: [controller] }, cleo: { hears: [anna, controller] } }
    for: 400ms
  - sms: { by: friend, to: drivers, text: Proceed }
  - expect: { anna: { inbox: [Points locked, Proceed] } }
  - { expectNo: [home -> anna VGCS_SMS_INFORMATION], for: 100ms }
  - release: anna
  - expect: { cleo: { hears: [controller] }, controller: { hears: [] } }
  - dtmf: { by: controller, digits: "#9" }
  - expect: { drivers: none }
