//! The outlines of whole abilities, and of all that a card does.

use super::Outline::*;
use super::{Footprint, Outline, Part, Scene};
use crate::vocab::*;
use crate::{CardDef, Counter, Side, Subtypes, Types, What, Zone, Zones};

/// Where on a card something comes from.
#[derive(Clone, Copy, Debug)]
pub enum Source {
    Ability(Ability),
    /// An event's or operation's instructions, and what playing it requires.
    Play,
    Subroutine,
    /// A cost of rezzing it.
    Rez,
    /// Recurring credits, what it may host or be hosted on, and the like.
    Frame,
}

/// One ability of a card, in the widest sense.
#[derive(Clone, Debug)]
pub struct Unit {
    pub source: Source,
    pub outline: Outline,
    pub scene: Scene,
}

impl Unit {
    pub fn footprint(&self) -> Footprint {
        Footprint::of(&self.outline, &self.scene)
    }

    pub fn ability(&self) -> Option<Ability> {
        if let Source::Ability(ability) = self.source { Some(ability) } else { None }
    }

    pub fn any(&self, wanted: impl Fn(&Outline, &Scene) -> bool) -> bool {
        self.outline.any(&self.scene, wanted)
    }
}

impl CardDef {
    pub fn units(&self) -> Vec<Unit> {
        let owner = self.side.unwrap_or(Side::Corp);
        let unit = |source, scope, outline| Unit { source, outline, scene: Scene::of(self, scope) };
        let active = |source, outline| unit(source, Scope::Active, outline);
        let abilities = self.abilities.iter();
        let mut units: Vec<Unit> = abilities
            .map(|&ability| unit(Source::Ability(ability), ability.scope, ability.outline(owner)))
            .collect();
        let repeated = |&(effect, count): &(Effect, u64)| match count {
            1 => effect.outline(),
            _ => Times(count.into(), effect.outline().into()),
        };
        let given = self.condition.map(|it| it.subroutine.outline());
        let subroutines = self.subroutines.iter().map(repeated).chain(given);
        units.extend(subroutines.map(|outline| active(Source::Subroutine, outline)));
        units.extend(self.play.map(|effect| {
            let once = Noting(self.most_x.unwrap_or(0.into()), effect.outline().into());
            let played = if once.repeats_itself() { Times(ANY_NUMBER, once.into()) } else { once };
            let ending = [Takes(Part::clicks(owner), ANY_NUMBER), Alters(Part::Turn)];
            let played = if self.ends_action_phase {
                All([played].into_iter().chain(ending).collect())
            } else {
                played
            };
            active(
                Source::Play,
                If(self.play_only_if.unwrap_or(Cond::Always), Box::new([played, Outline::NOTHING])),
            )
        }));
        units.extend(
            self.rez_ways.iter().filter_map(|way| way.deed).map(|deed| active(Source::Rez, deed.outline())),
        );
        let frame = [
            self.back.map(|_| {
                let changes = [Reads(Part::Flags), Alters(Part::Subtypes), Alters(Part::Link)];
                Applies(Filter::Is(Which::This), All(changes.into()).into())
            }),
            self.has(Subtypes::LOCKDOWN).then(|| {
                Waits(on(What::TurnBegins).by(Side::Corp), Moves(Which::This, Zone::Archives.into()).into())
            }),
            self.rezzes_early
                .then(|| All(vec![Cond::Attacking(HERE).outline(), Outline::minds(on(What::Approached))])),
            self.has_chosen_subtypes.then(|| {
                Applies(
                    Filter::Is(Which::This),
                    All(vec![Reads(Part::Choices), Alters(Part::Subtypes)]).into(),
                )
            }),
            self.recurring.map(|credits| Places(Which::This, Counter::Credit, credits)),
            self.hosting
                .map(|hosting| Applies(hosting.guests & Filter::Owner(owner), Outline::NOTHING.into())),
            self.only_on.map(|hosts| Applies(hosts, Outline::NOTHING.into())),
        ];
        units.extend(frame.into_iter().flatten().map(|outline| active(Source::Frame, outline)));
        for unit in
            units.iter_mut().filter(|unit| !matches!(unit.source, Source::Play) && self.play.is_some())
        {
            if unit.outline.repeats_itself() {
                unit.outline = All(vec![Anything, unit.outline.clone()]);
            }
        }
        units
    }
}

impl Outline {
    pub(super) fn repeats_itself(&self) -> bool {
        self.any(&Scene::VAGUE, |inner, _| matches!(inner, Again))
    }
}

impl Shift {
    fn outline(self, part: Part) -> Outline {
        match self {
            Shift::Up(amount) => Adds(part, amount),
            Shift::Down(amount) => Takes(part, amount),
        }
    }
}

/// A player who uses an ability for its installation has chosen to pay for that.
fn chosen(effect: Effect) -> Outline {
    match *effect {
        Op::Install(install) => Outline::install(&Install { optional: true, ..install }),
        Op::Play(play) => Outline::play(&Play { optional: true, ..play }),
        _ => effect.outline(),
    }
}

