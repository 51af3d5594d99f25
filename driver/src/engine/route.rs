//! The way from any state of the chip to the one that an operation needs.

use inkgen_generated::program::op;
use inkgen_generated::{Offers, Panel, sequence};

use super::{Chip, Code, Engine, SetUp, Wiring, instruction};
use crate::settings::Choices;

/// A state to bring the chip to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    /// It answers reads.
    Readable,
    /// It takes commands, and no reset is due that would undo them.
    Writable,
    /// Its registers are as `wake` sets them, with the current settings.
    SetUp,
    HighVoltageOff,
    /// It draws as little as the wiring allows.
    Asleep,
}

#[derive(Clone, Copy)]
enum Move {
    SupplyOn,
    SupplyOff,
    AwaitWork,
    PowerOff,
    ResetByCommand,
    Wake,
    Adjust,
    Sleep,
}

const SUPPLY_ON: &[u8] = &instruction(op::SUPPLY, 1);
/// With no pulse to follow, the chip needs its time to start.
const SUPPLY_ON_AND_START: &[u8] = [instruction(op::SUPPLY, 1), instruction(op::RESET_AFTER, 0)].as_flattened();
/// A line that is high would feed the chip through its protection diodes.
const SUPPLY_OFF: &[u8] =
    [instruction(op::RESET_LOW, 0), instruction(op::LINES_LOW, 0), instruction(op::SUPPLY, 0)].as_flattened();
/// A waveform that is cut short leaves charge in the glass, so any work gets as long as a refresh.
pub(crate) const AWAIT_WORK: &[u8] = [instruction(op::WORK_BEGINS, 0), instruction(op::REFRESH_ENDS, 0)].as_flattened();
/// The same with no BUSY wire: a pause for a full refresh, and then one for the deadline, which firmware may have set.
const OUTLAST_WORK: &[u8] =
    [instruction(op::REFRESH_ENDS, 0), instruction(op::WORK_BEGINS, 0), instruction(op::REFRESH_ENDS, 0)]
        .as_flattened();
/// For work that began some time ago. With no BUSY wire it gets the time of a full refresh.
pub(crate) const AWAIT_EARLIER_WORK: &[u8] = &instruction(op::REFRESH_ENDS, 0);

impl<P: Panel, S: Choices, W: Wiring> Engine<P, S, W> {
    /// Begins the next move on the way to `goal`, and returns its code and what the chip is doing after that. `None` if
    /// the chip is there.
    pub fn begin_move_towards(&mut self, goal: Goal) -> Option<(Code, Chip)> {
        self.next_move(goal).map(|next| self.begin_move(next))
    }

    /// Whether `wake` can wait for a refresh that began before the MCU restarted. It cannot on a chip that holds BUSY
    /// in deep sleep, as that looks like a refresh.
    pub fn can_see_earlier_refresh(&self) -> bool {
        W::HAS_BUSY && W::HAS_RESET && !self.panel.profile().busy_in_sleep
    }

    fn wake_code(&self) -> Code {
        let code = self.code::<sequence::Wake>();
        let waits = self.can_see_earlier_refresh() && self.state.chip == Chip::Unseen;
        if waits || self.panel.profile().busy_in_sleep {
            code
        } else {
            code.get(op::LET_REFRESH_END.len()..).unwrap_or(code)
        }
    }

