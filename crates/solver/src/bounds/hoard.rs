//! The points that lie in each of the Corp's places, and how well luck can hide them.

use super::{Bound, Fortune, UNBOUNDED};
use netmate_rules::{CardId, Face, Fit, Flags, Side, Types, Zone};
use smallvec::SmallVec;

pub struct Hoard<'a> {
    bound: &'a Bound<'a>,
    /// The most points that one `?` can be worth, and all of them together.
    best: u64,
    total: u64,
    /// `None` if not even the `?` outside R&D can all be other than agendas.
    spare: Option<Spare>,
    roots_can_miss: bool,
}

/// How many `?` in R&D can be other than agendas, and how many of those can stay put when accessed.
#[derive(Clone, Copy, Default)]
struct Spare {
    misses: u64,
    stayers: u64,
}

impl<'a> Hoard<'a> {
    pub fn new(bound: &'a Bound<'a>) -> Hoard<'a> {
        let state = bound.state;
        let mut hoard = Hoard { bound, best: 0, total: 0, spare: None, roots_can_miss: false };
        let (mut all, mut assets, mut upgrades) = (Spare::default(), 0u64, 0u64);
        for (face, copies) in state.unseen(Side::Corp) {
            let (def, points) = (state.pool().def(face), hoard.points_of(face));
            hoard.best = hoard.best.max(points);
            hoard.total = hoard.total.saturating_add(points * copies);
            all.misses += if points == 0 { copies } else { 0 };
            all.stayers += if hoard.stays_put(face) { copies } else { 0 };
            assets += if def.is(Types::ASSET) { copies } else { 0 };
            upgrades += if def.fit() == Fit::UPGRADE { copies } else { 0 };
        }
        let (mut outside, mut in_roots, mut groups) = (0u64, 0u64, SmallVec::<[u16; 8]>::new());
        let mut constrained_in_rd = false;
        for id in state.unknowns().filter(|&id| state.card(id).owner() == Side::Corp) {
            let card = state.card(id);
            let from_root = !card.fit.is_all() && card.fit != Fit::ICE;
            constrained_in_rd |= card.zone == Zone::Rd && !card.fit.is_all();
            outside += if card.zone == Zone::Rd { 0 } else { state.copies(id) };
            in_roots += u64::from(from_root);
            if from_root
                && card.fit.contains(Fit::AGENDA_OR_ASSET)
                && (card.group == 0 || !groups.contains(&card.group))
            {
                groups.push(card.group);
            }
        }
        let bad = bound.fortune == Fortune::Bad && !constrained_in_rd;
        let stayers = all.stayers.saturating_sub(outside);
        hoard.spare = all.misses.checked_sub(outside).filter(|_| bad).map(|misses| Spare { misses, stayers });
        hoard.roots_can_miss =
            hoard.spare.is_some() && assets.min(groups.len() as u64) + upgrades >= in_roots;
        hoard
    }

    fn points_of(&self, face: Face) -> u64 {
        self.bound.state.pool().def(face).points.unwrap_or(0).max(0) as u64
    }

    /// An access leaves such a card where it is, unless an ability of another card moves it.
    fn stays_put(&self, face: Face) -> bool {
        let def = self.bound.state.pool().def(face);
        face != Face::UNKNOWN
            && def.points.is_none()
            && def.trash_cost.is_none()
            && !self.bound.view.of(face).roams
    }

    /// The most that one card outside R&D is worth.
    fn worth(&self, id: CardId) -> u64 {
        let card = self.bound.state.card(id);
        let can_miss = if card.fit.is_all() { self.spare.is_some() } else { self.roots_can_miss };
        match card.face {
            Face::UNKNOWN if can_miss || !card.fit.contains(Fit::AGENDA_OR_ASSET) => 0,
            Face::UNKNOWN => self.best,
            face => self.points_of(face),
        }
    }

    pub fn worth_of_all(&self, cards: &[CardId]) -> u64 {
        cards.iter().map(|&id| self.worth(id) * self.bound.state.copies(id).min(UNBOUNDED)).sum()
    }

    fn count_in_hq(&self, wanted: impl Fn(CardId) -> bool) -> u64 {
        let state = self.bound.state;
        state.zone(Zone::Hq).iter().filter(|&&id| wanted(id)).map(|&id| state.copies(id)).sum()
    }

    /// Whether luck can give every access of HQ to one of `shields` cards that stay put.
    pub fn hq_is_shielded(&self, shields: u64) -> bool {
        self.bound.fortune == Fortune::Bad
            && self.count_in_hq(|id| self.stays_put(self.bound.state.card(id).face)) >= shields
    }

    /// Whether the Corp can keep those and its agendas when it discards.
    pub fn hq_has_room_for(&self, shields: u64) -> bool {
        let hand_size = self.bound.state.hand_size(Side::Corp).clamp(0, 5) as u64;
        self.count_in_hq(|id| self.worth(id) > 0) + shields <= hand_size
    }

    /// In so many accesses, where each card but an agenda may be trashed.
    pub fn hq_points(&self, accesses: u64) -> u64 {
        let hq = self.bound.state.zone(Zone::Hq);
        let misses = self.count_in_hq(|id| self.bound.fortune == Fortune::Bad && self.worth(id) == 0);
        let best = hq.iter().map(|&id| self.worth(id)).max().unwrap_or(0);
        (accesses.saturating_sub(misses) * best).min(self.worth_of_all(hq))
    }

    /// The points in the top `depth` cards, down to where `blockers` cards that stay put are met.
    pub fn rd_points(&self, depth: u64, mut blockers: u64) -> u64 {
        let (state, rd) = (self.bound.state, self.bound.state.zone(Zone::Rd));
        let (mut left, mut points, mut spare) = (depth, 0, self.spare.unwrap_or_default());
        for (index, &id) in rd.iter().enumerate() {
            let (card, copies) = (state.card(id), state.copies(id).min(left));
            if left == 0 || blockers == 0 {
                break;
            } else if card.is(Flags::SHUFFLED) {
                let is_loose = |id| state.card(id).is(Flags::SHUFFLED);
                return points + self.shuffled_points(&rd[index..], is_loose, left, blockers, spare);
            } else if card.is_unknown() {
                let stayers = copies.min(spare.stayers);
                if stayers >= blockers {
                    break;
                }
                points += (copies.saturating_sub(spare.misses) * self.best).min(self.total);
                blockers -= stayers;
                spare =
                    Spare { misses: spare.misses.saturating_sub(copies), stayers: spare.stayers - stayers };
            } else {
                points += copies * self.points_of(card.face);
                blockers = blockers.saturating_sub(if self.stays_put(card.face) { copies } else { 0 });
            }
            left -= copies;
        }
        points
    }

    /// Whether R&D can hold so many cards that stay put.
    pub fn rd_outlasts(&self, blockers: u64) -> bool {
        let state = self.bound.state;
        let count = |wanted: &dyn Fn(Face) -> bool| -> u64 {
            let cards = state.zone(Zone::Rd).iter().filter(|&&id| wanted(state.card(id).face));
            cards.map(|&id| state.copies(id)).sum()
        };
        let unknown = count(&|face| face == Face::UNKNOWN).min(self.spare.unwrap_or_default().stayers);
        count(&|face| self.stays_put(face)) + unknown >= blockers
    }

    /// As for `rd_points`, once R&D has been shuffled.
    pub fn points_after_shuffling(&self, depth: u64, blockers: u64) -> u64 {
        let rd = self.bound.state.zone(Zone::Rd);
        self.shuffled_points(rd, |_| true, depth, blockers, self.spare.unwrap_or_default())
    }

    /// Luck decides the order of those cards that are loose.
    fn shuffled_points(
        &self,
        cards: &[CardId],
        is_loose: impl Fn(CardId) -> bool,
        depth: u64,
        blockers: u64,
        spare: Spare,
    ) -> u64 {
        let state = self.bound.state;
        let (mut named, mut unknown, mut best, mut total) = (Spare::default(), 0u64, 0, 0u64);
        for &id in cards {
            let (card, copies) = (state.card(id), state.copies(id).min(UNBOUNDED));
            let points = if card.is_unknown() { self.best } else { self.points_of(card.face) };
            (best, total) = (best.max(points), total + points * copies);
            if is_loose(id) && self.bound.fortune == Fortune::Bad {
                unknown += if card.is_unknown() { copies } else { 0 };
                named.misses += if !card.is_unknown() && points == 0 { copies } else { 0 };
                named.stayers += if self.stays_put(card.face) { copies } else { 0 };
            }
        }
        if named.stayers + unknown.min(spare.stayers) >= blockers {
            return 0;
        }
        (depth.saturating_sub(named.misses + unknown.min(spare.misses)) * best).min(total)
    }
}
