//! The `cordon` command: a hub, a radio with no window, and tools for files and coordinates.

mod gps;
mod inspect;
mod locate;
mod radio;
mod serve;
mod sign_in;

use std::{io::IsTerminal, process::ExitCode};

use clap::{Parser, Subcommand};
use tracing_subscriber::EnvFilter;

const EXIT_NO_FLOOR: u8 = 3;
/// The sound library tells of each connection that it makes.
const DEFAULT_LOG: &str = "info,pulseaudio=warn,rustls::=off";

/// Cordon's hub, command-line radio and tools.
#[derive(Debug, Parser)]
#[command(version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Run a hub, which also serves the console to a browser.
    Serve(serve::Serve),
    /// Talk or listen as a member's device.
    #[command(subcommand)]
    Radio(Radio),
    /// Say what an import of a file would bring.
    Inspect(inspect::Inspect),
    /// Print LAT LON in decimal degrees for a coordinate in any spelling.
    Locate(locate::Locate),
    /// Report this machine's position from a serial NMEA receiver or gpsd.
    Gps(gps::Gps),
}

#[derive(Debug, Subcommand)]
enum Radio {
    /// Transmit a WAV file in real time. Exits with 3 if the floor is refused or taken away.
    Talk(radio::Talk),
    /// Write each transmission that is heard to a WAV file.
    Listen(radio::Listen),
    /// List this member's talkgroups, a line each: its id, a tab, and its name.
    Groups(radio::Groups),
    /// Bridge a conventional radio, on a sound card, into a talkgroup.
    #[cfg(feature = "bridge")]
    Bridge(radio::Bridge),
    /// List the sound devices, a line each: input or output, its id and its name, between tabs.
    #[cfg(feature = "bridge")]
    Devices,
}

#[tokio::main]
async fn main() -> ExitCode {
    let Arguments { command } = Arguments::parse();
    tracing_subscriber::fmt()
        .with_writer(std::io::stderr)
        .with_ansi(std::io::stderr().is_terminal())
        .with_env_filter(
            EnvFilter::try_from_env("CORDON_LOG").unwrap_or_else(|_| DEFAULT_LOG.into()),
        )
        .init();

    let outcome = match command {
        Command::Serve(serve) => serve.run().await,
        Command::Inspect(inspect) => inspect.run(),
        Command::Locate(locate) => locate.run().await,
        Command::Gps(gps) => gps.run().await,
        Command::Radio(Radio::Talk(talk)) => talk.run().await,
        Command::Radio(Radio::Listen(listen)) => listen.run().await,
        Command::Radio(Radio::Groups(groups)) => groups.run().await,
        #[cfg(feature = "bridge")]
        Command::Radio(Radio::Bridge(bridge)) => bridge.run().await,
        #[cfg(feature = "bridge")]
        Command::Radio(Radio::Devices) => radio::list_devices(),
    };
    outcome.map_or_else(
        |error| {
            eprintln!("cordon: {error}");
            match error.is::<radio::NoFloor>() {
                true => EXIT_NO_FLOOR.into(),
                false => ExitCode::FAILURE,
            }
        },
        |()| ExitCode::SUCCESS,
    )
}

/// Completes on Ctrl-C, or when the system asks the process to end. It is listening from the
/// moment it is made.
fn told_to_stop() -> std::io::Result<impl Future<Output = ()>> {
    #[cfg(unix)]
    let (mut interrupt, mut end) = {
        use tokio::signal::unix::{SignalKind, signal};
        (
            signal(SignalKind::interrupt())?,
            signal(SignalKind::terminate())?,
        )
    };
    #[cfg(windows)]
    let (mut interrupt, mut end) = {
        use tokio::signal::windows::{ctrl_c, ctrl_close};
        (ctrl_c()?, ctrl_close()?)
    };
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = end.recv() => {}
        }
    })
}
