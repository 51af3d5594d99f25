//! The chips with one RAM command: the SSD1608 datasheet, revision 1.1, the SSD1607's, revision 0.20, and for the
//! SSD1673 Good Display's IL3895 datasheet, revision 1.0.

use crate::cases::Sheet;

/// The SSD1608 and the SSD1607 list the same commands. The tables mark only 0x1D as raising BUSY; the others wait for
/// the same work as on the later chips.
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
            0x10 DeepSleep { mode: DeepSleepMode::LoseRam } => [0x01];
            0x11 DataEntry { y_first: true, x_direction: Direction::Decrement, ..DataEntry::DEFAULT } => [0x06];
            0x12 SoftwareReset => [];
            0x1A WriteTemperature { temperature: celsius(25) } => [0x19, 0x00];
            0x20 Activate => [];
            0x22 UpdateControl { steps: Steps::UPDATE_MODE1.union(Steps::INITIAL) } => [0xFF];
            0x22 UpdateControl { steps: Steps::INITIAL.union(Steps::DISPLAY) } => [0x0C];
            0x22 UpdateControl { steps: Steps::POWER_ON } => [0xC0];
            0x22 UpdateControl { steps: Steps::POWER_OFF } => [0x03];
            0x28 SenseVcom => [];
            0x29 VcomSenseTime { time: ms(4_000) } => [0x03];
            0x2A ProgramVcom => [];
            0x30 ProgramWaveforms => [];
            0x36 ProgramOptions => [];
            0x37 DisplayOptions {
                spare_vcom: true, vcom_status: false, spare_waveforms: true, waveform_status: false, version: number(5)
            } => [0xA5];
            0x3A DummyLines { lines: number(26) } => [0x1A];
            0x3C Border { follow_initial: true, fixed: false, level: BorderLevel::Vsl, lut: number(3) } => [0xA3];
            0x44 XWindow { x_start: px(8), x_end: px(127) } => [0x01, 0x0F];
            0x4E XCounter { x_address: px(144) } => [0x12];
        }
        $cases.pixels(0x24, &WriteBw { pixels: &[0x80, 0x0F] }, &[0x80, 0x0F]);
        power_on! { DeepSleep => [0x00]; DataEntry => [0x03]; RamOptions => [0x01]; VcomSenseTime => [0x09]; Border => [0x71]; }
        refused! { DeepSleep: [0x03]; VcomSenseTime: [0x49]; }
    };
}

