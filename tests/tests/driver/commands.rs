//! Typed commands, reads and measurements.

use inkgen_driver::{
    Error,
    controllers::{ssd1681, uc8179},
    generated::{OtpBurn, Value},
    graphics::Frame,
    mode::{Auto, Full, Partial},
    panels::{HinkE075a41, HinkE0154a45, Htew0154t8},
    picture::Change,
};
use inkgen_sim::{Color, Fault, FindingKind, Simulator};

use crate::{
    art::Art,
    partial::last_was_partial,
    rig::{AnyInks, Rig, STRIPS, assert_shows, quick, sent, spec, wire},
};

fn art(name: &str, seed: u32) -> &'static Art {
    Art::get(spec(name).size, &[Color::Black, Color::White], seed)
}

#[test]
fn send_wakes_the_chip_waits_where_it_must_and_refuses_a_broken_rule() {
    let sim = Simulator::new(spec(HinkE0154a45::NAME)).unwrap();
    let mut display = wire(HinkE0154a45, &sim);
    let (vsh1, vsh2) = (Value::millivolts::<5_000>(), Value::millivolts::<15_000>());
    let broken = ssd1681::SourceVoltage { vsh1, vsh2, ..Default::default() };
    assert_eq!((display.send(broken), sim.statistics().operations), (Err(Error::BrokenRule { opcode: 0x04 }), 0));
    display.sleep().unwrap();
    display.send(ssd1681::Vcom { level: Value::millivolts::<-2_000>() }).unwrap();
    display.send(ssd1681::FillBw::DEFAULT).unwrap();
    assert!(!sim.is_busy() && sim.misuse().is_empty());
    assert_eq!(sent(&sim, 0x2C), [[0x50]]);
}

#[test]
fn high_voltage_from_a_sent_command_is_off_before_any_sleep() {
    let sim = quick(spec(HinkE075a41::NAME));
    let mut display = wire(HinkE075a41, &sim);
    for by_command in [false, true] {
        display.send(uc8179::PowerOn).unwrap();
        assert!(sim.is_powered());
        if by_command { display.send(uc8179::DeepSleep) } else { display.sleep() }.unwrap();
        assert!(sim.is_asleep() && !sim.is_powered());
    }

    let solomon = quick(spec(HinkE0154a45::NAME));
    let mut display = wire(HinkE0154a45, &solomon);
    display.send(ssd1681::UpdateControl { steps: ssd1681::UpdateControlSteps::POWER_ON }).unwrap();
    display.send(ssd1681::Activate).unwrap();
    assert!(solomon.is_powered());
    display.send(ssd1681::DeepSleep { mode: ssd1681::DeepSleepMode::KeepRam }).unwrap();
    display.sleep().unwrap();
    assert!(solomon.is_asleep() && !solomon.is_powered());
    assert_eq!([sim.misuse(), solomon.misuse()], [[], []]);
}

#[test]
fn updates_start_afresh_after_sent_pixels_a_reset_or_a_deeper_sleep() {
    let sim = quick(spec(HinkE0154a45::NAME));
    let mut display = wire(HinkE0154a45, &sim);
    let [a, b] = [1, 2].map(|seed| art(HinkE0154a45::NAME, seed));
    for knows_previous in [false, true] {
        for command in 0..4 {
            display.update(Full, &a.frame()).unwrap();
            match command {
                0 => display.send(ssd1681::WriteRed { pixels: &[0x5A; 300] }),
                1 => display.send(ssd1681::FillRed::DEFAULT),
                2 => display.send(ssd1681::SoftwareReset),
                _ => display.send(ssd1681::DeepSleep { mode: ssd1681::DeepSleepMode::LoseRam }),
            }
            .unwrap();
            if knows_previous {
                display.update(Partial, Change::between(&a.frame(), &b.frame())).unwrap();
            } else {
                display.update(Partial, &b.frame()).unwrap();
            }
            assert_shows(&sim, &b.image, command);
            assert_eq!(last_was_partial(&sim), knows_previous, "{command}");
        }
    }
}

#[test]
fn a_sent_refresh_must_raise_busy_and_makes_the_next_update_full() {
    let sim = quick(spec(HinkE075a41::NAME));
    let (mut display, [a, b]) = (wire(HinkE075a41, &sim), [1, 2].map(|seed| art(HinkE075a41::NAME, seed).frame()));
    display.update(Full, &a).unwrap();
    display.send(uc8179::PowerOn).and_then(|()| display.send(uc8179::Refresh)).unwrap();
    display.update(Partial, Change::between(&a, &b)).unwrap();
    assert!(!last_was_partial(&sim) && !sim.is_powered() && sim.misuse().is_empty());

    display.send(uc8179::PowerOn).unwrap();
    sim.inject(Fault::StuckIdle);
    assert_eq!((display.send(uc8179::Refresh), sim.is_powered()), (Err(Error::NoRefresh { opcode: 0x12 }), false));
}

