use inkgen_driver::controllers::ssd1681::SourceVoltage;
use inkgen_driver::generated::{Value, checked};

pub const LEVELS: SourceVoltage =
    checked!(SourceVoltage { vsh2: Value::millivolts::<16_000>(), ..SourceVoltage::DEFAULT });

fn main() {}
