//! What UltraChip's UC81xx sheets print alike. The macros use the types in scope where they are called.

/// What the sheets' BUSY tables flag, less deep sleep, which a host must not wait for.
pub const BUSY: &[u8] = &[0x02, 0x04, 0x05, 0x11, 0x12, 0x17, 0x40, 0x51, 0x80, 0xA1];

#[rustfmt::skip]
pub const POWER_ON: &[(u8, &[u8])] = &[
    (0x00, &[0x0F]), (0x03, &[0x00]), (0x11, &[0x00]), (0x17, &[0xA5]), (0x2A, &[0x00, 0x00]), (0x40, &[0x00, 0x00]),
    (0x41, &[0x00]), (0x42, &[0x00, 0x00, 0x00]), (0x43, &[0x00, 0x00]), (0x44, &[0x00]), (0x51, &[0x01]),
    (0x60, &[0x22]), (0x80, &[0x10]), (0x81, &[0x00]), (0x82, &[0x00]), (0xE0, &[0x00]), (0xE3, &[0x00]),
    (0xE4, &[0x03]), (0xE5, &[0x00]),
];

/// The bytes of `states!`: the levels 01 10 11 00, four frame counts and a repeat count.
pub fn state_bytes(count: u8) -> Vec<u8> {
    (0..count).flat_map(|state| [0x6C, 0x10 + state, 0x20 + state, 0x30 + state, 0x40 + state, 0x50 + state]).collect()
}

/// An array of waveform states, numbered from `$first`, in which no two counts are equal.
macro_rules! states {
    (source, $first:literal) => { states!(SourceGroup, SourceGroupLevels [Vdh, Vdl, Vdhr, Ground], $first) };
    (vcom, $first:literal) => { states!(VcomGroup, VcomGroupLevels [High, Low, Floating, Dc], $first) };
    ($group:ident, $levels:ident [$($level:ident),+], $first:literal) => {
        std::array::from_fn(|index| {
            let state = $first + index as u8;
            let frames = [0x10 + state, 0x20 + state, 0x30 + state, 0x40 + state];
            $group { levels: [$($levels::$level),+], frames, repeat: 0x50 + state }
        })
    };
}

/// What every chip with two planes has.
macro_rules! power_and_planes {
    ($sheet:ident) => {
        writes! { $sheet;
            0x02 PowerOff => [];
            0x04 PowerOn => [];
            0x07 DeepSleep => [0xA5];
            0x12 Refresh => [];
        }
        $sheet.pixels(0x10, 1, |pixels| WriteOld { pixels });
        $sheet.pixels(0x13, 1, |pixels| WriteNew { pixels });
    };
}

/// The commands for an external sensor on I2C.
macro_rules! sensor_bus_cases {
    ($sheet:ident) => {
        writes! { $sheet;
            0x42 SensorWrite {
                length: SensorWriteLength::OneByte, address: number(5), pointer: number(3), high: 0x12, low: 0x34
            } => [0xAB, 0x12, 0x34];
            0x42 SensorWrite { length: SensorWriteLength::Address } => [0x00, 0x00, 0x00];
            0x42 SensorWrite { length: SensorWriteLength::Pointer } => [0x40, 0x00, 0x00];
            0x42 SensorWrite { length: SensorWriteLength::TwoBytes } => [0xC0, 0x00, 0x00];
        }
        reads! { $sheet; 0x43 SensorRead [0x12, 0x34] => { high: 0x12, low: 0x34 }; }
    };
}

/// What the UC8175 and Fitipower's chips have in common with the rest.
macro_rules! core_cases {
    ($sheet:ident) => {
        power_and_planes!($sheet);
        writes! { $sheet;
            0x05 PowerOnMeasure => [];
            0x80 MeasureVcom { time: ms(8_000), all_gates_on: true, analog: true } => [0x2A];
            0x80 MeasureVcom { time: ms(10_000), source_at_vdhr: true, start: true } => [0x35];
            0x82 Vcom { level: mv(-2_000) } => [0x26];
            0xA1 ProgramOtp => [];
            0xE0 Cascade { forced_temperature: true } => [0x02];
            0xE0 Cascade { clock_out: true } => [0x01];
            0xE5 ForceTemperature { temperature: celsius(25) } => [0x19];
            0xE5 ForceTemperature { temperature: celsius(-5) } => [0xFB];
        }
        bits! {
            PanelSetting[0] { register_luts: 5, scan_up: 3, shift_right: 2, booster_on: 1 };
            MeasureVcom[0] { all_gates_on: 3, source_at_vdhr: 2, analog: 1, start: 0 };
        }
        flags! { $sheet; 0x11 DataStop { complete: 7 } }
        flags! { $sheet; 0x51 SupplyCheck { ok: 0 } }
        flags! { $sheet; 0x71 Status { data_complete: 3, powered_on: 2, powered_off: 1, idle: 0 } }
        reads! { $sheet; 0x81 VcomReading [0x26] => { level: mv(-2_000) }; }
    };
}

