//! TAK's certificates, and the package that takes them to a device. They have an authority of
//! their own, because the apps are known to work only with RSA and the old PKCS #12 ciphers.

use std::{net::IpAddr, path::Path, sync::Arc};

use cordon_core::joining::{App, Download};
use cordon_formats::cot::package::{Layout, PASSWORD, Package};
use p12_keystore::{
    Certificate, EncryptionAlgorithm, KeyStore, KeyStoreEntry, MacAlgorithm, PrivateKey,
    PrivateKeyChain,
};
use rustls::ServerConfig;
use sha2::{Digest, Sha256};

use crate::{
    Error,
    api::{Api, Fault, blocking},
    keys,
    tls::{self, Authority, Cause, Keying},
};

const AUTHORITY_FILE: &str = "tak-ca.pem";
const SERVER_FILE: &str = "tak.pem";
/// The password is no secret, so more would guard nothing.
const ITERATIONS: u32 = 2048;

pub(crate) const PACKAGES: [(&str, &str, Layout); 2] = [
    ("atak.zip", "ATAK and WinTAK", Layout::Atak),
    ("itak.zip", "iTAK", Layout::Itak),
];

pub(in crate::gateways) fn server_config(
    settings: &tls::Settings,
    data: &Path,
    ip: IpAddr,
) -> Result<Arc<ServerConfig>, Error> {
    let files = [SERVER_FILE, AUTHORITY_FILE].map(|name| data.join(name));
    tls::mutual(settings, &files, ip).map(Arc::new)
}

pub(in crate::gateways) fn downloads(secret: &str) -> Vec<Download> {
    let download = |(file, label, _): (&str, &str, _)| Download {
        label: label.to_owned(),
        path: format!("/join/{secret}/{file}"),
        filename: format!("cordon-{file}"),
    };
    PACKAGES.map(download).into()
}

/// Uses the code up, for a device that is known by its certificate. `None` if the code is no good.
pub(crate) async fn package(
    api: &Api,
    secret: &str,
    layout: Layout,
) -> Result<Option<Vec<u8>>, Fault> {
    let Some(code) = api.codes.waiting(secret, App::Tak) else {
        return Ok(None);
    };
    let authority = api.doors.data().join(AUTHORITY_FILE);
    let stores = blocking(move || Stores::issue(&authority).map_err(Fault::internal)).await?;
    let key = keys::hash_of("certificate", &stores.certificate);
    let Some(member) = api
        .codes
        .redeem(&api.engine, (secret, App::Tak), None, key)
        .await?
    else {
        return Ok(None);
    };
    let names = api.engine.look(member, |sight| {
        Ok((sight.me().callsign, sight.settings().agency.clone()))
    });
    let (callsign, agency) = names.await?;
    let package = Package {
        mark: &stores.mark,
        title: agency.as_deref().unwrap_or("Cordon"),
        host: &code.way.0,
        port: code.way.1,
        callsign: &callsign,
        trust_store: &stores.trust,
        identity: &stores.identity,
    };
    package.to_zip(layout).map(Some).map_err(Fault::internal)
}

struct Stores {
    mark: String,
    certificate: Vec<u8>,
    trust: Vec<u8>,
    identity: Vec<u8>,
}

impl Stores {
    fn issue(authority: &Path) -> Result<Self, Cause> {
        let authority = Authority::open(authority, Keying::Rsa)?;
        let (certificate, key) = authority.issue_to_client()?;
        let root = Certificate::from_der(authority.certificate())?;
        let chain = [Certificate::from_der(&certificate)?, root.clone()];
        let id = Sha256::digest(&certificate)[..20].to_vec();
        let own = PrivateKeyChain::new(id, PrivateKey::from_der(&key)?, chain);
        Ok(Self {
            mark: format!("cordon-{}", hex::encode(&Sha256::digest(&certificate)[..4])),
            certificate,
            trust: pkcs12("authority", KeyStoreEntry::Certificate(root))?,
            identity: pkcs12("device", KeyStoreEntry::PrivateKeyChain(own))?,
        })
    }
}

fn pkcs12(alias: &str, entry: KeyStoreEntry) -> Result<Vec<u8>, Cause> {
    let mut store = KeyStore::new();
    store.add_entry(alias, entry);
    let writer = (store.writer(PASSWORD))
        .encryption_algorithm(EncryptionAlgorithm::PbeWithShaAnd3KeyTripleDesCbc)
        .encryption_iterations(ITERATIONS)
        .mac_algorithm(MacAlgorithm::HmacSha1)
        .mac_iterations(ITERATIONS);
    Ok(writer.write()?)
}
