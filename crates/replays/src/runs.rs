//! The runs of a turn. The log never says "successful", and a run can succeed and end within one entry.

use crate::entry::Entry;
use crate::table::{Place, server_named};
use netmate_rules::vocab::Span;
use netmate_rules::{Past, Server, Told, What};

/// Far more than a turn has. The list is copied at each entry of the replay.
const MAX_RUNS: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run {
    /// The one attacked when the run succeeded or ended, by the site's numbers for the remotes.
    pub server: Server,
    pub successful: bool,
}

impl Run {
    /// As a position file's run lists mean it.
    pub(crate) fn happenings(self, span: Span) -> impl Iterator<Item = Past> {
        let at = Some(if self.server.is_remote() { Server::SOME_REMOTE } else { self.server });
        let success = self.successful.then_some(What::Successful);
        let breach = success.filter(|_| self.server == Server::HQ).map(|_| What::Breached);
        let kinds = [Some(What::RunBegins), success, breach].into_iter().flatten();
        kinds.map(move |what| Past::Happened(Told { at, ..Told::new(what) }, span, 1))
    }
}

#[derive(Clone, Debug, Default)]
pub struct Runs {
    /// In the order in which they were made.
    pub made: Vec<Run>,
    /// It has been decided whether the run in progress is successful.
    is_judged: bool,
}

impl Runs {
    pub fn learn(&mut self, entry: &Entry) {
        let Some(attacked) = entry.after.run.or_else(|| last_attacked(entry)) else { return };
        let follows_another = self.is_judged
            && entry.after.run.is_some()
            && !entry.at_success
            && entry
                .lines
                .iter()
                .any(|line| line.says_any(&["make a run"]) && !line.0.starts_with("declines"));
        if (entry.before.run.is_none() || follows_another) && self.made.len() < MAX_RUNS {
            self.made.push(Run { server: attacked, successful: false });
            self.is_judged = false;
        }
        let Some(run) = self.made.last_mut().filter(|_| !self.is_judged) else { return };
        self.is_judged = has_arrived(entry);
        *run = Run { server: attacked, successful: self.is_judged && can_succeed(entry, attacked) };
    }
}

/// For a run that ended in this entry, which may have moved it first. Its breach can be of another server.
fn last_attacked(entry: &Entry) -> Option<Server> {
    let named = entry.lines.iter().rev().find_map(|line| {
        let changed = || Some(line.0.split_once("the attacked server to ")?.1);
        server_named(line.0.strip_prefix("approaches ").or_else(changed)?.trim_end_matches('.'))
    });
    entry.before.run.map(|attacked| named.unwrap_or(attacked))
}

fn has_arrived(entry: &Entry) -> bool {
    let signs = ["breaches ", "accesses ", "uses the replacement effect"];
    entry.at_success || signs.into_iter().any(|sign| entry.has_line_starting(sign))
}

fn can_succeed(entry: &Entry, server: Server) -> bool {
    let mut root = entry.before.at(Place::Root(server)).chain(entry.after.at(Place::Root(server)));
    !root.any(|card| card.faceup && card.def().hooks.bans.contains(What::Successful))
}
