//! The SSD1675B datasheet, revision 1.4, and for the SSD1675A Good Display's IL3897 datasheet, version 1.1.

/// What the two sheets give alike.
macro_rules! ssd1675_cases {
    ($cases:ident) => {
        let split = DriverOutput { split_scan: true, ..DriverOutput::DEFAULT };
        writes! { $cases:
            0x01 DriverOutput { gates: px(270), swap_pairs: true, ..split } => [0x0D, 0x01, 0x06];
            0x01 DriverOutput { gates: px(16), reverse_scan: true, ..split } => [0x0F, 0x00, 0x03];
            0x0C SoftStart {
                strength1: number(3), off_time1: number(46), time1: ms(20),
                strength2: number(6), off_time2: number(115), time2: ms(30),
                strength3: number(8), off_time3: number(54), time3: ms(40),
            } => [0xA7, 0xDD, 0xF8, 0x39];
            0x0F GateStart { gate: px(267) } => [0x0B, 0x01];
            0x10 DeepSleep { mode: DeepSleepMode::KeepRam } => [0x01];
            0x10 DeepSleep { mode: DeepSleepMode::LoseRam } => [0x03];
            0x15 DetectSupply { threshold: mv(2_500) } => [0x06];
            0x1C SensorCommand {
                message: SensorCommandMessage::TwoParameters, pointer: number(0x13), first: 0x4B, second: 0xD2
            } => [0x93, 0x4B, 0xD2];
            0x21 RamOptions { red: RamUse::Inverted, bw: RamUse::Zero } => [0x84];
            0x29 VcomSenseTime { time: ms(7_000) } => [0x46];
            0x31 LoadWaveforms => [];
            0x3B LineTime { time: number(13) } => [0x0D];
            0x3C Border { drive: BorderDrive::Fixed, level: SourceDrive::Vsl, lut: number(3) } => [0x63];
            0x3C Border { drive: BorderDrive::Vcom, level: SourceDrive::Vsh2, lut: number(1) } => [0xB1];
            0x41 SelectRam { ram: SelectRamRam::Red } => [0x01];
            0x44 XWindow { x_start: px(18 * 8), x_end: px(3 * 8 + 7) } => [0x12, 0x03];
            0x45 YWindow { y_start: px(290), y_end: px(37) } => [0x22, 0x01, 0x25, 0x00];
            0x46 FillRed { first: true, height: px(296), width: px(64) } => [0xE3];
            0x47 FillBw { first: false, height: px(16), width: px(160) } => [0x15];
            0x4E XCounter { x_address: px(19 * 8) } => [0x13];
            0x4F YCounter { y_address: px(281) } => [0x19, 0x01];
            0x74 AnalogControl => [0x54];
            0x7E DigitalControl => [0x3B];
            0x7F Nop => [];
        }
        $cases.pixels(0x26, &WriteRed { pixels: &[0x01] }, &[0x01]);
        $cases.stream(0x27, ReadRam, 1);
        assert_eq!($cases.read(0x1B, ReadTemperature, [0x7E, 0xE0]).temperature, sixteenths(2_030));
        for (byte, flags, id) in [(0x25, [true, false, true], 1), (0x12, [false, true, false], 2)] {
            let read = $cases.read(0x2F, ReadStatus, [byte]);
            assert_eq!(([read.high_voltage_low, read.supply_low, read.busy], read.chip_id), (flags, number(id)));
        }
        power_on! {
            DriverOutput => [0x27, 0x01, 0x00]; SourceVoltage => [0x41, 0xA8, 0x32]; GateStart => [0x00, 0x00];
            SoftStart => [0x8B, 0x9C, 0x96, 0x0F]; DetectSupply => [0x04]; SensorCommand => [0; 3]; RamOptions => [0];
            VcomSenseTime => [0x49]; Vcom => [0x00]; DummyLines => [0x30]; LineTime => [0x0A]; Border => [0xC0];
            SelectRam => [0x00]; XWindow => [0x00, 0x13]; YWindow => [0x00, 0x00, 0x27, 0x01];
            FillRed => [0x00]; FillBw => [0x00]; XCounter => [0x00]; YCounter => [0x00, 0x00];
        }
        refused! { Border: [0x05]; FillRed: [0x06], [0x70]; XCounter: [0x14]; }
        number_table(SoftStart::DEFAULT.off_time1, listed(4, [26, 32, 39, 46, 54, 63, 73, 84, 98, 115, 138, 165]));
        mv_table(DetectSupply::DEFAULT.threshold, listed(3, [2_200, 2_300, 2_400, 2_500, 2_600]));
        px_table(FillRed::DEFAULT.height, from_zero([8, 16, 32, 64, 128, 256, 296]));
        px_table(FillRed::DEFAULT.width, from_zero([8, 16, 32, 64, 128, 160]));
    };
}

