//! The SSD1619A datasheet, revision 0.10.

use inkgen_generated::controllers::ssd1619a::*;
use inkgen_tests::units::*;

use crate::{
    cases::{Cases, Sheet, sparse},
    tables::*,
};

const SHEET: Sheet = Sheet {
    chip: "ssd1619a",
    opcodes: &[
        0x01, 0x03, 0x04, 0x0C, 0x0F, 0x10, 0x11, 0x12, 0x14, 0x15, 0x18, 0x1A, 0x1B, 0x1C, 0x20, 0x21, 0x22, 0x24,
        0x26, 0x27, 0x28, 0x29, 0x2A, 0x2C, 0x2D, 0x2E, 0x2F, 0x30, 0x31, 0x32, 0x34, 0x35, 0x36, 0x37, 0x38, 0x39,
        0x3A, 0x3B, 0x3C, 0x41, 0x44, 0x45, 0x46, 0x47, 0x4E, 0x4F, 0x74, 0x7E, 0x7F,
    ],
    busy: &[0x12, 0x14, 0x15, 0x1C, 0x20, 0x28, 0x2A, 0x30, 0x31, 0x34, 0x36, 0x46, 0x47],
    otp: &[0x2A, 0x30, 0x36],
};

#[test]
fn every_command() {
    use SourceDrive::*;
    type Steps = UpdateControlSteps;
    let mut cases = Cases::new(SHEET);
    let split = DriverOutput { split_scan: true, ..DriverOutput::DEFAULT };
    let load = Steps::CLOCK_ON.union(Steps::LOAD_LUT);
    let show = Steps::ANALOG_ON.union(Steps::DISPLAY);
    let id = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
    writes! { cases:
        0x01 DriverOutput { gates: px(299), swap_pairs: true, ..split } => [0x2A, 0x01, 0x06];
        0x01 DriverOutput { gates: px(16), reverse_scan: true, ..split } => [0x0F, 0x00, 0x03];
        0x03 GateVoltage { vgh: mv(13_500) } => [0x0A];
        0x04 SourceVoltage { vsh1: mv(16_200), vsh2: mv(4_300), vsl: mv(-12_500) } => [0x47, 0xA1, 0x28];
        0x0C SoftStart {
            strength1: number(2), off_time1: number(39), time1: ms(40),
            strength2: number(5), off_time2: number(98), time2: ms(10),
            strength3: number(7), off_time3: number(165), time3: ms(30),
        } => [0x96, 0xCC, 0xEF, 0x23];
        0x0F GateStart { gate: px(299) } => [0x2B, 0x01];
        0x10 DeepSleep { mode: DeepSleepMode::KeepRam } => [0x01];
        0x10 DeepSleep { mode: DeepSleepMode::LoseRam } => [0x03];
        0x14 DetectHighVoltage => [];
        0x15 DetectSupply { threshold: mv(2_600) } => [0x07];
        0x18 TemperatureSensor { sensor: TemperatureSensorSensor::Internal } => [0x80];
        0x1C SensorCommand {
            message: SensorCommandMessage::TwoParameters, pointer: number(0x25), first: 0x3C, second: 0xE1
        } => [0xA5, 0x3C, 0xE1];
        0x21 RamOptions { red: RamUse::Zero, bw: RamUse::Inverted } => [0x48];
        0x22 UpdateControl { steps: load } => [0x90];
        0x22 UpdateControl { steps: load.union(Steps::LOAD_TEMPERATURE).union(Steps::MODE2) } => [0xB8];
        0x22 UpdateControl { steps: load.union(Steps::CLOCK_OFF) } => [0x91];
        0x22 UpdateControl { steps: show.union(Steps::MODE2) } => [0x4C];
        0x22 UpdateControl { steps: show.union(Steps::CLOCK_ON).union(Steps::POWER_OFF) } => [0xC7];
        0x29 VcomSenseTime { time: ms(4_000) } => [0x43];
        0x2C Vcom { level: mv(-2_300) } => [0x5C];
        0x31 LoadWaveforms => [];
        0x34 CalculateCrc => [];
        0x37 DisplayOptions { spare_vcom: true, reserved: [0; 4], version: [0x5A, 0xC3] }
            => [0x80, 0, 0, 0, 0, 0x5A, 0xC3];
        0x38 UserId { id } => id;
        0x39 OtpMode { supply: OtpModeSupply::Internal } => [0x03];
        0x3B LineTime { time: number(14) } => [0x0E];
        0x3C Border { drive: BorderDrive::Fixed, level: Vsh2, lut: number(2) } => [0x72];
        0x3C Border { drive: BorderDrive::Vcom, level: Vsh1, lut: number(1) } => [0x91];
        0x41 SelectRam { ram: SelectRamRam::Red } => [0x01];
        0x44 XWindow { x_start: px(49 * 8), x_end: px(33 * 8 + 7) } => [0x31, 0x21];
        0x45 YWindow { y_start: px(299), y_end: px(258) } => [0x2B, 0x01, 0x02, 0x01];
        0x46 FillRed { first: true, height: px(300), width: px(256) } => [0xE5];
        0x47 FillBw { first: false, height: px(32), width: px(400) } => [0x26];
        0x4E XCounter { x_address: px(49 * 8) } => [0x31];
        0x4F YCounter { y_address: px(297) } => [0x29, 0x01];
        0x74 AnalogControl => [0x54];
        0x7E DigitalControl => [0x3B];
        0x7F Nop => [];
    }
    cases.pixels(0x26, &WriteRed { pixels: &[0x01] }, &[0x01]);
    cases.stream(0x27, ReadRam, 1);

    let mut lut = Lut::DEFAULT;
    lut.lut0[6] = SourcePhases { a: Vsh1, b: Vsl, c: Vsh2, d: Vss };
    lut.lut1[0] = SourcePhases { a: Vsl, b: Vss, c: Vss, d: Vsh1 };
    lut.vcom[3] = LutVcom { a: VcomDrive::Vsl, b: VcomDrive::Vsh1, c: VcomDrive::Dc, d: VcomDrive::Vsh1 };
    lut.timing[1] = LutTiming { a: frames(11), b: frames(22), c: frames(33), d: frames(44), repeat: number(6) };
    lut.timing[6] = LutTiming { a: frames(1), b: frames(2), c: frames(3), d: frames(255), repeat: number(256) };
    let marks: [(usize, &[u8]); 4] =
        [(6, &[0x6C, 0x81]), (31, &[0x91]), (40, &[11, 22, 33, 44, 5]), (65, &[1, 2, 3, 255, 255])];
    cases.write(0x32, &lut, &sparse::<70>(&marks), true);

    assert_eq!(cases.read(0x1B, ReadTemperature, [0x7E, 0xE0]).temperature, sixteenths(2_030));
    let options = cases.read(0x2D, ReadDisplayOptions, [0x80, 0x38, 1, 2, 3, 4, 0x5A, 0xC3]);
    assert_eq!((options.spare_vcom, options.vcom, options.version), (true, mv(-1_400), [0x5A, 0xC3]));
    assert_eq!(cases.read(0x2E, ReadUserId, id).id, id);
    for (byte, flags, id) in [(0x21, [true, false, false], 1), (0x16, [false, true, true], 2)] {
        let read = cases.read(0x2F, ReadStatus, [byte]);
        assert_eq!(([read.high_voltage_low, read.supply_low, read.busy], read.chip_id), (flags, number(id)));
    }
    assert_eq!(cases.read(0x35, ReadCrc, [0xBE, 0x4F]).crc, 0xBE4F);

    power_on! {
        DriverOutput => [0x2B, 0x01, 0x00]; SourceVoltage => [0x41, 0xA8, 0x32]; SoftStart => [0x8B, 0x9C, 0x96, 0x0F];
        GateStart => [0x00, 0x00]; DetectSupply => [0x04]; TemperatureSensor => [0x48]; SensorCommand => [0; 3];
        RamOptions => [0]; VcomSenseTime => [0x49]; Vcom => [0x00]; OtpMode => [0]; DummyLines => [0x2C];
        LineTime => [0x0A]; Border => [0xC0]; SelectRam => [0x00]; XWindow => [0x00, 0x31];
        YWindow => [0x00, 0x00, 0x2B, 0x01]; FillRed => [0x00]; FillBw => [0x00]; XCounter => [0x00];
        YCounter => [0x00, 0x00];
    }
    refused! { Border: [0x05]; DeepSleep: [0x02]; FillRed: [0x07], [0x70]; XCounter: [0x32]; }
    number_table(SoftStart::DEFAULT.off_time1, listed(4, [26, 32, 39, 46, 54, 63, 73, 84, 98, 115, 138, 165]));
    px_table(FillRed::DEFAULT.height, from_zero([8, 16, 32, 64, 128, 256, 300]));
    px_table(FillRed::DEFAULT.width, from_zero([8, 16, 32, 64, 128, 256, 400]));
    cases.without_power_on(&[0x32, 0x37, 0x38]);
    older_chip_cases!(cases, 400 x 300, from_otp: [0x03, 0x04, 0x32, 0x3A, 0x3B]);
    cases.finish();
}

#[test]
fn voltages() {
    // The sheet's power-on value lies outside its own table.
    power_on! { GateVoltage => [0x19]; }
    mv_table(GateVoltage::DEFAULT.vgh, GATE.into_iter().filter(|row| row.0 >= 0x03));
    mv_table(SourceVoltage::DEFAULT.vsh1, SOURCE_LOW.into_iter().chain(SOURCE_HIGH));
    mv_table(SourceVoltage::DEFAULT.vsl, SOURCE_NEGATIVE.into_iter().filter(|row| row.0 >= 0x1A));
    mv_table(Vcom::DEFAULT.level, VCOM);
    mv_table(DetectSupply::DEFAULT.threshold, listed(3, [2_200, 2_300, 2_400, 2_500, 2_600]));
}
