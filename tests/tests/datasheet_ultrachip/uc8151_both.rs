//! What revisions c and d of the UC8151 share. Only c's sheet lays out 0x20 to 0x24, and only d's 0x2A and 0x65.

#[rustfmt::skip]
pub const POWER_ON: &[(u8, &[u8])] = &[
    (0x01, &[0x03, 0x00, 0x26, 0x26, 0x03]), (0x06, &[0x17, 0x17, 0x17]), (0x20, &[0x00; 44]), (0x21, &[0x00; 42]),
    (0x22, &[0x00; 42]), (0x23, &[0x00; 42]), (0x24, &[0x00; 42]), (0x30, &[0x3C]), (0x50, &[0xD7]),
    (0x61, &[0x00, 0x00, 0x00]), (0x65, &[0x00, 0x00, 0x00]), (0x90, &[0x00, 0x07, 0x00, 0x00, 0x00, 0x00, 0x01]),
];

macro_rules! uc8151_cases {
    ($sheet:ident) => {
        uc81xx_cases!($sheet);
        later_cases!($sheet);
        writes! { $sheet;
            0x00 PanelSetting {
                size: PanelSettingSize::W128H296, register_luts: true, black_white: true, scan_up: false,
                booster_on: false
            } => [0xB5];
            0x00 PanelSetting {
                size: PanelSettingSize::W96H252, shift_right: false, soft_reset: PanelSettingSoftReset::Now
            } => [0x4A];
            0x00 PanelSetting { size: PanelSettingSize::W160H296 } => [0xCF];
            // The second byte is in no sheet. Waveshare's EPD_2in9b_V3 sends these two.
            0x00 PanelSetting { size: PanelSettingSize::W96H230, vendor: Some(0x89) } => [0x0F, 0x89];
            0x06 Booster {
                a_time: ms(20), a_strength: number(5), a_off_time: ns(400),
                b_time: ms(40), b_strength: number(2), b_off_time: ns(1540),
                c_strength: number(8), c_off_time: ns(540)
            } => [0x62, 0xCD, 0x3B];
            0x20 LutVcom {
                groups: states!(vcom, 0), all_gates_on: Some(number(0x43)), high_voltage: Some(number(0x05))
            } => [state_bytes(7), vec![0x43, 0x05]].concat();
            0x22 LutBlackToWhite { groups: states!(source, 0) } => state_bytes(7);
            0x23 LutWhiteToBlack { groups: states!(source, 0) } => state_bytes(7);
            0x24 LutBlackToBlack { groups: states!(source, 0) } => state_bytes(7);
            0x2A LutOption { all_gates_on: number(0x29), extra_states: number(2), dummy_state: number(5) }
                => [0x29, 0x25];
            0x30 FrameRate { rate: hz(100) } => [0x3A];
            0x30 FrameRate { rate: hz(21) } => [0x1C];
            0x50 DataInterval {
                border: DataIntervalBorder::Lut1, accent_is_zero: true, white_is_one: false, interval: number(5)
            } => [0x6C];
            0x50 DataInterval { border: DataIntervalBorder::Lut0 } => [0x17];
            0x50 DataInterval { border: DataIntervalBorder::Lut2 } => [0x97];
            0x60 GateTiming { source_to_gate: ns(24 * 660), gate_to_source: ns(52 * 660) } => [0x5C];
            0x61 Resolution { width: px(152), height: px(296) } => [0x98, 0x01, 0x28];
            0x61 Resolution { width: px(128), height: px(272) } => [0x80, 0x01, 0x10];
            0x65 Origin { x_start: px(32), y_start: px(32) } => [0x20, 0x00, 0x20];
            0x65 Origin { x_start: px(136), y_start: px(259) } => [0x88, 0x01, 0x03];
            0x90 PartialWindow { x_start: px(16), x_end: px(151), y_start: px(258), y_end: px(295), scan_all: false }
                => [0x10, 0x97, 0x01, 0x02, 0x01, 0x27, 0x00];
            0x90 PartialWindow { x_start: px(8), x_end: px(23), y_start: px(200), y_end: px(256), scan_all: true }
                => [0x08, 0x17, 0x00, 0xC8, 0x01, 0x00, 0x01];
        }
        bits! {
            PowerSetting[0] { internal_source: 1, internal_gate: 0 };
            PowerSetting[1] { vcom_from_gate: 2 };
        }
        $sheet.stream(0xA2, ReadOtp, 1);
    };
}

macro_rules! uc8151_tests {
    () => {
        uc81xx_tests!(gap_period_ns: 660);

        #[test]
        fn frame_rate_and_interval_tables() {
            hz_table(FrameRate::DEFAULT.rate, crate::tables::uc8151_frame_rates());
            number_table(DataInterval::DEFAULT.interval, from_zero((2..=17).rev()));
        }

        #[test]
        fn pixel_ranges() {
            px_range(Resolution::DEFAULT.width, 8, 160, 8);
            px_range(Resolution::DEFAULT.height, 1, 296, 1);
            px_range(PartialWindow::DEFAULT.x_start, 0, 0x13 * 8, 8);
            px_range(PartialWindow::DEFAULT.x_end, 7, 0x13 * 8 + 7, 8);
            px_range(PartialWindow::DEFAULT.y_start, 0, 0x127, 1);
            px_range(PartialWindow::DEFAULT.y_end, 0, 0x127, 1);
        }
    };
}
