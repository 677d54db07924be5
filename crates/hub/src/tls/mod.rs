//! The certificate that the hub shows beyond loopback: the agency's, or one from its own authority.

mod authority;

use std::{
    fs,
    net::IpAddr,
    path::{Path, PathBuf},
    sync::Arc,
};

use cordon_client::Fingerprint;
use rcgen::{CertificateParams, DnType, KeyPair};
use rustls::{
    ConfigBuilder, RootCertStore, ServerConfig, WantsVerifier,
    crypto::aws_lc_rs::default_provider,
    pki_types::{CertificateDer, PrivateKeyDer, pem::PemObject},
    server::WebPkiClientVerifier,
};
use serde::Deserialize;

pub(crate) use self::authority::{Authority, Keying, is_name};
use crate::{Error, write_private};

pub(crate) type Cause = Box<dyn std::error::Error + Send + Sync>;
type Chain = Vec<CertificateDer<'static>>;

/// The `[tls]` section.
#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Settings {
    /// The agency's chain, in PEM.
    pub(crate) certificate: Option<PathBuf>,
    /// Its key, unless that is in the same file.
    pub(crate) key: Option<PathBuf>,
    /// Further names and addresses for the hub's own certificate.
    pub(crate) names: Vec<String>,
}

#[derive(Debug, Clone)]
pub(crate) struct Credentials {
    pub(crate) config: Arc<ServerConfig>,
    pub(crate) fingerprint: Fingerprint,
    /// The hub's own, with its certificate in PEM, if that issued the one shown.
    pub(crate) authority: Option<(Fingerprint, String)>,
}

impl Credentials {
    pub(crate) fn load(settings: &Settings, data: &Path, ip: IpAddr) -> Result<Self, Error> {
        let own = data.join("tls.pem");
        let certificate = settings.certificate.as_ref().unwrap_or(&own);
        let authority = match settings.certificate {
            Some(_) => None,
            None => keep_current(
                &own,
                (&data.join("ca.pem"), Keying::Curve),
                &names(settings, ip),
            )?,
        };

        let chain = read_chain(certificate).map_err(unusable(certificate))?;
        let key_file = settings.key.as_ref().unwrap_or(certificate);
        let key = read_key(key_file).map_err(unusable(key_file))?;
        Ok(Self {
            fingerprint: Fingerprint::of(&chain[0]),
            config: Arc::new(server_config(chain, key).map_err(unusable(certificate))?),
            authority: authority.map(|own| (Fingerprint::of(own.certificate()), own.public_pem())),
        })
    }
}

pub(crate) fn server_config(
    chain: Chain,
    key: PrivateKeyDer<'static>,
) -> Result<ServerConfig, Cause> {
    Ok(builder()?
        .with_no_client_auth()
        .with_single_cert(chain, key)?)
}

/// For clients that must show a certificate from the same authority as the server's.
pub(crate) fn mutual(
    settings: &Settings,
    [own, ca]: &[PathBuf; 2],
    ip: IpAddr,
) -> Result<ServerConfig, Error> {
    keep_current(own, (ca, Keying::Rsa), &names(settings, ip))?;
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(read_chain(ca).map_err(unusable(ca))?);
    let configure = || {
        let clients =
            WebPkiClientVerifier::builder_with_provider(roots.into(), default_provider().into());
        let config = builder()?.with_client_cert_verifier(clients.build()?);
        Ok(config.with_single_cert(read_chain(own)?, read_key(own)?)?)
    };
    configure().map_err(unusable(own))
}

/// For clients that ask their user once, and then remember the certificate. It signs itself and
/// never changes, whatever network the hub is on.
pub(crate) fn remembered(own: &Path) -> Result<ServerConfig, Error> {
    let load = || {
        if !own.exists() {
            let (key, mut terms) = (
                KeyPair::generate()?,
                CertificateParams::new(["localhost".into()])?,
            );
            terms
                .distinguished_name
                .push(DnType::CommonName, "Cordon hub");
            let pem = terms.self_signed(&key)?.pem() + &key.serialize_pem();
            write_private(own, pem.as_bytes())?;
        }
        server_config(read_chain(own)?, read_key(own)?)
    };
    load().map_err(unusable(own))
}

fn builder() -> Result<ConfigBuilder<ServerConfig, WantsVerifier>, Cause> {
    let builder = ServerConfig::builder_with_provider(default_provider().into());
    Ok(builder.with_safe_default_protocol_versions()?)
}

/// Issues the hub a new certificate if it has none, or if its own no longer fits. One that came
/// from anywhere else is left alone, for links may pin it; then there is no authority to give.
fn keep_current(
    own: &Path,
    (ca, keying): (&Path, Keying),
    names: &[String],
) -> Result<Option<Authority>, Error> {
    let present = own.exists().then(|| read_chain(own)).transpose();
    let present = present.map_err(unusable(own))?;
    if present.is_some() && !ca.exists() {
        return Ok(None);
    }
    let authority = Authority::open(ca, keying).map_err(unusable(ca))?;
    match present.as_deref() {
        Some(chain) if chain.last() != Some(authority.certificate()) => return Ok(None),
        Some([leaf, ..]) if authority.still_vouches_for(leaf, names) => {}
        _ => write_private(
            own,
            authority.issue(names).map_err(unusable(own))?.as_bytes(),
        )?,
    }
    Ok(Some(authority))
}

