//! KML of any version, as Google Earth, GDAL and people with text editors write it.

mod geometry;
mod styles;

use std::sync::Arc;

use self::styles::{Style, Styles};
use super::{
    Error,
    collector::Collector,
    layer::Sort,
    sketch::{Sketch, Spot},
};
use crate::{TextError, html, xml::Reader};

const PICTURE: (Sort, &str) = (Sort::Picture, "pictures and models are not imported");
const NETWORK_LINK: (Sort, &str) = (Sort::NetworkLink, "network links are not followed");

struct Document<'a, 'x, 'c> {
    xml: &'a mut Reader<'x>,
    collector: &'a mut Collector<'c>,
    styles: Styles,
    /// The style that each feature names, which may be defined further down.
    styled: Vec<(usize, String)>,
}

pub(super) fn read(xml: &mut Reader<'_>, collector: &mut Collector<'_>) -> Result<(), Error> {
    let mut document = Document {
        xml,
        collector,
        styles: Styles::default(),
        styled: Vec::new(),
    };
    document.read_container(None, false)?;
    for (kept, url) in document.styled {
        let feature = document.collector.feature(kept);
        let color = || document.styles.find(&url)?.color(feature.shape.kind());
        feature.color = feature.color.clone().or_else(color);
    }
    Ok(())
}

impl Document<'_, '_, '_> {
    fn read_container(&mut self, outer: Option<&Arc<str>>, is_folder: bool) -> Result<(), Error> {
        let mut folder = outer.cloned();
        while let Some(tag) = self.xml.child()? {
            let otherwise = match &*tag.name() {
                "placemark" => None,
                "networklink" => Some(NETWORK_LINK),
                "groundoverlay" | "screenoverlay" | "photooverlay" => Some(PICTURE),
                other => {
                    match other {
                        "kml" | "document" => self.read_container(folder.as_ref(), false)?,
                        "folder" => self.read_container(folder.as_ref(), true)?,
                        "name" if is_folder => folder = Some(path(outer, &self.xml.text()?)),
                        "style" | "stylemap" | "cascadingstyle" => {
                            self.styles.read(&tag, self.xml)?;
                        }
                        _ => self.xml.skip()?,
                    }
                    continue;
                }
            };
            self.read_placemark(Sketch {
                folder: folder.clone(),
                otherwise,
                ..Sketch::default()
            })?;
        }
        Ok(())
    }

    fn read_placemark(&mut self, mut sketch: Sketch) -> Result<(), Error> {
        let (spot, (done, whole)) = (Spot::Line(self.xml.line()), self.xml.progress());
        self.collector.progress(done, whole)?;
        let (mut style, mut url) = (Style::default(), None);
        while let Some(tag) = self.xml.child()? {
            match &*tag.name() {
                "name" => (sketch.attributes).push(self.collector.key("name"), &self.xml.text()?),
                "description" => {
                    let text = html::to_text(&self.xml.text()?.replace("</td>", " "));
                    (sketch.attributes).push(self.collector.key("description"), &text);
                }
                "extendeddata" => self.read_data(&mut sketch)?,
                "styleurl" => url = Some(self.xml.text()?),
                "style" => style = Style::read(self.xml)?,
                // The point of a photo is where the camera stood.
                _ if sketch.otherwise == Some(PICTURE) => self.xml.skip()?,
                other => geometry::read(other, self.xml, &mut sketch, self.collector)?,
            }
        }
        if let Some(kept) = self.collector.add(sketch, spot) {
            let feature = self.collector.feature(kept);
            feature.color = style.color(feature.shape.kind()).or(feature.color.take());
            self.styled.extend(url.map(|url| (kept, url)));
        }
        Ok(())
    }

    fn read_data(&mut self, sketch: &mut Sketch) -> Result<(), TextError> {
        while let Some(tag) = self.xml.child()? {
            let key = tag.attribute("name").map(|key| self.collector.key(&key));
            match (&*tag.name(), key) {
                ("schemadata", _) => self.read_data(sketch)?,
                ("simpledata", Some(key)) => sketch.attributes.push(key, &self.xml.text()?),
                ("data", Some(key)) => sketch.attributes.push(key, &self.xml.child_text("value")?),
                _ => self.xml.skip()?,
            }
        }
        Ok(())
    }
}

fn path(outer: Option<&Arc<str>>, name: &str) -> Arc<str> {
    let name = Vec::from_iter(name.split_whitespace()).join(" ");
    match outer {
        Some(outer) => format!("{outer:.200} / {name:.120}").into(),
        None => format!("{name:.120}").into(),
    }
}
