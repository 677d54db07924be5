//! Wrong usage, which needs no hub.

use std::process::Command;

#[test]
fn wrong_usage_exits_with_2() {
    let wrong: [&[&str]; 5] = [
        &[],
        &["serve"],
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
