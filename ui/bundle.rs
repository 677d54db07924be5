//! The console's pages, as the build script bundled them.

use std::borrow::Cow;

use include_dir::{Dir, include_dir};

static BUNDLE: Dir<'_> = include_dir!("$OUT_DIR/dist");

/// What the pages may load: their own files, and nothing from anywhere else. WebAssembly is for
/// browsers that have no Opus of their own.
pub const CONTENT_SECURITY_POLICY: &str = "default-src 'self'; img-src 'self' blob: data:; \
    script-src 'self' 'wasm-unsafe-eval'; media-src blob:; style-src 'self' 'unsafe-inline'; \
    object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/// A file of the bundle, by its path with no leading slash.
///
/// A debug build reads from the folder that `CORDON_UI_DIR` names, if it is set, so that work on
/// the pages needs no Rust build.
pub fn file(path: &str) -> Option<Cow<'static, [u8]>> {
    #[cfg(debug_assertions)]
    if let Some(folder) = std::env::var_os("CORDON_UI_DIR") {
        use std::path::{Component, Path};
        let mut parts = Path::new(path).components();
        let stays_inside = parts.all(|part| matches!(part, Component::Normal(_)));
        let bytes = stays_inside.then(|| std::fs::read(Path::new(&folder).join(path)))?;
        return bytes.ok().map(Cow::Owned);
    }
    BUNDLE.get_file(path).map(|file| file.contents().into())
}

pub fn content_type(path: &str) -> &'static str {
    match path.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("svg") => "image/svg+xml",
        Some("png") => "image/png",
        Some("wasm") => "application/wasm",
        Some("webmanifest") => "application/manifest+json",
        Some("woff2") => "font/woff2",
        _ => "application/octet-stream",
    }
}
