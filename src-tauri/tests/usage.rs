//! What the console says before it opens a window.

use std::process::Command;

const CONSOLE: &str = env!("CARGO_BIN_EXE_cordon-console");

#[test]
fn the_demo_cannot_be_run_on_somebody_elses_hub() {
    let both = ["--demo", "--hub", "http://127.0.0.1:1"];
    let output = Command::new(CONSOLE).args(both).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
}

#[cfg(target_os = "linux")]
#[test]
fn with_no_display_it_points_to_the_browser() {
    let output = Command::new(CONSOLE).env_clear().output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("cordon serve"));
}

#[test]
fn the_key_command_needs_no_display_and_says_when_no_console_runs() {
    let folder = tempfile::tempdir().unwrap();
    let mut command = Command::new(CONSOLE);
    command
        .env_remove("DISPLAY")
        .args(["--key", "toggle", "--data"]);
    let output = command.arg(folder.path()).output().unwrap();
    let complaint = String::from_utf8_lossy(&output.stderr);
    assert_eq!(
        (output.status.code(), complaint.lines().count()),
        (Some(1), 1)
    );
    assert!(complaint.contains("no console is running"));
}
