//! What the threads of a solve have in common.

use crate::budget::Budget;
use crate::estimates::Estimates;
use crate::prune::Pruner;
use crate::table::{Busy, Padded, Table};
use crate::tolls::Way;
use netmate_rules::key::{Key, Mixing};
use std::collections::HashMap;

pub type Chance = dashu_ratio::RBig;

pub struct Shared {
    pub pruner: Pruner,
    pub budget: Budget,
    pub threads: usize,
    pub table: Table,
    pub busy: Busy,
    /// The packings found so far. They are the same for every state that has the same ice.
    pub packings: Padded<HashMap<Key, netmate_packing::Outcome, Mixing>>,
    /// For the same ice and arranger: the last packing with which they got their way.
    pub good_packings: Padded<HashMap<Key, Vec<usize>, Mixing>>,
    pub way: Padded<Way>,
    pub estimates: Estimates,
}
