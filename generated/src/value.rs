//! Numbers in real units that are known to fit their field.

use core::{
    cmp::Ordering,
    fmt,
    hash::{Hash, Hasher},
    marker::PhantomData,
};

use crate::ValueError;

/// How a field's codes map to values. Generated for each scaled field.
pub trait Scale {
    /// One of the types in [`unit`](mod@unit).
    type Unit;
    #[doc(hidden)]
    const SEGMENTS: &'static [Segment];
    /// Those that are off the scale.
    #[doc(hidden)]
    const POWER_ON_CODES: &'static [u32] = &[];
}

/// Evenly spaced codes (first, step) with evenly spaced values (first, step).
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Segment {
    code: u32,
    code_step: u32,
    count: u32,
    value: i32,
    value_step: i32,
}

impl Segment {
    pub const fn new((code, code_step): (u32, u32), (value, value_step): (i32, i32), count: u32) -> Self {
        Self { code, code_step, count, value, value_step }
    }

    const fn value_at(&self, index: u32) -> i32 {
        // The true result fits, so wrapping in between is exact.
        self.value.wrapping_add(self.value_step.wrapping_mul(index as i32))
    }
}

/// The scale of a field whose `N` bits are a plain number.
#[derive(Clone, Copy, Debug)]
pub enum Bits<const N: u32> {}

impl<const N: u32> Scale for Bits<N> {
    type Unit = unit::Number;
    const SEGMENTS: &'static [Segment] = &[Segment::new((0, 1), (0, 1), 1 << N)];
}

/// A number on the scale `S`, which is inferred from the field that it is put in.
///
/// Each unit has three functions. `Value::millivolts::<15_000>()` fails the build if the field cannot hold the
/// constant, `Value::try_millivolts(x)` checks at run time, and `to_millivolts` gives the number back.
///
/// A power-on value or a reply can hold a code that is off the scale, which has no number.
pub struct Value<S> {
    pub(crate) code: u32,
    scale: PhantomData<S>,
}

impl<S: Scale> Value<S> {
    /// The field's bits.
    pub const fn code(self) -> u32 {
        self.code
    }

    /// The value that has this code, or `None` if it is reserved. This chooses among codes of one value.
    pub const fn from_code(code: u32) -> Option<Self> {
        let value = Self::from_any_code(code);
        if value.get().is_some() { Some(value) } else { None }
    }

    /// As [`from_code`](Self::from_code), but a reserved code fails the build.
    pub const fn with_code<const CODE: u32>() -> Self {
        const { Self::from_code(CODE).expect("the code is reserved") }
    }

    /// For power-on values and replies, which are facts whatever the scale says.
    #[doc(hidden)]
    pub const fn from_any_code(code: u32) -> Self {
        Self { code, scale: PhantomData }
    }

    #[doc(hidden)]
    pub const fn get(self) -> Option<i32> {
        let mut rest = S::SEGMENTS;
        while let [segment, tail @ ..] = rest {
            if let Some(offset) = self.code.checked_sub(segment.code)
                && let Some(index) = offset.checked_div(segment.code_step)
                && index < segment.count
                && index * segment.code_step == offset
            {
                return Some(segment.value_at(index));
            }
            rest = tail;
        }
        None
    }

    const fn new(value: i32) -> Result<Self, ValueError> {
        let (mut some_below, mut some_above) = (false, false);
        let mut rest = S::SEGMENTS;
        while let [segment, tail @ ..] = rest {
            let index = match value.abs_diff(segment.value).checked_div(segment.value_step.unsigned_abs()) {
                Some(index) => index,
                None => 0,
            };
            if index < segment.count && segment.value_at(index) == value {
                return Ok(Self::from_any_code(segment.code + index * segment.code_step));
            }
            let last = segment.value_at(segment.count - 1);
            some_below |= segment.value < value || last < value;
            some_above |= segment.value > value || last > value;
            rest = tail;
        }
        Err(if some_below && some_above { ValueError::BetweenSteps } else { ValueError::OutOfRange })
    }
}

/// Outside the macro below, so that the compiler's message is short.
struct Constant<S, const VALUE: i32>(S);

impl<S: Scale, const VALUE: i32> Constant<S, VALUE> {
    const CHECKED: Value<S> = match Value::new(VALUE) {
        Ok(value) => value,
        Err(ValueError::OutOfRange) => panic!("the value is outside the field's range"),
        Err(ValueError::BetweenSteps) => panic!("the value lies between two of the field's steps"),
    };
}

macro_rules! units {
    ($($unit:ident, $words:literal: $constant:ident, $checked:ident, $getter:ident;)+) => {
        /// The units that a [`Scale`] can have.
        pub mod unit {
            $(
                #[doc = concat!("Values are ", $words, ".")]
                #[derive(Clone, Copy, Debug)]
                pub enum $unit {}
            )+
        }

        $(
            impl<S: Scale<Unit = unit::$unit>> Value<S> {
                #[doc = concat!("A constant in ", $words, ". The build fails if the field cannot hold it.")]
                pub const fn $constant<const VALUE: i32>() -> Self {
                    Constant::<S, VALUE>::CHECKED
                }

                #[doc = concat!("A value in ", $words, ".")]
                ///
                /// # Errors
                /// If it is out of the field's range or between its steps.
                pub const fn $checked(value: i32) -> Result<Self, ValueError> {
                    Self::new(value)
                }

                #[doc = concat!("The value in ", $words, ", or `None` if the code is reserved.")]
                pub const fn $getter(self) -> Option<i32> {
                    self.get()
                }
            }
        )+
    };
}

units! {
    Number, "plain numbers": number, try_number, to_number;
    Millivolts, "millivolts": millivolts, try_millivolts, to_millivolts;
    SixteenthsCelsius, "sixteenths of a degree Celsius": sixteenths_celsius, try_sixteenths_celsius, to_sixteenths_celsius;
    Milliseconds, "milliseconds": milliseconds, try_milliseconds, to_milliseconds;
    Microseconds, "microseconds": microseconds, try_microseconds, to_microseconds;
    Nanoseconds, "nanoseconds": nanoseconds, try_nanoseconds, to_nanoseconds;
    Hertz, "hertz": hertz, try_hertz, to_hertz;
    Pixels, "pixels": pixels, try_pixels, to_pixels;
    Frames, "frames": frames, try_frames, to_frames;
}

// By hand, because deriving would ask the same of `S`.
impl<S> Clone for Value<S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S> Copy for Value<S> {}

/// Values are equal when their codes are.
impl<S> PartialEq for Value<S> {
    fn eq(&self, other: &Self) -> bool {
        self.code == other.code
    }
}

impl<S> Eq for Value<S> {}

impl<S> Hash for Value<S> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.code.hash(state);
    }
}

/// By number, with codes that are off the scale first.
impl<S: Scale> Ord for Value<S> {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.get(), self.code).cmp(&(other.get(), other.code))
    }
}

impl<S: Scale> PartialOrd for Value<S> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[cfg(feature = "defmt")]
impl<S: Scale> defmt::Format for Value<S> {
    fn format(&self, f: defmt::Formatter<'_>) {
        match self.get() {
            Some(value) => defmt::write!(f, "{=i32} (code {=u32:#04X})", value, self.code),
            None => defmt::write!(f, "reserved (code {=u32:#04X})", self.code),
        }
    }
}

impl<S: Scale> fmt::Debug for Value<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.get() {
            Some(value) => write!(f, "{value} (code {:#04X})", self.code),
            None => write!(f, "reserved (code {:#04X})", self.code),
        }
    }
}
