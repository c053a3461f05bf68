use super::{Outcome, output};
use netmate_files::input::InputError;
use netmate_files::titles;
use netmate_rules::CardDef;
use netmate_words::wording;

/// List the supported cards, or say what one does
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  netmate cards\n  netmate cards bran 1.0\n  netmate cards --json")]
pub struct Args {
    /// A title, NetrunnerDB id or printing code
    title: Vec<String>,
    /// Print an array of objects
    #[arg(long)]
    json: bool,
}

fn json(def: &CardDef) -> serde_json::Value {
    let kind = def.kind.iter_names().next().map(|(name, _)| name.to_lowercase());
    serde_json::json!({
        "title": def.title,
        "id": def.id,
        "side": def.side.map(|side| side.to_string().to_lowercase()),
        "type": kind,
        "faction": def.faction,
        "subtypes": def.subtype_ids.split_whitespace().collect::<Vec<_>>(),
        "unique": def.unique,
        "cost": def.cost,
        "strength": def.strength,
        "memory_cost": def.memory,
        "trash_cost": def.trash_cost,
        "advancement_requirement": def.requirement,
        "agenda_points": def.points,
        "base_link": def.link,
        "does": wording::card(def),
    })
}

pub fn run(args: &Args) -> Outcome {
    let pool = netmate_cards::pool();
    let defs: Vec<&CardDef> = if args.title.is_empty() {
        pool.cards().map(|(_, def)| def).filter(|def| def.supported).collect()
    } else {
        vec![pool.def(titles::find(&args.title.join(" ")).map_err(|error| error.in_file("cards"))?)]
    };
    if let Some(def) = defs.iter().find(|def| !def.supported) {
        let cause = format!("netmate does not support {} yet", def.title);
        return Err(InputError::new("cards", cause)
            .with_fix("--blank-unsupported lets a position hold it, with no abilities")
            .into());
    }
    match &defs[..] {
        _ if args.json => output::print_json(&defs.into_iter().map(json).collect::<Vec<_>>()),
        [def] => {
            let lines: String = wording::card(def).iter().map(|line| format!("\n  {line}")).collect();
            output::print(&format!("{}\n{}{lines}", output::bold(def.title), wording::summary(def)))
        }
        _ => output::print(
            &defs
                .iter()
                .map(|def| format!("{:50} {}", def.title, wording::summary(def)))
                .collect::<Vec<_>>()
                .join("\n"),
        ),
    }
}
