//! What is taken from names and lengths where a spec says nothing, as the first specs could not.
//!
//! No other part of the generator goes by a name or a length.

use crate::model::{CommandRole, FieldRole, Layout, Placement, Size, TypeKind};

/// The part of `wake` that settings are added to.
pub(super) const SETTINGS_AFTER: &str = "init";

/// A command with more bytes than this is a table.
const LONGEST_SETTING: usize = 24;

pub(super) fn command_role(name: &str, layout: &Layout, is_from_otp: bool) -> CommandRole {
    let has_groups = layout.fields.iter().any(|field| matches!(field.ty.kind, TypeKind::Group(_)));
    let has_array = layout.fields.iter().any(|field| matches!(field.placement, Placement::Array { .. }));
    match name {
        "data_entry" | "x_window" | "y_window" | "partial_out" => CommandRole::Addressing,
        "x_counter" | "y_counter" => CommandRole::Counter,
        "partial_window" => CommandRole::Window,
        "partial_in" => CommandRole::EnterWindow,
        _ if has_groups || layout.len() > LONGEST_SETTING || (has_array && is_from_otp) => CommandRole::Waveform,
        _ if name.starts_with("power") || name.starts_with("booster") => CommandRole::Power,
        _ if name.contains("temperature") => CommandRole::Temperature,
        _ => CommandRole::Other,
    }
}

pub(super) fn field_role(name: &str) -> FieldRole {
    FieldRole::ALL.iter().copied().find(|role| role.usual_name() == name).unwrap_or(FieldRole::Other)
}

pub(super) fn is_differential(flag: &str) -> bool {
    flag == "mode2"
}

/// The first two numbers in a value's name, as in `w128_h296`.
pub(super) fn preset_size(name: &str) -> Option<Size> {
    let mut numbers = name.split(|letter: char| !letter.is_ascii_digit()).filter_map(|digits| digits.parse().ok());
    Some(Size { width: numbers.next()?, height: numbers.next()? })
}

/// A way in which the groups of an array may be named. A member with no array before it is one of that array.
pub(super) struct Naming {
    pub levels: &'static [&'static str],
    pub frames: &'static [&'static str],
    pub pair_repeat: &'static [&'static str],
    pub repeat: &'static str,
    pub ends_at_empty_group: bool,
    /// Whether the array holds several tables, with empty groups between them.
    pub is_shared: bool,
}

const PLAIN: Naming = Naming {
    levels: &["level_a", "level_b", "level_c", "level_d"],
    frames: &["a", "b", "c", "d"],
    pair_repeat: &["repeat_ab", "repeat_cd"],
    repeat: "repeat",
    ends_at_empty_group: false,
    is_shared: false,
};

/// Those in which each element is a group of phases.
pub(super) const NAMINGS: [Naming; 4] = [
    Naming {
        levels: &["a", "b", "c", "d"],
        frames: &["timing.a", "timing.b", "timing.c", "timing.d"],
        pair_repeat: &["timing.repeat_ab", "timing.repeat_cd"],
        repeat: "timing.repeat",
        ..PLAIN
    },
    Naming { levels: &["levels"], frames: &["frames"], ends_at_empty_group: true, ..PLAIN },
    Naming {
        frames: &["frames_a", "frames_b", "frames_c", "frames_d"],
        pair_repeat: &["first_repeat", "second_repeat"],
        ..PLAIN
    },
    Naming { is_shared: true, ..PLAIN },
];

/// That in which an element is one phase, and each of its members belongs to another table.
pub(super) const BY_MEMBER: Naming =
    Naming { levels: &[], frames: &["timing.a", "timing.b"], pair_repeat: &[], repeat: "timing.repeat", ..PLAIN };
