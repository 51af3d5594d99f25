//! Runs each of a panel's modes on the test card, and asks what was seen.

use std::path::{Path, PathBuf};

use inkgen::{
    Image,
    linux::Wiring,
    picture::{FileFormat, pure_colors},
};
use inkgen_codegen::model::{Mode, Panel};

use super::{
    Session,
    card::{Stage, card},
    report::{FLAWS, Flaw, Report, Seen, Trial},
};
use crate::{
    commands::Outcome,
    console,
    output::{self, Writer},
};

/// The updates that try one mode, and the PNG of what the last should leave.
struct Plan {
    mode: Mode,
    updates: Vec<(Mode, Image)>,
    expected: PathBuf,
}

/// Saves the PNGs in `folder`, runs the test, and prints the report. Fails unless every mode was seen to be right.
pub fn test_card(panel: &Panel, wiring: &Wiring, writer: &Writer, folder: &Path, warnings: usize) -> Outcome {
    output::check_folder(folder)?;
    let plans = panel.modes.iter().map(|mode| plan(panel, *mode, writer, folder)).collect::<Outcome<Vec<_>>>()?;
    let clock_hz = wiring.clock_hz_for(panel)?;
    let mut report = Report { panel, wiring, clock_hz, warnings, trials: Vec::new(), hardware: None, failure: None };
    let outcome = Session::run(panel, wiring, |session| {
        for plan in &plans {
            report.trials.push(Trial { mode: plan.mode, busy: Vec::new(), seen: Seen::Unanswered });
            report.trials.last_mut().map_or(Ok(()), |trial| attempt(session, plan, trial))?;
        }
        let question = "For the report: what is printed on the panel's cable, and which board is it on? (Enter skips)";
        report.hardware = session.ask(question)?.map(|text| text.trim().to_owned()).filter(|text| !text.is_empty());
        Ok(())
    });
    if report.trials.is_empty() {
        return outcome;
    }
    report.failure = outcome.as_ref().err().map(ToString::to_string);
    console::print(&report)?;
    outcome?;
    if report.passed() { Ok(()) } else { Err("not every mode was seen to be right; see the report".into()) }
}

fn plan(panel: &Panel, mode: Mode, writer: &Writer, folder: &Path) -> Outcome<Plan> {
    let marked = card(panel, mode, Stage::Marked)?;
    let expected = folder.join(format!("test-card-{mode}.png"));
    writer.write(&[(&expected, &FileFormat::of(&expected)?.encode(&pure_colors(&marked))?)])?;

    let mut updates = vec![(mode, card(panel, mode, Stage::Chequered)?), (mode, marked)];
    if mode == Mode::Partial {
        // The box comes from a full update, so a window that lands elsewhere misses it.
        updates.insert(0, (Mode::Full, card(panel, mode, Stage::Empty)?));
    }
    Ok(Plan { mode, updates, expected })
}

fn attempt(session: &mut Session, plan: &Plan, trial: &mut Trial) -> Outcome {
    for (number, (mode, picture)) in (1..).zip(&plan.updates) {
        let busy = session.show(&format!("{} card, {number} of {}", plan.mode, plan.updates.len()), *mode, picture)?;
        trial.busy.extend((*mode == plan.mode).then_some(busy));
    }
    let choices: String = FLAWS.iter().map(|flaw| format!("  {}  {}\n", flaw.key, flaw.sight)).collect();
    let mut question = format!(
        "\nDoes the glass look like {}? Turn the panel to match it as best you can.\n  y  yes, exactly\n{choices}\
         Type y, or the letter of each thing that is wrong:",
        plan.expected.display()
    );
    while let Some(answer) = session.ask(&question)? {
        if let Some(seen) = understand(&answer) {
            trial.seen = seen;
            break;
        }
        question = "Type y, or letters from the list:".to_owned();
    }
    Ok(())
}

fn understand(answer: &str) -> Option<Seen> {
    let answer = answer.trim().to_lowercase();
    if matches!(answer.as_str(), "y" | "yes") {
        return Some(Seen::Right);
    }
    let keys: Vec<char> = answer.chars().filter(|key| !key.is_whitespace() && *key != ',').collect();
    let is_known = |key: &char| FLAWS.iter().any(|flaw| flaw.key == *key);
    let flaws: Vec<&Flaw> = FLAWS.iter().filter(|flaw| keys.contains(&flaw.key)).collect();
    (!flaws.is_empty() && keys.iter().all(is_known)).then_some(Seen::Wrong(flaws))
}
