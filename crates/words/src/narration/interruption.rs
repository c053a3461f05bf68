//! What an interrupt has prevented, as a clause.

use super::clause::{Clause, Object};
use crate::wording::english::harm_noun;
use crate::wording::happenings::{Shape, phrase};
use netmate_rules::vocab::Harm;
use netmate_rules::{Happening, Side, What};

/// The interrupt that is resolving.
pub struct Interruption {
    pub happening: Happening,
    pub side: Side,
    pub source: String,
}

impl Interruption {
    pub fn is_of_success(&self) -> bool {
        self.happening.what == What::Successful
    }

    /// Takes the place of the last clause, if that only says that the card is used.
    pub fn prevented(self, amount: u64, clauses: &mut Vec<Clause>) -> Option<Clause> {
        let Happening { what, by, how, .. } = self.happening;
        // What happens instead tells of these.
        if matches!(what, What::Breached | What::RunStopped) {
            return None;
        }
        let harm = [Harm::Net, Harm::Meat, Harm::Core].into_iter().find(|&harm| how.contains(harm.into()));
        let (phrase, with) = (phrase(what, by), format!("with {}", self.source));
        let clause = match phrase.shape {
            Shape::ToAmount => {
                Clause::new(self.side, "prevent", with).amount(amount, harm.map_or(phrase.unit, harm_noun))
            }
            _ => Clause::new(self.side, "prevent", format!("the attempt to {} {with}", phrase.verb)),
        };
        let used = [(Object::Card(self.source), 1)];
        Some(match clauses.pop_if(|last| last.verb == "use" && last.objects == used) {
            Some(Clause { credits, opens, .. }) => Clause { credits, opens, ..clause },
            None => clause,
        })
    }
}
