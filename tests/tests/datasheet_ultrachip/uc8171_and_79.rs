//! What the sheets of the UC8171c and the UC8179c print alike, beyond what all of the family's do.

#[rustfmt::skip]
pub const POWER_ON: &[(u8, &[u8])] = &[
    (0x2B, &[0x00; 3]), (0x50, &[0x31, 0x07]), (0x52, &[0x02]), (0x71, &[0x13]),
];

macro_rules! uc8171_and_79_cases {
    ($sheet:ident) => {
        uc81xx_cases!($sheet);
        later_cases!($sheet);
        let (groups, extra) = (states!(source, 0), Some(states!(source, 7)));
        writes! { $sheet;
            0x00 PanelSetting { register_luts: true, black_white: true, scan_up: false, booster_on: false } => [0x35];
            0x00 PanelSetting { shift_right: false, soft_reset: PanelSettingSoftReset::Now } => [0x0A];
            0x20 LutVcom { groups: states!(vcom, 0), extra_groups: Some(states!(vcom, 7)) } => state_bytes(10);
            0x20 LutVcom { groups: states!(vcom, 0), extra_groups: None } => state_bytes(7);
            0x22 LutBlackToWhite { groups: groups, extra_groups: extra } => state_bytes(10);
            0x23 LutWhiteToBlack { groups: groups, extra_groups: extra } => state_bytes(10);
            0x24 LutBlackToBlack { groups: groups, extra_groups: extra } => state_bytes(10);
            0x25 LutBorder { groups: states!(BorderGroup, BorderGroupLevels [High, Low, Vdhr, Vcom], 0) }
                => state_bytes(7);
            0x2A LutOption { all_gates_on: number(0x235) } => [0x80, 0x35];
            0x2B BlackWhiteOption { automatic: true, states: number(0x10B) } => [0x02, 0x40, 0x0B];
            0x2B BlackWhiteOption { always: true, states: number(0x001) } => [0x01, 0x00, 0x01];
            0x50 DataInterval {
                border_floats: true, border: DataIntervalBorder::Lut2, copy_to_old: true, accent_is_zero: true,
                white_is_one: false, interval: Some(number(5))
            } => [0xAA, 0x0C];
            0x50 DataInterval { border: DataIntervalBorder::Lut0 } => [0x01, 0x07];
            0x50 DataInterval { border: DataIntervalBorder::Lut1 } => [0x11, 0x07];
            0x52 EndVoltage { vcom_floats: true, border: EndVoltageBorder::Floating } => [0x0B];
            0x52 EndVoltage { border: EndVoltageBorder::Ground } => [0x00];
            0x52 EndVoltage { border: EndVoltageBorder::AlsoGround } => [0x01];
            0x52 EndVoltage { border: EndVoltageBorder::Vcom } => [0x02];
            0x60 GateTiming { source_to_gate: ns(24 * 667), gate_to_source: ns(52 * 667) } => [0x5C];
            0xA0 ProgramMode => [];
        }
        bits! {
            PowerSetting[0] { internal_vdhr: 2, internal_source: 1, internal_gate: 0 };
            DataInterval[0] { border_floats: 7, copy_to_old: 3, accent_is_zero: 1, white_is_one: 0 };
        }
        $sheet.stream(0xA2, ReadOtp, 0);
    };
}

macro_rules! uc8171_and_79_tests {
    () => {
        uc81xx_tests!(gap_period_ns: 667);

        #[test]
        fn supply_and_interval_tables() {
            let (power, source) = (PowerSetting::DEFAULT, crate::tables::UC8179_SOURCE);
            mv_table(power.vgh, from_zero([9_000, 10_000, 11_000, 12_000, 17_000, 18_000, 19_000, 20_000]));
            mv_table(power.vdh, from_zero(source));
            mv_table(power.vdl, from_zero(source.map(|level| -level)));
            mv_table(power.vdhr.unwrap(), from_zero(source));
            number_table(DataInterval::DEFAULT.interval.unwrap(), from_zero((2..=17).rev()));
        }
    };
}
