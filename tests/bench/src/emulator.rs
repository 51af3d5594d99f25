//! Running Cortex-M0 programs under QEMU.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Result, bail, ensure};
use object::{Object, ObjectSection, SectionKind};

use crate::tools;

const QEMU: &str =
    "120 qemu-system-arm -machine microbit -nographic -nic none -semihosting-config enable=on,target=native";
/// The micro:bit's 16 KB end here.
const STACK_TOP: u32 = 0x2000_4000;

/// QEMU with `program` in its flash.
pub fn qemu(program: &Path) -> Command {
    let mut command = Command::new("timeout");
    command.args(QEMU.split(' ')).arg("-kernel").arg(program).stdin(Stdio::null());
    command
}

pub struct Memory {
    /// The deepest that the stack has been. The program has no statics.
    pub ram: u64,
    pub future: u64,
}

/// Runs a program that was made with `emulated!`. It has no vector table, so that none counts as its flash.
pub fn memory(program: &Path) -> Result<Memory> {
    let bytes = fs::read(program)?;
    let elf = object::File::parse(&*bytes)?;
    let is_static = |kind| matches!(kind, SectionKind::Data | SectionKind::UninitializedData);
    ensure!(!elf.sections().any(|section| is_static(section.kind()) && section.size() > 0), "the program has statics");

    let folder = tools::scratch("emulator")?;
    fs::write(folder.join("vectors"), [STACK_TOP, elf.entry() as u32].map(u32::to_le_bytes).concat())?;
    let output = tools::output(qemu(program).current_dir(folder).args(["-device", "loader,file=vectors,addr=0"]))?;
    let [1, ram_low, ram_high, future_low, future_high] = output.stderr[..] else {
        bail!("the program failed, and printed {:?}", output.stderr);
    };
    let number = |low, high| u16::from_le_bytes([low, high]).into();
    Ok(Memory { ram: number(ram_low, ram_high), future: number(future_low, future_high) })
}
