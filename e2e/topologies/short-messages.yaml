# Two MSCs for the short message scenarios. North anchors both calls, and south is their relay.
network: { countryCode: 49, ndc: 1835, groupCallPrefix: 50 }

mscs:
  north: { bss: { north-1: { cells: [n1, n2] } } }
  south: { bss: { south-1: { cells: [s1, depot] } } }

groupCalls:
  open: # reference 1200
    groupId: 200
    areaId: 1
    anchor: north
    cells: [n1, n2, s1]
    dispatchers: { mayOriginate: [controller], mayTerminate: [signaller] }
  secret: # reference 1300
    groupId: 300
    areaId: 1
    anchor: north
    cells: [n1, n2, s1]
    ciphered: true

subscribers:
  anna: { cell: n1, groups: [200, 300] }
  nils: { cell: n2, groups: [200, 300] }
  sara: { cell: s1, groups: [200, 300] }
  sven: { cell: s1, groups: [200, 300] }
  dora: { cell: depot, groups: [200] } # a member outside the area
  visitor: { cell: n1, msisdn: +49 1835 7000001 }

dispatchers:
  controller: { number: +49 30 1000, line: fixed }
  signaller: { number: +49 1835 1000900, line: mobile, cell: s1 }
