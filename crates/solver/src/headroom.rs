//! The memory that the system still allows the process, as under `ulimit -v` or `ulimit -d`.
//!
//! A refused allocation ends the program, so work has to stop well before one. It may take half of
//! what was left when it began, and the rest is for a table that doubles or a stack that grows.
//! Only Linux says how much is left; elsewhere nothing is capped.

use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Instant;

/// Each cap's name in `/proc/self/limits`, and that of its use in `/proc/self/status`.
const CAPS: [(&str, &str); 2] = [("Max address space", "VmSize:"), ("Max data size", "VmData:")];
/// A thread's stack, and the heap that glibc sets aside for it.
const THREAD_BYTES: usize = 68 << 20;

fn number_after(text: &str, name: &str) -> Option<usize> {
    text.lines().find_map(|line| line.strip_prefix(name))?.split_whitespace().next()?.parse().ok()
}

/// In bytes; `None` if there is no cap.
pub(crate) fn left() -> Option<usize> {
    static CAPPED: LazyLock<Vec<(usize, &str)>> = LazyLock::new(|| {
        let limits = std::fs::read_to_string("/proc/self/limits").unwrap_or_default();
        CAPS.iter().filter_map(|&(cap, used)| Some((number_after(&limits, cap)?, used))).collect()
    });
    if CAPPED.is_empty() {
        return None;
    }
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let under = |&(cap, used): &(usize, &str)| Some(cap.saturating_sub(number_after(&status, used)? << 10));
    CAPPED.iter().filter_map(under).min()
}

/// Watches one piece of work.
pub struct Headroom {
    at_first: Option<usize>,
    began: Instant,
    /// The millisecond of the last look, and what it found.
    looked: AtomicU64,
    spent: AtomicBool,
}

impl Headroom {
    pub fn now() -> Headroom {
        Headroom { at_first: left(), began: Instant::now(), looked: 0.into(), spent: false.into() }
    }

    /// How many of the wanted bytes to plan on. Threads and the allocator take the rest of the half.
    pub fn bytes(&self, wanted: usize) -> usize {
        self.at_first.map_or(wanted, |left| wanted.min(left / 3))
    }

    /// How many of the wanted threads to use, this one included.
    pub fn threads(&self, wanted: usize) -> usize {
        self.at_first.map_or(wanted, |left| wanted.min(1 + left / 6 / THREAD_BYTES)).max(1)
    }

    /// Cheap to ask often: it looks at most once a millisecond.
    pub fn is_spent(&self) -> bool {
        let Some(at_first) = self.at_first else { return false };
        let now = self.began.elapsed().as_millis() as u64;
        if self.looked.swap(now, Relaxed) != now {
            self.spent.store(left().is_some_and(|left| left < at_first / 2), Relaxed);
        }
        self.spent.load(Relaxed)
    }
}