/// A table with levels and timing in its first group and its last.
macro_rules! marked_lut {
    ($last:literal) => {{
        use SourceDrive::*;
        let mut lut = Lut::DEFAULT;
        lut.lut0[0] = SourcePhases { a: Vsh1, b: Vsl, c: Vsh2, d: Vss };
        lut.lut1[0] = SourcePhases { a: Vsl, b: Vss, c: Vss, d: Vsh1 };
        lut.lut3[$last] = SourcePhases { a: Vss, b: Vsh2, c: Vsh1, d: Vsl };
        lut.vcom[$last] = LutVcom { a: VcomDrive::Vsl, b: VcomDrive::Vsh1, c: VcomDrive::Dc, d: VcomDrive::Vsh1 };
        lut.timing[0] = LutTiming { a: frames(11), b: frames(22), c: frames(33), d: frames(44), repeat: number(6) };
        lut.timing[$last] = LutTiming { a: frames(1), b: frames(2), c: frames(3), d: frames(255), repeat: number(201) };
        lut
    }};
}

/// The last byte of that table's levels, then the timing of its first group; and the timing of its last.
const MARKS: [&[u8]; 2] = [&[0x91, 11, 22, 33, 44, 5], &[1, 2, 3, 255, 200]];

mod a {
    use inkgen_generated::controllers::ssd1675a::*;
    use inkgen_tests::units::*;

    use super::MARKS;
    use crate::{
        cases::{Cases, Sheet, sparse},
        tables::*,
    };

    const SHEET: Sheet = Sheet {
        chip: "ssd1675a",
        opcodes: &[
            0x01, 0x03, 0x04, 0x0C, 0x0F, 0x10, 0x11, 0x12, 0x14, 0x15, 0x1A, 0x1B, 0x1C, 0x20, 0x21, 0x22, 0x24, 0x26,
            0x27, 0x28, 0x29, 0x2A, 0x2C, 0x2D, 0x2F, 0x30, 0x31, 0x32, 0x36, 0x37, 0x3A, 0x3B, 0x3C, 0x41, 0x44, 0x45,
            0x46, 0x47, 0x4E, 0x4F, 0x74, 0x7E, 0x7F,
        ],
        busy: &[0x12, 0x14, 0x15, 0x1C, 0x20, 0x28, 0x2A, 0x30, 0x31, 0x36, 0x46, 0x47],
        otp: &[0x2A, 0x30, 0x36],
    };

