//! What generated types need for serde. Nothing that the table reserves gets in this way.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};
pub use serde_big_array::BigArray;

use crate::{Scale, Value};

/// As its code, which is exact where two codes have one value or a power-on code has none.
impl<S> Serialize for Value<S> {
    fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        self.code.serialize(serializer)
    }
}

impl<'de, S: Scale> Deserialize<'de> for Value<S> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let code = u32::deserialize(deserializer)?;
        let power_on = || S::POWER_ON_CODES.contains(&code).then(|| Self::from_any_code(code));
        Self::from_code(code).or_else(power_on).ok_or_else(|| reserved(code))
    }
}

pub fn flags<'de, const ALL: u32, D: Deserializer<'de>>(deserializer: D) -> Result<u32, D::Error> {
    let code = u32::deserialize(deserializer)?;
    if code & !ALL == 0 { Ok(code) } else { Err(reserved(code)) }
}

fn reserved<E: Error>(code: u32) -> E {
    E::custom(format_args!("the code {code:#04X} is reserved"))
}

/// As [`BigArray`], in an `Option`.
pub mod optional_array {
    use serde::{Deserialize, Deserializer, Serialize, Serializer};
    use serde_big_array::Array;

    pub fn serialize<T: Serialize + Copy, const N: usize, Z: Serializer>(
        array: &Option<[T; N]>,
        serializer: Z,
    ) -> Result<Z::Ok, Z::Error> {
        array.map(Array).serialize(serializer)
    }

    pub fn deserialize<'de, T: Deserialize<'de>, const N: usize, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<Option<[T; N]>, D::Error> {
        Ok(Option::<Array<T, N>>::deserialize(deserializer)?.map(|array| array.0))
    }
}
