//! What a build script tells cargo. It prints and exits, so each runs in a process of its own.

use std::{
    env, fs,
    process::{Command, Output},
};

use inkgen_codegen::Build;

const NO_RESET: &str = "format: 1\npanel: mine\nextends: gdey0154d67\nsequences:\n  wake: [run: restart]\n";

/// Runs `script` where this process was started for it, and otherwise starts one for `test`.
fn in_own_process(test: &str, script: impl FnOnce(Build)) -> Option<Output> {
    if env::var_os("INKGEN_IS_BUILD_SCRIPT").is_some() {
        script(Build::new(&["my.yaml"]));
        return None;
    }
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("my.yaml"), NO_RESET).unwrap();
    let mut process = Command::new(env::current_exe().unwrap());
    process.args(["--exact", &format!("build_script::{test}"), "--nocapture"]).current_dir(&folder);
    let output = process.env("INKGEN_IS_BUILD_SCRIPT", "1").env("OUT_DIR", folder.path()).output().unwrap();
    assert_eq!(folder.path().join("inkgen/panels.rs").exists(), output.status.success());
    Some(output)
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
