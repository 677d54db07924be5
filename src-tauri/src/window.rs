//! The window, and where its pages come from.

use std::{borrow::Cow, path::PathBuf, sync::Arc};

use tauri::{
    Assets, Runtime, Theme, WebviewUrl, WebviewWindowBuilder, WindowEvent,
    utils::assets::{AssetKey, AssetsIter, CspHash},
    window::Color,
};

use crate::{commands, console::Console};

const BACKGROUND: Color = Color(0x0d, 0x11, 0x17, 0xff);

/// Returns when the window has been closed. `storage` is where the page keeps its preferences.
pub(crate) fn run(console: Arc<Console>, storage: PathBuf) -> tauri::Result<()> {
    let watcher = Arc::clone(&console);
    let app = tauri::Builder::default()
        .manage(console)
        .invoke_handler(tauri::generate_handler![
            commands::attach,
            commands::request,
            commands::press,
            commands::release,
            commands::set_volume,
            commands::sign_in,
            commands::read_dropped,
        ])
        .on_window_event(move |_, event| match event {
            // The key may come up in another window, where the page would never hear of it.
            WindowEvent::Focused(false) => watcher.radio.release(),
            WindowEvent::DragDrop(event) => watcher.drops.follow(event, &watcher.page),
            _ => {}
        })
        .build(tauri::generate_context!(assets = Pages))?;

    let screen = app.primary_monitor()?.map(|monitor| {
        let size = monitor.work_area().size;
        size.to_logical::<f64>(monitor.scale_factor())
    });
    let (width, height) = screen.map_or((1366.0, 768.0), |size| (size.width, size.height));
    let window = WebviewWindowBuilder::new(&app, "console", WebviewUrl::default())
        .title("Cordon")
        .theme(Some(Theme::Dark))
        .background_color(BACKGROUND)
        .inner_size(width, height)
        .min_inner_size(1024.0, 640.0)
        // Otherwise its title bar would push the talk button off a small screen.
        .maximized(true)
        .on_navigation(|url| url.scheme() == "tauri" || url.host_str() == Some("tauri.localhost"));
    // With a data folder that cannot be written, the window must still open to say so.
    match cordon_hub::create_private_folder(&storage) {
        Ok(()) => window.data_directory(storage).build()?,
        Err(_) => window.incognito(true).build()?,
    };

    app.run_return(|_, _| {});
    Ok(())
}

/// The same bundle that the hub serves to a browser.
struct Pages;

impl<R: Runtime> Assets<R> for Pages {
    fn get(&self, key: &AssetKey) -> Option<Cow<'_, [u8]>> {
        cordon_ui::file(key.as_ref().trim_start_matches('/'))
    }

    fn iter(&self) -> Box<AssetsIter<'_>> {
        Box::new(std::iter::empty())
    }

    fn csp_hashes(&self, _: &AssetKey) -> Box<dyn Iterator<Item = CspHash<'_>> + '_> {
        Box::new(std::iter::empty())
    }
}
