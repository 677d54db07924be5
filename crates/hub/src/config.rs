//! The configuration file.

use std::{fs, path::Path};

use cordon_core::Limits;
use serde::Deserialize;

use crate::{Error, tls};

#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Config {
    pub(crate) agency: Agency,
    pub(crate) limits: Limits,
    pub(crate) tls: tls::Settings,
}

#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Agency {
    pub(crate) name: Option<String>,
    pub(crate) country: Option<String>,
}

impl Config {
    /// The files that it names are looked for beside it.
    pub fn read(path: &Path) -> Result<Self, Error> {
        let bytes = fs::read(path).map_err(Error::file(path))?;
        let mut config = Self::parse(&bytes).map_err(|cause| Error::Config {
            path: path.to_owned(),
            cause,
        })?;
        for file in [&mut config.tls.certificate, &mut config.tls.key]
            .into_iter()
            .flatten()
        {
            *file = path.parent().unwrap_or(path).join(&file);
        }
        Ok(config)
    }

    fn parse(bytes: &[u8]) -> Result<Self, String> {
        let text = str::from_utf8(bytes).map_err(|_| "save this file as UTF-8")?;
        let text = text.trim_start_matches('\u{feff}');
        toml::from_str(text).map_err(|error: toml::de::Error| {
            let before = error.span().and_then(|span| text.get(..span.start));
            let line = 1 + before.unwrap_or_default().matches('\n').count();
            format!("line {line}: {}", error.message().replace('\n', "; "))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_example_shows_the_true_defaults() {
        let example = Config::parse(include_bytes!("../../../config/cordon.example.toml"));
        assert_eq!(example.unwrap().limits, Limits::default());
    }

    #[test]
    fn an_unknown_key_is_named_with_its_line() {
        let error = Config::parse("\u{feff}[agency]\r\n\r\nnmae = 'x'\r\n".as_bytes()).unwrap_err();
        assert!(error.starts_with("line 3: unknown field `nmae`"), "{error}");
    }
}
