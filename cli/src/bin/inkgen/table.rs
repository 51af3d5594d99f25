//! Text in columns, and wrapped to a width.

pub fn width(text: &str) -> usize {
    text.chars().count()
}

/// A line for each row, with each column as wide as its widest cell.
pub fn aligned(rows: &[Vec<String>]) -> Vec<String> {
    let widest = |column: usize| rows.iter().map(|row| width(&row[column])).max().unwrap_or(0);
    let widths: Vec<_> = (0..rows.first().map_or(0, Vec::len)).map(widest).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).map(|(cell, width)| format!("{cell:width$}  "));
        cells.collect::<String>().trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}

/// Each line of `text` broken between words, indented, and at most `most` wide.
pub fn wrapped(text: &str, indent: usize, most: usize) -> String {
    let room = most.saturating_sub(indent).max(1);
    let mut lines = Vec::new();
    for paragraph in text.lines() {
        let mut line = String::new();
        for word in paragraph.split(' ') {
            for piece in word.chars().collect::<Vec<_>>().chunks(room) {
                if width(&line) + piece.len() > room {
                    lines.push(std::mem::take(&mut line));
                }
                line.extend(piece.iter().chain([&' ']));
            }
        }
        lines.push(line);
    }
    lines.iter().map(|line| format!("{:indent$}{}\n", "", line.trim_end())).collect()
}
