//! Sums of the panel's size and at most one run-time number, each value of which fits its field.

use std::ops::RangeInclusive;

use crate::{
    elaborate::{rules, value::off_scale},
    model::{Panel, Patch, Piece, Scale, Size, Unit, Variable, Word},
    read::{Text, number::Quantity},
    report::Mistake,
};

const SIZES: [&str; 3] = ["width", "height", "stride"];

pub(super) enum Number {
    Code(u32),
    Patches(Vec<Patch>),
}

/// What a sum can refer to at one step.
pub(super) struct Terms<'a> {
    pub panel: &'a Panel,
    pub is_windowed: bool,
    pub has_temperature: bool,
    /// Narrowed to what every field that takes the temperature can hold.
    pub temperatures: &'a mut Option<RangeInclusive<i32>>,
}

/// Values of all the run-time numbers at once.
pub(super) struct Sample {
    x: (i32, i32),
    y: (i32, i32),
    temperature: i32,
}

impl Sample {
    pub fn get(&self, variable: Variable) -> i32 {
        match variable {
            Variable::XStart => self.x.0,
            Variable::XEnd => self.x.1,
            Variable::YStart => self.y.0,
            Variable::YEnd => self.y.1,
            Variable::Temperature => self.temperature,
        }
    }
}

/// Whether some term is a word, and not a number.
pub(super) fn is_sum(text: &Text) -> bool {
    !text.starts_with("code ") && terms(text).any(|(_, term)| is_word(&term))
}

fn is_word(term: &Text) -> bool {
    term.starts_with(|c: char| c.is_ascii_alphabetic())
        && !term.trim_end_matches(['h', 'H']).chars().all(|c| c.is_ascii_hexdigit())
}

/// Each term, and whether it is subtracted.
fn terms(text: &Text) -> impl Iterator<Item = (bool, Text)> {
    const SIGNS: [char; 3] = ['+', '-', '−'];
    let signs = [false].into_iter().chain(text.matches(SIGNS).map(|sign| sign != "+"));
    let terms =
        signs.zip(text.split(SIGNS)).enumerate().filter(|(index, (_, term))| *index > 0 || !term.trim().is_empty());
    terms.map(|(_, (negated, term))| (negated, text.part(term)))
}

fn sizes(size: Size) -> [u16; SIZES.len()] {
    [size.width, size.height, size.stride()]
}

/// Decides a condition such as `width > 160`.
pub(super) fn compare(text: &Text, size: Size) -> Result<bool, Mistake> {
    let malformed = || {
        text.span.error(format!("unknown condition `{text}`")).help("compare a size with a number, as in `width > 160`")
    };
    let (left, comparison, right) = rules::split(text).ok_or_else(malformed)?;
    let index = SIZES.iter().position(|word| *word == &*left).ok_or_else(malformed)?;
    Ok(comparison.holds(sizes(size)[index].into(), Quantity::parse(&right)?.exact(Unit::Pixels)?))
}

