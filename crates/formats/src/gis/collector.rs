//! Where every reader leaves what it finds. It is brought to WGS 84, checked, and kept or skipped.

use std::{
    collections::{BTreeMap, HashSet},
    ops::{ControlFlow, Range},
    sync::Arc,
};

use cordon_core::Timestamp;

use super::{
    Error, Feature, Layer, Options,
    layer::Sort,
    naming,
    position::{self, PositionError},
    projection::Projection,
    sketch::{Sketch, Spot},
    style,
};
use crate::text::CodePage;

const MOST_NOTES: usize = 50;
/// A row of four bytes becomes a feature of some hundreds, so a file's size bounds too little.
pub(super) const MOST_FEATURES: usize = 3_000_000;

pub(super) struct Collector<'a> {
    pub(super) code_page: Option<CodePage>,
    /// The file of an archive that is being read.
    pub(super) member: Option<Arc<str>>,
    /// The part of the whole that it is.
    pub(super) span: Range<f32>,
    watch: &'a mut dyn FnMut(f32) -> ControlFlow<()>,
    swap: bool,
    /// The user's, which stands in the place of any that a file declares.
    given: Option<Projection>,
    declared: Option<Projection>,
    layer: Layer,
    count: usize,
    /// The features before this one have been named.
    named: usize,
    /// The first feature that is projected or swapped, and how many are.
    misplaced: Option<(Error, usize)>,
    /// What has happened to a number of things: their noun, and the rest of the note.
    counts: BTreeMap<(&'static str, &'static str), usize>,
    keys: HashSet<Arc<str>>,
}

impl<'a> Collector<'a> {
    pub(super) fn new(
        options: &Options,
        watch: &'a mut dyn FnMut(f32) -> ControlFlow<()>,
    ) -> Result<Self, Error> {
        let code_page =
            |name: &str| CodePage::named(name).ok_or_else(|| Error::CodePage(name.into()));
        Ok(Self {
            code_page: options.encoding.as_deref().map(code_page).transpose()?,
            member: None,
            span: 0.0..1.0,
            watch,
            swap: options.swap,
            given: options.crs.as_deref().map(Projection::new).transpose()?,
            declared: None,
            layer: Layer::default(),
            count: 0,
            named: 0,
            misplaced: None,
            counts: BTreeMap::new(),
            keys: HashSet::new(),
        })
    }

    /// Tells how far the present file has been read, and learns whether to go on.
    pub(super) fn progress(&mut self, done: usize, whole: usize) -> Result<(), Error> {
        if self.count > MOST_FEATURES {
            return Err(Error::TooMany {
                limit: MOST_FEATURES,
            });
        }
        let Range { start, end } = self.span;
        match (self.watch)(start + (end - start) * done as f32 / whole.max(1) as f32) {
            ControlFlow::Continue(()) => Ok(()),
            ControlFlow::Break(()) => Err(Error::Cancelled),
        }
    }

    pub(super) fn note(&mut self, note: String) {
        let notes = &mut self.layer.notes;
        if notes.len() < MOST_NOTES && !notes.contains(&note) {
            notes.push(note);
        }
    }

    /// Adds to a note such as "Left out 3 fixes with no position."
    pub(super) fn count(&mut self, noun: &'static str, note: &'static str) {
        *self.counts.entry((noun, note)).or_default() += 1;
    }

    pub(super) fn note_guess(&mut self, guessed: Option<CodePage>) {
        if let Some(code_page) = guessed {
            self.note(format!(
                "The file does not name its code page. It was read as {code_page}, which is a \
                 guess: check the names."
            ));
        }
    }

    /// One copy of an attribute's key serves all features.
    pub(super) fn key(&mut self, key: &str) -> Arc<str> {
        if let Some(known) = self.keys.get(key) {
            return Arc::clone(known);
        }
        let key = Arc::<str>::from(key);
        self.keys.insert(Arc::clone(&key));
        key
    }

    /// One with no zone is UTC, and a bare number counts from 1970.
    pub(super) fn time(&mut self, text: &str) -> Option<Timestamp> {
        let text = text.trim();
        if text.is_empty() {
            return None;
        }
        if let (10 | 13, Ok(count)) = (text.len(), text.parse::<u64>()) {
            let unit_ms = if text.len() == 10 { 1000 } else { 1 };
            return Some(Timestamp::from_unix_ms(count.cast_signed() * unit_ms));
        }
        // With the year first, slashes leave no doubt which is the month.
        let text = &*text.replacen('/', "-", 2);
        let has_zone = text.bytes().skip(11).any(|byte| b"Zz+-".contains(&byte));
        let time = match text.trim_end_matches("UTC").trim_end() {
            zoned if has_zone => zoned.parse().ok(),
            date if date.len() == 10 => format!("{date}T00:00:00Z").parse().ok(),
            bare => format!("{bare}Z").parse().ok(),
        };
        match time {
            None => self.count("time", "Could not read {}; the positions are kept."),
            Some(_) if has_zone => {}
            Some(_) => self.count("time", "Read {} with no time zone as UTC."),
        }
        time
    }