macro_rules! ssd1608_cases {
    ($cases:ident) => {
        one_ram_cases!($cases);
        writes! { $cases:
            0x01 DriverOutput { gates: px(296), split_scan: true, ..DriverOutput::DEFAULT } => [0x27, 0x01, 0x02];
            0x03 GateVoltage { vgh: mv(20_500), vgl: mv(-16_000) } => [0xB2];
            0x04 SourceVoltage { level: mv(13_500) } => [0x07];
            0x07 GateOutput { gates: GateOutputGates::AllOn } => [0x30];
            0x07 GateOutput { gates: GateOutputGates::AllOff } => [0x10];
            0x07 GateOutput { gates: GateOutputGates::Inverted } => [0x20];
            0x0B NonOverlap { clocks: number(28) } => [0x0E];
            0x0F GateStart { gate: px(299) } => [0x2B, 0x01];
            0x1C SensorCommand { message: SensorCommandMessage::TwoParameters, pointer: number(3), first: 1, second: 2 }
                => [0x83, 1, 2];
            0x1D LoadTemperature => [];
            0x21 RamOptions { bypass_old: true, old_value: true, initial: number(2) } => [0x92];
            0x2C Vcom { level: 0xA8 } => [0xA8];
            0x45 YWindow { y_start: px(295), y_end: px(3) } => [0x27, 0x01, 0x03, 0x00];
            0x4F YCounter { y_address: px(256) } => [0x00, 0x01];
            0xFF Nop => [];
        }
        for (code, time) in (0..).zip([30, 34, 38, 40, 44, 46, 52, 56, 62, 68, 78, 88, 104, 125, 156, 208]) {
            writes! { $cases: 0x3B LineTime { time: Value::try_microseconds(time).unwrap() } => [code]; }
        }
        let mut lut = Lut::DEFAULT;
        (lut.phases[0].stays_white, lut.phases[0].to_black) = (SourceDrive::Vsl, SourceDrive::Vsh);
        (lut.phases[19].to_white, lut.phases[19].stays_black) = (SourceDrive::Vsl, SourceDrive::Vsh);
        lut.timing[9] = LutTiming { a: frames(3), b: frames(15) };
        let bytes = sparse::<30>(&[(0, &[0x90]), (19, &[0x09]), (29, &[0xF3])]);
        $cases.write(0x32, &lut, &bytes, true);
        assert_eq!($cases.read(0x33, ReadLut, bytes).table, bytes);
        assert_eq!($cases.read(0x1B, ReadTemperature, [0xE7, 0x00]).temperature, celsius(-25));
        let options = $cases.read(0x2D, ReadDisplayOptions, [0x12, 0x9B]);
        assert_eq!((options.options, options.vcom), (0x12, 0x9B));
        $cases.stream(0x25, ReadRam, 1);

        power_on! { GateVoltage => [0xEA]; SourceVoltage => [0x0A]; GateOutput => [0x00]; NonOverlap => [0x05]; LineTime => [0x08]; }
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
            0x0C SoftStart { phase1: number(0x57), phase2: number(0x56), phase3: number(0x1D) } => [0xD7, 0xD6, 0x9D];
        }
        power_on! {
            DriverOutput => [0x3F, 0x01, 0x00];
            SoftStart => [0xCF, 0xCE, 0x8D];
            DummyLines => [0x02];
            XWindow => [0x00, 0x1D];
            YWindow => [0x00, 0x00, 0x3F, 0x01];
        }
        px_table(DriverOutput::DEFAULT.gates, formula(15..=319, |n| n + 1));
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
                time1: ms(30), strength1: number(3), off_time1: ns(6_580),
                time2: ms(40), strength2: number(1), off_time2: ns(270),
                time3: ms(10), strength3: number(4), off_time3: ns(1_540)
            } => [0xD7, 0xE0, 0x9D];
        }
        power_on! {
            DriverOutput => [0x2B, 0x01, 0x00];
            SoftStart => [0x87, 0x86, 0x85];
            DummyLines => [0x16];
            XWindow => [0x00, 0x18];
            YWindow => [0x00, 0x00, 0x2B, 0x01];
        }
        px_table(DriverOutput::DEFAULT.gates, formula(15..=299, |n| n + 1));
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
        writes! { cases:
            0x01 DriverOutput { gates: px(212), reverse_scan: true, ..DriverOutput::DEFAULT } => [0xD3, 0x01];
            0x03 GateVoltage { vgh: number(0x11), vgl: number(2) } => [0x11, 0x02];
            0x04 SourceVoltage { level: number(0x18) } => [0x18];
            0x0F GateStart { gate: px(249) } => [0xF9];
            0x21 RamOptions { bypass_old: true, old_value: true, invert_old: true, ..RamOptions::DEFAULT } => [0xA9];
            0x21 RamOptions { bypass_new: true, new_value: true, invert_new: true, ..RamOptions::DEFAULT } => [0x55];
            0x2C Vcom { level: mv(-1_400) } => [0x4B];
            0x3B LineTime { time: number(8) } => [0x08];
            0x45 YWindow { y_start: px(249), y_end: px(3) } => [0xF9, 0x03];
            0x4F YCounter { y_address: px(200) } => [0xC8];
        }
        let mut lut = Lut::DEFAULT;
        (lut.phases[9].stays_white, lut.phases[9].stays_black) = (SourceDrive::Vsl, SourceDrive::Vsh);
        // A count of 43 is the code 101 010, whose low bits go with phase A.
        lut.timing[4] = LutTiming { a: frames(30), b: frames(1), repeat: number(43) };
        cases.write(0x32, &lut, &sparse::<29>(&[(9, &[0x81]), (24, &[0x5E, 0xA1])]), true);
        assert_eq!(cases.read(0x2F, ReadStatus, [0x01]).chip_id, number(1));
        power_on! {
            DriverOutput => [0xF9, 0x00];
            GateVoltage => [0x10, 0x0A];
            SourceVoltage => [0x19];
            Vcom => [0x00];
            DummyLines => [0x06];
            LineTime => [0x0B];
            XWindow => [0x00, 0x12];
            YWindow => [0x00, 0xF9];
        }
        mv_table(Vcom::DEFAULT.level, (0x0F..=0x9B).step_by(5).zip((2..).map(|tenths| -100 * tenths)));
        cases.finish();
    }
}