impl Ability {
    pub fn outline(self, owner: Side) -> Outline {
        let user = self.user.unwrap_or(owner);
        let used = |cost: &Cost, work: Vec<Outline>| {
            All([Causes(What::Used, Some(user), Some(Which::This)), cost.outline(user)]
                .into_iter()
                .chain(work)
                .collect())
        };
        let on_ice = |filter| Tests(Which::CurrentIce, filter);
        let body = match self.kind {
            Kind::Triggered { on, noted, effect } => {
                let then = Noting(noted, effect.outline().into());
                // By the time that it resolves, its subject has gone on.
                let has_left = on.what.iter().any(What::takes_card_away) && then.moves_it();
                Waits(on, if has_left { Arrived(Zones::ALL, then.into()) } else { then }.into())
            }
            Kind::Interrupt { on, effect } => Waits(on, effect.outline().into()),
            Kind::Watch { cond, effect } => If(cond, Box::new([effect.outline(), Outline::NOTHING])),
            Kind::Paid { timing, cost, noted, effect } => {
                let using = Noting(noted, used(&cost, vec![chosen(effect)]).into());
                match timing {
                    Timing::Interrupt(on) => Waits(*on, Outline::optional(user, using).into()),
                    _ => using,
                }
            }
            Kind::Break(Breaker { cost, on, after, .. }) => {
                let broken = [What::Broken, What::FullyBroken]
                    .map(|what| Causes(what, Some(user), Some(Which::CurrentIce)));
                let after = after.map(|after| Applies(Filter::Is(Which::This), after.outline().into()));
                used(
                    &cost,
                    [on_ice(on), Alters(Part::Encounter)].into_iter().chain(broken).chain(after).collect(),
                )
            }
            Kind::Boost { cost, amount } => used(&cost, vec![Adds(Part::Strength, amount)]),
            Kind::Weaken { cost, amount, on } => {
                used(&cost, vec![on_ice(on), Takes(Part::Strength, amount.into())])
            }
            Kind::Static { modifier: Modifier::RunnerClicks, on: cards, shift } => {
                let allotment = Applies(cards, shift.outline(Part::RunnerClicks).into());
                Waits(on(What::TurnBegins).by(Side::Runner), allotment.into())
            }
            Kind::Static { modifier: Modifier::RemoteLimit, shift, .. } => Governs(
                on(What::Installed).by(Side::Corp),
                All(vec![Reads(Part::Servers), shift.outline(Part::Rules)]).into(),
            ),
            Kind::Static { modifier, on, shift } => Applies(on, shift.outline(modifier.part()).into()),
            Kind::Forbids(deed) => Governs(deed, Alters(Part::Rules).into()),
            Kind::Costs(deed, charge) => Governs(deed, charge.outline(&deed).into()),
            Kind::Credits(deed) => {
                let spent = Outline::removes(Which::This, Counter::Credit, ANY_NUMBER);
                deed.map_or(spent.clone(), |deed| Governs(deed, spent.into()))
            }
            Kind::Gains(cards, gift) => Applies(cards, gift.outline().into()),
            Kind::Blanks(cards) => Applies(cards, Alters(Part::Abilities).into()),
        };
        match self.only_if {
            Cond::Always => body,
            cond => If(cond, Box::new([body, Outline::NOTHING])),
        }
    }
}

impl Charge {
    fn outline(self, deed: &Pattern) -> Outline {
        let payers = Side::BOTH.into_iter().filter(|&side| deed.may_be_done_by(side));
        All(match self {
            Charge::Credits(Shift::Up(amount) | Shift::Down(amount)) => {
                vec![amount.outline(), Alters(Part::Rules)]
            }
            Charge::FewerClicks(clicks) => {
                payers.map(|side| Adds(Part::clicks(side), clicks.into())).collect()
            }
            Charge::Also(cost) => {
                payers.map(|side| cost.outline(side)).chain([Alters(Part::Rules)]).collect()
            }
            Charge::ForEach(times, cost) => vec![Times(times, Charge::Also(cost).outline(deed).into())],
        })
    }
}

impl Pattern {
    fn may_be_done_by(&self, side: Side) -> bool {
        let played = if side == Side::Corp { Types::OPERATION } else { Types::EVENT };
        self.by.is_none_or(|by| by == side)
            && (self.what != What::Played || self.of.is_none_or(|cards| cards.types().intersects(played)))
            && self.what.iter().any(|what| what.doer().is_none_or(|by| by == side))
    }
}

impl Gift {
    fn outline(self) -> Outline {
        match self {
            Gift::Subtypes(_) => Alters(Part::Subtypes),
            Gift::Subroutines { effect, count, .. } => {
                All(vec![Adds(Part::Subroutines, count), Gives(effect.outline().into())])
            }
            Gift::Ability(ability) => {
                All(vec![Adds(Part::Abilities, 1.into()), Gives(Creates(ability, None).into())])
            }
        }
    }
}
