//! The file that a position came from, kept so that later errors can point into it.

use super::tree::{Fault, Node, Span};
use crate::input::InputError;

pub struct Source {
    pub name: String,
    pub text: String,
    /// `None` for a position that was not read from a file.
    pub root: Option<Node>,
}

impl Source {
    pub fn error(&self, fault: Fault) -> InputError {
        let error = self.point(InputError::new(&self.name, fault.cause), Some(fault.span));
        fault.fix.into_iter().fold(error, InputError::with_fix)
    }

    /// Adds the place and the key path, if there is a place.
    pub fn point(&self, error: InputError, span: Option<Span>) -> InputError {
        let Some(span) = span else { return error };
        let found = self.root.as_ref().filter(|_| !span.is_empty()).and_then(|root| root.locate(span.start));
        let path = found.as_ref().and_then(|found| found.0.strip_prefix('.'));
        path.into_iter().fold(error.at(&self.text, span), InputError::with_path)
    }

    /// Where the card with this tag is written.
    pub fn card(&self, tag: usize) -> Option<Span> {
        Some(self.root.as_ref()?.locate(tag.checked_sub(1)?)?.1)
    }

    /// Where the key at this path is written or, failing that, the last table on the way to it.
    pub fn key(&self, path: &[&str]) -> Option<Span> {
        let mut node = self.root.as_ref()?;
        let entries = path.iter().map_while(|key| node.entry(key).inspect(|entry| node = &entry.node));
        entries.last().map(|entry| entry.span.clone())
    }
}

impl std::fmt::Debug for Source {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.name.fmt(f)
    }
}
