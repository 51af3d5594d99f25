//! What a build script tells cargo. It prints and exits, so each runs in a process of its own.

use std::{
    env, fs,
    process::{Command, Output},
};

use inkgen_codegen::Build;

const NO_RESET: &str = "format: 1\npanel: mine\nextends: gdey0154d67\nsequences:\n  wake: [run: restart]\n";

/// Runs `script` where this process was started for it, and otherwise starts one for `test`.
fn in_own_process(test: &str, script: impl FnOnce(Build)) -> Option<Output> {
    with_panels("", test, script).map(|(output, _)| output)
}

/// The same with `INKGEN_PANELS` set to `names`. It also gives the `mod.rs` and `panels.rs` that were generated.
fn with_panels(names: &str, test: &str, script: impl FnOnce(Build)) -> Option<(Output, String)> {
    if env::var_os("INKGEN_IS_BUILD_SCRIPT").is_some() {
        script(Build::new(&["my.yaml"]));
        return None;
    }
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("my.yaml"), NO_RESET).unwrap();
    let mut process = Command::new(env::current_exe().unwrap());
    process.args(["--exact", &format!("build_script::{test}"), "--nocapture"]).current_dir(&folder);
    process.env("INKGEN_PANELS", names);
    let output = process.env("INKGEN_IS_BUILD_SCRIPT", "1").env("OUT_DIR", folder.path()).output().unwrap();
    assert_eq!(folder.path().join("inkgen/panels.rs").exists(), output.status.success());
    let read = |file| fs::read_to_string(folder.path().join("inkgen").join(file)).unwrap_or_default();
    Some((output, read("mod.rs") + &read("panels.rs")))
}

#[test]
fn warnings_reach_cargo() {
    let Some(output) = in_own_process("warnings_reach_cargo", Build::run) else { return };
    let printed = String::from_utf8(output.stdout).unwrap();
    assert!(output.status.success() && printed.contains("\ncargo::warning=`wake` does not start"), "{printed}");
    assert!(printed.contains("\ncargo::warning= --> my.yaml:5:3\n"), "{printed}");
}

#[test]
fn warnings_can_fail_the_build() {
    let Some(output) = in_own_process("warnings_can_fail_the_build", |build| build.deny_warnings().run()) else {
        return;
    };
    assert!(!output.status.success() && String::from_utf8_lossy(&output.stderr).contains("`deny_warnings` refuses"));
}

/// The modules and types in `code`, without those that are always there.
fn items(code: &str) -> String {
    let names = code.lines().filter_map(|line| {
        line.strip_prefix("    pub mod ").or(line.strip_prefix("pub struct "))?.split([' ', ';']).next()
    });
    names.collect::<Vec<_>>().join(" ")
}

#[test]
fn only_the_named_panels_are_generated() {
    for (names, expected) in [
        // Its parent panel and its chip's parent are read, but not generated.
        ("GYE042A87", "ssd1683 Gye042a87"),
        ("gdey042t81, Waveshare 4.2 V2,uc8179, Watchy,", "ssd1681 ssd1683 uc8179 Gdeh0154d67 Gdey042t81"),
    ] {
        let test = "only_the_named_panels_are_generated";
        let Some((output, code)) = with_panels(names, test, |_| inkgen_codegen::build_builtin()) else { return };
        assert_eq!(items(&code), expected);
        assert!(String::from_utf8_lossy(&output.stdout).contains("cargo::rerun-if-env-changed=INKGEN_PANELS\n"));
    }
}

#[test]
fn a_wrong_name_fails_the_build() {
    let test = "a_wrong_name_fails_the_build";
    let Some((output, _)) = with_panels("gdey29t94", test, |_| inkgen_codegen::build_builtin()) else { return };
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(message.contains("did you mean `gdey029t94`?") && message.contains("INKGEN_PANELS"), "{message}");
}

#[test]
fn an_own_panel_needs_its_controller_among_the_names() {
    let test = "an_own_panel_needs_its_controller_among_the_names";
    let Some((output, _)) = with_panels("gdey075t7", test, Build::run) else { return };
    assert!(String::from_utf8_lossy(&output.stderr).contains("add `ssd1681` to INKGEN_PANELS"));
    assert!(with_panels("gdey075t7, ssd1681", test, Build::run).unwrap().0.status.success());
}
