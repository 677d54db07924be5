//! A hub on every address. It runs in a network namespace of its own, where that means loopback.

use std::process::Command;

use cordon_audio::wav;
use cordon_tests::program;

const SCRIPT: &str = r#"
    ip link set lo up
    mkfifo ready
    "$0" serve --data data --listen 0.0.0.0:7600 >ready 2>/dev/null &
    trap 'kill $!' EXIT
    head -n 1 ready
    export CORDON_TOKEN=$(cat data/admin.token)
    for url in "$(cat data/hub.url)" https://127.0.0.1:7600 \
        "https://127.0.0.1:7600/#fingerprint=$(printf %064d 0)" http://127.0.0.1:7600; do
        CORDON_URL=$url "$0" radio talk --talkgroup t1 quiet.wav 2>&1
    done
"#;

#[test]
fn beyond_loopback_the_hub_speaks_only_tls_and_is_known_by_its_fingerprint() {
    let unshare = || {
        let mut command = Command::new("unshare");
        command.args(["--map-root-user", "--net"]);
        command
    };
    if !unshare().arg("true").status().unwrap().success() {
        return eprintln!("skipped: this user cannot make a network namespace");
    }
    let folder = tempfile::tempdir().unwrap();
    wav::write(&folder.path().join("quiet.wav"), &[0.0; 960]).unwrap();

    let mut script = unshare();
    script.args(["sh", "-c", SCRIPT]).arg(program("cordon"));
    let said = String::from_utf8(script.current_dir(&folder).output().unwrap().stdout).unwrap();
    let expected = [
        "listening on https://0.0.0.0:7600",
        "there is no talkgroup",
        "add #fingerprint=",
        "this is not the hub that the link names",
        "cannot reach the hub",
    ];
    assert_eq!(said.lines().count(), expected.len(), "{said}");
    for (line, words) in said.lines().zip(expected) {
        assert!(line.contains(words), "{said}");
    }
}