    /// What the following features are in. `None` is WGS 84.
    pub(super) fn declare(&mut self, crs: Option<&str>) -> Result<(), Error> {
        if self.given.is_none() && self.declared.as_ref().map(Projection::definition) != crs {
            self.declared = crs.map(Projection::new).transpose()?;
        }
        Ok(())
    }

    pub(super) fn has_projection(&self) -> bool {
        self.given.is_some() || self.declared.is_some()
    }

    /// Gives the feature, if it is kept.
    pub(super) fn add(&mut self, mut sketch: Sketch, spot: Spot) -> Option<usize> {
        self.count += 1;
        if let Some(cause) = sketch.fault.take() {
            self.skip_broken(&sketch, spot, &cause);
            return None;
        }
        if sketch.is_mixed() {
            let note =
                "Of {} with shapes of several kinds, the areas were kept, or else the lines.";
            self.count("feature", note);
        }
        match self.locate(&mut sketch).and_then(|()| sketch.take_shape()) {
            Ok(Some(shape)) => {
                let color = style::take_color(&mut sketch.attributes);
                self.layer.features.push(Feature {
                    name: None,
                    shape,
                    folder: sketch.folder.or_else(|| self.member.clone()),
                    color: sketch.color.or(color),
                    symbol: style::symbol(&sketch.attributes),
                    attributes: sketch.attributes,
                    number: self.count,
                });
                return Some(self.layer.features.len() - 1);
            }
            Ok(None) => {
                let shapeless = (Sort::Shapeless, "it has no geometry");
                let (sort, reason) = sketch.otherwise.unwrap_or(shapeless);
                (self.layer).skip(self.count, sketch.attributes.name(None), sort, reason);
            }
            Err(error) => {
                let cause = error.to_string();
                self.skip_broken(&sketch, spot, &cause);
                let feature = sketch.attributes.describe(spot);
                let first = match error {
                    PositionError::Projected(..) => Error::Projected { feature, cause },
                    PositionError::Swapped(_) => Error::Swapped { feature, cause },
                    _ => return None,
                };
                self.misplaced.get_or_insert((first, 0)).1 += 1;
            }
        }
        None
    }

    pub(super) fn feature(&mut self, kept: usize) -> &mut Feature {
        &mut self.layer.features[kept]
    }

    /// The files of an archive have attributes and a projection of their own.
    pub(super) fn end_file(&mut self) {
        naming::name_all(&mut self.layer.features[self.named..]);
        self.named = self.layer.features.len();
        self.declared = None;
    }

    /// A few strays are skipped. When they are half of the file, the rest is not to be trusted.
    pub(super) fn finish(mut self, format: &'static str) -> Result<Layer, Error> {
        self.end_file();
        if let Some((error, count)) = self.misplaced
            && count >= self.layer.features.len()
        {
            return Err(error);
        }
        let notes = &mut self.layer.notes;
        notes.extend((self.swap).then(|| "Latitude and longitude were swapped, as asked.".into()));
        for ((noun, note), count) in self.counts {
            notes.push(note.replace("{}", &counted(count, noun)));
        }
        self.layer.format = format;
        Ok(self.layer)
    }

    fn locate(&mut self, sketch: &mut Sketch) -> Result<(), PositionError> {
        if self.swap {
            sketch.positions_mut().for_each(|at| at.reverse());
        }
        if let Some(projection) = self.given.as_mut().or(self.declared.as_mut()) {
            let converted = projection.convert(sketch.positions_mut());
            if let Some(note) = projection.take_note() {
                self.note(note);
            }
            converted?;
        }
        for _ in 0..sketch.drop_stray_fixes() {
            self.count("track point", "Left out {} with no position on the Earth.");
        }
        sketch
            .positions_mut()
            .try_for_each(|at| position::check(*at))
    }

    fn skip_broken(&mut self, sketch: &Sketch, spot: Spot, cause: &str) {
        let mut feature = sketch.attributes.describe(spot);
        if let Some(member) = &self.member {
            feature = format!("{feature} of {member}");
        }
        (self.layer).skip(self.count, Some(feature.clone()), Sort::Broken, cause);
        self.layer.first_fault.get_or_insert_with(|| Error::Shape {
            feature,
            cause: cause.to_owned(),
        });
    }
}

pub(super) fn counted(count: usize, noun: &str) -> String {
    let plural = if count == 1 { "" } else { "s" };
    format!("{count} {noun}{plural}")
}
