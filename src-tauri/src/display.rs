//! What Linux needs before a window can open.

use std::{env, fs, os::unix::process::CommandExt, path::Path, process::Command};

use anyhow::{Result, ensure};

const WITHOUT_GPU: &str = "WEBKIT_DISABLE_DMABUF_RENDERER";

pub(crate) fn prepare() -> Result<()> {
    let is_set = |name| env::var_os(name).is_some_and(|value| !value.is_empty());
    ensure!(
        is_set("DISPLAY") || is_set("WAYLAND_DISPLAY"),
        "there is no display; run `cordon serve`, and open its address in a browser"
    );
    if !is_set(WITHOUT_GPU) && !has_usable_gpu() {
        // The environment cannot be changed safely from within, so the program starts again.
        let mut again = Command::new(env::current_exe()?);
        let error = again
            .args(env::args_os().skip(1))
            .env(WITHOUT_GPU, "1")
            .exec();
        tracing::warn!(%error, "set {WITHOUT_GPU}=1 if the window is blank or slow");
    }
    Ok(())
}

/// WebKitGTK's GPU path gives a blank window on NVIDIA's driver. With no GPU at all it is
/// emulated, which is several times slower than drawing in software.
fn has_usable_gpu() -> bool {
    let mut devices = fs::read_dir("/dev/dri").into_iter().flatten().flatten();
    devices.any(|device| device.file_name().to_string_lossy().starts_with("renderD"))
        && !Path::new("/proc/driver/nvidia").exists()
}
