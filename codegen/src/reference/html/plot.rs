//! Draws waveforms in SVG. The labels are HTML, so that they keep their size when the drawing stretches.

use maud::{Markup, html};

use crate::reference::plot::{Pulse, Trace};

/// The traces of one command, on one scale of time.
pub fn plots(traces: &[Trace]) -> Markup {
    let longest = traces.iter().map(Trace::frames).max().unwrap_or(0);
    html! {
        @for trace in traces {
            @let summary = format!("{}: {} frames", trace.name, trace.frames());
            figure.plot {
                figcaption { (summary) }
                div.lanes { @for level in &trace.lanes { span { (level) } } }
                svg role="img" aria-label={ "Level against time of " (summary) } preserveAspectRatio="none"
                    viewBox={ "0 -0.5 " (longest) " " (trace.lanes.len()) } {
                    @for lane in 0..trace.lanes.len() { path.lane d={ "M0 " (lane) "H" (longest) } {} }
                    path.level d=(outline(trace)) {}
                }
                div.time { span { "0" } span { (longest) " frames" } }
            }
        }
    }
}

/// A path with a frame as its unit across, and a lane as its unit down.
fn outline(trace: &Trace) -> String {
    let step = |(index, pulse): (usize, &Pulse)| {
        format!("{}{}h{}", if index == 0 { "M0 " } else { "V" }, pulse.lane, pulse.frames)
    };
    trace.pulses.iter().enumerate().map(step).collect()
}
