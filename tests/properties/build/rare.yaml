# What random specs seldom have: reserved codes in each kind of reply, and arrays that are too long for serde.
format: 1
controller: rare
types:
  grade: { values: { a: 0, b: 1, reserved3: 2 } }
commands:
  status:
    opcode: 0x2F
    reply: ["x x x marks[2:0] grade[1:0]", "x x x x part[11:8]", "part[7:0]", "slots[*]", "grades[*]"]
    fields:
      marks: { flags: { low: 1, high: 4 } }
      grade: { type: grade }
      part: { values: { first: 0x123, reserved: 0x800 } }
      slots: { count: 2, bytes: ["1 x x x x x grade[1:0]"], fields: { grade: { type: grade } } }
      grades: { count: 2, bits: 4, values: { only: 7 } }
  table:
    opcode: 0x32
    required: 40
    bytes: ["head[*]", "tail[*]"]
    fields: { head: { count: 40 }, tail: { count: 40, bits: 1 } }
  options:
    opcode: 0x21
    bytes: ["x x x x x set[2:0]"]
    fields: { set: { flags: { low: 1, high: 4 } } }
  level:
    opcode: 0x22
    bytes: ["x x x x x x step[1:0]"]
    fields: { step: { values: { low: 0, high: 1 } } }
  side:
    opcode: 0x2E
    reply: ["x x x x x x x edge"]
    fields: { edge: { values: { left: 0, right: 1 } } }
