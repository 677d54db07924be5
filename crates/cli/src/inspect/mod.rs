//! `cordon inspect`: what an import would bring, with no hub.

mod roster;

use std::{
    fs::File,
    io::{self, BufWriter, Read, StdoutLock, Write},
    path::{Path, PathBuf},
    time::SystemTime,
};

use anyhow::{Result, anyhow, ensure};
use cordon_core::{
    Limits,
    imports::FeatureKind,
    members::{DateOrder, RosterFaultKind},
};
use cordon_formats::{
    gis::{self, Feature, Layer, Shape},
    roster::{Meaning, Options as RosterOptions, complaint, is_roster},
};

#[derive(Debug, clap::Args)]
pub(crate) struct Inspect {
    /// GeoJSON, KML, KMZ, a zipped Shapefile, GPX, NMEA, CSV, CoT, CAP, or a roster as CSV or xlsx,
    /// whatever its name.
    file: PathBuf,
    /// Print the features as GeoJSON in WGS 84. Notes, and what is skipped, go to stderr.
    #[arg(long)]
    geojson: bool,
    /// The attribute to name the features by.
    #[arg(long, value_name = "ATTRIBUTE")]
    name_by: Option<String>,
    /// The projection, such as EPSG:2236, in the place of any that the file names.
    #[arg(long)]
    crs: Option<String>,
    /// Latitude and longitude stand in each other's place.
    #[arg(long)]
    swap: bool,
    /// The code page, such as windows-1251, of a file that is not Unicode.
    #[arg(long, value_name = "CODE_PAGE")]
    encoding: Option<String>,
    /// Read it as a roster, whatever its headers.
    #[arg(long)]
    roster: bool,
    /// What a roster's column holds, such as 1=callsign or 4=card.rank. Can be repeated.
    #[arg(long, value_name = "NUMBER=MEANING", value_parser = matched_column)]
    column: Vec<(usize, Meaning)>,
    /// How a roster means 03/04/2027.
    #[arg(long, value_name = "ORDER")]
    dates: Option<Dates>,
}

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
enum Dates {
    DayFirst,
    MonthFirst,
}

impl Inspect {
    pub(crate) fn run(&self) -> Result<()> {
        self.inspect().map_err(|error| {
            let remedy = match error.downcast_ref() {
                Some(gis::Error::Projected { .. }) => " (--crs takes the code)",
                Some(gis::Error::Swapped { .. }) => " (--swap puts them right)",
                _ => "",
            };
            anyhow!("{}: {error}{remedy}", self.file.display())
        })
    }

    fn inspect(&self) -> Result<()> {
        let (bytes, as_roster) = (contents(&self.file)?, self.roster_options());
        let mut options = gis::Options::default();
        (options.crs, options.swap, options.encoding) =
            (self.crs.clone(), self.swap, self.encoding.clone());
        let layer = gis::read(&bytes, &options);
        let is_asked_for = self.roster || !self.column.is_empty();
        if is_asked_for || is_roster(&bytes, layer.as_ref(), &as_roster) {
            return self.show_roster(&bytes, &as_roster);
        }
        drop(bytes);
        let layer = self.named(layer?)?;
        print(|out| match self.geojson {
            true => remarks(&layer, &mut io::stderr())
                .and_then(|()| gis::write::geojson(&layer.features, out)),
            false => summary(&layer, out).and_then(|()| remarks(&layer, out)),
        })
    }

    fn roster_options(&self) -> RosterOptions {
        let mut options = RosterOptions::at(SystemTime::now().into());
        options.encoding.clone_from(&self.encoding);
        options.columns = self.column.iter().cloned().collect();
        options.dates = self.dates.map(|dates| match dates {
            Dates::DayFirst => DateOrder::DayFirst,
            Dates::MonthFirst => DateOrder::MonthFirst,
        });
        options
    }

    fn show_roster(&self, bytes: &[u8], options: &RosterOptions) -> Result<()> {
        ensure!(
            !self.geojson,
            "this is a roster, and has no places; leave out --geojson"
        );
        let read = cordon_formats::roster::read(bytes, options)?;
        let (format, preview) = (read.format, roster::preview(read, options));
        print(|out| roster::summary(format, &preview, out))?;
        let has_values = preview.columns.iter().any(|it| !it.samples.is_empty());
        let remedy = match preview.faults.first().map(|fault| fault.kind) {
            Some(RosterFaultKind::AmbiguousDate) => " (--dates says which)",
            Some(RosterFaultKind::Columns) if has_values => " (--column matches one)",
            _ => "",
        };
        match complaint(&preview.faults, preview.fault_count) {
            Some(complaint) => Err(anyhow!("{}{remedy}", printable(&complaint))),
            None => Ok(()),
        }
    }

