//! The desktop console: a window on the pages of `ui`, with the hub's connection and all sound
//! kept on this side.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

mod commands;
mod console;
#[cfg(target_os = "linux")]
mod display;
mod drops;
mod hub;
mod notice;
mod page;
mod radio;
mod settings;
#[cfg(test)]
mod typescript;
mod window;

use std::{io::IsTerminal, path::PathBuf, process::ExitCode, sync::Arc};

use anyhow::{Context, Result};
use clap::Parser;
use cordon_client::HubAddress;
use tauri::async_runtime;
use tracing_subscriber::EnvFilter;

use crate::{console::Console, hub::Source};

/// Cordon's dispatch console. It runs a hub of its own, unless it is given one.
#[derive(Debug, Parser)]
#[command(version)]
struct Arguments {
    /// Open the demo incident, with simulated responders.
    #[arg(long, conflicts_with = "hub")]
    demo: bool,
    /// The data folder. By default it is in the user's own, and the demo has a separate one.
    #[arg(long, value_name = "DIR")]
    data: Option<PathBuf>,
    /// Join a running hub. The token comes from the link or CORDON_TOKEN, or is asked for.
    #[arg(long, value_name = "URL")]
    hub: Option<HubAddress>,
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    tracing_subscriber::fmt()
        .with_writer(std::io::stderr)
        .with_ansi(std::io::stderr().is_terminal())
        .with_env_filter(EnvFilter::try_from_env("CORDON_LOG").unwrap_or_else(|_| "warn".into()))
        .init();
    run(arguments).unwrap_or_else(|error| {
        eprintln!("cordon-console: {error}");
        ExitCode::FAILURE
    })
}

fn run(Arguments { demo, data, hub }: Arguments) -> Result<ExitCode> {
    #[cfg(target_os = "linux")]
    display::prepare()?;
    let (source, name) = match hub {
        Some(address) => (Source::Joined(address), "joined"),
        None if demo => (Source::Own { demo }, "demo"),
        None => (Source::Own { demo }, "hub"),
    };
    let usual = || Some(dirs::data_local_dir()?.join("cordon").join(name));
    let data = data.or_else(usual).context("give a folder with --data")?;
    let data = std::path::absolute(data)?;

    // The hub and the sound devices come up while the window does.
    let console = async_runtime::block_on(async { Console::start(source, data.clone()) });
    window::run(Arc::clone(&console), data.join("window"))?;
    Ok(async_runtime::block_on(console.stop()))
}
