//! The chips with one RAM command: the SSD1608 datasheet, revision 1.1, the SSD1607's, revision 0.20, and for the
//! SSD1673 Good Display's IL3895 datasheet, revision 1.0.

use crate::cases::Sheet;

/// The SSD1608 and the SSD1607 list the same commands. Their tables, flows and pin descriptions give all that raise
/// BUSY but 0x12, which does so in the SSD1673's flows.
const fn sheet(chip: &'static str) -> Sheet {
    Sheet {
        chip,
        opcodes: &[
            0x01, 0x03, 0x04, 0x07, 0x0B, 0x0C, 0x0F, 0x10, 0x11, 0x12, 0x1A, 0x1B, 0x1C, 0x1D, 0x20, 0x21, 0x22, 0x24,
            0x25, 0x28, 0x29, 0x2A, 0x2C, 0x2D, 0x30, 0x32, 0x33, 0x36, 0x37, 0x3A, 0x3B, 0x3C, 0x44, 0x45, 0x4E, 0x4F,
            0xFF,
        ],
        busy: &[0x12, 0x1C, 0x1D, 0x20, 0x28, 0x2A, 0x30, 0x36],
        otp: &[0x2A, 0x30, 0x36],
    }
}

/// What the three sheets give alike.
macro_rules! one_ram_cases {
    ($cases:ident) => {
        type Steps = UpdateControlSteps;
        writes! { $cases:
            0x22 UpdateControl { steps: Steps::CLOCK_ON.union(Steps::ANALOG_ON).union(Steps::DISPLAY) } => [0xC4];
            0x22 UpdateControl { steps: Steps::LOAD_LUT.union(Steps::INITIAL).union(Steps::ANALOG_OFF) } => [0x1A];
            0x22 UpdateControl { steps: Steps::UPDATE_MODE1 } => [0xF7];
            0x22 UpdateControl { steps: Steps::POWER_OFF } => [0x03];
            0x29 VcomSenseTime { time: ms(7_000) } => [0x06];
            0x37 DisplayOptions {
                spare_vcom: true, vcom_status: true, spare_waveforms: false, waveform_status: true, version: number(6)
            } => [0xD6];
            0x3C Border { follow_initial: true, fixed: false, level: BorderLevel::Vsh, lut: number(2) } => [0x92];
            0x3C Border { follow_initial: false, fixed: true, level: BorderLevel::Vsl, lut: number(3) } => [0x63];
        }
        power_on! { RamOptions => [0x01]; VcomSenseTime => [0x09]; Border => [0x71]; XCounter => [0x00]; }
        refused! { DeepSleep: [0x03]; VcomSenseTime: [0x49]; }
    };
}

/// A table with levels in its first two phases and its last.
macro_rules! marked_lut {
    ($last:literal) => {{
        use SourceDrive::*;
        let mut lut = Lut::DEFAULT;
        lut.phases[0] = LutPhases { stays_black: Vsh, to_white: Vsl, to_black: Vss, stays_white: Vsl };
        (lut.phases[1].to_black, lut.phases[$last].stays_black, lut.phases[$last].stays_white) = (Vsh, Vsl, Vsh);
        lut
    }};
}

