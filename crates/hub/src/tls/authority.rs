//! The hub's own certificate authority. A laptop gets a new address at each incident, and so needs
//! a new certificate; whoever trusts the authority need not be asked again.

use std::{
    path::Path,
    time::{Duration, SystemTime, UNIX_EPOCH},
};

use rcgen::{
    BasicConstraints, Certificate, CertificateParams, DnType, ExtendedKeyUsagePurpose, IsCa,
    Issuer, KeyPair, KeyUsagePurpose, PKCS_RSA_SHA256, date_time_ymd,
};
use rustls::{
    RootCertStore,
    client::{verify_server_cert_signed_by_trust_anchor, verify_server_name},
    crypto::aws_lc_rs::default_provider,
    pki_types::{CertificateDer, ServerName, UnixTime},
    server::ParsedCertificate,
};
use sha2::{Digest, Sha256};

use super::{Cause, read_chain, read_key};
use crate::write_private;

const DAY: Duration = Duration::from_secs(24 * 60 * 60);
/// With the days before, this is just within the 825 that Apple's devices accept.
const DAYS_GOOD: u32 = 790;
/// For clocks that are behind, and for a hub that will run a good while before it next starts.
const DAYS_TO_SPARE: u32 = 30;

#[derive(Debug, Clone, Copy)]
pub(crate) enum Keying {
    Curve,
    Rsa,
}

pub(crate) struct Authority {
    certificate: CertificateDer<'static>,
    key: KeyPair,
}

impl Authority {
    /// Makes the file, with the certificate and its key, if it is not there.
    pub(crate) fn open(path: &Path, keying: Keying) -> Result<Self, Cause> {
        if !path.exists() {
            let key = match keying {
                Keying::Curve => KeyPair::generate()?,
                Keying::Rsa => KeyPair::generate_for(&PKCS_RSA_SHA256)?,
            };
            let pem = description(&key).self_signed(&key)?.pem() + &key.serialize_pem();
            write_private(path, pem.as_bytes())?;
        }
        Ok(Self {
            certificate: read_chain(path)?.remove(0),
            key: KeyPair::try_from(&read_key(path)?)?,
        })
    }

    pub(crate) fn certificate(&self) -> &CertificateDer<'static> {
        &self.certificate
    }

    pub(super) fn public_pem(&self) -> String {
        pem::encode(&pem::Pem::new("CERTIFICATE", self.certificate.to_vec()))
    }

    /// A server's chain and key, in PEM.
    pub(super) fn issue(&self, names: &[String]) -> Result<String, Cause> {
        if let Some(bad) = names.iter().find(|name| !is_name(name)) {
            return Err(format!("{bad:?} in [tls] names is not a host name or an address").into());
        }
        let (server, key) = self.sign("Cordon hub", names, ExtendedKeyUsagePurpose::ServerAuth)?;
        Ok(server.pem() + &self.public_pem() + &key.serialize_pem())
    }

    /// A certificate and its key, in DER. It names nobody: the hub knows whose it is.
    pub(crate) fn issue_to_client(&self) -> Result<(Vec<u8>, Vec<u8>), Cause> {
        let (client, key) = self.sign("Cordon device", &[], ExtendedKeyUsagePurpose::ClientAuth)?;
        Ok((client.der().to_vec(), key.serialize_der()))
    }

    fn sign(
        &self,
        title: &str,
        names: &[String],
        purpose: ExtendedKeyUsagePurpose,
    ) -> Result<(Certificate, KeyPair), Cause> {
        let mut terms = CertificateParams::new(names)?;
        terms.distinguished_name.push(DnType::CommonName, title);
        terms.key_usages = vec![KeyUsagePurpose::DigitalSignature];
        terms.extended_key_usages = vec![purpose];
        terms.use_authority_key_identifier_extension = true;
        let today = date_time_ymd(1970, 1, 1) + since_1970();
        terms.not_before = today - DAY * DAYS_TO_SPARE;
        terms.not_after = today + DAY * DAYS_GOOD;

        let key = KeyPair::generate_for(self.key.algorithm())?;
        let issuer = Issuer::new(description(&self.key), &self.key);
        Ok((terms.signed_by(&key, &issuer)?, key))
    }

    /// Whether a browser would take the certificate, under each name, now and for a while yet.
    pub(super) fn still_vouches_for(&self, server: &CertificateDer<'_>, names: &[String]) -> bool {
        let Ok(server) = ParsedCertificate::try_from(server) else {
            return false;
        };
        let mut roots = RootCertStore::empty();
        roots.add_parsable_certificates([self.certificate.clone()]);
        let algorithms = default_provider().signature_verification_algorithms.all;
        let is_good_in = |days| {
            let then = UnixTime::since_unix_epoch(since_1970() + DAY * days);
            verify_server_cert_signed_by_trust_anchor(&server, &roots, &[], then, algorithms)
                .is_ok()
        };
        let covers = |name: &String| {
            let name = ServerName::try_from(name.as_str());
            name.is_ok_and(|name| verify_server_name(&server, &name).is_ok())
        };
        is_good_in(0) && is_good_in(DAYS_TO_SPARE) && names.iter().all(covers)
    }
}

pub(crate) fn is_name(text: &str) -> bool {
    ServerName::try_from(text).is_ok()
}

/// It follows from the key alone, and must never change: each certificate names its issuer by it.
fn description(key: &KeyPair) -> CertificateParams {
    let mark = hex::encode(&Sha256::digest(key.public_key_raw())[..4]);
    let mut authority = CertificateParams::default();
    let name = format!("Cordon hub authority {mark}");
    authority.distinguished_name.push(DnType::CommonName, name);
    authority.is_ca = IsCa::Ca(BasicConstraints::Constrained(0));
    authority.key_usages = vec![KeyUsagePurpose::KeyCertSign, KeyUsagePurpose::CrlSign];
    authority
}

fn since_1970() -> Duration {
    SystemTime::now()
        .duration_since(UNIX_EPOCH)
        .unwrap_or_default()
}
