use inkgen_driver::{controllers::ssd1681::GateVoltage, generated::Value};

fn main() {
    let _ = GateVoltage { vgh: Value::milliseconds::<20>() };
}
