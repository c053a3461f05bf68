//! Trashing programs down to the memory limit: a set of which none could be spared
//! (step_checkpoint_card_restrictions).

use super::*;
use smallvec::SmallVec;
use std::collections::BTreeMap;

/// Whether some of these sizes, each there so many times, add up to a total in the range.
fn can_total(sizes: impl Iterator<Item = (u64, u64)>, least: u64, beyond: u64) -> bool {
    let mut reached = vec![false; beyond as usize];
    reached[0] = true;
    for (size, count) in sizes {
        let mut used = vec![0; reached.len()];
        for total in size as usize..reached.len() {
            let before = total - size as usize;
            if !reached[total] && reached[before] && used[before] < count {
                (reached[total], used[total]) = (true, used[before] + 1);
            }
        }
    }
    reached[least as usize..].contains(&true)
}

impl State {
    pub(crate) fn excess_memory(&self) -> u64 {
        self.memory_used().saturating_sub(self.memory_limit())
    }

    fn sizes(&self, picked: bool) -> impl Iterator<Item = (CardId, u64)> + '_ {
        let programs = self.programs().filter(move |&id| self.board[id].is(Flags::PICKED) == picked);
        programs.filter_map(|id| Some((id, self.def(id).memory.filter(|&size| size > 0)?)))
    }

    fn memory_to_free(&self) -> u64 {
        self.excess_memory().saturating_sub(self.sizes(true).map(|entry| entry.1).sum())
    }

    pub(crate) fn memory_options(&self, out: &mut Choices) {
        let (owed, mut left) = (self.memory_to_free(), BTreeMap::<u64, u64>::new());
        self.sizes(false).for_each(|(_, size)| *left.entry(size).or_default() += 1);
        let smallest = self.sizes(true).map(|entry| entry.1).min().unwrap_or(u64::MAX);
        // None can be spared if the set overshoots by less than its smallest member.
        let fits = |size: u64| {
            (1..=smallest.min(size)).filter(|floor| owed + floor > size).any(|floor| {
                let others =
                    left.range(floor..).map(|(&other, &count)| (other, count - u64::from(other == size)));
                can_total(others, owed.saturating_sub(size), owed + floor - size)
            })
        };
        let fitting: SmallVec<[u64; 4]> = left.keys().copied().filter(|&size| fits(size)).collect();
        self.sizes(false)
            .filter(|entry| fitting.contains(&entry.1))
            .for_each(|(id, _)| out.add(Move::Pick(id)));
    }
}

impl Engine<'_> {
    pub(crate) fn memory_step(&mut self) -> Option<Side> {
        if self.memory_to_free() > 0 {
            return Some(Side::Runner);
        }
        let picked: SmallVec<[(CardId, u64); 4]> = self.sizes(true).collect();
        for &(id, _) in picked.iter().rev() {
            self.board[id].flags -= Flags::PICKED;
            // A restriction of the rules is put right whatever cards say.
            self.push(Frame::Perform(self.trashing(None, id)));
        }
        None
    }

    pub(crate) fn pick_for_memory(&mut self, program: CardId) {
        self.board[program].flags |= Flags::PICKED;
        self.push(Frame::FreeMemory);
    }
}
