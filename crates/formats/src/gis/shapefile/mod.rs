//! Esri Shapefiles: shapes in one file, and their attributes, projection and code page in others.
//!
//! Read here and not by a crate, so that no count in a header reserves memory, and a damaged record
//! costs only itself.

mod dbf;
mod rings;
mod shp;

use self::dbf::Table;
use super::{
    Error,
    collector::Collector,
    sketch::{Sketch, Spot},
};
use crate::text::{self, CodePage};

const SIDECARS: [&str; 13] = [
    "dbf", "prj", "cpg", "shx", "sbn", "sbx", "qix", "qpj", "qmd", "qml", "lyr", "fix", "xml",
];

pub(super) struct Parts<'a> {
    pub(super) shp: &'a [u8],
    pub(super) dbf: Option<&'a [u8]>,
    pub(super) prj: Option<&'a [u8]>,
    pub(super) cpg: Option<&'a [u8]>,
}

impl<'a> Parts<'a> {
    pub(super) fn only(shp: &'a [u8]) -> Self {
        Self {
            shp,
            dbf: None,
            prj: None,
            cpg: None,
        }
    }
}

/// Takes a name in lower case.
pub(super) fn is_sidecar(name: &str) -> bool {
    (name.rsplit_once('.')).is_some_and(|(_, extension)| SIDECARS.contains(&extension))
}

pub(super) fn read(
    parts: &Parts<'_>,
    collector: &mut Collector<'_>,
) -> Result<&'static str, Error> {
    let text = |bytes| text::decode(bytes, None).map(|(text, _)| text);
    let prj = parts.prj.map(text).transpose()?;
    collector.declare(prj.as_deref().map(str::trim).filter(|prj| !prj.is_empty()))?;
    if !collector.has_projection() {
        collector.note("The Shapefile has no .prj, so it was taken to be in WGS 84.".into());
    }
    let cpg = parts.cpg.map(text).transpose()?;
    let code_page = collector
        .code_page
        .or(cpg.as_deref().and_then(CodePage::named));
    let table = parts
        .dbf
        .map(|dbf| Table::open(dbf, code_page, collector))
        .transpose()?;
    if table.is_none() {
        collector.note(
            "The Shapefile has no .dbf, so it has no names. Zip all its files together.".into(),
        );
    }

    let mut records = shp::Records::open(parts.shp)?;
    let mut index = 0;
    while let Some(record) = records.next()? {
        collector.progress(parts.shp.len() - records.bytes_left(), parts.shp.len())?;
        let mut sketch = Sketch::default();
        let is_deleted = (table.as_ref()).is_some_and(|table| table.is_deleted(index));
        if !is_deleted {
            sketch.attributes = (table.as_ref())
                .map(|table| table.row(index))
                .unwrap_or_default();
            shp::draw(record, &mut sketch);
            collector.add(sketch, Spot::Feature(index + 1));
        }
        index += 1;
    }
    if table.is_some_and(|table| table.rows() != index) {
        collector
            .note("The .dbf has more or fewer rows than there are shapes: check the names.".into());
    }
    Ok("Shapefile")
}

fn damaged(cause: &str) -> Error {
    Error::Damaged {
        kind: "Shapefile",
        cause: cause.to_owned(),
    }
}
