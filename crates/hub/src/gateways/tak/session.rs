//! One app's connection: its events become commands, and its member's picture becomes events.

use std::{convert::Infallible, future::pending, time::Duration};

use cordon_core::{joining::App, remote::DeviceState, stream::Update};
use cordon_formats::cot::{
    self, Event, Frames,
    write::{GOOD_FOR, Outgoing as Cot},
};
use tokio::{
    io::AsyncReadExt,
    time::{Instant, interval_at, sleep_until},
};

use super::{display::Display, senders::Senders};
use crate::{
    engine::{Outgoing, now},
    gateways::{
        clerk::Clerk,
        line::Line,
        outlook::Outlook,
        porter::{self, End, FIRST_WORD_WITHIN, Stream},
    },
};

/// An app that is at rest tells its position every few minutes.
const LONGEST_SILENCE: Duration = Duration::from_secs(15 * 60);
/// One bad event must not cost the emergency behind it, but so many in a row are not TAK.
const MOST_BAD_IN_A_ROW: u32 = 20;

pub(super) struct Session {
    pub(super) senders: Senders,
    pub(super) display: Display,
    /// There is none until the app is known, nor while it is disabled.
    pub(super) line: Option<Line>,
    outlook: Option<Outlook>,
    clerk: Clerk,
    bad_in_a_row: u32,
}

pub(super) async fn attend(mut stream: Stream, senders: Senders) -> Result<Infallible, End> {
    let mut frames = Frames::new(senders.api.limits.gateway_message_bytes);
    let mut session = Session {
        senders,
        display: Display::default(),
        line: None,
        outlook: None,
        clerk: Clerk::default(),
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
    let mut is_listening = true;
    loop {
        // A sender that writes and goes has all that it wrote carried out.
        match is_listening {
            true => match porter::send(&mut stream, &mut session.display.unsent).await {
                Err(End::Closed) => is_listening = false,
                sent => sent?,
            },
            false => session.display.unsent.clear(),
        }
        if let (true, Some(line), Some(outlook)) = (is_listening, &session.line, &session.outlook) {
            session.clerk.confirm(line, outlook).await;
        }
        tokio::select! {
            length = stream.read(&mut chunk) => {
                frames.feed(Some(&chunk[..length?]).filter(|bytes| !bytes.is_empty()).ok_or(End::Closed)?);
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
        let own = self
            .senders
            .own()?
            .filter(|own| own.device.state == DeviceState::Enabled);
        if let (None, Some(own)) = (&self.line, own) {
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

    pub(super) fn tell(&mut self, text: String) {
        match &self.outlook {
            Some(outlook) => {
                self.display
                    .write(&text.into(), outlook, self.senders.own_uid.as_deref());
            }
            None => tracing::info!(peer = %self.senders.ip, "a TAK sender cannot be told: {text}"),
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
                self.display
                    .write(&note, outlook, self.senders.own_uid.as_deref());
            }
        }
    }
}
