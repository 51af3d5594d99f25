//! The keys of a spec file. Their descriptions are what editors show.

use super::{
    Node, Text,
    shape::{Entries, Key, Keyword, Record, Shape, Shaped, Steps, record},
};
use crate::model::{
    Addressing, Colors, CommandRole, Coverage, Drives, Evidence, Family, FieldRole, Level, Mirror, Mode, Verified,
};

record! {
    RawPanel "panel" {
        /// The version of the spec format: 1.
        format: Text = required => Never,
        /// The panel's part number.
        panel: Text = required => Never,
        /// A panel to start from.
        extends: Text => Never,
        /// The chip: built in, or defined in one of your files.
        controller: Text,
        /// A description.
        doc: Text => Never,
        /// Names that shops sell it under.
        aliases: Vec<Text> => Never,
        /// Boards and modules that it is fitted to. Several panels may give the same one.
        boards: Vec<Text> => Never,
        /// Text that is printed on its cable, such as FPC-A002.
        markings: Vec<Text> => Never,
        /// How to tell it from other glass that is sold under the same name.
        tell_by: Text => Never,
        /// The size that it is sold by, such as 2.9 in.
        diagonal: Text,
        /// Sources by gates, as the controller sees them, such as 122x250.
        size: Text,
        /// The inks. Default: black-white.
        colors: Keyword<Colors>,
        /// The refresh modes that the panel is known to have. Full is always offered.
        modes: Vec<Keyword<Mode>>,
        /// The axes on which the glass is wired against the RAM's direction.
        mirror: Keyword<Mirror>,
        /// The source output at which the glass starts, counted from 0, where that is not the chip's usual one.
        first_source: Text,
        /// Commands that need not be sent, as the panel's OTP presets them to suit the glass.
        presets: Vec<Text>,
        /// The distance between pixels, such as 0.138 mm, or 0.204 mm x 0.203 mm.
        pixel_pitch: Text,
        /// The operating temperature, such as 0 °C..50 °C.
        temperature: Text,
        /// The supply voltage, such as 2.2 V..3.7 V.
        supply: Text,
        /// The highest SPI clock for writes, such as 20 MHz.
        write_clock: Text,
        /// The highest SPI clock for reads.
        read_clock: Text,
        /// How long a full refresh typically takes, such as 2 s.
        refresh_time: Text,
        /// The least time between updates, such as 180 s.
        update_interval: Text,
        /// The deadline of a refresh, in place of the controller's.
        refresh_timeout: Text,
        /// How long BUSY typically lasts, for boards that do not wire it. Each time replaces the controller's.
        busy_times: RawBusyTimes,
        /// A command to send before each look at BUSY, or none, in place of the controller's.
        busy_poll: Text,
        /// The timing of a hardware reset. Each time replaces the controller's.
        reset: RawReset,
        /// The modes that the panel's OTP has no waveform for.
        needs_waveform: Vec<Keyword<Mode>>,
        /// The proven driver that shows that `partial` leaves a page's grays alone, if both planes hold it in black and white.
        partial_keeps_gray: Text,
        /// How the inks look, as measured.
        inks: RawInks => Whole,
        /// Documents, by title and revision.
        sources: Vec<Text>,
        /// Faults in those documents.
        errata: Vec<Text>,
        /// How far the spec has been checked. Default: datasheet.
        verified: Keyword<Verified> => Never,
        /// The driver or the test behind `verified`.
        proven_by: Text => Never,
        /// For each mode that rests on less than `verified` says, what it rests on.
        evidence: Entries<Keyword<Evidence>> => Never,
        /// For each command or opcode whose value at a refresh differs from that driver's, the reason.
        differences: Entries<Text> => Never,
        /// For each command, field values that replace those in every step that sends it.
        settings: Entries<Node> => Layered,
        /// Waveforms that steps send by name.
        waveforms: Entries<RawWaveform> => EachWhole,
        /// For each part that `full` once ran for its picture, the part that it runs now. An heir that gives only the first is warned.
        superseded: Entries<Text>,
        /// Sequences that replace the controller's, or add steps `before` or `after` them.
        sequences: Entries<Steps>,
    }
}

