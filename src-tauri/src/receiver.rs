//! The satellite receiver that places this console.

use std::sync::Mutex;

use cordon_client::Connector;
use cordon_receiver::Source;
use tauri::async_runtime::{self, JoinHandle};
use tokio::sync::watch;

use crate::{lock, notice::ConsoleNotice, page::Page};

#[derive(Debug, Default)]
pub(crate) struct Receiver(Mutex<Option<(Source, JoinHandle<()>)>>);

impl Receiver {
    /// A page that loads again asks for the same source, which is then left as it is.
    pub(crate) fn choose(
        &self,
        source: Option<Source>,
        hub: watch::Receiver<Option<Connector>>,
        page: Page,
    ) {
        let mut chosen = lock(&self.0);
        if chosen.as_ref().map(|(source, _)| source) == source.as_ref() {
            return;
        }
        if let Some((_, following)) = chosen.take() {
            following.abort();
        }
        *chosen = source.map(|source| {
            let tell = move |status| page.tell(ConsoleNotice::Receiver { status });
            let following =
                cordon_receiver::follow(source.clone(), move || hub.borrow().clone(), tell);
            (
                source,
                async_runtime::spawn(async { match following.await {} }),
            )
        });
    }
}
