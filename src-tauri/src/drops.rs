//! Files dropped on the window. The page can read those, by number, and no others.

use std::{path::PathBuf, sync::Mutex};

use anyhow::{Context, Result, ensure};
use cordon_core::Limits;
use tauri::DragDropEvent;

use crate::{
    lock,
    notice::{ConsoleNotice, DroppedFile},
    page::Page,
};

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

    pub(crate) async fn read(&self, id: usize) -> Result<Vec<u8>> {
        let path = {
            let known = lock(&self.0);
            known.get(id).context("no such file was dropped")?.clone()
        };
        let about = tokio::fs::metadata(&path).await?;
        let limit = Limits::default().file_bytes;
        ensure!(about.is_file(), "this is not a file");
        ensure!(
            about.len() <= limit as u64,
            "the limit is {limit} bytes in a file"
        );
        Ok(tokio::fs::read(path).await?)
    }
}