record! {
    RawController "controller" {
        /// The version of the spec format: 1.
        format: Text = required => Never,
        /// The chip's name.
        controller: Text = required => Never,
        /// A controller to start from. Its keys are changed one by one, and the value `withdrawn` removes one.
        extends: Text => Never,
        /// Whether this is only what a family shares, for other controllers to extend. It need not be complete.
        base: Keyword<bool> => Never,
        /// A description.
        doc: Text => Never,
        /// Other names that the chip is sold under.
        aliases: Vec<Text> => Never,
        /// For each document, a short key and its title and revision.
        sources: Entries<Text> => Never,
        /// The `source` of each command that gives none in this spec.
        source: Entries<Text> => Never,
        /// Faults in those documents that concern no single command.
        errata: Vec<Text> => Never,
        /// How complete the command table is. Default: datasheet.
        coverage: Keyword<Coverage>,
        /// How the simulator behaves. Without it there is no preview.
        family: Keyword<Family>,
        /// The largest panel, such as 200x200. Only a command table with no sequences does without.
        ram: Text,
        /// How two of these chips share a panel, if they do. `ram` is then that of each.
        pair: RawPair,
        /// The colour sets that the sequences handle. Default: black-white.
        colors: Vec<Keyword<Colors>>,
        /// The level of BUSY while the chip is busy.
        busy: Keyword<Level>,
        /// A command to send before each look at BUSY. Default: none.
        busy_poll: Text,
        /// Whether BUSY shows busy all through deep sleep.
        busy_in_sleep: Keyword<bool>,
        /// Whether the chip has no deep sleep, so that no command needs that effect.
        lacks_deep_sleep: Keyword<bool>,
        /// Whether chip select must rise after each byte.
        select_each_byte: Keyword<bool>,
        /// How long BUSY typically lasts, for boards that do not wire it.
        busy_times: RawBusyTimes,
        /// The timing of a hardware reset.
        reset: RawReset,
        /// For `reset`, `reset_pulse`, `chip_select` or a command, why the timing need not be a proven driver's.
        timing: Entries<Text> => Never,
        /// The deadline of a wait that is not for a refresh. Default: 2 s.
        timeout: Text,
        /// The deadline of a refresh. Default: 30 s.
        refresh_timeout: Text,
        /// The smallest window that the chip takes. Default: 8x1.
        min_window: Text,
        /// Whether the pictures in RAM outlast deep sleep, unless a step has the effect `lose_ram`.
        sleep_keeps_ram: Keyword<bool>,
        /// Named field definitions, each of which becomes one Rust type.
        types: Entries<RawField>,
        /// The command table, by name.
        commands: Entries<RawCommand> = required,
        /// How the chip reads the tables of an uploaded waveform.
        waveform_layout: RawWaveformLayout,
        /// The part of `wake` at whose end a setting is sent if no step sends it. Default: init.
        settings_after: Text,
        /// Waveforms that steps send by name.
        waveforms: Entries<RawWaveform>,
        /// Lists of steps, by name: wake, full, power_off, sleep and so on, and parts for `run`.
        sequences: Entries<Steps>,
    }
}

record! {
    RawPair "pair" {
        /// How the host tells the two chips apart.
        by: Keyword<Addressing> = required,
        /// By opcode: for each command that reaches only the first chip, the opcode that reaches the second.
        opcodes: Entries<Text>,
        /// By chip select: whether it must stay low from an opcode to the end of its data.
        holds_select: Keyword<bool>,
        /// Whether the second chip's sources run from the right edge of the glass towards the middle.
        mirrored: Keyword<bool>,
    }
}

record! {
    RawReset "reset" {
        /// High, before the pulse. Default: 20 ms.
        before: Text,
        /// The low pulse. Default: 2 ms.
        low: Text,
        /// High, before the first command. Default: 20 ms.
        after: Text,
    }
}

record! {
    RawBusyTimes "busy times" {
        /// After a reset, by the line or by a command.
        reset: Text,
        /// After the slowest other command that does not refresh, which is usually power-on or power-off.
        command: Text,
        /// In a full refresh. Default: the panel's `refresh_time`.
        full: Text,
        /// In a fast refresh.
        fast: Text,
        /// In a partial refresh.
        partial: Text,
        /// In a gray refresh.
        gray: Text,
    }
}

record! {
    RawWaveform "waveform" {
        /// A description.
        doc: Text,
        /// The datasheet or the driver that its figures come from.
        source: Text = required,
        /// The terms that they are under there, such as MIT.
        license: Text = required,
        /// The commands that send its tables and voltages.
        steps: Steps = required,
    }
}

record! {
    RawInks "set of inks" {
        /// Who measured them, and on what.
        source: Text = required,
        /// Black in sRGB, such as [31, 24, 41].
        black: Node,
        /// White.
        white: Node,
        /// Red.
        red: Node,
        /// Yellow.
        yellow: Node,
        /// Blue.
        blue: Node,
        /// Green.
        green: Node,
        /// Orange.
        orange: Node,
        /// The darker gray.
        dark: Node,
        /// The lighter gray.
        light: Node,
    }
}

