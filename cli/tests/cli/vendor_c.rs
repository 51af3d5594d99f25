//! `decode` on a vendor's C.

use crate::Desk;

/// The set-up is that of Waveshare's 7.5 inch V2.
#[test]
fn calls_are_decoded_at_their_lines_and_what_is_not_followed_is_named() {
    let desk = Desk::new();
    let source = "#define PSR 0X00
void Init(void) {
    EPD_Reset();
    EPD_SendCommand(0x01); // EPD_SendData(0x00);
    EPD_SendData(0x07); EPD_SendData(7); EPD_SendData(0x3f); EPD_SendData(0x3f);
    DEV_Delay_ms(100);
    EPD_WaitUntilIdle();
    EPD_SendCommand(PSR); EPD_SendData(0x1F);
    SetWindow(0, 0);
    EPD_SendCommand(0x82);
    for (i = 0; i < 2; i++) { EPD_SendData(0x26); }
}";
    desk.write("init.c", source);
    let output = desk.run("decode --controller uc8179 init.c");
    let [said, warned] = [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    for text in
        [" 3  reset", " 4  01 07 07 3F 3F ", "vdh = 15.00 V", " 6  delay 100", " 7  wait", " 8  00 1F ", "10  82 xx"]
    {
        assert!(said.contains(text), "`{text}` is not in:\n{said}{warned}");
    }
    assert!(warned.contains("line 9: `SetWindow` is not followed") && warned.contains("line 11: `for`"), "{warned}");
    assert!(
        desk.ok("decode --controller uc8179 init.c --yaml")
            .ends_with("# Left out: 0x82 `vcom`, whose data is computed\n")
    );
    assert!(desk.fails("replay --panel gdey075t7 init.c --out glass.png", 1).contains("inkgen record"));
}

#[test]
fn c_that_cannot_be_read_is_refused_at_its_place() {
    let desk = Desk::new();
    let cases = [
        ("SendCommand(POWER);", "not a plain number", "bad.c:1:13"),
        ("SendData(1);\nSendCommand(4);", "before any command", "bad.c:1:1"),
        ("SendCommand(0x82);\nSendData(0x126);", "more than one byte", "bad.c:2:1"),
        ("SendCommand(", "not a plain number", "bad.c:1:1"),
    ];
    for (source, cause, place) in cases {
        desk.write("bad.c", source);
        let message = desk.fails("decode --controller uc8179 bad.c", 1);
        assert!(message.contains(cause) && message.contains(place), "{message}");
    }
    desk.write("commented.trace", "cmd 04 # SendCommand(0x02)\n");
    assert!(desk.ok("decode --controller uc8179 commented.trace").contains("power_on"));
}
