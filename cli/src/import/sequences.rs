//! A draft's `settings`, `waveforms` and `sequences`.

use std::collections::BTreeSet;

use inkgen_codegen::model::{
    Color, Colors, Command, CommandKind, CommandRole, Condition, Controller, Entry, Field, Mode, Step,
};
use inkgen_sim::{
    decode,
    playback::{Act, Recipe},
    trace::Data,
};

use super::{
    draft::{Choice, Draft, Part, keepable, quoted},
    flow::{Flow, Item, Vendor, fills_ram, is_waveform, is_window},
    window,
};
use crate::compare::{register_differences, rehearsal::opcodes_in, timing::Gap, update::is_table};

/// The longest `delay` that the spec format allows.
pub(super) const LONGEST_DELAY_MS: u128 = 600_000;

const REPLACED_BY_OTP: &str = "  reason: The vendor sends it, though a waveform from OTP brings its own values.\n";

/// Steps, each starting with `- ` and ending with a line break.
type Steps = Vec<String>;

pub(super) struct Sequences<'a> {
    draft: &'a Draft<'a>,
    vendor: &'a Vendor<'a>,
    chip: &'a Controller,
    source: &'a str,
    /// The modes that the draft writes itself.
    own: Vec<&'a Flow>,
    /// The registers of the set-up that an update, power-off or sleep changes.
    changed_after_set_up: BTreeSet<u8>,
    /// Whether the controller sets the chip up again for each update.
    repeats_init: bool,
    /// The entries so far under `waveforms`.
    waveforms: Vec<String>,
}

impl<'a> Sequences<'a> {
    pub fn new(draft: &'a Draft<'a>, source: &'a str) -> Self {
        let vendor = draft.vendor;
        let is_own = |flow: &&Flow| draft.modes.contains(&flow.mode) && draft.has(Choice::Own(Part::Update(flow.mode)));
        let own: Vec<_> = vendor.flows.iter().filter(is_own).collect();
        let power_off = vendor.power_off.iter().filter(|_| draft.has(Choice::Own(Part::PowerOff)));
        let later = own.iter().flat_map(|flow| &flow.items).chain(power_off);
        let changes = later.filter(|item| !vendor.set_up.iter().any(|first| first.sends_the_same_as(item)));
        let mut changed_after_set_up: BTreeSet<_> = changes.map(|item| item.opcode).collect();
        let in_full = opcodes_in(vendor.base, Entry::Full);
        let repeats_init = opcodes_in(vendor.base, Entry::Wake).is_subset(&in_full);
        changed_after_set_up.extend(in_full.into_iter().filter(|_| !repeats_init));
        Self {
            draft,
            vendor,
            chip: vendor.chip(),
            source,
            own,
            changed_after_set_up,
            repeats_init,
            waveforms: Vec::new(),
        }
    }

    pub fn yaml(mut self) -> String {
        let (settings, extra_set_up) = self.settings();
        let is_own = |part| self.draft.has(Choice::Own(part));
        let mut sequences = if is_own(Part::Init) && !self.vendor.flows.is_empty() {
            entry("init", &[self.after_software_reset(), self.init()].concat())
        } else {
            let additions = [("before", self.after_software_reset()), ("after", extra_set_up)];
            section(
                "init",
                &additions
                    .iter()
                    .filter(|it| !it.1.is_empty())
                    .map(|(key, steps)| entry(key, steps))
                    .collect::<String>(),
            )
        };
        if let Some(flow) = self.vendor.flows.first().filter(|_| is_own(Part::Window) && self.has_counters()) {
            sequences += &entry("window", &window::steps(self.vendor, flow, self.draft.has(Choice::RegularWindow)));
        }
        for flow in self.own.clone() {
            sequences += &entry(flow.mode.word(), &self.update(flow));
        }
        let is_own = |part| self.draft.has(Choice::Own(part));
        if let Some(steps) = self.restore().filter(|_| is_own(Part::Restore)) {
            sequences += &entry("restore", &steps);
        }
        let endings =
            [(Part::PowerOff, "power_off", &self.vendor.power_off), (Part::Sleep, "sleep", &self.vendor.sleep)];
        for (part, name, items) in endings.into_iter().filter(|(part, _, items)| is_own(*part) && !items.is_empty()) {
            // If the vendor's power-off writes a register that its updates leave at the power-on value, only a reset
            // restores it.
            let is_never_set = |item: &Item| {
                let is_unset = |flow: &Flow| !flow.update.refresh.contains_key(&item.opcode);
                item.act == Act::Register && !item.is_selective && self.vendor.flows.iter().any(is_unset)
            };
            let reset = (part == Part::PowerOff && items.iter().any(is_never_set)).then(|| "- run: wake\n".into());
            sequences += &entry(name, &items.iter().flat_map(|item| self.steps(item)).chain(reset).collect::<Steps>());
        }
        if self.own.iter().any(|flow| flow.mode == Mode::Full) {
            sequences += &self.withdrawn();
        }
        section("settings", &settings)
            + &section("waveforms", &self.waveforms.concat())
            + &section("sequences", &sequences)
    }