record! {
    RawCommand "command" {
        /// The byte sent with D/C low, such as 0x2C.
        opcode: Text = required,
        /// The datasheet's abbreviation.
        mnemonic: Text,
        /// A description.
        doc: Text,
        /// For each key of the controller's `sources`, the section that documents the command.
        source: Entries<Text>,
        /// Where those documents are wrong or silent.
        errata: Vec<Text>,
        /// What it is for, where a check or a comparison of traffic must know.
        role: Keyword<CommandRole>,
        /// Whether it raises BUSY.
        busy: Keyword<bool>,
        /// Whether it burns one-time-programmable memory.
        otp: Keyword<bool>,
        /// In order, of power_on, refresh, power_off, sleep, reset, load_waveform and lose_ram, each with an optional `if field == value`.
        effects: Vec<Text>,
        /// The fields that a waveform from OTP brings values of its own for, or true for all of them.
        from_otp: Vec<Text>,
        /// If it enters a mode, the command that leaves that mode.
        ended_by: Text,
        /// The data, one row a byte, D7 first, such as `0 x level[5:0]`.
        bytes: Vec<Node>,
        /// How many of the bytes must be sent, if the rest are optional.
        required: Text,
        /// The bytes read back, one row a byte.
        reply: Vec<Node>,
        /// The least time between the opcode and the reply, such as 20 us.
        reply_delay: Text,
        /// Whether any number of bytes can be read after the reply.
        stream: Keyword<bool>,
        /// Bits per pixel (1, 2 or 4), if the data is a pixel stream.
        pixels: Text,
        /// For a stream of colour codes, the code of each ink.
        codes: Entries<Text>,
        /// For a pixel stream, a command whose data bytes come before the pixels.
        header: Text,
        /// The fields that the rows name.
        fields: Entries<RawField>,
        /// Relations between number fields, such as `vsh1 >= vsh2`.
        rules: Vec<Text>,
        /// Relations that the datasheet asks for and some drivers ignore. A step that breaks one gets a warning.
        advice: Vec<Text>,
    }
}

record! {
    RawField "field" {
        /// A description.
        doc: Text,
        /// The datasheet's name for it.
        alias: Text,
        /// What it is for, where a check or the simulator must know.
        role: Keyword<FieldRole>,
        /// The power-on value: a code, a name, or a value with its unit.
        por: Node,
        /// The entry of the controller's `types` that defines its values.
        shared as "type": Text,
        /// An enum: names and their codes.
        values: Entries<RawVariant>,
        /// A flag set: names of single bits and their codes.
        flags: Entries<RawVariant>,
        /// Named unions of the flags.
        combinations: Entries<RawVariant>,
        /// V, mV, °C, s, ms, us, ns, Hz, kHz, MHz, px or frames.
        unit: Text,
        /// Codes and their values, such as `0x23..0x4B: 9..17` or `0x0A..0x3A by 2: -5..-17`.
        scale: Entries<Text>,
        /// Whether the code is in two's complement.
        signed: Keyword<bool>,
        /// The value of one code. Default: 1.
        step: Text,
        /// The usable values, such as 0..792.
        range: Text,
        /// The number of elements, for an array drawn as `name[*]`.
        count: Text,
        /// The bits in each element: 1, 2, 4 or 8. Default: 8.
        bits: Text,
        /// The rows of each element, if it is a group.
        bytes: Vec<Node>,
        /// The fields of each element, if it is a group.
        fields: Entries<RawField>,
    }
}

record! {
    RawVariant "named code" or "code" {
        /// Its bits, such as 0b01 or 0xF7.
        code: Text = required,
        /// Whether this flag chooses the display mode that compares the old picture with the new.
        differential: Keyword<bool>,
        /// The sources by gates that this value turns on, such as 128x296, in a field whose role is `size`.
        size: Text,
        /// A description.
        doc: Text,
    }
}

record! {
    RawWaveformLayout "waveform layout" {
        /// The fields that give each phase's level, for a table that names none.
        levels: Vec<Text>,
        /// The fields that give each phase's frames, such as [timing.a, timing.b]. Several take turns, and `*` is each array.
        frames: Vec<Text>,
        /// The fields that say how often each pair of phases runs.
        pair_repeat: Vec<Text>,
        /// The field that says how often each group of phases runs.
        repeat: Vec<Text>,
        /// Whether a group that lasts no time ends the waveform.
        ends_at_empty_group: Keyword<bool>,
        /// The tables, by name.
        tables: Entries<RawTable> => Whole,
        /// For each name of a level, a formula for its volts, such as source_voltage.vsh1.
        volts: Entries<Text>,
        /// A formula for the frames in a second.
        frame_rate: RawFrameRate => Whole,
        /// What drives the border. The first entry whose tests pass counts.
        border: Vec<RawBorder>,
    }
}

record! {
    RawTable "table" {
        /// The command that holds it.
        command: Text = required,
        /// The fields that give each phase's level, written as `frames` is.
        levels: Vec<Text>,
        /// What follows it.
        drives: Keyword<Drives> = required,
        /// The groups that belong to it, such as 0..5. Default: all.
        groups: Text,
        /// Tests that must pass for the chip to use it, such as `not update_control.steps has mode2`.
        tests as "if": Vec<Text>,
        /// Levels that leave its electrode undriven, whatever `volts` says.
        floats_at: Vec<Text>,
    }
}

record! {
    RawFrameRate "frame rate" or "hertz" {
        /// A formula of numbers and fields, such as frame_rate.rate.
        hertz: Text = required,
        /// The number that each name of an enum field stands for.
        names: Entries<Text>,
        /// Tests that must pass for the formula to hold.
        tests as "if": Vec<Text>,
    }
}

record! {
    RawBorder "border" {
        /// Tests that must pass, such as `border.drive == lut`.
        tests as "if": Vec<Text>,
        /// The field that chooses the table, or else the level.
        by: Text = required,
        /// For each code of that field, a table or none. Without it, the field names a level that is held all through.
        follows: Vec<Text>,
    }
}
