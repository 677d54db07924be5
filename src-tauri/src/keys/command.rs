//! `cordon-console --key`: how a desktop's own shortcut reaches the running console.
//!
//! The console listens on loopback, and writes the port and a secret into a file that only its
//! user can read. Unlike a socket in the folder, this works on every system and at any depth.

use std::{
    env,
    fs::{self, File},
    io::{BufRead, BufReader, Write},
    net::{Ipv4Addr, SocketAddr, TcpStream},
    path::{Path, PathBuf},
    time::Duration,
};

use anyhow::{Context, Result, anyhow, ensure};
use cordon_hub::{create_private_folder, write_private};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use tokio::{
    io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt},
    net::TcpListener,
    time::timeout,
};

use crate::radio::Stroke;

const DOOR_FILE: &str = "key.json";
/// The system lets go of it however the console ends, so a stale port is never called.
const LOCK_FILE: &str = "key.lock";
const PATIENCE: Duration = Duration::from_secs(5);
const LONGEST_REQUEST_BYTES: u64 = 256;

#[derive(Serialize, Deserialize)]
struct Door {
    address: SocketAddr,
    secret: String,
}

#[derive(Serialize, Deserialize)]
struct Request {
    secret: String,
    stroke: Stroke,
}

type Answer = Result<(), String>;

/// Sends a stroke to the console that runs in the first of these data folders to have one.
pub(crate) fn send(folders: &[PathBuf], stroke: Stroke) -> Result<()> {
    let is_running = |data: &&PathBuf| {
        File::open(data.join(LOCK_FILE)).is_ok_and(|lock| lock.try_lock_shared().is_err())
    };
    let data = folders.iter().find(is_running).context(
        "no console is running; start one, or name the data folder of a running one with --data",
    )?;
    let answer = ask(data, stroke).map_err(|why| anyhow!("the console does not answer: {why}"))?;
    answer.map_err(|refusal| anyhow!(refusal))
}

fn ask(data: &Path, stroke: Stroke) -> Result<Answer> {
    let Door { address, secret } = serde_json::from_slice(&fs::read(data.join(DOOR_FILE))?)?;
    let mut stream = TcpStream::connect_timeout(&address, PATIENCE)?;
    stream.set_read_timeout(Some(PATIENCE))?;
    stream.write_all(&line(&Request { secret, stroke })?)?;
    let mut answer = String::new();
    BufReader::new(stream).read_line(&mut answer)?;
    Ok(serde_json::from_str(&answer)?)
}

/// Hands each stroke to `obey`, for as long as the future is kept.
pub(crate) async fn serve(
    data: &Path,
    obey: impl Fn(Stroke) -> Answer + Clone + Send + 'static,
) -> Result<()> {
    create_private_folder(data)?;
    let lock = File::create(data.join(LOCK_FILE))?;
    lock.try_lock().context("another console has this folder")?;
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await?;
    let mut secret = [0; 32];
    getrandom::fill(&mut secret)?;
    let door = Door {
        address: listener.local_addr()?,
        secret: hex::encode(secret),
    };
    write_private(&data.join(DOOR_FILE), &line(&door)?)?;
    loop {
        if let Ok((stream, _)) = listener.accept().await {
            // A caller who says nothing must not hold up the key's coming up.
            tokio::spawn(timeout(
                PATIENCE,
                answer(stream, door.secret.clone(), obey.clone()),
            ));
        }
    }
}

async fn answer(
    mut stream: tokio::net::TcpStream,
    secret: String,
    obey: impl Fn(Stroke) -> Answer,
) -> Result<()> {
    let mut text = String::new();
    let mut reader = tokio::io::BufReader::new((&mut stream).take(LONGEST_REQUEST_BYTES));
    reader.read_line(&mut text).await?;
    let request: Request = serde_json::from_str(&text)?;
    // Digests take as long to compare however much of the secret is right.
    ensure!(Sha256::digest(request.secret) == Sha256::digest(secret));
    let answer = line(&obey(request.stroke))?;
    Ok(stream.write_all(&answer).await?)
}

fn line(value: &impl Serialize) -> Result<Vec<u8>> {
    Ok(format!("{}\n", serde_json::to_string(value)?).into_bytes())
}

/// What to bind to a shortcut. `data` is the folder, if it is not one of the usual ones.
pub(crate) fn to_bind(data: Option<&Path>) -> String {
    let is_on_path = |program: &PathBuf| {
        let path = env::var_os("PATH").unwrap_or_default();
        env::split_paths(&path).any(|folder| program.parent() == Some(&folder))
    };
    let program = env::current_exe().ok().filter(|own| !is_on_path(own));
    let program = program.map_or("cordon-console".to_owned(), |own| quoted(&own));
    let data = data.map(|data| format!(" --data {}", quoted(data)));
    format!("{program}{} --key toggle", data.unwrap_or_default())
}

fn quoted(path: &Path) -> String {
    let text = path.display().to_string();
    match text
        .chars()
        .all(|c| c.is_alphanumeric() || "/._-".contains(c))
    {
        true => text,
        false if cfg!(windows) => format!("\"{text}\""),
        false => format!("'{}'", text.replace('\'', r"'\''")),
    }
}

#[cfg(test)]
mod tests {
    use tokio::{
        sync::mpsc,
        task::{spawn_blocking, yield_now},
    };

    use super::*;

    #[tokio::test]
    async fn only_a_caller_with_the_secret_is_obeyed_and_only_while_the_console_runs() {
        let folder = tempfile::tempdir().unwrap();
        let (data, (strokes, mut obeyed)) = (folder.path().to_owned(), mpsc::unbounded_channel());
        let door_file = data.join(DOOR_FILE);
        let call = |stroke| {
            let folders = [folder.path().join("unused"), folder.path().to_owned()];
            spawn_blocking(move || send(&folders, stroke).map_err(|error| error.to_string()))
        };
        let obey = move |stroke| strokes.send(stroke).map_err(|error| error.to_string());
        let console = tokio::spawn(async move { serve(&data, obey).await });
        while !door_file.exists() {
            yield_now().await;
        }
        assert_eq!(call(Stroke::Toggle).await.unwrap(), Ok(()));

        let mut door: Door = serde_json::from_slice(&fs::read(&door_file).unwrap()).unwrap();
        door.secret = "guess".into();
        fs::write(&door_file, line(&door).unwrap()).unwrap();
        assert!(call(Stroke::Down).await.unwrap().is_err());

        console.abort();
        assert_eq!(obeyed.recv().await, Some(Stroke::Toggle));
        assert_eq!(obeyed.recv().await, None);
        console.await.unwrap_err();
        assert!(
            call(Stroke::Up)
                .await
                .unwrap()
                .unwrap_err()
                .contains("no console")
        );
    }

    #[cfg(unix)]
    #[test]
    fn the_command_survives_a_shell() {
        let command = to_bind(Some(Path::new("/data/Jo's desk")));
        assert!(command.ends_with(r" --data '/data/Jo'\''s desk' --key toggle"));
    }
}
