//! Rust generated from random specs. That it builds, lints and documents with no warning is the property.
#![no_std]
#![deny(warnings)]

include!(concat!(env!("OUT_DIR"), "/modules.rs"));

/// An enum has variants for reserved codes only if a reply can hold one. This compiles only beside the enums, and only
/// while one that is never read, and one with a name for every code, have none.
pub fn has_only_named_variants(level: random8::controllers::rare::Level, side: random8::controllers::rare::SideReply) {
    use random8::controllers::rare::{LevelStep, SideEdge};
    let (LevelStep::Low | LevelStep::High) = level.step;
    let (SideEdge::Left | SideEdge::Right) = side.edge;
}
