//! The window, and where its pages come from.

use std::{borrow::Cow, path::PathBuf, sync::Arc};

use tauri::{
    Assets, Manager, Runtime, Theme, Url, UserAttentionType, WebviewUrl, WebviewWindowBuilder,
    WindowEvent,
    utils::assets::{AssetKey, AssetsIter, CspHash},
    webview::{NewWindowResponse, PageLoadEvent},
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
            commands::open_cards,
            commands::set_volume,
            commands::select_talkgroups,
            commands::aim,
            commands::configure,
            commands::meter,
            commands::test_sound,
            commands::replay,
            commands::stop_replay,
            commands::save_attachment,
            commands::save_file,
            commands::sign_in,
            commands::sign_out,
            commands::peek_dropped,
            commands::send_dropped,
            commands::receiver_ports,
            commands::use_receiver,
        ])
        .on_page_load(|webview, load| {
            if load.event() == PageLoadEvent::Started {
                webview.state::<Arc<Console>>().radio.forget_page();
            }
        })
        .on_window_event(move |_, event| match event {
            WindowEvent::Focused(false) => watcher.radio.lose_focus(),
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
        .on_navigation(is_own_page)
        .on_new_window(|_, _| NewWindowResponse::Deny);
    // With a data folder that cannot be written, the window must still open to say so.
    let window = match cordon_hub::create_private_folder(&storage) {
        Ok(()) => window.data_directory(storage).build()?,
        Err(_) => window.incognito(true).build()?,
    };
    revive_when_killed(&window)?;
    tauri::async_runtime::spawn(flash_at_each_alarm(window));

    app.run_return(|_, _| {});
    Ok(())
}

/// Only Windows has the bundle at `tauri.localhost`. Elsewhere that name leads to whatever listens
/// on this machine.
fn is_own_page(url: &Url) -> bool {
    let (scheme, host) = match cfg!(windows) {
        true => ("http", "tauri.localhost"),
        false => ("tauri", "localhost"),
    };
    url.scheme() == scheme && url.host_str() == Some(host) && url.port().is_none()
}

/// It never takes the focus, for the dispatcher may be typing elsewhere.
async fn flash_at_each_alarm(window: tauri::WebviewWindow) {
    let mut ringing = window.state::<Arc<Console>>().radio.ringing();
    while ringing.changed().await.is_ok() {
        let is_ringing = !ringing.borrow_and_update().is_empty();
        (window.request_user_attention(is_ringing.then_some(UserAttentionType::Critical))).ok();
    }
}

/// The page has a process of its own, which can crash or be killed for its memory.
#[cfg(target_os = "linux")]
fn revive_when_killed(window: &tauri::WebviewWindow) -> tauri::Result<()> {
    use webkit2gtk::WebViewExt;

    let console = Arc::clone(&window.state::<Arc<Console>>());
    window.with_webview(move |webview| {
        webview
            .inner()
            .connect_web_process_terminated(move |view, reason| {
                tracing::warn!(?reason, "the page has died, and is loaded again");
                console.radio.forget_page();
                view.reload();
            });
    })
}

/// Elsewhere a dead page's press ends with the window's focus, or at the hub's time limit.
#[cfg(not(target_os = "linux"))]
fn revive_when_killed(_: &tauri::WebviewWindow) -> tauri::Result<()> {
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
