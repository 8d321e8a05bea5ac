# Steps with no `steps:` above them are bad input.
- call: { by: cab, group: 299 }
- expect: { cab: idle }
