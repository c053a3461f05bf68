//! Number lists.
