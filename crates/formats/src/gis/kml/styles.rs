//! Of KML's styles, the colours.

use std::collections::HashMap;

use cordon_core::imports::FeatureKind;

use crate::{
    TextError,
    gis::style::hex_color,
    xml::{Reader, Tag},
};

#[derive(Debug, Default)]
pub(super) struct Style {
    icon: Option<String>,
    line: Option<String>,
    fill: Option<String>,
    /// For a StyleMap: the style that it uses while the pointer is elsewhere.
    normal: Option<String>,
}

#[derive(Debug, Default)]
pub(super) struct Styles(HashMap<String, Style>);

impl Styles {
    pub(super) fn read(&mut self, tag: &Tag<'_>, xml: &mut Reader<'_>) -> Result<(), TextError> {
        let style = Style::read(xml)?;
        self.0.extend(tag.attribute("id").map(|id| (id, style)));
        Ok(())
    }

    /// A style in another file is not fetched.
    pub(super) fn find(&self, url: &str) -> Option<&Style> {
        let by_url = |url: &str| self.0.get(url.trim().trim_start_matches('#'));
        let style = by_url(url)?;
        style.normal.as_deref().map_or(Some(style), by_url)
    }
}

impl Style {
    pub(super) fn read(xml: &mut Reader<'_>) -> Result<Self, TextError> {
        let mut style = Self::default();
        while let Some(tag) = xml.child()? {
            match &*tag.name() {
                "iconstyle" => style.icon = color(&xml.child_text("color")?),
                "linestyle" => style.line = color(&xml.child_text("color")?),
                "polystyle" => style.fill = color(&xml.child_text("color")?),
                "style" => style = Self::read(xml)?,
                "styleurl" => style.normal = Some(xml.text()?),
                "key" if xml.text()?.trim().eq_ignore_ascii_case("highlight") => {
                    return xml.skip().map(|()| Self::default());
                }
                "key" => {}
                "pair" => {
                    let pair = Self::read(xml)?;
                    if pair.normal.is_some() || pair.color(FeatureKind::Area).is_some() {
                        style = pair;
                    }
                }
                _ => xml.skip()?,
            }
        }
        Ok(style)
    }

    pub(super) fn color(&self, kind: FeatureKind) -> Option<String> {
        match kind {
            FeatureKind::Area => self.fill.clone().or_else(|| self.line.clone()),
            FeatureKind::Line => self.line.clone(),
            _ => self.icon.clone(),
        }
    }
}

/// KML writes `aabbggrr`. What is wholly transparent has no colour.
fn color(text: &str) -> Option<String> {
    let text = text.trim().trim_start_matches('#');
    let [alpha, blue, green, red] = [0, 2, 4, 6].map(|at| text.get(at..at + 2));
    hex_color(&[red?, green?, blue?].concat()).filter(|_| alpha != Some("00"))
}