macro_rules! uc81xx_cases {
    ($sheet:ident) => {
        core_cases!($sheet);
        sensor_bus_cases!($sheet);
        writes! { $sheet;
            0x03 PowerOffTiming { delay: frames(3) } => [0x20];
            0x21 LutWhiteToWhite { groups: states!(source, 0) } => state_bytes(7);
            0x41 Sensor { external: true, offset: celsius(-3) } => [0x8D];
            0x91 PartialIn => [];
            0x92 PartialOut => [];
            0xE3 PowerSaving { vcom_width: number(9), source_width: ns(4 * 660) } => [0x94];
        }
        bits! { PanelSetting[0] { black_white: 4 }; }
        flags! { $sheet; 0x71 Status { partial: 6, i2c_error: 5, i2c_idle: 4 } }
        reads! { $sheet; 0x40 Temperature [0x19, 0x60] => { temperature: celsius(25), fraction: sixteenths(6) }; }
    };
}

/// The commands that came after the UC8151c and the UC8176c.
macro_rules! later_cases {
    ($sheet:ident) => {{
        use inkgen_generated::{Command, Effects};

        writes! { $sheet;
            0x17 AutoSequence { end: AutoSequenceEnd::Standby } => [0xA5];
            0x17 AutoSequence { end: AutoSequenceEnd::Sleep } => [0xA7];
            0xE4 SupplyThreshold { level: mv(2_300) } => [0x01];
        }
        flags! { $sheet; 0x44 GlassCheck { intact: 0 } }
        mv_table(SupplyThreshold::DEFAULT.level, from_zero([2_200, 2_300, 2_400, 2_500]));
        let cycle = Effects::POWER_ON.union(Effects::REFRESH).union(Effects::POWER_OFF);
        assert_eq!(AutoSequence { end: AutoSequenceEnd::Standby }.effects(), cycle);
        assert_eq!(AutoSequence { end: AutoSequenceEnd::Sleep }.effects(), cycle.union(Effects::SLEEP));
    }};
}

macro_rules! uc81xx_tests {
    (gap_period_ns: $period:literal) => {
        #[test]
        fn temperature_tables() {
            for (code, degrees) in crate::tables::TEMPERATURES {
                let reply = TemperatureReply::decode(&[code, 0x00]).unwrap();
                assert_eq!(reply.temperature.to_sixteenths_celsius(), Some(degrees * 16));
                assert_eq!(ForceTemperature { temperature: celsius(degrees) }.encode(), [code]);
            }
            let offsets = [0, 1, 2, 3, 4, 5, 6, 7, -8, -7, -6, -5, -4, -3, -2, -1];
            sixteenths_table(Sensor::DEFAULT.offset, from_zero(offsets.map(|degrees| degrees * 16)));
        }

        #[test]
        fn booster_tables() {
            let booster = Booster::DEFAULT;
            for time in [booster.a_time, booster.b_time] {
                ms_table(time, from_zero([10, 20, 30, 40]));
            }
            for strength in [booster.a_strength, booster.b_strength, booster.c_strength] {
                number_table(strength, from_zero(1..=8));
            }
            for off_time in [booster.a_off_time, booster.b_off_time, booster.c_off_time] {
                ns_table(off_time, from_zero([270, 340, 400, 540, 800, 1540, 3340, 6580]));
            }
        }

        #[test]
        fn timing_tables() {
            let periods = [4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 60, 64];
            for gap in [GateTiming::DEFAULT.source_to_gate, GateTiming::DEFAULT.gate_to_source] {
                ns_table(gap, from_zero(periods.map(|count| count * $period)));
            }
            frames_table(PowerOffTiming::DEFAULT.delay, from_zero([1, 2, 3, 4]));
            ms_table(MeasureVcom::DEFAULT.time, from_zero([3_000, 5_000, 8_000, 10_000]));
        }

        #[test]
        fn a_window_ends_after_it_starts() {
            let window = PartialWindow { x_start: px(16), x_end: px(31), y_start: px(5), y_end: px(6), scan_all: true };
            assert!(window.encode().is_ok());
            assert!(PartialWindow { x_end: px(15), ..window }.encode().is_err());
            assert!(PartialWindow { y_end: px(5), ..window }.encode().is_err());
        }

        #[test]
        fn power_effects() {
            use inkgen_generated::{Command, Effects};

            let reset = PanelSetting { soft_reset: PanelSettingSoftReset::Now, ..PanelSetting::DEFAULT };
            assert_eq!(PowerOn.effects(), Effects::POWER_ON);
            assert_eq!(Refresh.effects(), Effects::REFRESH);
            assert_eq!(PowerOff.effects(), Effects::POWER_OFF);
            assert_eq!(DeepSleep.effects(), Effects::SLEEP);
            assert_eq!(PanelSetting::DEFAULT.effects(), Effects::NONE);
            assert_eq!(PanelSetting { booster_on: false, ..PanelSetting::DEFAULT }.effects(), Effects::POWER_OFF);
            assert_eq!(reset.effects(), Effects::POWER_OFF.union(Effects::RESET));
        }
    };
}
