//! The desktop console: a window on the pages of `ui`, with the hub's connection and all sound
//! kept on this side.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

mod commands;
mod console;
mod downloads;
mod drops;
mod hub;
mod keys;
#[cfg(target_os = "linux")]
mod linux;
mod notice;
mod page;
mod radio;
mod receiver;
mod settings;
#[cfg(test)]
mod typescript;
mod window;

use std::{
    io::IsTerminal,
    path::PathBuf,
    process::ExitCode,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use anyhow::{Context, Result};
use clap::Parser;
use cordon_client::HubAddress;
use tauri::async_runtime;
use tracing_subscriber::EnvFilter;

use crate::{console::Console, hub::Source, radio::Stroke};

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
    /// Work the talk key of the console that is running, and exit. Bind this to a shortcut where
    /// the desktop allows no global key.
    #[arg(long, value_name = "STROKE")]
    key: Option<Stroke>,
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    tracing_subscriber::fmt()
        .with_writer(std::io::stderr)
        .with_ansi(std::io::stderr().is_terminal())
        .with_env_filter(
            EnvFilter::try_from_env("CORDON_LOG").unwrap_or_else(|_| "warn,rustls::=off".into()),
        )
        .init();
    run(arguments).unwrap_or_else(|error| {
        eprintln!("cordon-console: {error}");
        ExitCode::FAILURE
    })
}

fn run(
    Arguments {
        demo,
        data,
        hub,
        key,
    }: Arguments,
) -> Result<ExitCode> {
    let (source, name) = match hub {
        Some(address) => (Source::Joined(address), "joined"),
        None if demo => (Source::Own { demo }, "demo"),
        None => (Source::Own { demo }, "hub"),
    };
    let usual = |name| Some(dirs::data_local_dir()?.join("cordon").join(name));
    let data = data.map(std::path::absolute).transpose()?;
    if let Some(stroke) = key {
        let likeliest_first = [name, "joined", "hub", "demo"]
            .into_iter()
            .filter_map(usual);
        let folders = data.map_or_else(|| likeliest_first.collect(), |data| vec![data]);
        keys::command::send(&folders, stroke)?;
        return Ok(ExitCode::SUCCESS);
    }

    let key_command = keys::command::to_bind(data.as_deref());
    let data = (data.or_else(|| usual(name))).context("give a folder with --data")?;
    #[cfg(target_os = "linux")]
    linux::prepare(&data)?;

    // The hub and the sound devices come up while the window does.
    let start = async { Console::start(source, data.clone(), key_command) };
    let console = async_runtime::block_on(start);
    window::run(Arc::clone(&console), data.join("window"))?;
    Ok(async_runtime::block_on(console.stop()))
}

/// A panic elsewhere is no reason for the radio to stop.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
