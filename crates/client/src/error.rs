//! What can go wrong between a client and its hub.

use cordon_core::answers::Problem;

use crate::tls::UntrustedHub;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    #[error("{0}")]
    BadAddress(String),
    #[error("cannot reach the hub at {address}: {cause}")]
    Unreachable { address: String, cause: String },
    #[error("{0}")]
    Untrusted(String),
    #[error("{}", .0.detail)]
    Refused(Problem),
    #[error("{detail}")]
    FloorRefused { code: String, detail: String },
    #[error("not connected to the hub")]
    Offline,
    #[error("the answer is not that of a Cordon hub: {0}")]
    Garbled(String),
}

impl Error {
    /// Trying again with the same token is pointless.
    pub fn is_unauthorized(&self) -> bool {
        matches!(self, Self::Refused(problem) if problem.status == 401)
    }

    /// A dispatcher has ordered this device to erase its token, and all that it has of the hub's.
    pub fn is_wiped(&self) -> bool {
        matches!(self, Self::Refused(problem) if problem.code == "device_wiped")
    }

    /// The hub is there, but does not let this device in, for now or for good.
    pub fn is_shut_out(&self) -> bool {
        matches!(self, Self::Refused(problem) if matches!(problem.status, 401 | 403))
    }

    pub(crate) fn from_answer(status: u16, body: &[u8]) -> Self {
        serde_json::from_slice(body)
            .map_or_else(|_| Self::Garbled(format!("status {status}")), Self::Refused)
    }

    /// Names the root cause; the layers above it only say that something failed.
    pub(crate) fn unreachable(
        address: &impl ToString,
        mut error: &(dyn std::error::Error + 'static),
    ) -> Self {
        loop {
            if let Some(untrusted) = UntrustedHub::behind(error) {
                return Self::Untrusted(untrusted.to_string());
            }
            // `io::Error::source` skips the error that it wraps.
            let wrapped = error.downcast_ref().and_then(std::io::Error::get_ref);
            match wrapped.map(|inner| inner as _).or_else(|| error.source()) {
                Some(cause) => error = cause,
                None => break,
            }
        }
        Self::Unreachable {
            address: address.to_string(),
            cause: error.to_string(),
        }
    }
}
