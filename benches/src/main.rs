//! Benchmarks of the real programs, each beside a baseline from the same run.
//! `docs/performance.md` describes the methods.

#![cfg_attr(
    target_os = "linux",
    expect(clippy::unwrap_used, reason = "a failed step ends the run")
)]

#[cfg(target_os = "linux")]
mod linux;

use std::process::ExitCode;

#[cfg(target_os = "linux")]
#[tokio::main]
async fn main() -> ExitCode {
    linux::run(std::env::args().nth(1).as_deref()).await
}

#[cfg(not(target_os = "linux"))]
fn main() -> ExitCode {
    eprintln!("the benchmarks need Linux, for its virtual screen and sound card");
    ExitCode::FAILURE
}
