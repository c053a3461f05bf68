//! Costs, and the offers to pay them.

use super::english::{counted, counter_noun, list};
use super::joints::enclosed;
use super::voice::{TRIGGERING, Voice};
use netmate_rules::Side;
use netmate_rules::vocab::{Cost, Offer, Op};

impl Voice {
    pub fn offer(&self, Offer { payer, costs, obliged, paid, unpaid }: Offer) -> String {
        if let ([cost], Some(paid), None) = (costs, paid, unpaid)
            && self.payment(payer, cost).is_empty()
        {
            return format!("{} (once a turn)", self.may(payer, &self.to(Some(payer)).effect(paid)));
        }
        let pay = list(costs.iter().map(|cost| self.payment(payer, cost)), "or");
        let once = if costs.iter().any(|cost| cost.once_per_turn) { " (once a turn)" } else { "" };
        let (offer, failing) = match obliged {
            true => (self.by(payer, format!("{pay} if able")), "; if unable, "),
            false => (self.may(payer, &pay), "; if not, "),
        };
        let picks = costs.iter().filter_map(|cost| cost.deed).any(|deed| matches!(*deed, Op::Pick(_)));
        let mut voice = self.clone();
        if picks && self.is_about_trigger {
            voice.it = TRIGGERING.into();
        }
        let if_paid = match paid {
            // Its "if not" would seem to belong to this offer.
            Some(paid) if matches!(*paid, Op::Offer(_)) => {
                format!("; if so, {}", enclosed(voice.effect(paid)))
            }
            _ => voice.rider("; if so, ", paid),
        };
        format!("{offer}{once}{if_paid}{}", self.rider(failing, unpaid))
    }

    /// Paying a cost, as an instruction to the payer.
    pub fn payment(&self, payer: Side, cost: &Cost) -> String {
        let voice = self.to(Some(payer));
        let [clicks, credits, counters, deed] = voice.cost_parts(cost);
        let verbs = [("spend ", clicks), ("pay ", credits), ("spend ", counters), ("", deed)];
        list(verbs.into_iter().filter_map(|(verb, part)| Some(format!("{verb}{}", part?))), "and")
    }

    fn cost_parts(&self, cost: &Cost) -> [Option<String>; 4] {
        let credit = if cost.stealth_only { "stealth credit" } else { "credit" };
        [
            (cost.clicks > 0).then(|| counted(cost.clicks, "click")),
            (cost.credits.fixed() != Some(0)).then(|| self.quantity(cost.credits, credit)),
            cost.counters
                .map(|(counter, count)| counted(count, &format!("hosted {}", counter_noun(counter)))),
            cost.deed.map(|deed| self.effect(deed)),
        ]
    }

    pub fn cost(&self, cost: &Cost) -> String {
        let once = cost.once_per_turn.then(|| "once a turn".to_owned());
        let parts: Vec<String> =
            once.into_iter().chain(self.cost_parts(cost).into_iter().flatten()).collect();
        if parts.is_empty() { "free".into() } else { parts.join(", ") }
    }
}
