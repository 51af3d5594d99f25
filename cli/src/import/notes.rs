//! What an imported file says of itself: what was mended, left out or not inferred, and why it differs from the trace.

use std::collections::{BTreeMap, BTreeSet};

use inkgen_codegen::model::{Color, Command, Controller, Mode};
use inkgen_sim::{
    Drive, FindingKind, Waveform,
    audit::title,
    playback::{Act, Playback, Played, Snapshot},
    trace::Event,
};

use super::{
    FIRST_WORDS,
    draft::{Choice, Draft, Part, quoted},
    flow::is_waveform,
    sequences::section,
};
use crate::compare::{Difference, Update, timing::Gap, update::is_table};

const WIDTH: usize = 118;

/// What is unsafe in the vendor's flow, or cannot be told from it, however the spec is written.
pub(super) fn about_trace(playback: &Playback<'_>, updates: &[Update]) -> Vec<String> {
    let (chip, events) = (&*playback.panel.controller, &playback.events);
    let titles =
        |opcodes: BTreeSet<u8>| opcodes.iter().map(|opcode| title(chip, *opcode)).collect::<Vec<_>>().join(", ");
    let mut notes = Vec::new();
    let mut note_if = |holds: bool, text: &str| notes.extend(holds.then(|| text.to_owned()));

    let commands = || {
        events
            .iter()
            .enumerate()
            .filter_map(|(index, played)| Some((index, played, chip.command(played.command()?.0)?)))
    };
    let unawaited = commands().filter(|(index, played, it)| {
        it.busy && !it.otp && played.act != Act::Sleep && !Gap::after(events, *index).waits
    });
    let unawaited = titles(unawaited.map(|(.., command)| command.opcode).collect());
    note_if(
        !unawaited.is_empty(),
        &format!("Mended: the trace shows no wait for BUSY after {unawaited}. This spec waits."),
    );
    let burns = titles(commands().filter(|(.., command)| command.otp).map(|(.., command)| command.opcode).collect());
    note_if(
        !burns.is_empty(),
        &format!("Mended: the vendor burns OTP with {burns}, which cannot be undone. This spec does not."),
    );
    note_if(
        !events.iter().any(|played| played.act == Act::HardwareReset),
        "Mended: the trace shows no reset. This spec starts with one.",
    );

    let last = &updates[updates.len() - 1];
    let stays_on =
        updates.iter().any(|update| update.keeps_power && update.power_off.as_ref().is_some_and(|it| it.is_empty()));
    note_if(stays_on, "Mended: the vendor leaves high voltage on, which can harm the glass. This spec powers off.");
    let is_refused = playback.misuse.iter().any(|finding| finding.kind == FindingKind::SleepRefused);
    note_if(is_refused, "Mended: the chip ignores the vendor's sleep command. This spec sends the controller's.");
    note_if(
        last.sleep.as_ref().is_some_and(|it| it.is_empty()),
        "Mended: the trace does not end in deep sleep. This spec sleeps as the controller does.",
    );

    let replaced = playback
        .snapshots
        .iter()
        .flat_map(|it| it.refresh.unused.iter().filter(|opcode| it.refresh.registers.contains_key(opcode)));
    let replaced = titles(replaced.copied().filter(|opcode| is_waveform(chip, *opcode)).collect());
    note_if(
        !replaced.is_empty(),
        &format!("Left out where the waveform comes from OTP, which replaces them: {replaced}."),
    );
    let is_too_long = |played: &Played<'_>, it: &Command| {
        is_table(chip, it.opcode)
            && played.command().is_some_and(|sent| sent.1.known().is_some_and(|bytes| bytes.len() > it.layout.len()))
    };
    let too_long =
        titles(commands().filter(|(_, played, it)| is_too_long(played, it)).map(|(.., it)| it.opcode).collect());
    note_if(!too_long.is_empty(), &format!("Left out: the bytes past the end of the table in {too_long}."));
    let reads = events.iter().any(|played| matches!(played.event, Event::Read { .. }));
    note_if(reads, "Left out: the vendor's reads. It may take another course on another reply.");
    let resets_later = events[playback.snapshots[0].index..playback.snapshots[updates.len() - 1].index]
        .iter()
        .any(|played| played.act.is_reset());
    note_if(resets_later, "Left out: the vendor's resets between updates. Each mode here sets what it needs.");

    let has_mode = |mode| updates.iter().any(|update| update.apparent_mode == mode);
    note_if(!has_mode(Mode::Full), "Not inferred: `full`, which the trace does not show. It is the controller's.");
    let shown: BTreeSet<Color> =
        updates.iter().flat_map(|update| update.planes.values().flat_map(|codes| codes.keys().copied())).collect();
    let unseen: Vec<_> =
        playback.panel.colors.palette().iter().filter(|it| !shown.contains(it)).map(|it| it.word()).collect();
    note_if(
        !unseen.is_empty(),
        &format!("Not inferred: the codes of {}, which no picture in the trace has.", unseen.join(", ")),
    );
    let is_unjudged_gray = |(update, snapshot): (&Update, &Snapshot)| {
        update.apparent_mode == Mode::Gray && snapshot.refresh.drive != Drive::Gray
    };
    note_if(
        updates.iter().zip(&playback.snapshots).any(is_unjudged_gray),
        "Not inferred: which gray is the lighter. They are in the controller's order.",
    );
    let uploads =
        playback.snapshots.iter().any(|it| it.refresh.waveform == Waveform::Uploaded && it.refresh.withheld.is_empty());
    note_if(
        uploads,
        "Not inferred: the licence of the waveforms. Take none from GPL code into a spec that you publish.",
    );
    notes
}