#[test]
fn the_automatic_sequence_powers_on_and_off_by_itself() {
    let sim = Simulator::new(spec(HinkE075a41::NAME)).unwrap();
    let (mut display, art) = (wire(HinkE075a41, &sim), art(HinkE075a41::NAME, 1));
    display.update(Auto, &art.frame()).unwrap();
    assert_eq!((sent(&sim, 0x17), sent(&sim, 0x04).len()), (vec![vec![0xA5]], 0));
    display.send(uc8179::AutoSequence { end: uc8179::AutoSequenceEnd::Sleep }).unwrap();
    assert!(sim.is_asleep() && !sim.is_powered() && !sim.is_busy());
    display.update(Full, &art.frame()).unwrap();
    assert_shows(&sim, &art.image, "auto");
}

#[test]
fn an_otp_burn_is_sent_with_consent() {
    let sim = quick(spec(HinkE0154a45::NAME));
    wire(HinkE0154a45, &sim).send(OtpBurn::irreversibly(ssd1681::ProgramVcom)).unwrap();
    assert!(sim.misuse().iter().any(|finding| finding.kind == FindingKind::OtpBurn));
}

fn strange(name: &str) -> Simulator {
    let sim = Simulator::new(spec(name)).unwrap();
    sim.set_environment(|environment| {
        (environment.sixteenths_celsius, environment.vcom_millivolts) = (-7 * 16, -2000);
        (environment.supply_millivolts, environment.glass_broken) = (2000, true);
        (environment.user_id, environment.otp) = ((1..=10).collect(), vec![0xA5, 1, 2, 3]);
        environment.revision = vec![0, 0, 0, 0x12, 0x34, 0x56, 0x0C];
    });
    sim
}

#[test]
fn generated_panels_measure_and_read() {
    let sims = [HinkE0154a45::NAME, HinkE075a41::NAME, Htew0154t8::NAME].map(strange);
    macro_rules! measured {
        ($panel:ident, $sim:expr) => {{
            let mut display = wire($panel, $sim);
            let measured = (display.read_temperature(), display.read_vcom(), display.read_supply_low());
            assert_eq!(measured, (Ok(-7 * 16), Ok(-2000), Ok(true)));
            display
        }};
    }
    let mut solomon = measured!(HinkE0154a45, &sims[0]);
    assert_eq!(solomon.read(ssd1681::ReadUserId).unwrap().id, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
    assert_eq!(solomon.read(ssd1681::ReadStatus).unwrap().chip_id.code(), 1);
    let mut bytes = [0; 4];
    solomon.update(Full, &Frame::for_panel(HinkE0154a45, [0x3C; 5000]).unwrap()).unwrap();
    solomon.read_stream(ssd1681::ReadRam, &mut bytes).unwrap();
    assert_eq!(bytes, [0x3C; 4]);

    let mut ultrachip = measured!(HinkE075a41, &sims[1]);
    assert_eq!(ultrachip.read_glass_broken(), Ok(true));
    assert_eq!(ultrachip.read(uc8179::Revision).unwrap().lut.code(), 0x12_3456);
    assert!(ultrachip.read(uc8179::Status).unwrap().idle);
    ultrachip.read_stream(uc8179::ReadOtp, &mut bytes).unwrap();
    assert_eq!(bytes, [0xA5, 1, 2, 3]);

    measured!(Htew0154t8, &sims[2]).sleep().unwrap();
    assert!(sims.iter().all(|sim| sim.misuse().is_empty() && !sim.is_powered()));
}

#[test]
fn a_failure_in_any_measurement_leaves_high_voltage_off() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        for entry in rig.measurements() {
            rig.display.sleep().unwrap();
            rig.sim.clear_records();
            rig.measure(entry).unwrap();
            for index in 0..rig.sim.statistics().operations {
                rig.display.sleep().unwrap();
                rig.sim.inject(Fault::FailOperation(index));
                assert!(rig.measure(entry).is_err() && !rig.sim.is_powered(), "{entry} {index}");
            }
        }
    }
    each!(STRIPS, test);
}
