//! Files from the hub, saved where the user looks for what they have downloaded.

use std::{
    fs::{self, File},
    io::{self, ErrorKind, Write},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, anyhow};
use cordon_client::Connector;
use cordon_core::{MessageId, messages::Message};
use tokio::task::spawn_blocking;

use crate::hub;

/// With a number and an extension, a name still fits in the 255 bytes that systems allow.
const LONGEST_STEM_BYTES: usize = 200;
const LONGEST_EXTENSION_BYTES: usize = 16;

pub(crate) async fn save_attachment(connector: &Connector, id: MessageId) -> Result<PathBuf> {
    let message: Message = connector.get(&format!("/messages/{id}")).await?;
    let attachment = message
        .attachment
        .context("this message has no attachment")?;
    save_file(
        connector,
        &format!("/messages/{id}/attachment"),
        attachment.name,
    )
    .await
}

pub(crate) async fn save_file(connector: &Connector, path: &str, name: String) -> Result<PathBuf> {
    let bytes = hub::download(connector, path).await?;
    let folder = dirs::download_dir().or_else(|| Some(dirs::home_dir()?.join("Downloads")));
    let folder = folder.context("there is no Downloads folder")?;
    spawn_blocking(move || {
        let saved = save(&folder, &name, &bytes);
        saved.map_err(|error| anyhow!("cannot save in {}: {error}", folder.display()))
    })
    .await?
}

/// Never over another file, and never half a file.
fn save(folder: &Path, name: &str, bytes: &[u8]) -> io::Result<PathBuf> {
    fs::create_dir_all(folder)?;
    let (stem, extension) = safe_name(name);
    let (mut path, mut copies) = (folder.join(format!("{stem}{extension}")), 1);
    let mut file = loop {
        match File::create_new(&path) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => copies += 1,
            created => break created?,
        }
        path = folder.join(format!("{stem} ({copies}){extension}"));
    };
    file.write_all(bytes)
        .inspect_err(|_| drop(fs::remove_file(&path)))?;
    Ok(path)
}

/// The sender chose the name, so it must not lead out of the folder, hide, or pose as another.
/// The extension comes with its dot.
fn safe_name(name: &str) -> (String, String) {
    let is_plain = |c: char| c.is_alphanumeric() || " .-_()+,".contains(c);
    let name = name.rsplit(['/', '\\']).next().unwrap_or(name);
    let name = name.replace(|c| !is_plain(c), "_");
    let name = name.trim_matches(['.', ' ']);
    let dot = name
        .rfind('.')
        .filter(|dot| name.len() - dot <= LONGEST_EXTENSION_BYTES);
    let (stem, extension) = name.split_at(dot.unwrap_or(name.len()));
    let stem = match &stem[..stem.floor_char_boundary(LONGEST_STEM_BYTES)] {
        "" => "attachment".to_owned(),
        stem if is_windows_device(stem) => format!("_{stem}"),
        stem => stem.to_owned(),
    };
    (stem, extension.to_owned())
}

fn is_windows_device(stem: &str) -> bool {
    let word = stem.split(['.', ' ']).next().unwrap_or(stem).to_uppercase();
    let word = word.trim_end_matches(char::is_numeric);
    matches!(word, "CON" | "PRN" | "AUX" | "NUL" | "COM" | "LPT")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn whatever_its_name_a_file_lands_in_the_folder_and_over_no_other() {
        let folder = tempfile::tempdir().unwrap();
        let (long, cut) = ("ä".repeat(300) + ".pdf", "ä".repeat(100) + ".pdf");
        for (name, saved_as) in [
            ("plan.pdf", "plan.pdf"),
            ("../../plan.pdf", "plan (2).pdf"),
            (r"C:\plan.pdf", "plan (3).pdf"),
            (".profile", "profile"),
            ("..", "attachment"),
            ("a\u{202e}gpj.exe\n", "a_gpj.exe_"),
            ("com1.txt", "_com1.txt"),
            (&long, &cut),
        ] {
            let path = save(folder.path(), name, name.as_bytes()).unwrap();
            assert_eq!(path, folder.path().join(saved_as));
            assert_eq!(fs::read_to_string(path).unwrap(), name);
        }
    }
}
