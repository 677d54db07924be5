//! What Linux needs before a window can open and make a sound.

use std::{
    env, fs,
    os::unix::process::CommandExt,
    path::{Path, PathBuf},
    process::Command,
};

use anyhow::{Result, ensure};
use cordon_hub::write_private;

const WITHOUT_GPU: &str = "WEBKIT_DISABLE_DMABUF_RENDERER";
const PULSE_COOKIE: &str = "PULSE_COOKIE";
const PULSE_COOKIE_BYTES: usize = 256;

pub(crate) fn prepare(data: &Path) -> Result<()> {
    let is_set = |name| env::var_os(name).is_some_and(|value| !value.is_empty());
    ensure!(
        is_set("DISPLAY") || is_set("WAYLAND_DISPLAY"),
        "there is no display; run `cordon serve`, and open its address in a browser"
    );
    let mut missing = Vec::new();
    if !is_set(WITHOUT_GPU) && !has_usable_gpu() {
        missing.push((WITHOUT_GPU, PathBuf::from("1")));
    }
    if !is_set(PULSE_COOKIE) {
        missing.extend(pulse_cookie(data).map(|path| (PULSE_COOKIE, path)));
    }
    if !missing.is_empty() {
        // The environment cannot be changed safely from within, so the program starts again.
        let mut again = Command::new(env::current_exe()?);
        let error = again
            .args(env::args_os().skip(1))
            .envs(missing.clone())
            .exec();
        tracing::warn!(%error, ?missing, "set these if the window is blank or has no sound");
    }
    Ok(())
}

/// cpal looks for PulseAudio's cookie only in the home folder, and with none is turned away even by
/// a server that would take any. Gives the one to use, if it would not find one.
fn pulse_cookie(data: &Path) -> Option<PathBuf> {
    let home = dirs::home_dir()?;
    if [".config/pulse/cookie", ".pulse-cookie"]
        .iter()
        .any(|usual| home.join(usual).exists())
    {
        return None;
    }
    let configured = dirs::config_dir().map(|config| config.join("pulse/cookie"));
    configured.filter(|path| path.exists()).or_else(|| {
        let blank = data.join("pulse.cookie");
        write_private(&blank, &[0; PULSE_COOKIE_BYTES])
            .ok()
            .map(|()| blank)
    })
}

/// WebKitGTK's GPU path gives a blank window on NVIDIA's driver. With no GPU at all it is
/// emulated, which is several times slower than drawing in software.
fn has_usable_gpu() -> bool {
    let mut devices = fs::read_dir("/dev/dri").into_iter().flatten().flatten();
    devices.any(|device| device.file_name().to_string_lossy().starts_with("renderD"))
        && !Path::new("/proc/driver/nvidia").exists()
}