macro_rules! ssd1608_cases {
    ($cases:ident) => {
        one_ram_cases!($cases);
        let split = DriverOutput { split_scan: true, ..DriverOutput::DEFAULT };
        writes! { $cases:
            0x01 DriverOutput { gates: px(270), swap_pairs: true, ..split } => [0x0D, 0x01, 0x06];
            0x01 DriverOutput { gates: px(16), reverse_scan: true, ..split } => [0x0F, 0x00, 0x03];
            0x03 GateVoltage { vgh: mv(20_500), vgl: mv(-16_500) } => [0xB3];
            0x04 SourceVoltage { level: mv(16_500) } => [0x0D];
            0x07 GateOutput { gates: GateOutputGates::AllOn } => [0x30];
            0x07 GateOutput { gates: GateOutputGates::AllOff } => [0x10];
            0x07 GateOutput { gates: GateOutputGates::Inverted } => [0x20];
            0x0B NonOverlap { clocks: number(22) } => [0x0B];
            0x10 DeepSleep { mode: DeepSleepMode::LoseRam } => [0x01];
            0x1C SensorCommand {
                message: SensorCommandMessage::TwoParameters, pointer: number(0x13), first: 0x4B, second: 0xD2
            } => [0x93, 0x4B, 0xD2];
            0x1D LoadTemperature => [];
            0x21 RamOptions { bypass_old: true, old_value: false, initial: number(2) } => [0x82];
            0x21 RamOptions { bypass_old: false, old_value: true, initial: number(3) } => [0x13];
            0x2C Vcom { level: 0x9B } => [0x9B];
            0xFF Nop => [];
        }
        for (code, time) in (0..).zip([30, 34, 38, 40, 44, 46, 52, 56, 62, 68, 78, 88, 104, 125, 156, 208]) {
            writes! { $cases: 0x3B LineTime { time: Value::try_microseconds(time).unwrap() } => [code]; }
        }
        let mut lut = marked_lut!(19);
        (lut.timing[0].a, lut.timing[0].b, lut.timing[9].b) = (frames(3), frames(12), frames(9));
        let bytes = sparse::<30>(&[(0, &[0x89, 0x10]), (19, &[0x42, 0xC3]), (29, &[0x90])]);
        $cases.write(0x32, &lut, &bytes, true);
        assert_eq!($cases.read(0x33, ReadLut, bytes).table, bytes);
        assert_eq!($cases.read(0x1B, ReadTemperature, [0x7E, 0xE0]).temperature, sixteenths(2_030));
        let options = $cases.read(0x2D, ReadDisplayOptions, [0xD6, 0x7C]);
        assert_eq!((options.options, options.vcom), (0xD6, 0x7C));
        $cases.stream(0x25, ReadRam, 1);

        power_on! {
            GateVoltage => [0xEA]; SourceVoltage => [0x0A]; GateOutput => [0x00]; NonOverlap => [0x05];
            GateStart => [0x00, 0x00]; LineTime => [0x08]; YCounter => [0x00, 0x00];
        }
        $cases.without_power_on(&[0x1C, 0x2C, 0x32, 0x37]);
        mv_table(GateVoltage::DEFAULT.vgh, formula(0..=14, |n| 15_000 + 500 * n));
        mv_table(GateVoltage::DEFAULT.vgl, formula(0..=10, |n| -15_000 - 500 * n));
        mv_table(SourceVoltage::DEFAULT.level, formula(0..=14, |n| 10_000 + 500 * n));
        number_table(NonOverlap::DEFAULT.clocks, formula(2..=14, |n| 2 * n));
    };
}

mod ssd1608 {
    use inkgen_generated::{Value, controllers::ssd1608::*};
    use inkgen_tests::units::*;

    use crate::cases::{Cases, sparse};

    #[test]
    fn every_command() {
        let mut cases = Cases::new(super::sheet("ssd1608"));
        ssd1608_cases!(cases);
        writes! { cases:
            0x01 DriverOutput { gates: px(311), swap_pairs: true, ..DriverOutput::DEFAULT } => [0x36, 0x01, 0x04];
            0x0C SoftStart { phase1: number(0x57), phase2: number(0x2C), phase3: number(0x1D) } => [0xD7, 0xAC, 0x9D];
            0x0F GateStart { gate: px(313) } => [0x39, 0x01];
            0x44 XWindow { x_start: px(28 * 8), x_end: px(5 * 8 + 7) } => [0x1C, 0x05];
            0x45 YWindow { y_start: px(41), y_end: px(318) } => [0x29, 0x00, 0x3E, 0x01];
            0x4E XCounter { x_address: px(27 * 8) } => [0x1B];
            0x4F YCounter { y_address: px(309) } => [0x35, 0x01];
        }
        power_on! {
            DriverOutput => [0x3F, 0x01, 0x00]; SoftStart => [0xCF, 0xCE, 0x8D]; DummyLines => [0x02];
            XWindow => [0x00, 0x1D]; YWindow => [0x00, 0x00, 0x3F, 0x01];
        }
        older_chip_cases!(cases, 240 x 320, from_otp: [0x04, 0x32]);
        cases.finish();
    }
}

mod ssd1607 {
    use inkgen_generated::{Value, controllers::ssd1607::*};
    use inkgen_tests::units::*;

    use crate::cases::{Cases, sparse};

    #[test]
    fn every_command() {
        let mut cases = Cases::new(super::sheet("ssd1607"));
        ssd1608_cases!(cases);
        writes! { cases:
            0x0C SoftStart {
                time1: ms(20), strength1: number(3), off_time1: ns(540),
                time2: ms(30), strength2: number(4), off_time2: ns(800),
                time3: ms(40), strength3: number(2), off_time3: ns(340)
            } => [0xB3, 0xDC, 0xE9];
            0x0F GateStart { gate: px(267) } => [0x0B, 0x01];
            0x44 XWindow { x_start: px(3 * 8), x_end: px(22 * 8 + 7) } => [0x03, 0x16];
            0x45 YWindow { y_start: px(290), y_end: px(37) } => [0x22, 0x01, 0x25, 0x00];
            0x4E XCounter { x_address: px(19 * 8) } => [0x13];
            0x4F YCounter { y_address: px(281) } => [0x19, 0x01];
        }
        power_on! {
            DriverOutput => [0x2B, 0x01, 0x00]; SoftStart => [0x87, 0x86, 0x85]; DummyLines => [0x16];
            XWindow => [0x00, 0x18]; YWindow => [0x00, 0x00, 0x2B, 0x01];
        }
        older_chip_cases!(cases, 200 x 300, from_otp: [0x04, 0x32]);
        ns_table(SoftStart::DEFAULT.off_time2, from_zero([270, 340, 400, 540, 800, 1_540, 3_340, 6_580]));
        cases.finish();
    }
}

