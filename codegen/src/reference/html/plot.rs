//! Draws waveforms in SVG. The labels are outside the drawing, so that they keep their size when it stretches.

use maud::{Markup, html};

use crate::reference::plot::{Plot, Pulse, Trace};

/// As many as a phone has room for.
const MOST_TICKS: f64 = 5.0;

/// A figure for each table, all on one scale of time.
pub fn figures(plot: &Plot, credit: &Markup) -> Markup {
    let (per_frame, unit) = plot.hertz.map_or((1.0, "frames"), |hertz| (1000.0 / hertz, "ms"));
    let length = plot.frames as f64 * per_frame;
    html! {
        @for trace in &plot.traces {
            figure.plot {
                figcaption {
                    strong { (trace.name) }
                    ": " (trace.frames) " frames"
                    @if plot.hertz.is_some() { (format!(", {:.0} ms", trace.frames as f64 * per_frame)) }
                    @if let Some(charge) = &trace.charge { ", charge " (charge) }
                }
                @if let Some(pulses) = &trace.pulses {
                    div.lanes { @for level in &trace.lanes { span { (level) } } }
                    (drawing(trace, pulses, plot.frames, ticks(length).map(|time| time / per_frame)))
                    span.unit { (unit) }
                    svg.time aria-hidden="true" {
                        @for time in ticks(length) {
                            text x=(format!("{:.1}%", 100.0 * time / length)) y="12" { (time) }
                        }
                    }
                } @else {
                    p.credit { "It has too many pulses to draw." }
                }
                p.credit { (credit) }
            }
        }
    }
}

/// A frame is the unit across, and a lane the unit down.
fn drawing(trace: &Trace, pulses: &[Pulse], frames: u64, ticks: impl Iterator<Item = f64>) -> Markup {
    let step = |(index, pulse): (usize, &Pulse)| {
        format!("{}{}h{}", if index == 0 { "M0 " } else { "V" }, pulse.lane, pulse.frames)
    };
    let lanes = trace.lanes.len();
    let across = (0..lanes).map(|lane| format!("M0 {lane}H{frames}"));
    let grid: String = across.chain(ticks.map(|frame| format!("M{frame:.1} -0.5v{lanes}"))).collect();
    html! {
        svg.levels role="img" aria-label={ "Level against time of " (trace.name) } preserveAspectRatio="none"
            viewBox={ "0 -0.5 " (frames) " " (lanes) } {
            path.grid d=(grid) {}
            path.level d=(pulses.iter().enumerate().map(step).collect::<String>()) {}
        }
    }
}

/// Round times from 0 up to `length`.
fn ticks(length: f64) -> impl Iterator<Item = f64> {
    let mut steps = (0..).flat_map(|power| [1.0, 2.0, 5.0].map(|digit| digit * 10f64.powi(power)));
    let step = steps.find(|step| step * MOST_TICKS >= length).unwrap_or(length);
    (0..=MOST_TICKS as u8).map(move |index| f64::from(index) * step).take_while(move |time| *time <= length)
}
