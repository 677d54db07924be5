//! A hub on every address. It runs in a network namespace of its own, where that means loopback.

use std::process::Command;

use cordon_audio::wav;
use cordon_tests::program;

const STAYING: &str = r#"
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

/// The laptop moves to another network. Then three come with what they were given on the first: a
/// browser that took the authority, a radio with the whole link, and one with its first part only.
const MOVING: &str = r#"
    ip link set lo up
    mkfifo ready
    start() {
        ip address add "$1/32" dev lo
        "$0" serve --data data --listen 0.0.0.0:7600 >ready 2>/dev/null &
        head -n 1 ready >/dev/null
    }
    start 10.1.0.1
    trap 'kill $!' EXIT
    curl -sk --noproxy '*' https://10.1.0.1:7600/authority.pem >authority.pem
    grep -c PRIVATE authority.pem
    link="https://10.2.0.1:7600/#$(cut -d '#' -f 2 data/hub.url)"
    kill $! && wait $!

    start 10.2.0.1
    curl -s --noproxy '*' --cacert authority.pem https://10.2.0.1:7600/health && echo
    export CORDON_TOKEN=$(cat data/admin.token)
    for url in "$link" "${link%&*}" "https://10.2.0.1:7600/#authority=$(printf %064d 0)"; do
        CORDON_URL=$url "$0" radio talk --talkgroup t1 quiet.wav 2>&1
    done
"#;

/// Runs the script, and looks for each of `expected` in its line of what was printed.
fn assert_prints(script: &str, expected: &[&str]) {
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

    let mut shell = unshare();
    shell.args(["sh", "-c", script]).arg(program("cordon"));
    let said = String::from_utf8(shell.current_dir(&folder).output().unwrap().stdout).unwrap();
    assert_eq!(said.lines().count(), expected.len(), "{said}");
    for (line, words) in said.lines().zip(expected) {
        assert!(line.contains(words), "{said}");
    }
}

#[test]
fn beyond_loopback_the_hub_speaks_only_tls_and_is_known_by_its_fingerprint() {
    let expected = [
        "listening on https://0.0.0.0:7600",
        "there is no talkgroup",
        "add #fingerprint=",
        "this is not the hub that the link names",
        "cannot reach the hub",
    ];
    assert_prints(STAYING, &expected);
}

#[test]
fn whoever_trusts_the_hubs_authority_still_does_when_it_has_a_new_address() {
    let not_that_hub = "this is not the hub that the link names";
    let expected = [
        "0",
        r#""status":"ok""#,
        "there is no talkgroup",
        not_that_hub,
        not_that_hub,
    ];
    assert_prints(MOVING, &expected);
}
