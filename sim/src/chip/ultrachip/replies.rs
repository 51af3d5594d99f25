//! What the chip answers to reads.

use inkgen_codegen::model::CommandKind;

use super::{
    CHECK_GLASS, CHECK_SUPPLY, Core, DATA_STOP, READ_TEMPERATURE, READ_VCOM, REVISION, SENSOR, STATUS, State,
    uses_external_sensor,
};

const READ_SENSOR: u8 = 0x43;
const READ_OTP: u8 = 0xA2;
const SUPPLY_THRESHOLD: u8 = 0xE4;

/// The two bytes of a temperature reading: whole degrees, then eighths from an external sensor.
fn temperature(core: &Core, external: bool) -> Option<[u8; 2]> {
    let sixteenths = core.environment.sixteenths_celsius.clamp(-0x800, 0x7FF);
    if external {
        return core.environment.external_sensor.then(|| (sixteenths >> 1 << 5).to_be_bytes());
    }
    let offset = (core.registers.byte(SENSOR, 0).unwrap_or(0) << 4) as i8 >> 4;
    Some([((sixteenths >> 4) as i8).saturating_add(offset) as u8, 0])
}

/// A byte of a reply. `None` for one that has the table's power-on value.
pub(super) fn byte(state: &State, core: &Core, opcode: u8, index: usize) -> Option<u8> {
    let environment = &core.environment;
    match (opcode, index) {
        (READ_TEMPERATURE, 0 | 1) => {
            Some(temperature(core, uses_external_sensor(core)).map_or(0xFF, |bytes| bytes[index]))
        }
        (READ_SENSOR, 0 | 1) => Some(temperature(core, true).map_or(0xFF, |bytes| bytes[index])),
        (DATA_STOP, 0) => Some(u8::from(state.cursor.is_complete()) << 7),
        (CHECK_GLASS, 0) => Some(u8::from(!environment.glass_broken)),
        (CHECK_SUPPLY, 0) => {
            let level = core.registers.byte(SUPPLY_THRESHOLD, 0).unwrap_or(3) & 3;
            Some(u8::from(environment.supply_millivolts >= 2200 + 100 * i32::from(level)))
        }
        (REVISION, _) => environment.revision.get(index).copied(),
        (STATUS, 0) => {
            let power = if core.powered { 0x04 } else { 0x02 };
            let flags = [(state.partial, 0x40), (state.cursor.is_complete(), 0x08), (core.busy.is_none(), 0x01)];
            Some(flags.iter().filter(|flag| flag.0).fold(0x10 | power, |status, flag| status | flag.1))
        }
        (READ_VCOM, 0) => Some(state.vcom),
        (READ_OTP, _) => {
            let stream = core.controller.command(opcode).filter(|command| command.kind == CommandKind::ReadStream);
            let address = index.checked_sub(stream.map_or(0, |command| command.layout.len()))?;
            Some(environment.otp.get(address).copied().unwrap_or(0xFF))
        }
        _ => None,
    }
}
