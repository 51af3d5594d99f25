//! A resolution, window or number of gates that does not fit the glass is misuse.

use crate::played;

fn messages(panel: &str, script: &str) -> Vec<String> {
    played(panel, script).misuse().into_iter().map(|finding| finding.message).collect()
}

#[test]
fn an_ultrachip_left_at_its_preset_size_scrambles_the_picture() {
    // The sheet gives 96x230 for these bits of the panel setting.
    let update = |resolution| format!("00 1F; {resolution} 04; wait; 13 0F*2756; 12; wait");
    assert_eq!(
        messages("gdew0213t5d", &update("")),
        [
            "0x13 `write_new` sends rows of 104 pixels into rows of 96, which scrambles the picture; set the \
             resolution or the window",
            "a refresh scans 96x230 of a glass of 104x212; set the resolution or the gates",
        ]
    );
    assert!(messages("gdew0213t5d", &update("61 80 01 28;"))[0].contains("into rows of 128"));
    assert_eq!(messages("gdew0213t5d", &update("61 68 00 D4;")), [""; 0]);
}

#[test]
fn a_solomon_chip_needs_a_window_and_enough_gates() {
    let update = |set_up| messages("gdey029t94", &format!("18 80; {set_up} 24 0F*4736; 22 F7; 20; wait"));
    assert!(update("")[0].contains("rows of 128 pixels into rows of 176"));
    assert!(update("44 00 0F; 01 F9 00 00;")[0].contains("x250 of a glass of 128x296"));
    assert_eq!(update("44 00 0F;"), [""; 0]);
}
