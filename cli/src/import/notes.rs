//! The comments and reasons in an imported spec: what was mended, left out or not inferred, and how it differs from the
//! trace.

use std::collections::{BTreeMap, BTreeSet};

use inkgen_codegen::model::{Color, Command, CommandKind, Controller, FieldRole, Mode};
use inkgen_sim::{
    Drive, Waveform,
    audit::title,
    playback::{Act, Playback, Played, Snapshot},
    trace::Event,
};

use super::{
    FIRST_WORDS, Request,
    draft::{Choice, Draft, Part, quoted},
    flow::{Flow, fills_ram, is_window},
    sequences::section,
};
use crate::compare::{Difference, Update, reason::UNREVIEWED, timing::Gap, update::is_table};

const COMMENT_WIDTH: usize = 118;

/// What is unsafe in the vendor's flow, or cannot be told from it, however the spec is written.
pub(super) fn about_trace(
    playback: &Playback<'_>,
    updates: &[Update],
    flows: &[Flow],
    is_sleep_refused: bool,
) -> Vec<String> {
    let (chip, events) = (&*playback.panel.controller, &playback.events);
    let titles =
        |opcodes: BTreeSet<u8>| opcodes.iter().map(|opcode| title(chip, *opcode)).collect::<Vec<_>>().join(", ");
    let mut notes = Vec::new();
    let mut note_if = |holds: bool, text: &str| notes.extend(holds.then(|| text.to_owned()));

    let listed = || {
        events.iter().enumerate().filter_map(|(index, played)| match played.event {
            Event::Command { opcode, .. } => Some((index, played, chip.command(*opcode)?)),
            _ => None,
        })
    };
    let commands = || listed().filter(|(_, played, _)| played.act != Act::Idle);
    let unawaited = commands().filter(|(index, played, it)| {
        it.busy && !it.otp && played.act != Act::Sleep && !Gap::after(events, *index).waits
    });
    let unawaited = titles(unawaited.map(|(.., command)| command.opcode).collect());
    note_if(
        !unawaited.is_empty(),
        &format!("Mended: the trace shows no wait for BUSY after {unawaited}. This spec waits."),
    );
    let otp_writes =
        titles(commands().filter(|(.., command)| command.otp).map(|(.., command)| command.opcode).collect());
    note_if(
        !otp_writes.is_empty(),
        &format!("Mended: the vendor burns OTP with {otp_writes}, which cannot be undone. This spec does not."),
    );
    note_if(
        !events.iter().any(|played| played.act == Act::HardwareReset),
        "Mended: the trace shows no reset. This spec starts with one.",
    );

    let last = &updates[updates.len() - 1];
    let stays_on =
        updates.iter().any(|update| update.keeps_power && update.power_off.as_ref().is_some_and(|it| it.is_empty()));
    note_if(stays_on, "Mended: the vendor leaves high voltage on, which can harm the glass. This spec powers off.");
    note_if(is_sleep_refused, "Mended: the chip ignores the vendor's sleep command. This spec sends the controller's.");
    note_if(
        last.sleep.as_ref().is_some_and(|it| it.is_empty()),
        "Mended: the trace does not end in deep sleep. This spec sleeps as the controller does.",
    );

    let replaced = playback
        .snapshots
        .iter()
        .flat_map(|it| it.refresh.unused.iter().filter(|opcode| it.refresh.registers.contains_key(opcode)));
    let replaced = titles(replaced.copied().filter(|opcode| is_table(chip, *opcode)).collect());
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

    let resets_after_pixels = (0..updates.len()).any(|number| {
        let before = events[playback.span(number).start..playback.snapshots[number].index].iter();
        before.skip_while(|played| played.act != Act::Pixels).any(|played| played.clears_registers)
    });
    note_if(
        resets_after_pixels,
        "Left out: the vendor's reset between the pixels and the refresh. The set-up that follows it is sent once.",
    );
    let data_stops = listed().map(|(.., it)| it).filter(|it| it.kind == CommandKind::Read && !it.effects.is_empty());
    let data_stops = titles(data_stops.map(|command| command.opcode).collect());
    note_if(
        !data_stops.is_empty(),
        &format!("Left out: {data_stops}, which sets nothing. The refresh command starts the refresh."),
    );

    let fills = flows.iter().filter(|flow| flow.mode == Mode::Partial).flat_map(|flow| &flow.items);
    let fills = titles(fills.map(|item| item.opcode).filter(|opcode| fills_ram(chip, *opcode)).collect());
    note_if(!fills.is_empty(), &format!("Left out of `partial`, as it needs the previous picture in RAM: {fills}."));

    let has_mode = |mode| flows.iter().any(|flow| flow.mode == mode);
    for mode in Mode::ALL.iter().filter(|mode| !has_mode(**mode)) {
        note_if(
            updates.iter().any(|it| it.apparent_mode == *mode),
            &format!("Left out: the vendor's `{mode}`, as asked."),
        );
    }
    note_if(!has_mode(Mode::Full), "Not inferred: `full`. It is the controller's, after the vendor's set-up.");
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

/// What had to be changed or assumed for the simulator to accept the draft, which has these `differences`.
pub(super) fn about(draft: &Draft<'_>, differences: &[Difference], request: &Request<'_>) -> Vec<String> {
    let (vendor, chip, mut notes) = (draft.vendor, draft.vendor.chip(), Vec::new());
    for choice in &draft.choices {
        notes.push(match *choice {
            Choice::Keep(opcode) => {
                format!("Mended: the vendor never sends {}, and the picture needs it.", title(chip, opcode))
            }
            Choice::Preset(opcode) => {
                format!("Assumed: that OTP presets {}, which the vendor never sends.", title(chip, opcode))
            }
            Choice::RestoreAfter(mode) => {
                format!("Mended: `{mode}` ends by writing both planes, so that a partial update can follow.")
            }
            Choice::RegularWindow | Choice::Own(_) => continue,
        });
    }
    if vendor.glass.is_redirected() {
        notes.push("Mended: the vendor turns or flips its picture before sending it. Here the chip does.".into());
    } else if draft.has(Choice::RegularWindow)
        || differences.iter().flat_map(|it| it.opcode).any(|it| is_window(chip, it))
    {
        notes.push("Mended: the vendor's window or counters do not fit the picture exactly.".into());
    }
    if draft.choices.iter().any(|choice| matches!(choice, Choice::Own(Part::Update(_)))) {
        notes.push("Not inferred: other border colours and a supplied temperature, in the modes written here.".into());
    }
    if request.picture.is_some() {
        return notes;
    }
    notes.extend(vendor.glass.mirror.map(|mirror| {
        format!(
            "Not inferred: that the vendor's picture is upright, which `mirror: {mirror}` assumes. `--picture` tells."
        )
    }));
    let is_unwritten =
        |command: &&Command| vendor.flows.iter().any(|it| !it.update.refresh.contains_key(&command.opcode));
    let polarity =
        chip.commands.iter().filter(is_unwritten).find(|it| it.layout.field_for(FieldRole::WhiteIsOne).is_some());
    notes.extend(polarity.map(|command| {
        let title = title(chip, command.opcode);
        format!("Not inferred: which code is white, as the vendor never sends {title}. `--picture` tells.")
    }));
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
            if line.chars().count() + 1 + word.chars().count() > COMMENT_WIDTH {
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
        let unquoted = difference.unmentioned(summary);
        let mut asides = difference.details.iter().take(3).cloned().collect::<Vec<_>>();
        asides.extend((!unquoted.is_empty()).then(|| unquoted.join(" ")));
        let aside = if asides.is_empty() { String::new() } else { format!(" ({})", asides.join("; ")) };
        by_opcode.entry(opcode).or_default().push(format!("{summary}{aside}"));
    }
    let reason = |(opcode, summaries): (&u8, &Vec<String>)| {
        let key = chip.command(*opcode).map_or(format!("0x{opcode:02X}"), |command| command.name.clone());
        format!("{key}: {}\n", quoted(&format!("{UNREVIEWED}: {}.", summaries.join("; "))))
    };
    (by_opcode.len(), section("differences", &by_opcode.iter().map(reason).collect::<String>()))
}
