//! The steps of a run (sec_steps_of_a_run).

use super::*;

impl State {
    pub(super) fn run_targets(&self, servers: Servers, limit: RunLimit) -> impl Iterator<Item = Server> + '_ {
        self.servers().into_iter().filter(move |&server| {
            servers.admits(server)
                && match limit {
                    RunLimit::None => true,
                    RunLimit::NotYetRun => {
                        Tally::runs_on(server).is_none_or(|tally| self.history.get(tally) == 0)
                    }
                    RunLimit::ProtectedByIce => !self.ice(server).is_empty(),
                }
        })
    }
}

impl Engine<'_> {
    pub(super) fn run_mut(&mut self) -> &mut Run {
        self.state.run.as_mut().expect("a run is in progress")
    }

    pub(super) fn begin_run(&mut self, server: Server, targets: Servers, riders: &[Ability], ctx: Ctx) {
        self.forget_run();
        self.push(Frame::Run);
        self.run = Some(Run {
            server,
            step: RunStep::TakePosition,
            position: None,
            vacant: false,
            successful: false,
            fund: self.bad_publicity,
            encounter: None,
            targets,
            fully_broke: false,
            breaching: false,
            extra_accesses: 0,
            instead_of_breach: None,
        });
        self.lingering.extend(riders.iter().map(|&ability| Lingering {
            ability,
            ctx,
            until: Until::RunEnds,
        }));
        self.tally(Tally::Runs);
        Tally::runs_on(server).into_iter().for_each(|tally| self.tally(tally));
        self.tell(Event::RunBegan(server));
        self.emit(Trigger::RunBegins, CardId::NONE, 0);
    }

    fn forget_run(&mut self) {
        if self.run.take().is_some() && self.history.get(Tally::RunAccesses) > 0 {
            self.board.clear_flags(Flags::ACCESSED);
        }
        Tally::OF_A_RUN.into_iter().for_each(|tally| self.history.set(tally, 0));
    }

    fn go_to(&mut self, step: RunStep) {
        self.run_mut().step = step;
    }

    pub(super) fn run_step(&mut self) -> Flow {
        let Some(&Run { server, step, position, .. }) =
            self.run.as_ref().filter(|run| run.step != RunStep::Over)
        else {
            self.frames.pop();
            self.forget_run();
            return Flow::Go;
        };
        // rule_server_cease_to_exist_unsuccesful_exception
        let step = if self.server_exists(server) { step } else { RunStep::End };
        match step {
            RunStep::TakePosition => {
                self.take_outermost_position(server);
                self.go_to(RunStep::Initiated);
                self.open_window(true, false);
            }
            RunStep::Initiated => self.go_to(if self.current_ice().is_some() {
                RunStep::Approach
            } else {
                RunStep::MovementWindow
            }),
            RunStep::Approach => {
                self.go_to(RunStep::ApproachWindow);
                self.run_mut().fully_broke = false;
                self.current_ice().into_iter().for_each(|ice| self.emit(Trigger::Approached, ice, 0));
            }
            RunStep::ApproachWindow => {
                self.go_to(RunStep::Approached);
                self.open_window(true, false);
            }
            RunStep::Approached => match self.current_ice().filter(|&ice| self.board[ice].is_faceup()) {
                Some(ice) => self.begin_encounter(ice),
                None => self.go_to(RunStep::Pass),
            },
            RunStep::EncounterWindow => self.open_encounter_window(),
            RunStep::Subroutines => self.next_subroutine(),
            RunStep::Pass => self.pass_ice(server, position),
            RunStep::MovementWindow => {
                self.go_to(RunStep::JackOut);
                self.open_window(false, false);
            }
            RunStep::JackOut => return Flow::Ask(Side::Runner),
            RunStep::MovedInward => self.go_to(RunStep::Approach),
            RunStep::MovedToServer => {
                self.go_to(RunStep::ApproachServer);
                self.emit(Trigger::WouldApproachServer, CardId::NONE, 0);
            }
            RunStep::ApproachServer => {
                self.go_to(RunStep::Succeed);
                self.emit(Trigger::ServerApproached, CardId::NONE, 0);
            }
            RunStep::Succeed => self.succeed(server),
            RunStep::Breach => self.breach(server),
            RunStep::End | RunStep::Over => self.complete_run(),
        }
        Flow::Go
    }

    fn take_outermost_position(&mut self, server: Server) {
        let outermost = self.ice(server).len().checked_sub(1).map(|index| index as u16);
        let run = self.run_mut();
        (run.server, run.position, run.vacant) = (server, outermost, false);
    }

    fn pass_ice(&mut self, server: Server, position: Option<u16>) {
        self.go_to(RunStep::MovementWindow);
        let fully_broke = std::mem::take(&mut self.run_mut().fully_broke);
        let Some(ice) = self.current_ice() else { return };
        self.emit(Trigger::Passed, ice, 0);
        if fully_broke && self.ice(server).last() == Some(&ice) {
            self.tally(Tally::OutermostBrokenPasses);
            self.emit(Trigger::OutermostBrokenPassed, ice, 0);
        }
        if position == Some(0) {
            self.emit(Trigger::AllIcePassed, CardId::NONE, 0);
        }
    }

    pub(super) fn decide_jack_out(&mut self, mv: &Move) {
        self.push(Frame::Run);
        if *mv == Move::JackOut {
            return self.end_run();
        }
        let run = self.run_mut();
        run.position = run.position.and_then(|position| position.checked_sub(1));
        run.vacant = false;
        run.step = if run.position.is_some() { RunStep::MovedInward } else { RunStep::MovedToServer };
        self.open_window(true, false);
    }

    fn succeed(&mut self, server: Server) {
        self.go_to(RunStep::Breach);
        if self.in_force(Modifier::CannotSucceed) {
            return;
        }
        self.run_mut().successful = true;
        self.tally(Tally::Successes);
        Tally::successes_on(server).into_iter().for_each(|tally| self.tally(tally));
        if self.history.get(Tally::RunSubroutines) > 0 {
            self.tally(Tally::SuccessesAfterSubroutine);
        }
        self.emit(Trigger::RunSuccessful, CardId::NONE, 0);
    }

    fn complete_run(&mut self) {
        self.end_encounter();
        let run = self.run_mut();
        (run.step, run.position, run.fund) = (RunStep::Over, None, 0);
        let successful = run.successful;
        self.tell(Event::RunEnded { successful });
        self.emit(Trigger::RunEnds, CardId::NONE, self.history.get(Tally::RunAccesses));
        self.lingering.retain(|effect| effect.until != Until::RunEnds);
        if self.game.hooks.modifies(Modifier::BoostsLastTheRun) {
            self.board.clear_counters(|entry| entry.counter == Counter::RunBoost);
        }
    }

    /// rule_end_the_run
    pub(super) fn end_run(&mut self) {
        if self.run().is_some() {
            self.drop_phase_triggers();
            self.end_encounter();
            self.go_to(RunStep::End);
        }
    }

    pub(super) fn corp_ends_run(&mut self) {
        let replacement =
            self.lingering.iter().enumerate().find_map(|(index, effect)| match effect.ability.kind {
                Kind::InsteadOfEndingRun(instead) => Some((index, instead)),
                _ => None,
            });
        match replacement.filter(|_| self.run().is_some_and(|run| run.step < RunStep::End)) {
            Some((index, instead)) => {
                let ctx = self.lingering.remove(index).ctx;
                self.push(Frame::Do(instead, ctx));
            }
            None => self.end_run(),
        }
    }

    /// rule_move_to_specific_position
    pub(super) fn move_to_outermost(&mut self, server: Server) {
        let Some(run) = self.run().filter(|run| run.step <= RunStep::Succeed) else { return };
        // rule_move_to_current_ice
        let approaching = matches!(run.step, RunStep::ApproachWindow | RunStep::Approached);
        if approaching
            && self.current_ice().is_some()
            && self.current_ice() == self.ice(server).last().copied()
        {
            return;
        }
        self.drop_phase_triggers();
        self.end_encounter();
        self.take_outermost_position(server);
        self.go_to(RunStep::Initiated);
    }
}
