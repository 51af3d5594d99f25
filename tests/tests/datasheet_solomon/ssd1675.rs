//! The SSD1675B datasheet, revision 1.4, and for the SSD1675A Good Display's IL3897 datasheet, version 1.1.

/// What the two sheets give alike.
macro_rules! ssd1675_cases {
    ($cases:ident) => {
        writes! { $cases:
            0x01 DriverOutput { gates: px(296), swap_pairs: true, split_scan: false, reverse_scan: true }
                => [0x27, 0x01, 0x05];
            0x03 GateVoltage { vgh: mv(19_000) } => [0x15];
            0x04 SourceVoltage { vsh1: mv(13_200), vsh2: mv(3_300), vsl: mv(-11_500) } => [0x38, 0x97, 0x24];
            0x0C SoftStart { strength1: number(8), time3: ms(30), ..SoftStart::DEFAULT } => [0xFB, 0x9C, 0x96, 0x2F];
            0x0F GateStart { gate: px(290) } => [0x22, 0x01];
            0x10 DeepSleep { mode: DeepSleepMode::KeepRam } => [0x01];
            0x10 DeepSleep { mode: DeepSleepMode::LoseRam } => [0x03];
            0x11 DataEntry { y_first: true, y_direction: Direction::Decrement, ..DataEntry::DEFAULT } => [0x05];
            0x12 SoftwareReset => [];
            0x15 DetectSupply { threshold: mv(2_200) } => [0x03];
            0x1A WriteTemperature { temperature: sixteenths(-2) } => [0xFF, 0xE0];
            0x1C SensorCommand { message: SensorCommandMessage::OneParameter, pointer: number(3), first: 1, second: 2 }
                => [0x43, 1, 2];
            0x20 Activate => [];
            0x21 RamOptions { red: RamUse::Zero, bw: RamUse::Inverted } => [0x48];
            0x22 UpdateControl { steps: UpdateControlSteps::DISPLAY_MODE1 } => [0xC7];
            0x22 UpdateControl { steps: UpdateControlSteps::POWER_ON } => [0xC0];
            0x22 UpdateControl { steps: UpdateControlSteps::POWER_OFF } => [0x03];
            0x28 SenseVcom => [];
            0x29 VcomSenseTime { time: ms(4_000) } => [0x43];
            0x2A ProgramVcom => [];
            0x2C Vcom { level: mv(-1_700) } => [0x44];
            0x30 ProgramWaveforms => [];
            0x31 LoadWaveforms => [];
            0x36 ProgramOptions => [];
            0x3A DummyLines { lines: number(127) } => [0x7F];
            0x3B LineTime { time: number(13) } => [0x0D];
            0x3C Border { drive: BorderDrive::Fixed, level: SourceDrive::Vsl, lut: number(3) } => [0x63];
            0x41 SelectRam { ram: SelectRamRam::Red } => [0x01];
            0x44 XWindow { x_start: px(16), x_end: px(159) } => [0x02, 0x13];
            0x45 YWindow { y_start: px(295), y_end: px(3) } => [0x27, 0x01, 0x03, 0x00];
            0x46 FillRed { first: true, height: px(296), width: px(160) } => [0xE5];
            0x47 FillBw { first: false, height: px(64), width: px(16) } => [0x31];
            0x4E XCounter { x_address: px(152) } => [0x13];
            0x4F YCounter { y_address: px(256) } => [0x00, 0x01];
            0x74 AnalogControl => [0x54];
            0x7E DigitalControl => [0x3B];
            0x7F Nop => [];
        }
        $cases.pixels(0x24, &WriteBw { pixels: &[0x80, 0x0F] }, &[0x80, 0x0F]);
        $cases.pixels(0x26, &WriteRed { pixels: &[0x01] }, &[0x01]);
        $cases.stream(0x27, ReadRam, 1);
        assert_eq!($cases.read(0x1B, ReadTemperature, [0x19, 0x00]).temperature, celsius(25));
        let status = $cases.read(0x2F, ReadStatus, [0x25]);
        assert_eq!([status.high_voltage_low, status.supply_low, status.busy], [true, false, true]);
        power_on! {
            DriverOutput => [0x27, 0x01, 0x00];
            SourceVoltage => [0x41, 0xA8, 0x32];
            SoftStart => [0x8B, 0x9C, 0x96, 0x0F];
            DummyLines => [0x30];
            LineTime => [0x0A];
            Border => [0xC0];
            XWindow => [0x00, 0x13];
            YWindow => [0x00, 0x00, 0x27, 0x01];
        }
        refused! { Border: [0x05]; FillRed: [0x06], [0x70]; XCounter: [0x14]; }
    };
}

/// A table with a level in the last group of tables 1 and 4, and the timing of the second group.
macro_rules! marked_lut {
    ($last:literal) => {{
        let mut lut = Lut::DEFAULT;
        (lut.lut1[$last].b, lut.vcom[$last].d) = (SourceDrive::Vsh2, VcomDrive::Vsl);
        lut.timing[1] = LutTiming { a: frames(1), b: frames(2), c: frames(3), d: frames(4), repeat: number(6) };
        lut
    }};
}

mod a {
    use inkgen_generated::controllers::ssd1675a::*;
    use inkgen_tests::units::*;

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
        writes! { cases:
            0x14 DetectHighVoltage => [];
            0x37 DisplayOptions { spare_vcom: true, reserved: [1, 2, 3, 4], version: [5, 6] } => [0x80, 1, 2, 3, 4, 5, 6];
        }
        cases.write(0x32, &marked_lut!(6), &sparse::<70>(&[(13, &[0x30]), (34, &[2]), (40, &[1, 2, 3, 4, 5])]), true);
        let options = cases.read(0x2D, ReadDisplayOptions, [0x80, 0x2F, 0, 0, 0, 0, 7, 8]);
        assert_eq!((options.spare_vcom, options.vcom, options.version), (true, mv(-1_200), [7, 8]));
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
        read_cases!(cases);
        writes! { cases:
            0x08 ProgramInitCode => [];
            0x09 InitCode { code: [1, 2, 3, 4] } => [1, 2, 3, 4];
            0x14 DetectHighVoltage { interval: ms(60), tries: number(3) } => [0x53];
            0x18 TemperatureSensor { sensor: TemperatureSensorSensor::Internal } => [0x80];
            0x2B VcomControl => [0x04, 0x63];
            0x34 CalculateCrc => [];
            0x37 DisplayOptions { mode2_low: 0x0201, mode2_high: number(0x5_0403), ping_pong: true, version: [6, 7, 8, 9] }
                => [0x00, 1, 2, 3, 4, 0x45, 6, 7, 8, 9];
            0x38 UserId { id: *b"ABCDEFGHIJ" } => *b"ABCDEFGHIJ";
            0x39 OtpMode { supply: OtpModeSupply::Internal } => [0x03];
        }
        cases.write(0x32, &marked_lut!(9), &sparse::<100>(&[(19, &[0x30]), (49, &[2]), (55, &[1, 2, 3, 4, 5])]), true);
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
