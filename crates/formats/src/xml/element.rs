//! A small XML document held whole, for what must be passed on without being understood.

use std::fmt::{self, Display, Write};

use quick_xml::{XmlVersion, events::Event};

use super::{Reader, Tag, resolve};
use crate::TextError;

/// Written out, it is well-formed whatever it holds.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Element {
    pub(crate) name: String,
    pub(crate) attributes: Vec<(String, String)>,
    pub(crate) children: Vec<Element>,
    pub(crate) text: String,
}

impl Element {
    pub(crate) fn new(name: &str) -> Self {
        Self {
            name: name.to_owned(),
            ..Self::default()
        }
    }

    /// Reads the first element of the text.
    pub(crate) fn parse(source: &str) -> Result<Self, TextError> {
        let mut reader = Reader::new(source);
        match reader.child()? {
            Some(tag) => Self::read(&tag, &mut reader),
            None => Err(TextError::Truncated { line: 1 }),
        }
    }

    fn read(Tag(start): &Tag<'_>, reader: &mut Reader<'_>) -> Result<Self, TextError> {
        let mut element = Self::new(start.name().into_inner());
        for attribute in start.attributes().flatten() {
            let value = attribute.normalized_value(XmlVersion::Implicit1_0);
            let value = value.unwrap_or_else(|_| attribute.value.clone());
            element = element.with(attribute.key.into_inner(), value);
        }
        loop {
            match reader.next()? {
                Event::Start(child) => element.children.push(Self::read(&Tag(child), reader)?),
                Event::Text(part) => element.text.push_str(&part),
                Event::CData(part) => element.text.push_str(&part),
                Event::GeneralRef(reference) => element.text.push_str(&resolve(&reference)),
                Event::End(_) | Event::Eof => break,
                _ => {}
            }
        }
        element.text = element.text.trim().to_owned();
        Ok(element)
    }

    pub(crate) fn with(mut self, name: &str, value: impl Display) -> Self {
        self.attributes.push((name.to_owned(), value.to_string()));
        self
    }

    pub(crate) fn holding(mut self, children: impl IntoIterator<Item = Self>) -> Self {
        self.children.extend(children);
        self
    }

    pub(crate) fn saying(mut self, text: &str) -> Self {
        text.clone_into(&mut self.text);
        self
    }

    pub(crate) fn attribute(&self, name: &str) -> Option<&str> {
        let (_, value) = self.attributes.iter().find(|(key, _)| key == name)?;
        Some(value)
    }

    pub(crate) fn all<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Self> {
        self.children.iter().filter(move |child| child.name == name)
    }

    pub(crate) fn child(&self, name: &str) -> Option<&Self> {
        self.children.iter().find(|child| child.name == name)
    }

    /// The attribute of the first child of that name which has it.
    pub(crate) fn find(&self, child: &str, attribute: &str) -> Option<&str> {
        let named = self.children.iter().filter(|other| other.name == child);
        named.filter_map(|child| child.attribute(attribute)).next()
    }
}

impl Display for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "<{}", self.name)?;
        for (name, value) in self.attributes.iter().filter(|(name, _)| is_name(name)) {
            write!(f, " {name}=\"{}\"", Escaped(value))?;
        }
        if self.children.is_empty() && self.text.is_empty() {
            return f.write_str("/>");
        }
        write!(f, ">{}", Escaped(&self.text))?;
        for child in self.children.iter().filter(|child| is_name(&child.name)) {
            child.fmt(f)?;
        }
        write!(f, "</{}>", self.name)
    }
}

/// Narrower than XML's own rule, and so safe with any parser.
fn is_name(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        && (text.bytes()).all(|byte| byte.is_ascii_alphanumeric() || b"_-.".contains(&byte))
}

/// Text that stays text, in an element or in an attribute.
pub(crate) struct Escaped<'a>(pub(crate) &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| match c {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '"' => f.write_str("&quot;"),
            '\n' => f.write_str("&#10;"),
            // XML has no way at all to write these.
            '\0'..='\x1f' | '\u{fffe}' | '\u{ffff}' => f.write_char(' '),
            _ => f.write_char(c),
        })
    }
}
