//! The zip that a TAK app imports to connect: the server's address, and the certificates.

use std::io::{self, Cursor, Write};

use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

use crate::xml::Element;

/// It guards nothing, as it travels with the files, and every TAK user knows it.
pub const PASSWORD: &str = "atakatak";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    /// For WinTAK too.
    Atak,
    Itak,
}

#[derive(Debug, Clone, Copy)]
pub struct Package<'a> {
    /// Tells its files from those of other servers, which an app keeps in the same folder.
    pub mark: &'a str,
    pub title: &'a str,
    pub host: &'a str,
    pub port: u16,
    pub callsign: &'a str,
    /// PKCS #12, with the authority's certificate alone.
    pub trust_store: &'a [u8],
    /// PKCS #12, with the device's key and certificate.
    pub identity: &'a [u8],
}

impl Package<'_> {
    pub fn to_zip(&self, layout: Layout) -> io::Result<Vec<u8>> {
        let (folder, installed, settings) = match layout {
            Layout::Atak => ("certs/", "/storage/emulated/0/atak/cert", "cordon.pref"),
            Layout::Itak => ("", "cert", "config.pref"),
        };
        let [trust_store, identity] =
            ["ca", "device"].map(|part| format!("{}-{part}.p12", self.mark));
        let preferences =
            self.preferences([&trust_store, &identity].map(|f| format!("{installed}/{f}")));
        let mut files = vec![
            (format!("{folder}{settings}"), document(&preferences)),
            (format!("{folder}{trust_store}"), self.trust_store.to_vec()),
            (format!("{folder}{identity}"), self.identity.to_vec()),
        ];
        if layout == Layout::Atak {
            let manifest = self.manifest(files.iter().map(|(path, _)| &**path));
            files.push(("MANIFEST/manifest.xml".to_owned(), document(&manifest)));
        }

        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        for (path, bytes) in files {
            zip.start_file(path, stored)?;
            zip.write_all(&bytes)?;
        }
        Ok(zip.finish()?.into_inner())
    }

    fn preferences(&self, [trust_store, identity]: [String; 2]) -> Element {
        let entry = |key: &str, class: &str, value: &str| {
            let entry = Element::new("entry").with("key", key);
            (entry.with("class", format_args!("class java.lang.{class}"))).saying(value)
        };
        let stores = |suffix: &'static str| {
            [
                ("caLocation", &*trust_store),
                ("caPassword", PASSWORD),
                ("certificateLocation", &*identity),
                ("clientPassword", PASSWORD),
            ]
            .map(|(key, value)| entry(&format!("{key}{suffix}"), "String", value))
        };
        let group = |name| {
            Element::new("preference")
                .with("version", 1)
                .with("name", name)
        };
        let address = format!("{}:{}:ssl", self.host, self.port);
        let stream = group("cot_streams").holding([
            entry("count", "Integer", "1"),
            entry("description0", "String", self.title),
            entry("enabled0", "Boolean", "true"),
            entry("connectString0", "String", &address),
        ]);
        let app = group("com.atakmap.app_preferences").holding([
            entry("locationCallsign", "String", self.callsign),
            entry("displayServerConnectionWidget", "Boolean", "true"),
        ]);
        Element::new("preferences").holding([stream.holding(stores("0")), app.holding(stores(""))])
    }

    fn manifest<'a>(&self, paths: impl Iterator<Item = &'a str>) -> Element {
        let parameters = [
            ("uid", self.mark),
            ("name", self.title),
            ("onReceiveDelete", "true"),
        ]
        .map(|(name, value)| {
            Element::new("Parameter")
                .with("name", name)
                .with("value", value)
        });
        let content = |path| {
            Element::new("Content")
                .with("ignore", false)
                .with("zipEntry", path)
        };
        (Element::new("MissionPackageManifest").with("version", 2)).holding([
            Element::new("Configuration").holding(parameters),
            Element::new("Contents").holding(paths.map(content)),
        ])
    }
}

fn document(root: &Element) -> Vec<u8> {
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{root}\n").into_bytes()
}
