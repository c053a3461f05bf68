//! Which actions are the same, and which differ (rule_same_different_actions).

use crate::frame::Frame;
use crate::meaning::{Outline, Part};
use crate::vocab::*;
use crate::*;
use std::sync::LazyLock;

/// How far each action is counted. The one in hand comes on top.
pub(crate) const MOST_ALIKE: u16 = 3;

/// The most actions that one card can have.
pub(crate) const MOST_ACTIONS: usize = 3;

struct Tallies {
    basic: Vec<Tally>,
    /// Each card counts its first action, its second and so on.
    abilities: [Tally; MOST_ACTIONS],
    /// It outlasts the count of a card that leaves the table.
    repeats: Tally,
}

fn tallies(side: Side) -> &'static Tallies {
    static ALL: LazyLock<PerSide<Tallies>> = LazyLock::new(|| PerSide(Side::BOTH.map(Tallies::of)));
    &ALL[side]
}

impl Tallies {
    fn of(side: Side) -> Tallies {
        use What::*;
        let own = if side == Side::Corp { Advanced | Trashed | Purged } else { RunBegins | TagsRemoved };
        let basic = |what| on(what).by(side).how(How::Basic).times(Span::Turn);
        let used = on(Used).by(side).how(How::Action).of(Filter::Is(Which::This));
        Tallies {
            basic: (own | CreditsGained | Drawn | Installed | Played).iter().map(basic).collect(),
            abilities: std::array::from_fn(|nth| {
                used.given(Amount::N.equals(nth as u64 + 1)).times(Span::Turn)
            }),
            repeats: on(ActionFinished)
                .by(side)
                .given(Amount::SameActions(side).at_least(2))
                .times(Span::Turn),
        }
    }
}

impl CardDef {
    pub(crate) fn actions(&self) -> impl Iterator<Item = Ability> + '_ {
        let is_action = |it: &Ability| matches!(it.kind, Kind::Paid { timing: Timing::Action, .. });
        self.abilities.iter().copied().filter(is_action)
    }
}

impl Outline {
    pub(crate) fn same_actions(side: Side) -> Outline {
        let Tallies { basic, abilities, .. } = tallies(side);
        let basic = basic.iter().map(|&tally| Outline::Recalls(tally, MOST_ALIKE));
        let others = abilities.iter().map(|&tally| Outline::past_of(tally, MOST_ALIKE));
        Outline::All(basic.chain(others).chain([Outline::Reads(Part::Actions)]).collect())
    }

    pub(crate) fn different_actions(side: Side) -> Outline {
        Outline::Recalls(tallies(side).repeats, 1)
    }
}

impl State {
    /// How often this action has been taken this turn and, for a basic one, the tally that says so.
    pub(crate) fn times_taken(&self, side: Side, action: &Move) -> (u16, Option<Tally>) {
        let what = match *action {
            Move::Use { card, ability, .. } => {
                let def = self.def(card);
                let nth = def.actions().position(|it| it == def.abilities[usize::from(ability)]);
                return (
                    self.past(tallies(side).abilities[nth.expect("it is an action")], card) as u16,
                    None,
                );
            }
            Move::Credit => What::CreditsGained,
            Move::Draw => What::Drawn,
            Move::Install { .. } => What::Installed,
            Move::Play(_) => What::Played,
            Move::Run(_) => What::RunBegins,
            Move::Advance(_) => What::Advanced,
            Move::TrashResource(_) => What::Trashed,
            Move::RemoveTag => What::TagsRemoved,
            Move::Purge => What::Purged,
            _ => unreachable!("{action:?} is no action"),
        };
        let tally =
            *tallies(side).basic.iter().find(|it| it.pattern.what == what).expect("it is that player's");
        (self.past(tally, CardId::NONE) as u16, Some(tally))
    }

    /// How often the action in hand has been taken this turn, this time included.
    pub(crate) fn same_actions(&self) -> u64 {
        let times = self.frames.iter().rev().find_map(|frame| match *frame {
            Frame::FinishAction { times, .. } => Some(times),
            _ => None,
        });
        times.map_or(0, u64::from)
    }

    /// How many actions have been taken this turn, of the kinds that are short of their `nth` time.
    pub fn actions_towards(&self, nth: u64, side: Side) -> u64 {
        let Tallies { basic, abilities, .. } = tallies(side);
        let actions =
            self.history.iter().filter(|it| basic.contains(&it.tally) || abilities.contains(&it.tally));
        actions.map(|it| u64::from(it.count)).filter(|&count| count < nth).sum()
    }

    pub(crate) fn actions_differ(&self, side: Side, asker: CardId) -> bool {
        let Tallies { basic, abilities, repeats } = tallies(side);
        let is_action = |tally| basic.contains(&tally) || abilities.contains(&tally);
        self.past(*repeats, asker) == 0 && !self.history.iter().any(|it| it.count > 1 && is_action(it.tally))
    }
}