    fn named(&self, mut layer: Layer) -> Result<Layer> {
        if let Some(key) = &self.name_by {
            let is_known = layer
                .features
                .iter()
                .any(|feature| feature.attributes.get(key).is_some());
            ensure!(is_known, "no feature has the attribute {key:?}");
            for feature in &mut layer.features {
                feature.name = feature.attributes.name_by(key).or(feature.name.take());
            }
        }
        layer.name_the_rest(&self.file.file_name().unwrap_or_default().to_string_lossy());
        Ok(layer)
    }
}

fn matched_column(text: &str) -> Result<(usize, Meaning)> {
    let (number, meaning) = text.split_once('=').unwrap_or_default();
    let number = number.parse().ok().filter(|&number| number > 0);
    let number = number.ok_or_else(|| anyhow!("write it as 1=callsign"))?;
    Ok((number, meaning.parse()?))
}

fn print(write: impl FnOnce(&mut BufWriter<StdoutLock<'_>>) -> io::Result<()>) -> Result<()> {
    let mut out = BufWriter::with_capacity(64 << 10, io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

/// A pipe has no size to ask for, so the limit is kept while reading too.
fn contents(path: &Path) -> Result<Vec<u8>> {
    let (file, limit) = (File::open(path)?, Limits::default().file_bytes as u64);
    let mut length = file.metadata()?.len();
    let mut bytes = Vec::new();
    if length <= limit {
        bytes.reserve(length as usize);
        length = file.take(limit + 1).read_to_end(&mut bytes)? as u64;
    }
    ensure!(length <= limit, "the limit is {limit} bytes in a file");
    Ok(bytes)
}

fn summary(layer: &Layer, out: &mut impl Write) -> io::Result<()> {
    let shapes = || layer.features.iter().map(|feature| &feature.shape);
    let [areas, lines, points] = [FeatureKind::Area, FeatureKind::Line, FeatureKind::Point]
        .map(|kind| shapes().filter(|shape| shape.kind() == kind).count());
    let (format, skipped) = (layer.format, layer.skipped_count());
    writeln!(
        out,
        "{format}. Areas: {areas}. Lines: {lines}. Points: {points}. Skipped: {skipped}."
    )?;
    if let Some([west, south, east, north]) = Shape::bounds(shapes()) {
        writeln!(
            out,
            "Latitude {south:.6} to {north:.6}, longitude {west:.6} to {east:.6}."
        )?;
    }
    for Feature { name, shape, .. } in &layer.features {
        writeln!(
            out,
            "  {}: {}",
            printable(name.as_deref().unwrap_or_default()),
            described(shape)
        )?;
    }
    Ok(())
}

fn described(shape: &Shape) -> String {
    let count = shape.positions().count();
    match shape {
        Shape::Circle { radius_m, .. } => format!("circle with a radius of {radius_m:.0} m"),
        Shape::Polygons(_) => format!("area of {count} vertices"),
        Shape::Lines(_) => format!("line of {count} vertices"),
        Shape::Track { times, .. } => match times
            .iter()
            .flatten()
            .min()
            .zip(times.iter().flatten().max())
        {
            Some((first, last)) => format!("track of {count} points, from {first} to {last}"),
            None => format!("track of {count} points, with no times"),
        },
        _ => match shape.positions().next() {
            Some([lon, lat]) if count == 1 => format!("point at {lat:.6} {lon:.6}"),
            _ => format!("{count} points"),
        },
    }
}

fn remarks(layer: &Layer, out: &mut impl Write) -> io::Result<()> {
    for skipped in &layer.skipped {
        writeln!(
            out,
            "Skipped {}: {}",
            printable(&skipped.name),
            printable(&skipped.reason)
        )?;
    }
    if let unlisted @ 1.. = layer.skipped_count() - layer.skipped.len() {
        writeln!(out, "Skipped {unlisted} more.")?;
    }
    (layer.notes.iter()).try_for_each(|note| writeln!(out, "Note: {}", printable(note)))
}

/// A file's text must not steer the terminal.
fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}
