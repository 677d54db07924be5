//! One app's connection: its events become commands, and its member's picture becomes events.

use std::{convert::Infallible, future::pending, time::Duration};

use cordon_core::{joining::App, stream::Update};
use cordon_formats::cot::{
    self, Event, Frames,
    write::{GOOD_FOR, Outgoing as Cot},
};
use tokio::{
    io::AsyncReadExt,
    time::{Instant, interval_at, sleep_until},
};

use super::{display::Display, ledger::Ledgers, senders::Senders};
use crate::{
    engine::{Outgoing, now},
    gateways::{
        clerk::{Clerk, Note},
        line::Line,
        outlook::Outlook,
        porter::{self, End, FIRST_WORD_WITHIN, Stream},
    },
    keys::Caller,
};

/// An app that is at rest tells its position every few minutes.
const LONGEST_SILENCE: Duration = Duration::from_secs(15 * 60);
/// An app says who it is at once. A script that only listens never does.
const LONGEST_HOLD: Duration = Duration::from_secs(3);
/// One bad event must not cost the emergency behind it, but so many in a row are not TAK.
const MOST_BAD_IN_A_ROW: u32 = 20;

pub(super) struct Session {
    pub(super) senders: Senders,
    pub(super) display: Display,
    /// There is none until the app is known, nor while it is disabled.
    pub(super) line: Option<Line>,
    outlook: Option<Outlook>,
    clerk: Clerk,
    ledgers: Ledgers,
    /// Chat that waits until the app has said its uid, by which it knows that a chat is for it.
    held: Option<Vec<Note>>,
    pub(super) last_emergency: String,
    bad_in_a_row: u32,
}

pub(super) async fn attend(
    mut stream: Stream,
    senders: Senders,
    ledgers: Ledgers,
) -> Result<Infallible, End> {
    let mut frames = Frames::new(senders.api.limits.gateway_message_bytes);
    let mut session = Session {
        senders,
        display: Display::default(),
        line: None,
        outlook: None,
        clerk: Clerk::default(),
        ledgers,
        held: Some(Vec::new()),
        last_emergency: String::new(),
        bad_in_a_row: 0,
    };
    session.connect().await?;
    let mut patience = if session.line.is_some() {
        LONGEST_SILENCE
    } else {
        FIRST_WORD_WITHIN
    };
    let (mut heard, mut chunk) = (Instant::now(), [0; 2048]);
    let mut repaints = interval_at(heard + GOOD_FOR / 3, GOOD_FOR / 3);
    let (mut is_listening, hold_ends) = (true, heard + LONGEST_HOLD);
    loop {
        // A sender that writes and goes has all that it wrote carried out.
        match is_listening {
            true => match porter::send(&mut stream, &mut session.display.unsent).await {
                Err(End::Closed) => is_listening = false,
                sent => sent?,
            },
            false => session.display.unsent.clear(),
        }
        tokio::select! {
            length = stream.read(&mut chunk) => {
                frames.feed(Some(&chunk[..length?]).filter(|bytes| !bytes.is_empty()).ok_or(End::Closed)?);
                if is_listening {
                    session.confirm().await;
                }
                while let Some(frame) = frames.pop()? {
                    if session.take(&frame).await? {
                        (heard, patience) = (Instant::now(), LONGEST_SILENCE);
                    }
                }
            }
            next = next(&mut session.line) => {
                if let Outgoing::Update(update) = next? {
                    session.follow(&update);
                }
            }
            () = sleep_until(hold_ends), if session.held.is_some() => session.release_chat(),
            _ = repaints.tick() => session.repaint().await,
            () = sleep_until(heard + patience) => return Err(End::Silent(patience)),
        }
    }
}

async fn next(line: &mut Option<Line>) -> Result<Outgoing, End> {
    match line {
        Some(line) => line.next().await,
        None => pending().await,
    }
}

impl Session {
    pub(super) async fn connect(&mut self) -> Result<(), End> {
        let own = self.senders.own()?.filter(Caller::is_enabled);
        if let (None, Some(own)) = (&self.line, own) {
            self.display.resume(self.ledgers.of(own.device.id));
            let mut line = Line::open(&self.senders.api, own, App::Tak).await?;
            if let Outgoing::Update(snapshot) = line.next().await? {
                self.follow(&snapshot);
            }
            self.line = Some(line);
        }
        Ok(())
    }

    pub(super) async fn repaint(&self) {
        if let Some(line) = &self.line {
            line.ask_for_snapshot().await;
        }
    }

    pub(super) fn tell(&mut self, note: impl Into<Note>) {
        let (note, own_uid) = (note.into(), self.senders.own_uid.as_deref());
        match (&self.outlook, &mut self.held) {
            (Some(_), Some(held)) => held.push(note),
            (Some(outlook), None) => self.display.write(&note, outlook, own_uid),
            (None, _) => {
                tracing::info!(peer = %self.senders.ip, "a TAK sender cannot be told: {}", note.text);
            }
        }
    }

    pub(super) fn release_chat(&mut self) {
        for note in self.held.take().unwrap_or_default() {
            self.tell(note);
        }
    }

    async fn confirm(&mut self) {
        if let (None, Some(line), Some(outlook)) = (&self.held, &self.line, &self.outlook) {
            self.clerk.confirm(line, outlook).await;
        }
    }

    /// Says whether it was an event.
    async fn take(&mut self, frame: &[u8]) -> Result<bool, End> {
        let event = match cot::read(frame) {
            Ok(event) => event,
            Err(error) if self.bad_in_a_row >= MOST_BAD_IN_A_ROW => return Err(error.into()),
            Err(error) => {
                self.bad_in_a_row += 1;
                tracing::info!(peer = %self.senders.ip, "passed over a TAK event: {error}");
                return Ok(false);
            }
        };
        self.bad_in_a_row = 0;
        match event {
            Event::Ping => self.display.send(&Cot::pong(now())),
            Event::Unit(unit) => self.take_unit(unit).await?,
            Event::Emergency(emergency) => self.take_emergency(emergency).await?,
            Event::Cancel { uid } => self.take_cancel(&uid).await?,
            Event::Chat(chat) => self.take_chat(chat).await?,
            Event::Drawing(drawing) => self.take_drawing(drawing).await?,
            Event::Delete { uid } => self.take_delete(uid).await?,
            _ => {}
        }
        Ok(true)
    }

    fn follow(&mut self, update: &Update) {
        match &mut self.outlook {
            Some(outlook) => drop(outlook.follow(update)),
            none => *none = Outlook::of(update),
        }
        if let Some(outlook) = &self.outlook {
            self.display.follow(update, outlook);
            for note in self.clerk.read(update, outlook) {
                self.tell(note);
            }
        }
    }
}