    fn next_move(&self, goal: Goal) -> Option<Move> {
        let wants_awake = matches!(goal, Goal::Readable | Goal::Writable | Goal::SetUp);
        let cuts_supply = W::HAS_POWER_PIN && goal == Goal::Asleep;
        match self.state.chip {
            Chip::Unpowered | Chip::MaybeUnpowered if !W::HAS_POWER_PIN => None,
            Chip::Unpowered | Chip::MaybeUnpowered if wants_awake => Some(Move::SupplyOn),
            Chip::Unpowered => None,
            Chip::MaybeUnpowered => Some(Move::SupplyOff),
            Chip::Refreshing | Chip::Working => Some(Move::AwaitWork),
            Chip::Unseen | Chip::Unknown if !W::HAS_RESET => Some(Move::AwaitWork),
            Chip::Unknown if W::HAS_POWER_PIN && !wants_awake => Some(Move::SupplyOff),
            Chip::Unseen | Chip::Unknown => Some(Move::Wake),
            Chip::Asleep if wants_awake => Some(Move::Wake),
            Chip::Asleep => cuts_supply.then_some(Move::SupplyOff),
            Chip::Idle | Chip::HighVoltage if wants_awake && !self.needs_reset(goal) => {
                let is_due = self.settings.chosen().is_ahead_of_chip
                    && self.state.set_up == SetUp::Done
                    && goal != Goal::Readable;
                is_due.then_some(Move::Adjust)
            }
            Chip::HighVoltage | Chip::WorkEnded => Some(Move::PowerOff),
            Chip::Idle if wants_awake && (W::HAS_RESET || self.state.set_up == SetUp::AtPowerOn) => Some(Move::Wake),
            Chip::Idle if wants_awake => Some(Move::ResetByCommand),
            // With no reset line, nothing would end deep sleep.
            Chip::Idle if goal == Goal::Asleep && W::HAS_RESET => Some(Move::Sleep),
            Chip::Idle => cuts_supply.then_some(Move::SupplyOff),
        }
    }

    fn needs_reset(&self, goal: Goal) -> bool {
        match self.state.set_up {
            SetUp::Lost | SetUp::AtPowerOn => true,
            SetUp::LeftToFirmware => goal == Goal::SetUp,
            SetUp::ChangedByWaveform => goal != Goal::Readable,
            SetUp::Done => {
                goal != Goal::Readable
                    && self.settings.chosen().is_ahead_of_chip
                    && self.panel.profile().adjust.is_none()
            }
        }
    }

    fn begin_move(&mut self, next: Move) -> (Code, Chip) {
        let (chip, profile) = (self.state.chip, self.panel.profile());
        let (code, during, after) = match next {
            Move::SupplyOn => {
                let pulse_follows = W::HAS_RESET && Offers::<sequence::Wake>::program(self.panel).pulses_reset();
                let after = if chip == Chip::Unpowered && !W::HAS_RESET { Chip::Idle } else { Chip::Unknown };
                (if pulse_follows { SUPPLY_ON } else { SUPPLY_ON_AND_START }, Chip::MaybeUnpowered, after)
            }
            Move::SupplyOff => (SUPPLY_OFF, Chip::MaybeUnpowered, Chip::Unpowered),
            Move::AwaitWork if matches!(chip, Chip::Unseen | Chip::Unknown) && !W::HAS_RESET => {
                (AWAIT_EARLIER_WORK, chip, Chip::WorkEnded)
            }
            Move::AwaitWork => (if W::HAS_BUSY { AWAIT_WORK } else { OUTLAST_WORK }, Chip::Working, Chip::WorkEnded),
            Move::PowerOff => (self.code::<sequence::PowerOff>(), Chip::Working, Chip::Idle),
            Move::ResetByCommand => (profile.reset_by_command.code(S::ADJUSTABLE), Chip::Unknown, Chip::Idle),
            Move::Wake => (self.wake_code(), Chip::Unknown, Chip::Idle),
            Move::Adjust => (profile.adjust.map_or(&[][..], |adjust| adjust.code(S::ADJUSTABLE)), Chip::Working, chip),
            Move::Sleep => (self.code::<sequence::Sleep>(), Chip::Unknown, Chip::Asleep),
        };
        let state = &mut self.state;
        if !state.is_settled() {
            (state.set_up, state.is_in_ram) = (SetUp::Lost, false);
        }
        state.is_in_ram &= profile.sleep_keeps_ram || during == Chip::Working;
        match next {
            Move::ResetByCommand => state.set_up = SetUp::AtPowerOn,
            Move::Wake | Move::Adjust => {
                state.set_up = SetUp::Done;
                self.settings.note_applied();
            }
            _ => {}
        }
        self.begin(during);
        (code, after)
    }
}
