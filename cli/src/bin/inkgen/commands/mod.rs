//! One file for each subcommand.

mod check;
mod compare;
mod completions;
mod convert;
mod decode;
mod display;
mod docs;
mod explain;
mod generate;
mod import;
mod list;
mod notices;
mod record;
mod replay;
mod schema;
mod show;

/// An error ends the run with status 1.
pub type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

#[derive(clap::Subcommand)]
pub enum Command {
    /// List the built-in panels
    List(list::Args),
    /// Check specs, and report every mistake and warning at its line
    Check(check::Args),
    /// Print a spec with all that it inherits, and each mode's voltages
    Explain(explain::Args),
    /// Write the typed Rust API for specs
    Generate(generate::Args),
    /// Show images on a simulated panel, and save what is on the glass
    Show(show::Args),
    /// Turn an image into the bytes of a panel's frame, for firmware
    Convert(convert::Args),
    /// Show images or a test card on a real panel, on Linux
    Display(display::Args),
    /// Write the register reference for specs, as a static site or as Markdown
    Docs(docs::Args),
    /// Print the JSON Schema of a spec file, for editors
    Schema,
    /// Run a vendor's demo against mock pins and SPI, and save its bus traffic
    Record(record::Args),
    /// Explain bus traffic one command at a time, or print it as sequence steps
    Decode(decode::Args),
    /// Play bus traffic on a simulated panel, and save what the glass then shows
    Replay(replay::Args),
    /// Say where another driver's traffic differs from what a panel's spec sends
    Compare(compare::Args),
    /// Write a panel's spec from another driver's traffic, or list the chips that fit it
    Import(import::Args),
    /// Print the licences and notices that must be shipped with the tool, or with firmware for a panel
    Notices(notices::Args),
    /// Print a script that has a shell complete commands, flags and the names of panels
    Completions(completions::Args),
}

impl Command {
    pub fn run(self) -> Outcome {
        match self {
            Self::List(args) => list::run(&args),
            Self::Check(args) => check::run(&args),
            Self::Explain(args) => explain::run(&args),
            Self::Generate(args) => generate::run(&args),
            Self::Show(args) => show::run(&args),
            Self::Convert(args) => convert::run(&args),
            Self::Display(args) => display::run(&args),
            Self::Docs(args) => docs::run(&args),
            Self::Schema => schema::run(),
            Self::Record(args) => record::run(&args),
            Self::Decode(args) => decode::run(&args),
            Self::Replay(args) => replay::run(&args),
            Self::Compare(args) => compare::run(&args),
            Self::Import(args) => import::run(&args),
            Self::Notices(args) => notices::run(&args),
            Self::Completions(args) => completions::run(&args),
        }
    }
}
