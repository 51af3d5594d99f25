use super::Outcome;
use crate::console;

pub fn run() -> Outcome {
    console::print(inkgen_codegen::schema())
}
