# A network with as few processes as the stored messages need.
mscs: { msc: { bss: { bss: { cells: [cell] } } } }
groupCalls: { crew: { groupId: 200, areaId: 1, anchor: msc, cells: all } }
subscribers: { ada: { cell: cell }, ben: { cell: cell, groups: [200] } }
dispatchers: { desk: { number: +49 30 1000 } }
