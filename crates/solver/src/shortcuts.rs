//! The switches of the tuned search. Each shortcut's guard and reason stand where it is used.

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Shortcuts: u32 {
        /// States that differ in where alike remotes or cards lie share a table entry.
        const SYMMETRY = 1;
        /// A table entry also settles the same state with more, or fewer, credits.
        const RICHER_IS_NO_WORSE = 1 << 1;
        /// Optimistic bounds on points and damage.
        const BOUNDS = 1 << 2;
        /// In those bounds, chance and the deal go against the asker.
        const BAD_LUCK = 1 << 3;
        /// Only boosts, weakenings and breaks that can matter.
        const ENCOUNTERS = 1 << 4;
        /// Credits that are good for less are spent first.
        const PAYMENTS = 1 << 5;
        /// A card is rezzed only when it is about to matter.
        const LATE_REZZING = 1 << 6;
        /// No installing or trashing that can have no effect.
        const IDLE_INSTALLS = 1 << 7;
        /// Only the bids that can matter, and whole ranges refuted at once.
        const BIDS = 1 << 8;
        /// A row of tolls is paid for whole or not at all.
        const CORRIDORS = 1 << 9;
        /// Rearranging tolls is solved as a packing problem.
        const TOLLS = 1 << 10;
        /// A set of worlds is lost if one of them is, taken alone.
        const WORLDS_ALONE = 1 << 11;
        /// Odds come from an upper and a lower bound where the two meet.
        const SANDWICH = 1 << 12;
        /// One face stands for all that come to the same.
        const ALIKE_FACES = 1 << 13;
        /// What the Runner can afford of several tolls together is worked out once, as inequalities.
        const CUTS = 1 << 14;
        /// Swaps that leave the same tolls in each server share a table entry.
        const SWAPS = 1 << 15;
        /// The opponent first looks for a turn that leaves the asker nothing to try.
        const PARRIES = 1 << 16;
        /// The guards leave aside the Runner's cards that a refutation keeps out of play.
        const DEFERRING = 1 << 17;
        /// For odds, one card stands in for all that are alike in a pile.
        const CLASSES = 1 << 18;
        /// Odds are no higher than the chance that the cards within reach are enough.
        const CEILING = 1 << 19;
        /// The bounds apply in the middle of an action too, with what is left of it.
        const MIDWAY = 1 << 20;
    }
}
