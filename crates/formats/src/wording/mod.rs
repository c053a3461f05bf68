//! Cards and their parts in plain words.

pub(crate) mod english;
