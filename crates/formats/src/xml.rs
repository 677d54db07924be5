//! XML from outside, read element by element: bounded in depth, with no entity expansion.

mod element;

use std::cell::Cell;

use quick_xml::XmlVersion;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};

pub(crate) use self::element::{Element, Escaped};
use crate::text::{MAX_DEPTH, TextError, line_at};

/// The start of an element.
pub(crate) struct Tag<'a>(BytesStart<'a>);

impl Tag<'_> {
    /// The name in lower case and without its prefix: files in the wild agree on neither.
    pub(crate) fn name(&self) -> String {
        self.0.local_name().into_inner().to_ascii_lowercase()
    }

    /// Found as loosely as the name.
    pub(crate) fn attribute(&self, name: &str) -> Option<String> {
        let mut all = self.0.attributes();
        let mut all = all.with_checks(false).map_while(Result::ok);
        let attribute = all.find(|a| a.key.local_name().into_inner().eq_ignore_ascii_case(name))?;
        let value = attribute.normalized_value(XmlVersion::Implicit1_0).ok()?;
        Some(value.into_owned())
    }
}

/// A cursor for recursive descent.
///
/// Whoever enters an element with [`child`](Self::child) must also leave it: by
/// [`text`](Self::text), by [`skip`](Self::skip), or by asking for children until there are none.
pub(crate) struct Reader<'a> {
    source: &'a str,
    events: quick_xml::Reader<&'a [u8]>,
    depth: usize,
    /// An offset and its line, from which the next is counted.
    counted: Cell<(usize, usize)>,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(source: &'a str) -> Self {
        let mut events = quick_xml::Reader::from_str(source);
        events.config_mut().expand_empty_elements = true;
        events.config_mut().allow_dangling_amp = true;
        Self {
            source,
            events,
            depth: 0,
            counted: Cell::new((0, 1)),
        }
    }

    /// Enters the next child of the current element, or leaves that element if there is none.
    pub(crate) fn child(&mut self) -> Result<Option<Tag<'a>>, TextError> {
        loop {
            match self.next()? {
                Event::Start(start) => return Ok(Some(Tag(start))),
                Event::End(_) | Event::Eof => return Ok(None),
                _ => {}
            }
        }
    }

    /// Leaves the current element, and returns all the text that was left in it.
    pub(crate) fn text(&mut self) -> Result<String, TextError> {
        let mut text = String::new();
        self.leave(|event| match event {
            Event::Text(part) => text.push_str(&part),
            Event::CData(part) => text.push_str(&part),
            Event::GeneralRef(reference) => text.push_str(&resolve(&reference)),
            _ => {}
        })?;
        Ok(text)
    }

    /// Leaves the current element.
    pub(crate) fn skip(&mut self) -> Result<(), TextError> {
        self.leave(drop)
    }

    /// Leaves the current element, and returns the text of its child `name`.
    pub(crate) fn child_text(&mut self, name: &str) -> Result<String, TextError> {
        let mut text = String::new();
        while let Some(tag) = self.child()? {
            if tag.name() == name {
                text = self.text()?;
            } else {
                self.skip()?;
            }
        }
        Ok(text)
    }

    /// Leaves the element that has just been entered, and returns it as it was written.
    pub(crate) fn verbatim(&mut self) -> Result<&'a str, TextError> {
        let start = self.source.as_bytes()[..self.offset()]
            .iter()
            .rposition(|&byte| byte == b'<');
        self.skip()?;
        Ok((start.and_then(|start| self.source.get(start..self.offset()))).unwrap_or_default())
    }

    /// How many bytes have been read, and how many there are.
    pub(crate) fn progress(&self) -> (usize, usize) {
        (self.offset(), self.source.len())
    }

    /// The line that the cursor has reached.
    pub(crate) fn line(&self) -> usize {
        let (from, line) = self.counted.get();
        let passed = self.source.as_bytes()[from..self.offset()].iter();
        let line = line + passed.filter(|&&byte| byte == b'\n').count();
        self.counted.set((self.offset(), line));
        line
    }

    fn offset(&self) -> usize {
        self.source
            .len()
            .min(self.events.buffer_position() as usize)
    }

    fn leave(&mut self, mut visit: impl FnMut(Event<'a>)) -> Result<(), TextError> {
        let outside = self.depth.saturating_sub(1);
        while self.depth > outside {
            visit(self.next()?);
        }
        Ok(())
    }

    fn next(&mut self) -> Result<Event<'a>, TextError> {
        let event = self.events.read_event().map_err(|e| self.explain(&e))?;
        match &event {
            Event::Start(_) if self.depth == MAX_DEPTH => {
                return Err(TextError::TooDeep { line: self.line() });
            }
            Event::Start(_) => self.depth += 1,
            Event::End(_) => self.depth = self.depth.saturating_sub(1),
            Event::DocType(doctype) if doctype.contains("<!ENTITY") => {
                return Err(TextError::Entities { line: self.line() });
            }
            Event::Eof if self.depth > 0 => {
                return Err(TextError::Truncated { line: self.line() });
            }
            _ => {}
        }
        Ok(event)
    }

    fn explain(&self, error: &quick_xml::Error) -> TextError {
        let offset = self.events.error_position() as usize;
        let line = line_at(self.source, offset);
        let tag_is_closed = self.source.bytes().skip(offset).any(|byte| byte == b'>');
        if tag_is_closed {
            let cause = error.to_string();
            TextError::Syntax { line, cause }
        } else {
            TextError::Truncated { line }
        }
    }
}

/// The text of `&amp;` or `&#228;`. A reference that XML does not define stays as it was written.
fn resolve(reference: &BytesRef<'_>) -> String {
    if let Ok(Some(character)) = reference.resolve_char_ref() {
        return character.to_string();
    }
    let name: &str = reference;
    resolve_predefined_entity(name).map_or_else(|| format!("&{name};"), str::to_owned)
}
