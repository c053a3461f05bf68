//! Keeps account of what can apply just now, so that most searches for an ability end before they begin.

use crate::board::Board;
use crate::frame::Lingering;
use crate::*;

fn influences(board: &Board, pool: &'static Pool) -> impl Iterator<Item = (CardId, &'static CardDef)> {
    let faceup = board.through(Zone::Ice).iter().filter(|&&id| board[id].is_faceup());
    faceup.map(|&id| (id, pool.def(board[id].face))).filter(|entry| entry.1.has_influence)
}

impl State {
    /// If not, [`State::each_ability`] has nothing to visit that is `wanted`.
    #[inline(always)]
    pub(crate) fn may_apply(&self, subject: CardId, wanted: impl Fn(&Hooks) -> bool) -> bool {
        wanted(&self.game.hooks)
            && (wanted(&self.game.live_hooks) || subject.is_some() && wanted(&self.def(subject).hooks))
    }

    /// Must follow whatever moves or turns a card that is, or has just been, faceup on the table.
    pub(crate) fn note_change(&mut self, id: CardId) {
        if self.def(id).has_influence {
            self.list_influences();
        }
    }

    /// Must follow any other change to the faceup cards on the table.
    pub(crate) fn list_influences(&mut self) {
        let State { game, board, .. } = self;
        game.influences.clear();
        game.table_hooks = Hooks::default();
        for (id, def) in influences(board, game.pool) {
            game.table_hooks.merge(&def.table_hooks);
            game.influences.push((id, def));
        }
        self.game.live_hooks = self.live_hooks();
    }

    pub(crate) fn add_lingering(&mut self, effect: Lingering) {
        self.lingering.push(effect);
        self.game.live_hooks = self.live_hooks();
    }

    pub(crate) fn live_hooks(&self) -> Hooks {
        let mut hooks = self.game.table_hooks;
        self.lingering.iter().for_each(|effect| hooks.note(effect.ability));
        if hooks.has(Uses::GivesAbilities) {
            hooks.merge(&self.game.hooks);
        }
        hooks
    }

    /// Whether the account agrees with the board. Builds with debug assertions ask at every step.
    pub(crate) fn knows_its_influences(&self) -> bool {
        let listed = self.game.influences.iter().map(|entry| entry.0);
        let mut hooks = self.live_hooks();
        hooks.merge(&self.game.live_hooks);
        hooks == self.game.live_hooks
            && listed.eq(influences(&self.board, self.game.pool).map(|entry| entry.0))
    }
}
