//! Writes the vendor's sizes and window coordinates as the spec's terms, such as `width` or `x_end + 8`.

use inkgen_codegen::model::{Field, FieldRole, Layout, Size, Unit};
use inkgen_sim::{audit::departures, decode, playback::Window, trace::Data};

use super::flow::{Flow, Vendor, is_window};

/// `width`, `stride` or `height`, for a field that holds one of them.
pub(super) fn size_term(size: Size, field: &Field, value: i32) -> Option<String> {
    let terms: &[_] = match (field.ty.scale()?.unit, field.role) {
        (Unit::Pixels, FieldRole::Width | FieldRole::Sources) => &[("stride", size.stride()), ("width", size.width)],
        (Unit::Pixels, FieldRole::Height | FieldRole::Gates) => &[("height", size.height)],
        _ => &[],
    };
    terms.iter().find(|term| i32::from(term.1) == value).map(|term| term.0.into())
}

/// The steps that place the window and the counters as `flow` does, wherever the window is.
///
/// If `is_regular`, they cover the window exactly and start at its corner, whatever the vendor's do.
pub(super) fn steps(vendor: &Vendor<'_>, flow: &Flow, is_regular: bool) -> Vec<String> {
    let mut registers = if is_regular { vendor.base_registers.clone() } else { Default::default() };
    registers.extend(flow.update.refresh.clone());
    registers.retain(|opcode, data| is_window(vendor.chip(), *opcode) && !data.is_empty());
    for (opcode, data) in registers.iter_mut().filter(|_| is_regular) {
        // A step can have terms only if the table allows its bytes, so other bytes are replaced.
        if let Some(command) = vendor.chip().command(*opcode).filter(|command| !departures(command, data).is_empty()) {
            *data = vendor
                .base_registers
                .get(opcode)
                .cloned()
                .unwrap_or_else(|| with_valid_fixed_bits(&command.layout, data));
        }
    }
    let term = |field: &Field, value| edge_term(vendor, flow, is_regular || flow.update.is_banded, field, value);
    registers.iter().map(|(opcode, data)| decode::concise_step(vendor.base, *opcode, data, &term)).collect()
}

/// `data` with the table's fixed bits, and with no unused bit set.
fn with_valid_fixed_bits(layout: &Layout, data: &Data) -> Data {
    let (_, mut bytes) = layout.all_fixed();
    for piece in layout.leaves().iter().flat_map(|leaf| &leaf.pieces) {
        bytes[piece.byte] |= data.get(piece.byte).unwrap_or(0) & piece.mask();
    }
    bytes.into()
}

fn edge_term(vendor: &Vendor<'_>, flow: &Flow, is_regular: bool, field: &Field, value: i32) -> Option<String> {
    let size = vendor.base.size;
    let (Window { x, y, width, height }, sweep) = (flow.update.window, flow.planes.sweep.as_ref()?);
    let (axis, edges, is_reversed, (side, length)) = match field.role {
        FieldRole::XStart | FieldRole::XEnd | FieldRole::XAddress => {
            ('x', [x / 8 * 8, (x + width).next_multiple_of(8) - 1], sweep.leftwards, ("width", size.width))
        }
        FieldRole::YStart | FieldRole::YEnd | FieldRole::YAddress => {
            ('y', [y, y + height - 1], sweep.upwards, ("height", size.height))
        }
        _ => return None,
    };
    let is_end = matches!(field.role, FieldRole::XEnd | FieldRole::YEnd);
    let (edge, place) = if is_end { ("end", edges[1]) } else { ("start", edges[0]) };
    let plus = |offset: i32| match offset {
        0 => String::new(),
        1.. => format!(" + {offset}"),
        _ => format!(" - {}", -offset),
    };
    // Chips count a reversed X in different ways, so its term always follows the vendor's values.
    Some(match (is_reversed, is_regular && (axis == 'y' || !is_reversed)) {
        (false, true) if axis == 'x' => {
            let first_column = sweep.columns.start as i32 + i32::from(vendor.glass.padding);
            format!("x_{edge}{}", plus(first_column - i32::from(edges[0])))
        }
        (false, true) => format!("{axis}_{edge}"),
        (false, false) => format!("{axis}_{edge}{}", plus(value - i32::from(place))),
        (true, true) => format!("{side} - 1 - {axis}_{edge}"),
        (true, false) => format!("{side}{} - {axis}_{edge}", plus(value + i32::from(place) - i32::from(length))),
    })
}
