//! Bundles the pages with npm and Vite. It works on a copy in `OUT_DIR`, because a checkout made
//! by `cargo install --git` must not be written to.

use std::{
    env, fs, io,
    path::{Path, PathBuf},
    process::{Command, ExitCode},
};

const INPUTS: &[&str] = &[
    ".npmrc",
    "field.html",
    "index.html",
    "package-lock.json",
    "package.json",
    "public",
    "src",
    "svelte.config.js",
    "tsconfig.json",
    "vite.config.ts",
];

fn main() -> ExitCode {
    match bundle() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("cannot bundle the console's pages: {error}");
            ExitCode::FAILURE
        }
    }
}

fn bundle() -> io::Result<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?);
    let (work, dist) = (out.join("work"), out.join("dist"));

    // For packagers who build the pages in a step of their own.
    println!("cargo::rerun-if-env-changed=CORDON_UI_PREBUILT");
    if let Some(prebuilt) = env::var_os("CORDON_UI_PREBUILT") {
        println!("cargo::rerun-if-changed={}", prebuilt.display());
        return mirror(Path::new(&prebuilt), &dist);
    }

    fs::create_dir_all(&work)?;
    for input in INPUTS.iter().map(Path::new).filter(|input| input.exists()) {
        println!("cargo::rerun-if-changed={}", input.display());
        mirror(input, &work.join(input))?;
    }

    let lock = fs::read("package-lock.json")?;
    let installed = work.join("node_modules/.installed-from");
    if fs::read(&installed).ok().as_ref() != Some(&lock) {
        npm(&work, &["ci", "--omit=dev", "--no-audit", "--no-fund"])?;
        fs::write(installed, lock)?;
    }
    let build = ["run", "build", "--", "--outDir", "../dist", "--emptyOutDir"];
    npm(&work, &build)
}

/// Makes `to` a copy of the file or folder `from`, with nothing left of what it held before.
fn mirror(from: &Path, to: &Path) -> io::Result<()> {
    if !from.is_dir() {
        return fs::write(to, fs::read(from)?);
    }
    if to.exists() {
        fs::remove_dir_all(to)?;
    }
    fs::create_dir(to)?;
    fs::read_dir(from)?.try_for_each(|entry| {
        let name = entry?.file_name();
        mirror(&from.join(&name), &to.join(&name))
    })
}

fn npm(folder: &Path, arguments: &[&str]) -> io::Result<()> {
    let program = if cfg!(windows) { "npm.cmd" } else { "npm" };
    let status = Command::new(program)
        .args(arguments)
        .current_dir(folder)
        .stdout(io::stderr())
        .status()
        .map_err(|error| {
            io::Error::other(format!(
                "cannot run npm ({error}); install Node.js 20.19 or later"
            ))
        })?;
    if !status.success() {
        let command = arguments.join(" ");
        return Err(io::Error::other(format!("`npm {command}` failed")));
    }
    Ok(())
}