/// What had to be changed for the simulator to accept the draft. `failure` is what it said of the vendor's flow.
pub(super) fn about(draft: &Draft<'_>, failure: &Option<String>) -> Vec<String> {
    let (vendor, mut notes) = (draft.vendor, Vec::new());
    for choice in &draft.choices {
        notes.push(match *choice {
            Choice::RegularWindow => "Mended: the vendor's window or counters do not fit the picture exactly.".into(),
            Choice::Keep(opcode) => format!(
                "Mended: the vendor never sends {}, and relies on a preset that no datasheet promises.",
                title(vendor.chip(), opcode)
            ),
            Choice::RestoreAfter(mode) => {
                format!("Mended: `{mode}` ends by writing both planes, so that a partial update can follow.")
            }
            Choice::Own(_) => continue,
        });
    }
    let cause = failure.as_deref().and_then(|failure| failure.lines().next()).unwrap_or_default();
    let cause = cause.trim_start_matches("error: ").trim_start_matches("warning: ");
    let failed =
        vendor.flows.iter().map(|flow| flow.mode).filter(|mode| draft.is_factory || !draft.modes.contains(mode));
    notes.extend(failed.map(|mode| {
        let instead = if mode == Mode::Full {
            "The controller's is used, with none of the vendor's values"
        } else {
            "It is not offered"
        };
        format!("Not inferred: `{mode}`, as the vendor's flow is refused: {cause}. {instead}.")
    }));
    if draft.choices.iter().any(|choice| matches!(choice, Choice::Own(Part::Update(_)))) {
        notes.push("Not inferred: other border colours and a supplied temperature, in the modes written here.".into());
    }
    let upright = vendor
        .base
        .mirror
        .map(|mirror| format!("Not inferred: that the vendor's picture is upright, which `mirror: {mirror}` assumes."));
    notes.extend(upright);
    notes
}

pub(super) fn comments(source: &str, notes: &[String]) -> String {
    let mut text = format!(
        "{FIRST_WORDS}{}. A trace gives no ratings, refresh time or deadline.\n",
        source.replace(char::is_control, " ")
    );
    for note in notes {
        let mut line = String::from("# -");
        for word in note.split_whitespace() {
            if line.chars().count() + 1 + word.chars().count() > WIDTH {
                text += &std::mem::replace(&mut line, "#  ".into());
                text.push('\n');
            }
            line = format!("{line} {word}");
        }
        text += &format!("{line}\n");
    }
    text
}

/// The key `differences` with a reason for each command that differs, and how many those are.
pub(super) fn reasons(chip: &Controller, differences: &[Difference]) -> (usize, String) {
    let mut by_opcode = BTreeMap::<u8, Vec<String>>::new();
    for (opcode, difference) in differences.iter().filter_map(|difference| Some((difference.opcode?, difference))) {
        let summary = difference.summary.trim_start_matches(&title(chip, opcode)).trim();
        let unquoted = difference.unquoted(summary);
        let mut asides = difference.details.iter().take(3).cloned().collect::<Vec<_>>();
        asides.extend((!unquoted.is_empty()).then(|| unquoted.join(" ")));
        let aside = if asides.is_empty() { String::new() } else { format!(" ({})", asides.join("; ")) };
        by_opcode.entry(opcode).or_default().push(format!("{summary}{aside}"));
    }
    let reason = |(opcode, summaries): (&u8, &Vec<String>)| {
        let key = chip.command(*opcode).map_or(format!("0x{opcode:02X}"), |command| command.name.clone());
        format!("{key}: {}\n", quoted(&format!("Not as in the trace, so review it: {}.", summaries.join("; "))))
    };
    (by_opcode.len(), section("differences", &by_opcode.iter().map(reason).collect::<String>()))
}