    #[test]
    fn every_command() {
        let mut cases = Cases::new(SHEET);
        ssd1675_cases!(cases);
        type Steps = UpdateControlSteps;
        let load = Steps::CLOCK_ON.union(Steps::LOAD_LUT);
        writes! { cases:
            0x03 GateVoltage { vgh: mv(14_500) } => [0x0C];
            0x04 SourceVoltage { vsh1: mv(17_600), vsh2: mv(3_700), vsl: mv(-17_500) } => [0x4E, 0x9B, 0x3C];
            0x14 DetectHighVoltage => [];
            0x22 UpdateControl { steps: load } => [0x90];
            0x22 UpdateControl { steps: load.union(Steps::LOAD_TEMPERATURE) } => [0xB0];
            0x22 UpdateControl { steps: Steps::ANALOG_ON.union(Steps::DISPLAY).union(Steps::POWER_OFF) } => [0x47];
            0x22 UpdateControl { steps: Steps::POWER_OFF } => [0x03];
            0x2C Vcom { level: mv(-1_400) } => [0x37];
            0x37 DisplayOptions { spare_vcom: true, reserved: [0; 4], version: [0x5A, 0xC3] }
                => [0x80, 0, 0, 0, 0, 0x5A, 0xC3];
        }
        let bytes = sparse::<70>(&[(0, &[0x6C]), (7, &[0x81]), (27, &[0x36]), (34, MARKS[0]), (65, MARKS[1])]);
        cases.write(0x32, &marked_lut!(6), &bytes, true);
        let options = cases.read(0x2D, ReadDisplayOptions, [0x80, 0x37, 1, 2, 3, 4, 0x5A, 0xC3]);
        assert_eq!((options.spare_vcom, options.vcom, options.version), (true, mv(-1_400), [0x5A, 0xC3]));
        cases.without_power_on(&[0x32, 0x37]);
        older_chip_cases!(cases, 160 x 296, from_otp: [0x03, 0x04, 0x32, 0x3A, 0x3B]);
        cases.finish();
    }

    #[test]
    fn voltages() {
        power_on! { GateVoltage => [0x19]; }
        mv_table(GateVoltage::DEFAULT.vgh, formula(0x03..=0x19, |n| 8_500 + 500 * n));
        let above_17 = listed(0x4C, [17_200, 17_400, 17_600, 17_800, 18_000]);
        mv_table(SourceVoltage::DEFAULT.vsh2, SOURCE_LOW.into_iter().chain(SOURCE_HIGH).chain(above_17));
        let negative = SOURCE_NEGATIVE.into_iter().filter(|row| row.0 >= 0x1A);
        mv_table(SourceVoltage::DEFAULT.vsl, negative.chain([(0x3C, -17_500), (0x3E, -18_000)]));
        let vcom = [
            0x08, 0x0B, 0x10, 0x14, 0x17, 0x1B, 0x20, 0x24, 0x28, 0x2C, 0x2F, 0x34, 0x37, 0x3C, 0x40, 0x44, 0x48, 0x4B,
            0x50, 0x54, 0x58, 0x5B, 0x5F, 0x64, 0x68, 0x6C, 0x6F, 0x73, 0x78,
        ];
        mv_table(Vcom::DEFAULT.level, vcom.into_iter().zip((2..).map(|tenths| -100 * tenths)));
    }
}

mod b {
    use inkgen_generated::controllers::ssd1675b::*;
    use inkgen_tests::units::*;

    use super::MARKS;
    use crate::{
        cases::{Cases, Sheet, sparse},
        tables::*,
    };

    const SHEET: Sheet = Sheet {
        chip: "ssd1675b",
        opcodes: &[
            0x01, 0x03, 0x04, 0x08, 0x09, 0x0A, 0x0C, 0x0F, 0x10, 0x11, 0x12, 0x14, 0x15, 0x18, 0x1A, 0x1B, 0x1C, 0x20,
            0x21, 0x22, 0x24, 0x26, 0x27, 0x28, 0x29, 0x2A, 0x2B, 0x2C, 0x2D, 0x2E, 0x2F, 0x30, 0x31, 0x32, 0x34, 0x35,
            0x36, 0x37, 0x38, 0x39, 0x3A, 0x3B, 0x3C, 0x41, 0x44, 0x45, 0x46, 0x47, 0x4E, 0x4F, 0x74, 0x7E, 0x7F,
        ],
        busy: &[0x08, 0x12, 0x14, 0x15, 0x1C, 0x20, 0x28, 0x2A, 0x30, 0x31, 0x34, 0x36, 0x46, 0x47],
        otp: &[0x08, 0x2A, 0x30, 0x36],
    };