impl Terms<'_> {
    /// The whole panel, and the smallest windows in its first and last corners.
    pub fn extremes(&self) -> [Sample; 3] {
        let (size, least) = (self.panel.size_per_chip(), self.panel.min_window());
        let [stride, height, wide, tall] =
            [size.stride(), size.height, least.width.min(size.stride()), least.height].map(i32::from);
        let (cold, hot) = self.temperatures.clone().map_or((0, 0), RangeInclusive::into_inner);
        [
            Sample { x: (0, stride - 1), y: (0, height - 1), temperature: cold },
            Sample { x: (0, wide - 1), y: (0, tall - 1), temperature: cold },
            Sample { x: (stride - wide, stride - 1), y: (height - tall, height - 1), temperature: hot },
        ]
    }

    /// On a pair a window is whole rows, so its columns are known.
    fn is_run_time(&self, variable: Variable) -> bool {
        match variable {
            Variable::Temperature => true,
            Variable::XStart | Variable::XEnd => self.is_windowed && self.panel.controller.pair.is_none(),
            Variable::YStart | Variable::YEnd => self.is_windowed,
        }
    }

    pub fn evaluate(&mut self, text: &Text, name: &str, scale: &Scale, pieces: &[Piece]) -> Result<Number, Mistake> {
        let size = self.panel.size_per_chip();
        let mut constant = 0i64;
        let mut unknown = None;
        for (negated, term) in terms(text) {
            let variable = Variable::from_word(&term);
            let value = match (SIZES.iter().position(|word| *word == &*term), variable) {
                (None, None) if is_word(&term) => {
                    return Err(term.span.unknown(
                        format!("unknown term `{term}`"),
                        &term,
                        SIZES.into_iter().chain(Variable::words()),
                    ));
                }
                (None, None) => Quantity::parse(&term)?.exact(scale.unit)?,
                (_, Some(Variable::Temperature)) if !self.has_temperature => {
                    return Err(term.span.error("`temperature` is only known under `if: supplied_temperature`"));
                }
                _ if !suits(variable, scale.unit) => {
                    return Err(term.span.error(format!("`{term}` is not in the unit of `{name}`")));
                }
                (Some(index), _) => sizes(size)[index].into(),
                (_, Some(variable)) if !self.is_run_time(variable) => self.extremes()[0].get(variable),
                (_, Some(variable)) => match unknown.replace((variable, negated)) {
                    Some(_) => return Err(term.span.error("a sum has at most one run-time term")),
                    None => 0,
                },
            };
            constant += if negated { -i64::from(value) } else { value.into() };
        }
        let sum = Sum { text, name, scale, constant };
        match unknown {
            None => sum.code(constant).map(Number::Code),
            Some((variable, negated)) => {
                let cases = self.cases(&sum, variable, negated)?;
                sum.patches(variable, negated, &cases, pieces).map(Number::Patches)
            }
        }
    }

    /// Values of the variable with their codes: the ends of its range, and the two sides of each seam of the scale.
    fn cases(&mut self, sum: &Sum<'_>, variable: Variable, negated: bool) -> Result<Vec<(i64, u32)>, Mistake> {
        let sign = if negated { -1 } else { 1 };
        let input = |value: i32| (i64::from(value) - sum.constant) * sign;
        let (low, high, step) = if variable == Variable::Temperature {
            let (lowest, highest) = sum.scale.bounds();
            let (a, b) = (input(lowest), input(highest));
            let known = self.temperatures.clone().or(self.panel.facts.temperature.clone());
            let (cold, hot) = known.map_or((i16::MIN.into(), i16::MAX.into()), RangeInclusive::into_inner);
            let (low, high) =
                (a.min(b).max(cold.into()).max(i16::MIN.into()), a.max(b).min(hot.into()).min(i16::MAX.into()));
            if low > high {
                return Err(sum
                    .text
                    .span
                    .error(format!("`{}` can hold no temperature that the panel works at", sum.name)));
            }
            *self.temperatures = Some(low as i32..=high as i32);
            (low, high, 1)
        } else {
            let [_, first, last] = self.extremes();
            let step = if matches!(variable, Variable::XStart | Variable::XEnd) { 8 } else { 1 };
            (first.get(variable).into(), last.get(variable).into(), step)
        };
        let seams = sum.scale.segments.iter().flat_map(|segment| [segment.first_value, segment.last().1]).map(input);
        let near = [low, high]
            .into_iter()
            .chain(seams)
            .flat_map(|at| [-1, 0, 1].map(|side| at - (at - low).rem_euclid(step) + side * step));
        let case = |input: i64| {
            let mut value = sum.constant + sign * input;
            if variable == Variable::Temperature {
                value = sum.scale.neighbours(value).0.map_or(value, i64::from);
            }
            Ok((input, sum.code(value)?))
        };
        near.filter(|input| (low..=high).contains(input)).map(case).collect()
    }
}

fn suits(variable: Option<Variable>, unit: Unit) -> bool {
    match variable {
        Some(Variable::Temperature) => unit == Unit::SixteenthsCelsius,
        _ => matches!(unit, Unit::Pixels | Unit::Count),
    }
}

struct Sum<'a> {
    text: &'a Text,
    name: &'a str,
    scale: &'a Scale,
    constant: i64,
}

impl Sum<'_> {
    fn code(&self, value: i64) -> Result<u32, Mistake> {
        let code = i32::try_from(value).ok().and_then(|value| self.scale.code(value));
        code.ok_or_else(|| {
            off_scale(self.text, &format!("`{}` gives {value}, which", self.text), value, self.name, self.scale)
        })
    }

    /// Finds an offset and a shift that give every case its code, as the driver can do no more.
    fn patches(
        &self,
        variable: Variable,
        negated: bool,
        cases: &[(i64, u32)],
        pieces: &[Piece],
    ) -> Result<Vec<Patch>, Mistake> {
        let found = self.scale.segments.iter().find_map(|segment| {
            let shift =
                u32::try_from(segment.value_step).ok().filter(|step| step.is_power_of_two() && *step <= 256)?.ilog2();
            let offset = self.constant - i64::from(segment.first_value) + (i64::from(segment.first_code) << shift);
            let offset = i16::try_from(offset).ok()?;
            let patch = |piece: &Piece| Patch {
                byte: piece.byte,
                variable,
                negated,
                offset,
                shift: (shift + piece.low) as i8 - piece.shift as i8,
                mask: piece.mask(),
            };
            let agrees = |piece: &Piece, input: i64, code: u32| {
                patch(piece).bits(input as i32) == (code >> piece.low << piece.shift) as u8 & piece.mask()
            };
            let is_right = cases.iter().all(|(input, code)| pieces.iter().all(|piece| agrees(piece, *input, *code)));
            is_right.then(|| pieces.iter().map(patch).collect())
        });
        found.ok_or_else(|| {
            let help = "a run-time term needs a scale that rises evenly, by a power of two";
            self.text.span.error(format!("`{}` cannot be computed at run time", self.name)).help(help)
        })
    }
}
