//! Wrong usage, which needs no hub.

use std::process::Command;

#[test]
fn wrong_usage_exits_with_2() {
    let wrong: [&[&str]; 9] = [
        &[],
        &["serve"],
        &["inspect"],
        &["locate"],
        &["gps"],
        &["gps", "--serial", "x", "--gpsd"],
        &["serve", "--data", "x", "--listen", "7600"],
        &["radio", "talk", "a.wav"],
        &["radio", "listen", "--out", "x", "--seconds", "soon"],
    ];
    for words in wrong {
        let mut cordon = Command::new(env!("CARGO_BIN_EXE_cordon"));
        let output = cordon
            .args(words)
            .env("CORDON_URL", "http://127.0.0.1:1")
            .output();
        assert_eq!(output.unwrap().status.code(), Some(2), "{words:?}");
    }
}

#[cfg(feature = "bridge")]
#[test]
fn a_bridge_with_flags_that_do_not_fit_together_exits_with_2() {
    for (flags, named) in [
        ("--ptt rts", "--port"),
        ("--carrier dcd", "--port"),
        ("--port x", "--ptt"),
        ("--port x --ptt cts", "--ptt"),
        ("--port x --ptt rts --invert-carrier", "--carrier"),
        ("--port x --carrier cts --threshold-dbfs -30", "--carrier"),
        ("--lead-ms 100", "--ptt"),
        ("--threshold-dbfs 3", "from -90 to 0"),
        ("--input-gain-db NaN", "from -12 to 24"),
        ("--max-transmit-s 0", "--max-transmit-s"),
    ] {
        let mut cordon = Command::new(env!("CARGO_BIN_EXE_cordon"));
        let output = cordon
            .args(["radio", "bridge", "--talkgroup", "t1"])
            .args(flags.split(' '))
            .env("CORDON_URL", "http://127.0.0.1:1")
            .output()
            .unwrap();
        let complaint = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(2), "{flags}: {complaint}");
        assert!(complaint.contains(named), "{flags}: {complaint}");
    }
}