    #[test]
    fn every_command() {
        let mut cases = Cases::new(SHEET);
        ssd1675_cases!(cases);
        update_cases!(cases);
        let (id, version) = ([1, 2, 3, 4, 5, 6, 7, 8, 9, 10], [0xDE, 0xAD, 0x5A, 0xC3]);
        writes! { cases:
            0x03 GateVoltage { vgh: mv(18_500) } => [0x14];
            0x04 SourceVoltage { vsh1: mv(8_300), vsh2: mv(16_400), vsl: mv(-10_500) } => [0xC9, 0x48, 0x20];
            0x08 ProgramInitCode => [];
            0x09 InitCode { code: [0x12, 0x34, 0x56, 0x78] } => [0x12, 0x34, 0x56, 0x78];
            0x14 DetectHighVoltage { interval: ms(40), tries: number(6) } => [0x36];
            0x18 TemperatureSensor { sensor: TemperatureSensorSensor::Internal } => [0x80];
            0x2B VcomControl => [0x04, 0x63];
            0x2C Vcom { level: mv(-1_400) } => [0x38];
            0x34 CalculateCrc => [];
            0x37 DisplayOptions { mode2_low: 0x4321, mode2_high: number(0x9_8765), ping_pong: true, version }
                => [0x00, 0x21, 0x43, 0x65, 0x87, 0x49, 0xDE, 0xAD, 0x5A, 0xC3];
            0x38 UserId { id } => id;
            0x39 OtpMode { supply: OtpModeSupply::Internal } => [0x03];
        }
        let bytes = sparse::<100>(&[(0, &[0x6C]), (10, &[0x81]), (39, &[0x36]), (49, MARKS[0]), (95, MARKS[1])]);
        cases.write(0x32, &marked_lut!(9), &bytes, true);
        // The sheet draws no reply for 0x0A; it reads the register that 0x09 writes.
        assert_eq!(cases.read(0x0A, ReadInitCode, [0x12, 0x34, 0x56, 0x78]).code, [0x12, 0x34, 0x56, 0x78]);
        let options = [0x80, 0x38, 0x21, 0x43, 0x65, 0x87, 0x49, 0xDE, 0xAD, 0x5A, 0xC3];
        let options = cases.read(0x2D, ReadDisplayOptions, options);
        assert_eq!((options.spare_vcom, options.vcom, options.version), (true, mv(-1_400), version));
        assert_eq!((options.mode2_low, options.mode2_high, options.ping_pong), (0x4321, number(0x9_8765), true));
        assert_eq!(cases.read(0x2E, ReadUserId, id).id, id);
        assert_eq!(cases.read(0x35, ReadCrc, [0xBE, 0x4F]).crc, 0xBE4F);
        power_on! { DetectHighVoltage => [0]; TemperatureSensor => [0x48]; DisplayOptions => [0; 10]; OtpMode => [0]; }
        cases.without_power_on(&[0x09, 0x32, 0x38]);
        older_chip_cases!(cases, 160 x 296, from_otp: [0x03, 0x04, 0x2C, 0x32, 0x3A, 0x3B]);
        cases.finish();
    }

    #[test]
    fn voltages() {
        power_on! { GateVoltage => [0x00]; }
        mv_table(GateVoltage::DEFAULT.vgh, GATE.into_iter().filter(|row| row.0 >= 0x07));
        mv_table(SourceVoltage::DEFAULT.vsh1, SOURCE_LOW.into_iter().chain(SOURCE_HIGH));
        mv_table(SourceVoltage::DEFAULT.vsl, SOURCE_NEGATIVE.into_iter().filter(|row| row.0 >= 0x1A));
        mv_table(Vcom::DEFAULT.level, VCOM);
    }
}