    /// Whether the chip writes through an address counter, which the part `window` places.
    fn has_counters(&self) -> bool {
        self.chip.command_for(CommandRole::Counter).is_some()
    }

    fn has_one_plane(&self) -> bool {
        self.chip.commands.iter().filter(|command| matches!(command.kind, CommandKind::Pixels { .. })).count() == 1
    }

    fn command(&self, opcode: u8, data: &Data) -> String {
        let size = self.vendor.base.size;
        decode::concise_step(self.vendor.base, opcode, data, &|field: &Field, value| {
            // A command that fills RAM with a pattern gets no size terms. Its cells may have the size of the glass by
            // chance, and several codes may give that size.
            window::size_term(size, field, value).filter(|_| !fills_ram(self.chip, opcode))
        })
    }

    /// A command, and the wait and the pause after it. It waits wherever the table says that BUSY rises.
    fn steps(&self, item: &Item) -> Steps {
        let raises_busy = self.chip.command(item.opcode).is_some_and(|command| command.busy) && item.act != Act::Sleep;
        let gap = Gap { waits: item.gap.waits || raises_busy, ..item.gap };
        [vec![self.command(item.opcode, &item.data) + self.reason(item)], gap_steps(gap)].concat()
    }

    /// The `reason` line for a command of which OTP replaces only some fields, or else nothing. Such a command cannot
    /// be left out, so its step must say why it sets the replaced fields.
    fn reason(&self, item: &Item) -> &'static str {
        let uses_otp =
            self.vendor.flows.iter().flat_map(|flow| &flow.unused).any(|opcode| is_table(self.chip, *opcode));
        let is_partly_replaced = |command: &Command| {
            let mut fields = command.from_otp.iter().map(|index| &command.layout.fields[*index]);
            let is_changed = |field: &Field| field.code(item.data.filled()).is_some_and(|code| Some(code) != field.por);
            !command.is_all_from_otp() && fields.any(is_changed)
        };
        if uses_otp && self.chip.command(item.opcode).is_some_and(is_partly_replaced) { REPLACED_BY_OTP } else { "" }
    }

    /// The part of the vendor's pause after a software reset that the controller's `wake` does not already make.
    fn after_software_reset(&self) -> Steps {
        let wake = &self.vendor.base.sequences[&Entry::Wake];
        let mut resets = self.vendor.pauses.iter().filter(|((act, _), _)| *act == Act::SoftwareReset);
        let rest = resets.find_map(|((_, reset), gap)| {
            let sent =
                wake.iter().position(|step| matches!(step, Step::Command { opcode, .. } if Some(*opcode) == *reset))?;
            let pause = wake[sent + 1..].iter().map_while(|step| match step {
                Step::Delay(length) => Some(*length),
                Step::Wait { .. } => Some(Default::default()),
                _ => None,
            });
            let pause = pause.sum();
            gap.outlasts(pause).then(|| Gap { waits: false, pause: gap.pause - pause, ..*gap })
        });
        rest.map_or(Vec::new(), gap_steps)
    }

    /// Whether an update in `mode` writes a register itself.
    fn writes(&self, mode: Mode, opcode: u8) -> bool {
        match self.own.iter().find(|flow| flow.mode == mode) {
            Some(flow) => {
                self.changed_after_set_up.contains(&opcode) && flow.items.iter().any(|item| item.opcode == opcode)
            }
            None => !self.repeats_init && opcodes_in(self.vendor.base, Entry::Full).contains(&opcode),
        }
    }

    fn init(&self) -> Steps {
        let is_left_to_updates = |item: &&Item| self.draft.modes.iter().all(|mode| self.writes(*mode, item.opcode));
        let own = self.vendor.set_up.iter().filter(|item| !is_left_to_updates(item)).flat_map(|item| self.steps(item));
        let kept = keepable(self.vendor).filter(|(opcode, _)| self.draft.has(Choice::Keep(*opcode)));
        own.chain(kept.map(|(opcode, data)| self.command(opcode, &data))).collect()
    }

    /// The vendor's values that inherited sequences would not send. They become `settings` where possible, and extra
    /// steps of `init` otherwise.
    fn settings(&self) -> (String, Steps) {
        let (mut settings, mut steps) = (String::new(), Steps::new());
        let Some(flow) = self.vendor.flows.first() else { return (settings, steps) };
        let (inherits_init, base) = (!self.draft.has(Choice::Own(Part::Init)), &self.vendor.base_registers);
        for item in flow.items.iter().filter(|item| !item.is_selective && !is_table(self.chip, item.opcode)) {
            let is_set_up = self.vendor.set_up.iter().any(|first| first.sends_the_same_as(item));
            let is_in_own_step =
                self.own.iter().any(|flow| self.writes(flow.mode, item.opcode)) || is_set_up && !inherits_init;
            let is_shared = is_set_up || flow.mode == Mode::Full && self.own.is_empty();
            if is_in_own_step || !is_shared {
                continue;
            }
            let ours = base.get_key_value(&item.opcode).map(|(opcode, data)| (*opcode, data.clone()));
            let theirs = [(item.opcode, item.data.clone())].into();
            let differs = !register_differences(self.chip, "", &ours.clone().into_iter().collect(), &theirs).is_empty();
            let has_gap = item.gap.waits || !item.gap.pause.is_zero();
            let setting = decode::setting(self.vendor.base, item.opcode, &item.data, ours.as_ref().map(|it| &it.1));
            match (item.act, setting) {
                (Act::Register, _) if !differs => {}
                (Act::Register, Some(setting)) if !has_gap || ours.is_some() => settings += &setting,
                (Act::Register | Act::Other, _) if is_set_up => steps.extend(self.steps(item)),
                _ => {}
            }
        }
        (settings, steps)
    }

    fn update(&mut self, flow: &Flow) -> Steps {
        let is_done_on_waking = |item: &Item| {
            self.vendor.set_up.iter().any(|first| first.sends_the_same_as(item))
                && (item.act != Act::Register || !self.changed_after_set_up.contains(&item.opcode))
        };
        let items: Vec<_> =
            flow.items.iter().filter(|item| !is_done_on_waking(item) && self.is_sent(flow, item)).collect();
        let (enter, leave) = self.window(flow);
        let pixels = |item: &&Item| item.act == Act::Pixels;
        let (first_pixels, last_pixels) = (items.iter().position(pixels), items.iter().rposition(pixels));

        let mut steps = Steps::from_iter(self.repeats_init.then(|| "- run: init\n".into()));
        steps.extend(self.undoing_inherited_full(flow));
        let mut waveform = Vec::new();
        for (index, item) in items.iter().enumerate() {
            if item.act == Act::Register && is_waveform(self.chip, item.opcode) {
                waveform.push(*item);
                continue;
            }
            steps.extend(self.waveform(flow, &std::mem::take(&mut waveform)));
            if item.act != Act::Pixels {
                steps.extend(self.steps(item));
                continue;
            }
            steps.extend(enter.iter().filter(|_| Some(index) == first_pixels).cloned());
            steps.push(self.pixels(flow, item.opcode, item.opcode));
            steps.extend(gap_steps(item.gap));
            steps.extend(leave.iter().filter(|_| Some(index) == last_pixels && !flow.is_windowed).cloned());
        }
        let undoing = self.undoing(flow);
        if flow.update.keeps_power {
            let may_keep = undoing.is_some() && (flow.mode == Mode::Partial || self.base_can_keep_power());
            steps.push(
                if may_keep { "- { if: not keep_power, then: [run: power_off] }\n" } else { "- run: power_off\n" }
                    .into(),
            );
        }
        let restores = self.draft.has(Choice::RestoreAfter(flow.mode));
        steps.extend(enter.iter().filter(|_| restores && !leave.is_empty() && !flow.is_windowed).cloned());
        match flow.planes.main.filter(|_| restores) {
            // Where the RAMs swap at a refresh, one write reaches the other.
            Some(main) if self.has_one_plane() => {
                steps.extend(enter.iter().cloned().chain([self.pixels(flow, main, main)]));
            }
            _ => steps.extend(restores.then(|| "- run: restore\n".into())),
        }
        steps.extend(leave.iter().filter(|_| restores || flow.is_windowed).cloned());
        steps.extend(undoing.unwrap_or_else(|| vec!["- run: wake\n".into()]));
        steps
    }

    /// Whether the spec sends `item`. A partial update relies on the previous picture in RAM, so it leaves out what
    /// would overwrite that.
    fn is_sent(&self, flow: &Flow, item: &Item) -> bool {
        let is_old_plane = item.act == Act::Pixels && Some(item.opcode) != flow.planes.main;
        let overwrites_previous_picture =
            is_old_plane && self.vendor.base.colors == Colors::BlackWhite || fills_ram(self.chip, item.opcode);
        !(overwrites_previous_picture && flow.mode == Mode::Partial)
    }

    /// Whether the controller's `full` tests `keep_power`. If it always powers off, the imported mode does so too.
    fn base_can_keep_power(&self) -> bool {
        let asks = |step: &Step| matches!(step, Step::If { condition: Condition::KeepPower, .. });
        self.vendor.base.sequences[&Entry::Full].iter().any(asks)
    }

    /// The steps before the pixels that place them, and those that end partial mode.
    fn window(&self, flow: &Flow) -> (Steps, Steps) {
        let is_placing = |opcode: &Option<u8>| opcode.is_some_and(|opcode| is_window(self.chip, opcode));
        let gaps = flow.pauses.iter().filter(|((_, opcode), _)| is_placing(opcode)).map(|(_, gap)| *gap);
        let gap = gap_steps(gaps.fold(Gap::default(), Gap::longest));
        let placed = || window::steps(self.vendor, flow, self.draft.has(Choice::RegularWindow));
        match self.chip.command_for(CommandRole::EnterWindow) {
            _ if self.has_counters() => ([vec!["- run: window\n".into()], gap].concat(), Vec::new()),
            None => ([placed(), gap].concat(), Vec::new()),
            Some(_) if flow.mode != Mode::Partial && !flow.is_windowed => (Vec::new(), Vec::new()),
            Some(enter) => {
                let leave = enter.ended_by.and_then(|opcode| self.chip.command(opcode));
                let step = |command: &Command| format!("- {}\n", command.name);
                // A vendor that sends the whole picture each time places no window, so the controller's is taken.
                let enter = match placed() {
                    placed if placed.is_empty() => vec!["- run: before_band\n".into()],
                    placed => [vec![step(enter)], placed].concat(),
                };
                ([enter, gap].concat(), leave.map(step).into_iter().collect())
            }
        }
    }

    /// A step that sends the picture with `opcode`, in the codes that `flow` has for the plane `like`.
    fn pixels(&self, flow: &Flow, opcode: u8, like: u8) -> String {
        let palette = if flow.mode == Mode::Gray { Color::GRAYS } else { self.vendor.base.colors.palette() };
        let codes: Vec<_> = palette.iter().map(|&color| format!("{color}: {}", self.code(flow, like, color))).collect();
        let name = self.chip.command(opcode).map_or("", |command| &command.name);
        format!("- {name}: {{ {} }}\n", codes.join(", "))
    }

    /// The code of `ink` in `plane`. It comes from the trace's pixels, or else from what the registers imply, or else
    /// from the controller's sequence.
    fn code(&self, flow: &Flow, plane: u8, ink: Color) -> u8 {
        let color = self.vendor.glass.taken_for.get(&ink).copied().unwrap_or(ink);
        let seen = |color| *flow.planes.codes.get(&plane)?.get(&color)?;
        let implied = flow.planes.meaning.filter(|meaning| meaning.colors.contains(&color));
        let implied = implied.map(|meaning| meaning.bits(color) >> u8::from(meaning.planes[0] == plane) & 1);
        let inherited = || {
            let entry = if flow.mode == Mode::Gray { Entry::CustomGray } else { Entry::Full };
            Recipe::of(self.vendor.base, entry)?.codes(plane).iter().find(|code| code.0 == color).map(|code| code.1)
        };
        seen(color).or(implied).or_else(inherited).unwrap_or(0)
    }

    /// The steps that send a waveform's commands. A run that includes a table becomes a named entry under `waveforms`.
    fn waveform(&mut self, flow: &Flow, items: &[&Item]) -> Steps {
        let (mode, mut steps) = (flow.mode, Steps::new());
        // A waveform holds only commands, so it ends where the vendor waits.
        for run in items.split_inclusive(|item| !gap_steps(item.gap).is_empty()) {
            let reason = |item: &Item| if flow.unused.contains(&item.opcode) { REPLACED_BY_OTP } else { "" };
            let commands: Steps = run.iter().map(|item| self.command(item.opcode, &item.data) + reason(item)).collect();
            if run.iter().any(|item| is_table(self.chip, item.opcode)) {
                let earlier = self.waveforms.iter().filter(|entry| entry.starts_with(mode.word())).count();
                let name = if earlier == 0 { mode.to_string() } else { format!("{mode}_{}", earlier + 1) };
                let source = format!("source: {}\nlicense: Unknown\n", quoted(&format!("Traffic in {}", self.source)));
                self.waveforms.push(section(&name, &(source + &entry("steps", &commands))));
                steps.push(format!("- waveform: {name}\n"));
            } else {
                steps.extend(commands);
            }
            steps.extend(run.last().map_or(Vec::new(), |item| gap_steps(item.gap)));
        }
        steps
    }

    /// Puts back each register that `flow` changes and another mode relies on. `None` if only a reset can.
    fn undoing(&self, flow: &Flow) -> Option<Steps> {
        let others = || self.draft.modes.iter().copied().filter(|mode| *mode != flow.mode);
        let affects = |mode, opcode| self.vendor.flow(mode).is_none_or(|other| !other.unused.contains(&opcode));
        let mut steps = Steps::new();
        for (&opcode, data) in flow.update.refresh.iter().filter(|(opcode, _)| **opcode != flow.update.refresh_opcode) {
            let is_own_change = self.writes(flow.mode, opcode) && !is_table(self.chip, opcode);
            if is_own_change && others().any(|mode| !self.writes(mode, opcode) && affects(mode, opcode)) {
                let before = self.after_waking(opcode, data.len())?;
                steps.extend((before != *data).then(|| self.command(opcode, &before)));
            }
        }
        Some(steps)
    }

    /// Where the trace has no `full`, puts back each register that the controller's sets and `flow` does not.
    fn undoing_inherited_full(&self, flow: &Flow) -> Steps {
        let is_left_behind = |opcode: u8| {
            let is_set_by_flow = flow.update.refresh.contains_key(&opcode) || is_window(self.chip, opcode);
            self.vendor.flow(Mode::Full).is_none() && self.writes(Mode::Full, opcode) && !is_set_by_flow
        };
        let undone = |(&opcode, left): (&u8, &Data)| {
            let before = self.after_waking(opcode, left.len()).filter(|before| before != left)?;
            is_left_behind(opcode).then(|| self.command(opcode, &before))
        };
        self.vendor.base_registers.iter().filter_map(undone).collect()
    }

    /// The first `length` bytes of a register once the panel is awake. `None` if the command table does not give that
    /// many.
    fn after_waking(&self, opcode: u8, length: usize) -> Option<Data> {
        let set_up = self.vendor.set_up.iter().find(|item| item.opcode == opcode).map(|item| item.data.clone());
        let kept = || keepable(self.vendor).find(|it| it.0 == opcode && self.draft.has(Choice::Keep(opcode)));
        set_up.or_else(|| Some(kept()?.1)).or_else(|| {
            let layout = Some(&self.chip.command(opcode)?.layout).filter(|layout| length <= layout.len())?;
            Some(layout.default_bytes().into_iter().take(length.max(layout.required)).map(Some).collect())
        })
    }

    /// Writes both planes in the codes of the vendor's partial update.
    fn restore(&self) -> Option<Steps> {
        let flow = self.own.iter().find(|flow| flow.mode == Mode::Partial && !self.has_counters())?;
        let planes = flow.planes.meaning?.planes;
        let like = |plane| if self.vendor.base.colors == Colors::BlackWhite { planes[1] } else { plane };
        Some(planes.iter().map(|&plane| self.pixels(flow, plane, like(plane))).collect())
    }

    /// Empty entries that remove the controller's custom and `auto` updates, which would mix its flow with the
    /// vendor's.
    fn withdrawn(&self) -> String {
        let mut entries: Vec<_> =
            self.vendor.base.sequences.keys().copied().filter(|it| it.is_custom() || *it == Entry::Auto).collect();
        if entries.contains(&Entry::CustomFull) && self.draft.modes.contains(&Mode::Partial) {
            entries.push(Entry::CustomPartial);
        }
        entries.iter().map(|name| entry(name.word(), &[])).collect()
    }
}

fn gap_steps(gap: Gap) -> Steps {
    let delay = (!gap.pause.is_zero()).then(|| format!("- delay: {} ms\n", gap.millis().min(LONGEST_DELAY_MS)));
    gap.waits.then(|| "- wait\n".to_owned()).into_iter().chain(delay).collect()
}

/// A key with `body` indented under it, or nothing if that is empty.
pub(super) fn section(key: &str, body: &str) -> String {
    if body.is_empty() {
        return String::new();
    }
    format!("{key}:\n{}", body.lines().map(|line| format!("  {line}\n")).collect::<String>())
}

fn entry(key: &str, steps: &[String]) -> String {
    if steps.is_empty() { format!("{key}: []\n") } else { section(key, &steps.concat()) }
}
