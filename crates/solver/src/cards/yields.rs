//! A whole ability's relaxed term, with what the bounds must know to count it.

use super::dossier::Entry;
use super::rates::{counts_for_each_card, is_once_each_turn};
use super::relaxed::{Relaxer, Setting, browses};
use super::terms::{Gauge, Occasion, Rate, Term, Yield};
use enumset::EnumSet;
use netmate_rules::meaning::{Cards, Footprint, Outline, Part, Scene, Source};
use netmate_rules::vocab::*;
use netmate_rules::{Servers, Side, Subtypes, Types, What, Zone, Zones};

pub struct Unforeseen;

impl Relaxer<'_> {
    /// `comes_unprompted` if it can come into play before the asker's next action.
    pub fn entry(&self, entry: &Entry, comes_unprompted: bool) -> Option<Yield> {
        // Costs are ignored, and so are the ways to pay them.
        if matches!(entry.kind(), Some(Kind::Credits(_))) {
            return None;
        }
        let (unit, mut servers) = (&entry.unit, Servers::empty());
        let footprint = &entry.footprint;
        let mut setting = Setting { is_steady: entry.is_steady(), ..Setting::default() };
        unit.outline.walk(&unit.scene, &mut |outline, scene| match *outline {
            Outline::Runs(site) => servers |= site.kinds(),
            Outline::Causes(What::Accessed | What::Breached, ..) => servers = Servers::ANY,
            Outline::All(ref parts) if browses(parts, self.asker) => setting.searches = true,
            Outline::Digs(side, _) if side == self.asker => setting.digs = true,
            Outline::Digs(..) => setting.digs_theirs = true,
            Outline::Moves(card, to)
                if to.has(Zone::Archives) && scene.cards(card).zones == Zone::Root.into() =>
            {
                setting.cashes = Some(card).filter(|_| entry.is_action());
            }
            _ => {}
        });
        if setting.digs_theirs {
            let besides = self.term(&unit.outline, &unit.scene, Setting { only_looks: true, ..setting });
            setting.only_looks = besides.gauges().is_disjoint(Gauge::Shifts | Gauge::Wild);
        }
        let clicks = self.askers_clicks(entry);
        let mut plain = self.plain_yield(&unit.outline, &entry.scene_of_use(), setting)?;
        let is_too_late = entry.pattern().is_some_and(|on| self.scenario.comes_after_all_scoring(on));
        if is_too_late && !plain.narrow(!EnumSet::only(Gauge::Work)) {
            return None;
        }
        let is_plain_agenda = self.card.def.is(Types::AGENDA) && !self.card.def.has(Subtypes::PUBLIC);
        Some(Yield {
            rates: self.rates(entry),
            clicks,
            takes_an_action: clicks > 0 || !comes_unprompted,
            works_in_piles: entry.works_in_piles(),
            occasion: self.occasion(entry),
            needs_scoring: is_plain_agenda && unit.ability().is_some_and(|it| it.scope == Scope::Active),
            is_once_for_all: entry.pattern().is_some_and(|on| {
                let is_a_step =
                    [What::TurnBegins, What::ActionPhaseEnds, What::TurnEnds].iter().any(|&it| on.what == it);
                is_a_step || is_once_each_turn(on) && !on.outline().any(&unit.scene, counts_for_each_card)
            }),
            reads_tags: footprint.reads.contains(Part::Tags),
            servers,
            ..plain
        })
    }

    fn occasion(&self, entry: &Entry) -> Occasion {
        let is_askers_own = entry.is_own() && entry.unit.scene.owner == self.asker;
        match entry.pattern().filter(|on| is_askers_own && on.what == What::Installed) {
            Some(on) if self.asker == Side::Corp && on.from.is_some_and(|from| !from.has(Zone::Hq)) => {
                Occasion::InstalledByAbility
            }
            Some(_) => Occasion::Installed,
            None if matches!(entry.unit.source, Source::Play) => Occasion::Played,
            None => Occasion::Other,
        }
    }

    pub fn lingering(&self, ability: Ability, until: Until, scene: &Scene) -> Option<Yield> {
        self.plain_yield(&Outline::Creates(ability, Some(until)), scene, Setting::default())
    }

    /// For the rest of an ability that is resolving. `Err` if it does what the scenario leaves out.
    pub fn remainder(&self, outline: &Outline) -> Result<Option<Yield>, Unforeseen> {
        let scene = Scene::of(self.card.def, Scope::Itself).lingering();
        if !Footprint::of(outline, &scene).causes.iter().all(|cause| self.scenario.allows_like(cause)) {
            return Err(Unforeseen);
        }
        let Some(mut left) = self.plain_yield(outline, &scene, Setting::default()) else { return Ok(None) };
        // How far down it has looked is not in what is left of it.
        if left.gauges.contains(Gauge::RdDepth) {
            return Err(Unforeseen);
        }
        // Its source may have left play with the counters that it counts.
        left.only_if = Cond::Always;
        left.terms.iter_mut().for_each(|entry| entry.1 = entry.1.whatever_the_board());
        Ok(Some(left))
    }

    /// Of something that happens once, with nothing to hold it back.
    fn plain_yield(&self, outline: &Outline, scene: &Scene, setting: Setting) -> Option<Yield> {
        let (only_if, term) = match self.term(outline, scene, setting) {
            Term::If(cond, pair) if pair[1].is_nothing() => (cond, pair[0].clone()),
            term => (Cond::Always, term),
        };
        if term.is_nothing() {
            return None;
        }
        let (gauges, mut brings, mut revives) = (term.gauges(), Types::empty(), Types::empty());
        let (mut counters, mut finds) = (0, Vec::new());
        outline.walk(scene, &mut |outline, scene| match *outline {
            Outline::Places(_, counter, _) => counters |= 1 << counter as u16,
            Outline::Moves(card, to) => {
                let cards = scene.cards(card);
                let types = Cards { zones: Zones::ALL, ..cards }.within(to, Types::all()).types;
                brings |= if to.meets(Zones::INSTALLED) { types } else { Types::empty() };
                revives |= if self.is_new_life(cards, to) { types } else { Types::empty() };
            }
            Outline::For(ref selection) if setting.searches && is_from_deck(&selection.cards, self.asker) => {
                finds.push(selection.cards)
            }
            Outline::Swaps(..) => (brings, revives) = (Types::all(), Types::all()),
            Outline::Causes(What::Derezzed, ..) => revives = Types::all(),
            _ => {}
        });
        Some(Yield {
            only_if,
            terms: gauges.iter().map(|gauge| (gauge, term.only(gauge))).collect(),
            gauges,
            rates: [Rate::Once; 2],
            clicks: 0,
            takes_an_action: false,
            is_once_for_all: false,
            counters,
            follows_taking: term.follows_taking(),
            brings,
            revives,
            finds,
            works_in_piles: true,
            occasion: Occasion::Other,
            needs_scoring: false,
            reads_tags: true,
            servers: Servers::ANY,
        })
    }

    /// For an action of the asker's, the least that it costs; else 0.
    pub(super) fn askers_clicks(&self, entry: &Entry) -> u64 {
        let user = entry.unit.ability().and_then(|it| it.user).unwrap_or(entry.unit.scene.owner);
        if !entry.is_action() || user != self.asker {
            return 0;
        }
        let extra = self.card.def.abilities.iter().filter_map(|ability| match &ability.kind {
            Kind::Costs(deed, Charge::Also(cost))
                if *deed == on(What::Played) && ability.only_if == Cond::Always =>
            {
                Some(cost.clicks).filter(|_| ability.scope == Scope::Itself)
            }
            _ => None,
        });
        entry
            .unit
            .ability()
            .and_then(Ability::cost)
            .map_or_else(|| 1 + extra.sum::<u64>(), |cost| cost.clicks)
    }
}

/// One that names a card only picks what has been found already.
fn is_from_deck(cards: &Filter, side: Side) -> bool {
    cards.zones().has(Zone::deck(side)) && !cards.demands(&|part| matches!(part, Filter::Is(_)))
}
