//! The key of each server's ice, handed down from state to state until a move changes a piece.

use super::{Key, Places};
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

/// For the servers that have ice, in order.
pub(super) type Rows = Arc<[Key]>;

/// By [`Places`]. It takes no part in comparing states.
#[derive(Debug, Default)]
pub(crate) struct IceKeys([OnceLock<Rows>; 2]);

impl IceKeys {
    #[inline]
    pub(super) fn get_or_make(&self, places: Places, make: impl FnOnce() -> Rows) -> &Rows {
        self.0[places as usize].get_or_init(make)
    }

    #[inline]
    pub fn are_known(&self) -> bool {
        self.0.iter().any(|rows| rows.get().is_some())
    }
}

impl Clone for IceKeys {
    fn clone(&self) -> IceKeys {
        IceKeys(self.0.clone())
    }

    fn clone_from(&mut self, source: &IceKeys) {
        // A copy is nearly always made over a state with the same ice, and a shared count is slow.
        for (own, other) in self.0.iter_mut().zip(&source.0) {
            if own.get().map(Arc::as_ptr) != other.get().map(Arc::as_ptr) {
                *own = other.clone();
            }
        }
    }
}

impl PartialEq for IceKeys {
    fn eq(&self, _: &IceKeys) -> bool {
        true
    }
}

impl Eq for IceKeys {}

impl Hash for IceKeys {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}
