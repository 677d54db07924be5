//! E-mail and SMS, through the agency's own providers. No error here repeats a secret or a text.

mod email;
mod phone;
mod sms;

use std::{fmt, sync::Arc, time::Duration};

use axum::http::StatusCode;
use cordon_core::Refusal;
use serde::Deserialize;
use tokio::time::timeout;

use self::{email::Mailer, sms::Texter};
pub(crate) use self::{email::Settings as EmailSettings, sms::Settings as SmsSettings};
use crate::{Config, Error, api::Fault};

/// Somebody waits at a console for the answer.
const LONGEST_DELIVERY: Duration = Duration::from_secs(20);

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub(crate) enum NotSent {
    #[error("is not an e-mail address; write one such as name@example.org")]
    BadAddress,
    #[error("is not a phone number; write one such as +358 40 1234567")]
    BadNumber,
    #[error("this hub cannot send {0}; its configuration has no [{1}] section")]
    NotSetUp(&'static str, &'static str),
    #[error("a demo sends no e-mail or SMS")]
    Demo,
    #[error("the {0} was not sent: {1}")]
    Failed(&'static str, String),
}

/// Cheap to clone.
#[derive(Debug, Clone, Default)]
pub(crate) struct Couriers {
    mailer: Option<Arc<Mailer>>,
    texter: Option<Arc<Texter>>,
    is_demo: bool,
}

impl Couriers {
    pub(crate) fn new(config: &Config, is_demo: bool) -> Result<Self, Error> {
        let mailer = config.email.clone().map(Mailer::new).transpose()?;
        Ok(Self {
            mailer: mailer.map(Arc::new),
            texter: config.sms.clone().map(Texter::new).map(Arc::new),
            is_demo,
        })
    }

    /// Whether e-mail can be sent, and whether SMS can.
    pub(crate) fn offered(&self) -> (bool, bool) {
        let is_real = !self.is_demo;
        (
            is_real && self.mailer.is_some(),
            is_real && self.texter.is_some(),
        )
    }

    pub(crate) async fn mail(&self, to: &str, subject: &str, body: &str) -> Result<(), NotSent> {
        let to = to.trim().parse().map_err(|_| NotSent::BadAddress)?;
        let mailer = self.courier(self.mailer.as_deref(), NotSent::NotSetUp("e-mail", "email"))?;
        deliver("e-mail", mailer.send(to, subject, body)).await
    }

    pub(crate) async fn text(&self, to: &str, body: &str) -> Result<(), NotSent> {
        let to = phone::Number::read(to).ok_or(NotSent::BadNumber)?;
        deliver("SMS", self.texter()?.send(&to, body)).await
    }

    pub(crate) fn require_sms(&self) -> Result<(), NotSent> {
        self.texter().map(drop)
    }

    fn texter(&self) -> Result<&Texter, NotSent> {
        self.courier(self.texter.as_deref(), NotSent::NotSetUp("SMS", "sms"))
    }

    fn courier<T>(&self, courier: Option<T>, absence: NotSent) -> Result<T, NotSent> {
        match self.is_demo {
            true => Err(NotSent::Demo),
            false => courier.ok_or(absence),
        }
    }
}

async fn deliver(
    what: &'static str,
    sending: impl Future<Output = Result<(), String>>,
) -> Result<(), NotSent> {
    let sent = timeout(LONGEST_DELIVERY, sending).await;
    let sent = sent.unwrap_or_else(|_| Err("the server did not answer in time".to_owned()));
    sent.map_err(|cause| NotSent::Failed(what, cause))
        .inspect_err(|error| tracing::warn!("{error}"))
}

impl From<NotSent> for Fault {
    fn from(error: NotSent) -> Self {
        match error {
            NotSent::BadAddress => Refusal::invalid("email", error.to_string()).into(),
            NotSent::BadNumber => Refusal::invalid("phone", error.to_string()).into(),
            NotSent::NotSetUp(..) | NotSent::Demo => {
                Self::new(StatusCode::CONFLICT, "not_set_up", error)
            }
            NotSent::Failed(..) => Self::new(StatusCode::BAD_GATEWAY, "not_sent", error),
        }
    }
}

/// A part of the configuration that stays out of logs.
#[derive(Clone, Default, PartialEq, Deserialize)]
#[serde(transparent)]
struct Secret<T>(T);

impl<T> fmt::Debug for Secret<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("…")
    }
}