mod ssd1673 {
    use inkgen_generated::controllers::ssd1673::*;
    use inkgen_tests::units::*;

    use crate::cases::{Cases, Sheet, sparse};

    const SHEET: Sheet = Sheet {
        chip: "ssd1673",
        opcodes: &[
            0x01, 0x03, 0x04, 0x0F, 0x10, 0x11, 0x12, 0x1A, 0x20, 0x21, 0x22, 0x24, 0x28, 0x29, 0x2A, 0x2C, 0x2F, 0x30,
            0x32, 0x36, 0x37, 0x3A, 0x3B, 0x3C, 0x44, 0x45, 0x4E, 0x4F,
        ],
        busy: &[0x12, 0x20, 0x28, 0x2A, 0x30, 0x36],
        otp: &[0x2A, 0x30, 0x36],
    };

    #[test]
    fn every_command() {
        let mut cases = Cases::new(SHEET);
        one_ram_cases!(cases);
        let split = DriverOutput { split_scan: true, ..DriverOutput::DEFAULT };
        let rest = RamOptions::DEFAULT;
        writes! { cases:
            0x01 DriverOutput { gates: px(212), swap_pairs: true, ..split } => [0xD3, 0x06];
            0x01 DriverOutput { gates: px(16), reverse_scan: true, ..split } => [0x0F, 0x03];
            0x03 GateVoltage { vgh: number(0x10), vgl: number(0x0A) } => [0x10, 0x0A];
            0x04 SourceVoltage { level: number(0x19) } => [0x19];
            0x0F GateStart { gate: px(141) } => [0x8D];
            0x10 DeepSleep { mode: DeepSleepMode::KeepRam } => [0x01];
            0x21 RamOptions { bypass_old: true, new_value: true, invert_old: true, initial: number(2), ..rest }
                => [0x9A];
            0x21 RamOptions { bypass_new: true, new_value: true, invert_new: true, initial: number(3), ..rest }
                => [0x57];
            0x21 RamOptions { old_value: true, invert_old: true, invert_new: true, initial: number(0), ..rest }
                => [0x2C];
            0x2C Vcom { level: mv(-1_700) } => [0x5A];
            0x3B LineTime { time: number(0x0B) } => [0x0B];
            0x44 XWindow { x_start: px(17 * 8), x_end: px(2 * 8 + 7) } => [0x11, 0x02];
            0x45 YWindow { y_start: px(233), y_end: px(12) } => [0xE9, 0x0C];
            0x4E XCounter { x_address: px(13 * 8) } => [0x0D];
            0x4F YCounter { y_address: px(198) } => [0xC6];
        }
        let mut lut = marked_lut!(9);
        // 44 runs are the code 101 011, whose low bits go with phase A.
        lut.timing[0] = LutTiming { a: frames(19), b: frames(6), repeat: number(44) };
        lut.timing[4] = LutTiming { a: frames(0), b: frames(31), repeat: number(9) };
        let bytes = sparse::<29>(&[(0, &[0x89, 0x10]), (9, &[0x42]), (16, &[0x73, 0xA6]), (25, &[0x3F])]);
        cases.write(0x32, &lut, &bytes, true);
        assert_eq!(cases.read(0x2F, ReadStatus, [0x01]).chip_id, number(1));
        power_on! {
            DriverOutput => [0xF9, 0x00]; GateVoltage => [0x10, 0x0A]; SourceVoltage => [0x19]; GateStart => [0x00];
            Vcom => [0x00]; DummyLines => [0x06]; LineTime => [0x0B];
            XWindow => [0x00, 0x12]; YWindow => [0x00, 0xF9]; YCounter => [0x00];
        }
        cases.without_power_on(&[0x32, 0x37]);
        // The last two bits of a row's 19 bytes have no source.
        older_chip_cases!(cases, 152 x 250, from_otp: [0x04, 0x32, 0x3A, 0x3B]);
        mv_table(Vcom::DEFAULT.level, (0x0F..=0x9B).step_by(5).zip((2..).map(|tenths| -100 * tenths)));
        cases.finish();
    }
}
