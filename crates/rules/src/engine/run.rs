//! The steps of a run (sec_steps_of_a_run).

use super::*;

impl State {
    pub(crate) fn run_targets(&self, site: &Site, ctx: Ctx) -> impl Iterator<Item = Server> {
        self.servers().into_iter().filter(move |&server| site.admits(self, server, ctx))
    }

    pub(crate) fn run_is_ending(&self) -> bool {
        self.run.as_ref().is_some_and(|run| run.step == RunStep::End)
    }
}

impl Engine<'_> {
    pub(crate) fn run_mut(&mut self) -> &mut Run {
        self.state.run.as_mut().expect("a run is in progress")
    }

    pub(crate) fn pay_to_run(&mut self, server: Server, clicks: u64, by: Option<Effect>, ctx: Ctx) {
        let run = Happening::new(What::RunBegins, Side::Runner).at(server);
        let run = if by.is_none() { run.how(How::Basic) } else { run };
        self.push(Frame::BeginRun { server, by, ctx });
        self.pay_dues(&self.dues(&run, clicks, 0, 0, 0), &run);
    }

    pub(crate) fn run_again(&mut self, by: Effect, ctx: Ctx) {
        if let Some(Run { server, step: RunStep::Over, .. }) = self.run
            && self.server_exists(server)
            && !self.forbids(&Happening::new(What::RunBegins, Side::Runner).at(server))
        {
            self.push(Frame::BeginRun { server, by: Some(by), ctx });
        }
    }

    pub(crate) fn begin_run(&mut self, server: Server, by: Option<Effect>, ctx: Ctx) {
        let (targets, riders) = match by.map(Effect::get) {
            Some(Op::Run(site, riders)) => (self.run_targets(site, ctx).map(Server::kind).collect(), *riders),
            Some(Op::RunAgain(riders)) => (server.kind(), *riders),
            _ => (Servers::ANY, &[][..]),
        };
        self.forget_run();
        self.push(Frame::Run);
        self.run = Some(Run {
            server,
            step: RunStep::TakePosition,
            position: None,
            vacant: false,
            successful: false,
            fund: self.bad_publicity,
            targets,
            fully_broke: false,
            can_fail: true,
        });
        for &ability in riders {
            self.add_lingering(Lingering { ability, ctx, until: Until::RunEnds });
        }
        self.tell(Event::RunBegan(server));
        let run = Happening::new(What::RunBegins, Side::Runner).at(server).through(ctx);
        self.emit(if by.is_none() { run.how(How::Basic) } else { run });
    }

    fn forget_run(&mut self) {
        if self.run.take().is_some() {
            if self.game.hooks.has(Uses::AccessMarks) {
                self.board.clear_flags(Flags::ACCESSED);
            }
            self.forget(Span::Run);
            self.disband(CardId::NONE);
        }
    }

    fn go_to(&mut self, step: RunStep) {
        self.run_mut().step = step;
    }

    pub(crate) fn run_step(&mut self) -> Flow {
        let Some(&Run { server, step, position, .. }) =
            self.run.as_ref().filter(|run| run.step != RunStep::Over)
        else {
            self.frames.pop();
            self.forget_run();
            return Flow::Go;
        };
        // rule_server_cease_to_exist_unsuccesful_exception
        let step = if self.server_exists(server) { step } else { RunStep::End };
        let here = |what| Happening::new(what, Side::Runner).at(server);
        self.renew_watches();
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
                self.current_ice().into_iter().for_each(|ice| self.emit(here(What::Approached).of(ice)));
            }
            RunStep::ApproachWindow => {
                self.go_to(RunStep::Approached);
                self.open_window(true, false);
            }
            RunStep::Approached => {
                self.go_to(RunStep::Pass);
                if let Some(ice) = self.current_ice().filter(|&ice| self.board[ice].is_faceup()) {
                    self.begin_encounter(ice);
                }
            }
            RunStep::Pass => {
                self.pass_ice(server, position);
                self.forget(Span::Encounter);
            }
            RunStep::MovementWindow => {
                self.go_to(RunStep::JackOut);
                self.open_window(false, false);
            }
            RunStep::JackOut => return Flow::Ask(Side::Runner),
            RunStep::MovedInward => self.go_to(RunStep::Approach),
            RunStep::MovedToServer => {
                self.go_to(RunStep::Succeed);
                self.propose(here(What::ServerApproached));
            }
            RunStep::Succeed => {
                self.go_to(RunStep::Breach);
                self.run_mut().can_fail = false;
                self.propose(here(What::Successful));
            }
            RunStep::Breach => {
                self.go_to(RunStep::Breaching);
                self.propose(here(What::Breached));
            }
            RunStep::Breaching | RunStep::End | RunStep::Over => self.complete_run(),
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
        let passed = Happening::new(What::Passed, Side::Runner).of(ice).at(server);
        self.emit(if fully_broke { passed.how(How::AfterBreaking) } else { passed });
        if position == Some(0) {
            self.emit(Happening::new(What::AllIcePassed, Side::Runner).at(server));
        }
    }

    pub(crate) fn decide_jack_out(&mut self, mv: &Move) {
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

    pub(crate) fn succeed(&mut self, success: Happening) {
        if let Some(run) = self.state.run.as_mut().filter(|run| run.step == RunStep::Breach) {
            run.successful = true;
            self.emit(success);
        }
    }

    fn complete_run(&mut self) {
        let has_server = self.run().is_some_and(|run| self.server_exists(run.server));
        let run = self.run_mut();
        run.can_fail &= has_server;
        (run.step, run.position, run.fund) = (RunStep::Over, None, 0);
        let Run { server, successful, .. } = *run;
        self.extra_accesses = [0; 2];
        self.forget(Span::Encounter);
        if self.game.hooks.has(Uses::RunLimits) {
            self.board.clear_flags(Flags::USED_THIS_RUN);
        }
        self.tell(Event::RunEnded { successful });
        self.emit(Happening::new(What::RunEnds, Side::Runner).at(server));
        self.expire(Until::RunEnds);
        self.lapse_boosts();
    }

    pub(crate) fn stop_run(&mut self, by: Side, ctx: Ctx) {
        if self.run().is_some() && !self.run_is_ending() || self.encounter().is_some() {
            self.propose(Happening {
                at: self.run().map(|run| run.server),
                ..Happening::new(What::RunStopped, by).through(ctx)
            });
        }
    }

    /// rule_end_the_run, rule_end_encounter_outside_run
    pub(crate) fn end_run(&mut self) {
        self.drop_phase_triggers();
        if self.run().is_some() {
            self.end_encounters(|_, _| true);
            self.go_to(RunStep::End);
        } else {
            self.end_encounter();
        }
    }

    /// rule_move_to_specific_position
    pub(crate) fn move_to_outermost(&mut self, server: Server) {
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
        self.end_encounters(|_, _| true);
        self.take_outermost_position(server);
        self.go_to(RunStep::Initiated);
    }
}
