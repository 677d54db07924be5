//! Trusting a hub by the fingerprint of its certificate, or of the authority that it runs itself.
//! A command post has no public name that anybody else could vouch for.

use std::{fmt, str::FromStr, sync::Arc};

use rustls::{
    CertificateError, ClientConfig, DigitallySignedStruct, OtherError, RootCertStore,
    SignatureScheme,
    client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier},
    client::verify_server_cert_signed_by_trust_anchor,
    crypto::{self, WebPkiSupportedAlgorithms},
    pki_types::{CertificateDer, ServerName, UnixTime},
    server::ParsedCertificate,
};
use sha2::{Digest, Sha256};

use crate::Error;

/// The SHA-256 of a certificate, written in hex.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Fingerprint([u8; 32]);

impl Fingerprint {
    pub fn of(certificate_der: &[u8]) -> Self {
        Self(Sha256::digest(certificate_der).into())
    }
}

impl fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&hex::encode(self.0))
    }
}

impl FromStr for Fingerprint {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut digest = [0; 32];
        hex::decode_to_slice(text.replace(':', ""), &mut digest)
            .map_err(|_| Error::BadAddress("a fingerprint is 64 hexadecimal digits".into()))?;
        Ok(Self(digest))
    }
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum UntrustedHub {
    #[error(
        "this hub's certificate has the fingerprint {0}; if the hub printed the same when it \
         started, add #fingerprint={0} to its address"
    )]
    Unpinned(Fingerprint),
    #[error("this is not the hub that the link names: its certificate has the fingerprint {0}")]
    Other(Fingerprint),
}

impl UntrustedHub {
    pub(crate) fn behind<'a>(error: &'a (dyn std::error::Error + 'static)) -> Option<&'a Self> {
        match error.downcast_ref()? {
            rustls::Error::InvalidCertificate(CertificateError::Other(other)) => {
                other.0.downcast_ref()
            }
            _ => None,
        }
    }
}

pub(crate) fn pinned_to(
    pin: Option<Fingerprint>,
    authority: Option<Fingerprint>,
) -> Result<ClientConfig, rustls::Error> {
    let provider = Arc::new(crypto::aws_lc_rs::default_provider());
    let algorithms = provider.signature_verification_algorithms;
    Ok(ClientConfig::builder_with_provider(provider)
        .with_safe_default_protocol_versions()?
        .dangerous()
        .with_custom_certificate_verifier(Arc::new(Pinned {
            pin,
            authority,
            algorithms,
        }))
        .with_no_client_auth())
}

#[derive(Debug)]
struct Pinned {
    pin: Option<Fingerprint>,
    authority: Option<Fingerprint>,
    algorithms: WebPkiSupportedAlgorithms,
}

impl Pinned {
    /// Names are not checked: a hub's authority issues server certificates to that hub alone.
    fn is_issued_by_authority(
        &self,
        certificate: &CertificateDer<'_>,
        chain: &[CertificateDer<'_>],
        now: UnixTime,
    ) -> bool {
        let mut roots = RootCertStore::empty();
        let pinned = chain
            .iter()
            .filter(|c| Some(Fingerprint::of(c)) == self.authority);
        roots.add_parsable_certificates(pinned.cloned());
        ParsedCertificate::try_from(certificate).is_ok_and(|parsed| {
            let algorithms = self.algorithms.all;
            verify_server_cert_signed_by_trust_anchor(&parsed, &roots, &[], now, algorithms).is_ok()
        })
    }
}

impl ServerCertVerifier for Pinned {
    fn verify_server_cert(
        &self,
        certificate: &CertificateDer<'_>,
        chain: &[CertificateDer<'_>],
        _name: &ServerName<'_>,
        _ocsp: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, rustls::Error> {
        let shown = Fingerprint::of(certificate);
        if self.pin == Some(shown) || self.is_issued_by_authority(certificate, chain, now) {
            return Ok(ServerCertVerified::assertion());
        }
        let untrusted = match self.pin.or(self.authority) {
            Some(_) => UntrustedHub::Other(shown),
            None => UntrustedHub::Unpinned(shown),
        };
        Err(CertificateError::Other(OtherError(Arc::new(untrusted))).into())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        crypto::verify_tls12_signature(message, certificate, signature, &self.algorithms)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        crypto::verify_tls13_signature(message, certificate, signature, &self.algorithms)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.algorithms.supported_schemes()
    }
}
