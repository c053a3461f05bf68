//! `solve --proof`: has the solver name the asker's moves, and checks the proof before it is saved.

use super::{Exit, Outcome, output, progress, verify};
use indicatif::{HumanBytes, HumanCount};
use netmate_analysis::{Limit, Options, Solved, Verdict};
use netmate_files::input;
use netmate_proof::{Fault, Lemmas, Proof};
use netmate_rules::State;
use netmate_solver::{Headroom, Solver, Stop};
use std::cell::Cell;
use std::path::Path;
use std::time::{Duration, Instant};

pub fn save(solved: Solved, options: &Options, path: &Path) -> Outcome {
    let name = input::name_of(path);
    let made = match solved.answer.verdict {
        Verdict::Mate => {
            progress::showing(&options.control, &|| format!("writing {name}"), || make(solved, options))
        }
        Verdict::NoMate => Err((Exit::Done, "there is no mate to prove".into())),
        _ => Err((Exit::Unknown, "no mate was found".into())),
    };
    match made {
        Ok(proof) => {
            let json = proof.to_json();
            output::write_file(path, &json)?;
            let (nodes, size) = (HumanCount(proof.nodes.len() as u64), HumanBytes(json.len() as u64));
            output::note(&format!("Wrote the proof to {name} ({nodes} nodes, {size})."));
            Ok(Exit::Done)
        }
        Err((exit, why)) => {
            output::note(&format!("No proof was written to {name}: {why}."));
            Ok(exit)
        }
    }
}

fn make(solved: Solved, options: &Options) -> Result<Proof, (Exit, String)> {
    let Solved { answer, position, start, mut solver, .. } = solved;
    let mut options = options.clone();
    options.plain |= answer.fault.is_some();
    let (began, mut renewed, mut stop) = (Instant::now(), false, None);
    let mut policy = |states: &[State]| {
        let mut found = solver.winning_move(states);
        // The solver that found the mate remembers much, but has had part of its time and memory.
        if matches!(found, Err(Stop::Time | Stop::Memory)) && !std::mem::replace(&mut renewed, true) {
            let mut settings = options.settings();
            settings.time = settings.time.saturating_sub(began.elapsed());
            solver = Solver::new(&start, settings);
            found = solver.winning_move(states);
        }
        stop = found.as_ref().err().copied();
        found.ok().flatten()
    };
    let (headroom, interruption) = (Headroom::now(), Cell::new(None));
    let interrupted = |time: Duration| {
        let stops = [
            (options.control.is_cancelled(), Stop::Cancelled),
            (headroom.is_spent(), Stop::Memory),
            (began.elapsed() > time, Stop::Time),
        ];
        interruption.set(stops.into_iter().find_map(|(applies, stop)| applies.then_some(stop)));
        interruption.get().is_some()
    };
    let (timed, untimed) = (|| interrupted(options.time_limit), || interrupted(Duration::MAX));
    let proof = netmate_proof::write(&start, position.within, Lemmas::IfLarge, &mut policy, &timed)
        .and_then(|proof| netmate_proof::verify(&start, &proof, &untimed).map(|_| proof));
    proof.map_err(|failure| {
        let place = verify::place(&failure.line);
        match (stop.or(interruption.get()), &failure.fault) {
            (Some(stop), _) => (Exit::Unknown, Limit::of(stop).to_string()),
            (None, Fault::TooLarge(cause)) => (Exit::Unknown, format!("{cause}. It was passed {place}")),
            (None, fault) => (
                Exit::Failed,
                format!("the solver's plan fails, which is a bug in netmate: {fault}, {place}"),
            ),
        }
    })
}
