use super::answer_text::{caveats, turns};
use super::{Exit, Outcome, open, output};
use indicatif::HumanCount;
use netmate_analysis::Limit;
use netmate_files::input::{self, InputError};
use netmate_files::position::Position;
use netmate_proof::{Failure, Fault, Proof};
use netmate_solver::Headroom;
use std::path::{Path, PathBuf};

/// A longer line is shown by its two ends.
const STEPS_SHOWN: usize = 400;

/// Check a proof by playing it against every reply
#[derive(clap::Args)]
#[command(after_help = "Examples:
  netmate solve board.toml --proof board.proof
  netmate verify board.toml board.proof

Exit status: 0 if the proof holds, 1 if it does not, 2 for bad input, 3 if it is too large to play.")]
pub struct Args {
    /// A position file; - is standard input
    file: PathBuf,
    /// A proof, as `solve --proof` writes it; - is standard input
    proof: PathBuf,
    /// Treat cards that netmate lacks as having no abilities
    #[arg(long)]
    blank_unsupported: bool,
}

pub fn run(args: &Args) -> Outcome {
    let name = input::name_of(&args.proof);
    if args.file == Path::new("-") && args.proof == args.file {
        return Err(InputError::new(name, "the position and the proof cannot both be read from here").into());
    }
    let position = open(&args.file)?;
    if !args.blank_unsupported {
        position.require_supported()?;
    }
    output::warn_of_slips(&position);
    let proof = Proof::read(&name, &input::read_file(&args.proof, netmate_proof::MAX_BYTES)?)?;
    let mut asked = position.clone();
    (asked.side, asked.within) = (proof.side, proof.within);
    let headroom = Headroom::now();
    let (exit, mut lines) = match netmate_proof::verify(&asked.start()?, &proof, &|| headroom.is_spent()) {
        Ok(steps) => (Exit::Done, holds(&proof, steps)),
        Err(failure) => fails(&failure),
    };
    lines[0] = output::bold(&lines[0]);
    lines.extend(other_question(&position, &proof));
    let unsupported: Vec<String> = position.unsupported().into_iter().map(str::to_owned).collect();
    lines.extend(caveats(&unsupported, &position.assumptions));
    output::report(&lines.join("\n"))?;
    Ok(exit)
}

fn holds(proof: &Proof, steps: u64) -> Vec<String> {
    let (nodes, steps) = (HumanCount(proof.nodes.len() as u64), HumanCount(steps));
    let mut lines = vec![
        format!("The proof holds: the {} wins within {}.", proof.side, turns(proof.within)),
        format!("({nodes} nodes, {steps} steps played)"),
    ];
    lines.extend(proof.lemmas.iter().map(|lemma| format!("It relies on the lemma {lemma}.")));
    lines.extend(proof.lemmas.is_empty().then(|| "Every reply was played; it relies on no lemma.".into()));
    lines
}

fn fails(failure: &Failure) -> (Exit, Vec<String>) {
    let (exit, headline) = match &failure.fault {
        Fault::TooLarge(cause) => (Exit::Unknown, format!("The proof could not be checked: {cause}.")),
        Fault::Interrupted => (Exit::Unknown, format!("The proof could not be checked: {}.", Limit::Memory)),
        fault => (Exit::Failed, format!("The proof does not hold: {fault}.")),
    };
    let mut lines = vec![headline];
    lines.push(format!("  At node {}, {}", failure.node, place(&failure.line)));
    if matches!(failure.fault, Fault::Peeks { .. }) {
        lines.push(format!("  It looks the same {}", place(&failure.other_line)));
    }
    (exit, lines)
}

/// Where in the game these steps lead.
pub fn place(line: &[String]) -> String {
    match line.len() {
        0 => "at the start".into(),
        1..=STEPS_SHOWN => format!("after: {}", line.join("; ")),
        all => {
            let (first, last) = (&line[..STEPS_SHOWN / 2], &line[all - STEPS_SHOWN / 2..]);
            format!("after: {}; … {} more …; {}", first.join("; "), all - STEPS_SHOWN, last.join("; "))
        }
    }
}

fn other_question(position: &Position, proof: &Proof) -> Option<String> {
    let file = format!("whether the {} wins within {}", position.side, turns(position.within));
    if proof.side != position.side || proof.within > position.within {
        let own = format!("the {} within {}", proof.side, turns(proof.within));
        Some(format!("This is not the file's question: the file asks {file}, and the proof is for {own}."))
    } else {
        (proof.within < position.within).then(|| format!("The file asks {file}; a sooner win answers that."))
    }
}
