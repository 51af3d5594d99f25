//! Explains a trace with a controller's command table, in words or as sequence steps.

mod concise;
mod explain;
mod pixels;
mod steps;
mod values;

#[doc(hidden)]
pub use self::concise::{concise_step, setting};
pub use self::{explain::explain, steps::steps};

/// The column at which lines wrap.
const WIDTH: usize = 110;

/// Joins `items` with commas into lines of at most `room` characters, where they fit.
fn wrap(items: &[String], room: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        match lines.last_mut() {
            Some(line) if line.chars().count() + item.chars().count() + 2 < room => *line += &format!(", {item}"),
            Some(line) => {
                line.push(',');
                lines.push(item.clone());
            }
            None => lines.push(item.clone()),
        }
    }
    lines
}