/// All that a browser may call this machine. Its IPv6 addresses change by the day, and so are left
/// to `names`.
fn names(settings: &Settings, listening: IpAddr) -> Vec<String> {
    let machine = gethostname::gethostname().into_string().into_iter();
    let machine = machine.filter(|name| is_name(name));
    (["localhost", "127.0.0.1"].map(str::to_owned).into_iter())
        .chain(machine)
        .chain(addresses(listening).iter().map(IpAddr::to_string))
        .chain(settings.names.iter().cloned())
        .collect()
}

/// Those that one who listens there is reached at. The bridges of containers and the ends of
/// tunnels, which no phone is on, come last.
pub(crate) fn addresses(listening: IpAddr) -> Vec<IpAddr> {
    if !listening.is_unspecified() {
        return vec![listening];
    }
    let mut interfaces = if_addrs::get_if_addrs().unwrap_or_default();
    let virtual_ones = [
        "docker",
        "br-",
        "virbr",
        "veth",
        "vEthernet",
        "vmnet",
        "tun",
        "utun",
    ];
    interfaces.sort_by_key(|interface| {
        let is_virtual = virtual_ones
            .iter()
            .any(|start| interface.name.starts_with(start));
        (is_virtual, interface.is_link_local())
    });
    interfaces
        .iter()
        .map(|interface| interface.ip())
        .filter(IpAddr::is_ipv4)
        .collect()
}

/// It is never empty.
fn read_chain(path: &Path) -> Result<Chain, Cause> {
    let pem = read_pem(path)?;
    let chain: Chain = CertificateDer::pem_slice_iter(pem.as_bytes()).collect::<Result<_, _>>()?;
    match chain.is_empty() {
        true => Err("it holds no certificate in PEM".into()),
        false => Ok(chain),
    }
}

fn read_key(path: &Path) -> Result<PrivateKeyDer<'static>, Cause> {
    let key = PrivateKeyDer::from_pem_slice(read_pem(path)?.as_bytes());
    Ok(key.map_err(|_| "it holds no private key in PEM, or only one with a password")?)
}

fn read_pem(path: &Path) -> Result<String, Cause> {
    let text = String::from_utf8(fs::read(path)?).map_err(|_| "save it as PEM, in plain text")?;
    Ok(text.replace('\u{feff}', ""))
}

fn unusable(path: &Path) -> impl FnOnce(Cause) -> Error {
    |cause| Error::Certificate {
        path: path.to_owned(),
        cause: cause.to_string(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::folder::Folder;

    fn load(
        folder: &Folder,
        settings: &Settings,
        last_byte: u8,
    ) -> (Fingerprint, Option<Fingerprint>) {
        let loaded =
            Credentials::load(settings, &folder.file(""), [192, 0, 2, last_byte].into()).unwrap();
        (loaded.fingerprint, loaded.authority.map(|(pin, _)| pin))
    }

    #[test]
    fn the_certificate_changes_only_with_the_address_and_the_authority_never() {
        let data = tempfile::tempdir().unwrap();
        let (folder, settings) = (Folder::claim(data.path()).unwrap(), Settings::default());
        let [first, again, moved] = [1, 1, 2].map(|address| load(&folder, &settings, address));
        assert_eq!(first, again);
        assert_ne!(first.0, moved.0);
        assert_eq!((first.1.is_some(), first.1), (true, moved.1));
    }

    #[test]
    fn a_certificate_from_elsewhere_is_shown_as_it_is() {
        let data = tempfile::tempdir().unwrap();
        let (folder, mut settings) = (Folder::claim(data.path()).unwrap(), Settings::default());
        let agency = rcgen::generate_simple_self_signed(["hub.example".into()]).unwrap();
        let (certificate, key) = (agency.cert.pem(), agency.signing_key.serialize_pem());
        let shown = (Fingerprint::of(agency.cert.der()), None);

        for _with_no_authority_and_with_one in 0..2 {
            fs::write(folder.file("tls.pem"), format!("{certificate}{key}")).unwrap();
            assert_eq!(load(&folder, &settings, 1), shown);
            fs::remove_file(folder.file("tls.pem")).unwrap();
            assert_ne!(load(&folder, &settings, 1), shown);
        }

        fs::write(folder.file("a.crt"), format!("\u{feff}{certificate}")).unwrap();
        settings.certificate = Some(folder.file("a.crt"));
        let keyless = Credentials::load(&settings, data.path(), [0; 4].into()).unwrap_err();
        assert!(
            keyless
                .to_string()
                .contains("a.crt: it holds no private key")
        );
        fs::write(folder.file("a.key"), key.replace('\n', "\r\n")).unwrap();
        settings.key = Some(folder.file("a.key"));
        assert_eq!(load(&folder, &settings, 1), shown);
    }
}
