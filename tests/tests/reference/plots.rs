//! The plots of waveforms. Lane 0 is the positive level, 2 is ground and 3 is the negative one.

use inkgen_codegen::{
    load_text,
    reference::{Format, render},
};

use crate::{builtin, file};

fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    text.split_once(start).unwrap().1.split_once(end).unwrap().0
}

/// The markup of each plot of a panel whose full update runs `step`.
fn figures(controller: &str, step: &str) -> Vec<String> {
    let yaml = format!(
        "format: 1\npanel: mine\ncontroller: {controller}\nsize: 64x64\n\
         waveforms: {{ own: {{ source: A test, license: Zlib, steps: [{step}] }} }}\n\
         sequences: {{ full: [{{ run: custom_full, waveform: own }}] }}"
    );
    let files = render(&load_text("mine.yaml", &yaml).unwrap_or_else(|error| panic!("{error}")), Format::Html);
    let section = between(file(&files, "panels/mine.html"), "<section id=\"waveform-full\"", "</section>");
    section.split("<figure").skip(1).map(str::to_owned).collect()
}

/// What each plot drives, and its path.
fn plots(controller: &str, step: &str) -> Vec<String> {
    let plot = |it: &String| format!("{}: {}", between(it, "<strong>", "<"), between(it, "class=\"level\" d=\"", "\""));
    figures(controller, step).iter().map(plot).collect()
}

#[test]
fn a_plot_unrolls_the_repeats_as_each_datasheet_does() {
    let timing = "timing: [{ a: 10, b: 20, repeat_ab: 2, c: 5, d: 0, repeat_cd: 1, repeat: 1 }]";
    let shared = plots("ssd1681", &format!("lut: {{ lut0: [{{ a: vsh1, b: vsl, c: vss, d: vss }}], {timing} }}"));
    assert_eq!(shared[0], "black to black: M0 0h10V3h20V0h10V3h20V2h5");
    assert_eq!(shared[1], "black to white: M0 2h10V2h20V2h10V2h20V2h5");
    assert_eq!(shared.len(), 5);

    let state = |repeat| format!("{{ levels: [vdl, vdh, ground, ground], frames: [3, 4, 0, 0], repeat: {repeat} }}");
    let states = format!("lut_white_to_white: {{ groups: [{}, {}, {}] }}", state(2), state(0), state(1));
    assert_eq!(plots("uc8151d", &states), ["white to white: M0 3h3V0h4V3h3V0h4"]);

    // One array holds all of this chip's tables, VCOM's first.
    let group = |frames| format!("{{ level_a: vsh1, a: {frames}, repeat: 1, repeat_ab: 1 }}");
    let groups = [7, 0, 9].map(group).join(", ");
    let tables = plots("ssd1683", &format!("lut: {{ groups: [{groups}], frame_rate: hz50, all_gates_on: 0 }}"));
    assert_eq!(tables, ["VCOM: M0 0h7V0h9"]);

    let halves = "level_a: vdl, frames_a: 4, first_repeat: 2, level_c: vdh, frames_c: 3, second_repeat: 1, repeat: 1";
    let halves = plots("jd79653a", &format!("lut_white_to_white: {{ groups: [{{ {halves} }}] }}"));
    assert_eq!(halves, ["white to white: M0 3h4V3h4V0h3"]);

    let phases = "phases: [{ to_black: vsh }, { to_black: vsl }], timing: [{ a: 15, b: 1, repeat: 2 }]";
    let pairs = plots("ssd1673", &format!("lut: {{ {phases} }}"));
    assert_eq!((pairs.len(), &*pairs[1]), (4, "white to black: M0 0h15V3h1V0h15V3h1"));
}

/// 30 frames at 11 V and 10 at -11 V leave 220, and 40 frames at 50 Hz last 800 ms.
#[test]
fn a_plot_gives_its_time_charge_source_and_licence() {
    let group = "{ levels: [vdh, vdl, ground, ground], frames: [30, 10, 0, 0], repeat: 1 }";
    let steps = format!(
        "power_setting: {{ vdh: 11 V, vdl: -11 V }}, frame_rate: 50 Hz, lut_white_to_black: {{ groups: [{group}] }}"
    );
    let figure = &figures("uc8179", &steps)[0];
    let tick = "<text x=\"25.0%\" y=\"12\">200</text>";
    for text in
        ["white to black</strong>: 40 frames, 800 ms, charge +220", "vdl -11.0 V", tick, "A test. Licence: Zlib"]
    {
        assert!(figure.contains(text), "`{text}` is not in {figure}");
    }
}

#[test]
fn every_builtin_waveform_has_plots_that_credit_it() {
    for panel in &inkgen_codegen::builtin().unwrap().panels {
        let page = file(builtin(Format::Html), &format!("panels/{}.html", panel.name));
        let figures = || page.split("<figure").skip(1).map(|it| it.split("</figure>").next().unwrap());
        for waveform in &panel.waveforms {
            let is_drawn =
                |it: &str| it.contains("class=\"level\"") && it.contains(&format!(">{}</code>", waveform.name));
            assert!(figures().any(is_drawn), "{}: {}", panel.name, waveform.name);
        }
    }
}
