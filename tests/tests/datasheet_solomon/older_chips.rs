//! What the SSD1607, SSD1608, SSD1673, SSD1675A and SSD1675B datasheets give alike.

/// Takes the size of RAM, and the registers that a waveform in OTP has bytes for.
macro_rules! older_chip_cases {
    ($cases:ident, $width:literal x $height:literal, from_otp: $from_otp:expr) => {
        use Direction::*;
        writes! { $cases:
            0x11 DataEntry { y_first: true, y_direction: Increment, x_direction: Decrement } => [0x06];
            0x11 DataEntry { y_first: false, y_direction: Decrement, x_direction: Increment } => [0x01];
            0x12 SoftwareReset => [];
            0x1A WriteTemperature { temperature: sixteenths(-878) } => [0xC9, 0x20];
            0x20 Activate => [];
            0x28 SenseVcom => [];
            0x2A ProgramVcom => [];
            0x30 ProgramWaveforms => [];
            0x36 ProgramOptions => [];
            0x3A DummyLines { lines: number(77) } => [0x4D];
        }
        $cases.pixels(0x24, &WriteBw { pixels: &[0x80, 0x0F] }, &[0x80, 0x0F]);
        $cases.memory(($width, $height), &$from_otp);
        power_on! { DeepSleep => [0]; DataEntry => [3]; WriteTemperature => [0x7F, 0xF0]; UpdateControl => [0xFF]; }
        px_table(DriverOutput::DEFAULT.gates, formula(15..=$height - 1, |n| n + 1));
        px_table(XWindow::DEFAULT.x_start, formula(0..=$width / 8 - 1, |n| 8 * n));
        px_table(XWindow::DEFAULT.x_end, formula(0..=$width / 8 - 1, |n| 8 * n + 7));
        px_table(YWindow::DEFAULT.y_end, formula(0..=$height - 1, |n| n));
        ms_table(VcomSenseTime::DEFAULT.time, formula(0..=15, |n| 1_000 * (n + 1)));
    };
}
