//! The "did you mean" of a misspelt name.

/// The candidate that `name` is most likely a slip for, if any is near.
pub(crate) fn closest<'a>(name: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let name = plain(name);
    let limit = if name.len() < 3 { 0 } else { (name.len() / 3).min(4) };
    let scored = candidates.map(|candidate| (distance(&name, &plain(candidate)), candidate));
    scored.filter(|(distance, _)| *distance <= limit).min_by_key(|(distance, _)| *distance).map(|(_, near)| near)
}

fn plain(text: &str) -> Vec<char> {
    text.chars().take(64).filter(|c| !matches!(c, '-' | '_' | ' ')).map(|c| c.to_ascii_lowercase()).collect()
}

/// As [`closest`], for a panel or controller. Other digits make another part or version, so that is never suggested,
/// unless one dropped or added digit is the only slip.
pub(crate) fn closest_part<'a>(name: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let digits = |name: &str| {
        let mut digits: Vec<char> = name.chars().filter(char::is_ascii_digit).collect();
        digits.sort_unstable();
        digits
    };
    let slipped_a_digit =
        |other: &str| digits(other).len() != digits(name).len() && distance(&plain(name), &plain(other)) == 1;
    closest(name, candidates.filter(|other| digits(other) == digits(name) || slipped_a_digit(other)))
}

/// Whether two names of panels agree in their size, which is the first number of a part number such as `gdey029t94`
/// and the decimal of a shop name such as `T5 2.13` or `shop-2in13`, and in the letter in brackets that names the inks.
pub(crate) fn could_be_one_glass(a: &str, b: &str) -> bool {
    let sizes = |name: &str| -> Vec<String> {
        let name = name.to_ascii_lowercase().replace("in", ".");
        let numbers = name.split(|c: char| !c.is_ascii_digit() && c != '.');
        let numbers = numbers.map(|number| number.trim_matches('.').trim_start_matches('0'));
        let numbers = numbers.filter(|number| !number.is_empty()).enumerate();
        numbers.filter(|(index, number)| *index == 0 || number.contains('.')).map(|(_, size)| size.into()).collect()
    };
    let inks = |name: &str| Some(name.split_once('(')?.1.chars().next()?.to_ascii_lowercase());
    // With no brackets, the inks show in some letters after the size: `2in13b`, `2.9 BWR`, `0213Z98`.
    let ink_letters = |name: &str| {
        let after_size =
            name.trim_start_matches(|c: char| !c.is_ascii_digit()).to_ascii_lowercase().replace("inch", "");
        after_size.chars().filter(|c| "bcefghrwyz".contains(*c)).collect::<String>()
    };
    sizes(a) == sizes(b) && inks(a) == inks(b) && ink_letters(a) == ink_letters(b)
}

/// Edits between two words, with a swap of neighbours as one.
fn distance(a: &[char], b: &[char]) -> usize {
    let mut rows = vec![(0..=b.len()).collect::<Vec<_>>()];
    for i in 1..=a.len() {
        let mut row = vec![i];
        for j in 1..=b.len() {
            let replace = rows[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            let mut best = replace.min(rows[i - 1][j] + 1).min(row[j - 1] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                best = best.min(rows[i - 2][j - 2] + 1);
            }
            row.push(best);
        }
        rows.push(row);
    }
    rows[a.len()][b.len()]
}

/// Names as prose: `` `a`, `b` or `c` ``.
pub(crate) fn list<'a>(mut names: impl Iterator<Item = &'a str>) -> String {
    joined(&mut names, "or")
}

/// Names as prose: `` `a`, `b` and `c` ``.
pub(crate) fn list_all<'a>(mut names: impl Iterator<Item = &'a str>) -> String {
    joined(&mut names, "and")
}

/// It has many callers and is not generic, so that a build script compiles it once.
fn joined(names: &mut dyn Iterator<Item = &str>, conjunction: &str) -> String {
    let names: Vec<String> = names.map(|name| format!("`{name}`")).collect();
    match names.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} {conjunction} {last}", rest.join(", ")),
        _ => names.concat(),
    }
}
