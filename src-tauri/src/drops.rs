//! Files dropped on the window. The page can send those, by number, and no others.

use std::{path::PathBuf, sync::Mutex};

use anyhow::{Context, Result, ensure};
use tauri::DragDropEvent;
use tokio::{fs::File, io::AsyncReadExt};

use crate::{
    lock,
    notice::{ConsoleNotice, DroppedFile},
    page::Page,
};

/// Enough to tell what kind of file it is.
const PEEK_BYTES: u64 = 32;

#[derive(Debug, Default)]
pub(crate) struct Drops(Mutex<Vec<PathBuf>>);

impl Drops {
    pub(crate) fn follow(&self, event: &DragDropEvent, page: &Page) {
        match event {
            DragDropEvent::Enter { paths, .. } if !paths.is_empty() => {
                page.tell(ConsoleNotice::Dragging { over: true });
            }
            DragDropEvent::Leave => page.tell(ConsoleNotice::Dragging { over: false }),
            DragDropEvent::Drop { paths, .. } => {
                let mut known = lock(&self.0);
                let files = (known.len()..).zip(paths).map(|(id, path)| DroppedFile {
                    id,
                    name: path.file_name().unwrap_or_default().display().to_string(),
                });
                let files = files.collect();
                known.extend_from_slice(paths);
                page.tell(ConsoleNotice::Dragging { over: false });
                page.tell(ConsoleNotice::Dropped { files });
            }
            _ => {}
        }
    }

    pub(crate) async fn open(&self, id: usize) -> Result<File> {
        let path = lock(&self.0)
            .get(id)
            .context("no such file was dropped")?
            .clone();
        ensure!(
            tokio::fs::metadata(&path).await?.is_file(),
            "this is not a file"
        );
        Ok(File::open(path).await?)
    }

    pub(crate) async fn peek(&self, id: usize) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.open(id)
            .await?
            .take(PEEK_BYTES)
            .read_to_end(&mut bytes)
            .await?;
        Ok(bytes)
    }
}
